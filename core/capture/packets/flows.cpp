#include "core/capture/packets/flows.h"

#include <QHostAddress>
#include <QtEndian>

#include "core/base/findings/captures.h"
#include "core/base/text.h"
#include "core/capture/input.h"
#include "core/capture/packets/layers.h"
#include "core/protocol/frames/registry.h"
#include "core/protocol/modbus/envelope.h"

namespace fsuscope::capture {
namespace {

using frames::byteAt;
using frames::Piece;
using frames::wordAt;

constexpr size_t kMostFlows = 4096;
constexpr size_t kMostUndecided = 8;
constexpr qsizetype kMostEncryptedNamed = 20;

/// From an address's bytes and then its port's.
QString addressText(std::string_view end) {
    const QString port = ':' + QString::number(wordAt(end, end.size() - 2, true));
    const QString host = hostText(end.substr(0, end.size() - 2));
    return (end.size() == 6 ? host : '[' + host + ']') + port;
}

quint32 sequenceIn(std::string_view segment) {
    return qFromBigEndian<quint32>(&segment[4]);
}

quint32 acknowledgementIn(std::string_view segment) {
    return qFromBigEndian<quint32>(&segment[8]);
}

std::string_view dataIn(std::string_view segment) {
    return segment.substr(std::clamp<size_t>((byteAt(segment, 12) >> 4) * size_t{4}, 20, segment.size()));
}

/// Whether these bytes begin a frame of a kind that devices send in one write.
bool beginsWholeWrite(const QByteArray& held) {
    return !held.isEmpty() && std::ranges::any_of(frames::protocolsStartingWith(held[0]), [](const auto* protocol) {
        return protocol->traits().wholeDatagrams;
    });
}

const char* encryptionOf(const QByteArray& first) {
    if (first.startsWith("SSH-")) return "SSH";
    const bool record =
        first.size() >= 5 && first[0] >= 0x14 && first[0] <= 0x17 && first[1] == 3 && static_cast<uchar>(first[2]) <= 4;
    return record ? "TLS" : nullptr;
}

}  // namespace

QString hostText(std::string_view address) {
    if (address.size() == 4) return QHostAddress(qFromBigEndian<quint32>(address.data())).toString();
    return address.size() == 16 ? QHostAddress(reinterpret_cast<const quint8*>(address.data())).toString() : "?";
}

/// How surely a packet belongs to a flow that has its addresses and ports. 0 where it does not.
int Flows::claimOf(const Flow& flow, size_t side, const Datagram& datagram) {
    const Side& own = flow.sides[side];
    const Side& other = flow.sides[1 - side];
    const Route& route = datagram.route;
    const bool tcp = datagram.transport == kTcp;
    const bool inStep = tcp && own.order.isNear(sequenceIn(datagram.payload));
    if (route.direct() ? own.seenDirect : own.tunnel == route) return 20 + inStep;
    if (own.silent()) {  // The first packet on the way back.
        const bool acknowledges = tcp && byteAt(datagram.payload, 13) & Ack;
        const bool answers = acknowledges && other.order.isNear(acknowledgementIn(datagram.payload));
        const Route there = other.tunnel.value_or(Route());
        if (!answers && there.ends != route.ends) return 0;
        return 1 + 4 * answers + 2 * (there.ends == route.ends) + (there.ids == route.ids);
    }
    // A capture on all of a gateway's interfaces has each packet both inside and outside its tunnel.
    if (route.direct() || !own.tunnel) return inStep ? 10 : 0;
    // A connection outlives a tunnel that is dialled again.
    return tcp && own.order.goesOnAt(sequenceIn(datagram.payload)) ? 1 : 0;
}

/// Small TCP stacks start every connection from the same port and sequence number.
bool Flows::beginsAnother(const Flow& flow, size_t side, std::string_view segment) {
    const unsigned flags = byteAt(segment, 13);
    const TcpOrder& order = flow.sides[side].order;
    if (!(flags & Syn)) return false;
    const bool afterData =
        !(flags & Ack) && dataIn(segment).empty() && flow.bytes > 0 && (order.sawStart() || flow.sides[1 - side].begun);
    return flow.ended || afterData || order.isAnother(sequenceIn(segment));
}

Flows::Table::iterator Flows::find(const std::string& key, size_t side, const Datagram& datagram) {
    auto best = flows_.end();
    int strongest = 0;
    for (auto [each, end] = flows_.equal_range(key); each != end; ++each) {
        const int claim = claimOf(each->second, side, datagram);
        if (claim > strongest) best = each;
        strongest = std::max(strongest, claim);
    }
    return best;
}

Flows::Flow& Flows::flowOf(const Datagram& datagram, const std::array<std::string, 2>& ends, size_t side) {
    const bool tcp = datagram.transport == kTcp;
    const std::string key = static_cast<char>(datagram.transport) + ends[0] + ends[1];
    const auto found = find(key, side, datagram);
    if (Flow* waiting = waitingToBegin_; waiting && (found == flows_.end() || waiting != &found->second)) {
        for (const size_t each : {0U, 1U}) waiting->sides[each].order.begin(outOf(*waiting, each));
        waitingToBegin_ = nullptr;
    }
    if (found != flows_.end()) {
        if (!tcp || !beginsAnother(found->second, side, datagram.payload)) return found->second;
        close(found->second);
        flows_.erase(found);
    }
    makeRoom();
    // Over UDP, a reply may come from or go to another port.
    const size_t hosts = qHash(QByteArray::fromStdString(ends[0].substr(0, datagram.source.size()) +
                                                         ends[1].substr(0, datagram.source.size())),
                               datagram.route.ends);
    Flow& flow = flows_.emplace(key, Flow{tcp ? ++lastId_ : -1 - static_cast<qint64>(hosts >> 2)})->second;
    for (const size_t each : {0U, 1U}) flow.sides[each].address = addressText(ends[each]);
    flow.calls = CallWatch(sink_, flow.id, {flow.sides[0].address, flow.sides[1].address});
    return flow;
}

void Flows::add(const Datagram& datagram, const Origin& origin) {
    const bool tcp = datagram.transport == kTcp;
    const std::string_view bytes = datagram.payload;
    if (bytes.size() < (tcp ? 20U : 8U)) return;
    std::array ends{std::string(datagram.source).append(bytes.substr(0, 2)),
                    std::string(datagram.destination).append(bytes.substr(2, 2))};
    const size_t side = ends[1] < ends[0];
    if (side) std::swap(ends[0], ends[1]);
    passTime(origin.at);
    Flow& flow = flowOf(datagram, ends, side);
    flow.lastPlace = origin.place;
    if (datagram.route.direct()) {
        flow.sides[side].seenDirect = true;
    } else {
        flow.sides[side].tunnel = datagram.route;
    }
    if (tcp) return addSegment(flow, side, datagram, origin);

    const std::string_view payload =
        bytes.substr(0, std::max<size_t>(8, wordAt(bytes, 4, true) ? wordAt(bytes, 4, true) : bytes.size())).substr(8);
    deliver(flow, side, {payload.data(), std::ssize(payload)}, origin);
    flow.sides[side].stream.settle(piecesOf(flow));
    if (datagram.uncaptured > 0) outOf(flow, side).broken(static_cast<qint64>(datagram.uncaptured), origin);
}

void Flows::addSegment(Flow& flow, size_t side, const Datagram& datagram, const Origin& origin) {
    const std::string_view bytes = datagram.payload;
    const unsigned flags = byteAt(bytes, 13);
    const quint32 sequence = sequenceIn(bytes);
    const std::string_view payload = dataIn(bytes);
    TcpOrder& order = flow.sides[side].order;
    TcpOrder& opposite = flow.sides[1 - side].order;

    opposite.begin(outOf(flow, 1 - side));
    if (flags & Ack) opposite.acknowledge(acknowledgementIn(bytes), outOf(flow, 1 - side));
    const auto size = static_cast<quint32>(payload.size() + datagram.uncaptured);
    flow.calls.see({side, flags, sequence, acknowledgementIn(bytes), size}, origin);
    noteWaiting(flow);
    if (flags & Syn) order.synchronise(sequence);
    if (flags & (Fin | Rst)) flow.ended = true;
    if (flags & Rst) return order.finish(outOf(flow, side));
    if (payload.empty() && datagram.uncaptured == 0 && !(flags & Fin)) return;
    TcpOrder::Segment segment{
        {payload.data(), std::ssize(payload)}, static_cast<qint64>(datagram.uncaptured), (flags & Fin) != 0, origin};
    flow.resent += !order.add(sequence + (flags & Syn ? 1 : 0), std::move(segment), outOf(flow, side));
    if (order.waitsToBegin()) waitingToBegin_ = &flow;
}

TcpOrder::Out Flows::outOf(Flow& flow, size_t side) {
    return {[this, &flow, side](const QByteArray& bytes, const Origin& origin) { deliver(flow, side, bytes, origin); },
            [this, &flow, side](qint64 lost, Origin origin) {
                flow.sides[side].stream.flush(piecesOf(flow));
                if (lost == 0) return;
                origin.conversation = flow.id;
                origin.to = flow.sides[1 - side].address;
                const Finding gap = makeFinding(finding::kCaptureGap, {QString::number(lost), flow.sides[side].address,
                                                                       QString::number(origin.place)});
                // All that would show the connection to be ours may be missing.
                if (servers_.contains(flow.sides[1 - side].address)) return sink_.finding(gap, origin);
                whenOurs(flow, [this, gap, origin] { sink_.finding(gap, origin); });
            }};
}

void Flows::deliver(Flow& flow, size_t side, const QByteArray& bytes, Origin origin) {
    origin.from = flow.sides[side].address;
    origin.to = flow.sides[1 - side].address;
    origin.conversation = flow.id;
    flow.bytes += bytes.size();
    const bool first = !std::exchange(flow.sides[side].begun, true) && flow.id > 0 && !flow.ours && !flow.encrypted;
    if (const char* kind = first ? encryptionOf(bytes) : nullptr) {
        flow.encrypted = true;
        // Once for each server, whichever end of the next connection that is.
        if (!encrypted_.contains(origin.from) && !encrypted_.contains(origin.to) &&
            encrypted_.size() < 2 * kMostEncryptedNamed) {
            encrypted_ << origin.from << origin.to;
            sink_.finding(makeFinding(finding::kCaptureEncrypted, {origin.from, origin.to, kind}), origin);
        }
    }
    if (flow.encrypted) return;
    // What is left of a damaged frame must keep its place, before the frame that follows from the other side.
    if (Stream& other = flow.sides[1 - side].stream; flow.takesTurns && (other.guessing() || other.held().isEmpty()))
        other.flush(piecesOf(flow));
    Stream& stream = flow.sides[side].stream;
    // In steps, since all the messages in one feed are in memory together, unpacked.
    for (qsizetype at = 0; at < bytes.size(); at += Input::kBlock)
        stream.feed(bytes.mid(at, Input::kBlock), origin, piecesOf(flow));
    // Or a frame that could be the start of a longer one would wait for the next from its side.
    if (flow.takesTurns || stream.guessing() || beginsWholeWrite(stream.held())) stream.settle(piecesOf(flow));
}

Stream::Out Flows::piecesOf(Flow& flow) {
    return [this, &flow](Piece piece, const Origin& origin) {
        if (piece.protocol) flow.takesTurns = piece.protocol->isUnmarked() && modbus::crcHolds(asView(piece.bytes));
        if (provesOurs(piece, origin) && !std::exchange(flow.ours, true)) {
            for (const auto& pass : std::exchange(flow.undecided, {})) pass();
        }
        if (flow.ours) return passOn(flow, std::move(piece), origin);
        if (!piece.message || !piece.intact) whenOurs(flow, [this, piece, origin] { sink_.piece(piece, origin); });
    };
}

void Flows::passOn(Flow& flow, Piece piece, const Origin& origin) {
    const bool asks = flow.id > 0 && piece.message && piece.message->isRequest && piece.intact;
    // What became of the call before must be said while that is still the last on its connection.
    if (asks) flow.calls.finish(origin.at);
    sink_.piece(std::move(piece), origin);
    if (!asks) return;
    flow.calls.asked(origin);
    noteWaiting(flow);
}

void Flows::noteWaiting(Flow& flow) {
    if (flow.calls.waits()) {
        calling_.try_emplace(flow.id, &flow);
    } else {
        calling_.erase(flow.id);
    }
}

void Flows::passTime(Instant now) {
    constexpr qint64 kStepMs = 5000;
    if (std::exchange(now_, now) / kStepMs >= now / kStepMs) return;
    std::erase_if(calling_, [now](const auto& each) {
        each.second->calls.passTime(now);
        return !each.second->calls.waits();
    });
}

void Flows::whenOurs(Flow& flow, std::function<void()> pass) {
    if (flow.ours) return pass();
    if (flow.undecided.size() < kMostUndecided) flow.undecided.push_back(std::move(pass));
}

bool Flows::provesOurs(const Piece& piece, const Origin& origin) {
    // Other traffic holds something like a damaged frame now and then, but hardly as its first bytes.
    if (!piece.protocol) return piece.offset == 0 && piece.lookalike();
    if (!piece.message) return piece.intact || piece.offset == 0;
    const http::Message& message = *piece.message;
    const bool speaks =
        message.body.left(4096).toLower().contains("pk_type") || message.target.toLower().contains("service?wsdl");
    if (speaks && servers_.size() < qsizetype{kMostFlows}) servers_.insert(message.isRequest ? origin.to : origin.from);
    return speaks || (message.method == "POST" && (servers_.contains(origin.to) || message.target.endsWith("Service")));
}

void Flows::close(Flow& flow) {
    if (waitingToBegin_ == &flow) waitingToBegin_ = nullptr;
    for (const size_t side : {0U, 1U}) flow.sides[side].order.finish(outOf(flow, side));
    flow.calls.finish(now_);
    calling_.erase(flow.id);
    if (flow.ours) resent_ += flow.resent;
    if (flow.ours || flow.encrypted || flow.bytes == 0) return;
    ++otherFlows_;
    otherBytes_ += flow.bytes;
}

void Flows::makeRoom() {
    if (flows_.size() < kMostFlows) return;
    std::vector<qint64> places;
    for (const auto& [key, flow] : flows_) places.push_back(flow.lastPlace);
    std::ranges::sort(places);
    for (auto each = flows_.begin(); each != flows_.end();) {
        // Among many units, a slow reply outlasts thousands of other connections.
        const bool awaited = each->second.calls.waits() && calling_.size() < kMostFlows / 4;
        const bool idle = each->second.lastPlace <= places[places.size() / 2] && !awaited;
        if (idle) close(each->second);
        each = idle ? flows_.erase(each) : std::next(each);
    }
}

void Flows::finish(const Origin& last) {
    now_ = last.at;
    std::vector<Flow*> open;
    for (auto& [key, flow] : flows_) open.push_back(&flow);
    std::ranges::sort(open, {}, &Flow::lastPlace);
    for (Flow* flow : open) close(*flow);
    flows_.clear();
    if (resent_ > 0) sink_.finding(makeFinding(finding::kCaptureResent, {QString::number(resent_)}), last);
    if (otherFlows_ > 0)
        sink_.finding(
            makeFinding(finding::kCaptureOtherTraffic, {QString::number(otherFlows_), formatSize(otherBytes_)}), last);
}

}  // namespace fsuscope::capture
