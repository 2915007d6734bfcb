#include "core/sim/simulated_unit.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/link/tls_identity.h"
#include "core/site/unit_info.h"

namespace fsuscope::sim {
namespace {

using namespace binterface;

Fields siteFields(bool chinese) {
    return {{Role::SiteId, "9900000000001"},
            {Role::SiteName, chinese ? "青山演示基站" : "Green Hill demo site"},
            {Role::RoomId, "990000000000101"},
            {Role::RoomName, chinese ? "主机房" : "Main shelter"}};
}

}  // namespace

Result<std::unique_ptr<SimulatedUnit>> SimulatedUnit::start(UnitOptions options) {
    if (!options.manner.dialect) options.manner = allDialects().front()->manners().front();
    std::unique_ptr<SimulatedUnit> unit(new SimulatedUnit(options));
    if (const auto port = unit->server_.open(options.bind, options.port); !port) return failure(port.error());
    if (const auto served = options.filesPort ? unit->serveFiles() : Result<>(); !served)
        return failure(served.error());
    return unit;
}

Result<> SimulatedUnit::serveFiles() {
    const WallTime started = WallTime::local(now());
    files_ = std::make_unique<FileTree>(options_.id, started);
    files_->writeDevices(model_.devices({}));

    // The hour before we came, a file every five minutes with a reading for each minute.
    SiteModel past = model_;
    std::vector<Sample> samples;
    lastFiledMinute_ = started.seconds / 60;
    for (qint64 minute = lastFiledMinute_ - 59; minute <= lastFiledMinute_; ++minute) {
        const WallTime at{minute * 60};
        past.advance(static_cast<double>(at.seconds - started.seconds), at);
        std::ranges::move(past.samples({}), std::back_inserter(samples));
        if ((lastFiledMinute_ - minute) % 5 == 0) files_->writeMeasurements(std::exchange(samples, {}), at);
    }
    for (const Sample& sample : model_.samples({})) {
        const auto settings = model_.thresholds({sample.key});
        if (!sample.alarmPoint || sample.reading.value == 0 || settings.empty()) continue;
        const Fields& fields = settings.front().fields;
        files_->logAlarm({.serial = "0000000000",
                          .key = sample.key,
                          .level = fields.text(Role::Level).toInt(),
                          .text = fields.text(Role::SignalName),
                          .value = 1,
                          .time = WallTime{started.seconds - 60},
                          .code = fields.text(Role::AlarmCode)});
    }
    log("system  started, version " + version_);

    sftp_ = std::make_unique<SftpServer>(files_->root());
    sftp_->setAccount(options_.filesUser, options_.filesPassword);
    return sftp_->open(options_.bind, *options_.filesPort, options_.hostKeyFile);
}

void SimulatedUnit::log(const QString& line) const {
    if (files_) files_->log(line, WallTime::local(now()));
}

SimulatedUnit::SimulatedUnit(UnitOptions options)
    : options_(std::move(options)),
      site_(siteFields(options_.chinese)),
      model_(options_.manner.dialect->dictionary(), site_, options_.chinese, WallTime::local(now())),
      server_({std::bind_front(&SimulatedUnit::handle, this),
               [file = options_.identityFile]() -> Result<QSslConfiguration> {
                   if (file.isEmpty()) return failure({});
                   return ownIdentity(file);
               }},
              {}) {
    age_.start();
    connect(&tick_, &QTimer::timeout, this, &SimulatedUnit::tick);
    tick_.start(options_.timings.tickMs);
}

Fields SimulatedUnit::identity() const {
    return {{Role::UserName, options_.user},
            {Role::Address, options_.bind.isEmpty() ? "127.0.0.1" : options_.bind},
            {Role::Mac, "02:00:5E:00:53:01"},
            {Role::Version, kSimulatorVersionPrefix.toString() + ' ' + version_}};
}

void SimulatedUnit::reportTo(const QUrl& sc) {
    sc_ = sc;
    configurationSent_ = false;
    const auto login = [this] {
        Content content{identity()};
        options_.manner.dialect->putPassword(content.header, options_.password, options_.hash);
        return content;
    };
    const auto loggedIn = [this] {
        if (!std::exchange(configurationSent_, true))
            reporter_->report(Operation::ReportDevices, {.devices = model_.devices({})});
    };
    reporter_ = std::make_unique<Reporter>(
        options_.manner, sc, options_.timings,
        Reporter::Hooks{[this] { return signer(); }, login, [this] { return now(); }, loggedIn,
                        [this](const QString& line) {
                            log("reporter  " + line);
                            emit logged(line);
                        }});
}

void SimulatedUnit::tick() {
    // Each tick is a second at the site, so a shorter tick makes its day pass faster.
    const double seconds = static_cast<double>(age_.elapsed()) / options_.timings.tickMs;
    const WallTime time = WallTime::local(now());
    std::vector<Alarm> alarms = model_.advance(seconds, time);
    if (files_) {
        for (const Alarm& alarm : alarms) files_->logAlarm(alarm);
        if (std::exchange(lastFiledMinute_, time.seconds / 60) != time.seconds / 60)
            files_->writeMeasurements(model_.samples({}), time);
    }
    std::erase_if(alarms, [&](const Alarm& alarm) { return options_.faults.unreported.contains(alarm.key.signal); });
    if (!reporter_ || alarms.empty()) return;
    std::vector<PointKey> devices;
    for (const Alarm& alarm : alarms) devices.push_back({alarm.key.device});
    reporter_->report(Operation::ReportAlarms, {.alarms = alarms});
    reporter_->report(Operation::ReportData, {.samples = model_.samples(devices)});
}

std::optional<Verdict> SimulatedUnit::refusalOf(const HttpServer::Request& request, const Decoded& decoded) const {
    const TokenForm form = options_.manner.token;
    if (form != TokenForm::None &&
        (!decoded.authorization ||
         verifyToken(decoded.authorization->token, options_.password, request.message.body) != form)) {
        return Verdict{Outcome::Failure, "wrong token"};
    }
    const QString id = decoded.content.unitId();
    if (id != options_.id && !(id.isEmpty() && decoded.spec->operation == Operation::SetLoginInfo)) {
        return Verdict{Outcome::NotConfigured, "wrong FSUID"};
    }
    return std::nullopt;
}

void SimulatedUnit::handle(const HttpServer::Request& request, const HttpServer::Respond& respond) {
    const auto isPeer = [&](const QString& address) { return QHostAddress(address).isEqual(request.from); };
    if (rebooting_ || (!allowed_.isEmpty() && std::ranges::none_of(allowed_, isPeer))) return respond({}, false);
    const Manner& manner = options_.manner;
    if (const auto wsdl =
            answerWsdl(request.message, manner.dialect->traits().unitService, request.secure, request.local)) {
        return respond(*wsdl, false);
    }
    const Decoded decoded = decode(request.message, {manner.dialect});
    if (!decoded.spec || decoded.isReply || isFromUnit(decoded.spec->operation) ||
        decoded.manner.envelope != manner.envelope) {
        return respond(
            encodeRefusal(manner.envelope, request.refusal ? request.refusal : 400, "The request is not understood."),
            false);
    }
    const Operation operation = decoded.spec->operation;
    const Signer signedBy = signer();  // New credentials hold from the next request.
    Content reply{.verdict = refusalOf(request, decoded)};
    if (!reply.verdict) {
        emit asked(operation);
        reply = isWrite(operation) ? write(operation, decoded.content) : read(operation, decoded.content);
        if (isWrite(operation))
            log(request.from.toString() + "  " + decoded.name + (reply.verdict->healthy() ? "  done" : "  refused"));
        if (isWrite(operation) && options_.faults.hangsUp) return respond({}, false);
    }
    reply.header.set(Role::UnitId, options_.id);
    if (operation == Operation::SetClock) reply.clock = WallTime::local(now());
    emit logged("← " + decoded.name + "  " + reply.verdict->cause);
    respond(
        encodeReply(manner, signedBy, false, encodePayload(*manner.dialect, *decoded.spec, true, reply), false, now()),
        false);
}

Content SimulatedUnit::read(Operation operation, const Content& request) const {
    Content reply{.verdict = Verdict()};
    switch (operation) {
        case Operation::ReadStatus:
            reply.header = {{Role::Cpu, formatNumber(model_.valueOf("076303"))},
                            {Role::Memory, formatNumber(model_.valueOf("076302"))},
                            {Role::Disk, formatNumber(model_.valueOf("076301"))}};
            return reply;
        case Operation::ReadLoginInfo:
            reply.header = identity();
            reply.header.set(Role::Password, options_.password);
            for (const Fields::Entry& entry : site_.entries()) reply.header.add(entry);
            return reply;
        case Operation::ReadFileAccount:
            reply.header = {{Role::UserName, options_.filesUser}, {Role::Password, options_.filesPassword}};
            return reply;
        case Operation::ReadData: reply.samples = model_.samples(request.selection); break;
        case Operation::ReadThresholds: reply.thresholds = model_.thresholds(request.selection); break;
        case Operation::ReadStorageRules: reply.storageRules = model_.storageRules(request.selection); break;
        default: reply.devices = model_.devices(request.selection); break;
    }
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
    if (!reply.failed.empty() && reply.succeeded.empty())
        reply.verdict = Verdict{Outcome::Failure, "no item was taken"};

    if (faults.forgetsWrites) return reply;
    const Fields& header = request.header;
    if (operation == Operation::SetPoints && reporter_ && !reply.succeeded.empty()) {
        reporter_->report(Operation::ReportData, {.samples = model_.samples({{reply.succeeded.front().device}})});
    } else if (operation == Operation::SetClock && request.clock) {
        options_.clockOffsetSeconds = request.clock->seconds - WallTime::local(systemNow()).seconds;

    } else if (operation == Operation::SetLoginInfo) {
        options_.user = header.text(Role::UserName);
        options_.password = header.text(Role::Password);
    } else if (operation == Operation::SetFileAccount) {
        options_.filesUser = header.text(Role::UserName);
        options_.filesPassword = header.text(Role::Password);
        if (sftp_) sftp_->setAccount(options_.filesUser, options_.filesPassword);
    } else if (files_ && (operation == Operation::SetDevices || operation == Operation::SetThresholds)) {
        files_->writeDevices(model_.devices({}));
    } else if (operation == Operation::SetAllowList) {
        allowed_ = request.addresses;
    } else if (operation == Operation::Reboot) {
        reboot();
    }
    return reply;
}

void SimulatedUnit::reboot() {
    rebooting_ = true;
    reporter_.reset();
    if (sftp_) sftp_->setDown(true);
    QTimer::singleShot(options_.timings.rebootMs, this, [this] {
        rebooting_ = false;
        if (const QString installed = files_ ? files_->takeUpgrade() : QString(); !installed.isEmpty())
            version_ = singleLine(installed.left(7));
        log("system  restarted, version " + version_);
        if (sftp_) sftp_->setDown(false);
        if (!sc_.isEmpty()) reportTo(sc_);
    });
}

}  // namespace fsuscope::sim
