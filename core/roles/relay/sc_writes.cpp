#include "core/roles/relay/sc_writes.h"

#include "core/store/table_rows.h"
#include "core/writes/findings.h"

namespace fsuscope {
namespace {

void addSettingChanges(Plan& plan, Subject subject, const std::vector<Setting>& settings) {
    for (const Setting& setting : settings) {
        for (const rows::Column& column : rows::columnsOf(subject)) {
            if (const QString value = setting.fields.text(column.role); !value.isEmpty())
                plan.push_back({subject, setting.key, column.role, {}, value});
        }
    }
}

Plan changesToItems(const binterface::Decoded& request) {
    const binterface::Content& content = request.content;
    Plan plan;
    addSettingChanges(plan, Subject::Threshold, content.thresholds);
    addSettingChanges(plan, Subject::StorageRule, content.storageRules);
    for (const Setting& control : content.controls)
        plan.push_back({Subject::Control, control.key, Role::SetValue, {}, control.fields.text(Role::SetValue)});
    // Unicom sets a point's value in the message that sets its limits.
    for (const Setting& point : content.thresholds) {
        if (const QString value = point.fields.text(Role::SetValue); !value.isEmpty() && content.controls.empty())
            plan.push_back({Subject::Control, point.key, Role::SetValue, {}, value});
    }
    for (const Device& device : content.devices)
        plan.push_back({.subject = Subject::Device, .key = {device.id}, .after = request.name});
    return plan;
}

Change changeToUnit(const binterface::Decoded& request) {
    using enum binterface::Operation;
    const binterface::Content& content = request.content;
    const auto ofField = [&](Subject subject, Role role) {
        return Change{.subject = subject, .role = role, .after = content.header.text(role)};
    };
    switch (request.spec->operation) {
        case SetClock:
            return {.subject = Subject::Clock, .after = content.clock ? content.clock->toString() : QString()};
        case SetHeartbeat: return ofField(Subject::Heartbeat, Role::Interval);
        case SetLoginInfo: return ofField(Subject::Login, Role::UserName);
        case SetFileAccount: return ofField(Subject::FileLogin, Role::UserName);
        case SetAllowList: return {.subject = Subject::AllowList, .after = content.addresses.join(' ')};
        case Reboot: return {.subject = Subject::Reboot};
        default: break;
    }
    if (!content.header.text(Role::Collector).isEmpty()) return ofField(Subject::Collector, Role::Collector);
    return {.subject = Subject::Raw, .after = request.name};
}

}  // namespace

Plan changesAskedIn(const binterface::Decoded& request) {
    if (request.spec ? !isWrite(request.spec->operation) : request.name.startsWith("GET_")) return {};
    Plan plan = request.spec ? changesToItems(request) : Plan{{.subject = Subject::Raw, .after = request.name}};
    if (plan.empty()) plan = {changeToUnit(request)};
    for (Change& change : plan) {
        change.state = ChangeState::Unknown;
        note(change.notes, finding::kChangeBySc);
    }
    return plan;
}

}  // namespace fsuscope
