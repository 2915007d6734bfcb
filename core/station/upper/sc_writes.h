#pragma once

#include "core/station/upper/sc_client.h"

namespace fsuscope {

/// Something that changes the lower SC, or the site behind it.
struct ScWrite {
    cinterface::Message message{};
    Change change{};
    PointType type = PointType::Unknown;

    /// The user's `chosen` NodeType comes before the `known` one. Where they differ, it is risky.
    static Result<ScWrite> control(const cinterface::Tid& point, std::optional<int> chosen, std::optional<int> known,
                                   const QString& value);
    static Result<ScWrite> password(const QString& user, const QString& newPassword);
    static ScWrite clock();
    static ScWrite alarmSync();

    /// It draws a warning, and so takes a second confirmation.
    bool risky() const;
};

/// Reads the point afresh, and adds the old value and the warnings. One that cannot be sent comes back refused.
void reviewScWrite(ScClient& client, ScWrite write, const std::function<void(const ScWrite&)>& done);
/// Sends it once, reads a set value back, and gives the change as the journal has it.
void applyScWrite(ScClient& client, const ScWrite& write, const std::function<void(const Change&)>& done);

}  // namespace fsuscope
