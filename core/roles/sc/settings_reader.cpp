#include "core/roles/sc/settings_reader.h"

#include <algorithm>

#include "core/base/findings/b_interface.h"
#include "core/writes/plan.h"

namespace fsuscope {

using binterface::Operation;

Operation readOperationOf(Subject subject) {
    return subject == Subject::Threshold     ? Operation::ReadThresholds
           : subject == Subject::StorageRule ? Operation::ReadStorageRules
           : isSetting(subject)              ? Operation::ReadDevices
                                             : Operation::ReadData;
}

bool isWhole(const Device& device, const UnitTracker& tracker) {
    if (!device.points.empty()) return !isShort(device);
    return device.fields.number(Role::Count) == 0 && !tracker.hasSamplesOf(device.id);
}

std::vector<Subject> SettingsReader::offered(std::vector<Subject> subjects) const {
    const binterface::Dialect* dialect = client_.contact().format.dialect;
    std::erase_if(subjects, [&](Subject each) { return dialect && !dialect->spec(readOperationOf(each)); });
    return subjects;
}

void SettingsReader::read(std::vector<Subject> subjects, const QStringList& devices, std::function<void(Fresh)> done) {
    // A subject that the dialect lacks is an error only if nothing else was asked for.
    if (std::vector<Subject> some = offered(subjects); !some.empty()) subjects = std::move(some);
    std::vector<Operation> operations;
    for (const Subject subject : subjects) {
        if (std::ranges::count(operations, readOperationOf(subject)) == 0)
            operations.push_back(readOperationOf(subject));
    }
    readNext(std::make_shared<Fresh>(), operations, devices, std::move(done));
}

void SettingsReader::readNext(const std::shared_ptr<Fresh>& fresh, std::vector<Operation> operations,
                              const QStringList& devices, std::function<void(Fresh)> done) {
    if (operations.empty()) return done(*fresh);
    const Operation operation = operations.front();
    operations.erase(operations.begin());
    const auto take = [=, this](const UnitReply& reply) {
        fresh->settings.add(reply.content.thresholds, reply.content.storageRules, reply.content.devices);
        fresh->samples.insert(fresh->samples.end(), reply.content.samples.begin(), reply.content.samples.end());
        if (operation == Operation::ReadData)
            fresh->givesData = !reply.problem || reply.problem->id == finding::kResultRefused;
        // Present values only inform, so a unit that refuses them does not stop a write.
        const bool matters = operation != Operation::ReadData || reply.status == 0 || reply.fromOtherUnit();
        if (reply.problem && !fresh->failed && matters) fresh->failed = reply;
        readNext(fresh, reply.status == 0 ? std::vector<Operation>() : operations, devices, done);
    };
    operation == Operation::ReadData ? reader_.readPoints(devices, take) : reader_.read(operation, devices, take);
}

void SettingsReader::readFor(const Plan& plan, std::function<void(Fresh)> done) {
    std::vector<Subject> subjects;
    QStringList devices;
    bool addsDevice = false;
    for (const Change& change : plan) {
        if (change.state != ChangeState::Planned || change.key.device.isEmpty()) continue;
        subjects.push_back(change.subject);
        devices << change.key.device;
        addsDevice = addsDevice || (change.subject == Subject::Device && change.adds());
    }
    // A write in the wrong edition's form may be answered with success and misread, so none is sent on a guess.
    for (const auto& [subject, write] :
         {std::pair(Subject::Clock, Operation::SetClock), std::pair(Subject::Control, Operation::SetPoints)}) {
        if (std::ranges::count(plan, subject, &Change::subject) == 0) continue;
        done = [this, operation = write, then = std::move(done)](const Fresh& fresh) {
            if (fresh.failed) return then(fresh);
            reader_.learnFormOf(operation, {}, [fresh, then](const std::optional<UnitReply>& failed) {
                Fresh all = fresh;
                all.failed = failed;
                then(std::move(all));
            });
        };
    }
    if (subjects.empty()) return done({});
    subjects.push_back(Subject::Control);
    devices.removeDuplicates();
    if (addsDevice) devices.clear();
    if (std::ranges::none_of(plan, [](const Change& c) { return c.state == ChangeState::Planned && c.removes(); }))
        return read(subjects, devices, std::move(done));
    // A removed signal's rule and threshold go into the journal with it, if the unit has any to give.
    read({Subject::StorageRule, Subject::Threshold}, devices, [=, this](const Fresh& own) {
        read(subjects, devices, [=](Fresh fresh) {
            fresh.settings.storageRules.insert(own.settings.storageRules.begin(), own.settings.storageRules.end());
            fresh.settings.thresholds.insert(own.settings.thresholds.begin(), own.settings.thresholds.end());
            done(std::move(fresh));
        });
    });
}

}  // namespace fsuscope
