#pragma once

#include "core/station/write_run.h"

namespace fsuscope {

/// What a fresh read gave.
struct Fresh {
    Settings settings{};
    std::vector<Sample> samples{};
    std::optional<UnitReply> failed{};  ///< The first read that did not succeed.
    bool givesData = false;             ///< It understood the request for present values.
};

struct PlanResult {
    Plan plan{};
    /// Why the plan, or the rest of it, was not sent.
    std::optional<Finding> problem{};
    /// The unit is no longer as the plan had it, and nothing was sent. The plan is brought up to date, for review.
    bool drifted = false;
    QString ourAddress{};  ///< This computer's, as the unit sees it.
};

/// The one path for every write: read afresh, take a snapshot, journal, send, read back.
class ChangeDesk : public QObject {
    Q_OBJECT

public:
    using Done = std::function<void(PlanResult)>;

    struct Options {
        bool passesLock = false;
        int rebootWaitMs = 300'000;  ///< 0 does not watch the unit return.
    };

    ChangeDesk(UnitClient& client, const UnitTracker& tracker, Recorder& recorder, const WriteLock& lock);

    /// Subject::Control stands for present values. With no devices, all.
    void read(std::vector<Subject> subjects, const QStringList& devices, std::function<void(Fresh)> done);

    /// Reads afresh, and gives the plan with its old values as they now are. It sends no write.
    void review(Plan plan, Done done);
    /// Carries out a plan that has been reviewed.
    void apply(Plan plan, Options options, Done done);

signals:
    /// A change that the unit has taken, with its secret.
    void taken(const fsuscope::Change& change);

private:
    void readNext(const std::shared_ptr<Fresh>& fresh, std::vector<binterface::Operation> operations,
                  const QStringList& devices, std::function<void(Fresh)> done);
    void readFor(const Plan& plan, std::function<void(Fresh)> done);
    PlanResult holdAgainst(Plan plan, const Fresh& fresh) const;
    void takeSnapshot(Next next);
    void sendSettings(const RunPtr& run, const Settings& fresh, Next next);
    void sendOthers(const RunPtr& run, size_t from, Next next);

    UnitClient& client_;
    const UnitTracker& tracker_;
    Recorder& recorder_;
    const WriteLock& lock_;
    SiteReader reader_;
};

/// A white list from addresses as typed, with any separator between them.
Result<Change> allowListChange(const binterface::Dialect& dialect, const QString& typed);

/// Tells the unit to report to this address.
Result<Change> collectorChange(const binterface::Dialect& dialect, const QString& typed);

}  // namespace fsuscope
