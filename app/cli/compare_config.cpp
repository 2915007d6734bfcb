#include <QCoreApplication>

#include "app/cli/decode_unit_file.h"
#include "app/cli/unit_arguments.h"
#include "core/base/tr.h"
#include "core/roles/sc/sc_role.h"
#include "core/writes/difference.h"

namespace fsuscope::cli {
namespace {

int print(const std::vector<Difference>& differences, const Output& output) {
    std::vector<sheet::Row> table;
    for (const Difference& each : differences) {
        if (output.json()) {
            Output::line(JsonRecord("difference")
                             .text("device", each.key.device)
                             .text("signal", each.key.signal)
                             .text("number", each.key.number)
                             .text("field", each.field)
                             .cell("file", sheet::cellOf(each.inFile))
                             .cell("unit", sheet::cellOf(each.inUnit)));
        }
        table.push_back({each.key.toString(), each.field, each.inFile.value_or(Tr::tr("(missing)")),
                         each.inUnit.value_or(Tr::tr("(missing)"))});
    }
    if (!output.json() && !table.empty())
        Output::table({Tr::tr("ID"), Tr::tr("Field"), Tr::tr("In the file"), Tr::tr("The unit reports")}, table);
    return differences.empty() ? Output::fail(Done, Tr::tr("The file and the unit agree.")) : Refused;
}

int run(const UnitArguments& arguments, const QString& path, Output& output) {
    const auto file = unitfiles::read(path);
    if (!file) return Output::fail(BadUsage, file.error());
    if (file->kind != unitfiles::Kind::Devices)
        return Output::fail(BadUsage, Tr::tr("That is not a unit's configuration file."));
    const int read = printFindings(*file, output);
    return runAgainstUnit(arguments, output, [&](Session& session) {
        scOf(session).settings().read({Subject::Device}, {}, [&](const Fresh& fresh) {
            QCoreApplication::exit(fresh.failed
                                       ? exitCodeOf(*fresh.failed)
                                       : std::max(read, print(compareDevices(file->devices, fresh.settings), output)));
        });
    });
}

}  // namespace

Command compareConfigCommand() {
    const auto unit = std::make_shared<UnitArguments>();
    const auto file = std::make_shared<QString>();
    return {"compare-config", Tr::tr("Compare a configuration file with what the unit reports"),
            std::vector<Option>{{"file", file.get(), "FILE", "devices_FSUID.xml", true}} + unit->options(),
            [=](Output& output) { return run(*unit, *file, output); }};
}

}  // namespace fsuscope::cli
