#include "core/analysis/walk_test.h"

#include "core/analysis/conventions.h"
#include "core/base/tr.h"

#include <QJsonArray>

#include <algorithm>
#include <cmath>
#include "core/protocol/dictionaries.h"

namespace fsuscope::commission {
namespace {

constexpr qint64 kSlackSeconds = 3;  // Stamps and the clock offset are both in whole seconds.
constexpr qint64 kCurrentMs = 300'000;

QJsonValue tickToJson(const std::optional<Tick>& tick) {
    if (!tick) return {};
    return QJsonObject{{"at", tick->at},
                       {"reported", tick->reported},
                       {"listening", tick->listening},
                       {"delay", tick->delaySeconds ? *tick->delaySeconds : QJsonValue()},
                       {"message", tick->message},
                       {"stamp", tick->stamp ? tick->stamp->seconds : QJsonValue()},
                       {"ending", static_cast<int>(tick->ending)},
                       {"sc", static_cast<int>(tick->sc.receipt)},
                       {"scDelayMs", tick->sc.delayMs ? *tick->sc.delayMs : QJsonValue()},
                       {"scRetried", tick->sc.retried}};
}

std::optional<Tick> tickFromJson(const QJsonValue& json) {
    if (!json.isObject()) return std::nullopt;
    return Tick{json["at"].toInteger(),
                json["reported"].toBool(),
                json["listening"].toBool(),
                json["delay"].isDouble() ? std::optional(json["delay"].toInteger()) : std::nullopt,
                json["message"].toInteger(),
                json["stamp"].isDouble() ? std::optional(WallTime{json["stamp"].toInteger()}) : std::nullopt,
                static_cast<Ending>(std::clamp(json["ending"].toInt(), 0, static_cast<int>(Ending::OtherSerial))),
                {.receipt = static_cast<Receipt>(std::clamp(json["sc"].toInt(), 0, static_cast<int>(Receipt::Awaited))),
                 .delayMs = json["scDelayMs"].isDouble() ? std::optional(json["scDelayMs"].toInteger()) : std::nullopt,
                 .retried = json["scRetried"].toBool()}};
}

Attachment attachmentOf(const WalkItem& item) {
    QJsonObject json{{"key", keyToJson(item.key)},
                     {"measured", item.measured},
                     {"began", tickToJson(item.began)},
                     {"ended", tickToJson(item.ended)},
                     {"shown", item.shown},
                     {"tolerance", item.tolerance},
                     {"note", item.note}};
    if (item.byHand) json["byHand"] = static_cast<int>(*item.byHand);
    if (item.crossedWith) json["crossedWith"] = keyToJson(*item.crossedWith);
    if (item.uncounted) json["uncounted"] = tickToJson(item.uncounted);
    if (item.meter) json["meter"] = *item.meter;
    if (item.judged != 0) json["judged"] = item.judged;
    if (!item.designedAs.isEmpty()) json["designedAs"] = item.designedAs;
    return {WalkTest::kItemKind, item.key.toString(), json};
}

Attachment photoAttachment(const WalkItem& item, size_t index) {
    return {WalkTest::kPhotoKind,
            item.key.toString() + QString("#%1").arg(index, 4, 10, QChar('0')),
            {{"key", keyToJson(item.key)}},
            item.photos[index]};
}

bool comesBefore(const WalkItem& a, const WalkItem& b) {
    return std::tie(a.measured, a.key) < std::tie(b.measured, b.key);
}

/// The median of the sample times, so that a few wild ones do not count.
std::optional<WallTime> usualSampleTime(const Site& site) {
    std::vector<WallTime> stamps;
    for (const Point& point : site.points()) {
        if (point.latest && point.latest->sampledAt && isUnitPoint(point.key))
            stamps.push_back(*point.latest->sampledAt);
    }
    if (stamps.empty()) return std::nullopt;
    const auto middle = stamps.begin() + (std::ssize(stamps) - 1) / 2;
    std::ranges::nth_element(stamps, middle);
    return *middle;
}

bool isCurrent(const Site& site, const Reading& reading, Instant now) {
    const bool holds = site.unit().changesOnly && !site.coverage().empty();
    // Whole hours are the unit's time zone at fault, which has its own check.
    const qint64 oldMs = reading.sampledAt ? reading.at - site.unit().instantOf(*reading.sampledAt) : 0;
    if (oldMs > kCurrentMs && wholeHoursIn(oldMs / 1000) == 0) return false;
    return !reading.historic && now - (holds ? site.coverage().back().to : reading.at) <= kCurrentMs;
}

}  // namespace

WalkTest WalkTest::fromAttachments(const std::vector<Attachment>& items, const std::vector<Attachment>& photos) {
    WalkTest test;
    for (const Attachment& attachment : items) {
        const QJsonObject& json = attachment.json;
        WalkItem& item = test.items_.emplace_back(WalkItem{.key = keyFromJson(json["key"]),
                                                           .measured = json["measured"].toBool(),
                                                           .began = tickFromJson(json["began"]),
                                                           .ended = tickFromJson(json["ended"]),
                                                           .shown = json["shown"].toDouble(),
                                                           .tolerance = json["tolerance"].toDouble(),
                                                           .note = json["note"].toString(),
                                                           .uncounted = tickFromJson(json["uncounted"]),
                                                           .judged = json["judged"].toInteger(),
                                                           .designedAs = json["designedAs"].toString()});
        if (json.contains("byHand")) item.byHand = static_cast<WalkState>(std::clamp(json["byHand"].toInt(), 0, 4));
        if (json.contains("crossedWith")) item.crossedWith = keyFromJson(json["crossedWith"]);
        if (json.contains("meter")) item.meter = json["meter"].toDouble();
        for (const Attachment& photo : photos) {
            if (keyFromJson(photo.json["key"]) == item.key) item.photos.push_back(photo.bytes);
        }
    }
    std::ranges::sort(test.items_, comesBefore);
    return test;
}

const WalkItem* WalkTest::find(const PointKey& key) const {
    auto found = std::ranges::find(items_, key, &WalkItem::key);
    if (found == items_.end())
        found = std::ranges::find(items_, alarmKey(key), [](const WalkItem& item) { return alarmKey(item.key); });
    return found == items_.end() ? nullptr : &*found;
}

qsizetype WalkTest::count(WalkState state) const {
    return std::ranges::count(items_, state, &WalkItem::state);
}

QString WalkTest::summary() const {
    using enum WalkState;
    return Tr::tr("%1 passed, %2 failed, %3 not applicable, %4 to do")
        .arg(count(Passed))
        .arg(count(Failed))
        .arg(count(NotApplicable))
        .arg(count(Waiting) + count(Tripped));
}

QString WalkTest::chainSummary() const {
    const auto passed = std::ranges::count_if(
        items_, [](const WalkItem& item) { return !item.measured && item.state() == WalkState::Passed; });
    const auto proven = std::ranges::count_if(items_, &WalkItem::provesChain);
    if (passed == 0) return {};
    if (proven == 0) return Tr::tr("No sensor was followed as far as the real SC.");
    return Tr::tr("Proven from the sensor through the FSU to the real SC: %1 of the %2 sensors that passed.")
        .arg(proven)
        .arg(passed);
}

void WalkTest::change(const PointKey& key, const std::function<void(WalkItem&)>& edit) {
    const WalkItem* found = find(key);
    if (!found) return;
    WalkItem& item = items_[static_cast<size_t>(found - items_.data())];
    const auto result = [&] { return std::tuple(item.state(), item.meter, item.shown); };
    const auto before = result();
    edit(item);
    if (result() != before) item.judged = std::max(systemNow(), item.judged + 1);
    unsaved_.push_back(attachmentOf(item));
}

bool WalkTest::addPoint(const Site& site, const PointKey& key) {
    const Point* point = site.pointLike(key);
    if (!point || std::ranges::find(items_, point->key, &WalkItem::key) != items_.end()) return point != nullptr;
    const WalkItem item{point->key, point->type == PointType::AI && !point->alarmPoint};
    items_.insert(std::ranges::upper_bound(items_, item, comesBefore), item);
    unsaved_.push_back(attachmentOf(item));
    return true;
}

void WalkTest::addPoints(const Site& site) {
    // A sensor that was missing and is now there has yet to be tested, though it was passed over meanwhile.
    for (WalkItem& item : items_) {
        const Point* point = item.designedAs.isEmpty() ? nullptr : site.pointLike(item.key);
        if (!point || !point->latest || point->latest->historic) continue;
        if (item.key != point->key) unsaved_.push_back({kItemKind, item.key.toString()});
        item.key = point->key;
        item.designedAs.clear();
        if (item.byHand != WalkState::Failed) item.byHand.reset();
        unsaved_.push_back(attachmentOf(item));
    }
    const CodePattern sensors(site, "sensors");
    const CodePattern meters(site, "meters");
    for (const Point& point : site.points()) {
        // A threshold and a value may name one point as 000 and 001.
        const bool twin = !point.latest && find(point.key);
        if (!twin && isUnitPoint(point.key) &&
            (sensors.fits(point.key.signal) || (meters.fits(point.key.signal) && point.latest)))
            addPoint(site, point.key);
    }
}

void WalkTest::setMissing(const Site& site, std::vector<WalkItem> missing, bool all) {
    addPoints(site);  // What was missing may have been configured since.
    QSet<PointKey> wanted;
    for (const WalkItem& item : missing) wanted << alarmKey(item.key);
    std::erase_if(items_, [&](const WalkItem& item) {
        const bool untouched = item.state() == WalkState::Waiting && item.note.isEmpty() && item.photos.empty();
        const bool gone = all && untouched && !item.designedAs.isEmpty() && !wanted.contains(alarmKey(item.key));
        if (gone) unsaved_.push_back({kItemKind, item.key.toString()});
        return gone;
    });
    QSet<PointKey> listed;
    for (const WalkItem& item : items_) listed << alarmKey(item.key);
    for (WalkItem& item : missing) {
        if (listed.contains(alarmKey(item.key))) continue;
        listed << alarmKey(item.key);
        unsaved_.push_back(attachmentOf(items_.emplace_back(std::move(item))));
    }
    std::ranges::sort(items_, comesBefore);
}

void WalkTest::start(const Site& site, Instant now, bool asSc) {
    since_ = now;
    sampledAtStart_ = usualSampleTime(site);
    asSc_ = asSc;
    held_.clear();
}

void WalkTest::expect(std::optional<PointKey> key) {
    const WalkItem* item = key ? find(*key) : nullptr;
    expected_ = item && !item->measured ? std::optional(item->key) : std::nullopt;
    held_.clear();
}

bool WalkTest::predatesTest(const UnitInfo& unit, const Alarm& alarm) const {
    const Instant at = unit.instantOf(*alarm.time);
    if (at < since_ - kSlackSeconds * 1000) return true;
    // A stamp from the future shows that the offset misleads. The unit's own samples still tell what came first.
    const bool future = ClockOffset{std::max<qint64>(0, at - alarm.at) / 1000}.tooLarge();
    return future && sampledAtStart_ && alarm.time->seconds < sampledAtStart_->seconds - kSlackSeconds;
}

bool WalkTest::belongs(const Site& site, const Alarm& alarm) const {
    const WalkItem* item = find(alarm.key);
    const Tick* began = item && item->began ? &*item->began : nullptr;
    // We saw the point change, however old its samples say they are. A unit that reports may send old ones, though.
    if (alarm.source == AlarmSource::Point && !asSc_) return true;
    if (!alarm.time) {
        const bool awaited = item && expected_ == item->key;
        return alarm.flag == AlarmFlag::End || alarm.source == AlarmSource::Point || awaited || began;
    }
    // An end may carry its beginning's time, and that may be from the part of the test that was done earlier.
    if (alarm.flag == AlarmFlag::End && began && began->stamp && *alarm.time >= *began->stamp) return true;
    return !predatesTest(site.unit(), alarm);
}

Tick WalkTest::tickOf(const Site& site, const Alarm& alarm) const {
    const UnitInfo& unit = site.unit();
    Tick tick{.at = alarm.at,
              .reported = alarm.source == AlarmSource::Reported,
              .listening = asSc_ && (unit.reportingSince != 0 || !unit.relayedTo.isEmpty()),
              .message = alarm.message,
              .stamp = alarm.time,
              .sc = alarm.sc};
    const Episode* episode = alarm.flag == AlarmFlag::End ? site.alarmBook().endedWith(alarm) : nullptr;
    if (episode) tick.ending = episode->ending();
    if (episode && episode->timedByUs()) {
        tick.stamp = episode->endTime();
    } else if (tick.reported && alarm.time && unit.instantOf(*alarm.time) - alarm.at < kCurrentMs) {
        tick.delaySeconds = std::max<qint64>(0, (alarm.at - unit.instantOf(*alarm.time)) / 1000);
    }
    return tick;
}

bool WalkTest::tick(const Site& site, const Alarm& alarm) {
    const WalkItem* known = find(alarm.key);
    const bool begins = alarm.flag == AlarmFlag::Begin;
    if (!known || known->measured || (!begins && !known->began)) return false;
    const bool reported = alarm.source == AlarmSource::Reported;
    const auto& earlier = begins ? known->began : known->ended;
    const bool relayed = alarm.sc.receipt != Receipt::None;
    // The unit may resend in a later session what the SC did not accept in an earlier one.
    const bool resent = earlier && relayed && earlier->message == 0 && earlier->sc.receipt != Receipt::None &&
                        !earlier->sc.accepted() && earlier->stamp == alarm.time;
    const bool confirms = earlier && reported && (!earlier->reported || resent);
    // A door that has passed is opened many more times. That tells more only where the real SC now hears it.
    const bool done = known->state() == WalkState::Passed && (!relayed || known->byHand || known->provesChain());
    if (earlier && !confirms && (!begins || !known->ended || done)) return false;
    change(alarm.key, [&](WalkItem& item) {
        if (begins && !confirms) item.ended.reset();
        (begins ? item.began : item.ended) = tickOf(site, alarm);
    });
    return true;
}

std::vector<PointKey> WalkTest::take(const Site& site, const Alarm& alarm) {
    if (alarm.alreadyStanding || alarm.source == AlarmSource::Logged || !isUnitPoint(alarm.key)) return {};
    const WalkItem* from = find(alarm.key);
    if (!belongs(site, alarm)) {
        if (!from || from->measured || from->began || alarm.flag == AlarmFlag::End) return {};
        change(from->key, [&](WalkItem& item) {
            item.uncounted = Tick{.at = alarm.at, .message = alarm.message, .stamp = alarm.time};
        });
        return {from->key};
    }
    const WalkItem* awaited = expected_ ? find(*expected_) : nullptr;
    std::vector<Alarm> alarms{alarm};
    if (awaited && from == awaited && alarm.flag == AlarmFlag::Begin) {
        // Cutting the mains, for one, rightly raises several alarms.
        change(awaited->key, [](WalkItem& item) { item.crossedWith.reset(); });
        std::ranges::move(std::exchange(held_, {}), std::back_inserter(alarms));
    } else if (awaited && !awaited->began && from != awaited && !(from && from->began && !from->ended)) {
        // Once the wrong alarm has come and gone, the right one can only come from another sensor.
        if (alarm.flag == AlarmFlag::End && awaited->crossedWith &&
            alarmKey(*awaited->crossedWith) == alarmKey(alarm.key)) {
            expect({});
            return {};
        }
        held_.push_back(alarm);
        const SignalEntry* entry = site.entry(alarm.key);
        const Point* point = site.pointLike(alarm.key);
        const bool contact =
            from ? !from->measured : (!entry || entry->watches.isEmpty()) && (!point || point->type != PointType::AI);
        if (alarm.flag == AlarmFlag::End || !contact || awaited->crossedWith) return {};
        change(awaited->key, [&](WalkItem& item) { item.crossedWith = alarm.key; });
        return {awaited->key};
    }
    std::vector<PointKey> changed;
    for (const Alarm& each : alarms) {
        if (tick(site, each)) changed.push_back(find(each.key)->key);
    }
    if (awaited && awaited->ended) expect({});
    return changed;
}

std::optional<PointKey> WalkTest::takeAnswer(const Site& site, const Alarm& alarm) {
    if (alarm.sc.delivered) return std::nullopt;
    for (Alarm& each : held_) {
        if (each.message == alarm.message) each.sc = alarm.sc;
    }
    const auto which = alarm.flag == AlarmFlag::Begin ? &WalkItem::began : &WalkItem::ended;
    const WalkItem* known = find(alarm.key);
    if (!known || !(known->*which) || (known->*which)->message != alarm.message) return std::nullopt;
    change(known->key, [&](WalkItem& item) {
        (item.*which)->sc = alarm.sc;
        (item.*which)->ending = tickOf(site, alarm).ending;
    });
    return known->key;
}

void WalkTest::mark(const PointKey& key, WalkState state) {
    change(key, [&](WalkItem& item) {
        if (state == WalkState::Waiting)
            item = {.key = item.key,
                    .measured = item.measured,
                    .note = item.note,
                    .photos = item.photos,
                    .designedAs = item.designedAs};
        else
            item.byHand = state;
    });
    if (state != WalkState::Waiting && expected_ && find(key) == find(*expected_)) expect({});
}

Result<> WalkTest::measure(const Site& site, const PointKey& key, double meter, std::optional<double> tolerance,
                           Instant now) {
    const Point* point = site.pointLike(key);
    const WalkItem* item = find(key);
    if (!item || !item->measured)
        return failure(Tr::tr("%1 is not a measured value on the checklist.").arg(key.toString()));
    const auto shown = point ? validValue(*point) : std::nullopt;
    if (!shown) return failure(Tr::tr("The unit gives no valid value for %1.").arg(pointLabel(site, key)));
    if (!isCurrent(site, *point->latest, now))
        return failure(Tr::tr("The unit has given no value for %1 lately, so there is nothing to compare with.")
                           .arg(pointLabel(site, key)));
    change(key, [&](WalkItem& each) {
        each.byHand.reset();
        each.meter = meter;
        each.shown = *shown;
        each.tolerance = tolerance.value_or(usualTolerance(site.unitOf(key), meter));
    });
    return {};
}

void WalkTest::setNote(const PointKey& key, const QString& note) {
    change(key, [&](WalkItem& item) { item.note = note; });
}

void WalkTest::addPhoto(const PointKey& key, const QByteArray& jpeg) {
    change(key, [&](WalkItem& item) {
        item.photos.push_back(jpeg);
        unsaved_.push_back(photoAttachment(item, item.photos.size() - 1));
    });
}

void WalkTest::removePhotos(const PointKey& key) {
    change(key, [&](WalkItem& item) {
        for (size_t index = 0; index < item.photos.size(); ++index)
            unsaved_.push_back({kPhotoKind, photoAttachment(item, index).key});
        item.photos.clear();
    });
}

void WalkTest::move() {
    for (WalkItem& item : items_) {
        for (auto* tick : {&item.began, &item.ended, &item.uncounted}) {
            if (*tick) (*tick)->message = 0;
        }
        unsaved_.push_back(attachmentOf(item));
        for (size_t index = 0; index < item.photos.size(); ++index) unsaved_.push_back(photoAttachment(item, index));
    }
}

double usualTolerance(const QString& unit, double value) {
    const double size = std::abs(value);
    if (isCelsius(unit)) return 1;
    if (unit.startsWith("%RH")) return 5;
    const double tolerance =
        unit == u"V" && size < 100 ? 0.005 * size : std::max(0.02 * size, unit == u"A" ? 0.5 : 0.0);
    return std::round(tolerance * 1000) / 1000;
}

}  // namespace fsuscope::commission
