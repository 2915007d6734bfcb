#include "core/roles/files/transfer_queue.h"

#include "core/base/findings/files.h"

namespace fsuscope {

using enum Transfer::State;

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

void TransferQueue::add(Transfer transfer, TransferJob::Start start, TransferQueue::Done done) {
    transfer.id = ++lastId_;
    items_.push_back({std::move(transfer), std::move(start), std::move(done)});
    startNext();
}

void TransferQueue::startNext() {
    const auto next = std::ranges::find(items_, Waiting, [](const Item& item) { return item.transfer.state; });
    if (!running_ && next != items_.end()) {
        running_ = new TransferJob(next->transfer, next->start, std::exchange(next->resuming, true));
        running_->setParent(this);
        next->transfer = running_->transfer();
        connect(running_, &Job::progressed, this, [this] {
            find(running_->transfer().id)->transfer = running_->transfer();
            emit changed(transfers());
        });
        running_->whenFinished(this, [this](const Transfer& ended) {
            std::exchange(running_, nullptr)->deleteLater();
            end(ended);
        });
        running_->start();
    }
    emit changed(transfers());
}

void TransferQueue::end(const Transfer& ended) {
    Item* item = find(ended.id);
    item->transfer = ended;
    const auto done = std::exchange(item->done, {});
    if (ended.quiet && ended.state != Failed)
        std::erase_if(items_, [&](const Item& each) { return each.transfer.id == ended.id; });
    if (done) done(ended);
    startNext();
}

void TransferQueue::cancel(qint64 id) {
    if (running_ && running_->transfer().id == id) return running_->cancel();
    const Item* item = find(id);
    if (!item || item->transfer.state != Waiting) return;
    Transfer unstarted = item->transfer;
    unstarted.state = Cancelled;
    unstarted.problem = makeFinding(finding::kFilesCancelled);
    unstarted.notes.clear();
    end(unstarted);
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
