#include "core/analysis/incidents/detector.h"
#include "core/analysis/incidents/engine.h"
#include "core/base/tr.h"
#include "core/conversation/b_conversation.h"
#include "core/conversation/b_messages.h"
#include "core/store/frame_tables.h"
#include "core/store/session_reader.h"
#include "core/store/site_tables.h"

namespace fsuscope::incidents {
namespace {

/// Reads the alarms of a unit from its messages. The first format kept only those of a capture's first unit.
class UnkeptAlarms {
public:
    std::vector<Alarm> of(StoredMessage message) {
        message.summary.unregistered = false;
        Entry entry = conversation_.replayed(std::move(message));
        entry.settle(book_);
        return std::move(entry.update.alarms);
    }

private:
    UnitTracker tracker_{{}, UnitTracker::kShortestGapMs};
    BConversation conversation_{tracker_};
    AlarmBook book_;
};

class SessionWalk {
public:
    SessionWalk(store::Database& tables, const frames::Options& reading) : tables_(tables), reading_(reading) {}

    /// Nothing where it was stopped.
    std::optional<Analysis> run(const Progress& progress) {
        constexpr size_t kMessagesPerStep = 1024;
        keepAlarmsOf({});
        for (const UnitInfo& unit : store::readOtherUnits(tables_)) keepAlarmsOf(unit.id);
        const std::vector<qint64> ids = store::readMessageIds(tables_, {}, 0);
        for (size_t i = 0; i < ids.size(); ++i) {
            if (i % kMessagesPerStep == 0 && progress && !progress(static_cast<qint64>(i), std::ssize(ids)))
                return std::nullopt;
            add(store::readSummary(tables_, ids[i]).value());
        }
        for (const auto& [site, unit] : alarmed_) addWatchedPoints(site, unit);
        store::forEachFinding(tables_, [this](Instant at, const Finding& finding) { engine_.add(at, finding); });
        for (const frames::Assembly& assembly : store::readAssemblies(tables_)) engine_.add(assembly);
        return engine_.finish();
    }

private:
    void keepAlarmsOf(const QString& site) {
        SiteUpdate stored = store::readSite(tables_, site);
        if (stored.unit && !stored.alarms.empty()) alarmed_[site] = stored.unit->id;
        for (Alarm& alarm : stored.alarms) alarms_[alarm.message].push_back(std::move(alarm));
    }

    void addWatchedPoints(const QString& site, const QString& unit) {
        samples_.useSite(site);
        for (Sample sample : samples_.latest()) {
            if (!engine_.watches(unit, sample)) continue;
            for (const Reading& reading : samples_.series(sample.key)) {
                sample.reading = reading;
                engine_.addSamples(unit, {&sample, 1});
            }
        }
    }

    void add(const MessageSummary& summary) {
        if (isOfDelivery(summary)) return;
        Observation message(
            summary, [&] { return store::readMessage(tables_, summary.id).value(); }, reading_);
        engine_.add(message);
        const bool unkept = summary.unregistered && summary.unit.isEmpty() && summary.place != 0 && message.spec;
        engine_.add(message.unit, unkept ? unkept_[message.unit].of(message.message()) : alarms_.take(summary.id));
    }

    store::Database& tables_;
    const frames::Options& reading_;
    Engine engine_{reading_};
    QHash<qint64, std::vector<Alarm>> alarms_;  ///< By message.
    std::map<QString, QString> alarmed_;        ///< The FSUID of each site that has alarms.
    store::SampleTable samples_{tables_};
    std::map<QString, UnkeptAlarms> unkept_;
};

}  // namespace

Result<Analysis> analyze(SessionReader& session, const Progress& progress) {
    std::optional<Analysis> analysis;
    const Result<> read = session.withTables(
        [&](store::Database& tables) { analysis = SessionWalk(tables, session.frameOptions()).run(progress); });
    if (!read) return failure(read.error());
    if (!analysis) return failure(Tr::tr("Cancelled"));
    return std::move(*analysis);
}

}  // namespace fsuscope::incidents
