#pragma once

#include "core/analysis/colors.h"
#include "core/base/result.h"
#include "core/conversation/entry.h"
#include "core/site/site.h"

namespace fsuscope::commission {

/// Sessions store the number.
enum class WalkState { Waiting, Tripped, Passed, Failed, NotApplicable };

QString walkStateName(WalkState state);
QString walkStateLabel(WalkState state);
Tone toneOf(WalkState state);

/// The beginning or the end of an item's alarm, as it came to us.
struct Tick {
    Instant at = 0;
    bool reported = false;                 ///< Otherwise it was read from the point.
    bool listening = false;                ///< We were the unit's SC.
    std::optional<qint64> delaySeconds{};  ///< From the report's own time stamp.
    qint64 message = 0;
    std::optional<WallTime> stamp{};  ///< By the unit's clock.
    Ending ending = Ending::Clean;    ///< Of an end. Sessions store the number.
    ScAnswer sc{};
};

/// One sensor to trip, or one value to measure.
struct WalkItem {
    PointKey key{};
    bool measured = false;
    std::optional<WalkState> byHand{};
    std::optional<Tick> began{};
    std::optional<Tick> ended{};
    std::optional<PointKey> crossedWith{};  ///< The point that answered in its place.
    std::optional<double> meter{};
    double shown = 0;  ///< By the unit, when the meter was read.
    double tolerance = 0;
    QString note{};
    std::vector<QByteArray> photos{};  ///< JPEG.
    std::optional<Tick> uncounted{};   ///< The last alarm that came, and may have begun before the test.
    Instant judged = 0;    ///< When it got its result. It is 0 in a session from a release that did not keep that.
    QString designedAs{};  ///< The design's name for a sensor that the unit lacks. Empty for any other.

    WalkState state() const;
    /// Whether it passed all the way: the real SC accepted the unit's reports of its beginning and its end.
    bool provesChain() const;
    /// What was seen, in words.
    QString outcome(const Site& site) const;
};

/// The checklist. Each change is kept as attachments, for the session.
class WalkTest {
public:
    static constexpr char kItemKind[] = "walk";
    static constexpr char kPhotoKind[] = "walk-photo";

    static WalkTest fromAttachments(const std::vector<Attachment>& items, const std::vector<Attachment>& photos);

    const std::vector<WalkItem>& items() const { return items_; }
    const WalkItem* find(const PointKey& key) const;
    qsizetype count(WalkState state) const;
    QString summary() const;
    /// How far the sensors that passed were followed. Empty where none has passed.
    QString chainSummary() const;

    /// Only alarms that begin from `now` on count. `asSc` is whether the unit is to report them to us.
    void start(const Site& site, Instant now, bool asSc);

    /// Adds the sensors and main measurements that it lacks.
    void addPoints(const Site& site);
    /// Any other point. False where the site has none such.
    bool addPoint(const Site& site, const PointKey& key);
    /// The sensors that the design has and the unit lacks. Where that is `all` of them, any that was listed as missing
    /// before and has been left untouched goes.
    void setMissing(const Site& site, std::vector<WalkItem> missing, bool all);

    /// The sensor that the engineer is about to trip, so that an alarm from another shows crossed wiring.
    void expect(std::optional<PointKey> key);
    const std::optional<PointKey>& expected() const { return expected_; }
    /// Gives the items that it changed.
    std::vector<PointKey> take(const Site& site, const Alarm& alarm);
    /// The real SC's answer to an alarm that was taken before. Gives the item that it changed, if any.
    std::optional<PointKey> takeAnswer(const Site& site, const Alarm& alarm);

    /// Marking an item Waiting clears what was seen, so that it can be tried again.
    void mark(const PointKey& key, WalkState state);
    /// With no tolerance, the usual one for its unit.
    Result<> measure(const Site& site, const PointKey& key, double meter, std::optional<double> tolerance = {},
                     Instant now = systemNow());
    void setNote(const PointKey& key, const QString& note);
    void addPhoto(const PointKey& key, const QByteArray& jpeg);
    void removePhotos(const PointKey& key);
    /// It goes on in another session, which has none of its attachments or messages.
    void move();

    /// What has changed since the last call.
    std::vector<Attachment> takeAttachments() { return std::exchange(unsaved_, {}); }

private:
    void change(const PointKey& key, const std::function<void(WalkItem&)>& edit);
    bool tick(const Site& site, const Alarm& alarm);
    Tick tickOf(const Site& site, const Alarm& alarm) const;
    bool belongs(const Site& site, const Alarm& alarm) const;
    bool predatesTest(const UnitInfo& unit, const Alarm& alarm) const;

    Instant since_ = 0;
    std::optional<WallTime> sampledAtStart_;  ///< The unit's clock had reached this when the test began.
    bool asSc_ = true;
    std::vector<WalkItem> items_;
    std::optional<PointKey> expected_;
    std::vector<Alarm> held_;  ///< From other points, while the expected one is silent.
    std::vector<Attachment> unsaved_;
};

double usualTolerance(const QString& unit, double value);

/// A picture file as a JPEG of a size fit for a report.
Result<QByteArray> readPhoto(const QString& path);

}  // namespace fsuscope::commission
