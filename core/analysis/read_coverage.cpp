#include "core/analysis/read_coverage.h"

#include "core/analysis/conventions.h"
#include "core/base/findings/b_interface.h"
#include "core/conversation/b_messages.h"
#include "core/protocol/binterface/bare_xml.h"

#include <algorithm>

namespace fsuscope::commission {
namespace {

using binterface::Operation;
using Devices = std::set<QString>;

/// The devices that one request or its reply covered.
struct Scope {
    bool all = false;
    Devices devices{};

    void add(const Scope& other) {
        all = all || other.all;
        devices.insert(other.devices.begin(), other.devices.end());
    }
    bool has(const QString& device) const { return all || devices.contains(device); }
    bool covers(const Scope& other, const Devices& known) const {
        const Devices& wanted = other.all ? known : other.devices;
        return all || (!wanted.empty() && std::ranges::includes(devices, wanted));
    }
};

Devices knownDevices(const Evidence& e) {
    if (e.run && !e.run->devices.isEmpty()) return {e.run->devices.begin(), e.run->devices.end()};
    Devices known = listedDevices(e);
    for (const Point& point : e.site.points()) {
        if (isCurrent(point)) known.insert(point.key.device);
    }
    return known;
}

Scope scopeOf(const binterface::Content& content, const RequestOutcome& attempt, bool ownRun) {
    Scope scope{.all = attempt.request != 0 && content.selection.empty()};
    for (const PointKey& key : content.selection) {
        // Our own run lists points to read a whole device. Another SC's list may be only a part of one.
        if (key.signal.isEmpty() || ownRun || attempt.problem) scope.devices.insert(key.device);
    }
    for (const Sample& sample : content.samples) scope.devices.insert(sample.key.device);
    for (const Setting& setting : content.thresholds) scope.devices.insert(setting.key.device);
    for (const Setting& setting : content.storageRules) scope.devices.insert(setting.key.device);
    for (const Device& device : content.devices) scope.devices.insert(device.id);
    return scope;
}

/// Values that earlier polls gave and the newest whole one left out are no longer known.
void findVanished(const binterface::Content& asked, const RequestOutcome& attempt, const Scope& seen,
                  const std::deque<RequestOutcome>& attempts, const Site& site, ReadCoverage& read) {
    if (attempt.request == 0 || site.unit().changesOnly) return;
    Scope whole{.all = asked.selection.empty()};
    for (const PointKey& key : asked.selection) {
        if (key.signal.isEmpty()) whole.devices.insert(key.device);
    }
    const auto polled = [&](qint64 message) {
        return std::ranges::count(attempts, message, &RequestOutcome::reply) > 0 ||
               (attempts.size() >= kAttemptsKept && message < attempts.front().reply);
    };
    for (const Point& point : site.points()) {
        const QString& device = point.key.device;
        if (!whole.has(device) || seen.has(device) || !isCurrent(point) || point.alarmPoint || !isInput(point.type) ||
            point.latest->message >= attempt.reply || !polled(point.latest->message))
            continue;
        read.missed << device;
        if (read.problem) continue;
        read.problem = makeFinding(finding::kDataVanished, {pointLabel(site, point.key)});
        read.problem->message = attempt.reply;
    }
}

/// The reply is decoded again, because sessions of earlier releases have no finding for a missing list.
Result<std::optional<Finding>> problemOf(SessionReader& session, const RequestOutcome& attempt, Operation operation) {
    if (attempt.problem || operation != Operation::ReadAlarms) return attempt.problem;
    return decodeStored(session, attempt.reply).map([&](binterface::Decoded reply) {
        if (reply.missingList) reply.missingList->message = attempt.reply;
        return reply.missingList;
    });
}

/// Adds what the attempts at one request show, going from the newest back.
Result<> cover(SessionReader& session, const std::deque<RequestOutcome>& attempts, const Evidence& e,
               Operation operation, ReadCoverage& read) {
    const Devices known = knownDevices(e);
    const bool flawless =
        std::ranges::none_of(attempts, [](const RequestOutcome& each) { return each.problem.has_value(); });
    Scope seen;
    std::vector<std::pair<Scope, Finding>> lapses;
    for (auto attempt = attempts.rbegin(); attempt != attempts.rend(); ++attempt) {
        if (flawless && seen.covers({.all = true}, known)) break;
        const auto decoded = decodeStored(session, attempt->request != 0 ? attempt->request : attempt->reply);
        if (!decoded) return failure(decoded.error());
        const Scope scope = scopeOf(decoded->content, *attempt, e.run.has_value());
        read.answered = read.answered || attempt->reply != 0;
        const auto problem = problemOf(session, *attempt, operation);
        if (!problem) return failure(problem.error());
        if (!*problem) {
            if (operation == Operation::ReadData)
                findVanished(decoded->content, *attempt, seen, attempts, e.site, read);
            for (const PointKey& key : decoded->content.selection) {
                if (!key.signal.isEmpty() && !seen.has(key.device)) read.askedByPoint[key.device] << key.signal;
            }
            seen.add(scope);
        } else if (!seen.covers(scope, known)) {
            lapses.emplace_back(scope, **problem);
        }
    }
    read.askedByDevice = read.askedByDevice || !seen.all;
    Scope lost;
    for (const auto& [scope, why] : lapses) {
        if (!read.lapse) read.lapse = why;
        // We name devices after a request for all gave nothing, so that empty answer cannot make up for their failure.
        if (scope.all ? seen.covers(scope, known) : std::ranges::includes(seen.devices, scope.devices)) continue;
        if (!read.problem) read.problem = why;
        lost.add(scope);
    }
    for (const QString& device : known) {
        if (!seen.devices.contains(device) && (!seen.all || lost.has(device))) read.missed << device;
    }
    return {};
}

}  // namespace

Result<binterface::Decoded> decodeStored(SessionReader& session, qint64 message) {
    return session.message(message).map([](const StoredMessage& stored) {
        return binterface::decode(binterface::messageOf(stored.wire), optionsFor(stored));
    });
}

std::set<QString> listedDevices(const Evidence& evidence) {
    Devices listed(evidence.roster.begin(), evidence.roster.end());
    for (const auto& [id, device] : evidence.site.settings().devices) listed.insert(id);
    return listed;
}

Result<> findCoverage(SessionReader& session, const NotedMessages& noted, Evidence& evidence) {
    if (!evidence.dialect) return {};
    using enum Operation;
    for (const Operation operation : {ReadData, ReadThresholds, ReadStorageRules, ReadDevices, ReadAlarms}) {
        for (const auto* spec : evidence.dialect->specs(operation)) {
            ReadCoverage& read = evidence.reads[operation];
            if (auto done = cover(session, noted.attempts.value(spec->fullName(false)), evidence, operation, read);
                !done)
                return done;
            read.missed.removeDuplicates();
        }
    }
    return {};
}

}  // namespace fsuscope::commission
