#include "core/analysis/design/device_matching.h"

#include <QRegularExpression>

#include <algorithm>

namespace fsuscope::commission {
namespace {

class DeviceMatcher {
public:
    DeviceMatcher(const Evidence& e, const UnitPoints& unit) : e_(e), unit_(unit) {
        for (const QString& id : unit.devices()) index(id);
    }

    /// The surer ways come first for all devices, so that a guess never takes what another is named for.
    void match(std::vector<DesignDevice>& devices) {
        for (const auto step : {&DeviceMatcher::byId, &DeviceMatcher::byName, &DeviceMatcher::byKindAndNumber,
                                &DeviceMatcher::byKind, &DeviceMatcher::byPoints}) {
            for (DesignDevice& device : devices) {
                if (device.reach != DesignDevice::Reach::Each || !device.found.isEmpty()) continue;
                if (step != &DeviceMatcher::byId && !device.id.isEmpty()) continue;
                (this->*step)(device);
                if (device.reach != DesignDevice::Reach::Each) continue;
                for (const QString& id : device.found) taken_ << id;
                device.renamed = isRenamed(device);
            }
        }
    }

private:
    QString ownName(const QString& id) const {
        const Fields* fields = e_.site.settings().find(Subject::Device, {id});
        return fields ? fields->text(Role::DeviceName) : QString();
    }

    void index(const QString& id) {
        byId_[plainId(id)] << id;
        byName_[numberedName(e_.site.deviceName(id))] << id;
        const Dictionary& codes = e_.dialect->dictionary();
        const Fields* fields = e_.site.settings().find(Subject::Device, {id});
        const QString sequence = codes.deviceSequence(id);
        // A kind's code begins the ID, or else stands just before its sequence.
        const QString code = id.chopped(sequence.size());
        QSet<QString> kinds{stemOfName(e_.site.deviceName(id))};
        kinds += sequence.isEmpty() ? QSet{plainId(code.left(2)), plainId(code.left(kLongestKindCode))}
                                    : QSet{plainId(code.size() > kLongestKindCode ? code.right(2) : code)};
        if (fields) kinds << plainId(fields->text(Role::DeviceType));
        for (const Bilingual* kind : {codes.deviceKind(id), codes.deviceKind(id.left(2))}) {
            for (const QString& word : kind ? QStringList{kind->chinese, kind->english} : QStringList()) {
                kinds << stemOfName(word);
                if (!sequence.isEmpty()) byKindAndNumber_[numberedName(word + sequence)] << id;
            }
        }
        for (const QString& kind : kinds) byKind_[kind] << id;
        kinds_[id] = kinds;
    }

    static QString kindKey(const QString& kind) {
        return stemOfName(kind).isEmpty() ? plainId(kind) : stemOfName(kind);
    }

    bool isRenamed(const DesignDevice& device) const {
        const QString own = device.found.isEmpty() ? QString() : ownName(device.found.first());
        if (own.isEmpty() || device.name.isEmpty() || numberedName(own) == numberedName(device.name)) return false;
        return !kinds_[device.found.first()].contains(numberedName(device.name));
    }

    void byId(DesignDevice& device) {
        if (device.id.isEmpty()) return;
        const QStringList alike = byId_.value(plainId(device.id));
        device.found = alike.contains(device.id) ? QStringList(device.id) : alike.mid(0, 1);
        if (!device.found.isEmpty() || device.id.size() > kLongestKindCode || !byKind_.contains(plainId(device.id)))
            return;
        device.kind = std::exchange(device.id, {});
    }

    void byName(DesignDevice& device) {
        if (!device.name.isEmpty()) device.found = byName_.value(numberedName(device.name));
    }

    void byKindAndNumber(DesignDevice& device) {
        const QString id = byKindAndNumber_.value(numberedName(device.name)).value(0);
        if (!id.isEmpty() && !taken_.contains(id)) device.found << id;
    }

    void byKind(DesignDevice& device) {
        const bool numbered = numberedName(device.name) != stemOfName(device.name);
        if (numbered) return;
        device.found = byKind_.value(kindKey(device.name.isEmpty() ? device.kind : device.name));
        if (!device.found.isEmpty() || device.name.isEmpty()) device.reach = DesignDevice::Reach::Kind;
        // Operators' words for a kind outnumber the dictionary's, and a point's ID tells the kind as well.
        if (device.found.isEmpty() && device.name.isEmpty()) device.found = holdersOfAnyPoint(device);
    }

    /// The devices that have this row's point, in order.
    const QStringList& holdersOf(const DesignRow& row) {
        const auto [entry, isNew] = holders_.try_emplace(row.signal.isEmpty() ? '/' + row.name : row.signal);
        if (isNew) {
            for (const size_t i :
                 row.signal.isEmpty() ? unit_.withName({}, row.name) : unit_.withSignal({}, row.signal))
                entry->second << unit_.all()[i].key.device;
            entry->second.removeDuplicates();
        }
        return entry->second;
    }

    QStringList holdersOfAnyPoint(const DesignDevice& device) {
        QStringList all;
        for (const DesignRow* row : device.rows) all += row->signal.isEmpty() ? QStringList() : holdersOf(*row);
        all.removeDuplicates();
        return all;
    }

    /// The device that no other row is about, and that has most of these points.
    void byPoints(DesignDevice& device) {
        constexpr qsizetype kMostCandidates = 8;
        QMap<QString, size_t> votes;
        for (const DesignRow* row : device.rows) {
            const QStringList& holders = holdersOf(*row);
            qsizetype& free = firstFree_[&holders];
            while (free < holders.size() && taken_.contains(holders[free])) ++free;
            for (const QString& id : holders.mid(free, kMostCandidates)) votes[id] += taken_.contains(id) ? 0 : 1;
        }
        const auto best = std::max_element(votes.begin(), votes.end());
        if (best != votes.end() && 2 * *best >= device.rows.size()) device.found << best.key();
    }

    const Evidence& e_;
    const UnitPoints& unit_;
    QHash<QString, QStringList> byId_;
    QHash<QString, QStringList> byName_;
    QHash<QString, QStringList> byKindAndNumber_;
    QHash<QString, QStringList> byKind_;
    QHash<QString, QSet<QString>> kinds_;
    std::map<QString, QStringList> holders_;
    QHash<const QStringList*, qsizetype> firstFree_;
    QSet<QString> taken_;
};

}  // namespace

QString stemOfName(const QString& name) {
    static const QRegularExpression numbering(R"(第?\d+[#号]?|[#_-])");
    return plainName(name).remove(numbering);
}

QString numberedName(const QString& name) {
    static const QRegularExpression digits(R"(\d+)");
    QString key = stemOfName(name);
    for (const auto& match : digits.globalMatch(plainName(name))) key += ' ' + plainId(match.captured());
    return key;
}

std::vector<DesignDevice> matchDevices(const QList<DesignRow>& rows, const Evidence& e, const UnitPoints& unit) {
    std::vector<DesignDevice> devices;
    QHash<QString, size_t> places;
    for (const DesignRow& row : rows) {
        const bool identified = row.device.size() > kLongestKindCode;
        const QString key = identified ? row.device : row.device + '\n' + row.deviceName + '\n' + row.deviceKind;
        if (!places.contains(key)) {
            places[key] = devices.size();
            DesignDevice& added = devices.emplace_back(DesignDevice{row.device, row.deviceName, row.deviceKind});
            if (added.label().isEmpty()) added.reach = DesignDevice::Reach::Any;
        }
        devices[places[key]].rows.push_back(&row);
    }
    DeviceMatcher(e, unit).match(devices);
    return devices;
}

}  // namespace fsuscope::commission
