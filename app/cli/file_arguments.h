#pragma once

#include "app/cli/plan_run.h"
#include "core/roles/files/transfer_queue.h"

namespace fsuscope::cli {

/// The options that say how to reach a unit's file service.
struct FileArguments : WriteArguments {
    QString filesUrl{};
    QString keyFile{};
    bool acceptHostKey = false;
    bool oldAlgorithms = false;
    bool activeFtp = false;

    std::vector<Option> fileOptions();
    /// The profile's, with the URL and the options laid over them.
    Result<FileUrl> fileUrl() const;
};

/// With no user name, the unit is asked for both.
std::optional<QString> passwordFor(const FileSettings& settings, bool canAskUnit);

/// Connects, and calls `then`; or says why not, and ends the event loop.
void openFiles(Session& session, const FileArguments& arguments, const FileSettings& settings, Output& output,
               std::function<void()> then);

/// Says it, and ends the event loop with the exit code that fits.
void endWith(const Finding& problem, Output& output);
/// Prints its notes and its outcome. False, with the event loop ended, where it failed.
bool report(const Transfer& transfer, Output& output);
/// The last change in the journal.
void printLastChange(const Site& site, const Output& output);

}  // namespace fsuscope::cli
