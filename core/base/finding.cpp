#include "core/base/finding.h"

#include <QHash>
#include <algorithm>

#include "core/base/secrets.h"
#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

constexpr qsizetype kLongestArgument = 200;

const FindingKind* kindOf(const QString& id) {
    static const auto kinds = [] {
        QHash<QString, const FindingKind*> all;
        for (const auto part : {interfaceFindings(), writeFindings(), dialectFindings(), fileFindings(),
                                frameFindings(), centreFindings()}) {
            for (const FindingKind& kind : part) all[kind.id] = &kind;
        }
        return all;
    }();
    return kinds.value(id);
}

// One pass, because an argument may itself hold "%2".
QString fill(const QString& pattern, const QStringList& arguments) {
    QString text;
    for (qsizetype i = 0; i < pattern.size(); ++i) {
        const bool marker = pattern[i] == '%' && i + 1 < pattern.size() && pattern[i + 1].isDigit();
        text += marker ? arguments.value(pattern[++i].digitValue() - 1) : QString(pattern[i]);
    }
    return text;
}

}  // namespace

QString severityName(Severity severity) {
    return severity == Severity::Info ? "info" : severity == Severity::Warning ? "warning" : "error";
}

QString severityLabel(Severity severity) {
    if (severity == Severity::Info) return Tr::tr("Note");
    return severity == Severity::Warning ? Tr::tr("Warning") : Tr::tr("Error");
}

Severity Finding::severity() const {
    const FindingKind* kind = kindOf(id);
    return kind ? kind->severity : Severity::Warning;
}

QString Finding::clause() const {
    const FindingKind* kind = kindOf(id);
    return kind ? QString::fromUtf8(kind->clause) : QString();
}

QString Finding::text() const {
    const FindingKind* kind = kindOf(id);
    const QString sentence = kind ? fill(Tr::tr(kind->text), arguments) : id + ' ' + arguments.join(' ');
    return count > 1 ? Tr::tr("%1 (%2 times)").arg(sentence, QString::number(count)) : sentence;
}

QString Finding::advice() const {
    const FindingKind* kind = kindOf(id);
    return kind ? fill(Tr::tr(kind->advice), arguments) : QString();
}

Finding makeFinding(const char* id, QStringList arguments, ByteRange range) {
    for (QString& argument : arguments) {
        argument = maskText(argument.left(2 * kLongestArgument));
        if (argument.size() > kLongestArgument) argument = argument.left(kLongestArgument) + u'…';
    }
    return {QString::fromLatin1(id), std::move(arguments), range};
}

void note(Findings& findings, const char* id, QStringList arguments, ByteRange range) {
    for (Finding& finding : findings) {
        if (finding.id == QLatin1String(id)) {
            ++finding.count;
            return;
        }
    }
    findings.push_back(makeFinding(id, std::move(arguments), range));
}

const Finding* findFinding(const Findings& findings, QStringView id) {
    const auto found = std::ranges::find_if(findings, [&](const Finding& finding) { return finding.id == id; });
    return found == findings.end() ? nullptr : &*found;
}

}  // namespace fsuscope
