#pragma once

#include "core/base/finding.h"
#include "core/base/mailbox.h"
#include "core/site/site.h"

#include <memory>
#include <mutex>

namespace fsuscope::ui {

/// What the recorder has announced since the window last looked.
struct News {
    SiteUpdate update{};
    /// Each finding with how often it came. In a flood, later ones of a kind are only counted.
    std::vector<std::pair<Finding, int>> findings{};
    bool saved = false;
};

/// Carries the recorder's announcements to the window's thread. Those that come while the window is busy are joined,
/// so that it redraws once for many and never falls behind.
class NewsBatcher {
public:
    NewsBatcher(Mailbox& mailbox, std::function<void(const News&)> deliver)
        : mailbox_(mailbox), deliver_(std::move(deliver)) {}

    void addUpdate(const SiteUpdate& update);
    void addFinding(const Finding& finding);
    void addSaved();

private:
    News& open();

    Mailbox& mailbox_;
    std::function<void(const News&)> deliver_;
    std::mutex mutex_;
    std::shared_ptr<News> open_;
};

}  // namespace fsuscope::ui
