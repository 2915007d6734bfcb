#pragma once

#include "app/cli/command.h"
#include "app/cli/output.h"
#include "core/roles/sc/mini_sc.h"

namespace fsuscope::cli {

/// The options that say which unit, and how to reach it.
struct UnitArguments {
    Profile profile{};
    QString profileName{};
    QString envelope{};
    QString tokenForm{};
    QString encoding{};
    QString session{};
    double timeoutSeconds = 15;
    bool unitReplaced = false;

    std::vector<Option> options();
    /// Those of them that choose a wire format.
    std::vector<Option> formatOptions();
    Option pollOption();

    /// The saved profile, if one is named, with the other options laid over it.
    Result<Profile> chosenProfile() const;
    /// Asks for the password where one is needed and not in the environment.
    Result<ScOptions> scOptions(Mode mode) const;
};

/// A new session in the data folder, for a command that writes or acknowledges and was given none. It says where.
QString journalSession(const QString& unitId);

/// FSUSCOPE_PASSWORD, or failing that a prompt on a terminal.
std::optional<QString> passwordFromUser();

std::vector<Option> operator+(std::vector<Option> first, const std::vector<Option>& second);

/// Keeps `site` up to date with what the mini-SC learns, and prints its findings.
void follow(MiniSc& sc, Site& site, Output& output);

/// Reaches the unit, runs `work`, and closes the session. `work` ends with QCoreApplication::exit().
int runAgainstUnit(const UnitArguments& arguments, Output& output,
                   const std::function<void(MiniSc&, const Site&)>& work);

/// The same, for options that are already made.
int runSession(ScOptions options, bool unitReplaced, Output& output,
               const std::function<void(MiniSc&, const Site&)>& work);

int exitCodeOf(const UnitReply& reply);

}  // namespace fsuscope::cli
