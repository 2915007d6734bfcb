#pragma once

#include <deque>

#include "core/conversation/entry.h"

namespace fsuscope {

/// Delays a captured report of alarms, and the entries after it, until the SC's answer is known. Each alarm then has
/// it.
class AnswerWait {
public:
    /// `bothWays` says that the file is known to hold the answers too, as a packet capture does.
    AnswerWait(bool bothWays, std::function<void(Entry)> out) : bothWays_(bothWays), out_(std::move(out)) {}

    void add(Entry entry);
    /// The capture lacks bytes that went to this address and port, which may have been an answer.
    void noteGap(const QString& to);
    void finish();

private:
    struct Held {
        Entry entry{};
        bool waits = false;
        bool mayBeMissed = false;
    };

    void answer(const StoredMessage& reply);
    void release();

    bool bothWays_;
    std::function<void(Entry)> out_;
    std::deque<Held> held_;
    qint64 heldBytes_ = 0;
};

}  // namespace fsuscope
