#include "core/roles/upper_sc/sc_writer.h"

#include <QRandomGenerator>
#include <cmath>

#include "core/base/findings/c_interface.h"
#include "core/base/findings/frames.h"
#include "core/base/findings/writes.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/binterface/dialect.h"
#include "core/protocol/cinterface/layouts.h"
#include "core/protocol/cinterface/writer.h"
#include "core/sheet/table_reader.h"

namespace fsuscope {
namespace {

using namespace cinterface;

// The lower SC shows a new value only after it has polled the unit.
constexpr int kReadBacks = 4;
constexpr int kReadBackPauseMs = 1000;
constexpr int kFirstOwnGroup = 1 << 24;

struct PointRead {
    std::optional<double> value{};
    bool answered = true;
    bool unknown = false;  ///< The lower SC says that it has no such point.
};

const Message& messageOf(const Write& write) {
    return std::any_cast<const Message&>(write.order);
}

void readPoint(ScClient& client, const Write& write, const std::function<void(const PointRead&)>& done) {
    const Tid id = messageOf(write).values.front().id;
    // A group of its own, so that no subscription is disturbed or taken for the answer.
    const int group = kFirstOwnGroup + QRandomGenerator::global()->bounded(kFirstOwnGroup);
    client.ask({.code = SetDataMode, .group = group, .mode = Once, .seconds = 1, .ids = {id}},
               [=](const ScReply& reply) {
                   if (!reply.answer) return done({.answered = false});
                   const auto isOurs = [&](const Tid& other) { return id.covers(other); };
                   const auto found = std::ranges::find_if(reply.answer->values, isOurs, &Value::id);
                   if (found == reply.answer->values.end())
                       return done({.unknown = std::ranges::any_of(reply.answer->ids, isOurs)});
                   done({found->status == InvalidState ? std::nullopt
                                                       : meaningOf(*found, [&](const Tid&) { return id.type; }).value});
               });
}

Answer answerIn(const ScReply& reply, const Message& request) {
    if (!reply.answer) return {Answer::Unclear, reply.problem};
    const Message& answer = *reply.answer;
    if (request.code == SetPoint && !answer.ids.front().signal.isEmpty() &&
        !request.values.front().id.covers(answer.ids.front()))
        return {Answer::Unclear, makeFinding(finding::kCintOtherPoint, {answer.ids.front().toString()})};
    if (answer.result != 1) return {Answer::Refused, makeFinding(finding::kCintFailed, {nameOf(request.code)})};
    return {Answer::Taken};
}

Result<Write> writeOf(const Message& message, const Change& change) {
    return encode(message).map([&](const QByteArray&) { return Write{{change}, message}; });
}

}  // namespace

Result<Write> lower_sc::control(const Tid& point, std::optional<int> chosen, std::optional<int> known,
                                const QString& value) {
    const std::optional<int> nodeType = chosen ? chosen : known;
    if (point.signal.isEmpty()) return failure(Tr::tr("Name one point, not a site or a device."));
    if (!nodeType)
        return failure(
            Tr::tr("The type of %1 is not known, and a DO and an AO are written differently. Say which it is.")
                .arg(point.toString()));
    const PointType type = pointTypeOf(*nodeType);
    if (type != PointType::DO && type != PointType::AO)
        return failure(makeFinding(finding::kChangeNotAControl, {point.toString()}).text());
    const std::optional<double> number = parseNumber(sheet::halfWidth(value).trimmed());
    if (!number || std::abs(*number) > std::numeric_limits<qint32>::max() ||
        (type == PointType::DO && *number != std::round(*number)))
        return failure((type == PointType::DO ? Tr::tr("\"%1\" is not a whole number that a DO can take.")
                                              : Tr::tr("\"%1\" is not a number that an AO can take."))
                           .arg(value));
    Tid id = point;
    id.type = *nodeType;
    const Value sent{id, Value::bitsOf(*number, type)};
    Change change{Subject::ScControl,
                  id.key().relayedFrom(id.site),
                  Role::SetValue,
                  {},
                  formatNumber(type == PointType::DO ? *number : widened(sent.asFloat()))};
    if (known && known != nodeType)
        note(change.notes, finding::kCintTypeDiffers,
             {point.toString(), typeName(pointTypeOf(*known)), typeName(type)});
    const SignalEntry* entry = binterface::dialectOfFiles().dictionary().signal(id.signal);
    if (entry && entry->lowest && entry->highest && !entry->plausible(*number))
        note(change.notes, finding::kChangeImplausible,
             {change.after, formatNumber(*entry->lowest), formatNumber(*entry->highest)});
    return writeOf({.code = SetPoint, .values = {sent}}, change);
}

Result<Write> lower_sc::password(const QString& user, const QString& newPassword) {
    if (newPassword.isEmpty() || newPassword.endsWith(' '))
        return failure(Tr::tr("The new password must not be empty, or end with a space."));
    return writeOf(
        {.code = ModifyPassword, .user = user, .newPassword = newPassword},
        {.subject = Subject::ScPassword, .after = user, .notes = {makeFinding(finding::kCintChangesPassword, {user})}});
}

Write lower_sc::clockSetting() {
    return {{{.subject = Subject::ScClock,
              .after = formatInstant(systemNow()),
              .notes = {makeFinding(finding::kCintSetsClock)}}},
            Message{TimeCheck}};
}

Write lower_sc::alarmSync() {
    return {{{.subject = Subject::ScAlarmSync, .notes = {makeFinding(finding::kCintRewritesAlarms)}}},
            Message{SyncAlarm}};
}

void ScWriter::identify(const Write& write, const Identified& done) {
    const ScClientStatus& status = client_.status();
    if (!status.online()) return done({makeFinding(finding::kPortNoPeer)});
    if (messageOf(write).code == SetPoint && status.right != MayWrite)
        return done({makeFinding(finding::kCintReadOnly, {status.user})});
    done({});
}

void ScWriter::inspect(Write write, WriteDone done) {
    if (messageOf(write).code != SetPoint) return done(std::move(write));
    readPoint(client_, write, [write, done = std::move(done)](const PointRead& read) mutable {
        Change& change = write.plan.front();
        if (read.value) change.before = formatNumber(*read.value);
        // A control may have no value to give, so this is no reason to refuse.
        if (read.unknown) note(change.notes, finding::kCintUnknownIds, {messageOf(write).values.front().id.toString()});
        done(std::move(write));
    });
}

void ScWriter::carryOut(const RunPtr& run, Next done) {
    Message request = messageOf(*run);
    request.password = client_.login().password;
    const WallTime now = WallTime::local(run->now());
    request.time = now.parts();
    if (request.code == TimeCheck) run->plan.front().after = now.toString();
    const auto transmit = [=, this](const PermitPtr& permit, const WriteRun::Left& left) {
        client_.write(request, *permit, [=, this](const ScReply& reply) {
            left(reply.sent ? std::nullopt : reply.problem, reply.request);
            if (!reply.sent) return;
            const Answer answer = answerIn(reply, request);
            run->judge(0, answer);
            if (answer.kind != Answer::Taken) return done();
            if (request.code == ModifyPassword) client_.usePassword(request.newPassword);
            if (request.code != SetPoint || pointTypeOf(request.values.front().id.type) != PointType::AO) return done();
            run->journal({0});  // In case we are stopped before it is read back.
            readBack(run, kReadBacks, done);
        });
    };
    run->send({0}, transmit, done);
}

void ScWriter::readBack(const RunPtr& run, int triesLeft, const Next& done) {
    const auto conclude = [=](const ReadBack& back) {
        run->judge(0, {Answer::Taken}, back);
        done();
    };
    readPoint(client_, *run, [=, this](const PointRead& read) {
        if (!read.value)
            return conclude({ReadBack::Impossible,
                             makeFinding(read.answered ? finding::kCintNotReadBack : finding::kCintReadBackCut)});
        const double wanted = messageOf(*run).values.front().asFloat();
        if (std::abs(*read.value - wanted) <= 1e-6 * std::abs(wanted)) return conclude({ReadBack::AsWritten});
        if (triesLeft <= 1)
            return conclude({ReadBack::Otherwise, makeFinding(finding::kChangeReads, {formatNumber(*read.value)})});
        auto* pause = new QTimer(&client_);
        const auto again = [=, this] {
            pause->stop();
            client_.disconnect(pause);
            pause->deleteLater();
            readBack(run, triesLeft - 1, done);
        };
        pause->callOnTimeout(again);
        // So that a link that is closed meanwhile leaves an outcome.
        QObject::connect(&client_, &ScClient::statusChanged, pause, again);
        pause->start(kReadBackPauseMs);
    });
}

}  // namespace fsuscope
