#include "core/writes/difference.h"

#include "core/store/table_rows.h"
#include "core/writes/plan.h"

namespace fsuscope {
namespace {

/// A signal's only point is 000 in one place and 001 in another.
PointKey counterpart(const Settings& own, const Settings& other, Subject subject, const PointKey& key) {
    if (subject == Subject::Device || other.find(subject, key) || (key.number != u"000" && key.number != u"001"))
        return key;
    const PointKey twin{key.device, key.signal, key.number == u"000" ? "001" : "000"};
    return own.find(subject, twin) ? key : twin;
}

}  // namespace

std::vector<Difference> compareDevices(const std::vector<Device>& file, const Settings& unit) {
    Settings filed;
    filed.add({}, {}, file);
    std::vector<Difference> differences;
    for (const Subject subject : {Subject::Device, Subject::Signal}) {
        const bool devices = subject == Subject::Device;
        const auto lacking = [&](const Settings& other, const PointKey& key, bool inFile) {
            const std::optional<QString> id = devices ? key.device : key.signal;
            if (devices || other.devices.contains(key.device))
                differences.push_back({subject, key, devices ? "DeviceID" : "ID", inFile ? id : std::nullopt,
                                       inFile ? std::nullopt : id});
        };
        for (const PointKey& key : filed.keys(subject)) {
            const Fields* theirs = unit.find(subject, counterpart(filed, unit, subject, key));
            if (!theirs) lacking(unit, key, true);
            for (const rows::Column& column : theirs ? rows::columnsOf(subject) : std::span<const rows::Column>()) {
                const QString written = filed.find(subject, key)->text(column.role);
                if (!sameValue(column.role, written, theirs->text(column.role)))
                    differences.push_back({subject, key, column.header, written, theirs->text(column.role)});
            }
        }
        for (const PointKey& key : unit.keys(subject)) {
            if (!filed.find(subject, counterpart(unit, filed, subject, key))) lacking(filed, key, false);
        }
    }
    return differences;
}

}  // namespace fsuscope
