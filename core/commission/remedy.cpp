#include "core/commission/remedy.h"

#include <algorithm>
#include <array>

#include "core/base/tr.h"
#include "core/writes/field_rules.h"

namespace fsuscope::commission {
namespace {

bool hasFailed(const Checks& checks, const QString& id) {
    return std::ranges::any_of(checks,
                               [&](const Check& each) { return each.id == id && each.verdict == Verdict::Fail; });
}

std::optional<Remedy> remedyOf(const QString& id, const Checks& checks, const binterface::Dialect& dialect) {
    const auto ifSendable = [&](Subject subject, Remedy remedy) {
        return dialect.spec(writeOperationOf(subject)) ? std::optional(remedy) : std::nullopt;
    };
    // Where the clock is right and only the stamps are off, setting it changes nothing.
    if (id.startsWith("clock-") && hasFailed(checks, "clock-offset"))
        return ifSendable(Subject::Clock, Remedy::SetClock);
    if (id.startsWith("thresholds-") && hasFailed(checks, "thresholds-template")) return Remedy::ApplyTemplate;
    if (id.startsWith("thresholds-") && id != "thresholds-template")
        return ifSendable(Subject::Threshold, Remedy::EditThresholds);
    if (id == "cpu" || id == "memory" || id == "files-config") return ifSendable(Subject::Reboot, Remedy::Restart);
    return std::nullopt;
}

}  // namespace

QHash<QString, Remedy> remediesFor(const Checks& checks, const binterface::Dialect* dialect) {
    QHash<QString, Remedy> remedies;
    for (const Check& check : checks) {
        if (!dialect || (check.verdict != Verdict::Fail && check.verdict != Verdict::Warn)) continue;
        if (const auto remedy = remedyOf(check.id, checks, *dialect)) remedies.insert(check.id, *remedy);
    }
    return remedies;
}

QString remedyName(Remedy remedy) {
    constexpr std::array kNames{"set-clock", "apply-template", "edit-thresholds", "restart"};
    return kNames.at(static_cast<size_t>(remedy));
}

QString remedyLabel(Remedy remedy) {
    constexpr std::array kLabels{
        QT_TRANSLATE_NOOP("Tr", "Set the clock"), QT_TRANSLATE_NOOP("Tr", "Apply the template"),
        QT_TRANSLATE_NOOP("Tr", "Edit the thresholds"), QT_TRANSLATE_NOOP("Tr", "Restart the unit")};
    return Tr::tr(kLabels.at(static_cast<size_t>(remedy)));
}

}  // namespace fsuscope::commission
