#include "core/lessons/demo_role.h"

#include "core/base/language.h"
#include "core/protocol/devices/catalogue.h"
#include "core/roles/door/door_role.h"
#include "core/roles/line/line_role.h"
#include "core/roles/sc/sc_role.h"
#include "core/roles/tap/tap_role.h"

namespace fsuscope::lessons {
namespace {

constexpr char kLoopback[] = "127.0.0.1";

QString loopbackAt(int port) {
    return QString(kLoopback) + ':' + QString::number(port);
}

/// Nothing in a Modbus reply names the device, so the demo says what a user would have to.
void nameModbusModels(const sim::SitePlan& plan, devices::Assignments& models) {
    for (const sim::BusDevicePlan& device : plan.bus) {
        if (device.kind == sim::BusDevicePlan::Kind::Sensor)
            models.assign(device.address, devices::builtInModels().named("xy-md02"));
    }
}

Result<> listenToBus(Session& session, sim::DemoSite& site) {
    using Kind = LinkSettings::Kind;
    if (site.unit->plan().bus.empty()) return {};
    auto bus = sim::SimulatedBus::start(*site.unit, {.link = {Kind::TcpListen, kLoopback}});
    if (!bus) return failure(bus.error());
    site.bus = std::move(*bus);
    return tapOf(session).open({.kind = Kind::TcpConnect, .remote = loopbackAt(site.bus->port()), .listenOnly = true});
}

Result<> connectInstruments(Session& session, sim::DemoSite& site) {
    using Kind = LinkSettings::Kind;
    DoorConsole& door = doorOf(session);
    LineMaster& lines = linesOf(session);
    return door.open({.link = {Kind::TcpListen, kLoopback}})
        .and_then([&] {
            return sim::DoorStation::start({.link = {Kind::TcpConnect, {}, 0, loopbackAt(door.channel().status().port)},
                                            .unitId = site.unit->id()});
        })
        .map([&](std::unique_ptr<sim::DoorStation> station) { site.door = std::move(station); })
        .and_then([&] {
            return lines.open({.link = {Kind::Udp, kLoopback}});
        })
        .and_then([&] {
            return sim::LineMonitor::start(
                {.link = {Kind::Udp, kLoopback, 0, loopbackAt(lines.channel().status().port)}});
        })
        .map([&](std::unique_ptr<sim::LineMonitor> monitor) { site.monitor = std::move(monitor); })
        .and_then([&] { return site.serveLower({}); })
        .and_then([&] { return listenToBus(session, site); });
}

ScOptions scOptionsFor(const sim::DemoSite& site, const SessionOptions& session) {
    const sim::SimulatedUnit& unit = *site.unit;
    return {.profile = {.mode = site.realSc ? Mode::Relay : Mode::BeSc,
                        .user = site.options.user,
                        .pollSeconds = 2,
                        .port = 0,
                        .bind = kLoopback,
                        .callBackPort = unit.port(),
                        .scUrl = site.realSc ? site.realSc->url() : QString(),
                        .scCallPort = -1,
                        .files = {.scheme = unit.format().dialect->traits().fileScheme, .port = unit.filesPort()}},
            .password = site.options.password,
            .session = session,
            .simulated = true};
}

}  // namespace

Result<std::unique_ptr<Session>> DemoRole::openSession(DemoOptions options) {
    Profile& profile = options.profile;
    if (options.scenario && profile.dialect.isEmpty()) profile.dialect = options.scenario->dialect->traits().id;
    if (profile.formats().empty()) return failure(profile.check().error());
    sim::DemoSite site{.options = {.format = profile.formats().front(),
                                   .chinese = currentLanguage() == Language::Chinese,
                                   .filesPort = 0,
                                   .hostKeyFile = sim::hostKeyFileIn(options.session.dataFolder),
                                   .scenario = options.scenario}};
    auto unit = sim::SimulatedUnit::start(site.options);
    if (!unit) return failure(unit.error());
    site.unit = std::move(*unit);
    if (profile.mode == Mode::Relay) {
        auto sc = sim::SimulatedSc::start({.password = site.options.password, .pollMs = 5000});
        if (!sc) return failure(sc.error());
        site.realSc = std::move(*sc);
    }
    nameModbusModels(site.unit->plan(), options.session.reading.models);
    return ScRole::openSession(scOptionsFor(site, options.session), [&site](Session& session) {
        if (site.realSc) site.realSc->setCallBackPort(scOf(session).status().port);
        site.unit->reportTo(QUrl("http://" + loopbackAt(scOf(session).status().port)));
        return connectInstruments(session, session.attach<DemoRole>(std::move(site)).site());
    });
}

}  // namespace fsuscope::lessons
