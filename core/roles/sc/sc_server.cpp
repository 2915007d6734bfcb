#include "core/roles/sc/sc_server.h"

#include "core/base/findings/b_interface.h"
#include "core/base/findings/dialects.h"

namespace fsuscope {

using namespace binterface;

Decoded decodeCall(const HttpServer::Request& request, const Gatekeeper& gatekeeper, const UnitTracker& tracker,
                   const Dialect* dialect, bool withItems) {
    const UnitEncoding known = gatekeeper.mayReport(request.from) ? tracker.unit().text : UnitEncoding();
    Decoded decoded = decode(request.message, {.dialect = dialect, .withItems = withItems, .encoding = known});
    // Read a report in the dialect of its address, or it could skip the token check by posing as a tokenless edition.
    const Dialect* spoken = gatekeeper.dialectAt(request.from);
    if (spoken && decoded.spec && decoded.spec->operation != Operation::Login && decoded.format.dialect != spoken)
        return decode(request.message, {.dialect = spoken, .encoding = known});
    return decoded;
}

Visit visitOf(const HttpServer::Request& request, const Decoded& decoded, const Admission& admission) {
    return {admission.signer.unitId,
            request.from,
            request.secure,
            decoded.spec->operation == Operation::Login,
            admission,
            decoded.spec->operation == Operation::Logout,
            decoded.content.header.text(Role::Port).toUShort(),
            QUrl("//" + request.local).host().section('%', 0, 0)};
}

ScServer::ScServer(Gatekeeper& gatekeeper, UnitTracker& tracker, Recorder& recorder, Options options)
    : gatekeeper_(gatekeeper),
      tracker_(tracker),
      recorder_(recorder),
      options_(std::move(options)),
      http_({std::bind_front(&ScServer::handle, this), options_.identity, std::bind_front(&Recorder::raise, &recorder),
             std::bind_front(&Gatekeeper::mayReport, &gatekeeper)},
            options_.limits) {
    connect(&recorder, &Recorder::behindChanged, &http_, &HttpServer::holdNewCallers);
}

Entry ScServer::entryFor(const HttpServer::Request& request, const Decoded& decoded, const Admission* admission) {
    return conversation_.unitsRequest(request.message, decoded,
                                      {.id = recorder_.nextMessageId(),
                                       .at = recorder_.now(),
                                       .peer = request.peer,
                                       .credentials = admission ? admission->credentials : QString(),
                                       .unregistered = !admission || !admission->admitted()});
}

void ScServer::handle(const HttpServer::Request& request, const HttpServer::Respond& respond) {
    const bool withItems = gatekeeper_.mayReport(request.from);
    Decoded decoded = decodeCall(request, gatekeeper_, tracker_, options_.dialect, withItems);
    if (!isUnitsRequest(decoded)) return handleForeign(request, std::move(decoded), respond);

    const Admission admission = gatekeeper_.judge(request.message, decoded, request.from);
    if (admission.admitted() && !withItems) decoded = decode(request.message, {.dialect = decoded.format.dialect});
    const Visit visit = visitOf(request, decoded, admission);
    options_.judged(visit);
    std::ranges::copy(admission.findings, std::back_inserter(decoded.findings));
    Content reply{.header = tracker_.unit().requestHeader(), .verdict = admission.verdict};
    if (!admission.admitted()) reply.header = {};
    reply.header.set(Role::UnitId, visit.unitId.left(64));
    const Dialect& dialect = *admission.format.dialect;
    if (visit.login && admission.admitted() && dialect.redirectsAtLogin()) {
        reply.header.set(Role::Collector, visit.ourAddress);
        note(decoded.findings, finding::kLoginScipSent, {visit.ourAddress});
        UnitInfo unit = tracker_.unit();
        unit.redirectedTo = visit.ourAddress;
        recorder_.record({.update = tracker_.setUnit(unit)});
    }
    if (visit.login && admission.admitted() && dialect.spec(Operation::SetCollector))
        note(decoded.findings, finding::kLoginNeedsAddress, {visit.ourAddress});
    Entry entry = entryFor(request, decoded, &admission);

    // For a report that we refused or could not read, only the message is stored.
    const Operation operation = decoded.spec->operation;
    const bool holdsAlarms = operation == Operation::ReportAlarms || operation == Operation::ReportPastAlarms ||
                             !entry.update.alarms.empty() || !entry.update.history.empty();
    entry.durable = entry.durable || (holdsAlarms && withItems);
    const bool keepAlive = request.message.keepAlive;
    WireFormat format = admission.format;
    if (admission.admitted()) {
        format.encoding = tracker_.encodingToWrite();
        format.prefixes = options_.prefixes();
    }
    recordThenAnswer(std::move(entry), keepAlive, respond, [=, this, spec = decoded.spec](bool saved) {
        // Not even a FAILURE: any SEND_ALARM_ACK may make the unit drop the alarm.
        if (holdsAlarms && !saved)
            return encodeRefusal(visit.admission.format.envelope, 503, "The alarm could not be stored.");
        QTimer::singleShot(0, this, [this, visit] { options_.answered(visit); });
        const Admission& a = visit.admission;

        return encodeReply(format, a.signer, true, encodePayload(*a.format.dialect, *spec, true, reply), keepAlive,
                           recorder_.now());
    });
}

void ScServer::handleForeign(const HttpServer::Request& request, Decoded decoded, const HttpServer::Respond& respond) {
    // Two dialects share a path. The first of them is the one whose units are known to need the WSDL.
    const auto all = allDialects();
    const auto served = std::ranges::find_if(all, [&](const Dialect* each) {
        return request.message.target.contains('/' + each->traits().scService.name.toLatin1());
    });
    const Dialect* known = options_.dialect ? options_.dialect : gatekeeper_.dialectAt(request.from);
    const Dialect& dialect = known ? *known : served == all.end() ? *all.front() : **served;
    auto answer = answerWsdl(request.message, dialect.traits().scService, request.secure, request.local);
    if (!answer && !request.refusal && request.message.method != "POST" && request.message.body.isEmpty()) {
        answer = encodeRefusal(Envelope::Bare, 405, "This is FSU Scope. POST a B-interface message, or GET ?wsdl.");
    }
    if (answer) {
        decoded.findings = request.message.findings;
    } else {
        if (!decoded.problem)
            decoded.problem = decoded.findings.emplace_back(makeFinding(finding::kMessageUnexpected, {decoded.name}));
        answer =
            encodeRefusal(decoded.format.envelope, request.refusal ? request.refusal : 400, decoded.problem->id.name());
    }
    recordThenAnswer(entryFor(request, decoded, nullptr), false, respond, [wire = *answer](bool) { return wire; });
}

void ScServer::recordThenAnswer(Entry entry, bool keepAlive, const HttpServer::Respond& respond, Answer answer) {
    const MessageSummary asked = entry.message->summary;
    recorder_.record(std::move(entry), this, [=, this, answer = std::move(answer)](bool saved) {
        const QByteArray wire = answer(saved);
        respond(wire, keepAlive && wire.startsWith("HTTP/1.1 200"));
        recorder_.record(conversation_.ourReply(wire, asked, {.id = recorder_.nextMessageId(), .at = recorder_.now()}));
    });
}

}  // namespace fsuscope
