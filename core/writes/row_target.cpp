#include "core/writes/row_target.h"

#include <algorithm>

#include "core/base/tr.h"
#include "core/writes/table_layout.h"

namespace fsuscope {
namespace {

QStringList devicesOf(const std::vector<PointKey>& keys) {
    QStringList devices;
    for (const PointKey& key : keys) devices << key.device;
    devices.removeDuplicates();
    return devices;
}

bool isStar(const QString& text) {
    return sheet::halfWidth(text) == "*";
}

Fields placeOf(const sheet::Table& table, const sheet::TableRow& row) {
    Fields place;
    for (const Role role : kPlaceColumns) {
        if (const QString text = table.cell(row, int(role)).text; !text.isEmpty() && !isStar(text))
            place.set(role, text);
    }
    return place;
}

}  // namespace

class RowTargets::Row {
public:
    Row(const RowTargets& all, const sheet::Table& table, const sheet::TableRow& row)
        : all_(all),
          names_(all.names_),
          table_(table),
          row_(row),
          deviceColumn_(deviceNameColumn(table, row, all.subject_)),
          pointColumn_(pointNameColumn(table, row, all.subject_)) {}

    RowTarget find() {
        readIds();
        if (fine() && isOtherUnits()) lacking_ = true;
        if (fine() && deviceColumn_) followDeviceName();
        if (fine() && target_.written.signal.isEmpty() && pointColumn_ && !lacking_)
            target_.written.signal = take(*pointColumn_, names_.signal(pointName(), device_));
        if (fine() && !lacking_) findKeys();
        if (fine() && device_.isEmpty() && !target_.unsure) checkSpread();
        if (fine() && target_.unsure && (!target_.keys.empty() || !cell(kActionColumn).text.isEmpty()))
            fault(*deviceColumn_,
                  Tr::tr("No device is called \"%1\". It may be one of: %2")
                      .arg(cell(*deviceColumn_).text,
                           names_.describe(
                               devicesOf(target_.keys.empty() ? all_.settings_.keys(Subject::Device) : target_.keys))));
        if (lacking_ && target_.written.signal.isEmpty()) target_.written.signal = pointName();
        target_.precision += (device_.isEmpty() ? 0 : 2) + (number_.isEmpty() ? 0 : 1);
        return target_;
    }

private:
    sheet::SourceCell cell(Role role) const { return table_.cell(row_, int(role)); }
    QString pointName() const { return pointColumn_ ? cell(*pointColumn_).text : QString(); }
    bool fine() const { return target_.faults.empty(); }
    void fault(Role column, const QString& why) { target_.faults.emplace_back(column, why); }

    template <typename T>
    T take(Role column, const Result<T>& result) {
        if (!result) fault(column, result.error());
        return result.value_or(T());
    }

    /// `nameColumn` can stand in for a blank ID.
    Result<QString> idIn(Role role, const std::optional<Role>& nameColumn) {
        const sheet::SourceCell id = cell(role);
        if (id.unreadable) return failure(noValueIn(id));
        if (!id.text.isEmpty()) return role == Role::DeviceId && isStar(id.text) ? QString() : sheet::readId(id.text);
        const sheet::SourceCell name = nameColumn ? cell(*nameColumn) : sheet::SourceCell();
        const bool named = nameColumn && !table_.has(int(role));
        if (name.unreadable) {
            fault(*nameColumn, noValueIn(name));
        } else if (name.text.isEmpty() && role == Role::SignalId) {
            fault(named ? *nameColumn : role, Tr::tr("The ID is blank."));
        } else if (name.text.isEmpty() && named) {
            fault(*nameColumn, Tr::tr("The device's name is blank. Write it, or * for every device."));
        } else if (name.text.isEmpty() && table_.has(int(role))) {
            fault(role, Tr::tr("The DeviceID is blank. Write it, or * for every device."));
        }
        return QString();
    }

    Result<QString> number() const {
        const sheet::SourceCell written = cell(Role::SignalNumber);
        if (written.unreadable) return failure(noValueIn(written));
        return readValue(all_.dialect_, all_.subject_, Role::SignalNumber,
                         {isStar(written.text) ? QString() : written.text});
    }

    void readIds() {
        const QString id = take(Role::DeviceId, idIn(Role::DeviceId, deviceColumn_));
        const QString known = id.isEmpty() ? id : take(Role::DeviceId, all_.matcher_.device(id));
        lacking_ = !id.isEmpty() && known.isEmpty();
        target_.written.device = device_ = lacking_ ? id : known;
        if (all_.subject_ == Subject::Device) return;
        target_.written.signal = take(Role::SignalId, idIn(Role::SignalId, pointColumn_));
        number_ = take(Role::SignalNumber, number());
        if (!number_.isEmpty()) target_.written.number = PointKey::normalNumber(number_);
    }

    bool isOtherUnits() {
        const QString written = cell(Role::UnitId).text;
        const QString id =
            written.isEmpty() || isStar(written) ? QString() : take(Role::UnitId, sheet::readId(written));
        return !names_.isUnit(id);
    }

    bool hasSignal(const QString& device) const {
        if (target_.written.signal.isEmpty()) return !names_.points(pointName(), device).empty();
        const auto keys = all_.matcher_.points(device, target_.written.signal, {});
        return !keys || !keys->empty();
    }

    void followDeviceName() {
        const QString name = cell(*deviceColumn_).text;
        if (name.isEmpty() || isStar(name) || lacking_) return;
        QStringList named = names_.devices(name);
        // Beside an ID, a name that no device has is the operator's own, or one from before a renaming.
        if (!device_.isEmpty() && !named.isEmpty() && !named.contains(device_))
            fault(*deviceColumn_, Tr::tr("\"%1\" is the name of %2, but the row's IDs are those of %3.")
                                      .arg(name, named.first(), names_.describe({device_})));
        if (!cell(Role::DeviceId).text.isEmpty()) return;

        target_.written.device = name;
        target_.unsure = named.isEmpty();
        if (target_.unsure) return;
        named.removeIf([&](const QString& id) { return !names_.isAt(id, placeOf(table_, row_)); });
        if (named.size() > 1 && cell(kActionColumn).text.isEmpty())
            named.removeIf([&](const QString& id) { return !hasSignal(id); });
        if (named.size() > 1)
            fault(*deviceColumn_, Tr::tr("Several devices are called \"%1\": %2. Give the DeviceID (设备ID).")
                                      .arg(name, named.join(", ")));
        lacking_ = named.isEmpty();
        if (!lacking_) target_.written.device = device_ = named.first();
    }

    void findKeys() {
        std::vector<PointKey>& keys = target_.keys;
        if (all_.subject_ == Subject::Device) {
            keys = device_.isEmpty() ? all_.settings_.keys(Subject::Device) : std::vector{target_.written};
            return;
        }
        keys = take(Role::SignalNumber, all_.matcher_.points(device_, target_.written.signal, number_));
        // If rows have a DeviceID and all give the same place, that is the operator's name for this site, and is
        // ignored.
        if (device_.isEmpty() || all_.listsSeveralPlaces(table_)) {
            const Fields place = placeOf(table_, row_);
            std::erase_if(keys, [&](const PointKey& key) { return !names_.isAt(key.device, place); });
        }
        if (!pointColumn_) return;
        const size_t before = keys.size();
        const bool numbered = !cell(Role::SignalNumber).text.isEmpty();
        keys = take(*pointColumn_, names_.narrow(keys, pointName(), device_, numbered));
        if (keys.size() < before) ++target_.precision;
    }

    /// A row that is taken to mean every device must not have the name of one in it.
    void checkSpread() {
        const QStringList reached = devicesOf(target_.keys);
        const auto namesFewer = [&](const QString& text) {
            const QStringList named = names_.devices(text);
            return !named.isEmpty() &&
                   std::ranges::any_of(reached, [&](const auto& id) { return !named.contains(id); });
        };
        if (deviceColumn_ && namesFewer(cell(*deviceColumn_).text)) {
            fault(*deviceColumn_, Tr::tr("* means every device, but \"%1\" is the name of one. Clear one of the two.")
                                      .arg(cell(*deviceColumn_).text));
        }
        if (!cell(Role::DeviceId).text.isEmpty() || deviceColumn_ || all_.subject_ == Subject::Device) return;
        for (int column = 0; column < std::ssize(row_.cells) && reached.size() > 1 && fine(); ++column) {
            const QString& text = row_.cells[size_t(column)].text;
            if (table_.isKnown(column) || !namesFewer(text)) continue;
            fault(Role::SignalId, Tr::tr("\"%1\" in %2 is a device's name, but its column is not headed DeviceName "
                                         "(设备名称).")
                                      .arg(text, sheet::cellName(column, row_.number)));
        }
    }

    const RowTargets& all_;
    const RowNames& names_;
    const sheet::Table& table_;
    const sheet::TableRow& row_;
    std::optional<Role> deviceColumn_;
    std::optional<Role> pointColumn_;
    RowTarget target_;
    QString device_;  ///< Empty for all.
    QString number_;
    bool lacking_ = false;  ///< The row is about a device of some other unit.
};

RowTargets::RowTargets(const Settings& settings, Subject subject, const binterface::Dialect& dialect, const Site& site)
    : settings_(settings),
      subject_(subject),
      dialect_(dialect),
      matcher_(settings.keys(subject)),
      names_(settings, subject, site) {}

RowTarget RowTargets::of(const sheet::Table& table, const sheet::TableRow& row) const {
    return Row(*this, table, row).find();
}

bool RowTargets::listsSeveralPlaces(const sheet::Table& table) const {
    const auto [known, added] = severalPlaces_.try_emplace(&table, false);
    for (const Role role : {Role::SiteId, Role::SiteName}) {
        if (!added || !table.has(int(role))) continue;
        QSet<QString> sites;
        for (const sheet::TableRow& row : table.rows) sites << table.cell(row, int(role)).text;
        sites.remove({});
        known->second = known->second || sites.size() > 1;
    }
    return known->second;
}

QString noValueIn(const sheet::SourceCell& cell) {
    return cell.text.startsWith('=')
               ? Tr::tr(
                     "The formula \"%1\" may never have been calculated. Type its value, or recalculate the workbook "
                     "in a spreadsheet and save it.")
                     .arg(cell.text)
               : Tr::tr("\"%1\" has no value. Mend the formula, and save the file from a spreadsheet.").arg(cell.text);
}

}  // namespace fsuscope
