#pragma once

#include "core/sim/demo_site.h"
#include "ui/session/session_handle.h"

/// What a trainer does with a replay, and with the demo's simulators.
namespace fsuscope::ui::command {

void playReplay(SessionHandle& session, double speed);
void pauseReplay(SessionHandle& session);
void stepReplay(SessionHandle& session);

/// The demo's unit, as the trainer sees it.
struct SimulatedPoints {
    std::vector<sim::ShownPoint> points{};
    double seconds = 0;
    Bilingual remark{};
};

/// The units that are served to a class.
struct Classroom {
    QStringList units{};  ///< The FSUID and address of each.
    QString user{};
    QString password{};
};

/// The demo's lower SC. It has no options where none runs.
struct ServedLowerSc {
    Result<> outcome{};
    std::optional<sim::LowerOptions> options{};
    QString site{};
};

void readSimulatedPoints(SessionHandle& session, Callback<SimulatedPoints> done);
/// These three commands also act on the classroom's units.
void takeSteps(SessionHandle& session, const std::vector<sim::Step>& steps);
void setFault(SessionHandle& session, bool sim::Faults::*fault, bool on);
void setSimulatedSpeed(SessionHandle& session, int factor);
void readFaultsAndSpeed(SessionHandle& session, Callback<std::pair<sim::Faults, int>> done);

/// These two do nothing unless the demo is relayed. Each gives the faults that its real SC then has.
void setScFault(SessionHandle& session, bool sim::ScFaults::*fault, bool on, Callback<Result<sim::ScFaults>> done);
void readScFaults(SessionHandle& session, Callback<Result<sim::ScFaults>> done);

/// Gives the edition of the demo's line monitor, after changing it where one is wanted.
void chooseMonitorEdition(SessionHandle& session, std::optional<linemonitor::LineEdition> wanted,
                          Callback<linemonitor::LineEdition> done);

void readClassroom(SessionHandle& session, Callback<Result<Classroom>> done);
/// Serves this many units, or where some are served already, stops them.
void toggleClassroom(SessionHandle& session, const QString& bind, quint16 firstPort, int count,
                     Callback<Result<Classroom>> done);

/// With no options, only reports on the lower SC that is running.
void serveLowerSc(SessionHandle& session, const std::optional<sim::LowerOptions>& wanted, Callback<ServedLowerSc> done);
void readLowerScLog(SessionHandle& session, Callback<QStringList> done);

}  // namespace fsuscope::ui::command
