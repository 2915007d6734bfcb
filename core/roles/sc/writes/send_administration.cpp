#include <QElapsedTimer>
#include <algorithm>

#include "core/base/findings/writes.h"
#include "core/roles/sc/writes/unit_run.h"
#include "core/writes/field_rules.h"

namespace fsuscope {
namespace {

using binterface::Operation;

constexpr int kLoginAnswerMs = 5000;  // 4.5 §5.5.9
constexpr int kRebootPollMs = 500;
constexpr int kRebootBeginsWithinMs = 60'000;
// One request with no answer may only have been lost.
constexpr int kMissesOfARestart = 2;
// Firmware may answer first, and set its clock a moment later.
constexpr int kReadsOfTheClock = 3;
constexpr int kClockSettleMs = 700;

UnitRequest requestFor(const Change& change) {
    UnitRequest request{writeOperationOf(change.subject)};
    Fields& header = request.content.header;
    if (change.subject == Subject::Heartbeat) header.set(Role::Interval, change.after);
    if (change.subject == Subject::Collector) header.set(Role::Collector, change.after);
    if (change.subject == Subject::Login || change.subject == Subject::FileLogin)
        header = {{Role::UserName, change.after}, {Role::Password, change.secret}};
    if (change.subject == Subject::Login) request.timeoutMs = kLoginAnswerMs;
    if (change.subject == Subject::AllowList) request.content.addresses = change.after.split(' ', Qt::SkipEmptyParts);
    if (change.subject == Subject::Raw) request.raw = change.secret.toUtf8();
    return request;
}

/// The reply may only echo our time, so the Date of the next one must agree. Many units give their wall clock as GMT,
/// so whole hours say nothing.
ReadBack clockIn(const UnitRun& run, const UnitReply& reply, const UnitReply& next) {
    const auto& offset = run.tracker.unit().clock;
    if (!reply.content.clock || !offset) return {};
    const qint64 ahead = (next.date.value_or(run->now()) - run->now()) / 1000;
    if (ClockOffset{std::llround(std::remainder(ahead, 3600))}.tooLarge())
        return {ReadBack::Otherwise, makeFinding(finding::kChangeReads, {formatInstant(*next.date)})};
    return {offset->tooLarge() ? ReadBack::Otherwise : ReadBack::AsWritten,
            makeFinding(finding::kChangeReads, {reply.content.clock->toString()})};
}

bool dataCarriesClock(const binterface::Dialect& dialect) {
    return std::ranges::any_of(dialect.spec(Operation::ReadData)->reply,
                               [](const binterface::Field& field) { return field.datum.role == Role::Time; });
}

void readReportTime(const UnitRun& run, size_t index, int readsLeft, const Next& next) {
    UnitRequest request{Operation::ReadData};
    for (const QString& device : run.tracker.devices().mid(0, 1)) request.content.selection.push_back({device});
    run.client.send(std::move(request), &run.client, [=](const UnitReply& data) {
        ReadBack back;
        const auto& offset = run.tracker.unit().clock;
        if (const auto& time = data.content.reportedAt; time && offset && !data.problem)
            back = {offset->tooLarge() ? ReadBack::Otherwise : ReadBack::AsWritten,
                    makeFinding(finding::kChangeReads, {time->toString()})};
        if (back.kind == ReadBack::Otherwise && readsLeft > 1)
            return QTimer::singleShot(kClockSettleMs, &run.client,
                                      [=] { readReportTime(run, index, readsLeft - 1, next); });
        run->judge(index, {Answer::Taken}, back);
        next();
    });
}

void checkClock(const UnitRun& run, size_t index, const UnitReply& reply, const Next& next) {
    if (answerIn(reply).kind == Answer::Taken && dataCarriesClock(run.dialect()))
        return readReportTime(run, index, kReadsOfTheClock, next);
    run.client.send({Operation::ReadStatus}, &run.client, [=](const UnitReply& status) {
        const Answer answer = answerIn(reply);
        run->judge(index, answer, answer.kind == Answer::Taken ? clockIn(run, reply, status) : ReadBack());
        next();
    });
}

/// After a lost reply: whether the unit already goes by the new credentials.
void tryNewCredentials(const UnitRun& run, size_t index, const std::function<void(bool)>& done) {
    const Change& change = run->plan[index];
    Contact renewed = run.client.contact();
    renewed.signer.user = change.after;
    renewed.signer.password = change.secret;
    if (renewed.format.token == binterface::TokenForm::None) {
        return run.client.send({Operation::ReadLoginInfo}, &run.client, [renewed, done](const UnitReply& reply) {
            const Fields& told = reply.content.header;
            done(told.text(Role::UserName) == renewed.signer.user &&
                 told.text(Role::Password) == renewed.signer.password);
        });
    }
    run.client.send({.operation = Operation::ReadStatus, .trying = renewed}, &run.client,
                    [run, done](const UnitReply& withNew) {
                        if (withNew.problem) return done(false);
                        // A unit that checks no token accepts both keys, so the old key must also be refused.
                        run.client.send({.operation = Operation::ReadStatus, .trying = run.client.contact()},
                                        &run.client, [done](const UnitReply& withOld) {
                                            done(withOld.problem && (withOld.answered || withOld.status >= 400));
                                        });
                    });
}

void changeLogin(const UnitRun& run, size_t index, bool again, const Next& next) {
    const bool firstUnclear = again && run->plan[index].state == ChangeState::Unknown;
    const auto replied = [=](const UnitReply& reply) {
        Answer answer = answerIn(reply);
        // A refusal of the resend may mean that the first had arrived after all.
        if (firstUnclear && answer.kind == Answer::Refused) answer.kind = Answer::Unclear;
        run->judge(index, answer);
        const auto resendOrEnd = [=] { again ? next() : changeLogin(run, index, true, next); };  // 4.5 §5.5.9: once.
        if (!reply.problem || (reply.answered && !reply.content.verdict)) return next();
        if (reply.answered && !again) return resendOrEnd();
        tryNewCredentials(run, index, [=](bool inUse) {
            if (!inUse) return resendOrEnd();
            run->judge(index, {Answer::Taken, makeFinding(finding::kChangeNewKeyWorks)});
            next();
        });
    };
    run.send({index}, requestFor(run->plan[index]), replied, next);
}

/// Follows a unit that was told to restart, until it has gone and come back.
struct RestartWatch {
    UnitRun run;
    size_t index;
    Answer answer;
    Next next;
    int logins = run.tracker.logins();
    QElapsedTimer since{};
    int misses = 0;

    void ask() const {
        run.client.send({.operation = Operation::ReadStatus, .trying = run.client.contact(), .timeoutMs = 5000},
                        &run.client, [watch = *this](const UnitReply& reply) mutable { watch.take(reply); });
    }

    void take(const UnitReply& reply) {
        const QString seconds = QString::number(since.elapsed() / 1000);
        const int waitMs = run->options().rebootWaitMs;
        const bool wentAway = misses >= kMissesOfARestart;
        if (reply.fromOtherUnit()) return end({ReadBack::Failed, reply.problem});
        if ((reply.answered && wentAway) || run.tracker.logins() > logins)
            return end({ReadBack::AsWritten, makeFinding(finding::kChangeReturned, {seconds})});
        if (reply.answered && since.hasExpired(std::min(waitMs, kRebootBeginsWithinMs)))
            return end({ReadBack::Impossible, makeFinding(finding::kChangeNeverLeft)});
        if (since.hasExpired(waitMs))
            return end({ReadBack::Failed, makeFinding(finding::kChangeNotReturned, {seconds})});
        // If the reboot request may have been lost, so may these polls, and only a closed port proves a restart.
        const int weight = !reply.sent ? kMissesOfARestart : answer.kind == Answer::Taken ? 1 : 0;
        misses = reply.answered ? 0 : misses + weight;
        if (misses >= kMissesOfARestart && !wentAway) {
            note(run->plan[index].notes, finding::kChangeRestarting);
            run->journal({index});
        }
        const int pauseMs = misses == 1 ? 0 : misses == 0 ? kRebootPollMs : 4 * kRebootPollMs;
        QTimer::singleShot(pauseMs, &run.client, [watch = *this] { watch.ask(); });
    }

    void end(const ReadBack& back) const {
        run->judge(index, answer, back);
        next();
    }
};

}  // namespace

void sendAdministration(const UnitRun& run, size_t index, Next next) {
    Change& change = run->plan[index];
    if (change.subject == Subject::Login) return changeLogin(run, index, false, next);
    if (change.subject == Subject::Clock) change.after = formatInstant(run->now());
    const auto replied = [=, subject = change.subject](const UnitReply& reply) {
        if (subject == Subject::Clock) return checkClock(run, index, reply, next);
        const Answer answer = answerIn(reply);
        run->judge(index, answer);
        if (subject != Subject::Reboot || answer.kind == Answer::Refused || run->options().rebootWaitMs == 0)
            return next();
        run->journal({index});
        RestartWatch watch{run, index, answer, next};
        watch.since.start();
        watch.ask();
    };
    run.send({index}, requestFor(change), replied, next);
}

}  // namespace fsuscope
