#pragma once

#include <map>
#include <random>

#include "core/sim/site_plan.h"
#include "core/site/dictionary.h"

namespace fsuscope::sim {

/// Something that is done to the points that `key` selects. Its empty parts stand for any.
struct Step {
    enum class Act { Set, Release, Freeze, Invalidate, Configure };

    PointKey key{};
    Act act = Act::Set;
    double value = 0;
    double overSeconds = 0;  ///< The time over which the value moves linearly to its target.
    Fields fields{};         ///< For Configure.
};

/// A point as the trainer sees it.
struct ShownPoint {
    Sample sample{};
    bool forced = false;
    bool frozen = false;
};

/// The simulated site: its values, its settings, and the alarms that follow from the two.
class SiteModel {
public:
    /// `site` has the site's and the room's names and IDs.
    SiteModel(const SitePlan& plan, const Dictionary& dictionary, const Fields& site, bool chinese, WallTime now);

    /// Moves the values to where they are `seconds` after the start. Gives the alarms that began or ended.
    std::vector<Alarm> advance(double seconds, WallTime now);

    /// Returns how many points the step affected. It takes effect at the next advance().
    int take(const Step& step);
    std::vector<ShownPoint> shownPoints() const;

    // An empty selection means everything.
    std::vector<Sample> samples(const std::vector<PointKey>& selection) const;
    std::vector<Setting> thresholds(const std::vector<PointKey>& selection) const;
    std::vector<Setting> storageRules(const std::vector<PointKey>& selection) const;
    std::vector<Device> devices(const std::vector<PointKey>& selection) const;
    std::vector<Alarm> standingAlarms(const std::vector<PointKey>& selection) const;
    QStringList deviceIds() const;
    std::optional<double> valueOf(const QString& signal) const;

    // False where there is no such point, or it cannot take the value.
    bool setPoint(const Setting& control);
    bool setThreshold(const Setting& threshold);
    bool setStorageRule(const Setting& rule);
    bool setDevice(const Device& device);

private:
    struct Ramp {
        double from;
        double to;
        double begins;
        double seconds;

        double at(double now) const {
            return now >= begins + seconds ? to : from + (to - from) * (now - begins) / seconds;
        }
    };

    struct SimPoint {
        Setting setting{};  ///< Its name, threshold, level and alarm code.
        Fields storage{};
        PointPlan plan{};
        double phase = 0;
        double value = 0;
        std::optional<Alarm> standing{};
        std::optional<Ramp> forced{};
        bool frozen = false;
        bool invalid = false;

        bool isAlarm() const { return plan.level != 0; }
        bool isHidden() const { return !plan.limitOf.isEmpty(); }
        /// Its limits travel with its set value.
        bool hasOwnLimits() const { return setting.fields.find(Role::HighLimit) != nullptr; }
    };

    void addPoint(const PointKey& key, const PointPlan& plan, bool chinese);
    SimPoint* find(const PointKey& key);
    /// The watched value that is nearest to raising the alarm, and whether the alarm should stand.
    std::pair<std::optional<double>, bool> judge(const SimPoint& alarm, double seconds) const;
    template <typename Make>
    auto collect(const std::vector<PointKey>& selection, Make make) const;

    const Dictionary& dictionary_;
    std::map<QString, Fields> devices_;
    std::map<PointKey, SimPoint> points_;
    std::minstd_rand random_{1};
    WallTime now_;
    double seconds_ = 0;
    int lastSerial_ = 0;
};

}  // namespace fsuscope::sim
