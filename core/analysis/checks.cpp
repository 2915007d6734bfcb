#include "core/analysis/checks.h"

#include "core/analysis/checks/catalogue.h"
#include "core/base/clause.h"
#include "core/base/text.h"

namespace fsuscope::commission {

void Faults::add(const QString& line, qint64 shownBy) {
    lines << line;
    if (message == 0) message = shownBy;
}

Judgement Faults::judge(Verdict verdict, const QString& wrong, const QString& right, qint64 evidence) const {
    if (lines.isEmpty()) return {Verdict::Pass, right, evidence};
    return {verdict, wrong.arg(lines.size()), message != 0 ? message : evidence, lines};
}

qint64 lastReplyTo(const Evidence& e, binterface::Operation operation) {
    qint64 last = 0;
    for (const auto* spec : e.dialect ? e.dialect->specs(operation) : std::vector<const binterface::MessageSpec*>())
        last = std::max(last, e.requests.value(spec->fullName(false)).lastReply);
    return last;
}

std::vector<CheckKind> allChecks() {
    std::vector<CheckKind> all;
    for (const auto part : {interfaceChecks, unitChecks, pointChecks, busChecks, thresholdChecks, alarmChecks, scChecks,
                            fileChecks, writeChecks})
        std::ranges::copy(part(), std::back_inserter(all));
    return all;
}

Check runCheck(const CheckKind& kind, const Evidence& evidence) {
    const std::optional<Lack> lack = lackOf(kind.needs, evidence);
    Judgement judgement = lack && !lack->partial ? Judgement() : kind.judge(evidence);
    const bool wrong = judgement.verdict == Verdict::Warn || judgement.verdict == Verdict::Fail;
    if (lack && !wrong) {
        judgement = {Verdict::Skipped, lack->reason, lack->message, lack->details, lack->unread};
    } else if (lack && lack->unread && evidence.messages > 0) {
        judgement.details << lack->reason;
        judgement.unread = true;
    }
    judgement.text = singleLine(judgement.text);
    for (QString& line : judgement.details) line = singleLine(line);
    const QString clause = ownClause(kind.clauses, evidence.site.unit().dialect);
    return {std::move(judgement), kind.id, Tr::tr(kind.title), clause.isEmpty() ? Tr::tr(kind.basis) : clause,
            wrong ? Tr::tr(kind.advice) : QString()};
}

Checks runChecks(const Evidence& evidence) {
    const ZoneScope scope(evidence.site.unit().zone());
    Checks checks;
    for (const CheckKind& kind : allChecks()) {
        // A point list adds its check, and so does a real SC.
        const Need first = kind.needs.all.front();
        if ((first == need::pointList && !evidence.design.isGiven()) || (first == need::realSc && first(evidence)))
            continue;
        checks.push_back(runCheck(kind, evidence));
    }
    return checks;
}

}  // namespace fsuscope::commission
