#include "core/commission/acceptance.h"

#include "core/base/findings/files.h"
#include "core/base/tr.h"
#include "core/commission/designed_points.h"
#include "core/roles/files/file_role.h"
#include "core/roles/sc/sc_role.h"

#include <QPointer>

namespace fsuscope::commission {
namespace {

using binterface::Operation;

}  // namespace

Acceptance::Acceptance(Session& session, AcceptanceOptions options)
    : session_(session),
      options_(std::move(options)),
      reader_(scOf(session).client(), session.tracker(), Priority::User) {
    watch_.setSingleShot(true);
    connect(&watch_, &QTimer::timeout, this, &Acceptance::next);
}

void Acceptance::begin() {
    record_ = {session_.recorder().now(), session_.recorder().lastMessageId()};
    record_.cancelled = isCancelled();
    record_.filesLeftOut = !options_.callsFiles;
    connect(&scOf(session_).client(), &UnitClient::named, this,
            [this](const UnitRequest&, const QString& unitId) { named_ = named_ || unitId == session_.unit().id; });
    if (scOf(session_).client().contact().url.isEmpty()) return next();
    scOf(session_).reach(Priority::User, [this](const std::optional<UnitReply>& failed) {
        if (failed) {
            Finding why = *failed->problem;
            why.message = 0;
            session_.recorder().record({.findings = {why}});
            record_.afterMessage = session_.recorder().lastMessageId();
        } else if (dialectOf(session_) && !record_.cancelled) {
            // The messages that probed for the dialect are not part of the run.
            record_.afterMessage = session_.recorder().lastMessageId();
            record_.devices = scOf(session_).profile().devices;
            noteUnfinished({});
            plan();
            return askForDesignedPoints(session_, this, [this] { next(); });
        }
        next();
    });
}

void Acceptance::plan() {
    const binterface::Dialect& dialect = *dialectOf(session_);
    using enum Operation;
    for (const Operation operation : {ReadStatus, ReadLoginInfo, ReadDevices, ReadData, ReadControls, ReadThresholds,
                                      ReadStorageRules, ReadAlarms, ReadHistory, ReadFileAccount}) {
        if (const auto* spec = dialect.spec(operation))
            steps_.push_back({spec->fullName(false), [this, operation] { read(operation); }});
    }
    // Before the files, since connecting to their service may close the lock.
    if (options_.writes || options_.provokes) {
        steps_.push_back({Tr::tr("Write checks"), [this] { tryWrites(); }});
        // The device configuration also holds thresholds, and may have been read while one was changed.
        if (dialect.spec(ReadDevices)) steps_.push_back({Tr::tr("Write checks"), [this] { read(ReadDevices); }});
    }
    if (options_.callsFiles)
        steps_.push_back({Tr::tr("File service"), [this] { openFiles(options_.trustsNewHostKey); }});
    if (options_.watchMs > 0)
        steps_.push_back({Tr::tr("Watching for %1").arg(formatDuration(options_.watchMs / 1000)),
                          [this] { watch_.start(options_.watchMs); }});
}

void Acceptance::tryWrites() {
    trial_ = std::make_unique<WriteTrial>(session_, options_.provokes ? options_.alarmWaitMs : 0);
    trial_->whenFinished(this, [this](const Trial& trial) {
        record_.trial = trial;
        next();
    });
    trial_->start();
    Trial begun = trial_->soFar();
    begun.changed = ChangeState::Unknown;
    if (!begun.key.device.isEmpty()) noteUnfinished(begun);
}

// Saves the record that the session keeps if this run never finishes.
void Acceptance::noteUnfinished(const std::optional<Trial>& trial) {
    RunRecord unfinished = record_;
    unfinished.cancelled = true;
    unfinished.trial = trial;
    session_.recorder().record({.attachments = {unfinished.toAttachment()}});
}

void Acceptance::next() {
    // A unit that has gone would cost a time-out for each step.
    if (record_.cancelled || unanswered_ >= 3) steps_.clear();
    if (steps_.empty()) {
        record_.unidentified = options_.needsIdentity && answered_ && !named_;
        return session_.recorder().record({.attachments = {record_.toAttachment()}}, this,
                                          [this](bool) { finish(answered_); });
    }
    const Step step = std::move(steps_.front());
    setProgress({stepsDone_, stepsDone_ + static_cast<int>(steps_.size()), step.doing});
    ++stepsDone_;
    steps_.pop_front();
    step.run();
}

void Acceptance::took(const UnitReply& reply) {
    const bool heard = reply.status != 0 || reply.answered;
    answered_ = answered_ || heard;
    unanswered_ = heard ? 0 : unanswered_ + 1;
    next();
}

void Acceptance::read(Operation operation) {
    const auto done = std::bind_front(&Acceptance::took, this);
    const QStringList& only = scOf(session_).profile().devices;
    if (operation == Operation::ReadStatus || operation == Operation::ReadLoginInfo ||
        operation == Operation::ReadFileAccount)
        return scOf(session_).client().send({operation}, this, done);
    if (operation != Operation::ReadHistory) return reader_.read(operation, only, done);

    const QStringList& devices = only.isEmpty() ? session_.tracker().devices() : only;
    if (devices.isEmpty()) return next();
    const qint64 now = session_.unit().wallTimeAt(record_.at).seconds;
    const Fields hour{{Role::From, WallTime{now - 3600}.toString()}, {Role::To, WallTime{now}.toString()}};
    scOf(session_).client().send({operation, {.header = hour, .selection = {{devices.first()}}}}, this, done);
}

void Acceptance::openFiles(bool mayTrust) {
    FileClient& files = filesOf(session_);
    if (files.status().state == FilesStatus::State::Open) return survey();
    files.open(options_.files, options_.filesPassword,
               [this, mayTrust, alive = QPointer(this)](const FileResult<>& opened) {
                   if (!alive) return;
                   if (opened) return survey();
                   if (mayTrust && opened.error().id == finding::kFilesHostKeyNew && filesOf(session_).trustHostKey())
                       return openFiles(false);
                   record_.files = {filesOf(session_).status().settings.url(),
                                    options_.files.host.isEmpty() && options_.files.port == 0, opened.error()};
                   next();
               });
}

void Acceptance::survey() {
    FileClient& files = filesOf(session_);
    const bool hasFolders = dialectOf(session_)->traits().unitFolders;
    files.browse<FileSurvey>(
        [hasFolders, id = session_.unit().id](FileLink& link) {
            return hasFolders ? surveyFiles(link, id)
                              : link.list(link.home()).map([](const auto&) { return FileSurvey(); });
        },
        [this, alive = QPointer(this), url = files.status().settings.url()](const FileResult<FileSurvey>& survey) {
            if (!alive) return;
            record_.files = survey ? *survey : FileSurvey{.problem = survey.error()};
            record_.files->url = url;
            record_.files->at = session_.recorder().now();
            next();
        });
}

void Acceptance::interrupt() {
    record_.cancelled = true;
    if (trial_) trial_->cancel();
    if (watch_.isActive()) watch_.start(0);
}

}  // namespace fsuscope::commission
