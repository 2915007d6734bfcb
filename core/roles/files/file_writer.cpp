#include "core/roles/files/file_writer.h"

#include "core/base/findings/files.h"
#include "core/base/findings/http.h"
#include "core/link/files/upload.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope {
namespace {

FileChange changeOn(FileLink& link, Subject subject, const FileOrder& order) {
    if (subject == Subject::Upload) return upload(link, order.local, order.path, order.upgrade, *order.progress);
    return subject == Subject::Rename ? renameRemote(link, order.path, order.renamed) : removeRemote(link, order.path);
}

void judge(WriteRun& run, const FileChange& change) {
    switch (change.done) {
        case FileChange::Done::No: return run.judge(0, {Answer::Refused, change.why});
        case FileChange::Done::Perhaps: return run.judge(0, {Answer::Unclear, change.why});
        case FileChange::Done::Unread: return run.judge(0, {Answer::Taken}, {ReadBack::Impossible, change.why});
        case FileChange::Done::Otherwise: return run.judge(0, {Answer::Taken}, {ReadBack::Otherwise, change.why});
        case FileChange::Done::Yes: return run.judge(0, {Answer::Taken}, {ReadBack::AsWritten});
    }
}

}  // namespace

Write remote::upload(const QString& local, const RemotePath& path, bool upgrade) {
    return {{{.subject = Subject::Upload, .after = shownPath(path)}}, FileOrder{path, {}, local, upgrade}};
}

Write remote::rename(const RemotePath& from, const RemotePath& to) {
    return {{{.subject = Subject::Rename, .before = shownPath(from), .after = shownPath(to)}}, FileOrder{from, to}};
}

Write remote::removal(const RemotePath& path) {
    return {{{.subject = Subject::Delete, .before = shownPath(path)}}, FileOrder{path}};
}

FileWriter::FileWriter(Session& session, FileClient& files) : session_(session), files_(files) {
    WriteLock& lock = session.lock();
    connect(&lock, &WriteLock::changed, this, [this](bool open) {
        if (!open) files_.queue().cancelAll(Transfer::Kind::Upload);
    });
    // A long upload is not idle time.
    connect(&files.queue(), &TransferQueue::changed, this, [&lock](const std::vector<Transfer>& transfers) {
        if (std::ranges::any_of(transfers, [](const Transfer& t) {
                return t.kind == Transfer::Kind::Upload && t.state == Transfer::State::Running;
            }))
            lock.admit();
    });
}

void FileWriter::queue(const Write& upload, Consent consent, TransferQueue::Done done) {
    const auto start = [=, this](const TransferProgressPtr& progress, const TransferJob::Finish& finish) {
        Write write = upload;
        std::any_cast<FileOrder&>(write.order).progress = progress;
        session_.writes().run(write, {consent}, [finish](const Write& ended) {
            if (ended.problem) return finish(tl::unexpected(*ended.problem), {});
            finish({}, ended.plan.front().notes);
        });
    };
    const auto order = std::any_cast<FileOrder>(upload.order);
    files_.queue().add({Transfer::Kind::Upload, shownPath(order.path), order.local}, start, std::move(done));
}

void FileWriter::identify(const Write& write, const Identified& done) {
    if (std::any_cast<FileOrder>(write.order).upgrade) {
        ScRole* sc = session_.find<ScRole>();
        return sc ? sc->writer().identify(write, done) : done({makeFinding(finding::kLinkNoUnit)});
    }
    done({files_.status().state == FilesStatus::State::Open ? std::nullopt
                                                            : std::optional(makeFinding(finding::kFilesNotOpen))});
}

void FileWriter::carryOut(const RunPtr& run, Next done) {
    FileOrder order = std::any_cast<FileOrder>(run->order);
    const Subject subject = run->plan.front().subject;
    if (!order.progress) order.progress = std::make_shared<TransferProgress>();
    const auto transmit = [=, this](const PermitPtr& permit, const WriteRun::Left& left) {
        if (const auto refusal = permit->use()) return left(refusal, 0);
        // The connection may be busy, or have to be made anew.
        const auto watch =
            connect(&session_.lock(), &WriteLock::changed, this, [order] { order.progress->cancelled = true; });
        const auto change = std::make_shared<FileChange>();
        const auto job = [=](FileLink& link) {
            *change = changeOn(link, subject, order);
            return FileResult<>();
        };
        const auto ended = [=, this](const FileResult<>& began) {
            disconnect(watch);
            left(began ? std::nullopt : std::optional(began.error()), 0);
            if (!began) return;
            judge(*run, *change);
            if (change->done != FileChange::Done::Yes && change->done != FileChange::Done::Unread)
                run->problem = change->why;
            emit folderChanged(parentOf(order.path));
            done();
        };
        subject == Subject::Upload ? files_.work(order.progress, job, ended)
                                   : files_.workAtOnce(order.progress, job, ended);
    };
    run->send({0}, transmit, done);
}

}  // namespace fsuscope
