#include "core/session/session.h"

#include <QFile>

#include "core/base/tr.h"
#include "core/protocol/dictionaries.h"
#include "core/store/session_export.h"

namespace fsuscope {
namespace {

Result<std::unique_ptr<Recorder>> openRecorder(const SessionOptions& options) {
    auto recorder = Zone::parseIfGiven(options.zone).and_then([&](const std::optional<Zone>& given) {
        return Recorder::open(options.file, options.clock,
                              {given, options.offSite ? Zone::ofChina() : Zone::ofComputer()});
    });
    const QString earlier = recorder ? (*recorder)->earlierUnit().id : QString();
    if (!earlier.isEmpty() && !options.unitId.isEmpty() && earlier != options.unitId) {
        return failure(
            Tr::tr("That session belongs to unit %1, not %2. Choose another file.").arg(earlier, options.unitId));
    }
    return recorder;
}

}  // namespace

Result<std::unique_ptr<Session>> Session::open(SessionOptions options, const std::function<Result<>(Session&)>& setUp) {
    const bool fresh = !options.file.isEmpty() && !QFile::exists(options.file);
    auto recorder = openRecorder(options);
    if (!recorder) return failure(recorder.error());
    std::unique_ptr<Session> session(new Session(options, std::move(*recorder)));
    if (const Result<> ready = setUp ? setUp(*session) : Result<>(); !ready) {
        session.reset();
        if (fresh) QFile::remove(options.file);
        return failure(ready.error());
    }
    // Away from the site, a stored session keeps the names that it was recorded with.
    const bool takesNames = fresh || !options.offSite;
    if (!options.file.isEmpty())
        session->recorder_->record(
            {.attachments = std::move(options.attachments),
             .names = takesNames ? std::optional(namesToKeep(options.dataFolder)) : std::nullopt});
    return session;
}

Session::Session(SessionOptions options, std::unique_ptr<Recorder> recorder)
    : options_(std::move(options)), recorder_(std::move(recorder)) {
    useBuiltInNames(site_);
    connect(recorder_.get(), &Recorder::updated, this, [this](const SiteUpdate& update) { mirror(site_, update); });
}

Session::~Session() {
    recorder_->disconnect();  // Whoever listened may be gone already.
    stopRoles();
    chores_.reset();
    jobs_.clear();
    // A role may use those that were attached before it.
    while (!roles_.empty()) {
        const std::unique_ptr<SessionRole> last = std::move(roles_.back());
        roles_.pop_back();
    }
}

Worker& Session::chores() {
    if (!chores_) chores_ = std::make_unique<Worker>("chores");
    return *chores_;
}

void Session::adoptUnit(const QString& id) {
    UnitInfo unit = tracker_.unit();
    unit.id = id;
    recorder_->record({.update = tracker_.setUnit(unit)});
}

void Session::setFrameOptions(const frames::Options& options) {
    options_.reading = options;
    emit frameOptionsChanged(options);
    recorder_->record({.reading = options});
}

void Session::keep(JobId id, std::unique_ptr<Job> job) {
    QTimer::singleShot(0, job.get(), &Job::start);
    connect(
        job.get(), &Job::finished, this, [this, id] { jobs_.erase(id); }, Qt::QueuedConnection);
    jobs_[id] = std::move(job);
}

void Session::cancel(JobId id) {
    if (const auto job = jobs_.find(id); job != jobs_.end()) job->second->cancel();
}

void Session::timeJumped(const Finding& finding) {
    lock_.setOpen(false);  // The laptop may have been carried to another site.
    tracker_.breakCoverage();
    recorder_->raise(finding);
}

void Session::stopRoles() {
    // By index: what a role's stop ends may attach another.
    for (size_t index = 0; index < roles_.size(); ++index) roles_[index]->stop();
}

Result<> Session::close() {
    lock_.setOpen(false);
    stopRoles();
    if (chores_) chores_->finish();
    const Result<> saved = recorder_->close();
    emit closed();
    return saved;
}

}  // namespace fsuscope
