#pragma once

#include <deque>

#include "core/base/time.h"

namespace fsuscope {

/// One line monitor's recent requests and replies, used to recognise late or repeated replies. Frame_No is not enough:
/// some devices keep their own count, and some never change it.
class LineReplies {
public:
    struct Frame {
        int code = 0;
        int number = 0;
        QByteArray content{};
        bool sets = false;  ///< A request that writes, or a reply whose Request_Set_Flag says that it answers one.
        Instant at = 0;
    };

    void addRequest(const Frame& request);
    /// Gives the Frame_No of the request that it answers, or nothing where it may be a copy of an earlier answer.
    std::optional<int> addReply(const Frame& reply);

private:
    struct Exchange {
        Frame request{};
        std::optional<Frame> reply{};
    };

    Exchange* requestFor(const Frame& reply);
    bool mayBeCopy(const Frame& reply, const Exchange& current) const;

    std::deque<Exchange> recent_;
    bool flagsQueries_ = false;  ///< The device has flagged a reply to a query as a reply to a setting.
};

}  // namespace fsuscope
