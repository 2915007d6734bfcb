#pragma once

#include "core/commission/write_trial.h"
#include "core/link/files/file_server.h"

#include <deque>

namespace fsuscope::commission {

struct AcceptanceOptions {
    int watchMs = 0;  ///< How long to go on watching after the reads.
    FileSettings files{};
    std::optional<QString> filesPassword{};
    bool trustsNewHostKey = false;
    bool writes = false;  ///< `writes` and `provokes` need the lock open.
    bool provokes = false;
    int alarmWaitMs = 60'000;
    bool callsFiles = true;
    bool needsIdentity = false;  ///< Nobody is at the site to see which unit this is, so a reply must say.
};

/// One acceptance run: it asks the unit everything once, so that the session holds the evidence for the checks.
/// Its result is whether the unit answered. By then the session file has all of it, if it could be saved. A cancelled
/// run still restores what it changed.
class Acceptance : public JobOf<bool> {
public:
    /// The session must have the SC role.
    Acceptance(Session& session, AcceptanceOptions options);

private:
    struct Step {
        QString doing;
        std::function<void()> run;
    };

    void begin() override;
    void interrupt() override;
    void plan();
    void tryWrites();
    void noteUnfinished(const std::optional<Trial>& trial);
    void next();
    void read(binterface::Operation operation);
    void took(const UnitReply& reply);
    void openFiles(bool mayTrust);
    void survey();

    Session& session_;
    AcceptanceOptions options_;
    RunRecord record_;
    SiteReader reader_;
    std::deque<Step> steps_;
    int stepsDone_ = 0;
    bool answered_ = false;
    bool named_ = false;
    int unanswered_ = 0;
    QTimer watch_;
    std::unique_ptr<WriteTrial> trial_;
};

}  // namespace fsuscope::commission
