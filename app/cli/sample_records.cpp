#include "app/cli/sample_records.h"

#include "app/cli/records.h"

namespace fsuscope::cli {

void SampleRecords::follow(const SiteUpdate& update) {
    const bool grew = std::exchange(sitePoints_, site_.points().size()) != site_.points().size();
    if (grew || update.unit || update.changesSettings()) points_.clear();
}

const SampleRecords::Point& SampleRecords::pointOf(const Sample& sample) {
    Point& point = points_[sample.key];
    if (!point.head.members().empty() && point.type == sample.type && point.alarmPoint == sample.alarmPoint)
        return point;
    point = {JsonRecord("sample"), {}, sample.type, sample.alarmPoint};
    addKey(point.head, sample.key).text("type", typeName(sample.type));
    point.names.text("name", site_.pointName(sample.key))
        .text("unit", sample.alarmPoint ? QString() : site_.unitOf(sample.key))
        .flag("alarm_point", sample.alarmPoint)
        .text("fsuid", fsuidOf(site_, sample.key));
    return point;
}

const SampleRecords::Moment& SampleRecords::momentOf(const Reading& reading) {
    const std::tuple of(reading.quality, reading.sampledAt, reading.at, reading.historic);
    if (moment_ && moment_->of == of) return *moment_;
    moment_ = Moment{{}, {}, of};
    moment_->state.text("status", qualityName(reading.quality))
        .text("time", reading.sampledAt.value_or(WallTime::local(reading.at)).toString());
    moment_->arrival.text("received", formatInstant(reading.at)).flag("historic", reading.historic);
    return *moment_;
}

const JsonRecord& SampleRecords::of(const Sample& sample) {
    const Reading& r = sample.reading;
    const Point& point = pointOf(sample);
    const Moment& moment = momentOf(r);
    record_.clear();
    record_.join(point.head)
        .cell("value", r.value            ? sheet::Cell(*r.value)
                       : r.text.isEmpty() ? sheet::Cell()
                                          : sheet::Cell(r.text));
    return record_.join(moment.state).join(point.names).join(moment.arrival);
}

}  // namespace fsuscope::cli
