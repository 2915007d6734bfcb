#include "core/roles/relay/call_back.h"

#include <algorithm>

#include "core/base/tr.h"
#include "core/link/address.h"
#include "core/roles/relay/call_back_findings.h"
#include "core/roles/relay/forward.h"
#include "core/roles/relay/sc_writes.h"
#include "core/roles/sc/writes/unit_run.h"
#include "core/writes/plan.h"

namespace fsuscope {
namespace {

// By then an SC has given up, and a control that arrived later would surprise its operator.
constexpr int kScWaitsMs = 30'000;
constexpr qsizetype kMostRaised = 256;

int portOfService(const QUrl& url) {
    return url.port(url.scheme() == "https" ? 443 : 80);
}

QString placeOfService(const QUrl& url) {
    return authorityOf(url.host(), portOfService(url));
}

/// Those on which the unit may serve, the likeliest first.
QList<int> unitPorts(const Contact& contact) {
    QList<int> ports{portOfService(contact.fullUrl())};
    for (const binterface::WireFormat& format : contact.untried) {
        const int port = format.port != 0 ? format.port : portOfService(contact.url);
        if (!ports.contains(port)) ports << port;
    }
    return ports;
}

}  // namespace

CallBack::CallBack(RelayServer& relay, UnitClient& client, UnitTracker& tracker, Recorder& recorder, Options options)
    : relay_(relay),
      client_(client),
      tracker_(tracker),
      recorder_(recorder),
      options_(std::move(options)),
      ports_({std::bind_front(&CallBack::take, this), options_.identity, std::bind_front(&Recorder::raise, &recorder),
              std::bind_front(&CallBack::isSc, this)},
             options_.limits) {
    const auto takes = [this](const HttpServer::Request& request, const HttpServer::Respond& respond) {
        const bool ours = isForUnit(request);
        if (ours) take(request, respond);
        return ours;
    };
    relay_.setHooks({takes, std::bind_front(&CallBack::seeAnswer, this)});
}

void CallBack::listen() {
    const int given = options_.profile.scCallPort;
    if (given == 0 && client_.contact().url.isEmpty()) return;
    const QList<int> ports = given == 0 ? unitPorts(client_.contact()) : QList{std::max(given, 0)};
    for (const QHostAddress& sc : relay_.scAddresses()) {
        const QHostAddress ours = ourAddressTowards(sc);
        if (ours.isNull()) continue;
        for (const int port : ports) listenAt(ours, port);
    }
}

void CallBack::listenAt(const QHostAddress& address, int port) {
    const QString& bind = options_.profile.bind;
    const QString place = authorityOf(address.toString(), port);
    const bool shared = port == options_.relayPort &&
                        (bind.isEmpty() || bind == "0.0.0.0" || bind == "::" || QHostAddress(bind) == address);
    const Result<quint16> opened = [&]() -> Result<quint16> {
        if (shared) return options_.relayPort;
        if (QHostAddress(client_.contact().url.host()) == address && unitPorts(client_.contact()).contains(port))
            return failure(Tr::tr("The unit itself has that address."));
        return ports_.open(address, static_cast<quint16>(port));
    }();
    if (!opened) return raiseOnce(makeFinding(finding::kRelayNoCallBackPort, {place, opened.error()}));
    if (status_.port != 0) return;
    status_.port = *opened;
    emit statusChanged();
}

bool CallBack::isSc(const QHostAddress& address) const {
    return std::ranges::any_of(relay_.scAddresses(), [&](const QHostAddress& sc) {
        return sc.isEqual(address, QHostAddress::ConvertV4MappedToIPv4);
    });
}

/// On the port that the unit calls. Behind one router or on one computer, the unit and the SC have the same address.
bool CallBack::isForUnit(const HttpServer::Request& request) const {
    if (!isSc(request.from)) return false;
    const http::Message& message = request.message;
    if (message.target.contains("SUService")) return true;
    const QUrl& unit = client_.contact().url;
    const bool maybeUnit =
        unit.isEmpty() || QHostAddress(unit.host()).isNull() || QHostAddress(unit.host()) == request.from;
    if (maybeUnit && (message.body.contains("SEND_") || message.method != "POST")) return false;
    const binterface::Decoded decoded = read(message, false);
    if (decoded.spec) return !isFromUnit(decoded.spec->operation);
    return !maybeUnit || decoded.name.startsWith("GET_") || decoded.name.startsWith("SET_");
}

binterface::Decoded CallBack::read(const http::Message& request, bool withItems) const {
    return binterface::decode(
        request,
        {.dialect = client_.contact().format.dialect, .withItems = withItems, .encoding = tracker_.unit().text});
}

/// With no path, so that the SC's own is kept. Until the unit's port is certain, the SC knows it best.
QUrl CallBack::unitUrlFor(const HttpServer::Request& request) const {
    QUrl url = client_.contact().url;
    if (url.isEmpty()) return url;
    const QList<int> ports = unitPorts(client_.contact());
    const int called = QUrl("//" + request.local).port();
    url.setPort(ports.contains(called) ? called : ports.first());
    return url;
}

QString CallBack::objectionTo(const Call& call) const {
    const http::Message& message = call.request.message;
    if (call.request.refusal != 0 || (message.method != "POST" && message.method != "GET"))
        return Tr::tr("it is not an HTTP request that the B interface uses");
    if (call.request.cutShort) return Tr::tr("it broke off before its end");
    if (call.to.isEmpty()) return Tr::tr("no unit has logged in through us yet");
    if (placeOfService(call.to) == call.request.local || message.wire.left(message.headSize).contains(relay_.via()))
        return Tr::tr("the unit's address leads back to us");
    return {};
}

void CallBack::take(const HttpServer::Request& request, const HttpServer::Respond& respond) {
    if (stopped_) return respond({}, false);
    if (!isSc(request.from)) {
        raiseOnce(makeFinding(finding::kRelayNotTheSc, {request.from.toString()}));
        return respond({}, false);
    }
    const binterface::Decoded decoded = read(request.message, true);
    const auto call = std::make_shared<Call>(Call{request, respond, unitUrlFor(request), decoded.name});
    if (const QString why = objectionTo(*call); !why.isEmpty()) {
        raiseOnce(makeFinding(finding::kRelayCallNotPassed, {call->name, why}));
        return respond({}, false);
    }
    if (request.message.method == "POST") {
        relay_.noteScCall();
        call->changes = changesAskedIn(decoded);
    }
    for (const Change& change : call->changes) emit writing(change);
    call->wire = relay::onwardRequest(steer(*call, decoded), call->to, relay_.via());
    call->waiting.start();
    const auto leaves = [this, call]() -> std::optional<Finding> {
        if (stopped_) return makeFinding(finding::kRelayCallNotPassed, {call->name, Tr::tr("the relay was stopping")});
        if (call->waiting.hasExpired(kScWaitsMs))
            return makeFinding(finding::kRelayCallNotPassed,
                               {call->name, Tr::tr("the unit was busy with earlier requests for too long")});
        recordRequest(*call);
        return std::nullopt;
    };
    client_.passOn({call->to, call->wire, kScWaitsMs, leaves,
                    [this, call](const HttpOutcome& outcome) { finish(*call, outcome); }},
                   this);
}

void CallBack::recordRequest(Call& call) {
    Entry entry;
    std::tie(entry, call.asked) = conversation_.ourRequest(call.wire, client_.contact().format.dialect,
                                                           {.id = recorder_.nextMessageId(),
                                                            .at = recorder_.now(),
                                                            .peer = placeOfService(call.to),
                                                            .unit = tracker_.unit().id,
                                                            .relayed = true});
    call.asked.expectedUnit = client_.contact().signer.unitId;
    call.asked.legible = read(call.request.message, false).spec != nullptr;
    if (!call.changes.empty()) recorder_.numberPlan(call.changes);
    for (Change& change : call.changes) {
        change.at = entry.at;
        change.message = call.asked.summary.id;
    }
    entry.update.changes = call.changes;
    recorder_.record(std::move(entry));
}

void CallBack::finish(Call& call, const HttpOutcome& outcome) {
    call.respond(relay::returnedReply(call.request, outcome, call.to), relay::staysOpen(call.request, outcome));
    if (call.asked.summary.id == 0) recordRequest(call);
    const UnitReply reply = recordReply(call, outcome);
    if (reply.answered) emit client_.answered(false);
    if (!call.changes.empty()) concludeWrite(call, reply);
}

UnitReply CallBack::recordReply(const Call& call, const HttpOutcome& outcome) {
    UnitReply reply{.problem = outcome.problem, .sent = outcome.sent, .request = call.asked.summary.id};
    if (reply.problem) {
        reply.problem->message = reply.request;
        recorder_.record({.findings = {*reply.problem}});
    }
    if (!outcome.reply) return reply;
    if (call.request.message.method == "GET") {
        // A WSDL is no B-interface message, so it is stored and not judged.
        Entry entry = conversation_.ourReply(outcome.reply->wire, call.asked.summary,
                                             {.id = recorder_.nextMessageId(), .at = recorder_.now(), .relayed = true});
        entry.message->summary.outgoing = false;
        recorder_.record(std::move(entry));
        return reply;
    }
    const Contact& contact = client_.contact();
    BReply heard = conversation_.unitsReply(
        *outcome.reply, withPasswordAsSecret(call.asked, contact.signer, *outcome.reply),
        {.id = recorder_.nextMessageId(),
         .at = recorder_.now(),
         .waitedMs = outcome.busyMs,
         .interrupted = outcome.problem.has_value(),
         .tokenPassword =
             contact.format.token == binterface::TokenForm::None ? std::nullopt : contact.signer.password});
    if (!reply.problem) reply.problem = heard.fault;
    reply.answered = !outcome.problem && heard.answersRequest;
    reply.content = std::move(heard.decoded.content);
    heard.entry.message->summary.relayed = true;
    recorder_.record(std::move(heard.entry));
    return reply;
}

void CallBack::concludeWrite(Call& call, const UnitReply& reply) {
    for (Change& change : call.changes) {
        const Answer answer = reply.sent ? answerIn(reply, change.key) : Answer{Answer::NotSent, reply.problem};
        change.state = stateAfter(answer.kind, ReadBack::Impossible);
        if (answer.why) change.notes.push_back(*answer.why);
    }
    Finding shown = makeFinding(finding::kRelayScWrite, {call.name, summaryOf(call.changes)});
    shown.message = reply.request;
    recorder_.record({.findings = {shown}, .update = {.changes = call.changes}});
    if (!call.steersTo.isEmpty() && call.changes.front().state != ChangeState::Refused)
        noteSteered(call.name, call.steersTo);
    for (const Change& change : call.changes) {
        const Finding* rewritten = findFinding(change.notes, finding::kRelayRewritten);
        if (!rewritten || change.state == ChangeState::Refused) continue;
        recorder_.raise(*rewritten);
        noteSteered(call.name, {});
    }
    call.changes.front().secret = call.asked.newPassword.value_or(QString());
    emit wrote(call.changes);
}

void CallBack::raiseOnce(const Finding& finding) {
    const QStringList key = QStringList{finding.id.name()} + finding.arguments;
    if (raised_.contains(key)) return;
    if (raised_.size() >= kMostRaised) raised_.clear();
    raised_ << key;
    recorder_.raise(finding);
}

}  // namespace fsuscope
