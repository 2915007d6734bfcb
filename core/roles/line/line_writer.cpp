#include "core/roles/line/line_writer.h"

#include "core/base/findings/line.h"
#include "core/base/findings/writes.h"
#include "core/protocol/linemonitor/findings.h"

namespace fsuscope {
namespace {

constexpr char kClock[] = "Clocktime_Stamp";
constexpr qint64 kClockSlackSeconds = 5;

const LineOrder& orderOf(const Write& write) {
    return std::any_cast<const LineOrder&>(write.order);
}

Write planned(Write write, const std::optional<QVariantMap>& now, const QString& trouble,
              const frames::Options& options) {
    auto& order = std::any_cast<LineOrder&>(write.order);
    const Result<LinePlan> made = planLineWrite(order.asked, now, options);
    if (!made) write.problem = {finding::kChangeInvalid, {(trouble + ' ' + made.error()).trimmed()}};
    if (!made) return write;
    write.plan = made->plan;
    order.complete = made->command;
    order.lines = made->lines;
    return write;
}

bool hasClockCommand(const LineDevice* device) {
    return device && !device->edition.isEmpty() && device->edition != editionName(linemonitor::LineEdition::Of2014);
}

Answer answerIn(const LineReply& reply) {
    if (!reply.answered && !reply.problem) return {Answer::Unclear, makeFinding(finding::kLineUnconfirmed)};
    return {!reply.answered ? Answer::Unclear : reply.problem ? Answer::Refused : Answer::Taken, reply.problem};
}

/// Finds a field that we sent back unchanged but that now reads differently.
std::optional<Finding> sideEffect(const Plan& plan, const QVariantMap& sent, const QVariantMap& now) {
    for (auto field = sent.begin(); field != sent.end(); ++field) {
        const bool changed = std::ranges::any_of(plan, [&](const Change& c) { return c.key.signal == field.key(); });
        const QString read = now.value(field.key()).toString();
        if (!changed && read != field->toString())
            return makeFinding(finding::kChangeSideEffect, {field.key(), read, field->toString()});
    }
    return std::nullopt;
}

}  // namespace

Write lineWrite(const LineCommand& command) {
    if (command.packet->kind == linemonitor::DeviceClock) return lineWriteAtHeartbeat(command.device, {.clock = true});
    const Subject subject = LineCommand::isSetting(*command.packet) ? Subject::LineSetting : Subject::LineAction;
    return {{{subject, {command.device, command.packet->name}}}, LineOrder{command}};
}

Write lineWriteAtHeartbeat(const QString& device, LineMaster::Wish wish) {
    Write write{.order = LineOrder{.asked = {device}, .wish = wish}};
    if (wish.clock)
        write.plan.push_back(
            {.subject = Subject::LineSetting, .key = {device, kClock}, .after = formatInstant(systemNow())});
    if (wish.debug)
        write.plan.push_back(
            {.subject = Subject::LineSetting, .key = {device, "Mode"}, .after = QString::number(*wish.debug)});
    return write;
}

void LineWriter::identify(const Write& write, const Identified& done) {
    const LineOrder& order = orderOf(write);
    const LineDevice* device = master_.commandable(order.asked.device);
    if (!device) return done({makeFinding(finding::kLineNotHeard, {order.asked.device})});
    // Devices leave the factory with the same ID, so that ID at another address may be another device.
    done({order.host.isEmpty() || order.host == device->host() ? std::nullopt
                                                               : std::optional(makeFinding(finding::kWriteMoved))});
}

void LineWriter::inspect(Write write, WriteDone done) {
    auto& order = std::any_cast<LineOrder&>(write.order);
    if (const LineDevice* device = master_.commandable(order.asked.device); device && order.host.isEmpty())
        order.host = device->host();
    const LineCommand asked = order.asked;
    if (!asked.packet) return done(std::move(write));
    if (!LineCommand::isSetting(*asked.packet)) return done(planned(write, std::nullopt, {}, master_.options()));
    if (const Result<> given = checkGiven(asked.query(), master_.options()); !given) {
        write.problem = {finding::kChangeInvalid, {given.error()}};
        return done(std::move(write));
    }
    master_.ask(asked.query(), [=, this](const LineReply& now) {
        done(now.problem ? planned(write, std::nullopt, now.problem->text(), master_.options())
                         : planned(write, now.values, {}, master_.options()));
    });
}

void LineWriter::prepare(Write write, const WriteOptions& options, WriteDone done) {
    // A device is awake for a short while only, so it is not asked twice in a row.
    if (options.atOnce) return done(std::move(write));
    inspect(write, [reviewed = write.plan, done = std::move(done)](Write now) {
        now.drifted = !now.problem && !std::ranges::equal(reviewed, now.plan, [](const Change& a, const Change& b) {
            return a.key == b.key && a.before == b.before && a.after == b.after;
        });
        done(std::move(now));
    });
}

void LineWriter::carryOut(const RunPtr& run, Next done) {
    const LineCommand command = orderOf(*run).complete;
    if (!command.packet)
        return hasClockCommand(master_.commandable(orderOf(*run).asked.device)) ? sendClock(run, done)
                                                                                : sendAtHeartbeat(run, done);
    const auto transmit = [=, this](const PermitPtr& permit, const WriteRun::Left& left) {
        master_.command(command, *permit, [=, this](const LineReply& reply) {
            left(reply.sent ? std::nullopt : reply.problem, reply.request);
            if (!reply.sent) return;
            for (const size_t index : run->all()) run->judge(index, answerIn(reply));
            if (reply.problem || !LineCommand::isSetting(*command.packet)) return done();
            readBack(run, frames::idText(reply.values["CMD_ID"].toByteArray()), done);  // It may have a new ID now.
        });
    };
    run->send(run->all(), transmit, done);
}

void LineWriter::readBack(const RunPtr& run, const QString& device, const Next& done) {
    const LineCommand command = orderOf(*run).complete;
    LineCommand query = command.query();
    query.device = device;
    master_.ask(query, [=, this](const LineReply& back) {
        const QVariantMap now = query.settingsIn(back.values, master_.options());
        const auto effect = sideEffect(run->plan, command.settingsSent(master_.options()), now);
        for (const size_t index : run->all()) {
            const Change& change = run->plan[index];
            const ReadBack read = ReadBack::of(
                change, back.problem ? std::nullopt : std::optional(now.value(change.key.signal).toString()));
            run->judge(index, {Answer::Taken},
                       read.kind == ReadBack::AsWritten && effect ? ReadBack{ReadBack::Otherwise, effect} : read);
        }
        done();
    });
}

/// The time to set is that of sending, not that of the review.
WallTime LineWriter::planClock(const RunPtr& run) {
    const WallTime time = WallTime::local(run->now());
    if (Change& first = run->plan.front(); first.key.signal == kClock) {
        const auto& ahead = master_.commandable(first.key.device)->clockAhead;
        first.before = ahead ? std::optional(WallTime{time.seconds + *ahead}.toString()) : std::nullopt;
        first.after = time.toString();
    }
    return time;
}

void LineWriter::sendClock(const RunPtr& run, const Next& done) {
    const LineDevice device = *master_.commandable(orderOf(*run).asked.device);
    if (orderOf(*run).wish.debug) {
        run->problem = makeFinding(finding::kLineNotInEdition, {device.id, device.edition});
        return done();
    }
    const LineCommand command{device.id,
                              packetOfKind(linemonitor::DeviceClock, *linemonitor::lineEditionNamed(device.edition)),
                              {{"Request_Set_Flag", 1}, {kClock, master_.options().secondsOf(planClock(run))}}};
    const auto transmit = [=, this](const PermitPtr& permit, const WriteRun::Left& left) {
        master_.command(command, *permit, [=, this](const LineReply& reply) {
            left(reply.sent ? std::nullopt : reply.problem, reply.request);
            if (!reply.sent) return;
            run->judge(0, answerIn(reply));
            reply.problem ? done() : readClockBack(run, command.query(), done);
        });
    };
    run->send(run->all(), transmit, done);
}

void LineWriter::readClockBack(const RunPtr& run, const LineCommand& query, const Next& done) {
    const WallTime asked = WallTime::local(run->now());
    master_.ask(query, [=, this](const LineReply& back) {
        const WallTime read = master_.options().timeOf(back.values.value(kClock).toLongLong());
        const bool right = read.seconds >= asked.seconds - kClockSlackSeconds &&
                           read.seconds <= WallTime::local(run->now()).seconds + kClockSlackSeconds;
        const Change& change = run->plan.front();
        run->judge(
            0, {Answer::Taken},
            ReadBack::of(change, back.problem ? std::nullopt : std::optional(right ? change.after : read.toString())));
        done();
    });
}

void LineWriter::sendAtHeartbeat(const RunPtr& run, const Next& done) {
    const LineOrder order = orderOf(*run);
    const QString id = order.asked.device;
    const Next end = [=, this] {
        master_.releaseHeartbeat(id);
        done();
    };
    master_.holdHeartbeat(id, [=, this](const std::optional<Finding>& givenUp) {
        run->problem = givenUp;
        if (givenUp) return done();
        if (hasClockCommand(master_.commandable(id))) return sendClock(run, done);
        const WallTime time = planClock(run);
        const auto transmit = [=, this](const PermitPtr& permit, const WriteRun::Left& left) {
            const auto message = master_.answerHeartbeat(id, order.wish, time, *permit);
            left(message ? std::nullopt : std::optional(message.error()), message.value_or(0));
            if (!message) return;
            // The device does not acknowledge a heartbeat reply. Its next heartbeat shows its clock.
            for (const size_t index : run->all()) run->judge(index, {Answer::Taken});
            end();
        };
        run->send(run->all(), transmit, end);
    });
}

}  // namespace fsuscope
