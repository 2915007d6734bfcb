#include "core/conversation/frame_tracker.h"

namespace fsuscope {
namespace {

using frames::Dissected;

std::optional<qint64> roundTripOf(const Dissected& reply) {
    if (!reply.request) return std::nullopt;
    const frames::Origin& asked = reply.request->origin;
    const frames::Origin& answered = reply.origin;
    const bool timed = answered.timing != Timing::None && asked.timing == answered.timing && answered.at >= asked.at;
    return timed ? std::optional(answered.at - asked.at) : std::nullopt;
}

MessageSummary summaryOfFrame(const Dissected& frame) {
    using frames::Direction;
    const frames::Origin& origin = frame.origin;
    const frames::Decoded& decoded = frame.decoded;
    const QString& deviceEnd = decoded.fromDevice ? origin.from : origin.to;
    return {
        .id = frame.id,
        .at = origin.at,
        .protocol = frame.protocol->name(),
        .dialect = decoded.edition,
        .name = decoded.name,
        .outgoing = origin.direction == Direction::Unknown ? !decoded.fromDevice : origin.direction == Direction::Sent,
        .peer = origin.peer.isEmpty() ? deviceEnd : origin.peer,
        .request = frame.request ? frame.request->id : 0,
        .roundTripMs = roundTripOf(frame),
        .result = decoded.summary,
        .size = frame.size,
        .device = decoded.device,
        .isReply = decoded.isReply,
        .timing = origin.timing,
        .place = origin.place,
        .assembly = frame.assembly};
}

void addFrameSamples(const Dissected& frame, SiteUpdate& update) {
    if (frame.sampleTime == Dissected::SampleTime::None) return;
    for (Sample sample : frame.decoded.samples) {
        Reading& reading = sample.reading;
        reading.historic = frame.sampleTime == Dissected::SampleTime::Own && reading.sampledAt;
        reading.at = reading.historic ? reading.sampledAt->asLocalInstant() : frame.origin.at;
        reading.message = frame.id;
        (reading.historic ? update.history : update.samples).push_back(std::move(sample));
    }
}

void addFrameAlarms(const Dissected& frame, SiteUpdate& update) {
    for (Alarm alarm : frame.decoded.alarms) {
        alarm.at = frame.origin.at;
        alarm.message = frame.id;
        update.alarms.push_back(std::move(alarm));
    }
}

Entry entryOfSideResults(frames::SideResults side, Instant at) {
    return {.at = at, .findings = std::move(side.findings), .assemblies = std::move(side.assemblies)};
}

std::vector<Tracked> trackedOf(std::vector<Dissected> dissected) {
    std::vector<Tracked> all;
    for (Dissected& frame : dissected) {
        Entry entry = entryOfSideResults(std::move(frame.side), frame.origin.at);
        entry.message = StoredMessage{summaryOfFrame(frame), frame.bytes.wire, std::move(frame.bytes.ranges),
                                      frame.decoded.findings, frame.request ? frame.request->wire : QByteArray()};
        addFrameSamples(frame, entry.update);
        addFrameAlarms(frame, entry.update);
        all.push_back({std::move(entry), std::move(frame.decoded), frame.mayBeOld});
    }
    return all;
}

}  // namespace

std::vector<Tracked> FrameTracker::add(const frames::Piece& piece, const frames::Origin& origin) {
    lastAt_ = origin.at;
    return trackedOf(dissection_.dissect(piece, origin));
}

std::vector<Tracked> FrameTracker::finish() {
    std::vector<Tracked> rest = trackedOf(dissection_.finish());
    std::ranges::move(abandon(std::numeric_limits<Instant>::max()), std::back_inserter(rest));
    return rest;
}

std::vector<Tracked> FrameTracker::abandon(Instant since) {
    frames::SideResults side = dissection_.abandon(since);
    if (side.findings.empty() && side.assemblies.empty()) return {};
    return {{entryOfSideResults(std::move(side), lastAt_)}};
}

}  // namespace fsuscope
