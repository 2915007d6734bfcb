#include "core/site/fields.h"

#include <algorithm>
#include <array>

#include "core/base/quantity.h"
#include "core/base/secrets.h"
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

/// Sessions of format 1 may hold a device's password as it came.
void maskStored(Fields::Entry& entry) {
    const bool named = entry.role == Role::Unknown && !entry.isElement() && namesSecret(entry.spelling);
    const QString masked = named && !entry.text.isEmpty() ? kMask.toString() : maskText(entry.text);
    if (masked == entry.text) return;
    entry.own = std::make_shared<Fields::Own>(Fields::Own{.masked = true, .clear = entry.text.toHtmlEscaped()});
    entry.text = masked;
}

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

bool Fields::Entry::lacksSecret() const {
    return own && own->masked ? own->clear.isEmpty() : holdsMask(text);
}

const Fields::Entry* Fields::findUnknown(const QString& spelling) const {
    const auto found = std::ranges::find_if(
        entries_, [&](const Entry& entry) { return entry.role == Role::Unknown && entry.spelling == spelling; });
    return found == entries_.end() ? nullptr : &*found;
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
    return parseQuantity(text(role));
}

void Fields::set(Role role, const QString& text) {
    const auto found = std::ranges::find(entries_, role, &Entry::role);
    if (found == entries_.end()) {
        entries_.push_back({role, text});
    } else if (found->text != text) {
        found->text = text;
        if (found->own)
            found->own = found->isElement() ? std::make_shared<Own>(Own{.before = found->own->before}) : nullptr;
    }
}

void Fields::put(Entry entry) {
    const Entry* same = entry.role == Role::Unknown ? findUnknown(entry.spelling) : find(entry.role);
    (same ? entries_[static_cast<size_t>(same - entries_.data())] : entries_.emplace_back()) = std::move(entry);
}

void Fields::removeUnknown(const QString& spelling) {
    std::erase_if(entries_,
                  [&](const Entry& entry) { return entry.role == Role::Unknown && entry.spelling == spelling; });
}

void Fields::forgetSecrets() {
    for (Entry& entry : entries_) {
        if (entry.own && entry.own->masked)
            entry.own = std::make_shared<Own>(Own{entry.own->markup, entry.own->before, true});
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
        if (!entry.spelling.isEmpty() || entry.own) item.append(entry.spelling);
        if (entry.own) item.append(QJsonArray{entry.own->markup, entry.own->before, entry.own->masked});
        json.append(item);
    }
    return json;
}

Fields Fields::fromJson(const QJsonArray& json) {
    Fields fields;
    for (const QJsonValue item : json) {
        Entry entry{roleFromName(item[0].toString()), item[1].toString(), item[2].toString()};
        if (const QJsonValue own = item[3]; own.isArray()) {
            entry.own = std::make_shared<Own>(Own{own[0].toString(), own[1].toString(), own[2].toBool()});
        } else {
            maskStored(entry);
        }
        fields.add(std::move(entry));
    }
    return fields;
}

bool hasLimits(const Fields& fields) {
    return std::ranges::any_of(kLimitRoles, [&](Role role) { return fields.number(role).value_or(0) != 0; });
}

}  // namespace fsuscope
