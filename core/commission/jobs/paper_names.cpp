#include "core/commission/jobs/paper_names.h"

#include <QRegularExpression>
#include <QSet>

namespace fsuscope::commission {
namespace {

// A name comes twice in a path, which on Windows has 260 characters. On Linux each part has 255 bytes.
constexpr qsizetype kLongestPathName = 40;

}  // namespace

QString nameForPath(const QString& text) {
    static const QRegularExpression forbidden(R"([<>:"/\\|?*\p{C}\p{Zl}\p{Zp}])");
    static const QRegularExpression ends(R"(^[.\s\-]+|[.\s]+$)", QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression device(R"(^(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\.|$))",
                                           QRegularExpression::CaseInsensitiveOption);
    // Going through UTF-8 mends a pair of surrogates that the cut has parted.
    QString name = QString::fromUtf8(text.normalized(QString::NormalizationForm_C).left(kLongestPathName).toUtf8());
    name.replace(forbidden, "_").remove(ends);
    return name.isEmpty() || name.contains(device) ? '_' + name : name;
}

QStringList siteFolderNames(const std::vector<JobSite>& sites) {
    QStringList names;
    QSet<QString> taken;
    QHash<QString, int> uses;
    for (const JobSite& site : sites) {
        const QString plain = nameForPath(site.name) + '_' + nameForPath(site.unitId);
        QString name = plain;
        while (taken.contains(name.toUpper())) name = plain + '_' + QString::number(++uses[plain.toUpper()] + 1);
        taken << name.toUpper();
        names << name;
    }
    return names;
}

}  // namespace fsuscope::commission
