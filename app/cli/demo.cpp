#include "app/cli/event_loop.h"
#include "app/cli/live_run.h"
#include "app/cli/scenario_argument.h"
#include "app/cli/unit_arguments.h"
#include "core/base/json_file.h"
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/lessons/demo_role.h"
#include "core/sim/demo_capture.h"

namespace fsuscope::cli {

Command demoCommand() {
    const auto unit = std::make_shared<UnitArguments>();
    const auto seconds = std::make_shared<double>(0);
    const auto capture = std::make_shared<QString>();
    const auto scenarioName = std::make_shared<QString>();
    const auto relayed = std::make_shared<bool>(false);
    const std::vector<Option> own{
        {"--relay", relayed.get(), "", Tr::tr("Relay to a simulated real SC")},
        scenarioOption(*scenarioName),
        forOption(*seconds),
        {"--capture", capture.get(), "FILE", Tr::tr("Only save the demo capture, for decode to read")},
        {"--session", &unit->session, "FILE", Tr::tr("Record into this session")}};
    return {"demo", Tr::tr("Be the SC for a simulated base station"), own + unit->formatOptions(), [=](Output& output) {
                if (!capture->isEmpty()) {
                    const auto saved = writeWholeFile(*capture, sim::demoCapture(systemNow()));
                    return saved ? Output::fail(Done, Tr::tr("Saved %1").arg(*capture))
                                 : Output::fail(BadUsage, saved.error());
                }
                const auto scenario = chosenScenario(*scenarioName);
                if (!scenario) return Output::fail(BadUsage, scenario.error());
                const auto demo = unit->chosenProfile().and_then([&](Profile profile) {
                    if (*relayed) profile.mode = Mode::Relay;
                    return lessons::DemoRole::openSession(
                        {{.file = unit->session, .dataFolder = platform::dataFolder()}, profile, *scenario});
                });
                if (!demo) return Output::fail(BadUsage, demo.error());
                Output::say(Tr::tr("This site is simulated."));
                useImportedNames(**demo);
                const sim::SimulatedUnit& simulated = *(*demo)->find<lessons::DemoRole>()->site().unit;
                return runLive(**demo, output, {.seconds = *seconds, .only = simulated.plan().charted});
            }};
}

}  // namespace fsuscope::cli
