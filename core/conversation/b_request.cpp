#include "core/conversation/b_request.h"

#include <algorithm>

namespace fsuscope {
namespace {

constexpr qsizetype kMostConversations = 4096;
constexpr size_t kMostOpenRequests = 64;

}  // namespace

void OpenRequests::add(qint64 conversation, BRequest request) {
    if (open_.size() >= kMostConversations) open_.clear();
    std::vector<BRequest>& open = open_[conversation];
    if (open.size() >= kMostOpenRequests) open.erase(open.begin());
    open.push_back(std::move(request));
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
