#include "core/commission/designed_points.h"

#include "core/analysis/design/design_comparison.h"
#include "core/analysis/paperwork.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope::commission {

void askForDesignedPoints(Session& session, QObject* context, std::function<void()> then) {
    const binterface::Dialect* dialect = dialectOf(session);
    if (!dialect || dialect->traits().naming != binterface::Naming::OneAtATime) return then();
    // The list may have been given a moment ago, so it is read once all so far is saved.
    session.recorder().record({}, context, [&session, then = std::move(then)](bool) {
        const auto paperwork =
            SessionReader::open(session.file()).and_then([](const auto& file) { return readPaperwork(*file); });
        if (paperwork) {
            const PointList own = paperwork->points.forSite(session.unit().id, paperwork->siteName);
            scOf(session).client().expectSignals(designedSignals(own, session.site()));
        }
        then();
    });
}

}  // namespace fsuscope::commission
