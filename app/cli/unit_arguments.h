#pragma once

#include "app/cli/command.h"
#include "app/cli/output.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope::cli {

/// The options that say which unit, and how to reach it.
struct UnitArguments {
    Profile profile{};
    QString profileName{};
    QString envelope{};
    QString tokenForm{};
    QString encoding{};
    QString session{};
    double timeoutSeconds = 0;  ///< 0 where none was given.
    bool unitReplaced = false;

    std::vector<Option> options();
    /// The subset of the options that chooses a wire format.
    std::vector<Option> formatOptions();
    Option pollOption();
    int timeoutMs(int otherwise = SessionOptions().timeoutMs) const;

    /// The saved profile, if one is named, with the other options laid over it.
    Result<Profile> chosenProfile() const;
    /// Asks for the password where one is needed and not in the environment.
    Result<ScOptions> scOptions(Mode mode) const;
};

Option replyTimeoutOption(double* seconds);

/// Names and prints a new session file in the data folder, for a command that writes or acknowledges and was given
/// none.
QString journalSession(const QString& unitId);

/// FSUSCOPE_PASSWORD, or failing that a prompt on a terminal.
std::optional<QString> passwordFromUser();

std::vector<Option> operator+(std::vector<Option> first, const std::vector<Option>& second);

/// What runs in a session. It ends with QCoreApplication::exit().
using SessionWork = std::function<void(Session&)>;

/// Opens a session with the SC role and this computer's imported names.
Result<std::unique_ptr<Session>> openAsSc(const ScOptions& options, bool unitReplaced);
/// Gives the session this computer's imported names.
void useImportedNames(Session& session);
void printFindings(Session& session, Output& output);
/// Says what is left to do, where the unit was pointed at us.
void printHandBack(Session& session);

/// Reaches the unit, runs `work`, and closes the session.
int runAgainstUnit(const UnitArguments& arguments, Output& output, const SessionWork& work);

/// The same, for options that are already made.
int runAgainstUnit(ScOptions options, bool unitReplaced, Output& output, const SessionWork& work);

/// Runs `work` in a session with no B interface, and closes it.
int runWithoutUnit(const SessionOptions& options, Output& output, const SessionWork& work);

/// Closes the session, and gives the exit code: this one, or a failure where something could not be saved.
int closeWith(Session& session, int code);

int exitCodeOf(const UnitReply& reply);

}  // namespace fsuscope::cli
