#pragma once

#include "core/commission/write_trial.h"

#include <deque>

namespace fsuscope::commission {

struct AcceptanceOptions {
    int watchMs = 0;  ///< How long to go on watching after the reads.
    FileSettings files{};
    std::optional<QString> filesPassword{};
    bool trustsNewHostKey = false;
    bool writes = false;  ///< This and the next need the lock open.
    bool provokes = false;
    int alarmWaitMs = 60'000;
};

/// One acceptance run: it asks the unit everything once, so that the session holds the evidence for the checks.
class Acceptance : public QObject {
    Q_OBJECT
public:
    /// `known` is the site so far, since some units send only what has changed. It begins from the event loop, and is
    /// deleted once it has finished, or with the mini-SC.
    Acceptance(MiniSc& sc, Site known, AcceptanceOptions options);

    /// What was changed is still restored.
    void cancel();

signals:
    void progressed(int done, int all, const QString& doing);
    /// The session file has all of it by now, if it could be saved.
    void finished(bool answered);

private:
    struct Step {
        QString doing;
        std::function<void()> run;
    };

    void plan();
    void noteUnfinished(const std::optional<Trial>& trial);
    void next();
    void read(binterface::Operation operation);
    void took(const UnitReply& reply);
    void openFiles(bool mayTrust);
    void survey();

    MiniSc& sc_;
    Site site_;
    AcceptanceOptions options_;
    RunRecord record_;
    SiteReader reader_;
    std::deque<Step> steps_;
    int stepsDone_ = 0;
    bool answered_ = false;
    int unanswered_ = 0;
    QTimer watch_;
    std::unique_ptr<WriteTrial> trial_;
};

}  // namespace fsuscope::commission
