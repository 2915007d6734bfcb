#include "core/roles/door/door_writer.h"

#include <QRegularExpression>

#include "core/base/findings/door.h"
#include "core/base/findings/frames.h"
#include "core/base/findings/writes.h"
#include "core/base/tr.h"
#include "core/protocol/ydt1363/decoder.h"
#include "core/roles/door/read_job.h"
#include "core/sheet/table_reader.h"

namespace fsuscope {
namespace {

constexpr qint64 kClockSlackSeconds = 5;
constexpr qsizetype kLongestRaw = 4200;

Write writeOf(const QByteArray& bytes, Subject subject, const QString& after) {
    const auto frame = ydt1363::parse(asView(bytes));
    return {{{.subject = subject, .key = {frame ? frame->device() : QString()}, .after = after}},
            DoorOrder{bytes, frame ? frame->address : 1}};
}

Write rawWrite(const QByteArray& bytes) {
    QByteArray masked = bytes;  // The journal keeps no secret.
    for (const ByteRange& range : ydt1363::findSecrets(asView(bytes)))
        masked.replace(range.offset, range.length, QByteArray(range.length, '*'));
    Write write =
        writeOf(bytes, Subject::DoorFrame,
                passthrough::holdsOneFrame(bytes) ? QString::fromLatin1(masked.trimmed()) : frames::spacedHex(masked));
    if (const ydt1363::Effect effect = effectOfBytes(bytes); effect != ydt1363::Effect::Reads)
        note(write.plan.front().notes,
             effect == ydt1363::Effect::Harms ? finding::kDoorHarmfulBytes : finding::kDoorUncheckedBytes);
    return write;
}

Result<QByteArray> bytesOfHex(const QString& typed) {
    static const QRegularExpression separators(R"([\s,:-]+)");
    static const QRegularExpression hex("^(0[xX])?(([0-9A-Fa-f]{2})+)$");
    QByteArray bytes;
    for (const QString& part : sheet::halfWidth(typed).split(separators, Qt::SkipEmptyParts)) {
        const auto match = hex.match(part);
        if (!match.hasMatch()) return failure(Tr::tr("\"%1\" is not whole bytes of hex.").arg(part));
        bytes += QByteArray::fromHex(match.captured(2).toLatin1());
    }
    return bytes;
}

std::optional<WallTime> timeIn(const DoorReply& reply) {
    return reply.problem ? std::nullopt : WallTime::parse(reply.decoded.values.value("Time").toString());
}

Answer answerIn(const DoorReply& reply, bool unsteadyLink) {
    if (!reply.answered || !reply.decoded.values.contains("RTN")) return {Answer::Unclear, reply.problem};
    if (reply.mayBeOld && unsteadyLink) return {Answer::Unclear, makeFinding(finding::kDoorReplyUnclear)};
    return {reply.problem ? Answer::Refused : Answer::Taken, reply.problem};
}

}  // namespace

Result<Write> door::permission(int address, const QString& password) {
    return requestOf(u"GetPermission", address, {{"Password", sheet::halfWidth(password).remove(' ')}})
        .map([](const QByteArray& bytes) { return writeOf(bytes, Subject::DoorPermission, {}); });
}

Write door::opening(int address) {
    return writeOf(requestOf(u"OpenDoor", address, {{"Door", 1}}).value(), Subject::DoorOpening, {});
}

Write door::clockSetting(int address, std::optional<WallTime> time) {
    return {{{.subject = Subject::DoorClock,
              .key = {ydt1363::Frame{.address = address}.device()},
              .after = time.value_or(WallTime::local(systemNow())).toString()}},
            DoorOrder{{}, address, time}};
}

Result<Write> door::builtFrame(int version, int address, int deviceClass, int code, const QString& info) {
    return bytesOfHex(info).and_then([&](const QByteArray& bytes) -> Result<Write> {
        if (asView(bytes).size() > ydt1363::kLongestInfo / 2)
            return failure(Tr::tr("That is more than the %1 bytes of one frame.").arg(ydt1363::kLongestInfo / 2));
        return rawWrite(ydt1363::encode({version, address, deviceClass, code, bytes}));
    });
}

Result<Write> door::rawBytes(const QString& typed) {
    const Result<QByteArray> bytes =
        typed.trimmed().startsWith('~') ? typed.trimmed().toLatin1() + '\r' : bytesOfHex(typed);
    if (bytes && bytes->isEmpty()) return failure(Tr::tr("There is nothing to send."));
    if (bytes && bytes->size() > kLongestRaw)
        return failure(Tr::tr("That is more than the %1 bytes of one frame.").arg(kLongestRaw));
    return bytes.map(rawWrite);
}

QString DoorWriter::destination() const {
    // A tunnel's FSU is known by its ID, on whichever connection. A bare caller has only its address.
    const DoorStatus& status = console_.status();
    return console_.channel().opening() + ' ' + (status.tunnel ? status.unitId : console_.peer().section(':', 0, -2));
}

void DoorWriter::identify(const Write& write, const Identified& done) {
    const auto conclude = [this, done] {
        const bool there = console_.status().ready && !console_.unproven();
        done({there ? std::nullopt : std::optional(makeFinding(finding::kPortNoPeer))});
    };
    if (!console_.unproven()) return conclude();
    console_.ask({door::requestOf(u"ReadStatus", std::any_cast<DoorOrder>(write.order).address).value()},
                 [conclude](const DoorReply&) { conclude(); });
}

void DoorWriter::inspect(Write write, WriteDone done) {
    auto& order = std::any_cast<DoorOrder&>(write.order);
    order.port = console_.status().port;
    Change& change = write.plan.front();
    change.key.signal = order.port.name();
    if (change.subject != Subject::DoorClock) return done(std::move(write));
    console_.ask({.bytes = door::requestOf(u"ReadTime", order.address).value(), .port = order.port},
                 [write, done = std::move(done)](const DoorReply& reply) mutable {
                     if (!reply.answered) write.problem = reply.problem;
                     if (const auto was = timeIn(reply)) write.plan.front().before = was->toString();
                     done(std::move(write));
                 });
}

void DoorWriter::carryOut(const RunPtr& run, Next done) {
    DoorOrder order = std::any_cast<DoorOrder>(run->order);
    const Subject subject = run->plan.front().subject;
    const WallTime wanted = order.time.value_or(WallTime::local(run->now() + console_.quietInMs() + 500));
    if (subject == Subject::DoorClock) {
        run->plan.front().after = wanted.toString();
        order.bytes = door::requestOf(u"SetTime", order.address, {{"Time", wanted.toString()}}).value();
    }
    const auto transmit = [=, this](const PermitPtr& permit, const WriteRun::Left& left) {
        const DoorRequest request{order.bytes, false, permit, order.port, subject != Subject::DoorFrame};
        console_.ask(request, [=, this](const DoorReply& reply) {
            left(reply.sent ? std::nullopt : reply.problem, reply.request);
            if (!reply.sent) return;
            const Answer answer = answerIn(reply, console_.unsteady());
            run->judge(0, answer);
            if (reply.answered) emit answered(reply);
            const bool readable = subject == Subject::DoorClock && reply.answered && answer.kind != Answer::Refused;
            readable ? readClockBack(run, answer, wanted, done) : done();
        });
    };
    run->send({0}, transmit, done);
}

void DoorWriter::readClockBack(const RunPtr& run, const Answer& answer, WallTime wanted, const Next& done) {
    const auto order = std::any_cast<DoorOrder>(run->order);
    console_.ask(
        {.bytes = door::requestOf(u"ReadTime", order.address).value(), .port = order.port},
        [=, this](const DoorReply& reply) {
            const auto now = reply.mayBeOld && console_.unsteady() ? std::nullopt : timeIn(reply);
            // The clock has kept running since it was set.
            const qint64 ahead = now ? now->seconds - wanted.seconds : 0;
            const qint64 since = (run->now() - run->plan.front().at) / 1000;
            const bool right = ahead >= -kClockSlackSeconds && ahead <= since + kClockSlackSeconds;
            run->judge(0, answer,
                       !now    ? ReadBack{ReadBack::Failed}
                       : right ? ReadBack{ReadBack::AsWritten}
                               : ReadBack{ReadBack::Otherwise, makeFinding(finding::kChangeReads, {now->toString()})});
            done();
        });
}

}  // namespace fsuscope
