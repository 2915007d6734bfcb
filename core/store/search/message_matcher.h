#pragma once

#include "core/conversation/entry.h"
#include "core/store/search/filter.h"
#include "core/store/search/point_names.h"

namespace fsuscope {

/// Tries a filter on messages, and reads no more of each than the answer needs. Times go by the zone in force.
class MessageMatcher {
public:
    /// Gives a message that has only its summary its bytes and findings.
    using Loader = std::function<void(StoredMessage&)>;

    /// `names` are the imported ones.
    MessageMatcher(Filter filter, Dictionary names) : filter_(std::move(filter)), names_(std::move(names)) {}

    /// From now on, the names in this configuration find that unit's points.
    void configure(const QString& unit, const std::vector<Device>& devices) { names_.configure(unit, devices); }

    /// Without `load`, the message is whole.
    bool matches(StoredMessage message, const frames::Options& options, const Loader& load = {});

private:
    Filter filter_;
    search::PointNames names_;
};

}  // namespace fsuscope
