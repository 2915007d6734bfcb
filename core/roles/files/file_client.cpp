#include "core/roles/files/file_client.h"

#include <QDir>

#include "core/base/findings/files.h"
#include "core/base/tr.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope {

using enum FilesStatus::State;

FileClient::FileClient(Session& session) : session_(session), server_{.timeoutMs = session.timeoutMs()} {
    if (ScRole* sc = session.find<ScRole>()) {
        connect(&sc->writer(), &UnitWriter::taken, this, [this](const Change& taken) {
            if (taken.subject == Subject::FileLogin) changeAccount(taken.after, taken.secret);
        });
    }
}

QString FileClient::destination() const {
    return server_.settings.authority() + ' ' + server_.hostKey;
}

QString FileClient::source() const {
    return session_.unit().id.isEmpty() ? '@' + server_.settings.authority() : session_.unit().id;
}

void FileClient::open(const FileSettings& settings, const std::optional<QString>& password, Done done) {
    close();
    ScRole* sc = session_.find<ScRole>();
    const Contact contact = sc ? sc->client().contact() : Contact();
    const binterface::Dialect* dialect = contact.format.dialect;
    FileSettings filled = settings;
    if (filled.scheme.isEmpty()) filled.scheme = dialect ? dialect->traits().fileScheme : "sftp";
    if (filled.host.isEmpty()) filled.host = contact.url.host();
    status_ = {Connecting, filled};
    emit statusChanged(status_);
    if (filled.host.isEmpty()) return opened(fileFault(finding::kFilesNoAddress), done);
    if (password || !filled.keyFile.isEmpty() || !dialect)
        return connectTo(filled, password.value_or(QString()), std::move(done));

    sc->client().send(
        {binterface::Operation::ReadFileAccount}, this, [=, this, attempt = attempt_](const UnitReply& reply) mutable {
            if (attempt != attempt_) return done(fileFault(finding::kFilesCancelled));
            const Fields& account = reply.content.header;
            const QString user = account.text(Role::UserName);
            if (user.isEmpty() || (!filled.user.isEmpty() && filled.user != user))
                return opened(fileFault(finding::kFilesNoAccount, {reply.problem ? reply.problem->text() : QString()}),
                              done);
            filled.user = user;
            connectTo(filled, account.text(Role::Password), done);
        });
}

void FileClient::connectTo(const FileSettings& settings, const QString& password, Done done) {
    // Another address may be another unit.
    if (!server_.settings.host.isEmpty() && server_.settings.authority() != settings.authority())
        session_.lock().setOpen(false);
    status_.settings = server_.settings = settings;
    server_.password = password;
    if (settings.user.isEmpty() && !settings.isFtp()) return opened(fileFault(finding::kFilesNoAccount), done);
    const auto pin = session_.pins().pinOf(PinStore::Kind::HostKey, source());
    if (!pin) return opened(fileFault(finding::kFilesLocal, {pin.error()}), done);
    server_.hostKey = *pin;
    browse<RemotePath>([](FileLink& link) { return link.home(); },
                       [this, attempt = attempt_, done = std::move(done)](const FileResult<RemotePath>& home) {
                           if (attempt != attempt_) return done(fileFault(finding::kFilesCancelled));
                           opened(home.map([this](const RemotePath& path) { status_.home = path; }), done);
                       });
}

void FileClient::opened(const FileResult<>& outcome, const Done& done) {
    status_.state = outcome ? Open : Closed;
    if (!outcome) status_.trouble = outcome.error();
    if (!outcome) session_.recorder().record({.findings = {outcome.error()}, .quiet = true});
    emit statusChanged(status_);
    done(outcome);
}

Result<> FileClient::trustHostKey() {
    if (!status_.trouble ||
        (status_.trouble->id != finding::kFilesHostKeyNew && status_.trouble->id != finding::kFilesHostKeyChanged))
        return {};
    session_.lock().setOpen(false);  // It may be another unit.
    return session_.pins().pin(PinStore::Kind::HostKey, source(), status_.trouble->arguments.first());
}

void FileClient::changeAccount(const QString& user, const QString& password) {
    if (status_.state != Open || !server_.settings.keyFile.isEmpty()) return;
    status_.settings.user = server_.settings.user = user;
    server_.password = password;
    emit statusChanged(status_);
}

void FileClient::close() {
    ++attempt_;
    const bool was = std::exchange(status_.state, Closed) != Closed;
    queue_.cancelAll();
    browsing_.hangUp();
    transferring_.hangUp();
    if (was) emit statusChanged(status_);
}

void FileClient::stop() {
    if (std::exchange(stopped_, true)) return;
    close();
    transferring_.stop();
    browsing_.stop();
}

void FileClient::run(FileConnection& connection, const TransferProgressPtr& progress, FileConnection::Job job,
                     FileConnection::Done done) {
    if (status_.state == Closed || stopped_) return done(fileFault(finding::kFilesNotOpen), false);
    connection.run(server_, progress, std::move(job), this, std::move(done));
}

void FileClient::work(const TransferProgressPtr& progress, FileConnection::Job job, Done done) {
    const auto onFirst = [=, this] {
        run(browsing_, progress, job, [=, this](const FileResult<>& outcome, bool began) {
            shared_ = shared_ || began;
            done(outcome);
        });
    };
    if (shared_) return onFirst();
    // Some units allow one connection only.
    run(transferring_, progress, job, [=](const FileResult<>& outcome, bool began) {
        began || outcome.error().id == finding::kFilesCancelled ? done(outcome) : onFirst();
    });
}

void FileClient::workAtOnce(const TransferProgressPtr& progress, FileConnection::Job job, Done done) {
    run(browsing_, progress, std::move(job),
        [done = std::move(done)](const FileResult<>& outcome, bool) { done(outcome); });
}

void FileClient::download(const RemotePath& path, const QString& local, Purpose purpose, TransferQueue::Done done,
                          const OutputGuard& guard) {
    const auto start = [=, this](const TransferProgressPtr& progress, const TransferJob::Finish& finish) {
        const auto notes = std::make_shared<Findings>();
        progress->resuming = progress->resuming || purpose != Purpose::Keep;
        progress->guard = purpose == Purpose::View ? OutputGuard::confirmed() : guard;
        const auto job = [=, source = source()](FileLink& link) {
            return link.find(path)
                .and_then([&](const std::optional<RemoteEntry>& entry) {
                    return entry ? walk(link, {*entry, local}, *notes)
                                 : fileFault(finding::kFilesNotFound, {shownPath(path)});
                })
                .and_then([&](const std::vector<FileCopy>& copies) {
                    return fsuscope::download(link, copies, source, *progress, *notes);
                })
                .map([](const std::vector<FileCopy>&) {});
        };
        work(progress, job, [=](const FileResult<>& outcome) { finish(outcome, *notes); });
    };
    queue_.add({Transfer::Kind::Download, shownPath(path), local, purpose == Purpose::View}, start, std::move(done));
}

}  // namespace fsuscope
