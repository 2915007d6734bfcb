#include "core/analysis/conclusion.h"

#include "core/analysis/battery_view.h"
#include "core/base/tr.h"

#include <algorithm>
#include <array>

namespace fsuscope::commission {
namespace {

bool isOpen(const WalkItem& item) {
    return item.state() == WalkState::Waiting || item.state() == WalkState::Tripped;
}

bool hasBegun(const WalkTest& walk) {
    return !walk.items().empty();
}

/// A LOGIN and heartbeats show that the unit is there, and nothing of what it watches.
bool showsOnlyTheUnit(const Evidence& e) {
    return e.messages > 0 && e.site.episodes().empty() &&
           std::ranges::none_of(e.site.points(), [](const Point& point) { return point.latest.has_value(); });
}

QString sentencesOf(const Conclusion& c, const Evidence& e, const WalkTest& walk, bool judged) {
    QStringList parts;
    const auto count = [&](qsizetype number, const QString& sentence) {
        if (number > 0) parts << sentence.arg(number);
    };
    count(c.failed, Tr::tr("Items that failed: %1."));
    if (!judged) parts << Tr::tr("Nothing could be checked.");
    if (judged && showsOnlyTheUnit(e)) parts << Tr::tr("No value and no alarm of the site was seen.");
    if (e.run && e.run->cancelled) parts << Tr::tr("The run was cancelled.");
    if (e.run && e.run->unidentified) parts << Tr::tr("No reply carried the site's FSUID, so it may be another unit.");
    count(c.unread, Tr::tr("Checks whose evidence could not be read: %1."));
    count(c.untested, Tr::tr("Sensors of the walk test that are not tested: %1."));
    count(c.attention, Tr::tr("Checks that need attention: %1."));
    count(c.notCovered, Tr::tr("Checks that this kind of run does not cover: %1."));
    count(std::ranges::count_if(walk.items(), isOpen) - c.untested,
          Tr::tr("Measurements that were not compared with a meter: %1."));
    for (const discharge::Discharge* each : latestDischarges(e.batteries)) parts << headlineOf(*each);
    if (e.run && !e.run->devices.isEmpty())
        parts << Tr::tr("Only these devices were checked: %1.").arg(e.run->devices.join(", "));
    if (!hasBegun(walk)) parts << Tr::tr("The walk test was not done.");
    return joinSentences(parts);
}

}  // namespace

QString Conclusion::name() const {
    constexpr std::array kNames{"passed", "incomplete", "failed"};
    return kNames.at(static_cast<size_t>(result));
}

QString Conclusion::label() const {
    constexpr std::array kLabels{QT_TRANSLATE_NOOP("Tr", "Site passed"),
                                 QT_TRANSLATE_NOOP("Tr", "Acceptance incomplete"),
                                 QT_TRANSLATE_NOOP("Tr", "Site not passed")};
    return Tr::tr(kLabels.at(static_cast<size_t>(result)));
}

Tone Conclusion::tone() const {
    constexpr std::array kTones{Tone::Good, Tone::Warning, Tone::Bad};
    return kTones.at(static_cast<size_t>(result));
}

Conclusion conclude(const Evidence& evidence, const Checks& checks, const WalkTest& walk) {
    Conclusion c{.failed = countOf(checks, Verdict::Fail) + walk.count(WalkState::Failed),
                 .attention = countOf(checks, Verdict::Warn),
                 .unread = std::ranges::count_if(checks, &Check::unread),
                 .untested = std::ranges::count_if(
                     walk.items(), [](const WalkItem& item) { return !item.measured && isOpen(item); })};
    for (const discharge::Discharge* each : latestDischarges(evidence.batteries))
        c.failed += each->check.verdict == Verdict::Fail ? 1 : 0;
    c.notCovered = std::ranges::count_if(
        checks, [](const Check& check) { return check.verdict == Verdict::Skipped && !check.unread; });
    const bool judged = countOf(checks, Verdict::Skipped) < std::ssize(checks);
    const bool whole = judged && !showsOnlyTheUnit(evidence) && c.unread == 0 && c.untested == 0 &&
                       !(evidence.run && (evidence.run->cancelled || evidence.run->unidentified));
    using enum Conclusion::Result;
    c.result = c.failed > 0 ? Failed : whole ? Passed : Incomplete;
    c.reasons = sentencesOf(c, evidence, walk, judged);
    c.text = joinSentences({c.result == Failed   ? Tr::tr("Not passed.")
                            : c.result == Passed ? Tr::tr("Passed.")
                                                 : Tr::tr("Incomplete."),
                            c.reasons});
    return c;
}

}  // namespace fsuscope::commission
