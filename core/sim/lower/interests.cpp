#include "core/sim/lower/interests.h"

namespace fsuscope::sim {
namespace {

using namespace cinterface;

Message replyTo(const Message& request) {
    return {.code = DataAck, .serial = request.serial, .terminal = request.terminal, .group = request.group};
}

}  // namespace

void AlarmFilter::set(int leastSevere, const std::vector<Tid>& ids) {
    if (ids.empty()) {
        usual_ = leastSevere;
        rules_.clear();
    }
    for (const Tid& id : ids) {
        std::erase_if(rules_, [&](const auto& rule) { return rule.first.toString() == id.toString(); });
        rules_.emplace_back(id, leastSevere);
    }
}

bool AlarmFilter::passes(const AlarmItem& alarm) const {
    const auto rule =
        std::find_if(rules_.rbegin(), rules_.rend(), [&](const auto& each) { return each.first.covers(alarm.id); });
    return alarm.level <= (rule == rules_.rend() ? usual_ : rule->second);
}

Message Feed::first(const std::vector<Value>& all) {
    Message reply = next(all).value_or(replyTo(request_));
    const auto unknown = [&](const Tid& id) {
        return std::ranges::none_of(all, [&](const Value& value) { return id.covers(value.id); });
    };
    std::ranges::copy_if(request_.ids, std::back_inserter(reply.ids), unknown);
    std::erase_if(request_.ids, unknown);
    return reply;
}

std::optional<Message> Feed::next(const std::vector<Value>& all) {
    Message reply = replyTo(request_);
    reply.result = 1;
    for (const Value& value : all) {
        if (std::ranges::none_of(request_.ids, [&](const Tid& id) { return id.covers(value.id); })) continue;
        if (std::exchange(sent_[value.id.key()], value) != value || request_.mode != OnChange)
            reply.values.push_back(value);
    }
    return reply.values.empty() ? std::nullopt : std::optional(std::move(reply));
}

}  // namespace fsuscope::sim
