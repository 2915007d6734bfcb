#include "core/commission/checks.h"

#include "core/base/text.h"
#include "core/commission/checks/catalogue.h"

namespace fsuscope::commission {

void Faults::add(const QString& line, qint64 shownBy) {
    lines << singleLine(line);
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
    for (const auto part :
         {interfaceChecks, unitChecks, pointChecks, thresholdChecks, alarmChecks, fileChecks, writeChecks})
        std::ranges::copy(part(), std::back_inserter(all));
    return all;
}

Checks runChecks(const Evidence& evidence) {
    Checks checks;
    for (const CheckKind& kind : allChecks()) {
        Judgement judgement = kind.judge(evidence);
        judgement.text = singleLine(judgement.text);
        const bool wrong = judgement.verdict == Verdict::Warn || judgement.verdict == Verdict::Fail;
        checks.push_back({std::move(judgement), kind.id, Tr::tr(kind.title), Tr::tr(kind.basis),
                          wrong ? Tr::tr(kind.advice) : QString()});
    }
    return checks;
}

}  // namespace fsuscope::commission
