#include "app/cli/command.h"
#include "app/cli/output.h"
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/site/dictionary_import.h"
#include "core/store/session_export.h"

namespace fsuscope::cli {

Command importDictionaryCommand() {
    const auto file = std::make_shared<QString>();
    return {
        "import-dictionary",
        Tr::tr("Add a table of signal or device names to the dictionary"),
        {{"table", file.get(), "FILE", Tr::tr("A table: .xlsx, .xls, .ods, XML 2003 or .csv"), true}},
        [file](const Output& output) -> int {
            const auto added = importDictionary(*file, importedDictionaryFile(platform::dataFolder()));
            if (!added) {
                for (const QString& line : added.error().split('\n')) Output::say(line);
                return BadUsage;
            }
            output.result(
                JsonRecord("dictionary").integer("signals", added->signalCount).integer("devices", added->deviceCount),
                added->text());
            return Done;
        }};
}

}  // namespace fsuscope::cli
