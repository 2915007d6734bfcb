#pragma once

#include "core/capture/stream.h"
#include "core/conversation/bus_dialogue.h"
#include "core/conversation/entry.h"
#include "core/conversation/sc_dialogue.h"
#include "core/protocol/cinterface/reader.h"
#include "core/protocol/linemonitor/assembler.h"

namespace fsuscope {

/// A frame, ready for the session.
struct Tracked {
    Entry entry{};
    frames::Decoded decoded{};  ///< With its secrets.
    bool resent = false;
    bool mayBeOld = false;  ///< A reply on a bus that could as well be an earlier request's.
    std::shared_ptr<const cinterface::Received> fromSc{};  ///< For a frame of the C interface.
};

/// Reads frames in the light of those before them: pairs replies with requests, joins what came in pieces, and turns
/// measurements into samples. Live links and captures share it.
class FrameTracker {
public:
    FrameTracker(frames::Options options, std::function<qint64()> nextId)
        : options_(options), nextId_(std::move(nextId)) {}

    const frames::Options& options() const { return options_; }
    void setOptions(const frames::Options& options) { options_ = options; }
    const linemonitor::Assembler& assembler() const { return assembler_; }
    /// For the C interface, whose values do not show their types.
    void setTypes(cinterface::TypeLookup types) { types_ = std::move(types); }

    /// Learns which edition a device speaks, from a frame that will come later.
    void preview(const frames::Piece& piece);
    /// The frame, and with a tunnel's frame the door frames that it completes.
    std::vector<Tracked> add(const frames::Piece& piece, const capture::Origin& origin);
    /// What was still waiting for more.
    std::vector<Tracked> finish();
    /// The photos, waveforms and tracks that nothing has been added to since that instant.
    std::vector<Tracked> abandon(Instant since);

private:
    struct Asked {
        qint64 id = 0;
        capture::Origin origin{};
        QByteArray wire{};
        QString about{};  ///< What a line monitor's data is of.
        int number = 0;   ///< Frame_No.
        bool answered = false;
    };
    struct Inner {
        frames::Cutter cutter{frames::Protocol::Ydt1363};
        capture::Origin origin{};
        QString unit{};
        passthrough::Port port{};
        bool up = false;
    };

    Tracked addSkipped(const frames::Piece& piece, const capture::Origin& origin);
    Tracked addScFrame(const QByteArray& wire, const capture::Origin& origin);
    Tracked addLineFrame(const QByteArray& wire, const capture::Origin& origin);
    void pairLineReply(Tracked& reply);
    void rememberLineRequest(Tracked& request, const capture::Origin& origin);
    std::vector<Tracked> addTunnelFrame(const QByteArray& wire, const capture::Origin& origin);
    void addInnerFrames(const std::vector<frames::Piece>& pieces, const Inner& inner, std::vector<Tracked>& out);
    Tracked addBusFrame(frames::Protocol protocol, const QByteArray& wire, const capture::Origin& origin,
                        const Inner* tunnel);
    Tracked entryOf(frames::Protocol protocol, const QByteArray& wire, frames::Decoded decoded,
                    const capture::Origin& origin);
    std::vector<Asked>& askedOf(const QString& key);
    BusDialogue& busOf(const capture::Origin& origin, const QString& unit);

    frames::Options options_;
    std::function<qint64()> nextId_;
    linemonitor::Assembler assembler_;
    QHash<QString, QString> editions_;
    QSet<QString> inTenths_;  ///< The devices and packet types whose humidity is.
    QHash<QString, std::vector<Asked>> asked_;
    QHash<QString, BusDialogue> buses_;
    std::map<QString, Inner> inners_;
    ScDialogue dialogue_;
    std::optional<qint64> brokenLogin_;  ///< The conversation in which the last piece was the start of one.
    cinterface::TypeLookup types_;
    Instant lastAt_ = 0;
};

}  // namespace fsuscope
