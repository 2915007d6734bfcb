#pragma once

#include "core/analysis/walk_test.h"

namespace fsuscope::commission {

/// A walk test as it is carried out in one session: which checklist goes on, what the alarms tick, and what is saved.
/// It has no thread or socket of its own, so the window and the command line each run it beside their copy of the site.
class WalkRun {
public:
    struct Options {
        QString dataFolder{};
        QString sessionFile{};
        /// Puts the changed items and photos into that session.
        std::function<void(std::vector<Attachment>)> keep{};
    };

    explicit WalkRun(Options options) : options_(std::move(options)) {}

    const WalkTest& test() const { return test_; }
    /// A change is kept at the next save().
    WalkTest& test() { return test_; }
    /// The unit's last walk test, from another session.
    void setEarlier(WalkTest earlier) { earlier_ = std::move(earlier); }
    /// This session's walk test, or else the earlier one. Empty if there is nothing to resume.
    const WalkTest& resumable() const { return test_.items().empty() ? earlier_ : test_; }

    bool hasBegun() const { return begun_; }
    /// Alarms from `now` on tick the checklist. `asSc` is whether the unit is to report them to us.
    void begin(const Site& site, Instant now, bool asSc, bool afresh);
    /// Takes an update already applied to `site`. Saves and returns the items that its alarms changed.
    std::vector<PointKey> see(const Site& site, const SiteUpdate& update);
    void save();
    /// Notes this session as the one that the unit's next walk test goes on from.
    Result<> remember(const Site& site) const;

private:
    Options options_;
    WalkTest test_;
    WalkTest earlier_;
    bool begun_ = false;
    Span period_;  ///< Up to the last alarm that it saw.
};

}  // namespace fsuscope::commission
