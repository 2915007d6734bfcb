#include "core/station/upper/sc_writes.h"

#include <QRandomGenerator>
#include <cmath>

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

void readPoint(ScClient& client, const ScWrite& write, const std::function<void(const PointRead&)>& done) {
    const Tid id = write.message.values.front().id;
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

void refuse(Change& change, Finding why) {
    change.state = ChangeState::Refused;
    change.notes.push_back(std::move(why));
}

using Conclude = std::function<void(ChangeState, const std::optional<Finding>&)>;

void readBack(ScClient& client, const ScWrite& write, int triesLeft, const Conclude& conclude) {
    readPoint(client, write, [=, &client](const PointRead& read) {
        if (!read.value)
            return conclude(ChangeState::Accepted,
                            makeFinding(read.answered ? "cint.not-read-back" : "cint.read-back-cut"));
        const double wanted = write.message.values.front().asFloat();
        if (std::abs(*read.value - wanted) <= 1e-6 * std::abs(wanted)) return conclude(ChangeState::Verified, {});
        if (triesLeft <= 1)
            return conclude(ChangeState::Mismatch, makeFinding("change.reads", {formatNumber(*read.value)}));
        auto* pause = new QTimer(&client);
        const auto again = [=, &client] {
            pause->stop();
            client.disconnect(pause);
            pause->deleteLater();
            readBack(client, write, triesLeft - 1, conclude);
        };
        pause->callOnTimeout(again);
        // So that a link that is closed meanwhile leaves an outcome.
        QObject::connect(&client, &ScClient::statusChanged, pause, again);
        pause->start(kReadBackPauseMs);
    });
}

}  // namespace

Result<ScWrite> ScWrite::control(const Tid& point, std::optional<int> chosen, std::optional<int> known,
                                 const QString& value) {
    const std::optional<int> nodeType = chosen ? chosen : known;
    if (point.signal.isEmpty()) return failure(Tr::tr("Name one point, not a site or a device."));
    if (!nodeType)
        return failure(
            Tr::tr("The type of %1 is not known, and a DO and an AO are written differently. Say which it is.")
                .arg(point.toString()));
    const PointType type = pointTypeOf(*nodeType);
    if (type != PointType::DO && type != PointType::AO)
        return failure(makeFinding("change.not-a-control", {point.toString()}).text());
    const std::optional<double> number = parseNumber(sheet::halfWidth(value).trimmed());
    if (!number || std::abs(*number) > std::numeric_limits<qint32>::max() ||
        (type == PointType::DO && *number != std::round(*number)))
        return failure((type == PointType::DO ? Tr::tr("\"%1\" is not a whole number that a DO can take.")
                                              : Tr::tr("\"%1\" is not a number that an AO can take."))
                           .arg(value));
    Tid id = point;
    id.type = *nodeType;
    const Value sent{id, Value::bitsOf(*number, type)};
    ScWrite write{{.code = SetPoint, .values = {sent}},
                  {Subject::ScControl,
                   id.key().relayedFrom(id.site),
                   Role::SetValue,
                   {},
                   formatNumber(type == PointType::DO ? *number : widened(sent.asFloat()))},
                  type};
    if (known && known != nodeType)
        note(write.change.notes, "cint.type-differs",
             {point.toString(), typeName(pointTypeOf(*known)), typeName(type)});
    const SignalEntry* entry = binterface::dialectOfFiles().dictionary().signal(id.signal);
    if (entry && entry->lowest && entry->highest && !entry->plausible(*number))
        note(write.change.notes, "change.implausible",
             {write.change.after, formatNumber(*entry->lowest), formatNumber(*entry->highest)});
    return encode(write.message).map([&](const QByteArray&) { return write; });
}

Result<ScWrite> ScWrite::password(const QString& user, const QString& newPassword) {
    if (newPassword.isEmpty() || newPassword.endsWith(' '))
        return failure(Tr::tr("The new password must not be empty, or end with a space."));
    ScWrite write{{.code = ModifyPassword, .user = user, .newPassword = newPassword},
                  {.subject = Subject::ScPassword, .after = user}};
    note(write.change.notes, "cint.changes-password", {user});
    return encode(write.message).map([&](const QByteArray&) { return write; });
}

ScWrite ScWrite::clock() {
    return {
        {TimeCheck},
        {.subject = Subject::ScClock, .after = formatInstant(systemNow()), .notes = {makeFinding("cint.sets-clock")}}};
}

ScWrite ScWrite::alarmSync() {
    return {{SyncAlarm}, {.subject = Subject::ScAlarmSync, .notes = {makeFinding("cint.rewrites-alarms")}}};
}

bool ScWrite::risky() const {
    return change.subject == Subject::ScControl &&
           std::ranges::count(change.notes, Severity::Warning, &Finding::severity) > 0;
}

void reviewScWrite(ScClient& client, ScWrite write, const std::function<void(const ScWrite&)>& done) {
    const ScClientStatus& status = client.status();
    if (!status.online()) refuse(write.change, makeFinding("port.no-peer"));
    if (status.online() && write.message.code == SetPoint && status.right != MayWrite)
        refuse(write.change, makeFinding("cint.read-only", {status.user}));
    if (write.message.code != SetPoint || write.change.state == ChangeState::Refused) return done(write);
    readPoint(client, write, [write, done](const PointRead& read) mutable {
        if (read.value) write.change.before = formatNumber(*read.value);
        // A control may have no value to give, so this is no reason to refuse.
        if (read.unknown) note(write.change.notes, "cint.unknown-ids", {write.message.values.front().id.toString()});
        done(write);
    });
}

void applyScWrite(ScClient& client, const ScWrite& write, const std::function<void(const Change&)>& done) {
    if (write.change.state == ChangeState::Refused) return done(write.change);
    const auto plan = std::make_shared<Plan>(Plan{write.change});
    Message request = write.message;
    request.password = client.login().password;
    const WallTime now = WallTime::local(client.channel().now());
    request.time = now.parts();
    if (request.code == TimeCheck) plan->front().after = now.toString();
    const Conclude conclude = [plan, done, &client](ChangeState state, const std::optional<Finding>& why) {
        plan->front().state = state;
        if (why) plan->front().notes.push_back(*why);
        client.channel().conclude(*plan);
        done(plan->front());
    };
    client.write(request, plan, [=, &client](const ScReply& reply) {
        if (!reply.answer) return conclude(reply.sent ? ChangeState::Unknown : ChangeState::Refused, reply.problem);
        const Message& answer = *reply.answer;
        if (request.code == SetPoint && !answer.ids.front().signal.isEmpty() &&
            !request.values.front().id.covers(answer.ids.front()))
            return conclude(ChangeState::Unknown, makeFinding("cint.other-point", {answer.ids.front().toString()}));
        if (answer.result != 1)
            return conclude(ChangeState::Refused, makeFinding("cint.failed", {nameOf(request.code)}));
        if (request.code == ModifyPassword) client.usePassword(request.newPassword);
        if (write.type != PointType::AO) return conclude(ChangeState::Accepted, {});
        plan->front().state = ChangeState::Accepted;  // In case we are stopped before it is read back.
        client.channel().conclude(*plan);
        readBack(client, write, kReadBacks, conclude);
    });
}

}  // namespace fsuscope
