#include "core/protocol/binterface/gist.h"

#include <algorithm>

#include "core/base/tr.h"
#include "core/site/site.h"

namespace fsuscope::binterface {
namespace {

constexpr size_t kItemsInGist = 4;
constexpr qsizetype kLongestGistWord = 120;

/// A site that has nothing but a dialect's dictionary.
const Site& namesIn(const Dialect* dialect) {
    static const auto sites = [] {
        std::map<const Dialect*, Site> all{{nullptr, Site()}};
        for (const Dialect* each : allDialects()) all[each].setDictionary(&each->dictionary());
        return all;
    }();
    return sites.at(dialect);
}

QString gistJoined(QStringList parts, const QString& separator) {
    parts.removeAll(QString());
    return parts.join(separator);
}

QString gistWord(const QString& text) {
    return text.size() > kLongestGistWord ? text.left(kLongestGistWord) + u'…' : text;
}

/// The pattern filled in, or nothing where the message lacks the value.
QString ifGiven(const QString& pattern, const QString& value) {
    return value.isEmpty() ? QString() : pattern.arg(gistWord(value));
}

class Gist {
public:
    explicit Gist(const Decoded& message)
        : message_(message), content_(message.content), names_(namesIn(message.format.dialect)) {}

    QString text() const {
        const Content& c = content_;
        const QString said = gistJoined(
            {listed(c.alarms, Tr::tr("%1 alarms: %2"), &Gist::alarm, Tr::tr("; ")),
             samples(c.samples, Tr::tr("%1 values: %2")), samples(c.history, Tr::tr("%1 past values: %2")),
             listed(c.controls, Tr::tr("%1 controls: %2"), &Gist::control),
             listed(c.thresholds, Tr::tr("%1 thresholds: %2"), &Gist::threshold),
             listed(c.storageRules, Tr::tr("%1 storage rules: %2"), &Gist::storageRule),
             listed(c.devices, Tr::tr("%1 devices: %2"), &Gist::device), ifGiven(Tr::tr("Failed: %1"), keys(c.failed)),
             ifGiven(Tr::tr("Succeeded: %1"), keys(c.succeeded)), header(),
             listed(c.addresses, Tr::tr("%1 addresses: %2"), &Gist::address)},
            Tr::tr("; "));
        return gistJoined({message_.isReply ? verdict(said.isEmpty()) : purpose(said.isEmpty()), said}, Tr::tr("; "));
    }

private:
    /// One item stands alone. Of more, `pattern` gives the number and the first few.
    template <typename Items, typename Words>
    QString listed(const Items& items, const QString& pattern, Words words, const QString& separator = Tr::tr(", "),
                   size_t total = 0) const {
        total = std::max(total, static_cast<size_t>(items.size()));
        QStringList phrases;
        for (const auto& item : items) {
            if (static_cast<size_t>(phrases.size()) == kItemsInGist) break;
            phrases << (this->*words)(item);
        }
        const QString first = phrases.join(separator) + (total > kItemsInGist ? " …" : "");
        return total > 1 ? pattern.arg(QString::number(total), first) : first;
    }

    QString name(const PointKey& key) const {
        return gistWord(key.signal.isEmpty() ? names_.deviceName(key.device) : names_.pointName(key));
    }
    QString address(const QString& text) const { return gistWord(text); }
    QString keys(const std::vector<PointKey>& keys) const {
        return listed(keys, Tr::tr("%2 (%1 in all)"), &Gist::name);
    }

    QString alarm(const Alarm& alarm) const {
        const QString what = alarm.text.isEmpty() ? name(alarm.key) : gistWord(alarm.text);
        return gistJoined({(alarm.flag == AlarmFlag::Begin ? Tr::tr("BEGIN %1") : Tr::tr("END %1")).arg(what),
                           alarm.level ? Tr::tr("level %1").arg(alarm.level) : QString(),
                           ifGiven(Tr::tr("no. %1"), withoutZeros(alarm.serial))},
                          Tr::tr(", "));
    }

    static QString withoutZeros(const QString& serial) {
        bool isNumber = false;
        const qulonglong number = serial.toULongLong(&isNumber);
        return isNumber ? QString::number(number) : serial;
    }

    /// What is wrong comes first, then the measurements, and last the states and the quiet alarm points.
    QString samples(const std::vector<Sample>& all, const QString& pattern) const {
        const auto rank = [](const Sample& each) {
            if (each.reading.quality == Quality::Alarm || (each.alarmPoint && each.reading.value.value_or(0) != 0))
                return 0;
            return each.reading.quality == Quality::Invalid ? 1
                   : each.alarmPoint                        ? 4
                   : each.type == PointType::AI             ? 2
                                                            : 3;
        };
        std::vector<Sample> first;
        for (int wanted = 0; wanted <= 4; ++wanted) {
            for (auto each = all.begin(); each != all.end() && first.size() < kItemsInGist; ++each) {
                if (rank(*each) == wanted) first.push_back(*each);
            }
        }
        return listed(first, pattern, &Gist::sample, Tr::tr(", "), all.size());
    }

    QString sample(const Sample& sample) const {
        const Reading& reading = sample.reading;
        if (reading.quality == Quality::Invalid) return name(sample.key) + ' ' + qualityLabel(reading.quality);
        if (sample.alarmPoint && reading.value)
            return name(sample.key) + ' ' + qualityLabel(*reading.value == 0 ? Quality::Normal : Quality::Alarm);
        const QString text = gistJoined({name(sample.key), gistWord(names_.valueText(sample.key, reading)),
                                         reading.value ? names_.unitOf(sample.key) : QString()},
                                        " ");
        return reading.quality == Quality::Alarm ? Tr::tr("%1 (%2)").arg(text, qualityLabel(reading.quality)) : text;
    }

    QString control(const Setting& setting) const {
        return name(setting.key) + ifGiven(" = %1", setting.fields.text(Role::SetValue));
    }

    QString threshold(const Setting& setting) const {
        const Fields& fields = setting.fields;
        QStringList parts{name(setting.key), gistWord(fields.text(Role::Threshold))};
        if (!hasLimits(fields)) return parts[1].isEmpty() ? control(setting) : parts.join(' ');
        for (const Role role : kLimitRoles) parts << ifGiven(limitLabel(role) + " %1", fields.text(role));
        return gistJoined(parts, " ");
    }

    QString storageRule(const Setting& setting) const {
        return gistJoined(
            {name(setting.key), ifGiven(Tr::tr("every %1 min"), setting.fields.text(Role::StorageInterval))}, " ");
    }

    QString device(const Device& device) const {
        const QString own = device.fields.text(Role::DeviceName);
        return Tr::tr("%1 (signals: %2)")
            .arg(own.isEmpty() ? name({device.id}) : gistWord(own), QString::number(device.points.size()));
    }

    QString header() const {
        const Fields& fields = content_.header;
        const auto percent = [&](const QString& pattern, Role role) {
            const auto number = fields.number(role);
            return ifGiven(pattern, number ? formatNumber(*number) + " %" : fields.text(role));
        };
        return gistJoined(
            {percent(Tr::tr("CPU %1"), Role::Cpu), percent(Tr::tr("memory %1"), Role::Memory),
             percent(Tr::tr("disk %1"), Role::Disk),
             content_.clock ? Tr::tr("Time %1").arg(content_.clock->toString()) : QString(),
             ifGiven(Tr::tr("Heartbeat every %1 s"), fields.text(Role::Interval)),
             ifGiven(Tr::tr("User %1"), fields.text(Role::UserName)),
             ifGiven(Tr::tr("address %1"), fields.text(Role::Address)),
             ifGiven(Tr::tr("version %1"), fields.text(Role::Version)),
             ifGiven(Tr::tr("site %1"), fields.text(Role::SiteName)),
             ifGiven(Tr::tr("SC address %1"), fields.text(Role::Collector)),
             ifGiven(Tr::tr("from %1"), fields.text(Role::From)), ifGiven(Tr::tr("until %1"), fields.text(Role::To))},
            Tr::tr(", "));
    }

    /// A success goes without saying where the reply holds anything else.
    QString verdict(bool alone) const {
        if (message_.missingList) return message_.missingList->text();
        const Operation operation = message_.spec->operation;
        const std::optional<Verdict>& given = content_.verdict;
        if (given && given->outcome != Outcome::Success) {
            const QString why = given->outcome == Outcome::NoData          ? Tr::tr("No data")
                                : given->outcome == Outcome::NotConfigured ? Tr::tr("Not configured")
                                : given->outcome == Outcome::NotLoggedIn   ? Tr::tr("Not logged in")
                                : isFromUnit(operation)                    ? Tr::tr("Refused by the SC")
                                                                           : Tr::tr("Refused by the unit");
            return gistJoined({why, ifGiven(Tr::tr("result %1"), given->code), gistWord(given->cause)}, Tr::tr(", "));
        }
        if (given && isFromUnit(operation)) return Tr::tr("Accepted by the SC");
        if (given && isWrite(operation)) return Tr::tr("Accepted by the unit");
        if (!alone) return {};
        if (operation == Operation::ReadAlarms) return Tr::tr("No alarm is listed");
        return given ? Tr::tr("Success, with nothing listed") : Tr::tr("No result is given");
    }

    QString purpose(bool alone) const {
        using enum Operation;
        switch (message_.spec->operation) {
            case ReadData: return asked(Tr::tr("Asks for values"));
            case ReadThresholds: return asked(Tr::tr("Asks for thresholds"));
            case ReadStorageRules: return asked(Tr::tr("Asks for storage rules"));
            case ReadDevices: return asked(Tr::tr("Asks for the configuration"));
            case ReadControls: return asked(Tr::tr("Asks for controls"));
            case ReadAlarms: return asked(Tr::tr("Asks for active alarms"));
            case ReadHistory: return asked(Tr::tr("Asks for past values"));
            case ReadStatus: return Tr::tr("Heartbeat: asks for the load");
            case ReadLoginInfo: return Tr::tr("Asks for the registration");
            case ReadFileAccount: return Tr::tr("Asks for the file account");
            case Reboot: return Tr::tr("Tells the unit to restart");
            case Logout: return Tr::tr("The unit logs out");
            default: return alone ? Tr::tr("Nothing is listed") : QString();
        }
    }

    QString asked(const QString& what) const {
        const QString device = content_.header.text(Role::DeviceId);
        const QString which =
            content_.selection.empty() && !device.isEmpty() ? name({device}) : keys(content_.selection);
        return which.isEmpty() ? what : Tr::tr("%1: %2").arg(what, which);
    }

    const Decoded& message_;
    const Content& content_;
    const Site& names_;
};

}  // namespace

QString gistOf(const Decoded& message) {
    if (message.spec) return singleLine(Gist(message).text());
    return message.problem ? singleLine(message.problem->text()) : message.name;
}

}  // namespace fsuscope::binterface
