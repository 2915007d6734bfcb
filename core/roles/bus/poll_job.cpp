#include "core/roles/bus/poll_job.h"

#include "core/base/findings/frames.h"
#include "core/base/tr.h"
#include "core/roles/bus/findings.h"

namespace fsuscope::bus {
namespace {

// Each change of request waits for a late answer to the last, so a silent device keeps to one for some rounds.
constexpr size_t kRoundsOnOneRead = 4;
constexpr int kWrongVersion = 0x01;

}  // namespace

void PollJob::work() {
    if (wanted_.forMs) last_.setRemainingTime(*wanted_.forMs);
    beginRound();
}

void PollJob::beginRound() {
    nextRound_.setRemainingTime(wanted_.intervalMs);
    round_.clear();
    for (const devices::Assignment& each : session_.frameOptions().models.all()) {
        PolledDevice device = polledDeviceOf(each);
        const auto impure = std::ranges::stable_partition(device.reads, isPureRead);
        if (!records_.contains(device.name) && !impure.empty())
            master_.channel().raise(makeFinding(
                finding::kBusNotPureRead, {QString::number(each.address), frames::hexOf(impure.front().code, 1)}));
        device.reads.erase(impure.begin(), impure.end());
        records_[device.name].address = each.address;
        if (!device.reads.empty()) round_.push_back(std::move(device));
    }
    if (round_.empty()) return conclude(makeFinding(finding::kBusNothingToPoll));
    setProgress({outcome_.rounds, 0, Tr::tr("Polling the bus")});
    read(0, false);
}

void PollJob::nextDevice() {
    round_.pop_front();
    if (!round_.empty()) return read(0, false);
    ++outcome_.rounds;
    const bool last = last_ <= nextRound_ || last_.hasExpired();
    QTimer::singleShot(std::chrono::milliseconds((last ? last_ : nextRound_).remainingTime()), Qt::PreciseTimer,
                       caller(), [this, last] { last ? conclude() : beginRound(); });
}

void PollJob::read(size_t step, bool heardThisRound) {
    const PolledDevice& device = round_.front();
    Record& record = records_[device.name];
    if (outcome_.rounds > 0 && last_.hasExpired()) return conclude();
    if (step == device.reads.size()) return nextDevice();
    const size_t index = (step + record.silentRounds / kRoundsOnOneRead) % device.reads.size();
    if (isSpare(device, index, record.served)) return read(step + 1, heardThisRound);
    Telegram request = device.reads[index];
    request.version = record.version.value_or(request.version);
    master_.ask({.telegram = request, .pauseMs = device.pauseMs}, caller(), [=, this, &record](const Reply& reply) {
        if (reply.endsWork()) return recover(*reply.problem);
        note(record, index, reply);
        if (reply.answer && request.protocol == Protocol::Ydt1363 && reply.answer->code == kWrongVersion &&
            !record.version) {
            record.version = reply.answer->version;
            return read(step, true);
        }
        if (reply.answer || heardThisRound) return read(step + 1, true);
        ++record.silentRounds;
        nextDevice();
    });
}

void PollJob::note(Record& record, size_t index, const Reply& reply) {
    const bool news = !reply.answer && !record.missed.contains(index);
    if (news) master_.channel().raise(*reply.problem);
    (reply.answer ? record.answered : record.missed).insert(index);
    if (!reply.problem) record.served.insert(index);
    std::erase_if(record.missed, [&](size_t each) {
        return each >= round_.front().reads.size() || isSpare(round_.front(), each, record.served);
    });
}

/// A link that has dropped is waited for, and listened to again.
void PollJob::recover(const Finding& problem) {
    using State = BusStatus::State;
    const State state = master_.status().state;
    if (state == State::Closed) return conclude();
    const bool dropped = problem.id == finding::kPortNoPeer || state == State::Waiting || state == State::Listening;
    if (!dropped || last_.hasExpired()) return conclude(problem);
    auto* waiting = new QObject(caller());
    if (!last_.isForever())
        QTimer::singleShot(std::chrono::milliseconds(last_.remainingTime()), waiting,
                           [this, problem] { conclude(problem); });
    QTimer::singleShot(master_.settings().timeoutMs, waiting, [this, waiting] {
        master_.whenReady(waiting, [this, waiting](const std::optional<Finding>& still) {
            waiting->deleteLater();
            still ? recover(*still) : beginRound();
        });
    });
}

void PollJob::conclude(const std::optional<Finding>& problem) {
    if (isFinished()) return;
    for (const auto& [name, record] : records_) {
        const QString address = QString::number(record.address);
        if (record.answered.empty() && !record.missed.empty()) {
            outcome_.silent << address;
        } else if (!std::ranges::includes(record.answered, record.missed)) {
            outcome_.partlyRead << address;
        } else if (!record.answered.empty() && record.served.empty()) {
            outcome_.refusing << address;
        }
    }
    end(problem);
}

}  // namespace fsuscope::bus
