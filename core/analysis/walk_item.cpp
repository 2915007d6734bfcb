#include <array>
#include <cmath>

#include "core/analysis/conventions.h"
#include "core/analysis/walk_test.h"
#include "core/base/tr.h"

namespace fsuscope::commission {
namespace {

/// The unit's own time comes first, since that is the one in the alarm list, the hand-back list and the real SC.
QString tickText(const Tick& tick, const QString& what, const Zone& zone) {
    const QString text = what.arg(tick.stamp ? Tr::tr("%1 by the unit's clock").arg(tick.stamp->toString())
                                             : Tr::tr("%1 by our clock").arg(zone.wallTime(tick.at).toString()));
    const QString timed =
        tick.delaySeconds ? Tr::tr("%1 (delay %2)").arg(text, formatDuration(*tick.delaySeconds)) : text;
    return tick.sc.receipt == Receipt::None ? timed : Tr::tr("%1, real SC: %2").arg(timed, tick.sc.label());
}

}  // namespace

QString walkStateName(WalkState state) {
    constexpr std::array kNames{"waiting", "tripped", "passed", "failed", "not-applicable"};
    return kNames.at(static_cast<size_t>(state));
}

QString walkStateLabel(WalkState state) {
    constexpr std::array kLabels{QT_TRANSLATE_NOOP("Tr", "Not tested"), QT_TRANSLATE_NOOP("Tr", "Tripped"),
                                 QT_TRANSLATE_NOOP("Tr", "Pass"), QT_TRANSLATE_NOOP("Tr", "Fail"),
                                 QT_TRANSLATE_NOOP("Tr", "Not applicable")};
    return Tr::tr(kLabels.at(static_cast<size_t>(state)));
}

Tone toneOf(WalkState state) {
    constexpr std::array kTones{Tone::Text, Tone::Warning, Tone::Good, Tone::Bad, Tone::Muted};
    return kTones.at(static_cast<size_t>(state));
}

WalkState WalkItem::state() const {
    if (byHand) return *byHand;
    if (meter) return std::abs(shown - *meter) <= tolerance + 1e-9 ? WalkState::Passed : WalkState::Failed;
    if (crossedWith) return WalkState::Failed;
    if (began && began->sc.failed()) return WalkState::Failed;
    if (!began || !ended) return began ? WalkState::Tripped : WalkState::Waiting;
    if (ended->ending != Ending::Clean || ended->sc.failed()) return WalkState::Failed;
    const auto lost = [](const Tick& tick) { return tick.listening && !tick.reported; };
    if (lost(*began)) return WalkState::Failed;
    // Once the real SC has a part in it, it must have accepted both.
    const bool relayed = began->sc.receipt != Receipt::None || ended->sc.receipt != Receipt::None;
    const bool open = lost(*ended) || (relayed && !(began->sc.accepted() && ended->sc.accepted()));
    return open ? WalkState::Tripped : WalkState::Passed;
}

bool WalkItem::provesChain() const {
    return state() == WalkState::Passed && began && ended && began->sc.accepted() && ended->sc.accepted();
}

QString WalkItem::outcome(const Site& site) const {
    QStringList parts;
    if (!designedAs.isEmpty()) parts << Tr::tr("%1 is in the design, and not in the unit").arg(designedAs);
    if (meter) {
        const double error = std::round((shown - *meter) * 1e6) / 1e6;
        parts << Tr::tr("meter %1, unit %2, error %3, allowed ±%4")
                     .arg(amountText(site, key, *meter), amountText(site, key, shown),
                          (error > 0 ? "+" : "") + amountText(site, key, error), amountText(site, key, tolerance));
    }
    if (crossedWith) parts << Tr::tr("crossed wiring: the alarm came from %1").arg(pointLabel(site, *crossedWith));
    const Zone& zone = site.unit().zone();
    if (uncounted && !began) {
        parts << (uncounted->stamp
                      ? tickText(*uncounted, Tr::tr("not counted: an alarm from before the test, %1"), zone)
                      : Tr::tr("not counted: an alarm that does not say when it began"));
    }
    if (began) parts << tickText(*began, Tr::tr("began %1"), zone);
    if (ended) parts << tickText(*ended, Tr::tr("ended %1"), zone);
    if (ended && ended->ending != Ending::Clean && !ended->sc.failed()) parts << endingLabel(ended->ending);
    if (began && !(began->reported && ended.value_or(*began).reported))
        parts << (began->listening ? Tr::tr("seen by polling, not reported") : Tr::tr("reporting not tested"));
    if (byHand) parts << Tr::tr("marked by hand");
    return parts.join(Tr::tr("; "));
}

}  // namespace fsuscope::commission
