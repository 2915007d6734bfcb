#include "core/roles/files/file_connection.h"

#include "core/base/findings/files.h"

namespace fsuscope {
namespace {

constexpr qint64 kTrustedIdleMs = 2000;

}  // namespace

FileResult<> FileConnection::connect(const FileServer& server) {
    // Units close an idle connection, and restart. libcurl finds that out by itself.
    if (link_ && link_->usable() && !server.settings.isFtp() && idle_.hasExpired(kTrustedIdleMs))
        std::ignore = link_->find("/");
    if (link_ && link_->usable() && server == server_) return {};
    link_.reset();
    server_ = server;
    return FileLink::open(server, [this] { return cancelled_(); }).map([this](std::unique_ptr<FileLink> link) {
        link_ = std::move(link);
    });
}

void FileConnection::run(const FileServer& server, const TransferProgressPtr& progress, Job job, QObject* context,
                         Done done) {
    if (!worker_) worker_ = std::make_unique<Worker>("files");
    worker_->run(
        context,
        [=, this, job = std::move(job), hungUp = hungUp_] {
            cancelled_ = [=] { return *hungUp || (progress && progress->cancelled); };
            const FileResult<> connected = cancelled_() ? fileFault(finding::kFilesCancelled) : connect(server);
            const FileResult<> outcome = connected ? job(*link_) : connected;
            if (link_ && !link_->usable()) link_.reset();
            idle_.start();
            return std::pair(outcome, connected.has_value());
        },
        [done = std::move(done)](const std::pair<FileResult<>, bool>& ended) { done(ended.first, ended.second); });
}

void FileConnection::hangUp() {
    *std::exchange(hungUp_, std::make_shared<std::atomic<bool>>(false)) = true;
    if (worker_) worker_->post([this] { link_.reset(); });
}

void FileConnection::stop() {
    hangUp();
    *hungUp_ = true;
    if (worker_) worker_->finish();
}

}  // namespace fsuscope
