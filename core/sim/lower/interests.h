#pragma once

#include <map>

#include "core/protocol/cinterface/message.h"

namespace fsuscope::sim {

/// Which alarms one upper SC wants (5.1.10.3). Until it says otherwise, that is all of them.
class AlarmFilter {
public:
    /// With no IDs, the level applies to everything, and replaces all earlier rules.
    void set(int leastSevere, const std::vector<cinterface::Tid>& ids);
    bool passes(const cinterface::AlarmItem& alarm) const;

private:
    int usual_ = cinterface::LeastSevere;
    std::vector<std::pair<cinterface::Tid, int>> rules_;  ///< The latest that fits decides.
};

/// One request for values (5.1.10.2), and what it has been sent.
class Feed {
public:
    explicit Feed(cinterface::Message request) : request_(std::move(request)) {}

    const cinterface::Message& request() const { return request_; }
    /// All its values, and the IDs that match none.
    cinterface::Message first(const std::vector<cinterface::Value>& all);
    /// Its values, or in the mode for changes, those that differ from the last sent. Nothing where there are none.
    std::optional<cinterface::Message> next(const std::vector<cinterface::Value>& all);

private:
    cinterface::Message request_;
    QHash<PointKey, cinterface::Value> sent_;
};

}  // namespace fsuscope::sim
