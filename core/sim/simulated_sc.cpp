#include "core/sim/simulated_sc.h"

#include "core/base/tr.h"
#include "core/link/address.h"
#include "core/link/http_call.h"
#include "core/link/tls_identity.h"

namespace fsuscope::sim {

using namespace binterface;

namespace {

constexpr ScFaultSwitch kScFaultSwitches[] = {
    {"refuse-alarms", &ScFaults::refusesAlarms, QT_TRANSLATE_NOOP("Tr", "The SC refuses alarms")},
    {"refuse-logins", &ScFaults::refusesLogins, QT_TRANSLATE_NOOP("Tr", "The SC refuses each LOGIN")},
    {"slow", &ScFaults::slow, QT_TRANSLATE_NOOP("Tr", "The SC answers slowly")},
    {"silent", &ScFaults::silent, QT_TRANSLATE_NOOP("Tr", "The SC never answers")},
    {"hang-up", &ScFaults::hangsUp, QT_TRANSLATE_NOOP("Tr", "The SC hangs up")},
    {"never-poll", &ScFaults::neverPolls, QT_TRANSLATE_NOOP("Tr", "The SC never polls")},
    {"down", &ScFaults::down, QT_TRANSLATE_NOOP("Tr", "The SC is down")}};

Fields namesOfUnit(const Fields& header) {
    Fields names;
    for (const Role role : {Role::UnitId, Role::UnitCode, Role::Edition}) {
        if (header.find(role)) names.set(role, header.text(role));
    }
    return names;
}

const Dialect& dialectServedAt(const QByteArray& target) {
    const auto all = allDialects();
    const auto served = std::ranges::find_if(
        all, [&](const Dialect* each) { return target.contains('/' + each->traits().scService.name.toLatin1()); });
    return served == all.end() ? *all.front() : **served;
}

}  // namespace

std::span<const ScFaultSwitch> scFaultSwitches() {
    return kScFaultSwitches;
}

Result<std::unique_ptr<SimulatedSc>> SimulatedSc::start(CentreOptions options) {
    std::unique_ptr<SimulatedSc> sc(new SimulatedSc(std::move(options)));
    // Even one that starts down listens once, so that it has a port.
    if (const auto open = sc->listen(); !open) return failure(open.error());
    if (sc->faults().down) sc->server_.reset();
    return sc;
}

SimulatedSc::SimulatedSc(CentreOptions options) : options_(std::move(options)) {
    connect(&poll_, &QTimer::timeout, this, &SimulatedSc::poll);
}

Result<> SimulatedSc::listen() {
    const auto identity = [file = options_.identityFile]() -> Result<QSslConfiguration> {
        if (file.isEmpty()) return failure({});
        return ownIdentity(file);
    };
    auto server = std::make_unique<HttpServer>(HttpServer::Hooks{std::bind_front(&SimulatedSc::handle, this), identity},
                                               HttpServer::Limits());
    return server->open(options_.bind, options_.port).map([&](quint16 port) {
        options_.port = port;
        server_ = std::move(server);
    });
}

QString SimulatedSc::url() const {
    return "http://" + authorityOf(options_.bind.isEmpty() ? "127.0.0.1" : options_.bind, port());
}

Result<> SimulatedSc::setFaults(const ScFaults& faults) {
    options_.faults = faults;
    if (faults.down) server_.reset();
    return faults.down || server_ ? Result<>() : listen();
}

void SimulatedSc::handle(const HttpServer::Request& request, const HttpServer::Respond& respond) {
    if (faults().silent) return;
    if (faults().hangsUp) return respond({}, false);
    const soap::Service& service = dialectServedAt(request.message.target).traits().scService;
    if (const auto wsdl = answerWsdl(request.message, service, request.secure, request.local))
        return respond(*wsdl, false);
    Decoded decoded = decode(request.message);
    // Only a LOGIN is sure to show its edition.
    if (unit_ && decoded.spec && decoded.spec->operation != Operation::Login &&
        decoded.content.unitId() == unit_->signer.unitId)
        decoded = decode(request.message, {unit_->format.dialect});
    if (!decoded.spec || decoded.isReply || !isFromUnit(decoded.spec->operation)) {
        const int status = request.refusal ? request.refusal : 400;
        return respond(encodeRefusal(decoded.format.envelope, status, "The request is not understood."), false);
    }
    if (!faults().slow) return answer(request, decoded, respond);
    QTimer::singleShot(options_.slowReplyMs, server_.get(), [=, this] { answer(request, decoded, respond); });
}

Verdict SimulatedSc::judge(const Decoded& decoded) const {
    const Operation operation = decoded.spec->operation;
    if (operation == Operation::Login) {
        if (faults().refusesLogins) return {Outcome::Failure, "unknown FSU"};
        if (decoded.format.dialect->checkPassword(decoded.content.header, options_.password) != PasswordCheck::Right)
            return {Outcome::Failure, "wrong password"};
    }
    if (decoded.format.dialect->signs() && decoded.format.token == TokenForm::None)
        return {Outcome::Failure, "wrong token"};
    if (faults().refusesAlarms && !decoded.content.alarms.empty()) return {Outcome::Failure, "unknown device"};
    return {};
}

void SimulatedSc::answer(const HttpServer::Request& request, const Decoded& asked, const HttpServer::Respond& respond) {
    Decoded decoded = asked;
    const auto& authorization = decoded.authorization;
    decoded.format.token =
        authorization ? verifyToken(authorization->token, options_.password, request.message.body) : TokenForm::None;
    const Dialect& dialect = *decoded.format.dialect;
    const Content& content = decoded.content;
    const Signer signer{authorization ? authorization->appId : QString(), options_.password, content.unitId()};
    const bool login = decoded.spec->operation == Operation::Login;

    Content reply{.header = namesOfUnit(content.header), .verdict = judge(decoded)};
    const bool accepted = reply.verdict->healthy();
    if (login && accepted) {
        registerUnit({decoded.format, signer, reply.header, content.roster, request.from.toString()});
        const QString own = QUrl("//" + request.local).host();
        if (dialect.redirectsAtLogin())
            reply.header.set(Role::Collector, options_.collector.isEmpty() ? own : options_.collector);
    }
    if (accepted) std::ranges::copy(content.alarms, std::back_inserter(accepted_));
    emit logged("← " + decoded.name + "  " + reply.verdict->cause);
    emit answered(decoded.name, content, accepted);
    const bool keepAlive = request.message.keepAlive;
    const QByteArray payload = encodePayload(dialect, *decoded.spec, true, reply);
    respond(encodeReply(decoded.format, signer, true, payload, keepAlive, systemNow()), keepAlive);
}

void SimulatedSc::registerUnit(Registered unit) {
    unit_ = std::move(unit);
    poll_.start(options_.pollMs);
    // The unit must have our answer before we call it.
    QTimer::singleShot(std::min(options_.pollMs, 200), this, [this] {
        if (!options_.collector.isEmpty())
            ask(Operation::SetCollector, {.header = {{Role::Collector, options_.collector}}});
        poll();
    });
}

void SimulatedSc::poll() {
    if (calls_ > 0 || faults().neverPolls) return;
    const QStringList& devices = unit_->devices;
    const int turn = polls_++;
    if (turn % 2 == 0 || devices.isEmpty()) {
        ask(Operation::ReadStatus);
    } else {
        const QString& device = devices[turn / 2 % devices.size()];
        ask(Operation::ReadData, {.selection = {{device}}, .deviceCodes = {{device, device}}});
    }
}

bool SimulatedSc::ask(Operation operation, Content content) {
    if (!unit_ || options_.callBackPort == 0 || faults().down) return false;
    const WireFormat& format = unit_->format;
    const auto specs = format.dialect->specs(operation);
    if (specs.empty()) return false;
    for (const Fields::Entry& entry : unit_->header.entries()) content.header.add(entry);
    const QUrl url("http://" + authorityOf(unit_->address, options_.callBackPort) +
                   format.dialect->unitPath(format.envelope));
    const QByteArray payload = encodePayload(*format.dialect, *specs.front(), false, content);
    ++calls_;
    startHttpCall(this, {url, encodeRequest(format, unit_->signer, url, false, payload, systemNow())},
                  [this, name = specs.front()->fullName(false), dialect = format.dialect](const HttpOutcome& outcome) {
                      const Decoded reply = outcome.reply ? decode(*outcome.reply, {dialect}) : Decoded();
                      const auto& problem = outcome.problem ? outcome.problem : reply.problem;
                      --calls_;
                      if (!problem) ++pollsAnswered_;
                      emit logged("→ " + name + "  " + (problem ? problem->text() : QString()));
                      emit called(name, !problem);
                  });
    return true;
}

}  // namespace fsuscope::sim
