#pragma once

#include <QTimer>

#include "core/base/result.h"
#include "core/base/worker.h"
#include "core/conversation/entry.h"

namespace fsuscope {

class SessionWriter;

/// Takes what happens, announces it at once, and saves it on a thread of its own. All that comes during one commit
/// goes into the next. What a full disk refuses is kept and tried again.
class Recorder : public QObject {
    Q_OBJECT

public:
    /// With no path, nothing is stored.
    static Result<std::unique_ptr<Recorder>> open(const QString& path, Clock clock = systemNow,
                                                  const ZoneChoice& zone = {});
    ~Recorder() override;

    Instant now() const { return clock_(); }
    qint64 lastMessageId() const { return lastMessageId_; }
    qint64 nextMessageId() { return ++lastMessageId_; }
    /// The unit of the session that we are going on with, if any.
    const UnitInfo& earlierUnit() const { return earlierUnit_; }
    const Zone& zone() const { return earlierUnit_.zone(); }
    bool hasSnapshot() const { return hasSnapshot_; }
    /// Gives a plan and its changes their numbers in the journal.
    void numberPlan(Plan& plan);

    /// Settles the entry first. `done` learns whether all so far is on disk.
    void record(Entry entry, QObject* context = nullptr, std::function<void(bool saved)> done = {});
    void raise(const Finding& finding);

    /// Saves what is waiting, and closes the file. It fails where something could not be saved.
    Result<> close();

signals:
    void updated(const fsuscope::SiteUpdate& update);
    void found(const fsuscope::Finding& finding);
    void saved();
    /// Historic samples can now be read from the file.
    void historySaved();
    /// Saving has begun to fail, or works again.
    void storageChanged(bool failing);
    /// More comes than the disk takes, so that links should stop reading for now, or it has caught up.
    void behindChanged(bool behind);

private:
    class Backlog;
    struct Batch {
        std::vector<Entry> entries{};
        std::vector<std::pair<QPointer<QObject>, std::function<void(bool)>>> callers{};
        qint64 bytes = 0;
        bool history = false;
    };

    Recorder(std::unique_ptr<SessionWriter> writer, Clock clock, const Zone& zone);
    void save();
    void report(const Result<qint64>& lost, const Batch& batch);

    Clock clock_;
    qint64 lastMessageId_ = 0;
    qint64 lastChangeId_ = 0;
    qint64 lastPlan_ = 0;
    bool hasSnapshot_ = false;
    UnitInfo earlierUnit_;
    AlarmBook alarms_;
    std::unique_ptr<Backlog> backlog_;  ///< Only the worker touches it while the worker runs.
    std::unique_ptr<Worker> worker_;
    Batch waiting_;
    QTimer retry_;
    bool saving_ = false;
    bool closed_ = false;
};

}  // namespace fsuscope
