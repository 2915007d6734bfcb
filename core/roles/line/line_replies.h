#pragma once

#include <deque>

#include "core/base/time.h"

namespace fsuscope {

/// What one line monitor was lately asked and has answered, by which a late or repeated reply is known. Frame_No alone
/// does not do: some devices count for themselves, and some never change it.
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
    bool flagsQueries_ = false;  ///< It has answered a plain query as if that were a setting.
};

}  // namespace fsuscope
