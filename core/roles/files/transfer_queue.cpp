#include "core/roles/files/transfer_queue.h"

#include <array>

#include "core/base/findings/files.h"
#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

using enum Transfer::State;

constexpr std::array<std::pair<const char*, const char*>, 5> kStates{{
    {"waiting", QT_TRANSLATE_NOOP("Tr", "Waiting")},
    {"running", QT_TRANSLATE_NOOP("Tr", "Transferring")},
    {"done", QT_TRANSLATE_NOOP("Tr", "Done")},
    {"failed", QT_TRANSLATE_NOOP("Tr", "Failed")},
    {"cancelled", QT_TRANSLATE_NOOP("Tr", "Cancelled")},
}};

}  // namespace

QString Transfer::stateName() const {
    return kStates.at(static_cast<size_t>(state)).first;
}

QString Transfer::stateLabel() const {
    return Tr::tr(kStates.at(static_cast<size_t>(state)).second);
}

QString Transfer::amountText() const {
    if (state == State::Running && readBackBytes > 0)
        return Tr::tr("Reading back: %1 / %2").arg(formatSize(readBackBytes), formatSize(totalBytes));
    const bool whole = state == Done || totalBytes == 0;
    const QString size = formatSize(bytes) + (whole ? QString() : " / " + formatSize(totalBytes));
    return totalFiles > 1 ? Tr::tr("%1, files %2 / %3").arg(size).arg(files).arg(totalFiles) : size;
}

TransferQueue::TransferQueue() {
    tick_.setInterval(200);
    connect(&tick_, &QTimer::timeout, this, [this] {
        measure();
        emit changed(transfers());
    });
}

TransferQueue::Item* TransferQueue::find(qint64 id) {
    const auto found = std::ranges::find(items_, id, [](const Item& item) { return item.transfer.id; });
    return found == items_.end() ? nullptr : &*found;
}

std::vector<Transfer> TransferQueue::transfers() const {
    std::vector<Transfer> all;
    all.reserve(items_.size());
    for (const Item& item : items_) all.push_back(item.transfer);
    return all;
}

void TransferQueue::add(Transfer transfer, Start start, TransferQueue::Done done) {
    transfer.id = ++lastId_;
    items_.push_back({std::move(transfer), std::move(start), std::move(done)});
    startNext();
}

void TransferQueue::startNext() {
    const auto next = std::ranges::find(items_, Waiting, [](const Item& item) { return item.transfer.state; });
    if (running_ == 0 && next != items_.end()) {
        running_ = next->transfer.id;
        next->transfer.state = Running;
        progress_ = std::make_shared<TransferProgress>();
        progress_->resuming = std::exchange(next->resuming, true);
        since_.start();
        tick_.start();
        const Start start = next->start;  // It may end at once, and take its item with it.
        start(TransferProgressPtr(progress_), std::bind_front(&TransferQueue::end, this, running_));
    }
    emit changed(transfers());
}

void TransferQueue::measure() {
    Transfer& transfer = find(running_)->transfer;
    transfer.bytes = progress_->bytes;
    transfer.totalBytes = std::max<qint64>(progress_->totalBytes, transfer.bytes);
    transfer.resumedBytes = progress_->resumedBytes;
    transfer.readBackBytes = progress_->readBackBytes;
    transfer.files = progress_->files;
    transfer.totalFiles = progress_->totalFiles;
    transfer.bytesPerSecond = 1000.0 * static_cast<double>(transfer.bytes - transfer.resumedBytes) /
                              static_cast<double>(since_.elapsed() + 1);
}

void TransferQueue::end(qint64 id, const FileResult<>& outcome, const Findings& notes) {
    if (id == running_) {
        measure();
        tick_.stop();
        running_ = 0;
    }
    Transfer& transfer = find(id)->transfer;
    const auto error = std::ranges::find(notes, Severity::Error, &Finding::severity);
    transfer.problem = !outcome               ? std::optional(outcome.error())
                       : error != notes.end() ? std::optional(*error)
                                              : std::nullopt;
    transfer.notes = notes;
    transfer.state = !transfer.problem                                  ? Transfer::State::Done
                     : transfer.problem->id == finding::kFilesCancelled ? Cancelled
                                                                        : Failed;

    const Transfer ended = transfer;
    const auto done = std::exchange(find(id)->done, {});
    if (ended.quiet && ended.state != Failed)
        std::erase_if(items_, [&](const Item& item) { return item.transfer.id == id; });
    if (done) done(ended);
    startNext();
}

void TransferQueue::cancel(qint64 id) {
    if (id == running_) progress_->cancelled = true;
    if (const Item* item = find(id); item && item->transfer.state == Waiting)
        end(id, fileFault(finding::kFilesCancelled), {});
}

void TransferQueue::cancelAll(std::optional<Transfer::Kind> only) {
    for (const Transfer& transfer : transfers()) {
        if (transfer.kind == only.value_or(transfer.kind)) cancel(transfer.id);
    }
}

void TransferQueue::resume(qint64 id) {
    Item* item = find(id);
    if (!item || (item->transfer.state != Failed && item->transfer.state != Cancelled)) return;
    item->transfer.state = Waiting;
    item->transfer.problem.reset();
    startNext();
}

void TransferQueue::clearEnded() {
    std::erase_if(items_, [](const Item& item) { return item.transfer.ended(); });
    emit changed(transfers());
}

}  // namespace fsuscope
