#pragma once

#include "core/store/session_reader.h"

namespace fsuscope::commission {

/// A time in which we were raising alarms on purpose. A session keeps every one, since a checklist keeps only one trip
/// of each sensor, and only the last acceptance run is kept.
struct TestPeriod {
    Span span{};
    std::optional<PointKey> provoked{};  ///< The write check's point. A walk test may trip any.

    /// It replaces the one that began at the same time.
    Attachment toAttachment() const;
};

Result<std::vector<TestPeriod>> readTestPeriods(SessionReader& session);

}  // namespace fsuscope::commission
