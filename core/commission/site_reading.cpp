#include "core/commission/site_reading.h"

#include <algorithm>

#include "core/analysis/present_site.h"
#include "core/base/findings/frames.h"
#include "core/conversation/b_messages.h"
#include "core/protocol/binterface/bare_xml.h"
#include "core/protocol/binterface/decoder.h"
#include "core/protocol/dictionaries.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope::commission {
namespace {

using binterface::Content;
using binterface::Dialect;
using binterface::MessageSpec;
using binterface::Operation;

constexpr std::array kSubjects{Subject::Control, Subject::Device, Subject::Threshold, Subject::StorageRule};
constexpr size_t kLastRead = 600;

/// One question and its answer. Either may be missing.
struct Exchange {
    std::optional<std::vector<PointKey>> asked{};
    std::vector<PointKey> given{};
    bool whole = false;
};

std::vector<PointKey> keysIn(const Content& content) {
    std::vector<PointKey> keys;
    for (const Setting& each : content.thresholds) keys.push_back(each.key);
    for (const Setting& each : content.storageRules) keys.push_back(each.key);
    for (const Device& each : content.devices) keys.push_back({each.id});
    return keys;
}

using Visit = std::function<void(const MessageSummary&, const binterface::Decoded&)>;

Result<> forTheLast(SessionReader& session, const QString& name, const Visit& visit) {
    const auto ids = session.unitMessageIds({.name = name});
    if (!ids) return failure(ids.error());
    for (const qint64 id : std::span(*ids).last(std::min(ids->size(), kLastRead))) {
        const auto stored = session.message(id);
        if (!stored) return failure(stored.error());
        if (!stored->summary.unregistered)
            visit(stored->summary, binterface::decode(binterface::messageOf(stored->wire), optionsFor(*stored)));
    }
    return {};
}

bool succeeded(const binterface::Decoded& reply) {
    return reply.spec && !reply.problem && (!reply.content.verdict || reply.content.verdict->healthy());
}

/// In the order in which they began.
Result<std::map<qint64, Exchange>> exchangesOf(SessionReader& session, const Dialect& dialect,
                                               const MessageSpec& spec) {
    std::map<qint64, Exchange> all;
    const auto asked = [&](const MessageSummary& m, const binterface::Decoded& request) {
        all[m.id].asked = request.content.selection;
    };
    const auto given = [&](const MessageSummary& m, const binterface::Decoded& reply) {
        Exchange& exchange = all[m.request ? m.request : m.id];
        exchange.given = keysIn(reply.content);
        exchange.whole = succeeded(reply);
    };
    const MessageSpec* pushed =
        spec.operation == Operation::ReadDevices ? dialect.spec(Operation::ReportDevices) : nullptr;
    return forTheLast(session, spec.fullName(false), asked)
        .and_then([&] { return forTheLast(session, spec.fullName(true), given); })
        .and_then([&] { return pushed ? forTheLast(session, pushed->fullName(false), given) : Result<>(); })
        .map([&] { return std::move(all); });
}

/// On return, `seen` holds the points from the last read of each device.
void follow(const Exchange& exchange, SiteReading::States& states, QHash<QString, QSet<PointKey>>& seen) {
    const ReadState state = exchange.whole ? ReadState::Whole : ReadState::Failed;
    if (exchange.asked && exchange.asked->empty()) {
        states = {{QString(), state}};
        seen.clear();
    }
    for (const PointKey& key : exchange.asked.value_or(std::vector<PointKey>())) {
        if (key.signal.isEmpty() || !exchange.whole) states[key.device] = state;
        if (key.signal.isEmpty()) seen.remove(key.device);
    }
    for (const PointKey& key : exchange.given) seen[key.device] << key;
}

Result<> readRoster(SessionReader& session, const Dialect& dialect, QStringList& roster) {
    const auto take = [&](const MessageSummary&, const binterface::Decoded& message) {
        if (succeeded(message) && !message.content.roster.isEmpty()) roster = message.content.roster;
    };
    const MessageSpec* info = dialect.spec(Operation::ReadLoginInfo);
    return forTheLast(session, "LOGIN", take).and_then([&] {
        return info ? forTheLast(session, info->fullName(true), take) : Result<>();
    });
}

SiteUpdate updateOf(const Site& site) {
    SiteUpdate update{.unit = site.unit()};
    for (const auto& [id, device] : site.settings().devices) update.devices.push_back(device);
    for (const auto& [key, each] : site.settings().thresholds) update.thresholds.push_back(each);
    for (const auto& [key, each] : site.settings().storageRules) update.storageRules.push_back(each);
    for (const Point& point : site.points()) {
        if (point.latest) update.samples.push_back({point.key, point.type, point.alarmPoint, *point.latest});
    }
    return update;
}

void dropFrom(SiteUpdate& update, Subject subject, const std::function<bool(const PointKey&)>& gone) {
    if (subject == Subject::Device) std::erase_if(update.devices, [&](const Device& each) { return gone({each.id}); });
    if (subject == Subject::Threshold || subject == Subject::StorageRule) {
        std::erase_if(subject == Subject::Threshold ? update.thresholds : update.storageRules,
                      [&](const Setting& each) { return gone(each.key); });
    }
}

}  // namespace

ReadState SiteReading::stateOf(Subject subject, const QString& device) const {
    std::optional<ReadState> worst;
    for (auto [each, end] = reads.equal_range(subject); each != end; ++each)
        worst = std::max(worst, std::optional(each->second.value(device, each->second.value({}, ReadState::Never))));
    return worst.value_or(ReadState::Never);
}

bool SiteReading::anyFailed(Subject subject) const {
    return std::ranges::any_of(reads, [&](const auto& each) {
        return each.first == subject && each.second.values().contains(ReadState::Failed);
    });
}

Result<SiteReading> readingOf(SessionReader& session, const Dictionary& names, Stale stale) {
    auto site = siteOf(session, names);
    if (!site) return failure(site.error());
    const Dialect* dialect = binterface::findDialect(site->unit().dialect);
    if (!dialect) return SiteReading{std::move(*site)};
    SiteReading reading;
    SiteUpdate update = updateOf(*site);
    for (const Subject subject : kSubjects) {
        QHash<QString, QSet<PointKey>> seen;
        for (const MessageSpec* spec : dialect->specs(readOperationOf(subject))) {
            const auto exchanges = exchangesOf(session, *dialect, *spec);
            if (!exchanges) return failure(exchanges.error());
            SiteReading::States& states = reading.reads.emplace(subject, SiteReading::States())->second;
            for (const auto& [id, exchange] : *exchanges) follow(exchange, states, seen);
        }
        dropFrom(update, subject, [&](const PointKey& key) {
            const ReadState state = reading.stateOf(subject, key.device);
            return !seen.value(key.device).contains(key) &&
                   (state == ReadState::Whole || (state == ReadState::Failed && stale == Stale::Drop));
        });
    }
    reading.site.apply(update);
    reading.site.setImported(names);
    useBuiltInNames(reading.site);
    return readRoster(session, *dialect, reading.roster).map([&] { return std::move(reading); });
}

void ComparisonRead::begin() {
    if (session_.unit().changesOnly) update_.samples = updateOf(session_.site()).samples;
    const Dialect* dialect = dialectOf(session_);
    const bool hasInfo = dialect && dialect->spec(Operation::ReadLoginInfo);
    scOf(session_).client().send({hasInfo ? Operation::ReadLoginInfo : Operation::ReadStatus}, this,
                                 [this](const UnitReply& info) {
                                     if (info.problem && !info.answered) return finish(tl::unexpected(info));
                                     factsRead_ = !info.problem;
                                     reading_.roster = info.content.roster;
                                     readFrom(0);
                                 });
}

void ComparisonRead::readFrom(size_t next) {
    if (isCancelled()) return finish(tl::unexpected(UnitReply{.problem = makeFinding(finding::kPortCancelled)}));
    if (next == kSubjects.size()) return conclude();
    const Subject subject = kSubjects.at(next);
    SettingsReader& settings = scOf(session_).settings();
    if (settings.offered({subject}).empty()) return readFrom(next + 1);
    setProgress({static_cast<int>(next), static_cast<int>(kSubjects.size()), subjectLabel(subject)});
    const auto take = [this, alive = QPointer(this), next, subject](const UnitReply& reply) {
        if (!alive) return;
        if (reply.problem && (reply.problem->id.topic() == Topic::Link || reply.fromOtherUnit()))
            return finish(tl::unexpected(reply));
        const auto append = [](auto& to, const auto& from) { to.insert(to.end(), from.begin(), from.end()); };
        if (subject == Subject::Control) append(update_.samples, reply.content.samples);
        append(update_.devices, reply.content.devices);
        append(update_.thresholds, reply.content.thresholds);
        append(update_.storageRules, reply.content.storageRules);
        reading_.reads.emplace(subject,
                               SiteReading::States{{QString(), reply.problem ? ReadState::Failed : ReadState::Whole}});
        readFrom(next + 1);
    };
    SiteReader& reader = settings.requests();
    subject == Subject::Control ? reader.readPoints({}, take) : reader.read(readOperationOf(subject), {}, take);
}

void ComparisonRead::conclude() {
    update_.unit = session_.unit();
    // Facts from an earlier read may be stale. Those from a LOGIN are current, since a restart sends a new one.
    if (!factsRead_ && !scOf(session_).status().loggedIn) update_.unit->facts = {};
    mirror(reading_.site, update_);
    finish(std::move(reading_));
}

}  // namespace fsuscope::commission
