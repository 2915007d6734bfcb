#include "core/station/change_desk.h"

#include <QHostAddress>
#include <QRegularExpression>
#include <algorithm>
#include <numeric>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/sheet/table_reader.h"
#include "core/writes/field_rules.h"
#include "core/writes/plan.h"

namespace fsuscope {
namespace {

using binterface::Operation;

bool planned(const Change& change) {
    return change.state == ChangeState::Planned;
}

Result<QString> readAddress(const QString& word) {
    static const QRegularExpression plainV4(R"(^((0|[1-9]\d{0,2})\.){3}(0|[1-9]\d{0,2})$)");  // Not 10.1, and no octal.
    const QHostAddress address(word);
    if (address.isNull() || word.contains('%') || !(word.contains(':') || word.contains(plainV4)))
        return failure(Tr::tr("\"%1\" is not an IP address.").arg(word));
    return address.toString();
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
        return makeFinding("change.which-point", {change.key.signal, change.key.device});
    // Some units leave controls out of their data.
    const Sample point = listed
                             ? *points[0]
                             : Sample{{change.key.device, change.key.signal, PointKey::normalNumber(change.key.number)},
                                      dialect.typeOfSignal(change.key.signal)};
    if (point.type != PointType::DO && point.type != PointType::AO)
        return makeFinding("change.not-a-control", {point.key.toString()});
    change.key = point.key;
    const bool deviceListed =
        std::ranges::any_of(samples, [&](const Sample& each) { return each.key.device == point.key.device; });
    if (!listed && change.notes.empty())
        note(change.notes, deviceListed || !fresh.givesData ? "change.unlisted" : "change.no-device");
    change.item = {{Role::Type, dialect.typeCode(point.type)},
                   {Role::SignalNumber, point.numberAsSent.isEmpty() ? point.key.number : point.numberAsSent}};
    // Where limits travel with a set value, they go back as they are now.
    if (const auto* spec = dialect.spec(Operation::SetPoints, point.type);
        spec && spec->serves(Operation::SetThresholds)) {
        const Fields* item = fresh.settings.find(Subject::Threshold, point.key);
        if (!item) return makeFinding("change.empty-read", {point.key.toString()});
        change.item = *item;
    }
    change.before = point.type == PointType::AO && point.reading.value
                        ? std::optional(formatNumber(*point.reading.value))
                        : std::nullopt;
    return std::nullopt;
}

}  // namespace

Result<Change> allowListChange(const binterface::Dialect& dialect, const QString& typed) {
    if (!dialect.spec(Operation::SetAllowList))
        return failure(makeFinding("write.unsupported", {dialect.label()}).text());
    static const QRegularExpression separators("[\\s,;、]+");
    QStringList addresses;
    for (const QString& word : sheet::halfWidth(typed).split(separators, Qt::SkipEmptyParts)) {
        const auto address = readAddress(word);
        if (!address) return failure(address.error());
        addresses << *address;
    }
    addresses.removeDuplicates();
    return Change{.subject = Subject::AllowList, .role = Role::Address, .after = addresses.join(' ')};
}

Result<Change> collectorChange(const binterface::Dialect& dialect, const QString& typed) {
    if (!dialect.spec(Operation::SetCollector))
        return failure(makeFinding("write.unsupported", {dialect.label()}).text());
    return readAddress(sheet::halfWidth(typed).trimmed()).map([](const QString& address) {
        return Change{.subject = Subject::Collector, .role = Role::Collector, .after = address};
    });
}

ChangeDesk::ChangeDesk(UnitClient& client, const UnitTracker& tracker, Recorder& recorder, const WriteLock& lock)
    : client_(client), tracker_(tracker), recorder_(recorder), lock_(lock), reader_(client, tracker, Priority::User) {}

void ChangeDesk::read(std::vector<Subject> subjects, const QStringList& devices, std::function<void(Fresh)> done) {
    std::vector<Operation> operations;
    for (const Subject subject : subjects) {
        if (std::ranges::count(operations, readOperationOf(subject)) == 0)
            operations.push_back(readOperationOf(subject));
    }
    // What the dialect lacks is an error only where nothing else was asked for.
    const auto lacking = [dialect = client_.contact().manner.dialect](Operation each) {
        return dialect && !dialect->spec(each);
    };
    if (!std::ranges::all_of(operations, lacking)) std::erase_if(operations, lacking);
    readNext(std::make_shared<Fresh>(), operations, devices, std::move(done));
}

void ChangeDesk::readNext(const std::shared_ptr<Fresh>& fresh, std::vector<Operation> operations,
                          const QStringList& devices, std::function<void(Fresh)> done) {
    if (operations.empty()) return done(*fresh);
    const Operation operation = operations.front();
    operations.erase(operations.begin());
    const auto take = [=, this](const UnitReply& reply) {
        fresh->settings.add(reply.content.thresholds, reply.content.storageRules, reply.content.devices);
        fresh->samples.insert(fresh->samples.end(), reply.content.samples.begin(), reply.content.samples.end());
        if (operation == Operation::ReadData)
            fresh->givesData = !reply.problem || reply.problem->id == u"result.refused";
        // Present values only inform, so a unit that refuses them does not stop a write.
        if (reply.problem && !fresh->failed && (operation != Operation::ReadData || reply.status == 0))
            fresh->failed = reply;
        readNext(fresh, reply.status == 0 ? std::vector<Operation>() : operations, devices, done);
    };
    operation == Operation::ReadData ? reader_.readPoints(devices, take) : reader_.read(operation, devices, take);
}

void ChangeDesk::readFor(const Plan& plan, std::function<void(Fresh)> done) {
    std::vector<Subject> subjects;
    QStringList devices;
    bool addsDevice = false;
    for (const Change& change : plan) {
        if (!planned(change) || change.key.device.isEmpty()) continue;
        subjects.push_back(change.subject);
        devices << change.key.device;
        addsDevice = addsDevice || (change.subject == Subject::Device && change.adds());
    }
    if (subjects.empty()) {
        // It shows that the unit is there, what its clock says, and which address of ours it sees.
        return client_.send({Operation::ReadStatus}, this, [done](const UnitReply& reply) {
            done({.failed = reply.sent ? std::nullopt : std::optional(reply)});
        });
    }
    subjects.push_back(Subject::Control);
    devices.removeDuplicates();
    if (addsDevice) devices.clear();
    if (std::ranges::none_of(plan, [](const Change& c) { return planned(c) && c.removes(); }))
        return read(subjects, devices, std::move(done));
    // A removed signal's rule goes into the journal with it, if the unit has rules to give.
    read({Subject::StorageRule}, devices, [=, this](const Fresh& rules) {
        read(subjects, devices, [=](Fresh fresh) {
            fresh.settings.storageRules.insert(rules.settings.storageRules.begin(), rules.settings.storageRules.end());
            done(std::move(fresh));
        });
    });
}

PlanResult ChangeDesk::holdAgainst(Plan plan, const Fresh& fresh) const {
    PlanResult result{.ourAddress = client_.ourAddress()};
    if (fresh.failed) result.problem = fresh.failed->problem;
    if (!fresh.failed) result.drifted = rebase(plan, fresh.settings);
    for (Change& change : plan) {
        if (!planned(change) || result.problem) continue;
        if (change.subject == Subject::Control)
            result.problem = aimControl(change, fresh, *client_.contact().manner.dialect);
        if (change.subject == Subject::Clock) {
            const auto& offset = tracker_.unit().clock;
            change.after = formatInstant(recorder_.now());
            if (offset) change.before = formatInstant(recorder_.now() + offset->seconds * 1000);
        }
    }
    // The unit may have set the other of a rule's two amounts meanwhile.
    const Settings after = withChanges(fresh.settings, plan);
    for (const Change& change : plan) {
        const Fields* item =
            planned(change) && (change.role == Role::AbsoluteChange || change.role == Role::RelativeChange)
                ? after.find(change.subject, change.key)
                : nullptr;
        if (item && !checkItem(change.subject, *item))
            result.problem = makeFinding("change.both-amounts", {change.key.toString()});
    }
    result.plan = std::move(plan);
    return result;
}

void ChangeDesk::review(Plan plan, Done done) {
    if (std::ranges::none_of(plan, planned)) return done({plan});
    readFor(plan, [this, plan, done = std::move(done)](const Fresh& fresh) { done(holdAgainst(plan, fresh)); });
}

void ChangeDesk::takeSnapshot(Next next) {
    if (recorder_.hasSnapshot()) return next();
    read(
        {Subject::Threshold, Subject::StorageRule, Subject::Device}, {},
        [this, next = std::move(next)](const Fresh& fresh) {
            if (!fresh.settings.empty() && !recorder_.hasSnapshot()) {
                recorder_.record({.update = {.snapshot = Snapshot{recorder_.now(), tracker_.unit().id, fresh.settings}},
                                  .durable = true});
            }
            next();
        });
}

void ChangeDesk::apply(Plan plan, Options options, Done done) {
    if (std::ranges::none_of(plan, planned)) return done({plan});
    if (!options.passesLock && !lock_.isOpen())
        return done({plan, makeFinding("write.locked", {subjectLabel(plan.front().subject)})});
    const auto carryOut = [=, this](const Fresh& fresh) {
        PlanResult checked = holdAgainst(plan, fresh);
        if (checked.problem || checked.drifted) return done(checked);
        const auto run = std::make_shared<WriteRun>(WriteRun{client_, reader_, recorder_, tracker_, this, checked.plan,
                                                             options.passesLock, options.rebootWaitMs});
        WriteRun::Indexes all(run->plan.size());
        std::iota(all.begin(), all.end(), 0);
        recorder_.numberPlan(run->plan);
        run->journal(all);
        const Next finish = [=] {
            for (const size_t index : all) {
                if (planned(run->plan[index]))
                    run->conclude(index, ChangeState::Refused, makeFinding("change.not-sent"));
                run->plan[index].secret.clear();
            }
            run->journal(all);
            done({run->plan, run->stopped});
        };
        sendSettings(run, fresh.settings, [=, this] { sendOthers(run, 0, finish); });
    };
    takeSnapshot([=, this] { readFor(plan, carryOut); });
}

void ChangeDesk::sendSettings(const RunPtr& run, const Settings& fresh, Next next) {
    const auto pointSettings = [run, next](const Settings& settings) {
        writeSettings(run, Operation::SetThresholds, settings,
                      [=] { writeSettings(run, Operation::SetStorageRules, settings, next); });
    };
    if (std::ranges::none_of(run->plan, [](const Change& c) {
            return planned(c) && readOperationOf(c.subject) == Operation::ReadDevices;
        }))
        return pointSettings(fresh);
    // A device's configuration carries thresholds and may bring new points, so it goes first and the rest is read
    // again.
    writeSettings(run, Operation::SetDevices, fresh, [=, this] {
        if (run->stopped ||
            std::ranges::none_of(run->plan, [](const Change& c) { return planned(c) && isSetting(c.subject); }))
            return next();
        readFor(run->plan, [=](const Fresh& again) {
            if (again.failed) run->stopped = again.failed->problem;
            run->stopped ? next() : pointSettings(again.settings);
        });
    });
}

void ChangeDesk::sendOthers(const RunPtr& run, size_t from, Next next) {
    while (from < run->plan.size() && (!planned(run->plan[from]) || isSetting(run->plan[from].subject))) ++from;
    if (from == run->plan.size() || run->stopped) return next();
    (run->plan[from].subject == Subject::Control ? writeControl : writeAdministration)(run, from, [=, this] {
        const Change& change = run->plan[from];
        if (change.state == ChangeState::Accepted || change.state == ChangeState::Verified) emit taken(change);
        run->journal({from});
        sendOthers(run, from + 1, next);
    });
}

}  // namespace fsuscope
