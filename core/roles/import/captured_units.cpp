#include "core/roles/import/captured_units.h"

#include "core/base/findings/b_interface.h"
#include "core/base/findings/frames.h"
#include "core/base/secrets.h"
#include "core/base/text.h"
#include "core/conversation/b_messages.h"
#include "core/writes/reference_time.h"

namespace fsuscope {
namespace {

using namespace binterface;
using capture::Direction;

constexpr qsizetype kMostRemembered = 4096;
constexpr size_t kMostAsked = 64;

/// A service's description, or the request for it, is no message and no fault.
bool isWsdl(const http::Message& message) {
    return message.method == "GET" || (message.status < 300 && message.body.left(400).contains("definitions"));
}

/// For a message that was saved with no time.
std::optional<Instant> ownTimeOf(const http::Message& message, const Content& content) {
    std::optional<WallTime> newest;
    for (const Sample& sample : content.samples) newest = std::max(newest, sample.reading.sampledAt);
    for (const Sample& sample : content.history) newest = std::max(newest, sample.reading.sampledAt);
    for (const Alarm& alarm : content.alarms) newest = std::max(newest, alarm.time);
    return newest ? newest->asLocalInstant() : http::parseDate(message.header("Date"));
}

void judgeReply(Decoded& reply, const MessageSummary& summary, const QString& asked, bool sameConnection) {
    for (Finding& finding : reply.findings) {
        if (finding.id == finding::kMessageNotSupported) finding.arguments.last() = asked.isEmpty() ? "POST" : asked;
    }
    if (reply.spec && sameConnection && !asked.isEmpty() && reply.name != asked + "_ACK")
        note(reply.findings, finding::kMessageWrongReply, {asked, reply.name});
    if (const auto& verdict = reply.content.verdict; verdict && !verdict->healthy())
        note(reply.findings, finding::kResultRefused,
             {reply.name, verdict->code, verdict->cause.isEmpty() ? "NULL" : verdict->cause});
    if (summary.roundTripMs > binterface::Dialect::kAnswerMs)
        note(reply.findings, finding::kReplySlow, {asked, QString::number(*summary.roundTripMs / 1000)});
}

}  // namespace

Entry CapturedUnits::add(const http::Message& message, capture::Origin origin, qint64 id) {
    Decoded decoded = decode(message);
    const std::optional<Asked> asked = decoded.isReply ? takeRequest(decoded, origin.conversation) : std::nullopt;
    DecodeOptions known{.dialect = asked ? asked->dialect : nullptr,
                        .quoted = asked ? asked->secrets : QByteArrayList()};
    const QString sender =
        decoded.content.unitId().isEmpty() && asked ? asked->summary.device : decoded.content.unitId();
    if (sender == tracker_.unit().id) known.encoding = tracker_.unit().text;
    const bool readsOtherwise =
        encodingAfter(known.encoding, decoded.encodingClues).encoding != decoded.format.encoding;
    if ((known.dialect && known.dialect != decoded.format.dialect) || !known.quoted.isEmpty() ||
        decoded.encodingClues.ambiguous || (readsOtherwise && !isAscii(asView(message.body))))
        decoded = decode(message, known);
    if (!decoded.spec && isWsdl(message)) {
        decoded.findings = message.findings;
        decoded.name = decoded.isReply || message.headSize == 0 ? "WSDL" : decoded.name;
    }
    if (origin.timing == Timing::None) origin.at = ownTimeOf(message, decoded.content).value_or(origin.at);

    const bool fromUnit =
        decoded.spec ? isFromUnit(decoded.spec->operation) != decoded.isReply : !(asked && asked->fromUnit);
    const QString peer = !origin.peer.isEmpty() ? origin.peer : fromUnit ? origin.from : origin.to;
    const QString unit = unitOf(decoded, asked, peer);
    MessageSummary summary{
        .id = id,
        .at = origin.at,
        .outgoing = origin.direction == Direction::Unknown ? !fromUnit : origin.direction == Direction::Sent,
        .peer = peer,
        .request = asked ? asked->summary.id : 0,
        .unregistered = !unit.isEmpty() && unit != tracker_.unit().id,
        .device = unit,
        .timing = origin.timing,
        .place = origin.place};
    const bool timed = asked && origin.timing != Timing::None && origin.timing == asked->summary.timing;
    if (timed && origin.at >= asked->summary.at) summary.roundTripMs = origin.at - asked->summary.at;
    if (decoded.isReply)
        judgeReply(decoded, summary, asked ? asked->summary.name : QString(), origin.conversation != 0);
    if (!summary.unregistered) summary.credentials = checkCredentials(message, decoded);

    Entry entry{.at = origin.at, .message = toStored(message, decoded, summary)};
    if (!decoded.isReply) {
        if (asked_.size() >= kMostRemembered) asked_.clear();
        std::vector<Asked>& open = asked_[origin.conversation];
        if (open.size() >= kMostAsked) open.erase(open.begin());
        open.push_back({entry.message->summary, decoded.format.dialect, fromUnit, secretValuesIn(message.body)});
    }
    const auto& verdict = decoded.content.verdict;
    if (decoded.spec && fromUnit && !summary.unregistered &&
        (!verdict || verdict->healthy() || decoded.content.itemCount() > 0))
        absorb(entry, message, decoded, origin.timing != Timing::Exact ? 0 : timed ? asked->summary.at : origin.at);
    return entry;
}

std::optional<CapturedUnits::Asked> CapturedUnits::takeRequest(const Decoded& reply, qint64 conversation) {
    const auto open = asked_.find(conversation);
    if (open == asked_.end()) return std::nullopt;
    const QString unit = reply.content.unitId();
    const auto fits = [&](const Asked& asked) {
        const QString& device = asked.summary.device;
        return asked.summary.name + "_ACK" == reply.name && (unit.isEmpty() || device.isEmpty() || device == unit);
    };
    // On a connection, replies keep their requests' order. In a log, one answers the latest.
    auto found = std::ranges::find_if(*open, fits);
    if (const auto last = std::find_if(open->rbegin(), open->rend(), fits); conversation == 0 && last != open->rend())
        found = std::prev(last.base());
    if (found == open->end() && (conversation != 0 || !reply.name.endsWith("_ACK"))) found = std::prev(open->end());
    if (found == open->end()) return std::nullopt;
    Asked asked = std::move(*found);
    open->erase(conversation == 0 ? found : open->begin(), std::next(found));
    if (open->empty()) asked_.erase(open);
    return asked;
}

QString CapturedUnits::unitOf(const Decoded& decoded, const std::optional<Asked>& asked, const QString& peer) {
    const QString host = peer.section(':', 0, -2);
    QString unit = singleLine(decoded.content.unitId().left(64));
    if (unit.isEmpty() && asked) unit = asked->summary.device;
    if (unit.isEmpty()) return unitsByHost_.value(host);
    if (units_.size() >= kMostRemembered) return unit;
    if (!host.isEmpty() && unitsByHost_.size() < kMostRemembered) unitsByHost_[host] = unit;
    if (!units_.contains(unit)) units_ << unit;
    if (tracker_.unit().id.isEmpty()) {
        UnitInfo first = tracker_.unit();
        first.id = unit;
        tracker_.setUnit(first);
        announced_ = false;
    }
    return unit;
}

QString CapturedUnits::checkCredentials(const http::Message& message, Decoded& decoded) const {
    const bool login = decoded.spec && decoded.spec->operation == Operation::Login && !decoded.isReply;
    const bool hashed = login && !decoded.content.header.text(Role::Password).startsWith('*');
    // A token covers the exact bytes, which a text that was laid out again no longer has.
    const bool exact = !findFinding(message.findings, finding::kCaptureReformatted) &&
                       !findFinding(message.findings, finding::kHttpTruncated);
    const bool signedBody = decoded.authorization && !decoded.authorization->token.startsWith('*') && exact;
    if (!password_ || (!hashed && !signedBody)) return login || decoded.authorization ? "unchecked" : QString();

    const size_t before = decoded.findings.size();
    if (hashed && decoded.format.dialect->checkPassword(decoded.content.header, *password_) != PasswordCheck::Right)
        note(decoded.findings, finding::kLoginMismatch);
    if (signedBody && verifyToken(decoded.authorization->token, *password_, message.body) == TokenForm::None)
        note(decoded.findings, finding::kTokenMismatch, {decoded.name});
    return decoded.findings.size() == before ? "verified" : "wrong";
}

void CapturedUnits::absorb(Entry& entry, const http::Message& message, const Decoded& decoded, Instant askedAt) {
    if (!std::exchange(announced_, true)) {
        UnitInfo unit = tracker_.unit();
        unit.dialect = decoded.format.dialect->traits().id;
        entry.update = tracker_.setUnit(unit);
    }
    tracker_.absorb(entry, message, decoded, askedAt);
    stampRules(entry.update.storageRules, tracker_.unit(), entry.at);
}

}  // namespace fsuscope
