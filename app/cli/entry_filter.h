#pragma once

#include <QSet>
#include <deque>

#include "core/store/search/message_matcher.h"

namespace fsuscope::cli {

/// Keeps out of what is printed all that comes from messages which do not match.
class EntryFilter {
public:
    EntryFilter(const Filter& filter, const frames::Options& reading);

    /// Gives the entries that can be printed now. What TCP shows of a call comes minutes after its request, so a
    /// filter on findings holds them back for that long.
    std::vector<Entry> add(Entry entry);
    std::vector<Entry> finish();
    bool foundAny() const { return !matched_.empty(); }

private:
    /// What is said of the input as a whole stays, and so does what names the site's points.
    Entry narrow(Entry entry);
    bool matches(StoredMessage message);
    Entry release();

    bool waits_;
    std::deque<Entry> held_;
    qint64 heldBytes_ = 0;
    QHash<qint64, Findings> late_;  ///< For each message that is held.
    frames::Options reading_;
    MessageMatcher matcher_;
    std::vector<qint64> matched_;  ///< In order.
    QSet<qint64> assemblies_;      ///< Those of which a piece matched.
};

}  // namespace fsuscope::cli
