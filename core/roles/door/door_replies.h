#pragma once

#include "core/sheet/sheet_writer.h"
#include "core/store/session_reader.h"

namespace fsuscope {

/// What one reply of a door controller said, with the fields of its request.
struct DoorReading {
    MessageSummary message{};
    QVariantMap values{};
};

/// The door replies of a session, live or from a capture, in order.
Result<std::vector<DoorReading>> readDoorReplies(SessionReader& session);

struct DoorTable {
    enum class Kind { Status, Users, Records };
    struct Column {
        const char* key;  ///< In JSON records.
        QString header;
        int width;  ///< 0 takes what is left.
    };

    std::vector<Column> columns{};  ///< The last is the message's number.
    std::vector<sheet::Row> rows{};

    /// The latest status and clock, the users as last read, or every record once with the newest first.
    static DoorTable of(Kind kind, const std::vector<DoorReading>& readings, frames::DoorVendor vendor);
    QStringList headers() const;
};

}  // namespace fsuscope
