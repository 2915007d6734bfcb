#include "core/conversation/b_conversation.h"

#include "core/base/findings/b_interface.h"
#include "core/base/findings/http.h"
#include "core/base/findings/logins.h"
#include "core/base/secrets.h"
#include "core/base/text.h"
#include "core/conversation/b_faults.h"
#include "core/conversation/b_messages.h"
#include "core/conversation/findings.h"
#include "core/protocol/binterface/bare_xml.h"
#include "core/protocol/binterface/secrets.h"
#include "core/protocol/http/parser.h"
#include "core/site/health.h"
#include "core/site/reference_time.h"

namespace fsuscope {
namespace {

QString shownUnitId(const binterface::Decoded& decoded) {
    return singleLine(decoded.content.unitId().left(64));
}

bool isSentByUnit(const binterface::Decoded& decoded) {
    return decoded.spec && isFromUnit(decoded.spec->operation) != decoded.isReply;
}

/// A refusal, too, shows how long the unit takes.
SiteUpdate replyTimeOf(const MessageSummary& summary, const binterface::Decoded& decoded) {
    if (!summary.roundTripMs || summary.unregistered || !isSentByUnit(decoded)) return {};
    return {
        .health = {healthSample(Health::ReplyTime, static_cast<double>(*summary.roundTripMs), summary.at, summary.id)}};
}

/// Masks the secrets, so they must be verified first.
Entry maskedEntry(const http::Message& message, const binterface::Decoded& decoded, MessageSummary summary) {
    summary.protocol = binterface::kProtocolName;
    summary.dialect = decoded.format.dialect ? decoded.format.dialect->traits().id : QString();
    summary.name = decoded.name;
    summary.size = message.wire.size();
    if (const QString unit = shownUnitId(decoded); !unit.isEmpty()) summary.device = unit;
    if (const auto& verdict = decoded.content.verdict)
        summary.result = singleLine((verdict->code + ' ' + verdict->cause).left(200)).trimmed();
    if (summary.unit.isEmpty() && !summary.unregistered) summary.unit = summary.device;
    if (findFinding(decoded.findings, finding::kReplyOtherUnit)) summary.unregistered = true;
    binterface::MaskedWire masked = binterface::maskSecrets(message, decoded.quoted);
    const Instant at = summary.at;
    SiteUpdate update = replyTimeOf(summary, decoded);
    return {.at = at,
            .message =
                StoredMessage{std::move(summary), std::move(masked.bytes), std::move(masked.ranges), decoded.findings},
            .update = std::move(update)};
}

/// What we send is read back from its bytes, like any other message.
Entry ownEntry(const http::Message& message, const binterface::Decoded& decoded, MessageSummary known) {
    known.outgoing = true;
    Entry entry = maskedEntry(message, decoded, std::move(known));
    entry.message->findings.clear();  // We copy the unit's habits, so these would only repeat its own findings.
    return entry;
}

void pairWith(MessageSummary& reply, const MessageSummary& request) {
    reply.request = request.id;
    if (reply.device.isEmpty()) reply.device = request.device;
    if (reply.timing != Timing::None && reply.timing == request.timing && reply.at >= request.at)
        reply.roundTripMs = reply.at - request.at;
}

BRequest remembered(const MessageSummary& summary, const binterface::Decoded& decoded) {
    BRequest request{.summary = summary, .dialect = decoded.format.dialect, .fromUnit = isSentByUnit(decoded)};
    if (decoded.spec && decoded.spec->operation == binterface::Operation::SetLoginInfo)
        request.newPassword = decoded.content.header.text(Role::Password);
    // A field that we do not know may ask for only some of the alarms.
    if (decoded.spec && decoded.spec->operation == binterface::Operation::ReadAlarms &&
        !findFinding(decoded.findings, finding::kFieldUnknown)) {
        request.alarmsFor.emplace();
        for (const PointKey& key : decoded.content.selection) *request.alarmsFor << key.device;
    }
    return request;
}

bool isRefusal(const binterface::Decoded& decoded) {
    return decoded.content.verdict && !decoded.content.verdict->healthy();
}

/// The password to check a reply's token with: the new one of its request if that is what signed it, else the old.
QString keyOfReply(const http::Message& message, const binterface::Decoded& reply, const BRequest* request,
                   const QString& old) {
    if (!request || !request->newPassword || !reply.authorization) return old;
    const auto form = binterface::verifyToken(reply.authorization->token, *request->newPassword, message.body);
    return form == binterface::TokenForm::None ? old : *request->newPassword;
}

/// Whether the message's content belongs in the site.
bool isUsable(const StoredMessage& message, const binterface::Decoded& decoded) {
    if (!isSentByUnit(decoded) || message.summary.unregistered ||
        findFinding(message.findings, finding::kMessageWrongReply))
        return false;
    // A unit may refuse a request because of one device, and still give the data of the others.
    return !isRefusal(decoded) || decoded.content.itemCount() > 0;
}

/// With no length in its head, only the close ends a body. An empty one was then cut off, and is not a refusal.
bool isCutOff(const http::Message& reply) {
    return reply.status == 200 && reply.body.isEmpty() && !findFinding(reply.findings, finding::kHttpBodyTooLarge) &&
           reply.header("Content-Length").isEmpty() && reply.header("Transfer-Encoding").isEmpty();
}

/// A WSDL, or the request for it, is not a B-interface message, but it is not a fault either.
void excuseWsdl(const http::Message& message, binterface::Decoded& decoded) {
    const bool wsdl =
        message.method == "GET" || (message.status < 300 && message.body.left(400).contains("definitions"));
    if (decoded.spec || !wsdl) return;
    decoded.findings = message.findings;
    if (decoded.isReply || message.headSize == 0) decoded.name = "WSDL";
}

/// For a message that was saved with no time.
std::optional<Instant> timeInContent(const http::Message& message, const binterface::Content& content) {
    std::optional<WallTime> newest;
    for (const Sample& sample : content.samples) newest = std::max(newest, sample.reading.sampledAt);
    for (const Sample& sample : content.history) newest = std::max(newest, sample.reading.sampledAt);
    for (const Alarm& alarm : content.alarms) newest = std::max(newest, alarm.time);
    return newest ? newest->asLocalInstant() : http::parseDate(message.header("Date"));
}

MessageSummary summaryFrom(const capture::Origin& origin, qint64 id, bool fromUnit) {
    using capture::Direction;
    return {.id = id,
            .at = origin.at,
            .outgoing = origin.direction == Direction::Unknown ? !fromUnit : origin.direction == Direction::Sent,
            .peer = !origin.peer.isEmpty() ? origin.peer
                    : fromUnit             ? origin.from
                                           : origin.to,
            .timing = origin.timing,
            .place = origin.place};
}

/// When the exchange began, or 0 where its times are not exact enough to judge the unit's clock by.
Instant exchangeStart(const MessageSummary& message) {
    return message.timing == Timing::Exact ? message.at - message.roundTripMs.value_or(0) : 0;
}

/// A unit's first usable message gives it its dialect.
void adoptDialect(UnitTracker& tracker, Entry& entry, const binterface::Decoded& decoded) {
    if (!tracker.unit().dialect.isEmpty()) return;
    UnitInfo unit = tracker.unit();
    unit.dialect = decoded.format.dialect->traits().id;
    entry.update.unit = tracker.setUnit(unit).unit;
}

void absorb(UnitTracker& tracker, Entry& entry, const http::Message& message, const binterface::Decoded& decoded,
            const BRequest* request, Instant askedAt) {
    tracker.absorb(entry, message, decoded, askedAt);
    stampRules(entry.update.storageRules, tracker.unit(), entry.at);
    if (request && request->alarmsFor && !isRefusal(decoded) && !decoded.missingList)
        entry.listScope = ListScope{*request->alarmsFor, request->summary.at};
}

}  // namespace

std::pair<Entry, BRequest> BConversation::ourRequest(const QByteArray& wire, const binterface::Dialect* dialect,
                                                     MessageSummary known) const {
    const http::Message message = http::parse(wire);
    const binterface::Decoded decoded = binterface::decode(message, {dialect});
    Entry entry = ownEntry(message, decoded, std::move(known));
    BRequest request = remembered(entry.message->summary, decoded);
    request.secrets = secretValuesIn(wire);
    return {std::move(entry), std::move(request)};
}

BReply BConversation::unitsReply(const http::Message& message, const BRequest& request, const BArrival& arrival) {
    BReply reply{
        .decoded = binterface::decode(
            message, {.dialect = request.dialect, .encoding = tracker_.unit().text, .quoted = request.secrets})};
    binterface::Decoded& decoded = reply.decoded;
    MessageSummary summary{
        .id = arrival.id, .at = arrival.at, .peer = request.summary.peer, .unit = request.summary.unit};
    pairWith(summary, request.summary);
    if (!arrival.interrupted && isCutOff(message)) {
        decoded.problem = makeFinding(finding::kLinkClosed, {summary.peer});
        decoded.findings = {*decoded.problem};
    }
    if (decoded.spec && arrival.tokenPassword)
        summary.credentials =
            checkReplyToken(message, decoded, keyOfReply(message, decoded, &request, *arrival.tokenPassword));
    reply.fault = judgeReply(decoded, &request, arrival.waitedMs);
    if (reply.fault) reply.fault->message = summary.id;
    reply.answersRequest =
        decoded.spec &&
        !(reply.fault && reply.fault->id.isAnyOf({finding::kReplyOtherUnit, finding::kMessageWrongReply}));
    reply.entry = maskedEntry(message, decoded, summary);
    reply.used = !arrival.interrupted && isUsable(*reply.entry.message, decoded);
    if (reply.used) absorb(tracker_, reply.entry, message, decoded, &request, exchangeStart(summary));
    return reply;
}

Entry BConversation::unitsRequest(const http::Message& message, const binterface::Decoded& decoded,
                                  MessageSummary known) {
    Entry entry = maskedEntry(message, decoded, std::move(known));
    if (isUsable(*entry.message, decoded)) absorb(tracker_, entry, message, decoded, nullptr, entry.at);
    return entry;
}

Entry BConversation::ourReply(const QByteArray& wire, const MessageSummary& request, MessageSummary known) const {
    known.peer = request.peer;
    known.unregistered = request.unregistered;
    pairWith(known, request);
    const http::Message message = http::parse(wire);
    return ownEntry(message, binterface::decode(message, {binterface::findDialect(request.dialect)}), std::move(known));
}

std::pair<Entry, BRequest> BConversation::relayedRequest(const http::Message& message, binterface::Decoded decoded,
                                                         MessageSummary known) {
    excuseWsdl(message, decoded);
    Entry entry = unitsRequest(message, decoded, std::move(known));
    BRequest request = remembered(entry.message->summary, decoded);
    request.legible = decoded.spec != nullptr;
    request.secrets = secretValuesIn(message.body);
    return {std::move(entry), std::move(request)};
}

BReply BConversation::scsReply(const http::Message& message, const BRequest& request, const BArrival& arrival) const {
    BReply reply{.decoded = binterface::decode(message, {.dialect = request.dialect, .quoted = request.secrets})};
    binterface::Decoded& decoded = reply.decoded;
    excuseWsdl(message, decoded);
    MessageSummary summary{.id = arrival.id,
                           .at = arrival.at,
                           .outgoing = true,
                           .peer = request.summary.peer,
                           .unregistered = request.summary.unregistered,
                           .unit = request.summary.unit,
                           .relayed = true};
    pairWith(summary, request.summary);
    if (decoded.spec && arrival.tokenPassword)
        summary.credentials = checkReplyToken(message, decoded, *arrival.tokenPassword);
    if (isCutOff(message)) decoded.findings = {makeFinding(finding::kHttpTruncated)};
    // With no time: the finding for a slow reply is about a unit.
    reply.fault = judgeReply(decoded, &request, std::nullopt);
    reply.entry = maskedEntry(message, decoded, summary);
    return reply;
}

Entry BConversation::overheard(const http::Message& message, capture::Origin origin, qint64 id) {
    binterface::Decoded decoded = binterface::decode(message);
    const std::optional<BRequest> paired = decoded.isReply ? open_.take(origin.conversation, decoded) : std::nullopt;
    const BRequest* request = paired ? &*paired : nullptr;
    decoded = decodeOverheard(message, std::move(decoded), request);
    if (origin.timing == Timing::None) origin.at = timeInContent(message, decoded.content).value_or(origin.at);

    const bool fromUnit = decoded.spec ? isSentByUnit(decoded) : !(request && request->fromUnit);
    MessageSummary summary = summaryFrom(origin, id, fromUnit);
    if (request) pairWith(summary, request->summary);
    if (decoded.isReply) judgeReply(decoded, request, summary.roundTripMs);
    attribute(summary, decoded, request);
    UnitTracker* tracker = summary.unregistered ? nullptr : units_.trackerOf(summary.unit);
    summary.credentials = tracker == &tracker_ ? checkOverheard(message, decoded, request)
                                               : checkOverheardCredentials(message, decoded, {});

    Entry entry = maskedEntry(message, decoded, summary);
    entry.unit = summary.unit;
    entry.vitals = vitalsOf(message, decoded.content, entry.message->summary);
    if (!decoded.isReply) awaitOverheardReply(origin.conversation, entry.message->summary, message, decoded);
    if (!tracker) {
        entry.update = {};
        return entry;
    }
    if (!summary.unit.isEmpty() && !announced_.contains(summary.unit)) {
        announced_ << summary.unit;
        entry.update.unit = tracker->unit();
    }
    if (!isUsable(*entry.message, decoded)) return entry;
    adoptDialect(*tracker, entry, decoded);
    absorb(*tracker, entry, message, decoded, request, exchangeStart(summary));
    return entry;
}

/// Follows a change of password, so that the tokens after it are checked with the new one.
QString BConversation::checkOverheard(const http::Message& message, binterface::Decoded& decoded,
                                      const BRequest* request) {
    if (!password_) return checkOverheardCredentials(message, decoded, {});
    QString verdict = checkOverheardCredentials(message, decoded, keyOfReply(message, decoded, request, *password_));
    const bool taken = request && request->newPassword && decoded.content.verdict && !isRefusal(decoded);
    if (taken && !request->newPassword->startsWith('*')) password_ = request->newPassword;
    return verdict;
}

Entry BConversation::replayed(StoredMessage stored) {
    const http::Message message = binterface::messageOf(stored.wire);
    const binterface::Decoded decoded = binterface::decode(message, optionsFor(stored));
    const MessageSummary summary = stored.summary;
    Entry entry{.at = summary.at, .message = std::move(stored), .update = replyTimeOf(summary, decoded)};
    // A stored reply names its request, so each request is a conversation of its own.
    if (!decoded.isReply) open_.add(summary.id, remembered(summary, decoded));
    const std::optional<BRequest> request = open_.take(summary.request, decoded);
    // The stored unit has its clock's offset already.
    if (isUsable(*entry.message, decoded)) absorb(tracker_, entry, message, decoded, request ? &*request : nullptr, 0);
    return entry;
}

/// Reads the message again where its request, or its sender's encoding, says that the first reading may be wrong.
binterface::Decoded BConversation::decodeOverheard(const http::Message& message, binterface::Decoded first,
                                                   const BRequest* request) {
    binterface::DecodeOptions known{.dialect = request ? request->dialect : nullptr,
                                    .quoted = request ? request->secrets : QByteArrayList()};
    const QString sender =
        first.content.unitId().isEmpty() && request ? request->summary.device : first.content.unitId();
    if (const UnitTracker* tracker = units_.trackerOf(sender); tracker && sender == tracker->unit().id)
        known.encoding = tracker->unit().text;
    const bool otherEncoding =
        binterface::encodingAfter(known.encoding, first.encodingClues).encoding != first.format.encoding;
    const bool again = (known.dialect && known.dialect != first.format.dialect) || !known.quoted.isEmpty() ||
                       first.encodingClues.ambiguous || (otherEncoding && !isAscii(asView(message.body)));
    binterface::Decoded decoded = again ? binterface::decode(message, known) : std::move(first);
    excuseWsdl(message, decoded);
    return decoded;
}

void BConversation::awaitOverheardReply(qint64 conversation, const MessageSummary& summary,
                                        const http::Message& message, const binterface::Decoded& decoded) {
    BRequest request = remembered(summary, decoded);
    request.legible = decoded.spec != nullptr;
    request.fromUnit = request.fromUnit || !request.legible;
    request.secrets = secretValuesIn(message.body);
    if (const QString unit = decoded.content.unitId(); !request.fromUnit && !summary.unregistered && !unit.isEmpty())
        request.expectedUnit = unit;
    open_.add(conversation, std::move(request));
}

/// A message that names no unit belongs to that of its request, or else to the last one seen at its address. A reply
/// that names another unit than was asked is a part of the asked one's traffic, and is not used.
void BConversation::attribute(MessageSummary& summary, binterface::Decoded& decoded, const BRequest* request) {
    const QString named = shownUnitId(decoded);
    const QString asked = request ? request->summary.device : QString();
    summary.device = !named.isEmpty() ? named : !asked.isEmpty() ? asked : units_.lastAt(summary.peer);
    summary.unit = findFinding(decoded.findings, finding::kReplyOtherUnit) ? asked : summary.device;
    if (!summary.unit.isEmpty()) units_.hear(summary.unit, summary.peer);
    if (units_.trackerOf(summary.unit)) return;
    if (!summary.unit.isEmpty()) {
        note(decoded.findings, finding::kCaptureTooManyUnits, {QString::number(HeardUnits::kMostUnits)});
        summary.unregistered = true;
        summary.unit.clear();
    } else if (isSentByUnit(decoded) && decoded.content.itemCount() > 0) {
        note(decoded.findings, finding::kCaptureUnitUnknown);
    }
}

}  // namespace fsuscope
