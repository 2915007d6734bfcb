#include "core/writes/row_names.h"

#include <QRegularExpression>
#include <algorithm>

#include "core/base/tr.h"
#include "core/sheet/table_reader.h"

namespace fsuscope {
namespace {

constexpr qsizetype kMostListed = 8;

QString listed(const QStringList& all) {
    return all.mid(0, kMostListed).join(", ") + (all.size() > kMostListed ? ", …" : "");
}

}  // namespace

RowNames::RowNames(const Settings& settings, Subject subject, const Site& site) : settings_(settings), site_(site) {
    QSet<QString> ids;
    QHash<PointKey, QString> configured;
    for (const Settings* each : {&site.settings(), &settings}) {
        for (const auto& [id, device] : each->devices) {
            ids << id;
            for (const Setting& point : device.points) configured[point.key] = point.fields.text(Role::SignalName);
        }
    }
    for (const PointKey& key : settings.keys(subject)) {
        ids << key.device;
        QSet<QString> names{plain(configured.value(key)), plain(site.pointName(key))};
        if (const SignalEntry* entry = site.entry(key))
            names << plain(entry->nameFor(key.number, true)) << plain(entry->nameFor(key.number, false));
        names.remove({});
        for (const QString& name : names) points_[name][key.device].push_back(key);
    }
    for (const QString& id : ids) devices_[plain(nameOf(id))] << id;
    for (QStringList& same : devices_) same.sort();
    devices_.remove({});
}

QString RowNames::plain(const QString& name) {
    return sheet::halfWidth(name).simplified().remove(' ').toCaseFolded();
}

const Fields* RowNames::configurationOf(const QString& device) const {
    const Fields* fresh = settings_.find(Subject::Device, {device});
    return fresh ? fresh : site_.settings().find(Subject::Device, {device});
}

QString RowNames::nameOf(const QString& device) const {
    const Fields* fields = configurationOf(device);
    const QString name = fields ? fields->text(Role::DeviceName) : QString();
    return name.isEmpty() ? site_.deviceName(device) : name;
}

QString RowNames::describe(const QStringList& devices) const {
    QStringList all;
    for (const QString& id : devices.mid(0, kMostListed + 1)) all << nameOf(id) + " (" + id + ')';
    return listed(all);
}

bool RowNames::agree(const QString& own, const QString& given) {
    static const QRegularExpression zeros("^0+");
    const QString has = plain(own).remove(zeros);
    return has.isEmpty() || given.isEmpty() || has == plain(given).remove(zeros);
}

bool RowNames::isUnit(const QString& id) const {
    return id.isEmpty() || agree(site_.unit().id, id);
}

bool RowNames::isAt(const QString& device, const Fields& place) const {
    const Fields* own = configurationOf(device);
    return !own || std::ranges::all_of(place.entries(), [&](const Fields::Entry& given) {
        return agree(own->text(given.role), given.text);
    });
}

std::vector<PointKey> RowNames::points(const QString& name, const QString& device) const {
    const auto byDevice = points_.value(plain(name));
    if (!device.isEmpty()) return byDevice.value(device);
    std::vector<PointKey> all;
    for (const std::vector<PointKey>& keys : byDevice) all.insert(all.end(), keys.begin(), keys.end());
    return all;
}

Result<QString> RowNames::signal(const QString& name, const QString& device) const {
    QStringList ids;
    for (const PointKey& key : points(name, device)) ids << key.signal;
    ids.removeDuplicates();
    if (ids.isEmpty())
        return failure(Tr::tr("No point that this row could set is called \"%1\". Give its ID (监控点ID).").arg(name));
    if (ids.size() > 1) return failure(Tr::tr("\"%1\" may mean any of: %2").arg(name, listed(ids)));
    return ids.first();
}

Result<std::vector<PointKey>> RowNames::narrow(std::vector<PointKey> keys, const QString& name, const QString& device,
                                               bool numbered) const {
    if (name.isEmpty() || keys.empty()) return keys;
    const std::vector<PointKey> named = points(name, device);
    // Devices may call one signal differently, so a name chooses a number and not a device.
    QSet<QString> numbers;
    for (const PointKey& key : named) {
        if (key.signal == keys.front().signal) numbers << key.number;
    }
    const auto fits = [&](const PointKey& key) { return numbers.contains(key.number); };
    if (!named.empty() && std::ranges::none_of(keys, fits)) {
        return failure(Tr::tr("\"%1\" is the name of %2, but the row's IDs are those of %3.")
                           .arg(name, named.front().toString(), keys.front().toString()));
    }
    QHash<QString, int> counts;
    for (const PointKey& key : keys) ++counts[key.device];
    const auto oneOfSeveral = [&](const PointKey& key) { return counts[key.device] > 1; };
    if (numbered || std::ranges::none_of(keys, oneOfSeveral)) return keys;
    if (named.empty() && std::ranges::any_of(name, [](QChar c) { return c.isDigit(); })) {
        return failure(Tr::tr("\"%1\" seems to be one of the points of %2, but none is called so. Give its "
                              "SignalNumber (顺序号), or * for all.")
                           .arg(name, keys.front().signal));
    }
    if (!named.empty()) std::erase_if(keys, [&](const PointKey& key) { return oneOfSeveral(key) && !fits(key); });
    return keys;
}

}  // namespace fsuscope
