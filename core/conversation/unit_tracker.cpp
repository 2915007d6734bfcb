#include "core/conversation/unit_tracker.h"

#include <algorithm>
#include <cmath>

#include "core/base/findings/b_interface.h"
#include "core/base/text.h"
#include "core/protocol/binterface/findings.h"
#include "core/protocol/binterface/unicom/findings.h"
#include "core/site/health.h"
#include "core/site/measure.h"

namespace fsuscope {
namespace {

using binterface::Content;
using binterface::Operation;

// A sample's time says when it was taken, so only an age beyond any sampling delay speaks of a slow clock.
constexpr qint64 kSampleDelaySeconds = 600;
constexpr qint64 kBetterSourceHoldsMs = 60'000;

std::optional<ClockOffset> offsetShownBy(const http::Message& message, const Content& content, Instant sent,
                                         Instant received, const Zone& site) {
    // The unit read its clock at some moment in between, and cut off the fraction.
    const Instant middle = sent + (received - sent) / 2;
    const auto against = [&](Instant theirs) {
        return std::llround(static_cast<double>(theirs + 500 - middle) / 1000);
    };
    const qint64 zone = site.offsetAt(middle);
    if (content.clock) return ClockOffset{against((content.clock->seconds - zone) * 1000), ClockSource::TimeCheck};
    // A report may have waited in the unit's queue.
    if (content.reportedAt && !message.isRequest)
        return ClockOffset{against((content.reportedAt->seconds - zone) * 1000), ClockSource::ReportTime};
    if (const auto date = http::parseDate(message.header("Date")))
        return ClockOffset{against(*date), ClockSource::HttpDate};
    std::optional<WallTime> newest;
    for (const Sample& sample : content.samples) newest = std::max(newest, sample.reading.sampledAt);
    if (!newest) return std::nullopt;
    const qint64 ahead = against((newest->seconds - zone) * 1000);
    // A contact's time may be that of its last change.
    const bool measures = std::ranges::count(content.samples, PointType::AI, &Sample::type) > 0;
    if (ahead < 0 && !measures) return std::nullopt;
    return ClockOffset{ahead, ClockSource::SampleTime};
}

void addLoads(const Fields& header, const MessageSummary& message, SiteUpdate& update) {
    for (const auto& [role, measure] :
         {std::pair(Role::Cpu, Health::Cpu), {Role::Memory, Health::Memory}, {Role::Disk, Health::Disk}}) {
        const auto percent = header.find(role) ? parseNumber(header.text(role).remove('%').trimmed()) : std::nullopt;
        // A unit that runs uses some memory, so 0 stands for no reading.
        if (percent && *percent >= 0 && (*percent > 0 || role != Role::Memory))
            update.health.push_back(healthSample(measure, *percent, message.at, message.id));
    }
}

}  // namespace

SiteUpdate UnitTracker::setUnit(UnitInfo unit) {
    unit_ = std::move(unit);
    return {.unit = unit_};
}

void UnitTracker::fixEncoding(std::optional<TextEncoding> encoding) {
    fixedEncoding_ = encoding;
    if (encoding && *encoding != unit_.text.encoding) unit_.text = {*encoding};
}

qsizetype UnitTracker::pointCount() const {
    qsizetype count = 0;
    for (const auto& points : points_) count += points.size();
    return count;
}

QStringList UnitTracker::signalsOf(const QString& device) const {
    QStringList ids;
    for (const PointKey& key : points_.value(device)) ids << key.signal;
    ids.sort();
    return ids;
}

bool UnitTracker::hasSamplesOf(const QString& device) const {
    return points_.value(device).intersects(sampled_);
}

void UnitTracker::notePoint(const PointKey& key) {
    if (!lists_ || key.device.isEmpty()) return;
    if (!points_.contains(key.device)) devices_.append(key.device);
    QSet<PointKey>& points = points_[key.device];
    if (!key.signal.isEmpty()) points.insert(key);
}

void UnitTracker::readClock(Entry& entry, const http::Message& message, const Content& content, Instant askedAt) {
    const Instant now = entry.message->summary.at;
    auto offset = offsetShownBy(message, content, askedAt, now, unit_.zone());
    if (!offset) return;
    const ClockOffset* before = clockReadAt_ && unit_.clock ? &*unit_.clock : nullptr;
    if (before && before->source > offset->source &&
        (offset->source == ClockSource::SampleTime || now - clockReadAt_ < kBetterSourceHoldsMs)) {
        return;
    }
    clockReadAt_ = now;
    if (offset->source == ClockSource::SampleTime) {
        const bool old = offset->seconds < -kSampleDelaySeconds;
        // One device's old samples say nothing of a clock that another's have just shown.
        if (old && now - freshSampleAt_ < kSampleDelaySeconds * 1000) return;
        if (!old) freshSampleAt_ = now;
        if (!old && (offset->seconds < 0 || !offset->tooLarge())) offset.reset();
    }
    if (before && offset && before->source == offset->source && qAbs(before->seconds - offset->seconds) < 2) return;
    if (offset && offset->tooLarge() && !(before && before->tooLarge())) {
        note(entry.message->findings, finding::kClockOffset, {QString::number(offset->seconds)});
    }
    unit_.clock = offset;
}

/// A number keeps its unit of measurement only where that contradicts the dictionary, and then in each reading, since
/// a unit may send it in replies and not in reports.
void UnitTracker::settleMeasure(Sample& sample, const Dictionary& dictionary, Findings& findings) {
    QString& text = sample.reading.text;
    if (!sample.reading.value || (text.isEmpty() && contraryMeasures_.isEmpty())) return;
    const SignalEntry* described = dictionary.point(sample.key.signal, sample.key.number);
    if (const QString sent = contraryMeasure(text, described); !sent.isEmpty()) {
        if (std::exchange(contraryMeasures_[sample.key], sent) != sent)
            note(findings, finding::kPointOtherQuantity, {sample.key.toString(), sent, described->unit});
    }
    text = contraryMeasures_.value(sample.key);
}

void UnitTracker::absorb(Entry& entry, const http::Message& message, const binterface::Decoded& decoded,
                         Instant askedAt) {
    const Content& content = decoded.content;
    const MessageSummary& summary = entry.message->summary;
    const UnitInfo before = unit_;
    unit_.learn(content.header);
    if (message.header("Server") == kSimulatorVersionPrefix.toLatin1()) unit_.simulated = true;
    if (content.header.find(Role::Edition) && !std::exchange(editionNoted_, true))
        note(entry.message->findings, finding::kLaterEdition, {content.header.text(Role::Edition)});
    unit_.text = binterface::encodingAfter(unit_.text, decoded.encodingClues);
    if (isFromUnit(decoded.spec->operation) && unit_.reportingSince == 0) unit_.reportingSince = summary.at;
    if (decoded.spec->operation == Operation::Login) ++logins_;
    if (askedAt != 0) readClock(entry, message, content, askedAt);

    const Operation operation = decoded.spec->operation;
    for (const QString& device : content.roster) notePoint({device});
    deviceCodes_.insert(content.deviceCodes);
    if (operation == Operation::Login || operation == Operation::ReadLoginInfo)
        devicesListed_ = devicesListed_ || !content.roster.isEmpty();

    SiteUpdate& update = entry.update;
    if (unit_ != before) update.unit = unit_;
    addLoads(content.header, summary, update);
    update.samples = content.samples;
    update.alarms = content.alarms;
    update.devices = content.devices;
    update.thresholds = content.thresholds;
    update.storageRules = content.storageRules;
    const Dictionary& dictionary = decoded.format.dialect->dictionary();
    for (Sample& sample : update.samples) {
        settleMeasure(sample, dictionary, entry.message->findings);
        sample.reading.at = summary.at;
        sample.reading.message = summary.id;
        if (lists_ && !sampled_.contains(sample.key)) {
            sampled_.insert(sample.key);
            polled_ += decoded.spec->serves(Operation::ReadControls) ? 0 : 1;
            notePoint(sample.key);
        }
    }
    update.history = content.history;
    unit_.placeInTime(update.history);
    for (Sample& sample : update.history) {
        settleMeasure(sample, dictionary, entry.message->findings);
        sample.reading.message = summary.id;
    }
    if (operation == Operation::ReadAlarms)
        std::erase_if(update.alarms, [](const Alarm& alarm) { return alarm.flag == AlarmFlag::End; });
    for (Alarm& alarm : update.alarms) {
        const bool past = operation == Operation::ReportPastAlarms || operation == Operation::ReadAlarms;
        alarm.at = past && alarm.time ? std::min(summary.at, unit_.instantOf(*alarm.time)) : summary.at;
        if (operation == Operation::ReadAlarms) alarm.source = AlarmSource::Listed;
        alarm.message = summary.id;
        notePoint({alarm.key.device});
    }
    for (const Device& device : update.devices) {
        notePoint({device.id});
        for (const Setting& point : device.points) notePoint(point.key);
    }

    if (operation == Operation::ReadData || !content.samples.empty()) cover(update, summary.at);
}

void UnitTracker::cover(SiteUpdate& update, Instant at) {
    if (!span_ || at < span_->from || at - span_->to > gapMs_) span_ = Span{at};
    span_->to = std::max(span_->to, at);
    update.coverage = {*span_};
}

}  // namespace fsuscope
