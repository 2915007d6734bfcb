#pragma once

#include "core/base/worker.h"
#include "core/base/zone.h"
#include "core/protocol/cinterface/message.h"
#include "core/scdb/fill/keeper.h"
#include "core/sim/simulated_unit.h"

namespace fsuscope::sim {

/// What a lower SC knows of the simulated site, in the C interface's terms, and the database that it keeps of it.
class LowerSite : public QObject {
    Q_OBJECT

public:
    /// It waits for the database to open.
    static Result<std::unique_ptr<LowerSite>> open(SimulatedUnit& unit, const QString& sc,
                                                   const scdb::Address& database, bool chinese);
    ~LowerSite() override;

    const QString& siteId() const { return siteId_; }
    std::vector<cinterface::Value> values() const;
    std::vector<cinterface::AlarmItem> standingAlarms() const;

    bool setPoint(const cinterface::Value& value, const QString& user);
    /// Gives by how many seconds its clock moved.
    qint64 setClock(WallTime time);
    void syncAlarms(QObject* context, const std::function<void(bool)>& done);

signals:
    void advanced(const std::vector<fsuscope::cinterface::AlarmItem>& alarms);
    void logged(const QString& line);

private:
    LowerSite(SimulatedUnit& unit, QString sc, bool chinese);
    WallTime now() const { return {Zone::ofComputer().wallTime(systemNow()).seconds + clockAhead_}; }
    std::optional<scdb::Configuration> changedConfiguration();
    void fillPast();
    void follow(std::vector<Alarm> alarms);
    void store(scdb::News news);
    cinterface::AlarmItem itemOf(const Alarm& alarm) const;

    SimulatedUnit& unit_;
    QString sc_;
    bool chinese_;
    QString siteId_;
    std::vector<Device> devices_;
    std::map<QString, Alarm> standing_;  ///< By serial.
    qint64 firstSerial_ = 0;
    qint64 clockAhead_ = 0;
    bool failing_ = false;
    int unstored_ = 0;
    std::unique_ptr<scdb::Keeper> keeper_;  ///< Touched on `worker_` only.
    Worker worker_{"lower SC database"};
};

}  // namespace fsuscope::sim
