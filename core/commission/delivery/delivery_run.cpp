#include "core/commission/delivery/delivery_run.h"

#include "core/base/findings/writes.h"
#include "core/commission/delivery/findings.h"
#include "core/conversation/sc_answer.h"
#include "core/session/session.h"

namespace fsuscope::commission {

DeliveryRun::DeliveryRun(Session& session, RunPtr run, Next done)
    : session_(session),
      run_(std::move(run)),
      done_(std::move(done)),
      order_(std::any_cast<DeliveryOrder>(run_->order)),
      caller_(session, order_.target) {
    connect(&session.recorder(), &Recorder::updated, this, &DeliveryRun::noteAccepted);
}

void DeliveryRun::start() {
    order_.target.logInFirst ? logIn([this] { sendNext(); }) : sendNext();
}

/// While we relay, the unit's own resend may get there first.
void DeliveryRun::noteAccepted(const SiteUpdate& update) {
    for (const std::vector<Alarm>* alarms : {&update.alarms, &update.answered}) {
        for (const Alarm& alarm : *alarms) {
            if (alarm.sc.accepted() && !alarm.sc.delivered) acceptedMeanwhile_ << deliveryKey(deliveryChange(alarm));
        }
    }
}

std::optional<Finding> DeliveryRun::reasonToSkip() const {
    if (acceptedMeanwhile_.contains(deliveryKey(run_->plan[present_]))) return makeFinding(finding::kDeliveryOvertaken);
    if (withoutBegin_.contains(order_.parcels[present_].episode)) return makeFinding(finding::kDeliveryBeginNotTaken);
    return std::nullopt;
}

OwnRequest DeliveryRun::inChosenForm(OwnRequest request) const {
    using binterface::TokenForm;
    if (otherToken_ && request.tokenGuessed)
        request.format.token = request.format.token == TokenForm::Hex ? TokenForm::Raw : TokenForm::Hex;
    return request;
}

/// Where we had to guess the token's form and the SC has turned it down, the other form gets one try.
bool DeliveryRun::triesOtherToken(const OwnRequest& request, bool refused) {
    if (!refused || !request.tokenGuessed || !order_.target.password || registered_) return false;
    otherToken_ = !std::exchange(triedOtherToken_, true);
    return otherToken_;
}

void DeliveryRun::sendNext() {
    for (; present_ < run_->plan.size(); ++present_) {
        if (run_->plan[present_].state != ChangeState::Planned) continue;
        const auto why = reasonToSkip();
        if (!why) return sendPresent();
        run_->leaveOut(present_, ChangeState::Skipped, *why);
    }
    done_();
}

void DeliveryRun::sendPresent() {
    // The session may be closed while the journal is being saved.
    const auto transmit = [this, alive = QPointer(this)](const PermitPtr& permit, const WriteRun::Left& left) {
        if (!alive) return;
        caller_.send(
            inChosenForm(order_.parcels[present_].request), [permit] { return permit->use(); },
            [this, left](const ScOutcome& outcome) {
                if (outcome.answer.kind == Answer::NotSent) return left(outcome.answer.why, 0);
                left(std::nullopt, outcome.request);
                settle(outcome);
            });
    };
    run_->send({present_}, transmit, [this, alive = QPointer(this)] {
        if (alive) done_();
    });
}

void DeliveryRun::settle(const ScOutcome& outcome) {
    const Parcel& parcel = order_.parcels[present_];
    const Answer::Kind kind = outcome.answer.kind;
    run_->judge(present_, outcome.answer);
    if (kind == Answer::Refused && !registered_ && !parcel.request.format.dialect->signs())
        note(run_->plan[present_].notes, finding::kDeliveryMayWantLogin);
    run_->journal({present_});
    if (kind == Answer::Unclear) return done_();
    // 4.5 §5.1: after UNLOGIN, log in again. The SC has said that it did not take the report.
    if (outcome.wantsLogin && !loggedIn_) return logIn([this] { sendPresent(); });
    if (triesOtherToken(parcel.request, outcome.blamesToken)) return sendPresent();
    if (kind == Answer::Taken) {
        registered_ = true;
        Entry entry;
        addScAnswer(
            entry, {parcel.event},
            {.receipt = Receipt::Accepted, .delayMs = outcome.delayMs, .message = outcome.reply, .delivered = true});
        session_.recorder().record(std::move(entry));
    } else {
        withoutBegin_ << parcel.episode;
    }
    ++present_;
    sendNext();
}

void DeliveryRun::logIn(Next then) {
    const auto giveUp = [this](const Finding& why) {
        run_->problem = why;
        done_();
    };
    OwnRequest login = inChosenForm(order_.login);
    const auto payload = withCredentials(login, order_.target.user, order_.target.password);
    if (!payload) return giveUp(makeFinding(finding::kDeliveryNoPassword));
    login.payload = *payload;
    loggedIn_ = true;
    const auto unlocked = [this] {
        return session_.lock().admit() ? std::nullopt : std::optional(makeFinding(finding::kWriteLocked, {"LOGIN"}));
    };
    caller_.send(login, unlocked, [=, this, then = std::move(then)](const ScOutcome& outcome) {
        const Answer& answer = outcome.answer;
        if (answer.kind == Answer::NotSent) return giveUp(*answer.why);
        if (triesOtherToken(login, answer.kind == Answer::Refused)) return logIn(then);
        if (answer.kind != Answer::Refused)
            session_.recorder().raise(makeFinding(finding::kDeliveryLoggedIn, {login.unitId}));
        if (answer.kind != Answer::Taken)
            return giveUp(makeFinding(finding::kDeliveryLoginRefused, answer.why->arguments));
        registered_ = true;
        then();
    });
}

}  // namespace fsuscope::commission
