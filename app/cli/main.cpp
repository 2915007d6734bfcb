#include <QCoreApplication>

#include "app/cli/bus.h"
#include "app/cli/command.h"
#include "app/cli/drawing.h"
#include "app/cli/file_options.h"
#include "app/cli/job.h"
#include "app/cli/output.h"
#include "app/cli/visit.h"
#include "core/base/language.h"
#include "core/base/platform.h"

#include <algorithm>

namespace {

// The help text is made before the arguments are parsed, so the language is looked for first.
QString languageIn(const QStringList& arguments) {
    for (qsizetype i = 1; i < arguments.size(); ++i) {
        if (arguments[i] == "--lang") return arguments.value(i + 1);
        if (arguments[i].startsWith("--lang=")) return arguments[i].section('=', 1);
    }
    return {};
}

// Only a report or a picture needs fonts and Qt Charts, which take a while to load.
bool asksToDraw(const QStringList& arguments) {
    const bool ofJob = arguments.contains("job");
    return std::ranges::any_of(arguments, [&](const QString& argument) {
        return argument.startsWith("--report") || argument.startsWith("--picture") ||
               (ofJob && argument.startsWith("--out"));
    });
}

}  // namespace

int main(int argc, char** argv) {
    using namespace fsuscope;
    using namespace fsuscope::cli;
    Output::holdClosedStreams();
    platform::prepareProcess();
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    if (asksToDraw(arguments)) prepareToDraw(application, argv);
    Translations translations;
    translations.use(languageFromCode(languageIn(arguments)));
    std::vector<Command> commands{listenCommand(),        relayCommand(),
                                  watchCommand(),         getCommand(),
                                  applyCommand(),         setPointCommand(),
                                  revertCommand(),        restoreCommand(),
                                  templateCommand(),      rawCommand(),
                                  exportCommand(),        chartCommand(),
                                  copyCommand(),          importDictionaryCommand(),
                                  filesCommand(),         decodeCommand(),
                                  analyzeCommand(),       alarmsCommand(),
                                  compareConfigCommand(), simulateCommand(),
                                  simulateScCommand(),    demoCommand(),
                                  doorCommand(),          lineMasterCommand(),
                                  checkCommand(),         walkCommand(),
                                  visitCommand(),         compareCommand(),
                                  diagnoseCommand(),      upperScCommand(),
                                  lowerScCommand(),       noteCommand(),
                                  meaningCommand(),       overviewCommand()};
    commands.push_back(batteryCommand());
    commands.push_back(defectsCommand());
    commands.push_back(deliverCommand());
    for (const auto more : {scDatabaseCommands, lessonCommands, serialCommands, instrumentSimulatorCommands,
                            fileTaskCommands, administrationCommands, busCommands, formCommands, jobCommands})
        std::ranges::move(more(), std::back_inserter(commands));
    std::ranges::for_each(commands, offerJob);
    std::ranges::for_each(commands, offerReplace);
    commands.push_back(referenceCommand(commands));
    return Output::conclude(runCommandLine(commands, arguments));
}
