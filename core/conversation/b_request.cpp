#include "core/conversation/b_request.h"

#include <algorithm>

#include "core/protocol/binterface/dialect.h"

namespace fsuscope {
namespace {

constexpr qsizetype kMostConversations = 4096;
constexpr size_t kMostOpenRequests = 64;
// After which a caller gives up.
constexpr qint64 kCallerWaitsMs = 30'000;

}  // namespace

void OpenRequests::add(qint64 conversation, BRequest request) {
    if (open_.size() >= kMostConversations) open_.clear();
    std::vector<BRequest>& open = open_[conversation];
    // Else one missing reply would make each later one on a kept connection answer the request before its own.
    if (conversation != 0)
        std::erase_if(open, [&](const BRequest& old) { return request.summary.at - old.summary.at >= kCallerWaitsMs; });
    if (open.size() >= kMostOpenRequests) open.erase(open.begin());
    open.push_back(std::move(request));
}

void OpenRequests::noteGap(qint64 conversation, Instant at) {
    const auto open = open_.find(conversation);
    if (conversation == 0 || open == open_.end()) return;
    // Only a request that has just been made can still be what the next reply answers.
    const bool fresh = at - open->back().summary.at <= binterface::Dialect::kAnswerMs;
    open->erase(open->begin(), open->end() - (fresh ? 1 : 0));
    if (open->empty()) open_.erase(open);
}

std::optional<BRequest> OpenRequests::take(qint64 conversation, const binterface::Decoded& reply) {
    const auto open = open_.find(conversation);
    if (open == open_.end()) return std::nullopt;
    const QString unit = reply.content.unitId();
    const auto fits = [&](const BRequest& request) {
        const QString& device = request.summary.device;
        return request.summary.name + "_ACK" == reply.name && (unit.isEmpty() || device.isEmpty() || device == unit);
    };
    // On a connection, replies come in the order of their requests. In a log, a reply answers the latest that fits.
    auto found = std::ranges::find_if(*open, fits);
    if (const auto last = std::find_if(open->rbegin(), open->rend(), fits); conversation == 0 && last != open->rend())
        found = std::prev(last.base());
    if (found == open->end() && (conversation != 0 || !reply.name.endsWith("_ACK"))) found = std::prev(open->end());
    if (found == open->end()) return std::nullopt;
    BRequest request = std::move(*found);
    open->erase(conversation == 0 ? found : open->begin(), std::next(found));
    if (open->empty()) open_.erase(open);
    return request;
}

}  // namespace fsuscope
