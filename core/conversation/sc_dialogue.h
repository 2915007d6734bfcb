#pragma once

#include <deque>

#include "core/capture/stream.h"
#include "core/protocol/cinterface/message.h"

namespace fsuscope {

/// Pairs the C interface's replies with their requests, and tells which end sent a heartbeat.
class ScDialogue {
public:
    struct Request {
        qint64 id = 0;
        capture::Origin origin{};
        int code = 0;
        quint32 serial = 0;
    };

    /// `usually` is what the message's code says, and for a heartbeat only a guess.
    bool isFromLower(const cinterface::Message& message, const capture::Origin& origin, bool usually);
    /// Gives the request that it answers, if that is still unanswered.
    std::optional<Request> add(const cinterface::Message& message, qint64 id, const capture::Origin& origin);

private:
    std::deque<Request> waiting_;
    QSet<QString> lowerEnds_;
};

}  // namespace fsuscope
