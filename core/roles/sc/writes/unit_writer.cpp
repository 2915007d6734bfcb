#include "core/roles/sc/writes/unit_writer.h"

#include <algorithm>
#include <cmath>

#include "core/base/findings/writes.h"
#include "core/base/text.h"
#include "core/protocol/binterface/unicom/findings.h"
#include "core/protocol/dictionaries.h"
#include "core/roles/sc/writes/snapshot.h"
#include "core/site/dictionary_import.h"
#include "core/store/session_export.h"
#include "core/writes/field_rules.h"
#include "core/writes/own_parts.h"
#include "core/writes/plan.h"
#include "core/writes/risks.h"

namespace fsuscope {
namespace {

using binterface::Operation;

bool planned(const Change& change) {
    return change.state == ChangeState::Planned;
}

/// Finds the point that a control means, and takes its type, its number as the unit writes it, and its value.
std::optional<Finding> aimControl(Change& change, const Fresh& fresh, const binterface::Dialect& dialect) {
    const std::vector<Sample>& samples = fresh.samples;
    std::vector<const Sample*> points;
    for (const Sample& sample : samples) {
        if (sample.key.device == change.key.device && sample.key.signal == change.key.signal) points.push_back(&sample);
    }
    const bool listed = !points.empty();
    if (!change.key.number.isEmpty() && !(points.size() == 1 && change.key.number == u"000")) {
        std::erase_if(points, [&](const Sample* sample) { return sample->key.number != change.key.number; });
    }
    if (points.size() > 1 || (listed && points.empty()))
        return makeFinding(finding::kChangeWhichPoint, {change.key.signal, change.key.device});
    // Some units leave controls out of their data.
    const Sample point = listed
                             ? *points[0]
                             : Sample{{change.key.device, change.key.signal, PointKey::normalNumber(change.key.number)},
                                      dialect.typeOfSignal(change.key.signal)};
    if (point.type != PointType::DO && point.type != PointType::AO)
        return makeFinding(finding::kChangeNotAControl, {point.key.toString()});
    change.key = point.key;
    const bool deviceListed =
        std::ranges::any_of(samples, [&](const Sample& each) { return each.key.device == point.key.device; });
    if (!listed && change.notes.empty())
        note(change.notes, deviceListed || !fresh.givesData ? finding::kChangeUnlisted : finding::kChangeNoDevice);
    change.item = {{Role::Type, dialect.typeCode(point.type)},
                   {Role::SignalNumber, point.numberAsSent.isEmpty() ? point.key.number : point.numberAsSent}};
    // If the same message sets the limits too, send the present limits back unchanged.
    if (const auto* spec = dialect.spec(Operation::SetPoints, point.type);
        spec && spec->serves(Operation::SetThresholds)) {
        const Fields* item = fresh.settings.find(Subject::Threshold, point.key);
        if (!item) return makeFinding(finding::kChangeEmptyRead, {point.key.toString()});
        change.item = *item;
    }
    change.before = point.type == PointType::AO && point.reading.value
                        ? std::optional(formatNumber(*point.reading.value))
                        : std::nullopt;
    return std::nullopt;
}

/// A rule has an absolute and a relative amount, and the one that we leave alone may have been set meanwhile.
std::optional<Finding> checkAmounts(const Plan& plan, const Settings& fresh) {
    const Settings after = withChanges(fresh, plan);
    for (const Change& change : plan) {
        if (!planned(change) || (change.role != Role::AbsoluteChange && change.role != Role::RelativeChange)) continue;
        const Fields* item = after.find(change.subject, change.key);
        if (item && !checkItem(change.subject, *item))
            return makeFinding(finding::kChangeBothAmounts, {change.key.toString()});
    }
    return std::nullopt;
}

void noteSetValues(Plan& plan, const Settings& fresh, const UnitTracker& tracker) {
    for (Change& change : plan) {
        const Fields* item = fresh.find(Subject::Threshold, change.key);
        if (planned(change) && change.subject == Subject::Threshold && item && !item->text(Role::SetValue).isEmpty())
            note(change.risks,
                 mayBeCut(tracker, item->number(Role::SetValue)) ? finding::kChangeKeepsSetValue
                                                                 : finding::kChangeCarriesSetValue,
                 {item->text(Role::SetValue)});
    }
}

void noteFractions(Plan& plan, const UnitTracker& tracker) {
    for (Change& change : plan) {
        const double value = parseNumber(change.after).value_or(0);
        if (planned(change) && change.subject == Subject::Control && mayBeCut(tracker, value))
            note(change.risks, finding::kChangeMayBeCut, {change.after, formatNumber(std::trunc(value) + 0.0)});
    }
}

/// With no Count field, only the unit's samples can reveal signals missing from a device's configuration.
void noteUnlistedSignals(Plan& plan, const Fresh& fresh) {
    QHash<QString, QSet<QString>> unlisted;
    for (const Sample& sample : fresh.samples) unlisted[sample.key.device] << sample.key.signal;
    for (const auto& [id, device] : fresh.settings.devices) {
        for (const Setting& point : device.points) unlisted[id].remove(point.key.signal);
        if (device.fields.number(Role::Count)) unlisted.remove(id);
    }
    for (Change& change : plan) {
        if (!planned(change) || readOperationOf(change.subject) != Operation::ReadDevices) continue;
        QStringList ids = unlisted.take(change.key.device).values();
        ids.sort();
        if (!ids.isEmpty()) note(change.risks, finding::kChangeMayDropSignals, {ids.mid(0, 8).join(", ")});
    }
}

}  // namespace

UnitWriter::UnitWriter(UnitClient& client, const UnitTracker& tracker, Recorder& recorder, Options options)
    : client_(client),
      tracker_(tracker),
      recorder_(recorder),
      options_(std::move(options)),
      reader_(client, tracker),
      identity_(client, tracker) {
    connect(&recorder, &Recorder::updated, this, [this](const SiteUpdate& update) {
        for (const Sample& sample : update.samples) {
            if (sample.reading.value) latest_[sample.key] = sample;
        }
        for (const Device& device : update.devices) signalCounts_[device.id] = device.points.size();
    });
}

// An SC sets the clock and the heartbeat as a matter of routine, and no other plan rests on them.
int UnitWriter::othersWrites(const Plan& plan) const {
    int count = 0;
    for (const auto& [subject, writes] : scWrites_) {
        const bool routine = subject == Subject::Clock || subject == Subject::Heartbeat;
        if (!routine || std::ranges::find(plan, subject, &Change::subject) != plan.end()) count += writes;
    }
    return count;
}

Site UnitWriter::siteFor(const Fresh& fresh) const {
    SiteUpdate all{.unit = tracker_.unit()};
    QSet<QString> devices;
    for (const auto& [id, device] : fresh.settings.devices) all.devices.push_back(device), devices << id;
    for (const auto& [key, setting] : fresh.settings.thresholds)
        all.thresholds.push_back(setting), devices << key.device;
    for (const Sample& sample : latest_) {
        if (devices.contains(sample.key.device)) all.samples.push_back(sample);
    }
    all.samples.insert(all.samples.end(), fresh.samples.begin(), fresh.samples.end());
    Site site;
    site.apply(all);
    useBuiltInNames(site);
    if (auto imported = loadImportedDictionary(importedDictionaryFile(options_.dataFolder)))
        site.setImported(std::move(*imported));
    return site;
}

Write UnitWriter::holdAgainst(Write write, const Fresh& fresh) const {
    const binterface::Dialect* dialect = client_.contact().format.dialect;
    write.problem = fresh.failed ? fresh.failed->problem : std::nullopt;
    if (write.problem) return write;
    write.drifted = rebase(write.plan, fresh.settings);
    const auto refusal = refuseUnsendable(write.plan, fresh.settings, tracker_.encodingToWrite());
    if (!write.hasPlanned()) write.problem = refusal;
    for (Change& change : write.plan) {
        if (!planned(change) || write.problem) continue;
        if (change.subject == Subject::Control) write.problem = aimControl(change, fresh, *dialect);
        // The interval may come from the profile, which allows longer ones since there it is only our polling period.
        if (const auto fits = change.subject == Subject::Heartbeat
                                  ? readValue(*dialect, change.subject, change.role, {change.after})
                                  : QString();
            !fits)
            write.problem = {finding::kChangeInvalid, {fits.error()}};
        if (change.subject == Subject::Clock) {
            const auto& offset = tracker_.unit().clock;
            change.after = formatInstant(recorder_.now());
            if (offset) change.before = formatInstant(recorder_.now() + offset->seconds * 1000);
        }
    }
    if (!write.problem) write.problem = checkAmounts(write.plan, fresh.settings);
    noteRisks(write.plan, siteFor(fresh), client_.ourAddress());
    noteUnlistedSignals(write.plan, fresh);
    if (carriesSetValue(*dialect) && !options_.omitSetValues) noteSetValues(write.plan, fresh.settings, tracker_);
    noteFractions(write.plan, tracker_);
    write.order = fresh.settings;
    return write;
}

void UnitWriter::inspect(Write write, WriteDone done) {
    // With no Count field, an incomplete read shows only against the signal count that the plan was made from.
    for (Change& change : write.plan) {
        if (!change.deviceSignals && signalCounts_.contains(change.key.device))
            change.deviceSignals = signalCounts_.value(change.key.device);
    }
    reader_.readFor(write.plan,
                    [this, write, done = std::move(done)](const Fresh& fresh) { done(holdAgainst(write, fresh)); });
}

void UnitWriter::prepare(Write write, const WriteOptions&, WriteDone done) {
    takeSnapshot(reader_, tracker_, recorder_, signalCounts_,
                 [this, write, done = std::move(done)] { inspect(write, done); });
}

void UnitWriter::carryOut(const RunPtr& shared, Next done) {
    const UnitRun run{shared, client_, reader_.requests(), tracker_};
    const Next others = [=, this] { readOtherPlace(run, [=, this] { sendOthers(run, 0, done); }); };
    const auto pointSettings = [=, omit = options_.omitSetValues](const Settings& settings) {
        sendSettings(run, Operation::SetThresholds, settings, omit,
                     [=] { sendSettings(run, Operation::SetStorageRules, settings, false, others); });
    };
    const Settings fresh = std::any_cast<Settings>(run->order);
    if (std::ranges::none_of(run->plan, [](const Change& c) {
            return planned(c) && readOperationOf(c.subject) == Operation::ReadDevices;
        }))
        return pointSettings(fresh);
    // A device's configuration carries thresholds and may bring new points, so it goes first and the rest is read
    // again.
    sendSettings(run, Operation::SetDevices, fresh, false, [=, this] {
        if (run->problem ||
            std::ranges::none_of(run->plan, [](const Change& c) { return planned(c) && isSetting(c.subject); }))
            return others();
        reader_.readFor(run->plan, [=](const Fresh& again) {
            if (again.failed) run->problem = again.failed->problem;
            run->problem ? done() : pointSettings(again.settings);
        });
    });
}

void UnitWriter::readOtherPlace(const UnitRun& run, const Next& next) {
    std::vector<Subject> subjects;
    QStringList devices;
    for (const Change& change : run->plan) {
        const bool twice = change.role == Role::Threshold || change.role == Role::Level;
        if (!twice || change.message == 0 || !signalCounts_.contains(change.key.device)) continue;
        subjects.push_back(change.subject == Subject::Threshold ? Subject::Device : Subject::Threshold);
        devices << change.key.device;
    }
    devices.removeDuplicates();
    if (subjects.empty() || run->problem) return next();
    reader_.read(subjects, devices, [next](const Fresh&) { next(); });
}

void UnitWriter::sendOthers(const UnitRun& run, size_t from, const Next& done) {
    while (from < run->plan.size() && (!planned(run->plan[from]) || isSetting(run->plan[from].subject))) ++from;
    if (from == run->plan.size() || run->problem) return done();
    (run->plan[from].subject == Subject::Control ? sendControl : sendAdministration)(run, from, [=, this] {
        const Change& change = run->plan[from];
        if (change.state == ChangeState::Accepted || change.state == ChangeState::Verified) emit taken(change);
        run->journal({from});
        sendOthers(run, from + 1, done);
    });
}

}  // namespace fsuscope
