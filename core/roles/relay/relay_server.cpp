#include "core/roles/relay/relay_server.h"

#include <QHostInfo>
#include <QUuid>
#include <algorithm>

#include "core/base/findings/http.h"
#include "core/base/tr.h"
#include "core/conversation/sc_answer.h"
#include "core/link/address.h"
#include "core/protocol/http/link_findings.h"
#include "core/roles/relay/forward.h"
#include "core/roles/relay/relay_findings.h"

namespace fsuscope {
namespace {

using binterface::Decoded;

constexpr size_t kMostPassages = 128;

int servicePortOf(const QUrl& url) {
    return url.port(url.scheme() == "https" ? 443 : 80);
}

/// Whether a call to `address` reaches a server of this computer that is bound to `bound`.
bool leadsTo(QHostAddress address, const QHostAddress& bound) {
    address.setScopeId({});
    if (address == QHostAddress::AnyIPv4) address = QHostAddress::LocalHost;
    if (address == QHostAddress::AnyIPv6) address = QHostAddress::LocalHostIPv6;
    const bool everywhere = bound == QHostAddress::Any || bound == QHostAddress::AnyIPv6 ||
                            (bound == QHostAddress::AnyIPv4 && address.protocol() == QAbstractSocket::IPv4Protocol);
    if (!everywhere) return address == bound;
    return address.isLoopback() ||
           std::ranges::any_of(localAddresses(), [&](const LocalAddress& local) { return local.address == address; });
}

/// What a unit may send before we know it: a request for the WSDL, or a message that we fail to read.
bool couldBeUnits(const http::Message& request, const Decoded& decoded) {
    const QByteArray target = request.target.toLower();
    if (request.method == "GET") return target.contains("wsdl") || target.contains("xsd");
    return request.method == "POST" && !decoded.spec &&
           (target.contains("scservice") || request.body.contains("PK_Type"));
}

/// The unit's connection must outlast our wait for the SC.
HttpServer::Limits limitsWhileRelaying(HttpServer::Limits limits, int timeoutMs) {
    limits.idleMs = std::max(limits.idleMs, 2 * timeoutMs);
    return limits;
}

}  // namespace

RelayServer::RelayServer(Gatekeeper& gatekeeper, UnitTracker& tracker, Recorder& recorder, const PinStore& pins,
                         Options options)
    : gatekeeper_(gatekeeper),
      tracker_(tracker),
      recorder_(recorder),
      options_(std::move(options)),
      pin_(pins, options_.sc, recorder),
      via_("1.1 fsuscope-" + QUuid::createUuid().toByteArray(QUuid::Id128).left(12)),
      status_{.sc = options_.sc.toString()},
      http_({std::bind_front(&RelayServer::handle, this), options_.server.identity,
             std::bind_front(&Recorder::raise, &recorder),
             [this](const QHostAddress& from) { return gatekeeper_.mayReport(from) || scAddresses_.contains(from); }},
            limitsWhileRelaying(options_.server.limits, options_.timeoutMs)) {
    connect(&recorder, &Recorder::behindChanged, this, [this](bool behind) { behind_ = behind; });
}

Result<quint16> RelayServer::open(const QString& address, quint16 port) {
    const QHostAddress literal(options_.sc.host());
    scAddresses_ = literal.isNull() ? QHostInfo::fromName(options_.sc.host()).addresses() : QList{literal};
    std::ranges::transform(scAddresses_, scAddresses_.begin(), plainAddress);
    const Result<quint16> opened = http_.open(address, port);
    const auto ours = [&](const QHostAddress& each) { return leadsTo(each, http_.serverAddress()); };
    if (!opened || *opened != servicePortOf(options_.sc) || std::ranges::none_of(scAddresses_, ours)) return opened;
    return failure(Tr::tr("%1 is this relay itself. Give the real SC's address.").arg(status_.sc));
}

void RelayServer::noteScCall() {
    status_.scCalledAt = recorder_.now();
    emit statusChanged();
}

bool RelayServer::cameRound(const http::Message& request) const {
    return std::ranges::any_of(request.headers, [&](const http::Header& each) { return each.value.contains(via_); });
}

Decoded RelayServer::read(const HttpServer::Request& request, bool withItems) const {
    return decodeCall(request, gatekeeper_, tracker_, options_.server.dialect, withItems);
}

void RelayServer::handle(const HttpServer::Request& request, const HttpServer::Respond& respond) {
    if (stopped_) return respond({}, false);
    if (cameRound(request.message)) {
        looped_ = true;
        return respond({}, false);
    }
    if (hooks_.takes && hooks_.takes(request, respond)) return;
    const bool withItems = gatekeeper_.mayReport(request.from);
    Decoded decoded = read(request, withItems);
    const QByteArray& method = request.message.method;
    const Gatekeeper::Caller caller = gatekeeper_.callerOf(decoded, request.from);
    // The SC would wait for the rest of a request that was cut short, and then seem to be at fault.
    if (request.refusal || request.cutShort) return refuse(request, decoded, std::max(request.refusal, 400), respond);
    if (method == "CONNECT" || method == "HEAD" || method == "TRACE") {
        decoded.findings = {makeFinding(finding::kRelayMethod, {QString::fromLatin1(method), request.peer})};
        return refuse(request, decoded, 405, respond);
    }
    if (caller == Gatekeeper::Caller::Stranger) return refuseStranger(request, std::move(decoded), respond);
    if (caller == Gatekeeper::Caller::Unknown && !takesOnTrust(request, decoded)) {
        decoded.findings = {makeFinding(finding::kRelayUnknownCaller, {request.from.toString()})};
        return refuse(request, decoded, 403, respond);
    }

    if (passages_.size() >= kMostPassages) {
        decoded.findings = {makeFinding(finding::kRelayTooMany, {QString::number(kMostPassages)})};
        return refuse(request, decoded, 503, respond);
    }

    const qint64 number = ++lastPassage_;
    Passage& passage = passages_[number] = {
        .request = request, .respond = respond, .at = recorder_.now(), .moves = caller == Gatekeeper::Caller::Moved};
    send(number, request.message);
    if (!passage.moves) recordRequest(passage, withItems ? std::move(decoded) : read(request, true), true);
    status_.inFlight = static_cast<int>(passages_.size());
    emit statusChanged();
}

bool RelayServer::takesOnTrust(const HttpServer::Request& request, const Decoded& decoded) {
    if (!couldBeUnits(request.message, decoded)) return false;
    // Not for the WSDL: the engineer's browser may ask for it before the unit does.
    if (request.message.method == "GET") return true;
    if (unreadFrom_.isNull()) unreadFrom_ = request.from;
    return unreadFrom_ == request.from;
}

void RelayServer::send(qint64 number, const http::Message& request) {
    startHttpCall(
        this,
        {.url = options_.sc,
         .request = relay::onwardRequest(request, options_.sc, via_),
         .timeoutMs = options_.timeoutMs,
         .checkCertificate = std::bind_front(&ScPin::check, &pin_),
         .lastWord = [this] { return stopped_ ? std::optional(makeFinding(finding::kRelayStopped)) : std::nullopt; },
         .oldTls = options_.oldTls,
         .keepsUnframed = true},
        std::bind_front(&RelayServer::finish, this, number));
}

void RelayServer::refuseStranger(const HttpServer::Request& request, Decoded decoded,
                                 const HttpServer::Respond& respond) {
    if (isLoginRequest(decoded)) {
        const Admission admission = gatekeeper_.judge(request.message, decoded, request.from);
        options_.server.judged(visitOf(request, decoded, admission));
        decoded.findings = admission.findings;
    } else {
        decoded.findings = {makeFinding(finding::kRelayStranger, {request.from.toString(), gatekeeper_.unitId()})};
    }
    refuse(request, decoded, 403, respond);
}

void RelayServer::refuse(const HttpServer::Request& request, const Decoded& decoded, int status,
                         const HttpServer::Respond& respond) {
    const QByteArray wire =
        binterface::encodeRefusal(binterface::Envelope::Bare, status, "FSU Scope did not relay this request.");
    respond(wire, false);
    // Callers are never held for the disk, so strangers must not be able to fill our memory instead.
    if (behind_) return;
    Entry entry = conversation_.unitsRequest(
        request.message, decoded,
        {.id = recorder_.nextMessageId(), .at = recorder_.now(), .peer = request.peer, .unregistered = true});
    const MessageSummary asked = entry.message->summary;
    recorder_.record(std::move(entry));
    recorder_.record(conversation_.ourReply(wire, asked, {.id = recorder_.nextMessageId(), .at = recorder_.now()}));
}

void RelayServer::admit(Passage& passage, Decoded& decoded) {
    const HttpServer::Request& request = passage.request;
    const Admission admission = gatekeeper_.judge(request.message, decoded, request.from);
    if (!admission.admitted()) {
        if (!isLoginRequest(decoded)) note(decoded.findings, finding::kRelayBeforeLogin, {decoded.name});
        return;
    }
    std::ranges::copy(admission.findings, std::back_inserter(decoded.findings));
    passage.visit = visitOf(request, decoded, admission);
    options_.server.judged(*passage.visit);
    if (tracker_.unit().relayingSince != 0) return;
    UnitInfo unit = tracker_.unit();
    unit.relayingSince = passage.at;
    recorder_.record({.update = tracker_.setUnit(unit)});
}

void RelayServer::recordRequest(Passage& passage, Decoded decoded, bool counts) {
    const HttpServer::Request& request = passage.request;
    if (counts && isUnitsRequest(decoded)) admit(passage, decoded);
    // What we cannot read is the unit's all the same, if it comes from there.
    const bool units = passage.visit || (counts && !decoded.spec && gatekeeper_.dialectAt(request.from));
    if (units) status_.unitCalledAt = passage.at;
    auto [entry, asked] =
        conversation_.relayedRequest(request.message, std::move(decoded),
                                     {.id = recorder_.nextMessageId(),
                                      .at = passage.at,
                                      .peer = request.peer,
                                      .credentials = passage.visit ? passage.visit->admission.credentials : QString(),
                                      .unregistered = !units,
                                      .relayed = true});
    passage.asked = std::move(asked);
    passage.alarms = awaitScAnswer(entry);
    recorder_.record(std::move(entry));
}

void RelayServer::finish(qint64 number, const HttpOutcome& outcome) {
    auto taken = passages_.extract(number);
    if (!taken) return;
    Passage& passage = taken.mapped();
    const QByteArray wire = relay::returnedReply(passage.request, outcome, options_.sc);
    const bool open = relay::staysOpen(passage.request, outcome);
    // Only an answer to a LOGIN can change what happens next, so no other waits to be read.
    const bool login = passage.moves || (passage.visit && passage.visit->login);
    if (!login) passage.respond(wire, open);
    if (passage.moves) recordRequest(passage, read(passage.request, true), letsIn(outcome));

    BReply reply = outcome.reply ? readAnswer(passage, outcome) : BReply();
    if (login) {
        const bool offered = hooks_.answer && passage.visit && reply.decoded.spec && !outcome.cutShort;
        const auto other = offered ? hooks_.answer(*passage.visit, *outcome.reply, reply.decoded) : std::nullopt;
        passage.respond(other.value_or(wire), open);
    }
    const bool whole = outcome.reply && !outcome.cutShort && !wire.isEmpty() && !looped_ &&
                       !findFinding(reply.decoded.findings, finding::kHttpTruncated);
    status_.trouble = whole ? std::nullopt : std::optional(troubleOf(outcome));
    looped_ = false;
    if (whole) status_.scAnsweredAt = recorder_.now();
    if (const QHostAddress peer(outcome.peerAddress); whole && !scAddresses_.contains(peer)) scAddresses_ << peer;
    conclude(passage, std::move(reply), status_.trouble);
    if (passage.visit) options_.server.answered(*passage.visit);
}

bool RelayServer::letsIn(const HttpOutcome& outcome) const {
    if (!outcome.reply || outcome.reply->status != 200) return false;
    const Decoded answer = binterface::decode(*outcome.reply, {.dialect = options_.server.dialect});
    return answer.name == u"LOGIN_ACK" && answer.content.verdict && answer.content.verdict->healthy();
}

BReply RelayServer::readAnswer(const Passage& passage, const HttpOutcome& outcome) {
    // A password that the unit's own token does not fit says nothing of the SC's.
    const bool checks = passage.visit && passage.visit->admission.credentials == u"verified" &&
                        passage.visit->admission.format.dialect->signs();
    BReply reply = conversation_.scsReply(*outcome.reply, passage.asked,
                                          {.id = recorder_.nextMessageId(),
                                           .at = recorder_.now(),
                                           .tokenPassword = checks ? gatekeeper_.password() : std::nullopt});
    if (const QByteArray to = outcome.reply->header("Location"); outcome.reply->status / 100 == 3 && !to.isEmpty())
        note(reply.entry.message->findings, finding::kRelayRedirected, {QString::fromUtf8(to)});
    return reply;
}

/// A call's own findings are worded for a unit.
Finding RelayServer::troubleOf(const HttpOutcome& outcome) const {
    const QString sc = authorityOf(options_.sc.host(), servicePortOf(options_.sc));
    if (looped_) return makeFinding(finding::kRelayLoop, {sc});
    if (outcome.reply) return makeFinding(finding::kRelayCutShort, {sc});
    const Finding& problem = *outcome.problem;
    if (problem.id == finding::kLinkUnreachable) return makeFinding(finding::kRelayUnreachable, problem.arguments);
    if (problem.id == finding::kLinkTimeout) return makeFinding(finding::kScLinkTimeout, problem.arguments);
    if (problem.id != finding::kLinkClosed) return problem;
    return makeFinding(outcome.tcpFault ? finding::kScLinkReset : finding::kScLinkClosed, {sc});
}

void RelayServer::conclude(Passage& passage, BReply reply, std::optional<Finding> trouble) {
    const MessageSummary& asked = passage.asked.summary;
    ScAnswer answer = reply.entry.message ? answerIn(*reply.entry.message, asked) : ScAnswer();
    if (trouble && !reply.decoded.spec) answer = {Receipt::Unanswered};
    if (trouble) {
        trouble->message = asked.id;
        reply.entry.findings.push_back(*trouble);
    }
    addScAnswer(reply.entry, std::move(passage.alarms), answer);
    recorder_.record(std::move(reply.entry));
    status_.inFlight = static_cast<int>(passages_.size());
    if (passage.visit && passage.visit->login) {
        const auto& verdict = reply.decoded.content.verdict;
        const QString cause = answer.accepted() ? QString()
                              : !trouble && answer.receipt != Receipt::Refused
                                  ? Tr::tr("we found no result in the real SC's answer")
                              : answer.receipt != Receipt::Refused   ? Tr::tr("the real SC did not answer")
                              : verdict && !verdict->cause.isEmpty() ? verdict->cause
                                                                     : Tr::tr("the real SC gave no cause");
        emit loginAnswered(*passage.visit, answer.accepted(), cause);
    }
    emit statusChanged();
}

void RelayServer::stop() {
    stopped_ = true;
    for (auto& [number, passage] : std::exchange(passages_, {})) {
        passage.respond({}, false);
        if (passage.moves) recordRequest(passage, read(passage.request, false), false);
        conclude(passage, {}, makeFinding(finding::kRelayStopped, {passage.asked.summary.name}));
    }
}

}  // namespace fsuscope
