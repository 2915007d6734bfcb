#pragma once

#include "app/cli/json_record.h"
#include "core/site/site.h"

#include <QHash>

namespace fsuscope::cli {

/// Makes the records of many samples. What a point's or a message's samples share is worked out once.
class SampleRecords {
public:
    explicit SampleRecords(const Site& site) : site_(site) {}

    /// The record is valid until the next call.
    const JsonRecord& of(const Sample& sample);
    /// After the site has taken an update that may rename points.
    void follow(const SiteUpdate& update);

private:
    struct Point {
        JsonRecord head;
        JsonRecord names;
        PointType type;
        bool alarmPoint;
    };
    struct Moment {
        JsonRecord state;
        JsonRecord arrival;
        std::tuple<Quality, std::optional<WallTime>, Instant, bool> of;
    };

    const Point& pointOf(const Sample& sample);
    const Moment& momentOf(const Reading& reading);

    const Site& site_;
    size_t sitePoints_ = 0;
    QHash<PointKey, Point> points_;
    std::optional<Moment> moment_;
    JsonRecord record_;
};

}  // namespace fsuscope::cli
