#include "app/cli/plan_run.h"
#include "core/base/tr.h"
#include "core/writes/actions.h"

namespace fsuscope::cli {
namespace {

struct SetPointArguments : WriteArguments {
    QString device{};
    QString signal{};
    QString value{};
};

}  // namespace

Command setPointCommand() {
    const auto a = std::make_shared<SetPointArguments>();
    const std::vector<Option> own{{"device-id", &a->device, "DEVICE", Tr::tr("Device ID"), true},
                                  {"signal", &a->signal, "SIGNAL[.NUMBER]", Tr::tr("Signal ID"), true},
                                  {"value", &a->value, "VALUE", Tr::tr("Value to set")}};
    return {"set-point", Tr::tr("Send one control or set value, once"), own + a->writeOptions(), [a](Output& output) {
                const QString number = a->signal.section('.', 1);
                const PointKey key{a->device, a->signal.section('.', 0, 0),
                                   number.isEmpty() ? number : PointKey::normalNumber(number)};
                return runPlan(*a, output, singleChange([&](const binterface::Dialect& dialect) {
                    return actions::control(dialect, key, {a->value});
                }));
            }};
}

}  // namespace fsuscope::cli
