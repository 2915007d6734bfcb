#pragma once

#include "core/base/findings/b_interface.h"
#include "core/base/findings/logins.h"
#include "core/protocol/binterface/content.h"

namespace fsuscope {

struct UnitReply {
    binterface::Content content{};
    /// Why the request did not succeed: no answer, one that cannot be read, or a refusal.
    std::optional<Finding> problem{};
    bool sent = false;      ///< False where it is certain that nothing left.
    int status = 0;         ///< HTTP's, or 0 where nothing came back.
    bool answered = false;  ///< A B-interface service answered, even if only to refuse.
    qint64 request = 0;     ///< The stored message.
    qint64 reply = 0;
    bool foreign = false;           ///< It was read, but looks like another operator's.
    QString unitId{};               ///< As the reply gives it, if it does.
    std::optional<Instant> date{};  ///< The HTTP Date, if our unit answered.

    bool fromOtherUnit() const { return problem && problem->id == finding::kReplyOtherUnit; }
    /// Our unit read the request and gave its reply, though perhaps a refusal.
    bool understood() const { return answered && !(problem && problem->id == finding::kMessageNotSupported); }
    bool causeNames(std::initializer_list<QStringView> words) const;
    bool blamesCredentials() const;

    /// How far a request got. Of several ways of asking that all failed, the furthest says most about why.
    enum class Reach { Nothing, SomeServer, TurnedAway, Damaged, Unsupported, OtherUnit, Understood };
    Reach reach() const;
};

}  // namespace fsuscope
