#pragma once

#include "core/protocol/binterface/dialect.h"
#include "core/site/unit_info.h"

/// Requests that the user writes by hand.
namespace fsuscope::binterface {

/// The request with the unit's IDs and one empty item of each kind, indented.
QString requestTemplate(const MessageSpec& spec, const UnitInfo& unit);

struct RawRequest {
    QString name{};
    /// True only where no firmware could take it for anything but a read. All else needs the lock open.
    bool isRead = false;
    Findings findings{};
    bool namesDevice = false;
    const MessageSpec* spec = nullptr;
};

RawRequest inspectRaw(const Dialect& dialect, const QByteArray& payload);

}  // namespace fsuscope::binterface
