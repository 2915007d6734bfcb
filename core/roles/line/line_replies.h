#pragma once

#include <QSet>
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

/// The same for a device of the 2010 edition, whose replies have neither a Frame_No nor a Request_Set_Flag. The reply
/// to a setting and the reply to the query after it are the same bytes.
class UnnumberedReplies {
public:
    void addRequest(int code);
    /// Whether it may be a copy of an earlier reply, or the late reply to an earlier request.
    bool mayBeOld(int code, const QByteArray& content) const;
    bool answeredLastSetting(int code, const QByteArray& content) const { return settings_.value(code) == content; }
    /// One that was taken as a request's answer.
    void addReply(int code, const QByteArray& content, bool sets);

private:
    std::deque<std::pair<int, QByteArray>> recent_;
    QHash<int, QByteArray> settings_;
    QSet<int> open_;     ///< The codes whose last request has no reply.
    QSet<int> overdue_;  ///< Those whose request before the last had none.
};

}  // namespace fsuscope
