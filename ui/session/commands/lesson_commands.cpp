#include "ui/session/commands/lesson_commands.h"

#include "core/lessons/demo_role.h"
#include "core/link/address.h"
#include "core/roles/replay/replay_role.h"
#include "ui/session/commands/dispatch.h"

namespace fsuscope::ui::command {
namespace {

using lessons::DemoRole;
using sim::DemoSite;

void tellDemo(SessionHandle& session, std::function<void(DemoSite&)> act) {
    Dispatch(session).to<DemoRole>([act = std::move(act)](DemoRole& demo) { act(demo.site()); });
}

template <typename Value, typename Read>
void askDemo(SessionHandle& session, Callback<Value> done, Read read) {
    tellDemo(session,
             [read, answer = Dispatch(session).answer(std::move(done))](DemoSite& site) { answer(read(site)); });
}

Classroom classroomOf(const DemoSite& site) {
    Classroom room{{}, site.options.user, site.options.password};
    for (const auto& unit : site.classroom)
        room.units << unit->id() + "  " + authorityOf(QUrl(unit->url()).host(), unit->port());
    return room;
}

}  // namespace

void playReplay(SessionHandle& session, double speed) {
    Dispatch(session).to<ReplayRole>([speed](ReplayRole& role) { role.replay().play(speed); });
}

void pauseReplay(SessionHandle& session) {
    Dispatch(session).to<ReplayRole>([](ReplayRole& role) { role.replay().pause(); });
}

void stepReplay(SessionHandle& session) {
    Dispatch(session).to<ReplayRole>([](ReplayRole& role) { role.replay().step(); });
}

void readSimulatedPoints(SessionHandle& session, Callback<SimulatedPoints> done) {
    askDemo(session, std::move(done), [](DemoSite& site) {
        return SimulatedPoints{site.unit->model().shownPoints(), site.unit->siteSeconds(), site.unit->remark()};
    });
}

void takeSteps(SessionHandle& session, const std::vector<sim::Step>& steps) {
    tellDemo(session, [steps](DemoSite& site) {
        site.forEachUnit([&](sim::SimulatedUnit& unit) {
            for (const sim::Step& step : steps) unit.model().take(step);
        });
    });
}

void setFault(SessionHandle& session, bool sim::Faults::*fault, bool on) {
    tellDemo(session, [=](DemoSite& site) {
        sim::Faults faults = site.unit->faults();
        faults.*fault = on;
        site.setFaults(faults);
    });
}

void setSimulatedSpeed(SessionHandle& session, int factor) {
    tellDemo(session, [factor](DemoSite& site) {
        site.speed = factor;
        site.forEachUnit([factor](sim::SimulatedUnit& unit) { unit.setSpeed(factor); });
    });
}

void readFaultsAndSpeed(SessionHandle& session, Callback<std::pair<sim::Faults, int>> done) {
    askDemo(session, std::move(done), [](DemoSite& site) { return std::pair(site.unit->faults(), site.speed); });
}

void setScFault(SessionHandle& session, bool sim::ScFaults::*fault, bool on, Callback<Result<sim::ScFaults>> done) {
    askDemo(session, std::move(done), [=](DemoSite& site) -> Result<sim::ScFaults> {
        if (!site.realSc) return sim::ScFaults();
        sim::ScFaults faults = site.realSc->faults();
        faults.*fault = on;
        return site.realSc->setFaults(faults).map([&] { return faults; });
    });
}

void readScFaults(SessionHandle& session, Callback<Result<sim::ScFaults>> done) {
    askDemo(session, std::move(done),
            [](DemoSite& site) { return site.realSc ? site.realSc->faults() : sim::ScFaults(); });
}

void chooseMonitorEdition(SessionHandle& session, std::optional<linemonitor::LineEdition> wanted,
                          Callback<linemonitor::LineEdition> done) {
    askDemo(session, std::move(done), [wanted](DemoSite& site) {
        const linemonitor::LineEdition before = site.monitor->options().edition;
        return wanted && wanted != before && site.replaceMonitor(*wanted) ? *wanted : before;
    });
}

void readClassroom(SessionHandle& session, Callback<Result<Classroom>> done) {
    askDemo(session, std::move(done), classroomOf);
}

void toggleClassroom(SessionHandle& session, const QString& bind, quint16 firstPort, int count,
                     Callback<Result<Classroom>> done) {
    askDemo(session, std::move(done), [=](DemoSite& site) {
        return site.serveClass(bind, firstPort, site.classroom.empty() ? count : 0).map([&] {
            return classroomOf(site);
        });
    });
}

void serveLowerSc(SessionHandle& session, const std::optional<sim::LowerOptions>& wanted,
                  Callback<ServedLowerSc> done) {
    askDemo(session, std::move(done), [wanted](DemoSite& site) {
        const Result<> outcome = wanted ? site.serveLower(*wanted) : Result<>();
        return site.lower ? ServedLowerSc{outcome, site.lower->options(), site.lower->siteId()}
                          : ServedLowerSc{outcome};
    });
}

void readLowerScLog(SessionHandle& session, Callback<QStringList> done) {
    askDemo(session, std::move(done),
            [](DemoSite& site) { return site.lower ? site.lower->journal() : QStringList(); });
}

}  // namespace fsuscope::ui::command
