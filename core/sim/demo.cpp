#include "core/sim/demo.h"

#include "core/base/language.h"

namespace fsuscope::sim {

namespace {

QString nextId(const QString& id) {
    return id.left(id.size() - 3) + QString::number((id.right(3).toInt() + 1) % 1000).rightJustified(3, '0');
}

Result<> addInstruments(Demo& demo, const QString& unitId) {
    using Kind = LinkSettings::Kind;
    const QString here = "127.0.0.1";
    const auto at = [&](FrameChannel& channel) { return here + ':' + QString::number(channel.status().port); };
    MiniSc& sc = *demo.sc;
    return sc.door()
        .open({.link = {Kind::TcpListen, here}})
        .and_then([&] {
            return DoorStation::start({.link = {Kind::TcpConnect, {}, 0, at(sc.door().channel())}, .unitId = unitId});
        })
        .map([&](std::unique_ptr<DoorStation> door) { demo.door = std::move(door); })
        .and_then([&] {
            return sc.lines().open({.link = {Kind::Udp, here}});
        })
        .and_then([&] {
            return LineMonitor::start({.link = {Kind::Udp, here, 0, at(sc.lines().channel())}});
        })
        .map([&](std::unique_ptr<LineMonitor> monitor) { demo.monitor = std::move(monitor); })
        .and_then([&] { return demo.serveLower({}); });
}

}  // namespace

Profile demoProfile() {
    return {.mode = Mode::BeSc, .user = UnitOptions().user, .pollSeconds = 2, .port = 0, .bind = "127.0.0.1"};
}

QString hostKeyFileIn(const QString& dataFolder) {
    return dataFolder + "/simulator-host-key";
}

void Demo::forEachUnit(const std::function<void(SimulatedUnit&)>& act) const {
    act(*unit);
    for (const auto& each : classroom) act(*each);
}

Result<> Demo::serveClass(const QString& bind, quint16 firstPort, int count) {
    classroom.clear();
    UnitOptions first = options;
    first.id = nextId(unit->id());
    first.bind = bind;
    first.port = firstPort;
    return startUnits(first, count).map([this](std::vector<std::unique_ptr<SimulatedUnit>> units) {
        classroom = std::move(units);
        for (const auto& each : classroom) {
            each->setFaults(unit->faults());
            each->setSpeed(speed);
        }
    });
}

Result<> Demo::serveLower(LowerOptions wanted) {
    const bool replaces = std::exchange(lower, nullptr) != nullptr;
    wanted.chinese = options.chinese;
    const Result<> started =
        LowerSc::start(*unit, wanted).map([this](std::unique_ptr<LowerSc> sc) { lower = std::move(sc); });
    if (!started && replaces) lower = LowerSc::start(*unit, {.chinese = options.chinese}).value_or(nullptr);
    return started;
}

void Demo::setFaults(const Faults& faults) const {
    forEachUnit([&](SimulatedUnit& each) { each.setFaults(faults); });
    monitor->spoilChecksums(faults.badChecksum);
}

Result<std::vector<std::unique_ptr<SimulatedUnit>>> startUnits(UnitOptions first, int count) {
    std::vector<std::unique_ptr<SimulatedUnit>> units;
    for (UnitOptions options = std::move(first); std::ssize(units) < count;) {
        auto unit = SimulatedUnit::start(options);
        if (!unit) return failure(unit.error());
        options.id = nextId(units.emplace_back(std::move(*unit))->id());
        if (options.port != 0) ++options.port;
        if (options.filesPort.value_or(0) != 0) ++*options.filesPort;
    }
    return units;
}

Result<Demo> startDemo(ScOptions options, const std::optional<Scenario>& scenario) {
    if (scenario && options.profile.dialect.isEmpty()) options.profile.dialect = scenario->dialect->traits().id;
    if (const auto checked = options.profile.formats(); checked.empty())
        return failure(options.profile.check().error());
    const UnitOptions unitOptions{.format = options.profile.formats().front(),
                                  .chinese = currentLanguage() == Language::Chinese,
                                  .filesPort = 0,
                                  .hostKeyFile = hostKeyFileIn(options.dataFolder),
                                  .scenario = scenario};
    auto unit = SimulatedUnit::start(unitOptions);
    if (!unit) return failure(unit.error());
    options.profile = demoProfile();
    options.profile.callBackPort = (*unit)->port();
    options.profile.files = {.scheme = (*unit)->format().dialect->traits().fileScheme, .port = (*unit)->filesPort()};
    options.password = unitOptions.password;
    options.simulated = true;
    auto sc = MiniSc::start(options);
    if (!sc) return failure(sc.error());
    (*unit)->reportTo(QUrl("http://127.0.0.1:" + QString::number((*sc)->status().port)));
    Demo demo{.unit = std::move(*unit), .sc = std::move(*sc), .options = unitOptions};
    if (const Result<> added = addInstruments(demo, demo.unit->id()); !added) return failure(added.error());
    return demo;
}

}  // namespace fsuscope::sim
