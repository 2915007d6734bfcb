#pragma once

#include <map>

#include "core/conversation/unit_tracker.h"
#include "core/link/pin_store.h"
#include "core/session/clock_watch.h"
#include "core/session/job.h"
#include "core/session/session_role.h"
#include "core/writes/write_pipeline.h"

namespace fsuscope {

struct SessionOptions {
    QString file{};        ///< Empty stores nothing.
    QString dataFolder{};  ///< For the pins, our certificate and the imported names.
    QString zone{};        ///< As the user gave it, or empty.
    QString unitId{};      ///< A file that holds another unit is refused.
    int timeoutMs = 15'000;
    qint64 gapMs = UnitTracker::kShortestGapMs;  ///< A longer pause in the data breaks the line on charts.
    Clock clock = systemNow;
    frames::Options reading{};
    std::vector<Attachment> attachments{};  ///< For the session to hold from its start.
    bool offSite = false;  ///< It only takes files that are at hand, so this computer's zone says nothing of the site.
};

/// One open session: its recorder, the site as recorded so far, the write lock, and the roles and jobs that run in it.
/// All of it lives on one thread, which goes by the session's zone. Sessions in different zones need a thread each.
class Session : public QObject {
    Q_OBJECT

public:
    /// `setUp` attaches the first roles. Where it fails, a file that was made for this session is removed again.
    static Result<std::unique_ptr<Session>> open(SessionOptions options,
                                                 const std::function<Result<>(Session&)>& setUp = {});
    ~Session() override;

    const QString& file() const { return options_.file; }
    const QString& dataFolder() const { return options_.dataFolder; }
    int timeoutMs() const { return options_.timeoutMs; }
    PinStore pins() const { return PinStore(options_.dataFolder + "/pins.json"); }

    Recorder& recorder() { return *recorder_; }
    UnitTracker& tracker() { return tracker_; }
    WriteLock& lock() { return lock_; }
    WritePipeline& writes() { return writes_; }
    /// A thread for work that would hold up the sockets.
    Worker& chores();

    const UnitInfo& unit() const { return tracker_.unit(); }
    /// For a session with no B interface: says whose files it holds.
    void adoptUnit(const QString& id);
    /// What has been recorded since it was opened. It is up to date before anything else hears of an update.
    const Site& site() const { return site_; }
    void setImportedNames(Dictionary names) { site_.setImported(std::move(names)); }

    const frames::Options& frameOptions() const { return options_.reading; }
    void setFrameOptions(const frames::Options& options);

    /// Null unless the session has that role.
    template <typename Part>
    Part* find() const {
        for (const auto& each : roles_) {
            if (auto* found = dynamic_cast<Part*>(each.get())) return found;
        }
        return nullptr;
    }
    /// The session must not have that role yet.
    template <typename Part, typename... Arguments>
    Part& attach(Arguments&&... arguments) {
        auto part = std::make_unique<Part>(*this, std::forward<Arguments>(arguments)...);
        return static_cast<Part&>(*roles_.emplace_back(std::move(part)));
    }
    /// For a role that takes no options: it is attached when it is first wanted.
    template <typename Part>
    Part& role() {
        Part* found = find<Part>();
        return found ? *found : attach<Part>();
    }

    /// The job begins from the event loop. It is deleted once it has finished, or with the session.
    template <typename Work>
    Work& start(std::unique_ptr<Work> job, JobId id = newJobId()) {
        Work& started = *job;
        keep(id, std::move(job));
        return started;
    }
    /// Does nothing where it has finished.
    void cancel(JobId id);

    /// Stops every role, and closes the file. It fails where something could not be saved.
    Result<> close();

signals:
    void frameOptionsChanged(const fsuscope::frames::Options& options);
    /// The file is whole, and those who waited for the disk have been answered.
    void closed();

private:
    Session(SessionOptions options, std::unique_ptr<Recorder> recorder);

    void keep(JobId id, std::unique_ptr<Job> job);
    void stopRoles();
    void timeJumped(const Finding& finding);

    SessionOptions options_;
    std::unique_ptr<Recorder> recorder_;
    ZoneScope zone_{recorder_->zone()};
    UnitTracker tracker_{recorder_->earlierUnit(), options_.gapMs};
    Site site_;
    WriteLock lock_;
    WritePipeline writes_{*recorder_, lock_};
    ClockWatch clockWatch_{options_.clock, std::bind_front(&Session::timeJumped, this)};
    std::vector<std::unique_ptr<SessionRole>> roles_;
    std::map<JobId, std::unique_ptr<Job>> jobs_;
    std::unique_ptr<Worker> chores_;
};

}  // namespace fsuscope
