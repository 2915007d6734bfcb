#include "ui/session/news.h"

namespace fsuscope::ui {
namespace {

// As much as the window takes in within a frame or so.
constexpr size_t kMostSamples = 10'000;
constexpr size_t kMostAlarms = 100;
constexpr size_t kMostFindings = 50;

/// The other parts of an update replace what was known, so their order matters.
bool onlyAdds(const SiteUpdate& update) {
    return !update.unit && !update.changesSettings() && update.changes.empty() && !update.snapshot &&
           update.history.empty();
}

}  // namespace

News& NewsBatcher::open() {
    if (open_) return *open_;
    open_ = std::make_shared<News>();
    mailbox_.post([this, news = open_] {
        if (const std::scoped_lock lock(mutex_); open_ == news) open_.reset();
        deliver_(*news);
    });
    return *open_;
}

void NewsBatcher::addUpdate(const SiteUpdate& update) {
    if (update.empty()) return;
    const std::scoped_lock lock(mutex_);
    SiteUpdate& joined = open().update;
    if (joined.empty()) {
        joined = update;
    } else if (onlyAdds(update) && joined.samples.size() < kMostSamples && joined.alarms.size() < kMostAlarms &&
               joined.answered.empty()) {
        std::ranges::copy(update.samples, std::back_inserter(joined.samples));
        std::ranges::copy(update.health, std::back_inserter(joined.health));
        std::ranges::copy(update.alarms, std::back_inserter(joined.alarms));
        std::ranges::copy(update.coverage, std::back_inserter(joined.coverage));
        joined.answered = update.answered;
    } else {
        open_.reset();
        open().update = update;
    }
}

void NewsBatcher::addFinding(const Finding& finding) {
    const std::scoped_lock lock(mutex_);
    auto& findings = open().findings;
    const auto same = std::ranges::find(findings, finding.id, [](const auto& each) { return each.first.id; });
    if (findings.size() >= kMostFindings && same != findings.end()) {
        ++same->second;
    } else {
        findings.emplace_back(finding, 1);
    }
}

void NewsBatcher::addSaved() {
    const std::scoped_lock lock(mutex_);
    open().saved = true;
}

}  // namespace fsuscope::ui
