#pragma once

#include "core/commission/jobs/job_folder.h"

namespace fsuscope::commission {

/// How each site of a job is checked.
struct SiteCheckOptions {
    QString dataFolder{};  ///< For the pins and the imported names.
    QString zone{};        ///< As the user gave it, or empty.
    int timeoutMs = 15'000;
    int limitMs = 600'000;  ///< For all of one site.
    bool oldAlgorithms = false;
    /// Also call the file service of a site whose row does not give one, at the host of its address.
    bool usualFileService = false;
    int filesPort = 0;  ///< Where that service is. 0 is the protocol's own.
    bool trustsNewHostKeys = false;
    std::optional<QString>
        filesPassword{};  ///< For the rows whose file service names a user. Otherwise GET_FTP gives it.
};

/// What came of calling one site. Its verdict follows from its sessions.
struct SiteCheck {
    enum class Outcome {
        Checked,
        CheckedBefore,  ///< By the interrupted run that this one goes on with.
        NoAddress,
        NoAnswer,
        OtherUnit,
        TooSlow,
        NotRecorded,  ///< Our own failure, such as a full disk.
        Cancelled,
    };

    QString unitId{};
    Outcome outcome = Outcome::Cancelled;
    QString session{};  ///< Empty where none was kept.
    QString cause{};    ///< A sentence, unless it was checked.

    bool wasChecked() const { return outcome == Outcome::Checked || outcome == Outcome::CheckedBefore; }
    /// Scripts rely on it.
    QString outcomeName() const;
};

/// Asked several times a second whether to stop. It is told whether the unit has let a fifth of the time-out go by, and
/// has not answered once.
using StopsSite = std::function<bool(bool silent)>;

/// Makes the read-only acceptance run on one site, and blocks until it has ended. It needs a thread of its own.
/// The session is recorded as `draft`, and joins the job only when it is whole, so a kill leaves no half of a run
/// there.
SiteCheck checkSite(const JobFolder& job, const JobSite& site, const std::optional<QString>& password,
                    const SiteCheckOptions& options, const QString& draft, const StopsSite& stops);

}  // namespace fsuscope::commission
