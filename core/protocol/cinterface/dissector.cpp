#include "core/protocol/cinterface/dissector.h"

#include "core/protocol/cinterface/decoder.h"

namespace fsuscope::cinterface {
namespace {

constexpr size_t kMostWaiting = 1024;
constexpr qsizetype kMostEnds = 1024;
constexpr qint64 kLongestLogin = 78;  // MODIFY_PA.

bool sameWay(const frames::Origin& a, const frames::Origin& b) {
    return (a.direction != frames::Direction::Unknown && a.direction == b.direction) ||
           (!a.from.isEmpty() && a.from == b.from);
}

}  // namespace

void ScDissector::dissect(const QByteArray& wire, const frames::Origin& origin, frames::Dissection& out) {
    Received read = cinterface::read(wire, {.types = types_});
    frames::Decoded decoded = describe(read, types_);
    const Received& received = decoded.addLayer(std::move(read));
    const Message& message = received.message;
    decoded.fromDevice = isFromLower(message, origin, decoded.fromDevice);
    const bool secret = message.code == Login || message.code == ModifyPassword;
    brokenLogin_ = secret && !received.intact ? std::optional(origin.conversation) : std::nullopt;

    const bool reply = isReply(message.code);
    const auto request = reply ? takeRequestOf(message, origin) : std::nullopt;
    const qint64 id = out.add({&protocol(), {wire}, origin, std::move(decoded), request}).id;
    if (reply) return;
    if (waiting_.size() >= kMostWaiting) waiting_.pop_front();
    waiting_.push_back({{id, origin}, message.code, message.serial});
}

std::vector<ByteRange> ScDissector::findSecretsInSkipped(const QByteArray& bytes, const frames::Origin& origin) {
    if (std::exchange(brokenLogin_, {}) != origin.conversation) return {};
    return {{View::Wire, 0, std::min<qint64>(bytes.size(), kLongestLogin)}};
}

bool ScDissector::isFromLower(const Message& message, const frames::Origin& origin, bool usually) {
    if (origin.from.isEmpty()) return usually;
    if (message.code == Heartbeat || message.code == HeartbeatAck)
        return lowerEnds_.contains(origin.from) || (usually && !lowerEnds_.contains(origin.to));
    if (lowerEnds_.size() >= kMostEnds) lowerEnds_.clear();
    lowerEnds_.insert(usually ? origin.from : origin.to);
    return usually;
}

std::optional<frames::Request> ScDissector::takeRequestOf(const Message& reply, const frames::Origin& origin) {
    const auto found = std::find_if(waiting_.rbegin(), waiting_.rend(), [&](const Waiting& asked) {
        const frames::Origin& from = asked.request.origin;
        return asked.code + 1 == reply.code && asked.serial == reply.serial &&
               from.conversation == origin.conversation && !sameWay(from, origin);
    });
    if (found == waiting_.rend()) return std::nullopt;
    frames::Request request = std::move(found->request);
    waiting_.erase(std::next(found).base());
    return request;
}

}  // namespace fsuscope::cinterface
