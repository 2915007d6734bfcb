#include "core/analysis/checks/catalogue.h"
#include "core/analysis/design/design_comparison.h"

namespace fsuscope::commission {
namespace {

/// The read that shows which points a unit has.
binterface::Operation listingRead(const Evidence& e) {
    using enum binterface::Operation;
    return e.dialect && e.dialect->spec(ReadDevices) ? ReadDevices : ReadData;
}

}  // namespace

Judgement judgeByDesign(const Evidence& e) {
    using enum DesignDifference::Kind;
    const DesignComparison compared = compareWithDesign(e);
    QStringList lines;
    for (const DesignDifference& difference : compared.differences) lines << difference.line();
    lines << compared.remarks;
    const bool fails = compared.count(Missing) + compared.count(OtherType) > 0;
    const bool doubtful = compared.count(OtherName) + compared.count(Extra) + compared.count(Untold) > 0;
    if (!fails && !doubtful && !compared.isWhole()) return unusable(compared.summary(), lines);
    const Verdict verdict = fails ? Verdict::Fail : doubtful ? Verdict::Warn : Verdict::Pass;
    return {verdict, compared.summary(), lastReplyTo(e, listingRead(e)), lines, !compared.isWhole()};
}

std::optional<Lack> need::pointList(const Evidence& e) {
    if (!e.design.isGiven()) return Lack{Tr::tr("No point list was given.")};
    const bool configured = listingRead(e) == Operation::ReadDevices;
    std::optional<Lack> lack = wholeRead(e, listingRead(e));
    if (!lack) lack = configured ? configuration(e) : anyValue(e);
    if (lack) lack->unread = true;
    if (!lack && isOfSomeDevices(e))
        return Lack{.reason = Tr::tr("Only these devices were checked: %1.").arg(e.run->devices.join(", ")),
                    .partial = true};
    return lack;
}

}  // namespace fsuscope::commission
