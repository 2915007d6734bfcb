#include "core/roles/door/door_jobs.h"

#include "core/base/findings/frames.h"

namespace fsuscope::door {
namespace {

qsizetype infoSizeOf(const DoorReply& reply) {
    const auto* frame = reply.decoded.layer<ydt1363::Frame>();
    return frame ? frame->info.size() : 0;
}

constexpr int kWrapped = 0x80;
constexpr int kReadVersion = 0x4F;
constexpr int kMostTriesOfADoubtfulRead = 4;
const QVariantMap kWithFiller{{"Filler", 0}};

/// Reads that follow from one another.
class Reads : public std::enable_shared_from_this<Reads> {
public:
    /// It is not called where the read failed for good. A refusal comes as no values.
    using Next = std::function<void(const std::optional<QVariantMap>&)>;

    Reads(DoorConsole& console, int address, Done done)
        : console_(console), address_(address), done_(std::move(done)), cancellations_(console.cancellations()) {}

    void read(QStringView command, const QVariantMap& values, bool mayBeRefused, const Next& next) {
        ask({requestOf(command, address_, values).value()}, [=, this,
                                                             name = command.toString()](const DoorReply& reply) {
            const bool fits = !findFinding(reply.decoded.findings, finding::kYdtShortInfo) &&
                              !findFinding(reply.decoded.findings, finding::kYdtPlainText) &&
                              reply.decoded.values.contains(ydt1363::findCommand(name)->reply.front().name);
            // An old reply would put every later one at the wrong position, so it counts once it has come for two
            // tries.
            const bool doubted = reply.mayBeOld && (doubted_.isEmpty() || doubted_.last() != reply.bytes);
            if (doubted && doubted_.size() >= kMostTriesOfADoubtfulRead)
                return end(makeFinding(finding::kDoorReplyUnclear), false);
            doubted ? doubted_.append(reply.bytes) : doubted_.clear();
            if (doubted) return read(name, values, mayBeRefused, next);
            if (!reply.problem && fits) {
                QVariantMap all = values;
                all.insert(reply.decoded.values);
                keep(reply, all);
                return next(all);
            }
            if (mayBeRefused && reply.answered && !(reply.problem && reply.problem->id == finding::kDoorNoPermission))
                return next(std::nullopt);
            Finding problem =
                reply.problem.value_or(makeFinding(finding::kYdtShortInfo, {QString::number(infoSizeOf(reply))}));
            end(problem, reply.answered);
        });
    }

    void ask(DoorRequest request, const DoorConsole::Done& then) {
        if (console_.cancellations() != cancellations_) return end(makeFinding(finding::kPortCancelled), true);
        console_.ask(std::move(request), [self = shared_from_this(), then](const DoorReply& reply) { then(reply); });
    }

    void keep(const DoorReply& reply, const QVariantMap& values) {
        outcome_.readings.push_back({reply.message, values});
    }
    void end(const std::optional<Finding>& problem = {}, bool answered = true) {
        done_({std::move(outcome_.readings), problem, answered});
    }

    void users(int position, int left) {
        if (left == 0) return end();
        read(u"ReadUser", {{"Position", position}}, true, [=, this](const auto& user) {
            // Some controllers count their users from 1.
            if (!user && position > 0) return end(makeFinding(finding::kDoorUsersMissing, {QString::number(left)}));
            users(position + 1, left - user.has_value());
        });
    }

    /// Backwards through a ring of positions that starts at `first`, or where that fails at once, at `after`.
    void records(int after, int left, int first, int capacity, bool mayStartThere = false) {
        if (left <= 0) return end();
        const int position = after > first ? after - 1 : first + capacity - 1;
        read(u"ReadRecordAt", {{"Position", position & 0xFFFF}}, true, [=, this](const auto& record) {
            if (record) return records(position, left - 1, first, capacity);
            if (outcome_.readings.size() == 1 && first < after && mayStartThere)
                return records(after, left, after, capacity);
            end(makeFinding(finding::kDoorRecordsMissing, {QString::number(left), QString::number(position)}));
        });
    }

    void probe(int deviceClass, int address, int last) {
        if (address > last) return end();
        const bool isDoor = deviceClass >> 4 == 8;
        const QByteArray bytes = isDoor ? requestOf(u"ReadStatus", address, kWithFiller).value()
                                        : ydt1363::encode({0x20, address, deviceClass, kReadVersion});
        ask({.bytes = bytes, .probe = true}, [=, this](const DoorReply& reply) {
            if (!reply.sent) return end(reply.problem, false);
            if (reply.answered) keep(reply, reply.decoded.values);
            probe(deviceClass, address + 1, last);
        });
    }

private:
    DoorConsole& console_;
    int address_;
    Done done_;
    int cancellations_;
    Outcome outcome_;
    QByteArrayList doubted_;
};

}  // namespace

Result<QByteArray> requestOf(QStringView command, int address, const QVariantMap& values) {
    return ydt1363::doorRequest(*ydt1363::findCommand(command), address, values).map(ydt1363::encode);
}

void readStatus(DoorConsole& console, int address, const Done& done) {
    const auto job = std::make_shared<Reads>(console, address, done);
    job->read(u"ReadStatus", kWithFiller, false, [&console, job](const auto&) {
        if (console.channel().tracker().options().vendor != frames::DoorVendor::Chuangli) return job->end();
        job->read(u"ReadLockState", {}, true, [job](const auto&) { job->end(); });
    });
}

void readClock(DoorConsole& console, int address, const Done& done) {
    const auto job = std::make_shared<Reads>(console, address, done);
    job->read(u"ReadTime", kWithFiller, false, [job](const auto&) { job->end(); });
}

void readUsers(DoorConsole& console, int address, const Done& done) {
    const auto job = std::make_shared<Reads>(console, address, done);
    job->read(u"ReadUserCount", kWithFiller, false,
              [job](const auto& count) { job->users(0, count->value("Count").toInt()); });
}

void readRecords(DoorConsole& console, int address, int most, const Done& done) {
    const auto job = std::make_shared<Reads>(console, address, done);
    job->read(u"ReadLogState", {}, false, [job, most](const std::optional<QVariantMap>& state) {
        const int base = state->value("Base").toInt();
        const int next = state->value("SavePointer").toInt();
        const int capacity = std::max(1, state->value("Capacity").toInt());
        const bool wrapped = state->value("Flag").toString().toInt(nullptr, 16) & kWrapped;
        // Some controllers give the ring's start as the base, and others the oldest record's position.
        const int first = next > base ? base : 0;
        job->records(next,
                     std::min(most, wrapped        ? capacity
                                    : next >= base ? next - base
                                                   : next + capacity - base),
                     first, capacity, next == base);
    });
}

void scan(DoorConsole& console, int deviceClass, int from, int to, const Done& done) {
    std::make_shared<Reads>(console, from, done)->probe(deviceClass, from, to);
}

}  // namespace fsuscope::door
