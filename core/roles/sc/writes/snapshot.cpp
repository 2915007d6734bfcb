#include "core/roles/sc/writes/snapshot.h"

#include "core/base/findings/writes.h"

namespace fsuscope {
namespace {

struct Taking {
    SettingsReader& reader;
    const UnitTracker& tracker;
    Recorder& recorder;
    QHash<QString, size_t> signalCounts;
    Next next;
    std::vector<Subject> kinds = reader.offered({Subject::Threshold, Subject::StorageRule, Subject::Device});
    Settings settings{};
    QStringList lacking{};

    void read(size_t kind, bool again) const {
        reader.read({kinds.at(kind)}, {},
                    [=, taking = *this](Fresh fresh) mutable { taking.take(kind, again, std::move(fresh)); });
    }

    /// Removes the settings that were read incompletely, and returns their names. A refused read counts as complete.
    QStringList dropShort(size_t kind, Fresh& fresh) {
        if (fresh.failed && !fresh.failed->answered) {
            fresh.settings = {};
            return {subjectName(kinds.at(kind))};
        }
        QStringList dropped;
        for (const auto& [id, device] : fresh.settings.devices) {
            const size_t before = std::exchange(signalCounts[id], device.points.size());
            if (!isWhole(device, tracker) || device.points.size() < before) dropped << id;
        }
        for (const QString& id : dropped) fresh.settings.devices.erase(id);
        return dropped;
    }

    void take(size_t kind, bool again, Fresh fresh) {
        const QStringList dropped = dropShort(kind, fresh);
        if (!dropped.isEmpty() && !again) return read(kind, true);
        lacking << dropped;
        settings.thresholds.merge(fresh.settings.thresholds);
        settings.storageRules.merge(fresh.settings.storageRules);
        settings.devices.merge(fresh.settings.devices);
        if (kind + 1 < kinds.size()) return read(kind + 1, false);
        if (!settings.empty() && !recorder.hasSnapshot()) {
            Entry entry{.update = {.snapshot = Snapshot{recorder.now(), tracker.unit().id, settings}}, .durable = true};
            if (!lacking.isEmpty()) note(entry.findings, finding::kWriteSnapshotLacks, {lacking.join(", ")});
            recorder.record(std::move(entry));
        }
        next();
    }
};

}  // namespace

void takeSnapshot(SettingsReader& reader, const UnitTracker& tracker, Recorder& recorder,
                  QHash<QString, size_t> signalCounts, Next next) {
    recorder.hasSnapshot() ? next()
                           : Taking{reader, tracker, recorder, std::move(signalCounts), std::move(next)}.read(0, false);
}

}  // namespace fsuscope
