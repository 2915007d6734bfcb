#include "core/roles/sc/unit_client.h"

#include <algorithm>

#include "core/base/findings/b_interface.h"
#include "core/base/findings/dialects.h"
#include "core/base/findings/writes.h"
#include "core/base/secrets.h"
#include "core/base/text.h"
#include "core/conversation/b_messages.h"
#include "core/link/address.h"
#include "core/protocol/binterface/raw_request.h"
#include "core/protocol/binterface/sendable.h"
#include "core/writes/reference_time.h"

namespace fsuscope {
namespace {

using namespace binterface;

/// The verdict on the reply's token.
QString checkReplyToken(const Contact& contact, const http::Message& message, Decoded& decoded) {
    if (contact.format.token == TokenForm::None || !contact.signer.password) return {};
    if (!decoded.authorization) {
        note(decoded.findings, finding::kTokenReplyUnsigned);
        return {};
    }
    if (verifyToken(decoded.authorization->token, *contact.signer.password, message.body) != TokenForm::None)
        return "verified";
    note(decoded.findings, finding::kTokenReplyWrong);
    return "wrong";
}

/// What is wrong with a reply that could be read.
std::optional<Finding> faultOf(const Decoded& reply, const QString& asked, const QString& unitId) {
    const QString from = reply.content.unitId();
    if (!from.isEmpty() && from != unitId) return makeFinding(finding::kReplyOtherUnit, {from, unitId});
    if (reply.name != asked + "_ACK") return makeFinding(finding::kMessageWrongReply, {asked, reply.name});
    if (const auto& verdict = reply.content.verdict; verdict && !verdict->healthy()) {
        return makeFinding(finding::kResultRefused,
                           {reply.name, verdict->code, verdict->cause.isEmpty() ? "NULL" : verdict->cause});
    }
    return std::nullopt;
}

}  // namespace

QUrl Contact::fullUrl() const {
    QUrl full = url;
    if (format.dialect && full.path().size() <= 1) full.setPath(format.dialect->unitPath(format.envelope));
    return full;
}

UnitClient::UnitClient(Recorder& recorder, UnitTracker& tracker, PinStore pins, int timeoutMs)
    : recorder_(recorder), tracker_(tracker), pins_(std::move(pins)), timeoutMs_(timeoutMs) {
    wake_.setSingleShot(true);
    wake_.setTimerType(Qt::PreciseTimer);
    connect(&wake_, &QTimer::timeout, this, &UnitClient::sendNext);
}

void UnitClient::send(UnitRequest request, QObject* context, Done done) {
    const auto background = [](const Job& job) { return job.request.priority == Priority::Background; };
    const auto place = request.priority == Priority::User ? std::ranges::find_if(waiting_, background) : waiting_.end();
    waiting_.insert(place, {std::move(request), context, std::move(done)});
    wake_.start(0);
}

void UnitClient::sendNext() {
    std::erase_if(waiting_, [](const Job& job) { return !job.context; });
    if (busy_ || waiting_.empty()) return;
    if (waiting_.front().request.priority == Priority::Background && !rest_.hasExpired()) {
        return wake_.start(static_cast<int>(rest_.remainingTime()));
    }
    busy_ = true;
    Job job = std::move(waiting_.front());
    waiting_.pop_front();
    begin(std::move(job));
}

void UnitClient::begin(Job job) {
    job.contact = job.request.trying.value_or(contact_);
    const Dialect* dialect = job.contact.format.dialect;
    if (!dialect) return refuse(job, makeFinding(finding::kLinkNoUnit));
    const MessageSpec* spec = dialect->spec(job.request.operation, job.request.part);
    if (!spec && !job.request.raw) return refuse(job, makeFinding(finding::kWriteUnsupported, {dialect->label()}));
    const auto raw = job.request.raw ? std::optional(inspectRaw(*dialect, *job.request.raw)) : std::nullopt;
    const bool write = raw ? !raw->isRead : isWrite(spec->operation);
    job.name = raw ? raw->name : spec->fullName(false);
    const MessageSpec* asked = raw ? raw->spec : spec;
    const bool named = raw ? raw->namesDevice : !job.request.content.selection.empty();
    if (dialect->traits().naming == Naming::OneAtATime && asked && !isWrite(asked->operation) && !named &&
        findField(asked->request, Role::DeviceId))
        return refuse(job, makeFinding(finding::kRequestNoDevice, {job.name}));
    if (write && !job.request.permit) return refuse(job, makeFinding(finding::kWriteLocked, {job.name}));

    Content& content = job.request.content;
    const Instant now = recorder_.now();
    for (const Fields header = tracker_.unit().requestHeader(); const Fields::Entry& entry : header.entries())
        content.header.set(entry.role, entry.text);
    content.header.set(Role::UnitId, job.contact.signer.unitId);
    content.deviceCodes = tracker_.deviceCodes();
    // The time is taken here, since the request may have waited.
    if (job.request.operation == Operation::SetClock && !content.clock) content.clock = WallTime::local(now);
    const TextEncoding encoding = job.contact.format.encoding = tracker_.encodingToWrite();
    if (const auto fault = raw ? unsendableRaw(*job.request.raw, encoding) : unsendable(content, encoding))
        return refuse(job, *fault);
    const QUrl url = job.contact.fullUrl();
    const QByteArray wire = encodeRequest(job.contact.format, job.contact.signer, url, false,
                                          raw ? *job.request.raw : encodePayload(*dialect, *spec, false, content), now);
    job.secrets = secretValuesIn(wire);
    job.asked = {.id = recorder_.nextMessageId(),
                 .at = now,
                 .peer = authorityOf(url.host(), url.port(url.scheme() == "https" ? 443 : 80))};
    Entry entry{.message = toStored(wire, dialect, job.asked), .durable = write};
    if (!write) {
        recorder_.record(std::move(entry));
        return transmit(std::move(job), wire);
    }
    recorder_.record(std::move(entry), this, [this, job, wire](bool saved) {
        saved ? transmit(job, wire) : refuse(job, makeFinding(finding::kWriteUnrecorded, {job.name}));
    });
}

void UnitClient::transmit(Job job, const QByteArray& wire) {
    job.asked.at = recorder_.now();
    const HttpCall call{job.contact.fullUrl(), wire,
                        job.request.timeoutMs ? std::min(job.request.timeoutMs, timeoutMs_) : timeoutMs_,
                        std::bind_front(&UnitClient::checkCertificate, this),
                        [permit = job.request.permit] { return permit ? permit->use() : std::nullopt; }};
    startHttpCall(this, call, [this, job = std::move(job)](const HttpOutcome& outcome) {
        rest_ = std::max(rest_, QDeadlineTimer(outcome.busyMs * kRestFactor, Qt::PreciseTimer));
        if (!outcome.localAddress.isEmpty()) ourAddress_ = outcome.localAddress;
        if (!outcome.peerAddress.isEmpty()) unitAddress_ = outcome.peerAddress;
        finish(job, receive(job, outcome));
    });
}

std::optional<Finding> UnitClient::checkCertificate(const QString& fingerprint) {
    const QString& id = contact_.signer.unitId;
    const auto pinned = pins_.pinOf(PinStore::Kind::Certificate, id);
    if (!pinned) return makeFinding(finding::kTlsUnusable, {pinned.error()});
    const bool trusted =
        std::exchange(trustNew_, false) && (refusedCertificate_.isEmpty() || refusedCertificate_ == fingerprint);
    if (*pinned == fingerprint) return std::nullopt;
    if (!pinned->isEmpty() && !trusted) {
        refusedCertificate_ = fingerprint;
        return makeFinding(finding::kTlsChanged, {id, *pinned, fingerprint});
    }
    if (const auto saved = pins_.pin(PinStore::Kind::Certificate, id, fingerprint); !saved)
        return makeFinding(finding::kTlsUnusable, {saved.error()});
    recorder_.raise(makeFinding(finding::kTlsPinned, {fingerprint}));
    return std::nullopt;
}

UnitReply UnitClient::receive(const Job& job, const HttpOutcome& outcome) {
    UnitReply reply{.problem = outcome.problem, .sent = outcome.sent, .request = job.asked.id};
    const bool quiet = job.request.trying.has_value();
    if (reply.problem) {
        reply.problem->message = job.asked.id;
        recorder_.record({.findings = {*reply.problem}, .quiet = quiet});
    }
    if (!outcome.reply) return reply;

    const Dialect& dialect = *job.contact.format.dialect;

    Decoded decoded =
        decode(*outcome.reply, {.dialect = &dialect, .encoding = tracker_.unit().text, .quoted = job.secrets});
    const Instant now = recorder_.now();
    MessageSummary summary{.id = recorder_.nextMessageId(),
                           .at = now,
                           .peer = job.asked.peer,
                           .request = job.asked.id,
                           .roundTripMs = now - job.asked.at};
    if (decoded.problem && decoded.problem->id == finding::kMessageNotSupported) {
        decoded.problem->arguments.last() = job.name;
        std::ranges::find(decoded.findings, decoded.problem->id, &Finding::id)->arguments = decoded.problem->arguments;
    }
    // Where only the close ends the body, none at all is a reply that was cut off, not a refusal.
    if (!outcome.problem && outcome.reply->status == 200 && outcome.reply->body.isEmpty() &&
        !findFinding(decoded.findings, finding::kHttpBodyTooLarge) &&
        outcome.reply->header("Content-Length").isEmpty() && outcome.reply->header("Transfer-Encoding").isEmpty())
        decoded.findings = {*(decoded.problem = makeFinding(finding::kLinkClosed, {job.asked.peer}))};
    std::optional<Finding> fault = decoded.problem;
    if (decoded.spec) {
        summary.credentials = checkReplyToken(job.contact, *outcome.reply, decoded);
        if ((fault = faultOf(decoded, job.name, job.contact.signer.unitId))) decoded.findings.push_back(*fault);
    }
    if (outcome.busyMs > binterface::Dialect::kAnswerMs) {
        note(decoded.findings, finding::kReplySlow, {job.name, QString::number(outcome.busyMs / 1000)});
    }
    if (fault) fault->message = summary.id;
    if (!reply.problem) reply.problem = fault;
    const bool ours = decoded.spec && (!fault || fault->id == finding::kResultRefused);
    summary.unregistered = fault && fault->id == finding::kReplyOtherUnit;
    reply.reply = summary.id;
    // Firmware that goes by the Name alone answers another operator's request in its own dialect.
    reply.foreign = decoded.looksLike && decoded.looksLike->traits().codes != dialect.traits().codes;
    reply.status = outcome.reply->status;
    reply.answered = !outcome.problem && (ours || (fault && fault->id == finding::kMessageNotSupported));
    if (ours) reply.date = http::parseDate(outcome.reply->header("Date"));
    // A reply to something else is an old one, which says nothing of who is there now.
    if (ours || summary.unregistered) reply.unitId = decoded.content.unitId();
    if (!reply.unitId.isEmpty()) emit named(job.request, reply.unitId);

    Entry entry{.message = toStored(*outcome.reply, decoded, summary),
                .quiet = quiet && (reply.problem || reply.foreign)};
    // A unit may refuse a request for one device's sake, and still give the others' data.
    const bool usable = !reply.problem || (ours && reply.answered && decoded.content.itemCount() > 0);
    if (usable) tracker_.absorb(entry, *outcome.reply, decoded, job.asked.at);
    if (!reply.problem && !job.request.raw && job.request.operation == Operation::ReadAlarms) {
        entry.listScope = {{}, job.asked.at};
        for (const PointKey& key : job.request.content.selection) entry.listScope->devices << key.device;
    }
    if (job.request.raw) emit rawAnswered(*entry.message);
    if (ours) reply.content = std::move(decoded.content);
    stampRules(entry.update.storageRules, tracker_.unit(), now);
    if (usable) reply.content.storageRules = entry.update.storageRules;
    reply.content.samples = entry.update.samples;  // These know their time and message.
    recorder_.record(std::move(entry));
    return reply;
}

void UnitClient::refuse(const Job& job, Finding why) {
    why.message = job.asked.id;
    recorder_.raise(why);
    finish(job, {.problem = why, .request = job.asked.id});
}

void UnitClient::finish(const Job& job, const UnitReply& reply) {
    busy_ = false;
    wake_.start(0);
    if (reply.answered && !job.request.trying) emit answered();
    if (job.context) job.done(reply);
}

}  // namespace fsuscope
