#include "app/cli/entry_filter.h"

#include "core/store/search/expression.h"
#include "core/store/session_export.h"

namespace fsuscope::cli {
namespace {

constexpr qint64 kLatestFindingMs = 180'000;
constexpr qint64 kMostFilteredBytes = 64 * 1024 * 1024;

bool asksForFinding(const search::Expression& part) {
    if (part.kind != search::Expression::Kind::Word) return part.builtIn == search::BuiltIn::Finding;
    return !valuesOf(search::BuiltIn::Finding).filter(QString::fromUtf8(part.operand.text())).isEmpty();
}

qint64 bytesHeldBy(const Entry& entry) {
    return 1024 + (entry.message ? entry.message->wire.size() : 0);
}

}  // namespace

EntryFilter::EntryFilter(const Filter& filter, const frames::Options& reading)
    : waits_(!filter.isEmpty() && filter.root()->has(asksForFinding)),
      reading_(reading),
      matcher_(filter, importedNames()) {}

std::vector<Entry> EntryFilter::add(Entry entry) {
    if (entry.message) late_[entry.message->summary.id] = {};
    for (const Finding& finding : entry.findings) {
        if (const auto known = late_.find(finding.message); known != late_.end()) known->push_back(finding);
    }
    const Instant now = entry.at;
    heldBytes_ += bytesHeldBy(entry);
    held_.push_back(std::move(entry));
    std::vector<Entry> ready;
    while (!held_.empty() && (!waits_ || now - held_.front().at > kLatestFindingMs || heldBytes_ > kMostFilteredBytes))
        ready.push_back(release());
    return ready;
}

std::vector<Entry> EntryFilter::finish() {
    std::vector<Entry> rest;
    while (!held_.empty()) rest.push_back(release());
    return rest;
}

Entry EntryFilter::release() {
    Entry first = std::move(held_.front());
    held_.pop_front();
    heldBytes_ -= bytesHeldBy(first);
    return narrow(std::move(first));
}

bool EntryFilter::matches(StoredMessage message) {
    for (const Finding& finding : late_.take(message.summary.id)) {
        message.findings.push_back(finding);
        message.summary.worst = std::max(message.summary.worst, std::optional(finding.severity()));
    }
    return matcher_.matches(std::move(message), reading_);
}

Entry EntryFilter::narrow(Entry entry) {
    matcher_.configure(entry.unit, entry.update.devices);
    if (entry.message && matches(*entry.message)) {
        const MessageSummary& summary = entry.message->summary;
        matched_.insert(std::ranges::upper_bound(matched_, summary.id), summary.id);
        assemblies_ << summary.assembly;
    } else {
        entry.message.reset();
        entry.update.samples.clear();
        entry.update.history.clear();
        entry.update.alarms.clear();
        entry.update.answered.clear();
    }
    std::erase_if(entry.findings, [&](const Finding& finding) {
        return finding.message != 0 && !std::ranges::binary_search(matched_, finding.message);
    });
    std::erase_if(entry.assemblies, [&](const frames::Assembly& each) { return !assemblies_.contains(each.id); });
    return entry;
}

}  // namespace fsuscope::cli
