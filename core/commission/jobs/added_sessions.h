#pragma once

#include "core/commission/jobs/job_folder.h"

namespace fsuscope::commission {

/// What became of one unit of one file.
struct AddedSession {
    enum class Outcome { Added, AlreadyThere, NotListed, Failed };

    QString source{};
    QString unitId{};
    Outcome outcome = Outcome::Failed;
    QString session{};  ///< The job's copy.
    QString text{};     ///< The outcome as a sentence.

    /// "added", "already-there", "not-listed" or "failed". Scripts rely on it.
    QString outcomeName() const;
};

/// Copies sessions to the sites that have their FSUIDs. A path is a session, or a folder to search, such as a
/// colleague's copy of the job. `goOn` is told the files done and their number, and may stop it. It is slow.
std::vector<AddedSession> addSessions(const JobFolder& job, const QStringList& paths,
                                      const std::function<bool(int, int)>& goOn = {});

}  // namespace fsuscope::commission
