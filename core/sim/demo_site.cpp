#include "core/sim/demo_site.h"

namespace fsuscope::sim {

namespace {

QString nextId(const QString& id) {
    return id.left(id.size() - 3) + QString::number((id.right(3).toInt() + 1) % 1000).rightJustified(3, '0');
}

}  // namespace

QString hostKeyFileIn(const QString& dataFolder) {
    return dataFolder + "/simulator-host-key";
}

void DemoSite::forEachUnit(const std::function<void(SimulatedUnit&)>& act) const {
    act(*unit);
    for (const auto& each : classroom) act(*each);
}

Result<> DemoSite::serveClass(const QString& bind, quint16 firstPort, int count) {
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

Result<> DemoSite::serveLower(LowerOptions wanted) {
    const bool replaces = std::exchange(lower, nullptr) != nullptr;
    wanted.chinese = options.chinese;
    const Result<> started =
        LowerSc::start(*unit, wanted).map([this](std::unique_ptr<LowerSc> sc) { lower = std::move(sc); });
    if (!started && replaces) lower = LowerSc::start(*unit, {.chinese = options.chinese}).value_or(nullptr);
    return started;
}

Result<> DemoSite::replaceMonitor(linemonitor::LineEdition edition) {
    MonitorOptions wanted{.link = monitor->options().link, .edition = edition};
    if (edition != linemonitor::LineEdition::Of2014) wanted.id = wanted.id.chopped(4) + editionName(edition);
    return LineMonitor::start(wanted).map([this](std::unique_ptr<LineMonitor> started) {
        monitor = std::move(started);
        monitor->spoilChecksums(unit->faults().badChecksum);
    });
}

void DemoSite::setFaults(const Faults& faults) const {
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

}  // namespace fsuscope::sim
