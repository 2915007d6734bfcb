#pragma once

#include "core/capture/stream.h"
#include "core/protocol/passthrough/tunnel.h"
#include "core/protocol/ydt1363/envelope.h"

namespace fsuscope {

/// Pairs the YD/T 1363.3 frames of one bus, or of one FSU's tunnel. A reply does not say what it answers, and a link
/// may deliver it late or twice.
class BusDialogue {
public:
    struct Said {
        qint64 id = 0;
        capture::Origin origin{};
        QByteArray wire{};
        ydt1363::Frame frame{};
        passthrough::Port port{};
    };
    struct Pairing {
        std::optional<Said> request{};
        bool mayBeOld = false;  ///< It could as well be an earlier request's, so this one's own may still come.
        bool extra = false;     ///< More replies have come than were asked for.
    };
    /// Whether the reply reads without a fault as the answer to that request.
    using Explains = std::function<bool(const QByteArray& request)>;

    /// Gives the request before it to that device, if that got no reply on a line where others do.
    qint64 addRequest(Said request);
    Pairing addReply(const Said& reply, const Explains& explains);
    /// The last request, until it is answered.
    QByteArray awaited() const;

private:
    struct Asked : Said {
        std::optional<ydt1363::Frame> reply{};
        bool answered = false;
        bool unsure = false;  ///< What answered it may have been another's.
    };

    Asked* requestFor(const Said& reply, const Explains& explains);
    bool mayBeOld(const Said& reply, const Asked* current, const Explains& explains) const;

    std::vector<Asked> asked_;
};

}  // namespace fsuscope
