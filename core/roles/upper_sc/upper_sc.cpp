#include "core/roles/upper_sc/upper_sc.h"

#include "core/base/findings/c_interface.h"
#include "core/protocol/cinterface/dissector.h"
#include "core/protocol/cinterface/layouts.h"
#include "core/protocol/cinterface/writer.h"

namespace fsuscope {
namespace {

using namespace cinterface;

Message requestOf(const Subscription& s) {
    return {.code = SetDataMode, .group = s.group, .mode = s.mode, .seconds = std::max(1, s.seconds), .ids = s.ids};
}

Result<> checkFits(const std::vector<Tid>& ids) {
    for (const Message& part : split({.code = SetDataMode, .ids = ids})) {
        if (const auto fits = encode(part); !fits) return failure(fits.error());
    }
    return {};
}

std::optional<Finding> complaintOf(const Message& request, const Message& answer) {
    if (request.code == SetDataMode && request.mode == Stop) return std::nullopt;  // With no values, its Result is 0.
    QStringList unknown;
    for (const Tid& id : answer.ids) unknown << id.toString();
    if (!unknown.isEmpty()) return makeFinding(finding::kCintUnknownIds, {unknown.join(", ")});
    return answer.result == 1 ? std::nullopt : std::optional(makeFinding(finding::kCintFailed, {nameOf(request.code)}));
}

}  // namespace

UpperSc::UpperSc(Recorder& recorder, UnitTracker& unit, WriteLock& lock) : client_(recorder, unit, lock) {
    client_.channel().tracker().dissector<ScDissector>().setTypes(std::bind_front(&UpperSc::typeOf, this));
    connect(&client_, &ScClient::statusChanged, this, [this] { emit statusChanged(status()); });
    connect(&client_, &ScClient::loggedIn, this, &UpperSc::resume);
}

Result<> UpperSc::open(const ScLogin& login) {
    return client_.open(login).map([this] {
        subscriptions_.clear();
        unsent_.clear();
        alarms_ = {};
        types_.clear();
        emit statusChanged(status());
    });
}

void UpperSc::resume(bool again) {
    // 5.1.5.3: the lower SC sends nothing while the link is down, and does not catch up.
    if (again) client_.channel().raise(makeFinding(finding::kCintAlarmsMissed));
    sendAlarmMode();
    for (const Subscription& each : subscriptions_) send(each);
    for (const Subscription& each : std::exchange(unsent_, {})) send(each);
}

Result<> UpperSc::request(const Subscription& wanted) {
    if (const Result<> fits = checkFits(wanted.ids); !fits) return fits;
    // A second request in one group would replace the first, so each part of a long list has its own.
    for (const Message& part : split(requestOf(wanted))) {
        Subscription one{wanted.mode, wanted.seconds, part.ids};
        const auto earlier =
            wanted.mode == Once ? subscriptions_.end() : std::ranges::find(subscriptions_, one.ids, &Subscription::ids);
        one.group = earlier != subscriptions_.end() ? earlier->group : ++lastGroup_;
        if (earlier != subscriptions_.end()) subscriptions_.erase(earlier);
        const bool lasts = one.mode == OnChange || one.mode == Timed;
        if (lasts) subscriptions_.push_back(one);
        if (client_.status().online()) {
            send(one);
        } else if (!lasts) {
            unsent_.push_back(one);
        }
    }
    emit statusChanged(status());
    return {};
}

Result<> UpperSc::wish(const AlarmWish& alarms) {
    return checkFits(alarms.ids).map([&] {
        alarms_ = alarms;
        if (client_.status().online()) sendAlarmMode();
        emit statusChanged(status());
    });
}

void UpperSc::send(const Subscription& subscription) {
    ask(requestOf(subscription));
}

void UpperSc::sendAlarmMode() {
    // A mode applies only to the IDs sent with it, so first turn off the default, which is every alarm.
    if (!alarms_.ids.empty()) ask({.code = SetAlarmMode, .group = ++lastGroup_, .mode = 0});
    for (Message part : split({.code = SetAlarmMode, .mode = alarms_.level, .ids = alarms_.ids})) {
        part.group = ++lastGroup_;
        ask(part);
    }
}

void UpperSc::ask(const Message& request) {
    client_.ask(request, [this, request](ScReply reply) {
        if (!client_.status().open()) return;
        if (reply.answer) reply.problem = complaintOf(request, *reply.answer);
        if (reply.problem) client_.channel().raise(*reply.problem);
        emit answered(request.code, reply);
    });
}

void UpperSc::learnTypes(const QHash<PointKey, int>& byRelayedKey) {
    types_.insert(byRelayedKey);
}

std::optional<int> UpperSc::typeOf(const Tid& point) const {
    const auto found = types_.constFind(point.key().relayedFrom(point.site));
    return found == types_.constEnd() ? typeInDictionary(point) : std::optional(*found);
}

}  // namespace fsuscope
