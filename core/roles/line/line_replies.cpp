#include "core/roles/line/line_replies.h"

#include <algorithm>

namespace fsuscope {
namespace {

constexpr Instant kRememberedMs = 120'000;
constexpr size_t kMostRemembered = 64;  // Well below 255, after which Frame_No comes round.

}  // namespace

void LineReplies::addRequest(const Frame& request) {
    std::erase_if(recent_, [&](const Exchange& each) { return request.at - each.request.at > kRememberedMs; });
    if (recent_.size() >= kMostRemembered) recent_.pop_front();
    recent_.push_back({request});
}

LineReplies::Exchange* LineReplies::requestFor(const Frame& reply) {
    Exchange* found = nullptr;
    for (Exchange& each : recent_) {
        const Frame& request = each.request;
        if (each.reply || request.code != reply.code) continue;
        if (request.number == reply.number) return &each;
        // With no matching number, the oldest unanswered request takes the reply. A repeated query replaces its first.
        const bool fits = request.sets || !reply.sets || flagsQueries_ || &each == &recent_.back();
        const bool askedAgain = found && !found->request.sets && found->request.content == request.content;
        if (fits && (!found || askedAgain)) found = &each;
    }
    return found;
}

bool LineReplies::mayBeCopy(const Frame& reply, const Exchange& current) const {
    const bool numbered = reply.number == current.request.number;
    // An old answer to the same query is as good as a new one, until something is set.
    bool anySet = current.request.sets;
    for (auto each = recent_.rbegin(); each != recent_.rend(); ++each) {
        if (&*each == &current || each->request.code != reply.code) continue;
        anySet = anySet || each->request.sets;
        if (each->request.sets && !current.request.sets && reply.sets && !flagsQueries_) return true;
        if (!each->reply || (!anySet && each->request.content == current.request.content)) continue;
        if (each->reply->content == reply.content && (!numbered || each->reply->number == reply.number)) return true;
    }
    return false;
}

std::optional<int> LineReplies::addReply(const Frame& reply) {
    Exchange* exchange = requestFor(reply);
    if (!exchange || mayBeCopy(reply, *exchange)) return std::nullopt;
    flagsQueries_ = flagsQueries_ || (reply.sets && !exchange->request.sets);
    for (Exchange& earlier : recent_) {
        const bool sameQuery = !earlier.request.sets && earlier.request.code == reply.code &&
                               earlier.request.content == exchange->request.content;
        if (&earlier == exchange || (sameQuery && !earlier.reply)) earlier.reply = reply;
        if (&earlier == exchange) break;
    }
    return exchange->request.number;
}

void UnnumberedReplies::addRequest(int code) {
    overdue_.remove(code);
    if (open_.contains(code)) overdue_ << code;
    open_ << code;
}

bool UnnumberedReplies::mayBeOld(int code, const QByteArray& content) const {
    return overdue_.contains(code) || std::ranges::count(recent_, std::pair(code, content)) > 0;
}

void UnnumberedReplies::addReply(int code, const QByteArray& content, bool sets) {
    open_.remove(code);
    if (sets) settings_[code] = content;
    if (recent_.size() >= kMostRemembered) recent_.pop_front();
    recent_.emplace_back(code, content);
}

}  // namespace fsuscope
