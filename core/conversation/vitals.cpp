#include "core/conversation/vitals.h"

#include <cmath>

#include "core/conversation/entry.h"
#include "core/protocol/binterface/content.h"
#include "core/protocol/http/message.h"

namespace fsuscope {
namespace {

std::optional<float> percentIn(const Fields& header, Role role) {
    const std::optional<double> number = header.number(role);
    if (!number || !(*number >= 0 && *number <= 100)) return std::nullopt;
    return static_cast<float>(*number);
}

std::optional<WallTime> newestStamp(const binterface::Content& content, bool isRequest) {
    std::optional<WallTime> newest;
    for (const Sample& sample : content.samples) {
        // A contact's time may be that of its last change.
        if (sample.type == PointType::AI) newest = std::max(newest, sample.reading.sampledAt);
    }
    if (!isRequest) return newest;
    for (const Alarm& alarm : content.alarms) {
        // An end may repeat the time of its beginning.
        if (alarm.flag == AlarmFlag::Begin) newest = std::max(newest, alarm.time);
    }
    return std::max(newest, content.reportedAt);
}

}  // namespace

Vitals vitalsOf(const http::Message& message, const binterface::Content& content, const MessageSummary& summary) {
    const Fields& header = content.header;
    Vitals vitals{{percentIn(header, Role::Cpu), percentIn(header, Role::Memory), percentIn(header, Role::Disk)}};
    if (summary.timing != Timing::Exact) return vitals;
    // The sender read its clock at some moment of the exchange, and cut off the fraction.
    const auto ahead = [&](Instant theirs) {
        const Instant nearest = std::clamp(theirs + 500, summary.at - summary.roundTripMs.value_or(0), summary.at);
        return static_cast<qint64>(std::llround(static_cast<double>(theirs + 500 - nearest) / 1000));
    };
    const bool isRequest = !summary.name.endsWith(u"_ACK");
    if (content.clock) {
        vitals.clock = {ahead(content.clock->asLocalInstant()), ClockSource::TimeCheck};
    } else if (content.reportedAt && !isRequest) {
        vitals.clock = {ahead(content.reportedAt->asLocalInstant()), ClockSource::ReportTime};
    } else if (const auto date = http::parseDate(message.header("Date"))) {
        vitals.clock = {ahead(*date), ClockSource::HttpDate};
    }
    if (const auto stamp = newestStamp(content, isRequest)) vitals.stamped = ahead(stamp->asLocalInstant());
    return vitals;
}

}  // namespace fsuscope
