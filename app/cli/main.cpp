#include <QCoreApplication>

#include "app/cli/command.h"
#include "core/base/language.h"
#include "core/base/platform.h"

namespace {

// The help text is made before the arguments are parsed, so the language is looked for first.
QString languageIn(const QStringList& arguments) {
    for (qsizetype i = 1; i < arguments.size(); ++i) {
        if (arguments[i] == "--lang") return arguments.value(i + 1);
        if (arguments[i].startsWith("--lang=")) return arguments[i].section('=', 1);
    }
    return {};
}

}  // namespace

int main(int argc, char** argv) {
    using namespace fsuscope;
    using namespace fsuscope::cli;
    platform::prepareProcess();
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    Translations translations;
    translations.use(languageFromCode(languageIn(arguments)));
    std::vector<Command> commands{listenCommand(),   watchCommand(),  getCommand(),           applyCommand(),
                                  setPointCommand(), revertCommand(), restoreCommand(),       templateCommand(),
                                  rawCommand(),      exportCommand(), copyCommand(),          importDictionaryCommand(),
                                  filesCommand(),    decodeCommand(), compareConfigCommand(), simulateCommand(),
                                  demoCommand(),     doorCommand(),   lineMasterCommand()};
    for (const auto more : {serialCommands, instrumentSimulatorCommands, fileTaskCommands, administrationCommands})
        std::ranges::move(more(), std::back_inserter(commands));
    return runCommandLine(commands, arguments);
}
