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
                const auto sc = unit->scOptions(Mode::Watch).and_then(&MiniSc::start);
                if (!sc) return Output::fail(BadUsage, sc.error());
                if (unit->unitReplaced) (*sc)->client().trustNewCertificate();
                return runLive(**sc, output, {.seconds = *seconds});
            }};
}

}  // namespace fsuscope::cli
