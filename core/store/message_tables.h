#pragma once

#include "core/conversation/entry.h"
#include "core/store/database.h"

namespace fsuscope {

struct MessageFilter {
    enum class Show { All, WithFindings, Unregistered, WithErrors, WithNotes };
    enum class Order { Arrival, Direction, Name, Result, RoundTrip, Size, Peer, Worst, Device };

    QString text{};  ///< Part of the name, the device, the peer, the result or a finding's id.
    Show show = Show::All;
    Order order = Order::Arrival;
    bool descending = false;
    QString device{};  ///< This and the next two must match exactly.
    QString name{};
    QString finding{};
    std::optional<bool> outgoing{};
    QString unit{};  ///< Only the traffic of this FSUID.
};

/// What there is to filter by, each in order.
struct MessageKinds {
    QStringList devices{};
    QStringList names{};
    QStringList protocols{};
};

/// Messages and findings, to and from their tables.
namespace store {

void writeMessage(Database& database, const StoredMessage& message);
void writeFindings(Database& database, Instant at, const Findings& findings, const QString& unit = {});

std::vector<qint64> readMessageIds(Database& database, const MessageFilter& filter, qint64 after);
MessageKinds readMessageKinds(Database& database);
std::vector<qint64> readLastMessageIds(Database& database, const QString& protocol);
std::optional<MessageSummary> readSummary(Database& database, qint64 id);
/// Adds all the rest to a message that has only its summary.
void readContent(Database& database, StoredMessage& message);
std::optional<StoredMessage> readMessage(Database& database, qint64 id);
/// The first finding of each kind, with the number of all of that kind as its count.
Findings readFindingKinds(Database& database);
/// With a unit, only its own and those that are about no unit.
void forEachFinding(Database& database, const std::function<void(Instant, const Finding&)>& visit,
                    const QString& unit = {});

}  // namespace store
}  // namespace fsuscope
