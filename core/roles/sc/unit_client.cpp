#include "core/roles/sc/unit_client.h"

#include <algorithm>

#include "core/base/findings/b_interface.h"
#include "core/base/findings/dialects.h"
#include "core/base/findings/http.h"
#include "core/base/findings/writes.h"
#include "core/link/address.h"
#include "core/protocol/binterface/findings.h"
#include "core/protocol/binterface/raw_request.h"
#include "core/protocol/binterface/sendable.h"
#include "core/protocol/http/link_findings.h"
#include "core/roles/relay/relay_findings.h"

namespace fsuscope {

using namespace binterface;

BRequest withPasswordAsSecret(BRequest asked, const Signer& signer, const http::Message& reply) {
    constexpr qsizetype kShortest = 3;
    const QString password = signer.password.value_or(QString());
    if (password.size() >= kShortest && password != signer.user && password != signer.unitId &&
        (reply.status >= 400 || !reply.body.contains("PK_Type")))
        asked.secrets << password.toUtf8();
    return asked;
}

UnitClient::UnitClient(Recorder& recorder, UnitTracker& tracker, PinStore pins, int timeoutMs)
    : recorder_(recorder), tracker_(tracker), pins_(std::move(pins)), timeoutMs_(timeoutMs) {}

void UnitClient::send(UnitRequest request, QObject* context, Done done) {
    const Priority priority = request.priority;
    queue_.add({std::move(request)}, priority, context, std::move(done));
}

void UnitClient::passOn(PassedRequest request, QObject* context) {
    queue_.add({.passed = std::move(request)}, Priority::Relayed, context, [](const UnitReply&) {});
}

void UnitClient::transmitPassed(Call& call) {
    const PassedRequest& passed = *call.passed;
    const HttpCall http{.url = passed.url,
                        .request = passed.wire,
                        .timeoutMs = std::max(passed.timeoutMs, timeoutMs_),
                        .checkCertificate = std::bind_front(&UnitClient::checkCertificate, this, true),
                        .lastWord = passed.lastWord,
                        .oldTls = oldTls_,
                        .keepsUnframed = true};
    startHttpCall(this, http, [this, &call](const HttpOutcome& outcome) {
        noteConnection(outcome);
        call.passed->done(outcome);
        queue_.finish(call, {});
    });
}

void UnitClient::noteConnection(const HttpOutcome& outcome) {
    if (!outcome.localAddress.isEmpty()) ourAddress_ = outcome.localAddress;
    if (!outcome.peerAddress.isEmpty()) unitAddress_ = outcome.peerAddress;
}

void UnitClient::begin(Call& call) {
    if (call.passed) return transmitPassed(call);
    call.contact = call.request.trying.value_or(contact_);
    call.contactNumber = contacts_;
    // A write is never a trial: it leaves once, in the format that reads have found.
    if (call.request.trying || call.request.raw || isWrite(call.request.operation)) call.contact.untried.clear();
    attempt(call);
}

void UnitClient::attempt(Call& call) {
    const UnitRequest& request = call.request;
    const Dialect* dialect = call.contact.format.dialect;
    if (!dialect) return refuse(call, makeFinding(finding::kLinkNoUnit));
    const MessageSpec* spec = dialect->spec(request.operation, request.part);
    if (!spec && !request.raw) return refuse(call, makeFinding(finding::kWriteUnsupported, {dialect->label()}));
    const auto raw = request.raw ? std::optional(inspectRaw(*dialect, *request.raw)) : std::nullopt;
    const bool write = raw ? !raw->isRead : isWrite(spec->operation);
    const QString name = raw ? raw->name : spec->fullName(false);
    const MessageSpec* asked = raw ? raw->spec : spec;
    const bool named = raw ? raw->namesDevice : !request.content.selection.empty();
    if (dialect->traits().naming == Naming::OneAtATime && asked && !isWrite(asked->operation) && !named &&
        findField(asked->request, Role::DeviceId))
        return refuse(call, makeFinding(finding::kRequestNoDevice, {name}));
    if (write && !request.permit) return refuse(call, makeFinding(finding::kWriteLocked, {name}));

    const Instant now = recorder_.now();
    const auto wire = encode(call, spec, now);
    if (!wire) return refuse(call, wire.error());
    const QUrl url = call.contact.fullUrl();
    const QString peer = authorityOf(url.host(), url.port(url.scheme() == "https" ? 443 : 80));
    Entry entry;
    std::tie(entry, call.asked) =
        conversation_.ourRequest(*wire, dialect, {.id = recorder_.nextMessageId(), .at = now, .peer = peer});
    call.asked.summary.name = name;
    call.asked.expectedUnit = call.contact.signer.unitId;
    entry.durable = write;
    if (!write) {
        recorder_.record(std::move(entry));
        return transmit(call, *wire);
    }
    recorder_.record(std::move(entry), this, [this, &call, name, wire = *wire](bool saved) {
        saved ? transmit(call, wire) : refuse(call, makeFinding(finding::kWriteUnrecorded, {name}));
    });
}

tl::expected<QByteArray, Finding> UnitClient::encode(Call& call, const MessageSpec* spec, Instant now) const {
    const Contact& contact = call.contact;
    Content& content = call.request.content;
    const std::optional<QByteArray>& raw = call.request.raw;
    for (const Fields header = tracker_.unit().requestHeader(); const Fields::Entry& entry : header.entries())
        content.header.set(entry.role, entry.text);
    content.header.set(Role::UnitId, contact.signer.unitId);
    content.deviceCodes = tracker_.deviceCodes();
    // The time is taken here, since the request may have waited.
    if (call.request.operation == Operation::SetClock && !content.clock) content.clock = WallTime::local(now);
    WireFormat format = contact.format;
    const TextEncoding encoding = format.encoding = tracker_.encodingToWrite();
    if (const auto fault = raw ? unsendableRaw(*raw, encoding) : unsendable(content, encoding))
        return tl::unexpected(*fault);
    return encodeRequest(format, contact.signer, contact.fullUrl(), false,
                         raw ? *raw : encodePayload(*contact.format.dialect, *spec, false, content), now);
}

// The HTTP call keeps the time itself, because it can tell a unit that is unreachable from one that is slow.
void UnitClient::transmit(Call& call, const QByteArray& wire) {
    call.asked.summary.at = recorder_.now();
    const HttpCall http{call.contact.fullUrl(),
                        wire,
                        call.request.timeoutMs ? std::min(call.request.timeoutMs, timeoutMs_) : timeoutMs_,
                        std::bind_front(&UnitClient::checkCertificate, this, false),
                        [permit = call.request.permit] { return permit ? permit->use() : std::nullopt; },
                        oldTls_};
    startHttpCall(this, http, [this, &call](const HttpOutcome& outcome) {
        queue_.rest(outcome.busyMs * kRestFactor, Priority::Background);
        noteConnection(outcome);
        const Contact tried = call.contact;
        conclude(call, tried, receive(call, outcome));
    });
}

void UnitClient::conclude(Call& call, const Contact& tried, UnitReply reply) {
    call.requests.push_back(reply.request);
    if (!call.furthest || !reply.problem || reply.reach() > call.furthest->second.reach())
        call.furthest = {tried, reply};
    if (call.again) return attempt(call);

    reply = call.furthest->second;
    for (const qint64 request : call.requests) {
        if (request != reply.request)
            recorder_.record({.findings = {{.id = finding::kRequestTrial, .message = request}}, .quiet = true});
    }
    if (call.requests.size() > 1 && reply.problem) explainFailure(call, reply);
    if (reply.understood() && !call.request.trying && call.contactNumber == contacts_) {
        const WireFormat first = std::exchange(contact_.format, call.furthest->first.format);
        contact_.untried.clear();
        if (contact_.format != first) emit formatFound();
    }
    if (reply.answered && !call.request.trying && !call.request.quiet) emit answered(!reply.problem);
    queue_.finish(call, reply);
}

/// Announces the one failure that says most, after a read has failed in several formats.
void UnitClient::explainFailure(const Call& call, UnitReply& reply) {
    const QUrl first = contact_.fullUrl();
    const QUrl last = call.contact.fullUrl();
    if (call.contact.format.port != contact_.format.port && call.contactNumber == contacts_ &&
        reply.reach() < UnitReply::Reach::TurnedAway) {
        reply.problem = makeFinding(finding::kLinkNoCallBack,
                                    {last.host(), QString::number(first.port()), QString::number(last.port())});
        reply.problem->message = reply.request;
        recorder_.record({.findings = {*reply.problem}, .quiet = true});
    }
    if (!call.request.quiet) emit recorder_.found(*reply.problem);
}

std::optional<Finding> UnitClient::checkCertificate(bool passed, const QString& fingerprint) {
    const QString& id = contact_.signer.unitId;
    const auto pinned =
        unsavedPin_.isEmpty() ? pins_.pinOf(PinStore::Kind::Certificate, id) : Result<QString>(unsavedPin_);
    if (!pinned) return makeFinding(finding::kTlsUnusable, {pinned.error()});
    const bool trusted =
        std::exchange(trustNew_, false) && (refusedCertificate_.isEmpty() || refusedCertificate_ == fingerprint);
    if (*pinned == fingerprint) return std::nullopt;
    if (!pinned->isEmpty() && !trusted) {
        refusedCertificate_ = fingerprint;
        return makeFinding(finding::kTlsChanged, {id, *pinned, fingerprint});
    }
    const auto saved = pins_.pin(PinStore::Kind::Certificate, id, fingerprint);
    if (!saved && !passed) return makeFinding(finding::kTlsUnusable, {saved.error()});
    unsavedPin_ = saved ? QString() : fingerprint;
    recorder_.raise(saved ? makeFinding(finding::kTlsPinned, {fingerprint})
                          : makeFinding(finding::kUnitPinUnsaved, {saved.error()}));
    return std::nullopt;
}

UnitReply UnitClient::receive(Call& call, const HttpOutcome& outcome) {
    UnitReply reply{.problem = outcome.problem, .sent = outcome.sent, .request = call.asked.summary.id};
    std::optional<Entry> entry;
    if (reply.problem) reply.problem->message = reply.request;
    const std::optional<Finding> ofLink = reply.problem;
    if (outcome.reply) entry = read(call, outcome, reply);
    call.again = call.contact.tryAnother(reply);
    const bool quiet = call.request.trying || call.request.quiet || call.again || call.furthest;
    if (ofLink) recorder_.record({.findings = {*ofLink}, .quiet = quiet});
    const auto keep = [&](const FindingId& id) {
        Finding seen = makeFinding(id, {call.asked.summary.peer, call.contact.signer.unitId});
        seen.message = reply.request;
        recorder_.record({.findings = {seen}, .quiet = true});
    };
    if (outcome.tcpFault && !call.again) keep(*outcome.tcpFault);
    if (outcome.resent) keep(finding::kTcpResent);
    if (!entry) return reply;
    if (!reply.unitId.isEmpty()) emit named(call.request, reply.unitId);
    if (call.request.raw) emit rawAnswered(*entry->message);
    entry->quiet = quiet && (reply.problem || reply.foreign);
    recorder_.record(std::move(*entry));
    return reply;
}

Entry UnitClient::read(const Call& call, const HttpOutcome& outcome, UnitReply& reply) {
    const Contact& contact = call.contact;
    reply.reply = recorder_.nextMessageId();
    reply.status = outcome.reply->status;
    BReply heard = conversation_.unitsReply(
        *outcome.reply, withPasswordAsSecret(call.asked, contact.signer, *outcome.reply),
        {.id = reply.reply,
         .at = recorder_.now(),
         .waitedMs = outcome.busyMs,
         .interrupted = outcome.problem.has_value(),
         .tokenPassword = contact.format.token == TokenForm::None ? std::nullopt : contact.signer.password});
    Entry& entry = heard.entry;
    if (!reply.problem) reply.problem = heard.fault;
    // Firmware that goes by the Name alone answers another operator's request in its own dialect.
    const Dialect* looksLike = heard.decoded.looksLike;
    reply.foreign = looksLike && looksLike->traits().codes != contact.format.dialect->traits().codes;
    const bool unsupported = heard.fault && heard.fault->id == finding::kMessageNotSupported;
    reply.answered = !outcome.problem && (heard.answersRequest || unsupported);
    // A reply to some other request is an old one, so it does not show which unit is there now.
    if (heard.answersRequest || entry.message->summary.unregistered) reply.unitId = heard.decoded.content.unitId();
    if (heard.answersRequest) {
        reply.date = http::parseDate(outcome.reply->header("Date"));
        reply.content = std::move(heard.decoded.content);
    }
    // The entry's samples and rules carry their times and message ID, so use those.
    if (heard.used) reply.content.storageRules = entry.update.storageRules;
    reply.content.samples = entry.update.samples;
    return std::move(entry);
}

void UnitClient::refuse(const Call& call, Finding why) {
    why.message = call.asked.summary.id;
    recorder_.raise(why);
    queue_.finish(call, {.problem = why, .request = why.message});
}

}  // namespace fsuscope
