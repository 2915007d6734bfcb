#pragma once

#include "core/protocol/frames/dissector.h"
#include "core/protocol/ydt1363/bus_dialogue.h"

namespace fsuscope::ydt1363 {

/// Pairs the frames of each bus, whether they came bare or through an FSU's tunnel.
class BusDissector : public frames::Dissector {
public:
    /// How a frame passed through an FSU.
    struct Route {
        QString unit{};
        frames::Port port{};
        bool up = false;  ///< From the device.
    };
    /// Another protocol's frame with exactly one of ours in it. The two are one message.
    struct Wrapped {
        const frames::FrameProtocol& protocol;
        QByteArray wire{};
        QByteArray payload{};
        std::function<frames::Decoded(const frames::Context&)> decode{};
    };

    using Dissector::Dissector;

    void dissect(const QByteArray& wire, const frames::Origin& origin, frames::Dissection& out) override;
    void addWrapped(const Wrapped& frame, const frames::Origin& origin, const Route& route, frames::Dissection& out);
    /// A frame that was put together from the payloads of several.
    frames::Dissected& addJoined(const QByteArray& wire, const frames::Origin& origin, const Route& route,
                                 frames::Dissection& out);
    /// The last request through that FSU, until it is answered.
    QByteArray awaited(const frames::Origin& origin, const QString& unit) { return busOf(origin, unit).awaited(); }

private:
    Wrapped bare(const QByteArray& wire, const frames::Origin& origin, const Route* route) const;
    frames::Dissected& pairAndAdd(const Wrapped& frame, const frames::Origin& origin, const Route* route,
                                  frames::Dissection& out);
    BusDialogue& busOf(const frames::Origin& origin, const QString& unit);

    QHash<QString, BusDialogue> buses_;
};

}  // namespace fsuscope::ydt1363
