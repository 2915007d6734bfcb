#pragma once

#include "core/protocol/frames/origin.h"
#include "core/protocol/frames/port.h"
#include "core/protocol/ydt1363/envelope.h"

namespace fsuscope::ydt1363 {

/// Pairs the YD/T 1363.3 frames of one bus, or of one FSU's tunnel. A reply does not say what it answers, and a link
/// may deliver it late or twice.
class BusDialogue {
public:
    struct Said {
        qint64 id = 0;
        frames::Origin origin{};
        QByteArray wire{};
        Frame frame{};
        frames::Port port{};
    };
    struct Pairing {
        std::optional<Said> request{};
        bool mayBeOld = false;  ///< It may answer an earlier request, so the true reply may still come.
        bool extra = false;     ///< More replies have come than were asked for.
    };
    /// Whether the reply reads without a fault as the answer to that request.
    using Explains = std::function<bool(const QByteArray& request)>;

    /// E0 to EF are vendors' commands as well as their return codes, so what went before decides.
    bool isReply(const Said& said) const;
    /// Gives the id of the previous request to that device if it went unanswered while others were answered, or 0.
    qint64 addRequest(Said request);
    Pairing addReply(const Said& reply, const Explains& explains);
    /// The last request, until it is answered.
    QByteArray awaited() const;

private:
    struct Asked : Said {
        std::optional<Frame> reply{};
        bool answered = false;
        bool unsure = false;  ///< Its reply may have been meant for another request.
    };

    Asked* requestFor(const Said& reply, const Explains& explains);
    bool mayBeOld(const Said& reply, const Asked* current, const Explains& explains) const;

    std::vector<Asked> asked_;
};

}  // namespace fsuscope::ydt1363
