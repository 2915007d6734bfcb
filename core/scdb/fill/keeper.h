#pragma once

#include <deque>

#include "core/scdb/fill/configuration.h"
#include "core/scdb/fill/history.h"

namespace fsuscope::scdb {

struct Operation {
    PointKey key{};
    QString name{};
    QString user{};
    QString text{};
};

/// What has happened at the site.
struct News {
    WallTime at{};
    std::optional<Configuration> configuration{};
    std::vector<Sample> samples{};
    std::vector<Alarm> alarms{};
    std::vector<Operation> operations{};
};

/// Fills the database as a lower SC does (5.2.2), on one thread. What the database will not take now is kept, and
/// written in order once it does.
class Keeper {
public:
    /// It refuses a database that another lower SC is filling. Alarms that an earlier run left standing are ended.
    static Result<std::unique_ptr<Keeper>> open(const Address& address, const QString& sc,
                                                const Configuration& configuration, WallTime now);

    ~Keeper();

    /// The highest that an earlier run gave an alarm.
    qint64 lastSerial() const { return lastSerial_; }
    bool hadHistory() const { return hadHistory_; }

    /// Gives a sentence for each row of NodeUpdate that it found.
    Result<QStringList> take(const News& news);
    /// SYNC_ALARM: empties D_ActiveAlarm, and copies in the alarms that stand.
    Result<> syncAlarms();

private:
    struct Batch {
        WallTime at{};
        std::optional<Configuration> configuration{};
        std::vector<std::pair<Table, Row>> rows{};
        bool clearsAlarms = false;
    };

    Keeper(Address address, QString sc) : address_(std::move(address)), sc_(std::move(sc)) {}
    Result<> begin(const Configuration& configuration, WallTime now);
    Result<> loadSignals();
    Row rowAbout(const PointKey& key, const QStringList& columns) const;
    void addSample(const Sample& sample, Batch& batch);
    void addAlarm(const Alarm& alarm, Batch& batch);
    static void addEnd(Row end, const QVariant& began, Batch& batch);
    Result<> flush();
    Result<> write(const Batch& batch);

    Address address_;
    QString sc_;
    QString site_;
    std::unique_ptr<Connection> database_;
    QHash<PointKey, Row> signals_;
    QHash<PointKey, PointHistory> histories_;
    std::map<qint64, Row> standing_;  ///< By serial.
    std::deque<Batch> waiting_;
    qint64 lastSerial_ = 0;
    bool hadHistory_ = false;
    Instant heldAt_ = 0;
};

}  // namespace fsuscope::scdb
