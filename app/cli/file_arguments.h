#pragma once

#include "app/cli/plan_run.h"
#include "core/roles/files/transfer_queue.h"

namespace fsuscope::cli {

/// The options that say how to reach a unit's file service.
struct FileArguments : WriteArguments {
    QString filesUrl{};
    QString keyFile{};
    bool acceptHostKey = false;
    bool activeFtp = false;

    std::vector<Option> fileOptions();
    /// The profile's file URL, overridden by the URL argument and the options.
    Result<FileUrl> fileUrl() const;
};

/// With no user name, the unit is asked for the user name and the password.
std::optional<QString> passwordFor(const FileSettings& settings, bool canAskUnit);

/// Connects, and calls `then`; or says why not, and ends the event loop.
void openFiles(Session& session, const FileArguments& arguments, const FileSettings& settings, Output& output,
               std::function<void()> then);

/// Prints the problem, and ends the event loop with the matching exit code.
void endWith(const Finding& problem, Output& output);
/// Prints the transfer's notes and outcome. If it failed, ends the event loop and returns false.
bool report(const Transfer& transfer, Output& output);
/// The last change in the journal.
void printLastChange(const Site& site, const Output& output);

}  // namespace fsuscope::cli
