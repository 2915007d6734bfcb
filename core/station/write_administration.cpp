#include <QElapsedTimer>

#include "core/station/write_run.h"
#include "core/writes/field_rules.h"

namespace fsuscope {
namespace {

using binterface::Operation;

constexpr int kLoginAnswerMs = 5000;  // 4.5 §5.5.9
constexpr int kRebootPollMs = 500;
constexpr int kRebootBeginsWithinMs = 60'000;

/// For a write that cannot be read back.
void concludeByReply(WriteRun& run, size_t index, const UnitReply& reply) {
    if (!reply.sent) return;
    const bool silent = !reply.problem && !reply.content.verdict;
    run.conclude(index,
                 !reply.answered || silent ? ChangeState::Unknown
                 : reply.problem           ? ChangeState::Refused
                                           : ChangeState::Accepted,
                 silent ? makeFinding("field.missing", {"Result", "Info"}) : reply.problem);
}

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

void checkClock(const RunPtr& run, size_t index, const UnitReply& reply, const Next& next) {
    const auto& offset = run->tracker.unit().clock;
    if (run->plan[index].state == ChangeState::Accepted && reply.content.clock && offset) {
        run->conclude(index, offset->tooLarge() ? ChangeState::Mismatch : ChangeState::Verified,
                      makeFinding("change.reads", {reply.content.clock->toString()}));
    }
    // Its reply's Date shows the offset afresh.
    run->client.send({Operation::ReadStatus}, run->context, [next](const UnitReply&) { next(); });
}

/// After a lost reply: whether the unit already goes by the new credentials.
void tryNewCredentials(const RunPtr& run, size_t index, const std::function<void(bool)>& done) {
    const Change& change = run->plan[index];
    Contact renewed = run->client.contact();
    renewed.signer.user = change.after;
    renewed.signer.password = change.secret;
    if (renewed.manner.token == binterface::TokenForm::None) {
        return run->client.send({Operation::ReadLoginInfo}, run->context, [renewed, done](const UnitReply& reply) {
            const Fields& told = reply.content.header;
            done(told.text(Role::UserName) == renewed.signer.user &&
                 told.text(Role::Password) == renewed.signer.password);
        });
    }
    run->client.send(
        {.operation = Operation::ReadStatus, .trying = renewed}, run->context, [run, done](const UnitReply& withNew) {
            if (withNew.problem) return done(false);
            // A unit that checks no token takes either key, which proves nothing.
            run->client.send({.operation = Operation::ReadStatus, .trying = run->client.contact()}, run->context,
                             [done](const UnitReply& withOld) { done(withOld.problem && withOld.status > 0); });
        });
}

void changeLogin(const RunPtr& run, size_t index, bool again, const Next& next) {
    run->send({index}, requestFor(run->plan[index]), [=](const UnitReply& reply) {
        if (!reply.sent) return next();
        if (again) note(run->plan[index].notes, "change.resent");
        concludeByReply(*run, index, reply);
        const auto resendOrEnd = [=] { again ? next() : changeLogin(run, index, true, next); };  // 4.5 §5.5.9: once.
        if (!reply.problem || (reply.answered && !reply.content.verdict)) return next();
        // A refusal of the resend may mean that the first had arrived after all.
        if (reply.answered && !again) return resendOrEnd();
        tryNewCredentials(run, index, [=](bool inUse) {
            if (!inUse) return resendOrEnd();
            run->conclude(index, ChangeState::Accepted, makeFinding("change.new-key-works"));
            next();
        });
    });
}

void watchReturn(const RunPtr& run, size_t index, QElapsedTimer since, int logins, bool wentAway, const Next& next) {
    UnitRequest request{.operation = Operation::ReadStatus, .trying = run->client.contact(), .timeoutMs = 5000};
    run->client.send(std::move(request), run->context, [=](const UnitReply& reply) {
        const bool there = reply.answered;
        if ((there && wentAway) || run->tracker.logins() > logins) {
            run->conclude(index, ChangeState::Verified,
                          makeFinding("change.returned", {QString::number(since.elapsed() / 1000)}));
        } else if (there && since.hasExpired(std::min(run->rebootWaitMs, kRebootBeginsWithinMs))) {
            note(run->plan[index].notes, "change.never-left");
        } else if (since.hasExpired(run->rebootWaitMs)) {
            run->conclude(index, ChangeState::Unknown,
                          makeFinding("change.not-returned", {QString::number(since.elapsed() / 1000)}));
        } else {
            if (!there && !wentAway) {
                note(run->plan[index].notes, "change.restarting");
                run->journal({index});
            }
            return QTimer::singleShot(there ? kRebootPollMs : 4 * kRebootPollMs, run->context,
                                      [=] { watchReturn(run, index, since, logins, !there, next); });
        }
        next();
    });
}

}  // namespace

void writeAdministration(const RunPtr& run, size_t index, Next next) {
    Change& change = run->plan[index];
    if (change.subject == Subject::Login) return changeLogin(run, index, false, next);
    if (change.subject == Subject::Clock) change.after = formatInstant(run->recorder.now());
    run->send({index}, requestFor(change), [=, subject = change.subject](const UnitReply& reply) {
        concludeByReply(*run, index, reply);
        if (reply.sent && subject == Subject::Clock) return checkClock(run, index, reply, next);
        if (!reply.sent || subject != Subject::Reboot || run->plan[index].state == ChangeState::Refused ||
            run->rebootWaitMs == 0)
            return next();
        run->journal({index});
        QElapsedTimer since;
        since.start();
        watchReturn(run, index, since, run->tracker.logins(), false, next);
    });
}

}  // namespace fsuscope
