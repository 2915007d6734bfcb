#include "core/sim/simulated_unit.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/link/tls_identity.h"
#include "core/sim/ftp_server.h"
#include "core/sim/sftp_server.h"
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
    auto plan = SitePlan::builtIn(options.manner.dialect->traits().codes);
    if (!plan) return failure(plan.error());
    if (options.id.isEmpty()) options.id = plan->unitId;
    std::unique_ptr<SimulatedUnit> unit(new SimulatedUnit(options, std::move(*plan)));
    if (const auto port = unit->server_.open(options.bind, options.port); !port) return failure(port.error());
    if (const auto served = options.filesPort ? unit->serveFiles() : Result<>(); !served)
        return failure(served.error());
    return unit;
}

Result<> SimulatedUnit::serveFiles() {
    const WallTime started = started_;
    files_ = std::make_unique<FileTree>(options_.id, started, dialect().traits().unitFolders);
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

    const auto serve = [this](auto service, const auto&... key) {
        service->setAccount(options_.filesUser, options_.filesPassword);
        return service->open(options_.bind, *options_.filesPort, key...).map([&] {
            fileService_ = std::move(service);
        });
    };
    if (dialect().traits().fileScheme == u"ftp") return serve(std::make_unique<FtpServer>(files_->root()));
    return serve(std::make_unique<SftpServer>(files_->root()), options_.hostKeyFile);
}

void SimulatedUnit::log(const QString& line) const {
    if (files_) files_->log(line, WallTime::local(now()));
}

SimulatedUnit::SimulatedUnit(UnitOptions options, SitePlan plan)
    : options_(std::move(options)),
      plan_(std::move(plan)),
      started_(WallTime::local(now())),
      site_(siteFields(options_.chinese)),
      model_(plan_, dialect().dictionary(), site_, options_.chinese, started_),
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
            {Role::Port, QString::number(port())},
            {Role::Mac, "02:00:5E:00:53:01"},
            {Role::Brand, "FSU Scope"},
            {Role::Model, "SIM-FSU"},
            {Role::Version, kSimulatorVersionPrefix.toString() + ' ' + version_}};
}

void SimulatedUnit::stamp(Content& content) const {
    for (const Role role : {Role::UnitId, Role::UnitCode}) content.header.set(role, options_.id);
    content.header.set(Role::Edition, "3.0");
    content.reportedAt = WallTime::local(now());
    for (const QString& device : model_.deviceIds()) content.deviceCodes[device] = device;
}

std::vector<Sample> SimulatedUnit::history(const std::vector<PointKey>& selection, WallTime from, WallTime to) const {
    constexpr qint64 kStep = 300;
    SiteModel past = model_;
    std::vector<Sample> samples;
    const qint64 first = std::max(from.seconds, started_.seconds - 3600);
    for (qint64 at = (first + kStep - 1) / kStep * kStep; at <= std::min(to, WallTime::local(now())).seconds;
         at += kStep) {
        past.advance(static_cast<double>(at - started_.seconds), {at});
        std::ranges::copy_if(past.samples(selection), std::back_inserter(samples),
                             [](const Sample& each) { return each.type == PointType::AI; });
    }
    for (Sample& sample : samples) sample.reading.historic = true;
    return samples;
}

// It calls no address but the one that it was started with, so that a lesson cannot reach a real SC.
void SimulatedUnit::aimAt(const QString& collector) {
    collector_ = collector;
    if (reporter_)
        reporter_->hold(!QHostAddress(sc_.host()).isNull() &&
                        !QHostAddress(collector).isEqual(QHostAddress(sc_.host())));
}

void SimulatedUnit::loggedIn(const Fields& answer) {
    if (dialect().redirectsAtLogin()) aimAt(answer.text(Role::Collector));
    if (std::exchange(configurationSent_, true)) return;
    reporter_->report(Operation::ReportDevices, {.devices = model_.devices({})});
    if (dialect().spec(Operation::ReportHistory))
        reporter_->report(Operation::ReportHistory,
                          {.history = history({}, {started_.seconds - 900}, {started_.seconds - 1})});
}

void SimulatedUnit::reportTo(const QUrl& sc) {
    sc_ = sc;
    configurationSent_ = false;
    const auto login = [this] {
        Content content{.header = identity(), .roster = model_.deviceIds()};
        dialect().putPassword(content.header, options_.password, options_.hash);
        return content;
    };
    reporter_ = std::make_unique<Reporter>(
        options_.manner, sc, options_.timings,
        Reporter::Hooks{[this] { return signer(); }, std::bind_front(&SimulatedUnit::stamp, this), login,
                        [this] { return now(); }, std::bind_front(&SimulatedUnit::loggedIn, this),
                        [this](const QString& line) {
                            log("reporter  " + line);
                            emit logged(line);
                        }});
    if (options_.faults.waitsForAddress || !collector_.isEmpty()) aimAt(collector_);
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
        reply = isWrite(operation) ? write(operation, decoded.content) : read(*decoded.spec, decoded.content);
        if (isWrite(operation))
            log(request.from.toString() + "  " + decoded.name + (reply.verdict->healthy() ? "  done" : "  refused"));
        if (isWrite(operation) && options_.faults.hangsUp) return respond({}, false);
    }
    stamp(reply);
    if (operation == Operation::SetClock) reply.clock = WallTime::local(now());
    emit logged("← " + decoded.name + "  " + reply.verdict->cause);
    respond(
        encodeReply(manner, signedBy, false, encodePayload(*manner.dialect, *decoded.spec, true, reply), false, now()),
        false);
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
    // Without a list of what failed, any failure fails it all.
    const bool lists = dialect().field(Operation::SetThresholds, true, Role::SignalId);
    if (!reply.failed.empty() && (reply.succeeded.empty() || !lists))
        reply.verdict = Verdict{Outcome::Failure, "no item was taken"};

    if (faults.forgetsWrites) return reply;
    const Fields& header = request.header;
    if (operation == Operation::SetPoints && reporter_ && !reply.succeeded.empty()) {
        reporter_->report(Operation::ReportData, {.samples = model_.samples({{reply.succeeded.front().device}})});
    } else if (operation == Operation::SetClock && request.clock) {
        options_.clockOffsetSeconds = request.clock->seconds - WallTime::local(systemNow()).seconds;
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

void SimulatedUnit::reboot() {
    rebooting_ = true;
    reporter_.reset();
    if (fileService_) fileService_->setDown(true);
    QTimer::singleShot(options_.timings.rebootMs, this, [this] {
        rebooting_ = false;
        if (const QString installed = files_ ? files_->takeUpgrade() : QString(); !installed.isEmpty())
            version_ = singleLine(installed.left(7));
        log("system  restarted, version " + version_);
        if (fileService_) fileService_->setDown(false);
        if (!sc_.isEmpty()) reportTo(sc_);
    });
}

}  // namespace fsuscope::sim
