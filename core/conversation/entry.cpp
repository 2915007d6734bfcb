#include "core/conversation/entry.h"

#include "core/base/findings/b_interface.h"
#include "core/base/secrets.h"
#include "core/conversation/b_messages.h"
#include "core/protocol/frames/registry.h"

namespace fsuscope {
namespace {

void forgetSecrets(Setting& setting) {
    setting.fields.forgetSecrets();
}

void forgetSecrets(Device& device) {
    device.fields.forgetSecrets();
    for (Setting& point : device.points) forgetSecrets(point);
}

void forgetSecrets(Change& change) {
    change.item.forgetSecrets();
    change.secret.clear();
    if (!holdsMask(change.after)) change.after = maskText(change.after);
}

void forgetSecrets(SiteUpdate& update) {
    const auto inList = [](auto& items) {
        for (auto& item : items) forgetSecrets(item);
    };
    const auto inMap = [](auto& items) {
        for (auto& item : items) forgetSecrets(item.second);
    };
    inList(update.devices);
    inList(update.thresholds);
    inList(update.storageRules);
    inList(update.changes);
    if (!update.snapshot) return;
    inMap(update.snapshot->settings.devices);
    inMap(update.snapshot->settings.thresholds);
    inMap(update.snapshot->settings.storageRules);
}

bool isLogin(const MessageSummary& message) {
    return !message.isFrame() && !message.unregistered && message.name == u"LOGIN" && !isOfDelivery(message);
}

/// A message that an earlier release stored has the SC's answer only as a finding.
void takeStoredAnswer(const Findings& findings, std::vector<Alarm>& alarms) {
    const bool refused = findFinding(findings, finding::kAlarmEndRefused) != nullptr;
    if (!refused && !findFinding(findings, finding::kAlarmEndUnanswered)) return;
    for (Alarm& alarm : alarms) {
        if (alarm.sc.receipt == Receipt::None) alarm.sc = {refused ? Receipt::Refused : Receipt::Unanswered};
    }
}

/// Keeps the answers that are news, each on the event as the book holds it.
std::vector<Alarm> settleAnswers(const std::vector<Alarm>& sent, AlarmBook& book) {
    std::vector<Alarm> news;
    for (const Alarm& alarm : sent) {
        if (auto answered = book.answeredBy(alarm); answered && book.setAnswer(*answered))
            news.push_back(std::move(*answered));
    }
    return news;
}

void judgeEnd(const Episode& episode, Findings& findings) {
    if (episode.ending() == Ending::OtherSerial)
        note(findings, finding::kAlarmEndOtherSerial, {episode.begin->serial, episode.end->serial});
    if (episode.timedByUs()) note(findings, finding::kAlarmEndTime, {episode.end->serial});
}

}  // namespace

bool MessageSummary::isFrame() const {
    return frames::protocolNamed(protocol).traits().framed;
}

bool MessageSummary::isSkipped() const {
    return protocol == QLatin1String(frames::unknownProtocol().traits().name);
}

void Entry::settle(AlarmBook& book) {
    forgetSecrets(update);
    // The unit drops what we have acknowledged.
    durable = durable || !update.history.empty() || (!update.alarms.empty() && !listScope);
    for (Alarm& end : listScope ? book.endedBy(update.alarms, *listScope, at) : std::vector<Alarm>()) {
        end.message = message->summary.id;
        update.alarms.push_back(std::move(end));
    }
    if (message && isLogin(message->summary)) book.noteLogin(message->summary.id);
    if (message) takeStoredAnswer(message->findings, update.alarms);
    book.settle(update.alarms);
    std::vector<Alarm> fresh;
    for (Alarm& alarm : update.alarms) {
        if (alarm.settled) {
            if (const Episode* ended = message ? book.endedWith(alarm) : nullptr) judgeEnd(*ended, message->findings);
            fresh.push_back(std::move(alarm));
        } else if (message && alarm.source != AlarmSource::Listed) {
            note(message->findings, finding::kAlarmResent, {alarm.serial});
            update.answered.push_back(std::move(alarm));
        }
    }
    const bool pushed = message && !message->summary.isFrame() && !message->summary.name.endsWith(u"_ACK");
    for (const Sample& sample : update.samples) {
        if (auto implied = book.impliedBy(sample, pushed); implied && book.add(*implied))
            fresh.push_back(std::move(*implied));
    }
    update.alarms = std::move(fresh);
    update.answered = settleAnswers(update.answered, book);
    durable = durable || !update.answered.empty();
    if (!message) return;
    for (Finding& finding : message->findings) {
        finding.message = message->summary.id;
        message->summary.worst = std::max(message->summary.worst, std::optional(finding.severity()));
    }
}

}  // namespace fsuscope
