#include "core/analysis/present_site.h"

#include "core/protocol/binterface/bare_xml.h"
#include "core/protocol/binterface/decoder.h"
#include "core/protocol/dictionaries.h"

#include <algorithm>

namespace fsuscope::commission {
namespace {

using binterface::Operation;

constexpr size_t kReadAtEachEnd = 300;

/// Settings have no times, so it takes the messages to tell which have come since.
Result<Settings> settingsSince(SessionReader& session, const binterface::Dialect& dialect, qint64 after) {
    Settings seen;
    for (const auto& spec : dialect.messages()) {
        const auto serves = [&](Operation operation) { return spec.serves(operation); };
        if (std::ranges::none_of(std::array{Operation::ReadDevices, Operation::ReportDevices, Operation::ReadThresholds,
                                            Operation::ReadStorageRules},
                                 serves))
            continue;
        auto ids = session.unitMessageIds({.name = spec.fullName(!isFromUnit(spec.operation))}, after);
        if (!ids) return failure(ids.error());
        if (ids->size() > 2 * kReadAtEachEnd) ids->erase(ids->begin() + kReadAtEachEnd, ids->end() - kReadAtEachEnd);
        for (const qint64 id : *ids) {
            const auto stored = session.message(id);
            if (!stored) return failure(stored.error());
            const binterface::Content content =
                binterface::decode(binterface::messageOf(stored->wire), {&dialect}).content;
            seen.add(content.thresholds, content.storageRules, content.devices);
        }
    }
    return seen;
}

Result<> dropUnseen(SessionReader& session, SiteUpdate& stored, const RunRecord& run, Unread unread) {
    const binterface::Dialect* dialect = stored.unit ? binterface::findDialect(stored.unit->dialect) : nullptr;
    if (!dialect || (unread == Unread::Keep && (run.cancelled || !run.devices.isEmpty()))) return {};
    return settingsSince(session, *dialect, run.afterMessage).map([&](const Settings& seen) {
        const auto drop = [&](auto& items, auto isGone) {
            if (unread == Unread::Drop || !std::ranges::all_of(items, isGone)) std::erase_if(items, isGone);
        };
        drop(stored.devices, [&](const Device& device) { return !seen.devices.contains(device.id); });
        drop(stored.thresholds, [&](const Setting& each) { return !seen.thresholds.contains(each.key); });
        drop(stored.storageRules, [&](const Setting& each) { return !seen.storageRules.contains(each.key); });
        const bool silenceHolds =
            stored.unit->changesOnly && !stored.coverage.empty() && stored.coverage.back().to >= run.at;
        drop(stored.samples, [&](const Sample& sample) { return !silenceHolds && sample.reading.at < run.at; });
    });
}

}  // namespace

Result<std::optional<RunRecord>> lastRun(SessionReader& session) {
    return session.attachments(RunRecord::kAttachmentKind).map([](const std::vector<Attachment>& runs) {
        return runs.empty() ? std::nullopt : std::optional(RunRecord::fromAttachment(runs.front()));
    });
}

Result<Site> siteOf(SessionReader& session, const Dictionary& names, Unread unread) {
    auto stored = session.site();
    if (!stored) return failure(stored.error());
    std::erase_if(stored->samples, [](const Sample& sample) { return !isUnitPoint(sample.key); });
    std::erase_if(stored->alarms, [](const Alarm& alarm) { return !isUnitPoint(alarm.key); });
    return lastRun(session)
        .and_then([&](const std::optional<RunRecord>& run) {
            return run ? dropUnseen(session, *stored, *run, unread) : Result<>();
        })
        .map([&] {
            Site site;
            site.apply(*stored);
            site.setImported(names);
            useBuiltInNames(site);
            return site;
        });
}

}  // namespace fsuscope::commission
