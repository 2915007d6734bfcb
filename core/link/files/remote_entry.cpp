#include "core/link/files/remote_entry.h"

#include <QRegularExpression>

#include "core/base/text.h"

namespace fsuscope {
namespace {

constexpr qsizetype kLongestNameBytes = 220;  // Of 255, leaving room for a number and a partial file's ending.

}  // namespace

QString RemoteEntry::shownName() const {
    return shownPath(name);
}

RemotePath joinPath(const RemotePath& folder, const QByteArray& name) {
    return folder.endsWith('/') ? folder + name : folder + '/' + name;
}

RemotePath parentOf(const RemotePath& path) {
    const qsizetype slash = path.lastIndexOf('/');
    return slash <= 0 ? "/" : path.left(slash);
}

QByteArray lastPartOf(const RemotePath& path) {
    return path.mid(path.lastIndexOf('/') + 1);
}

QString shownPath(const RemotePath& path) {
    QStringList parts;
    for (const QByteArray& part : path.split('/')) parts << QString::fromUtf8(decodeText(part).utf8);
    return singleLine(parts.join('/'));
}

bool isPlainName(const QString& name) {
    return !name.trimmed().isEmpty() && name != u"." && name != u".." && !name.contains('/') && !name.contains('\\') &&
           singleLine(name) == name;
}

QString safeLocalName(const QString& name) {
    static const QRegularExpression forbidden(R"([<>:"/\\|?*\x00-\x1F\x7F]|[. ](?=[. ]*$))");
    static const QRegularExpression reserved(R"(^(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\.|$))",
                                             QRegularExpression::CaseInsensitiveOption);
    QString safe = name;
    const qsizetype dot = safe.lastIndexOf('.');
    const qsizetype ending = dot > 0 && safe.size() - dot <= 8 ? safe.size() - dot : 0;
    if (safe.size() > kLongestNameBytes) safe = safe.left(kLongestNameBytes) + safe.right(ending);
    while (safe.toUtf8().size() > kLongestNameBytes) safe.remove(safe.size() - ending - 1, 1);
    safe = QString::fromUtf8(safe.toUtf8()).replace(forbidden, "_");  // The cut may have split a surrogate pair.
    return safe.isEmpty() || safe.contains(reserved) ? '_' + safe : safe;
}

QString unusedLocalName(const QString& name, QSet<QString>& taken) {
    const QString safe = safeLocalName(name);
    const qsizetype dot = safe.lastIndexOf('.') > 0 ? safe.lastIndexOf('.') : safe.size();
    QString unused = safe;
    for (int n = 2; taken.contains(unused.toCaseFolded()); ++n)
        unused = safe.left(dot) + " (" + QString::number(n) + ')' + safe.mid(dot);
    taken << unused.toCaseFolded();
    return unused;
}

}  // namespace fsuscope
