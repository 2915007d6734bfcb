#pragma once

#include <QStringList>
#include <functional>
#include <variant>
#include <vector>

#include "core/base/zone.h"

namespace fsuscope::cli {

class Output;

enum Exit { Done = 0, Refused = 1, BadUsage = 2, NoAnswer = 3 };

/// An option, or with no dashes in its name, a positional argument. It is written into its target.
struct Option {
    const char* name;
    std::variant<bool*, int*, double*, QString*, QStringList*> target;
    const char* valueName;
    QString help;
    bool required = false;
    QStringList choices{};
    double lowest = 0;
    double highest = 1e9;

    QString valueText() const { return choices.isEmpty() ? valueName : choices.join('|'); }
};

/// A command as data. Only the parser includes CLI11, which is slow to compile.
/// One with no `run` is a group. Its members come after it, with names such as "bus scan".
struct Command {
    const char* name;
    QString summary;
    std::vector<Option> options;
    std::function<int(Output&)> run;
    /// Checks usage, so that a usage error is reported before any error about the files.
    std::function<Result<>()> check{};
};

Command listenCommand();
Command relayCommand();
Command watchCommand();
Command getCommand();
Command applyCommand();
Command setPointCommand();
Command revertCommand();
Command restoreCommand();
std::vector<Command> administrationCommands();
Command filesCommand();
std::vector<Command> fileTaskCommands();
Command decodeCommand();
Command analyzeCommand();
Command batteryCommand();
Command alarmsCommand();
Command overviewCommand();
Command compareConfigCommand();
Command templateCommand();
Command rawCommand();
Command importDictionaryCommand();
Command exportCommand();
Command chartCommand();
Command copyCommand();
Command noteCommand();
Command meaningCommand();
Command doorCommand();
Command lineMasterCommand();
std::vector<Command> serialCommands();
Command upperScCommand();
Command lowerScCommand();
std::vector<Command> scDatabaseCommands();
Command simulateCommand();
Command simulateScCommand();
std::vector<Command> instrumentSimulatorCommands();
Command demoCommand();
Command checkCommand();
Command walkCommand();
Command defectsCommand();
Command deliverCommand();
Command compareCommand();
Command diagnoseCommand();
std::vector<Command> formCommands();
std::vector<Command> lessonCommands();
/// The command describes `all`, which must outlive it.
Command referenceCommand(const std::vector<Command>& all);

/// What every command takes.
std::vector<Option> commonOptions(bool* json, QString* language);
/// What --zone says, which every command takes.
std::optional<Zone> givenZone();
/// The --zone value in the form that a profile stores, or empty.
QString givenZoneName();
QString programSummary();

/// Parses the arguments and runs the command that they name.
int runCommandLine(const std::vector<Command>& commands, const QStringList& arguments);

}  // namespace fsuscope::cli
