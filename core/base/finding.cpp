#include "core/base/finding.h"

#include <QHash>
#include <algorithm>

#include "core/base/clause.h"
#include "core/base/secrets.h"
#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

constexpr qsizetype kLongestArgument = 200;

std::vector<const FindingKind*>& catalogue() {
    static std::vector<const FindingKind*> kinds;
    return kinds;
}

Topic topicOf(std::string_view id) {
    using enum Topic;
    constexpr std::pair<std::string_view, Topic> kFirstWords[] = {
        {"change.", Change}, {"computer.", Computer}, {"field.", Field},     {"http.", Http}, {"item.", Item},
        {"link.", Link},     {"login.", Login},       {"session.", Session}, {"soap.", Soap}, {"text.", Text},
        {"tls.", Tls},       {"token.", Token},       {"xml.", Xml}};
    for (const auto& [word, topic] : kFirstWords) {
        if (id.starts_with(word)) return topic;
    }
    return Other;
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

FindingKind::FindingKind(Chapter chapter, const char* id, Severity severity, const char* clause, const char* text,
                         const char* advice)
    : chapter(chapter), id(id), topic(topicOf(id)), severity(severity), clause(clause), text(text), advice(advice) {
    catalogue().push_back(this);
}

std::span<const FindingKind* const> allFindingKinds() {
    return catalogue();
}

FindingId FindingId::named(const QString& name) {
    static const auto kinds = [] {
        QHash<QString, const FindingKind*> byName;
        for (const FindingKind* kind : catalogue()) byName[kind->id] = kind;
        return byName;
    }();
    FindingId id;
    id.kind_ = kinds.value(name);
    if (!id.kind_) id.unknown_ = name;
    return id;
}

bool FindingId::isAnyOf(std::initializer_list<FindingId> ids) const {
    return std::ranges::find(ids, *this) != ids.end();
}

QString severityName(Severity severity) {
    return severity == Severity::Info ? "info" : severity == Severity::Warning ? "warning" : "error";
}

QString severityLabel(Severity severity) {
    if (severity == Severity::Info) return Tr::tr("Note");
    return severity == Severity::Warning ? Tr::tr("Warning") : Tr::tr("Error");
}

Severity Finding::severity() const {
    const FindingKind* kind = id.kind();
    return kind ? kind->severity : Severity::Warning;
}

QString Finding::clause() const {
    const FindingKind* kind = id.kind();
    return kind ? citeClause(QString::fromUtf8(kind->clause)) : QString();
}

QString Finding::text() const {
    const FindingKind* kind = id.kind();
    const QString sentence = kind ? fill(Tr::tr(kind->text), arguments) : id.name() + ' ' + arguments.join(' ');
    return count > 1 ? Tr::tr("%1 (%2 times)").arg(sentence, QString::number(count)) : sentence;
}

QString Finding::advice() const {
    const FindingKind* kind = id.kind();
    return kind ? fill(Tr::tr(kind->advice), arguments) : QString();
}

Finding makeFinding(const FindingId& id, QStringList arguments, ByteRange range) {
    for (QString& argument : arguments) {
        argument = maskText(argument.left(2 * kLongestArgument));
        if (argument.size() > kLongestArgument) argument = argument.left(kLongestArgument) + u'…';
    }
    return {id, std::move(arguments), range};
}

void note(Findings& findings, const FindingId& id, QStringList arguments, ByteRange range) {
    for (Finding& finding : findings) {
        if (finding.id == id) {
            ++finding.count;
            return;
        }
    }
    findings.push_back(makeFinding(id, std::move(arguments), range));
}

const Finding* findFinding(const Findings& findings, const FindingId& id) {
    const auto found = std::ranges::find_if(findings, [&](const Finding& finding) { return finding.id == id; });
    return found == findings.end() ? nullptr : &*found;
}

}  // namespace fsuscope
