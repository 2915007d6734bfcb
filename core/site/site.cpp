#include "core/site/site.h"

#include <algorithm>
#include <cmath>

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/site/bus_device.h"
#include "core/site/given_meanings.h"
#include "core/site/health.h"
#include "core/site/measure.h"

namespace fsuscope {
namespace {

/// Keeps the spans in order and apart. They overlap where our clock was set back.
void cover(std::vector<Span>& coverage, Span span) {
    auto first = std::ranges::lower_bound(coverage, span.from, {}, &Span::from);
    if (first != coverage.begin() && std::prev(first)->to > span.from) --first;
    auto last = first;
    for (; last != coverage.end() && (last->from < span.to || last->from == span.from); ++last)
        span = {std::min(span.from, last->from), std::max(span.to, last->to)};
    coverage.insert(coverage.erase(first, last), span);
}

/// Shortens an ID to its end, where line monitors and their components differ. An address is kept whole.
QString shortId(const QString& id) {
    if (id.contains(':') && id.contains('/')) return id;
    QStringList parts = id.split('/');
    for (QString& part : parts) part = part.size() > 12 ? u'…' + part.right(6) : part;
    return parts.join('/');
}

QString measureOf(const Point* point) {
    return point && point->latest && point->latest->value ? point->latest->text : QString();
}

}  // namespace

std::vector<size_t> Site::apply(const SiteUpdate& update) {
    const std::pair before(namesRevision_, points_.size());
    const bool otherUnit = update.unit && update.unit->id != unit_.id;
    const auto differs = [&](Role role) { return update.unit->facts.text(role) != unit_.facts.text(role); };
    if (!update.devices.empty() || (update.unit && (differs(Role::SiteId) || differs(Role::SiteName))))
        ++namesRevision_;
    if (update.unit) unit_ = *update.unit;
    if (update.snapshot) snapshot_ = update.snapshot;
    for (const Change& change : update.changes) {
        const auto place = std::ranges::lower_bound(journal_, change.id, {}, &Change::id);
        place != journal_.end() && place->id == change.id ? void(*place = change)
                                                          : void(journal_.insert(place, change));
    }
    settings_.add(update.thresholds, update.storageRules, update.devices);
    for (const Device& device : update.devices) {
        for (const Setting& setting : device.points) {
            ensurePoint(setting.key, setting.type).configuredName = setting.fields.text(Role::SignalName);
            applyThreshold(setting);
        }
    }
    for (const Setting& setting : update.thresholds) applyThreshold(setting);
    for (const Sample& sample : update.samples) {
        Point& point = ensurePoint(sample.key, sample.type);
        point.alarmPoint = sample.alarmPoint;
        if (sample.described && sample.described != point.described) {
            if (!point.described || point.described->name.text() != sample.described->name.text() ||
                point.described->unit != sample.described->unit)
                ++namesRevision_;
            point.described = sample.described;
        }
        const Reading& reading = sample.reading;
        if (point.latest && (point.latest->value != reading.value || point.latest->text != reading.text)) {
            point.changedAt = reading.at;
        }
        point.latest = reading;
    }
    for (const Sample& sample : update.history) {
        Point& point = ensurePoint(sample.key, PointType::Unknown);
        if (point.latest && (!point.latest->historic || point.latest->at > sample.reading.at)) continue;
        point.type = sample.type;
        point.alarmPoint = sample.alarmPoint;
        point.latest = sample.reading;
    }
    for (const Sample& sample : update.health) {
        const auto known = std::ranges::find(health_, sample.key, &Point::key);
        (known != health_.end() ? *known : health_.emplace_back(Point{sample.key, sample.type})).latest =
            sample.reading;
    }
    if (!dictionary_.givenMeanings().isEmpty() && (otherUnit || before != std::pair(namesRevision_, points_.size())))
        applyGivenMeanings();
    for (const Span& span : update.coverage) cover(coverage_, span);
    std::vector<size_t> changed;
    for (const Alarm& alarm : update.alarms) {
        if (const auto index = alarms_.add(alarm)) changed.push_back(*index);
    }
    for (const Alarm& alarm : update.answered) {
        if (const auto index = alarms_.setAnswer(alarm)) changed.push_back(*index);
    }
    return changed;
}

void Site::setDictionary(const Dictionary* builtIn, const Dictionary* further) {
    further_ = further;
    if (std::exchange(builtIn_, builtIn) != builtIn) setImported(imported_);
}

void Site::setImported(Dictionary imported) {
    imported_ = std::move(imported);
    dictionary_ = builtIn_ ? *builtIn_ : Dictionary();
    dictionary_.overlay(imported_);
    ++namesRevision_;
    applyGivenMeanings();
}

void Site::applyGivenMeanings() {
    for (Point& point : points_) {
        const GivenMeaning given = givenMeaningOf(dictionary_, unit_.id, point.key);
        if (!given.meaning && !point.given) continue;
        point.given = given.meaning
                          ? std::make_shared<const SignalEntry>(entryWith(given, listedEntry(point.key), point))
                          : nullptr;
        ++namesRevision_;
    }
}

Point& Site::ensurePoint(const PointKey& key, PointType type) {
    auto found = index_.find(key);
    if (found == index_.end()) {
        found = index_.insert(key, points_.size());
        points_.push_back({key});
        if (!firstPoints_.contains(key.device)) firstPoints_[key.device] = key;
    }
    Point& point = points_[*found];
    if (type != PointType::Unknown) point.type = type;
    return point;
}

void Site::applyThreshold(const Setting& setting) {
    Point& point = ensurePoint(setting.key, setting.type);
    // The configuration and the threshold list both speak of it, and either may leave a field out.
    if (const auto threshold = setting.fields.number(Role::Threshold)) point.threshold = threshold;
    if (const auto level = setting.fields.number(Role::Level))
        point.level = *level >= 1 && *level <= 4 ? static_cast<int>(*level) : 0;
}

const Point* Site::point(const PointKey& key) const {
    if (const auto own = std::ranges::find(health_, key, &Point::key); own != health_.end()) return &*own;
    const auto found = index_.constFind(key);
    return found == index_.constEnd() ? nullptr : &points_[*found];
}

const Point* Site::pointLike(const PointKey& key) const {
    if (const Point* exact = point(key)) return exact;
    if (alarmKey(key).number != u"000") return nullptr;
    return point({key.device, key.signal, key.number == u"001" ? "000" : "001"});
}

QString Site::fact(Role role) const {
    if (QString text = unit_.facts.text(role); !text.isEmpty()) return text;
    for (const auto& [id, device] : settings_.devices) {
        if (QString text = device.fields.text(role); !text.isEmpty()) return text;
    }
    return {};
}

QString Site::deviceName(const QString& id) const {
    if (isHealth({id})) return Tr::tr("The FSU itself");
    if (const PointKey key{id}; key.isRelayed()) {
        const QString device = key.withoutSite().device;
        return key.site() == siteId() ? Tr::tr("%1 (SC)").arg(deviceName(device))
                                      : Tr::tr("%1 (SC: %2)").arg(kindOf(device), key.site());
    }
    if (const Fields* device = settings_.find(Subject::Device, {id})) {
        if (QString name = device->text(Role::DeviceName); !name.isEmpty()) return name;
    }
    const SignalEntry* first = listedEntry(firstPoints_.value(id, {id}));
    if (isBusDevice(id)) return busDeviceLabel(id, first ? first->owner.text() : QString());
    if (first && !first->owner.text().isEmpty()) return first->owner.text() + ' ' + shortId(id);
    return kindOf(id);
}

QString Site::kindOf(const QString& id) const {
    const Bilingual* kind = dictionary_.deviceKind(id);
    const QString sequence = dictionary_.deviceSequence(id);
    return kind ? kind->text() + ' ' + (sequence.isEmpty() ? id.right(3) : sequence) : busDeviceLabel(id);
}

QString Site::pointName(const PointKey& key) const {
    if (isHealth(key)) return healthName(key);
    const Point* known = pointLike(key.isRelayed() && key.site() == siteId() ? key.withoutSite() : key);
    if (known && !known->configuredName.isEmpty()) return known->configuredName;
    const SignalEntry* described = entry(key);
    const QString name =
        described ? described->nameFor(key.number, currentLanguage() == Language::Chinese) : key.signal;
    if (described && described->ofOnePoint) return name;
    if (const int sequence = sequenceOf(key); sequence > 1) return name + ' ' + QString::number(sequence);
    const bool numbered = described && described->name.text().contains('#');
    const bool several = key.number.toInt() > 1 || (key.number == u"001" && point({key.device, key.signal, "002"}));
    return (several && !numbered) || (described && described->numbered)
               ? name + ' ' + QString::number(key.number.toInt())
               : name;
}

const SignalEntry* Site::entry(const PointKey& key) const {
    const Point* known = point(key);
    return known && known->given ? known->given.get() : listedEntry(key);
}

const SignalEntry* Site::listedEntry(const PointKey& key) const {
    const Point* known = point(key);
    if (known && known->described) return known->described.get();
    const SignalEntry* own = dictionary_.point(key.signal, key.number);
    // A point that is sent in ℃ is not the dictionary's humidity.
    if (!contraryMeasure(measureOf(known), own).isEmpty()) return nullptr;
    return own || !further_ ? own : further_->signal(key.signal);
}

QString Site::unitOf(const PointKey& key) const {
    if (isHealth(key)) return healthUnit(key);
    const SignalEntry* described = entry(key);
    return described ? described->unit
                     : contraryMeasure(measureOf(point(key)), dictionary_.point(key.signal, key.number));
}

QString Site::statesOf(const PointKey& key) const {
    QStringList states;
    for (const auto& [number, label] : (entry(key) ? entry(key)->states : QMap<int, Bilingual>()).toStdMap())
        states << QString::number(number) + " = " + label.text();
    return states.join(", ");
}

QString Site::valueText(const PointKey& key, const Reading& reading) const {
    if (!reading.value) return reading.text;
    const double value = *reading.value;
    if (const Point* known = point(key); known && known->alarmPoint)
        return value == 0 ? Tr::tr("Normal") : Tr::tr("Alarm");
    if (const SignalEntry* described = entry(key); described && value == std::floor(value) && std::abs(value) < 1000) {
        const auto state = described->states.constFind(static_cast<int>(value));
        if (state != described->states.constEnd()) return state->text();
    }
    return formatNumber(value);
}

int Site::levelOf(const Alarm& alarm) const {
    const Point* known = alarm.level == 0 ? pointLike(alarm.key) : nullptr;
    return known ? known->level : alarm.level;
}

QString Site::textOf(const Alarm& alarm) const {
    return alarm.text.isEmpty() ? pointName(alarm.key) : alarm.text;
}

std::array<int, 5> Site::activeAlarms() const {
    std::array<int, 5> counts{};
    for (const Episode& episode : episodes()) {
        // Beside a unit's own alarms, those that its SC passes on would count twice.
        if (episode.active() && (unit_.id.isEmpty() || !episode.event().key.isRelayed()))
            ++counts.at(static_cast<size_t>(std::clamp(levelOf(episode.event()), 0, 4)));
    }
    return counts;
}

bool Site::concerns(const PointKey& alarm, const PointKey& measured) const {
    if (alarm.device != measured.device || alarmKey(alarm).number != alarmKey(measured).number) return false;
    return alarm.signal == measured.signal || watchedBy(alarm).contains(measured.signal);
}

std::vector<Limit> Site::limitsOf(const PointKey& measured) const {
    std::vector<Limit> limits;
    for (const Point& candidate : points_) {
        if (!candidate.threshold || !concerns(candidate.key, measured)) continue;
        // Firmware fills in a threshold for every point. On a measured point it means something only with a level.
        if (candidate.key == measured && (candidate.level == 0 || candidate.type != PointType::AI)) continue;
        limits.push_back({*candidate.threshold, candidate.level, pointName(candidate.key)});
    }
    for (auto each = settings_.thresholds.lower_bound({measured.device});
         each != settings_.thresholds.end() && each->first.device == measured.device; ++each) {
        const Fields& fields = each->second.fields;
        if (!hasLimits(fields) || !concerns(each->first, measured)) continue;
        for (const Role role : kLimitRoles) {
            if (const auto value = fields.number(role)) limits.push_back({*value, 0, limitLabel(role)});
        }
    }
    return limits;
}

}  // namespace fsuscope
