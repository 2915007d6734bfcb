#include "app/cli/event_loop.h"
#include "app/cli/live_run.h"
#include "app/cli/unit_arguments.h"
#include "core/base/tr.h"

namespace fsuscope::cli {

Command watchCommand() {
    const auto unit = std::make_shared<UnitArguments>();
    const auto seconds = std::make_shared<double>(0);
    return {"watch", Tr::tr("Poll a unit, while the real SC keeps its reports"),
            unit->options() + std::vector{unit->pollOption(), forOption(*seconds)}, [=](Output& output) {
                const auto session = unit->scOptions(Mode::Watch).and_then([&](const ScOptions& options) {
                    return openAsSc(options, unit->unitReplaced);
                });
                return session ? runLive(**session, output, {.seconds = *seconds})
                               : Output::fail(BadUsage, session.error());
            }};
}

}  // namespace fsuscope::cli
