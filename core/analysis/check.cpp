#include "core/analysis/check.h"

#include "core/base/tr.h"

#include <algorithm>
#include <array>

namespace fsuscope::commission {

QString verdictName(Verdict verdict) {
    constexpr std::array kNames{"pass", "warn", "fail", "skipped"};
    return kNames.at(static_cast<size_t>(verdict));
}

QString verdictLabel(Verdict verdict) {
    constexpr std::array kLabels{QT_TRANSLATE_NOOP("Tr", "Pass"), QT_TRANSLATE_NOOP("Tr", "Attention"),
                                 QT_TRANSLATE_NOOP("Tr", "Fail"), QT_TRANSLATE_NOOP("Tr", "Not checked")};
    return Tr::tr(kLabels.at(static_cast<size_t>(verdict)));
}

Tone toneOf(Verdict verdict) {
    constexpr std::array kTones{Tone::Good, Tone::Warning, Tone::Bad, Tone::Muted};
    return kTones.at(static_cast<size_t>(verdict));
}

QString Check::label() const {
    return verdict == Verdict::Skipped && unread ? Tr::tr("Could not be read") : verdictLabel(verdict);
}

Tone Check::tone() const {
    return verdict == Verdict::Skipped && unread ? Tone::Warning : toneOf(verdict);
}

QString Check::fullText(qsizetype most) const {
    QStringList lines = QStringList(text) + details.mid(0, most);
    if (details.size() > most) lines << Tr::tr("… and %1 more").arg(details.size() - most);
    return lines.join('\n');
}

qsizetype countOf(const Checks& checks, Verdict verdict) {
    return std::ranges::count(checks, verdict, &Check::verdict);
}

QString summaryOf(const Checks& checks) {
    return Tr::tr("%1 passed, %2 need attention, %3 failed, %4 not checked")
        .arg(countOf(checks, Verdict::Pass))
        .arg(countOf(checks, Verdict::Warn))
        .arg(countOf(checks, Verdict::Fail))
        .arg(countOf(checks, Verdict::Skipped));
}

int rankOf(const Check& check) {
    constexpr std::array kRanks{3, 1, 0, 4};
    return check.verdict == Verdict::Skipped && check.unread ? 2 : kRanks.at(static_cast<size_t>(check.verdict));
}

QString joinSentences(const QStringList& sentences) {
    return sentences.join(' ').replace("。 ", "。").trimmed();
}

void sortByConcern(Checks& checks) {
    std::ranges::stable_sort(checks, {}, rankOf);
}

}  // namespace fsuscope::commission
