#include "core/station/sc_server.h"

#include "core/store/b_messages.h"

namespace fsuscope {

using namespace binterface;

ScServer::ScServer(Gatekeeper& gatekeeper, UnitTracker& tracker, Recorder& recorder, Options options)
    : gatekeeper_(gatekeeper),
      tracker_(tracker),
      recorder_(recorder),
      options_(std::move(options)),
      http_({std::bind_front(&ScServer::handle, this), options_.identity, std::bind_front(&Recorder::raise, &recorder)},
            options_.limits) {}

Entry ScServer::entryFor(const HttpServer::Request& request, const Decoded& decoded) {
    return {.message = toStored(
                request.message, decoded,
                {.id = recorder_.nextMessageId(), .at = recorder_.now(), .peer = request.peer, .unregistered = true})};
}

void ScServer::handle(const HttpServer::Request& request, const HttpServer::Respond& respond) {
    Decoded decoded =
        decode(request.message, {.dialect = options_.dialect, .withItems = gatekeeper_.mayReport(request.from)});
    // Otherwise a report could shed its token by passing for an edition that has none.
    const Dialect* spoken = gatekeeper_.dialectAt(request.from);
    if (spoken && decoded.spec && decoded.spec->operation != Operation::Login && decoded.manner.dialect != spoken) {
        decoded = decode(request.message, {spoken});
    }
    if (!decoded.spec || decoded.isReply || !isFromUnit(decoded.spec->operation)) {
        return handleForeign(request, std::move(decoded), respond);
    }

    const Admission admission = gatekeeper_.judge(request.message, decoded, request.from);
    const Visit visit{admission.signer.unitId, request.from, request.secure,
                      decoded.spec->operation == Operation::Login, admission};
    options_.judged(visit);
    std::ranges::copy(admission.findings, std::back_inserter(decoded.findings));
    Entry entry = entryFor(request, decoded);
    entry.message->summary.credentials = admission.credentials;
    entry.message->summary.unregistered = !admission.admitted();
    if (admission.admitted()) tracker_.absorb(entry, request.message, decoded, entry.message->summary.at);

    const bool holdsAlarms = !entry.update.alarms.empty();
    const bool keepAlive = request.message.keepAlive;
    recordThenAnswer(std::move(entry), keepAlive, respond, [=, this, spec = decoded.spec](bool saved) {
        // Not even a FAILURE: any SEND_ALARM_ACK may make the unit drop the alarm.
        if (holdsAlarms && !saved)
            return encodeRefusal(visit.admission.manner.envelope, 503, "The alarm could not be stored.");
        QTimer::singleShot(0, this, [this, visit] { options_.answered(visit); });
        const Admission& a = visit.admission;
        const Content reply{.header = {{Role::UnitId, visit.unitId.left(64)}}, .verdict = a.verdict};
        return encodeReply(a.manner, a.signer, true, encodePayload(*a.manner.dialect, *spec, true, reply), keepAlive,
                           recorder_.now());
    });
}

void ScServer::handleForeign(const HttpServer::Request& request, Decoded decoded, const HttpServer::Respond& respond) {
    const Dialect& dialect = options_.dialect ? *options_.dialect : *allDialects().front();
    auto answer = answerWsdl(request.message, dialect.traits().scService, request.secure, request.local);
    if (!answer && !request.refusal && request.message.method != "POST" && request.message.body.isEmpty()) {
        answer = encodeRefusal(Envelope::Bare, 405, "This is FSU Scope. POST a B-interface message, or GET ?wsdl.");
    }
    if (answer) {
        decoded.findings = request.message.findings;
    } else {
        if (!decoded.problem)
            decoded.problem = decoded.findings.emplace_back(makeFinding("message.unexpected", {decoded.name}));
        answer = encodeRefusal(decoded.manner.envelope, request.refusal ? request.refusal : 400, decoded.problem->id);
    }
    recordThenAnswer(entryFor(request, decoded), false, respond, [wire = *answer](bool) { return wire; });
}

void ScServer::recordThenAnswer(Entry entry, bool keepAlive, const HttpServer::Respond& respond, Answer answer) {
    const MessageSummary asked = entry.message->summary;
    recorder_.record(std::move(entry), this, [=, this, answer = std::move(answer)](bool saved) {
        const QByteArray wire = answer(saved);
        respond(wire, keepAlive && wire.startsWith("HTTP/1.1 200"));
        const Instant now = recorder_.now();
        recorder_.record({.message = toStored(wire, findDialect(asked.dialect),
                                              {.id = recorder_.nextMessageId(),
                                               .at = now,
                                               .peer = asked.peer,
                                               .request = asked.id,
                                               .roundTripMs = now - asked.at,
                                               .unregistered = asked.unregistered})});
    });
}

}  // namespace fsuscope
