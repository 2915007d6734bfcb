#include "core/sim/demo.h"

#include "app/cli/event_loop.h"
#include "app/cli/live_run.h"
#include "app/cli/unit_arguments.h"
#include "core/base/platform.h"
#include "core/base/tr.h"

namespace fsuscope::cli {

Command demoCommand() {
    const auto unit = std::make_shared<UnitArguments>();
    const auto seconds = std::make_shared<double>(0);
    const std::vector<Option> own{forOption(*seconds),
                                  {"--session", &unit->session, "FILE", Tr::tr("Record into this session")}};
    return {"demo", Tr::tr("Be the SC for a simulated base station"), own + unit->mannerOptions(), [=](Output& output) {
                const auto demo = unit->chosenProfile().and_then([&](const Profile& profile) {
                    return sim::startDemo(
                        {.profile = profile, .sessionFile = unit->session, .dataFolder = platform::dataFolder()});
                });
                if (!demo) return Output::fail(BadUsage, demo.error());
                Output::say(Tr::tr("This site is simulated."));
                return runLive(*demo->sc, output, {.seconds = *seconds, .only = sim::demoChartPoints()});
            }};
}

}  // namespace fsuscope::cli
