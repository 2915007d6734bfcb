#include "app/cli/entry_filter.h"

#include "core/store/session_export.h"

namespace fsuscope::cli {

EntryFilter::EntryFilter(const Filter& filter, const frames::Options& reading)
    : reading_(reading), matcher_(filter, importedNames()) {}

Entry EntryFilter::narrow(Entry entry) {
    if (entry.message && matcher_.matches(*entry.message, reading_)) {
        const MessageSummary& summary = entry.message->summary;
        matched_.insert(std::ranges::upper_bound(matched_, summary.id), summary.id);
        assemblies_ << summary.assembly;
    } else {
        entry.message.reset();
        entry.update.samples.clear();
        entry.update.history.clear();
        entry.update.alarms.clear();
    }
    std::erase_if(entry.findings, [&](const Finding& finding) {
        return finding.message != 0 && !std::ranges::binary_search(matched_, finding.message);
    });
    std::erase_if(entry.assemblies, [&](const frames::Assembly& each) { return !assemblies_.contains(each.id); });
    return entry;
}

}  // namespace fsuscope::cli
