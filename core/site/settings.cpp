#include "core/site/settings.h"

#include <algorithm>
#include <utility>

namespace fsuscope {

void Settings::add(const std::vector<Setting>& moreThresholds, const std::vector<Setting>& moreRules,
                   const std::vector<Device>& moreDevices) {
    for (const Device& device : moreDevices) {
        // A signal that has left its device takes its settings with it.
        for (const Setting& was : devices[device.id].points) {
            if (std::ranges::find(device.points, was.key, &Setting::key) != device.points.end()) continue;
            thresholds.erase(was.key);
            storageRules.erase(was.key);
        }
        devices[device.id] = device;
    }
    for (const Setting& threshold : moreThresholds) thresholds[threshold.key] = threshold;
    for (const Setting& rule : moreRules) storageRules[rule.key] = rule;
}

std::vector<PointKey> Settings::keys(Subject subject) const {
    std::vector<PointKey> all;
    if (subject == Subject::Threshold || subject == Subject::StorageRule) {
        for (const auto& [key, setting] : subject == Subject::Threshold ? thresholds : storageRules) all.push_back(key);
    }
    for (const auto& [id, device] : devices) {
        if (subject == Subject::Device) all.push_back({id});
        if (subject != Subject::Signal) continue;
        for (const Setting& point : device.points) all.push_back(point.key);
    }
    return all;
}

const Fields* Settings::find(Subject subject, const PointKey& key) const {
    if (subject == Subject::Threshold || subject == Subject::StorageRule) {
        const auto& settings = subject == Subject::Threshold ? thresholds : storageRules;
        const auto found = settings.find(key);
        return found == settings.end() ? nullptr : &found->second.fields;
    }
    const auto device = devices.find(key.device);
    if (device == devices.end() || !isSetting(subject)) return nullptr;
    if (subject == Subject::Device) return &device->second.fields;
    const auto point = std::ranges::find(device->second.points, key, &Setting::key);
    return point == device->second.points.end() ? nullptr : &point->fields;
}

Fields* Settings::find(Subject subject, const PointKey& key) {
    return const_cast<Fields*>(std::as_const(*this).find(subject, key));
}

QJsonObject Settings::toJson() const {
    const auto listOf = [](const auto& items) {
        QJsonArray list;
        for (const auto& item : items) list.append(fsuscope::toJson(item.second));
        return list;
    };
    return {{"thresholds", listOf(thresholds)}, {"storageRules", listOf(storageRules)}, {"devices", listOf(devices)}};
}

Settings Settings::fromJson(const QJsonObject& json) {
    const auto listIn = [&](const char* key, auto read) {
        std::vector<decltype(read(QJsonObject()))> items;
        for (const QJsonValue item : json[key].toArray()) items.push_back(read(item.toObject()));
        return items;
    };
    Settings settings;
    settings.add(listIn("thresholds", settingFromJson), listIn("storageRules", settingFromJson),
                 listIn("devices", deviceFromJson));
    return settings;
}

}  // namespace fsuscope
