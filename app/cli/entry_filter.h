#pragma once

#include <QSet>

#include "core/store/search/message_matcher.h"

namespace fsuscope::cli {

/// Keeps out of what is printed all that comes from messages which do not match.
class EntryFilter {
public:
    EntryFilter(const Filter& filter, const frames::Options& reading);

    /// What is said of the input as a whole stays, and so does what names the site's points.
    Entry narrow(Entry entry);

private:
    frames::Options reading_;
    MessageMatcher matcher_;
    std::vector<qint64> matched_;  ///< In order.
    QSet<qint64> assemblies_;      ///< Those of which a piece matched.
};

}  // namespace fsuscope::cli
