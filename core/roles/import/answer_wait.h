#pragma once

#include <deque>

#include "core/conversation/entry.h"

namespace fsuscope {

/// Holds a captured report of an alarm's end, and all that follows it, until it is clear what the SC made of it. An end
/// that the SC did not take gets a finding.
class AnswerWait {
public:
    /// `bothWays` says that the file is known to hold the answers too, as a packet capture does.
    AnswerWait(bool bothWays, std::function<void(Entry)> out) : bothWays_(bothWays), out_(std::move(out)) {}

    void add(Entry entry);
    void finish();

private:
    struct Held {
        Entry entry{};
        bool waits = false;
    };

    void answer(const StoredMessage& reply);
    void release();

    bool bothWays_;
    std::function<void(Entry)> out_;
    std::deque<Held> held_;
    qint64 heldBytes_ = 0;
};

}  // namespace fsuscope
