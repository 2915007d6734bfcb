#include "core/site/fields.h"

#include <algorithm>
#include <array>

#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

constexpr std::array kRoleNames = {
    "unknown",
    "unitId",
    "userName",
    "password",
    "hashAlgorithm",
    "address",
    "addressFamily",
    "mac",
    "version",
    "cpu",
    "memory",
    "disk",
    "interval",
    "siteId",
    "siteName",
    "roomId",
    "roomName",
    "result",
    "cause",
    "year",
    "month",
    "day",
    "hour",
    "minute",
    "second",
    "deviceId",
    "deviceName",
    "deviceType",
    "deviceSubType",
    "model",
    "brand",
    "ratedCapacity",
    "inServiceSince",
    "description",
    "remark",
    "count",
    "signalId",
    "signalNumber",
    "signalName",
    "type",
    "value",
    "setValue",
    "status",
    "time",
    "threshold",
    "level",
    "alarmCode",
    "absoluteChange",
    "relativeChange",
    "storageInterval",
    "storageReference",
    "serial",
    "flag",
    "unitCode",
    "deviceCode",
    "veryHighLimit",
    "highLimit",
    "lowLimit",
    "veryLowLimit",
    "deadband",
    "reportInterval",
    "port",
    "collector",
    "rights",
    "detail",
    "from",
    "to",
    "edition",
    "element",
};
static_assert(kRoleNames.size() == static_cast<size_t>(Role::Element) + 1);

}  // namespace

Role roleFromName(const QString& name) {
    const auto found =
        std::ranges::find_if(kRoleNames, [&](const char* known) { return name == QLatin1String(known); });
    return found == kRoleNames.end() ? Role::Unknown : static_cast<Role>(found - kRoleNames.begin());
}

QString roleName(Role role) {
    return kRoleNames.at(static_cast<size_t>(role));
}

QString limitLabel(Role role) {
    if (isUpperLimit(role)) return role == Role::HighLimit ? Tr::tr("High limit") : Tr::tr("Very high limit");
    return role == Role::LowLimit ? Tr::tr("Low limit") : Tr::tr("Very low limit");
}

const Fields::Entry* Fields::find(Role role) const {
    const auto found = std::ranges::find(entries_, role, &Entry::role);
    return found == entries_.end() ? nullptr : &*found;
}

QString Fields::text(Role role) const {
    const Entry* entry = find(role);
    if (!entry || (entry->text.size() == 4 && entry->text.compare(u"NULL", Qt::CaseInsensitive) == 0)) return {};
    return entry->text;
}

std::optional<double> Fields::number(Role role) const {
    return parseNumber(text(role));
}

void Fields::set(Role role, const QString& text) {
    const auto found = std::ranges::find(entries_, role, &Entry::role);
    if (found == entries_.end()) {
        entries_.push_back({role, text});
    } else {
        found->text = text;
    }
}

void Fields::setIfAbsent(Role role, const QString& text) {
    if (!find(role)) entries_.push_back({role, text});
}

void Fields::nestUnknown(size_t first, const QString& element) {
    for (size_t i = first; i < entries_.size(); ++i) {
        Entry& entry = entries_[i];
        if (entry.role == Role::Unknown && !entry.spelling.contains('/')) entry.spelling.prepend(element + '/');
    }
}

QJsonArray Fields::toJson() const {
    QJsonArray json;
    for (const Entry& entry : entries_) {
        QJsonArray item{roleName(entry.role), entry.text};
        if (!entry.spelling.isEmpty()) item.append(entry.spelling);
        json.append(item);
    }
    return json;
}

Fields Fields::fromJson(const QJsonArray& json) {
    Fields fields;
    for (const QJsonValue item : json) {
        fields.add({roleFromName(item[0].toString()), item[1].toString(), item[2].toString()});
    }
    return fields;
}

bool hasLimits(const Fields& fields) {
    return std::ranges::any_of(kLimitRoles, [&](Role role) { return fields.number(role).value_or(0) != 0; });
}

}  // namespace fsuscope
