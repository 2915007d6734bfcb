#pragma once

#include <span>

#include "core/analysis/incidents/incident.h"
#include "core/base/result.h"
#include "core/conversation/entry.h"

namespace fsuscope {
class SessionReader;
}

namespace fsuscope::incidents {

class Detector;
class HistoryBuilder;
class Observation;

/// Takes a recording one message at a time, and at the end says what happened. The site's zone must be in force.
class Engine {
public:
    explicit Engine(const frames::Options& reading = {});
    ~Engine();

    /// A settled entry, as an import's watcher gets it.
    void add(const Entry& entry);

    // Its parts, for a stored session. Messages come in the order of their ids, and the rest at any time.
    void add(Observation& message);
    void add(Instant at, const Finding& finding);
    void add(const QString& unit, const std::vector<Alarm>& alarms);
    void add(const frames::Assembly& assembly);
    /// After all the messages, the readings of each point that it watches.
    bool watches(const QString& unit, const Sample& point) const;
    void addSamples(const QString& unit, std::span<const Sample> samples);

    /// Call it once.
    Analysis finish();

private:
    frames::Options reading_;
    std::unique_ptr<HistoryBuilder> histories_;
    std::vector<std::unique_ptr<Detector>> detectors_;
    Findings blindSpots_;
};

/// Is told now and then how many of the messages have been read, and may stop the work by returning false.
using Progress = std::function<bool(qint64 done, qint64 total)>;

/// Of all the units of a stored session. It fails if it is stopped. It takes about half as long as the import did.
Result<Analysis> analyze(SessionReader& session, const Progress& progress = {});

/// What to say of an analysis that has no incident.
QString noIncidentText(const Analysis& analysis);

/// Only that unit, with the incidents that it shared with others.
Analysis onlyUnit(Analysis analysis, const QString& unit);

}  // namespace fsuscope::incidents
