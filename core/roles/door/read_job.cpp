#include "core/roles/door/read_job.h"

#include "core/base/findings/door.h"
#include "core/base/findings/frames.h"
#include "core/roles/door/door_role.h"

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

}  // namespace

Result<QByteArray> requestOf(QStringView command, int address, const QVariantMap& values) {
    return ydt1363::doorRequest(*ydt1363::findCommand(command), address, values).map(ydt1363::encode);
}

ReadJob::ReadJob(Session& session, const Read& wanted) : console_(doorOf(session)), wanted_(wanted) {
    connect(&console_, &DoorConsole::cancelled, this, &Job::cancel);
}

void ReadJob::begin() {
    switch (wanted_.what) {
        case Read::What::Status:
        case Read::What::StatusAndClock: return readStatus();
        case Read::What::Clock: return readClock();
        case Read::What::Users:
            return read(u"ReadUserCount", kWithFiller, false,
                        [this](const auto& count) { readUsers(0, count->value("Count").toInt()); });
        case Read::What::Records: return readLogState();
        case Read::What::Scan: return probe(wanted_.address);
    }
}

void ReadJob::read(QStringView command, const QVariantMap& values, bool mayBeRefused, const Next& next) {
    ask({requestOf(command, wanted_.address, values).value()},
        [=, this, name = command.toString()](const DoorReply& reply) {
            const bool fits = !findFinding(reply.decoded.findings, finding::kYdtShortInfo) &&
                              !findFinding(reply.decoded.findings, finding::kYdtPlainText) &&
                              reply.decoded.values.contains(ydt1363::findCommand(name)->reply.front().name);
            // A stale reply would shift every later position, so a doubtful one counts only when two tries agree.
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

void ReadJob::ask(DoorRequest request, const DoorConsole::Done& then) {
    if (isCancelled()) return end(makeFinding(finding::kPortCancelled), true);
    console_.ask(std::move(request), [alive = QPointer(this), then](const DoorReply& reply) {
        if (alive) then(reply);
    });
}

void ReadJob::keep(const DoorReply& reply, const QVariantMap& values) {
    readings_.push_back({reply.message, values});
}

void ReadJob::end(const std::optional<Finding>& problem, bool answered) {
    finish({std::move(readings_), problem, answered});
}

void ReadJob::readStatus() {
    const auto then = [this](const auto&) { wanted_.what == Read::What::StatusAndClock ? readClock() : end(); };
    read(u"ReadStatus", kWithFiller, false, [this, then](const auto& status) {
        if (console_.channel().tracker().options().vendor != frames::DoorVendor::Chuangli) return then(status);
        read(u"ReadLockState", {}, true, then);
    });
}

void ReadJob::readClock() {
    read(u"ReadTime", kWithFiller, false, [this](const auto&) { end(); });
}

void ReadJob::readUsers(int position, int left) {
    if (left == 0) return end();
    setProgress({position, position + left});
    read(u"ReadUser", {{"Position", position}}, true, [=, this](const auto& user) {
        // Some controllers count their users from 1.
        if (!user && position > 0) return end(makeFinding(finding::kDoorUsersMissing, {QString::number(left)}));
        readUsers(position + 1, left - user.has_value());
    });
}

void ReadJob::readLogState() {
    read(u"ReadLogState", {}, false, [this](const std::optional<QVariantMap>& state) {
        const int base = state->value("Base").toInt();
        const int next = state->value("SavePointer").toInt();
        const int capacity = std::max(1, state->value("Capacity").toInt());
        const bool wrapped = state->value("Flag").toString().toInt(nullptr, 16) & kWrapped;
        // Some controllers give the ring's start as the base, and others the oldest record's position.
        const int first = next > base ? base : 0;
        readRecords(next,
                    std::min(wanted_.mostRecords, wrapped        ? capacity
                                                  : next >= base ? next - base
                                                                 : next + capacity - base),
                    first, capacity, next == base);
    });
}

// Reads backwards through a ring that starts at `first`. If the first read fails, assumes that it starts at `after`.
void ReadJob::readRecords(int after, int left, int first, int capacity, bool mayStartThere) {
    if (left <= 0) return end();
    const auto done = static_cast<int>(readings_.size());
    setProgress({done, done + left});
    const int position = after > first ? after - 1 : first + capacity - 1;
    read(u"ReadRecordAt", {{"Position", position & 0xFFFF}}, true, [=, this](const auto& record) {
        if (record) return readRecords(position, left - 1, first, capacity);
        if (readings_.size() == 1 && first < after && mayStartThere) return readRecords(after, left, after, capacity);
        end(makeFinding(finding::kDoorRecordsMissing, {QString::number(left), QString::number(position)}));
    });
}

void ReadJob::probe(int address) {
    if (address > wanted_.lastAddress) return end();
    setProgress({address - wanted_.address, wanted_.lastAddress - wanted_.address + 1});
    const bool isDoor = wanted_.deviceClass >> 4 == 8;
    const QByteArray bytes = isDoor ? requestOf(u"ReadStatus", address, kWithFiller).value()
                                    : ydt1363::encode({0x20, address, wanted_.deviceClass, kReadVersion});
    ask({.bytes = bytes, .probe = true}, [=, this](const DoorReply& reply) {
        if (!reply.sent) return end(reply.problem, false);
        if (reply.answered) keep(reply, reply.decoded.values);
        probe(address + 1);
    });
}

}  // namespace fsuscope::door
