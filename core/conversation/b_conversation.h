#pragma once

#include "core/capture/stream.h"
#include "core/conversation/b_request.h"
#include "core/conversation/heard_units.h"

namespace fsuscope {

/// How the reply to a request of ours arrived.
struct BArrival {
    qint64 id = 0;
    Instant at = 0;
    qint64 waitedMs = 0;                     ///< Without the time that it took to connect.
    bool interrupted = false;                ///< The link failed first, so nothing in it is used.
    std::optional<QString> tokenPassword{};  ///< Where the reply should have a token, what it is made with.
};

/// The reply to a request of ours.
struct BReply {
    Entry entry{};
    binterface::Decoded decoded{};
    std::optional<Finding> fault{};  ///< Why the request did not succeed.
    bool answersRequest = false;     ///< It is this request's reply from the right unit, though perhaps a refusal.
    bool used = false;               ///< Its content is in the entry's update.
};

/// Turns B-interface messages into entries, whether they are live, captured or stored. It pairs replies with requests,
/// notes their faults, masks secrets, and passes what a unit says to its tracker. It does no I/O.
///
/// A parameter `known` has what the bytes do not tell: id, time, peer, and the verdict on a caller.
class BConversation {
public:
    /// `password` is for checking the first unit's LOGIN and tokens, where they are overheard.
    explicit BConversation(UnitTracker& tracker, std::optional<QString> password = {})
        : tracker_(tracker), password_(std::move(password)) {}

    // We call the unit.
    std::pair<Entry, BRequest> ourRequest(const QByteArray& wire, const binterface::Dialect* dialect,
                                          MessageSummary known) const;
    BReply unitsReply(const http::Message& message, const BRequest& request, const BArrival& arrival);

    // The unit calls us. The server has decoded its request already, to decide whether to admit it.
    Entry unitsRequest(const http::Message& message, const binterface::Decoded& decoded, MessageSummary known);
    Entry ourReply(const QByteArray& wire, const MessageSummary& request, MessageSummary known) const;

    // The unit calls its real SC through us.
    std::pair<Entry, BRequest> relayedRequest(const http::Message& message, binterface::Decoded decoded,
                                              MessageSummary known);
    BReply scsReply(const http::Message& message, const BRequest& request, const BArrival& arrival) const;

    /// A message that others exchanged. The entry says which unit it is about.
    Entry overheard(const http::Message& message, capture::Origin origin, qint64 id);
    void noteGap(const capture::Origin& origin) { open_.noteGap(origin.conversation, origin.at); }
    HeardUnits& overheardUnits() { return units_; }

    /// A message of a stored session, which keeps the findings that it has.
    Entry replayed(StoredMessage stored);

private:
    binterface::Decoded decodeOverheard(const http::Message& message, binterface::Decoded first,
                                        const BRequest* request);
    QString checkOverheard(const http::Message& message, binterface::Decoded& decoded, const BRequest* request);
    void awaitOverheardReply(qint64 conversation, const MessageSummary& summary, const http::Message& message,
                             const binterface::Decoded& decoded);
    void attribute(MessageSummary& summary, binterface::Decoded& decoded, const BRequest* request);

    UnitTracker& tracker_;
    std::optional<QString> password_;
    OpenRequests open_;
    HeardUnits units_{tracker_};
    QSet<QString> announced_;  ///< The units that an entry has told the session of.
};

}  // namespace fsuscope
