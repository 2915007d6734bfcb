#include "core/sim/door_station.h"

#include "core/protocol/passthrough/protocol.h"
#include "core/protocol/passthrough/tunnel.h"
#include "core/protocol/ydt1363/protocol.h"

namespace fsuscope::sim {
namespace {

constexpr int kSubAddress = 0x11;

}  // namespace

Result<std::unique_ptr<DoorStation>> DoorStation::start(const DoorOptions& options) {
    return ByteLink::open(options.link).map([&](std::unique_ptr<ByteLink> link) {
        return std::unique_ptr<DoorStation>(new DoorStation(options, std::move(link)));
    });
}

DoorStation::DoorStation(const DoorOptions& options, std::unique_ptr<ByteLink> link)
    : options_(options), controller_(options.address, options.password, systemNow()), link_(std::move(link)) {
    connect(link_.get(), &ByteLink::received, this, [this](const QString& peer, const QByteArray& bytes) {
        for (const frames::Piece& piece : cutters_[peer].feed(bytes)) take(peer, piece);
    });
    connect(
        link_.get(), &ByteLink::peerGone, this, [this](const QString& peer) { cutters_.erase(peer); },
        Qt::QueuedConnection);
    connect(link_.get(), &ByteLink::changed, this, &DoorStation::beat);
    connect(&heartbeat_, &QTimer::timeout, this, &DoorStation::beat);
    heartbeat_.start(options.heartbeatMs);
    beat();
}

void DoorStation::beat() {
    if (options_.tunnel && !link_->peer().isEmpty())
        link_->send(
            link_->peer(),
            passthrough::encode(
                {passthrough::Frame::Heartbeat, options_.unitId.toUtf8(), {1, kSubAddress}, options_.highFirst}));
}

void DoorStation::take(const QString& peer, const frames::Piece& piece) {
    if (piece.protocol != &(options_.tunnel ? passthrough::protocol() : ydt1363::protocol())) return;
    passthrough::Frame outer =
        options_.tunnel ? passthrough::unpack(piece.bytes).frame : passthrough::Frame{.payload = piece.bytes};
    const bool ours = piece.intact && outer.kind == passthrough::Frame::Down &&
                      frames::idText(outer.unitId) == options_.unitId && outer.highFirst == options_.highFirst;
    const auto reply = ours || !options_.tunnel ? controller_.answer(outer.payload, systemNow()) : std::nullopt;
    if (!reply) return;
    outer.kind = passthrough::Frame::Up;
    outer.payload = *reply;
    link_->send(peer, options_.tunnel ? passthrough::encode(outer) : *reply);
}

}  // namespace fsuscope::sim
