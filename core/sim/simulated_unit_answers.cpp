// How the simulated unit answers its SC.

#include <algorithm>

#include "core/base/text.h"
#include "core/sim/simulated_unit.h"

namespace fsuscope::sim {

using namespace binterface;

namespace {

/// Such firmware takes its input for GBK too, whatever that declares.
Decoded decodeAsGbk(http::Message request, const Dialect* dialect) {
    request.body = "\xEF\xBB\xBF" + decodeGb18030(request.body).toUtf8();
    return decode(request, {dialect});
}

/// Tower's and Unicom's replies have no field for a version, and no report is to take this for a real unit.
QByteArray withServerHeader(QByteArray reply) {
    return reply.insert(reply.indexOf("\r\n"), "\r\nServer: " + kSimulatorVersionPrefix.toLatin1());
}

}  // namespace

std::optional<Verdict> SimulatedUnit::refusalOf(const HttpServer::Request& request, const Decoded& decoded) const {
    const TokenForm form = options_.format.token;
    if (form != TokenForm::None && (!decoded.authorization || verifyToken(decoded.authorization->token, password(),
                                                                          request.message.body) != form)) {
        return Verdict{Outcome::Failure, "wrong token"};
    }
    const QString id = decoded.content.unitId();
    const bool needsId =
        findField(decoded.spec->request, Role::UnitId) && decoded.spec->operation != Operation::SetLoginInfo;
    if (id != options_.id && (needsId || !id.isEmpty())) return Verdict{Outcome::NotConfigured, "wrong FSUID"};
    if (dialect().traits().naming == Naming::OneAtATime && findField(decoded.spec->request, Role::DeviceId) &&
        decoded.content.roster.isEmpty())
        return Verdict{Outcome::Failure, "no device"};
    return std::nullopt;
}

void SimulatedUnit::handle(const HttpServer::Request& request, const HttpServer::Respond& respond) {
    const auto isPeer = [&](const QString& address) { return QHostAddress(address).isEqual(request.from); };
    if (rebooting_ || (!allowed_.isEmpty() && std::ranges::none_of(allowed_, isPeer))) return respond({}, false);
    if (options_.faults.silent) return;
    const WireFormat& format = options_.format;
    if (const auto wsdl =
            answerWsdl(request.message, format.dialect->traits().unitService, request.secure, request.local)) {
        return respond(*wsdl, false);
    }
    const Decoded decoded =
        options_.faults.gbk ? decodeAsGbk(request.message, format.dialect) : decode(request.message, {format.dialect});
    if (!decoded.spec || decoded.isReply || isFromUnit(decoded.spec->operation) ||
        decoded.format.envelope != format.envelope) {
        return respond(
            encodeRefusal(format.envelope, request.refusal ? request.refusal : 400, "The request is not understood."),
            false);
    }
    const Operation operation = decoded.spec->operation;
    const Signer signedBy = signer();  // New credentials hold from the next request.
    Content reply{.verdict = refusalOf(request, decoded)};
    if (!reply.verdict) {
        emit asked(operation);
        reply = isWrite(operation) ? write(operation, decoded.content) : read(*decoded.spec, decoded.content);
        if (isWrite(operation))
            log(request.from.toString() + "  " + decoded.name + (reply.verdict->healthy() ? "  done" : "  refused"));
        if (isWrite(operation) && options_.faults.hangsUp) return respond({}, false);
    }

    if (operation == Operation::SetClock) reply.clock = Zone::ofComputer().wallTime(now());
    emit logged("← " + decoded.name + "  " + reply.verdict->cause);
    const QByteArray wire =
        withServerHeader(encodeReply(format, signedBy, false, payloadOf(*decoded.spec, true, reply), false, now()));
    if (!options_.faults.slow) return respond(wire, false);
    QTimer::singleShot(options_.timings.slowReplyMs, this, [respond, wire] { respond(wire, false); });
}

Content SimulatedUnit::read(const MessageSpec& spec, const Content& request) const {
    Content reply{.verdict = Verdict()};
    const auto time = [&](Role role) { return WallTime::parse(request.header.text(role)).value_or(WallTime()); };
    const auto load = [&](int index, double usual) {
        return formatNumber(model_.valueOf(plan_.load.value(index)).value_or(usual));
    };
    switch (spec.operation) {
        case Operation::ReadStatus:
            reply.header = {{Role::Cpu, load(0, 18)}, {Role::Memory, load(1, 46)}, {Role::Disk, load(2, 37)}};
            return reply;
        case Operation::ReadLoginInfo:
            reply.header = identity();
            reply.header.set(Role::Password, options_.password);
            reply.header.set(Role::Collector, collector_);
            reply.roster = model_.deviceIds();
            for (const Fields::Entry& entry : site_.entries()) reply.header.add(entry);
            return reply;
        case Operation::ReadFileAccount:
            reply.header = {{Role::UserName, options_.filesUser}, {Role::Password, options_.filesPassword}};
            return reply;
        case Operation::ReadAlarms: reply.alarms = model_.standingAlarms(request.selection); break;
        case Operation::ReadHistory:
            reply.history = history(request.selection, time(Role::From), time(Role::To));
            break;
        case Operation::ReadControls:
        case Operation::ReadData: reply.samples = model_.samples(request.selection); break;
        case Operation::ReadThresholds: reply.thresholds = model_.thresholds(request.selection); break;
        case Operation::ReadStorageRules: reply.storageRules = model_.storageRules(request.selection); break;
        default: reply.devices = model_.devices(request.selection); break;
    }
    std::erase_if(reply.thresholds, [&](const Setting& each) { return !spec.carries(each.type); });
    if (reply.itemCount() == 0) reply.verdict->outcome = Outcome::NoData;
    return reply;
}

Content SimulatedUnit::write(Operation operation, const Content& request) {
    Content reply{.verdict = Verdict()};
    const Faults& faults = options_.faults;
    const auto take = [&](const PointKey& key, auto set, const auto& item) {
        const bool refused = faults.refused.contains(key.signal) || faults.refused.contains(key.device);
        (!refused && (faults.forgetsWrites || (model_.*set)(item)) ? reply.succeeded : reply.failed).push_back(key);
    };
    for (const Setting& control : request.controls) take(control.key, &SiteModel::setPoint, control);
    for (const Setting& threshold : request.thresholds) take(threshold.key, &SiteModel::setThreshold, threshold);
    for (const Setting& rule : request.storageRules) take(rule.key, &SiteModel::setStorageRule, rule);
    for (const Device& device : request.devices) take({device.id}, &SiteModel::setDevice, device);
    // If the reply has no list of failed items, any failure fails the whole request.
    const bool lists = dialect().field(Operation::SetThresholds, true, Role::SignalId);
    if (!reply.failed.empty() && (reply.succeeded.empty() || !lists))
        reply.verdict = Verdict{Outcome::Failure, "no item was taken"};

    if (faults.forgetsWrites) return reply;
    const Fields& header = request.header;
    if (operation == Operation::SetPoints && reporter_ && !reply.succeeded.empty()) {
        reporter_->report(Operation::ReportData, {.samples = model_.samples({{reply.succeeded.front().device}})});
    } else if (operation == Operation::SetClock && request.clock) {
        options_.faults.clockAhead = options_.faults.wrongZone = false;
        options_.clockOffsetSeconds = request.clock->seconds - Zone::ofComputer().wallTime(systemNow()).seconds;
    } else if (operation == Operation::SetCollector) {
        aimAt(header.text(Role::Collector));
    } else if (operation == Operation::SetLoginInfo) {
        options_.user = header.text(Role::UserName);
        options_.password = header.text(Role::Password);
    } else if (operation == Operation::SetFileAccount) {
        options_.filesUser = header.text(Role::UserName);
        options_.filesPassword = header.text(Role::Password);
        if (fileService_) fileService_->setAccount(options_.filesUser, options_.filesPassword);
    } else if (files_ && (operation == Operation::SetDevices || operation == Operation::SetThresholds)) {
        files_->writeDevices(model_.devices({}));
    } else if (operation == Operation::SetAllowList) {
        allowed_ = request.addresses;
    } else if (operation == Operation::Reboot) {
        reboot();
    }
    return reply;
}

}  // namespace fsuscope::sim
