#include "core/conversation/sc_dialogue.h"

namespace fsuscope {
namespace {

constexpr size_t kMostWaiting = 1024;
constexpr qsizetype kMostEnds = 1024;

bool sameWay(const capture::Origin& a, const capture::Origin& b) {
    return (a.direction != capture::Direction::Unknown && a.direction == b.direction) ||
           (!a.from.isEmpty() && a.from == b.from);
}

}  // namespace

bool ScDialogue::isFromLower(const cinterface::Message& message, const capture::Origin& origin, bool usually) {
    if (origin.from.isEmpty()) return usually;
    if (message.code == cinterface::Heartbeat || message.code == cinterface::HeartbeatAck)
        return lowerEnds_.contains(origin.from) || (usually && !lowerEnds_.contains(origin.to));
    if (lowerEnds_.size() >= kMostEnds) lowerEnds_.clear();
    lowerEnds_.insert(usually ? origin.from : origin.to);
    return usually;
}

std::optional<ScDialogue::Request> ScDialogue::add(const cinterface::Message& message, qint64 id,
                                                   const capture::Origin& origin) {
    if (!cinterface::isReply(message.code)) {
        if (waiting_.size() >= kMostWaiting) waiting_.pop_front();
        waiting_.push_back({id, origin, message.code, message.serial});
        return std::nullopt;
    }
    const auto found = std::find_if(waiting_.rbegin(), waiting_.rend(), [&](const Request& asked) {
        return asked.code + 1 == message.code && asked.serial == message.serial &&
               asked.origin.conversation == origin.conversation && !sameWay(asked.origin, origin);
    });
    if (found == waiting_.rend()) return std::nullopt;
    Request request = *found;
    waiting_.erase(std::next(found).base());
    return request;
}

}  // namespace fsuscope
