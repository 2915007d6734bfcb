#pragma once

#include <QHash>

#include "core/conversation/entry.h"
#include "core/protocol/binterface/decoder.h"

namespace fsuscope {

/// What is remembered of a B-interface request, to read and judge its reply by.
struct BRequest {
    MessageSummary summary{};
    const binterface::Dialect* dialect = nullptr;
    bool fromUnit = false;
    bool legible = true;                     ///< If not, its name is unknown, and no reply can be the wrong one.
    std::optional<QString> expectedUnit{};   ///< A reply that names another unit is not used.
    QByteArrayList secrets{};                ///< An error in the reply may quote them.
    std::optional<QString> newPassword{};    ///< The one that it sets. Some firmware signs the reply with it already.
    std::optional<QStringList> alarmsFor{};  ///< For a read of the standing alarms, the devices that it names.
};

/// The requests of a capture or a log that have no reply yet.
class OpenRequests {
public:
    /// `conversation` stands for a connection. It is 0 in a log, which does not show connections.
    void add(qint64 conversation, BRequest request);
    /// Removes the request that this reply answers, and gives it.
    std::optional<BRequest> take(qint64 conversation, const binterface::Decoded& reply);
    /// Bytes of that connection are missing from the capture, and replies may have been among them.
    void noteGap(qint64 conversation, Instant at);

private:
    QHash<qint64, std::vector<BRequest>> open_;
};

}  // namespace fsuscope
