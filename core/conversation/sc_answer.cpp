#include "core/conversation/sc_answer.h"

#include <algorithm>

#include "core/base/findings/b_interface.h"
#include "core/base/findings/http.h"
#include "core/base/findings/xml.h"
#include "core/protocol/binterface/findings.h"

namespace fsuscope {
namespace {

Receipt receiptIn(const StoredMessage& reply, const MessageSummary& request) {
    const auto refuses = [](const Finding& each) {
        return each.id.isAnyOf(
            {finding::kResultRefused, finding::kHttpStatus, finding::kHttpRefused, finding::kSoapFault});
    };
    if (std::ranges::any_of(reply.findings, refuses)) return Receipt::Refused;
    if (reply.summary.name == request.name + "_ACK" && !reply.summary.result.isEmpty()) return Receipt::Accepted;
    // A reply that the capture truncated may have been an acknowledgement.
    if (findFinding(reply.findings, finding::kHttpTruncated)) return Receipt::None;
    // With no result that we can read, the SC may have taken the report or not.
    return Receipt::Unanswered;
}

}  // namespace

std::vector<Alarm> reportedIn(const Entry& entry) {
    std::vector<Alarm> alarms;
    std::ranges::copy_if(entry.update.alarms, std::back_inserter(alarms),
                         [](const Alarm& alarm) { return alarm.source == AlarmSource::Reported; });
    return alarms;
}

ScAnswer answerIn(const StoredMessage& reply, const MessageSummary& request) {
    const Receipt receipt = receiptIn(reply, request);
    if (receipt == Receipt::None) return {};
    if (receipt == Receipt::Unanswered) return {.receipt = receipt, .message = reply.summary.id};
    return {receipt, reply.summary.roundTripMs, reply.summary.id};
}

void setScAnswer(Entry& report, const ScAnswer& answer) {
    for (Alarm& alarm : report.update.alarms) {
        if (alarm.source == AlarmSource::Reported) alarm.sc = answer;
    }
}

std::vector<Alarm> awaitScAnswer(Entry& report) {
    setScAnswer(report, {Receipt::Awaited});
    return reportedIn(report);
}

void addScAnswer(Entry& later, std::vector<Alarm> sent, const ScAnswer& answer) {
    for (Alarm& alarm : sent) {
        // An answer that cannot be read must not leave it waiting.
        alarm.sc = answer.receipt == Receipt::None ? ScAnswer{Receipt::Unanswered} : answer;
        later.update.answered.push_back(std::move(alarm));
    }
}

}  // namespace fsuscope
