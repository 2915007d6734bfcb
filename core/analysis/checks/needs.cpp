#include "core/analysis/checks/needs.h"

#include "core/analysis/checks/catalogue.h"
#include "core/analysis/read_coverage.h"
#include "core/base/findings/b_interface.h"
#include "core/base/findings/files.h"
#include "core/base/findings/writes.h"

#include <algorithm>

namespace fsuscope::commission {

std::optional<Lack> lackOf(const Needs& needs, const Evidence& e) {
    std::optional<Lack> first;
    for (const Need need : needs.all) {
        std::optional<Lack> lack = need ? need(e) : std::nullopt;
        if (lack && !lack->partial) return lack;
        if (!first) first = std::move(lack);
    }
    return first;
}

namespace need {
namespace {

constexpr qint64 kWatchMs = 300'000;

Lack notCovered(QString reason) {
    return {std::move(reason)};
}

Lack unread(QString reason, qint64 message = 0) {
    return {.reason = std::move(reason), .unread = true, .message = message};
}

/// A run asks for everything. A capture has only what its SC happened to ask for.
Lack notAsked(const Evidence& e, QString reason) {
    return {std::move(reason), e.run.has_value()};
}

Lack inPart(Lack lack) {
    lack.partial = true;
    return lack;
}

Lack silence() {
    return unread(Tr::tr("No message from the unit was seen."));
}

Lack tooShort(qint64 ms) {
    return inPart(notCovered(Tr::tr("This needs %1 of watching.").arg(formatDuration(ms / 1000))));
}

QString namesOf(const Evidence& e, Operation operation) {
    QStringList names;
    for (const auto* spec : e.dialect->specs(operation)) names << spec->fullName(false);
    return names.join(", ");
}

Lack failed(const Evidence& e, Operation operation, const Finding& why) {
    return unread(Tr::tr("%1 failed or came back short. %2").arg(namesOf(e, operation), why.text()), why.message);
}

/// For what a reply holds: it may have come by a report too, and a capture need not have all of it.
std::optional<Lack> heldBy(const Evidence& e, Operation operation, bool any, const QString& none) {
    std::optional<Lack> lack = wholeRead(e, operation);
    if (any) return lack && lack->unread ? std::optional(inPart(*lack)) : std::nullopt;
    if (!lack) return unread(none, lastReplyTo(e, operation));
    lack->partial = false;
    return lack;
}

std::optional<Lack> leftOut(const Evidence& e, Operation operation, const QStringList& lines) {
    if (lines.isEmpty()) return std::nullopt;
    Lack lack = unread(Tr::tr("%1 came back short. Left out: %2.").arg(namesOf(e, operation)).arg(lines.size()),
                       lastReplyTo(e, operation));
    lack.details = lines;
    return inPart(lack);
}

std::optional<Lack> alarmPoints(const Evidence& e) {
    qsizetype count = 0;
    QStringList invalid;
    for (const Point& point : e.site.points()) {
        if (!point.alarmPoint || !isCurrent(point)) continue;
        ++count;
        if (!validValue(point)) invalid << pointLabel(e.site, point.key);
    }
    if (count == 0) return inPart(notCovered(Tr::tr("The unit gives no alarm points, so its alarms cannot be read.")));
    const CodePattern sensors(e.site, "sensors");
    const ReadCoverage read = e.read(Operation::ReadData);
    for (const PointKey& key : e.site.settings().keys(Subject::Signal)) {
        const Point* point = e.site.pointLike(key);
        const bool asked = read.saw(key.device) && !isOfSomeDevices(e);
        if (asked && sensors.fits(key.signal) && !(point && isCurrent(*point))) invalid << pointLabel(e.site, key);
    }
    if (invalid.isEmpty()) return std::nullopt;
    Lack lack = unread(Tr::tr("Alarm points whose state cannot be read: %1.").arg(invalid.size()),
                       lastReplyTo(e, Operation::ReadData));
    lack.details = invalid;
    return inPart(lack);
}

std::optional<Lack> surveyed(const Evidence& e) {
    if (!e.run) return notCovered(Tr::tr("The file service is looked at only in a live run."));
    if (e.run->filesLeftOut) return notCovered(Tr::tr("The site list gives no file service, so none was called."));
    if (!e.run->files) return unread(Tr::tr("The run ended before it came to the file service."));
    return std::nullopt;
}

std::optional<Lack> tried(const Evidence& e, std::optional<ChangeState> Trial::*step) {
    const Lack unasked = notCovered(Tr::tr("This check writes to the unit, and was not asked for."));
    if (!e.run || !e.run->trial) return unasked;
    const Trial& trial = *e.run->trial;
    if (trial.end == Trial::End::Unidentified && trial.changed == ChangeState::Refused)
        return unread(makeFinding(finding::kChangeUnidentified).text());
    if (trial.*step) return std::nullopt;
    if (trial.end == Trial::End::Locked) return unread(Tr::tr("The write lock was closed."));
    if (e.site.settings().thresholds.empty()) return unread(Tr::tr("No thresholds were read."));
    if (trial.end == Trial::End::NoPoint)
        return notCovered(Tr::tr("No upper limit on temperature or humidity is safe to try."));
    if (trial.end == Trial::End::Cancelled) return unread(Tr::tr("The run was cancelled."));
    if (trial.changed != ChangeState::Verified) return unread(Tr::tr("The threshold could not be changed."));
    return unasked;
}

}  // namespace

std::optional<Lack> traffic(const Evidence& e) {
    if (e.messages == 0) return inPart(silence());
    if (e.understood > 0) return std::nullopt;
    return inPart(unread(Tr::tr("No message from the unit could be read."), e.lastMessage));
}

std::optional<Lack> longReplies(const Evidence& e) {
    for (const auto& [operation, read] : e.reads) {
        if (read.problem) return inPart(failed(e, operation, *read.problem));
    }
    return std::nullopt;
}

std::optional<Lack> timedReply(const Evidence& e) {
    if (e.slowest) return std::nullopt;
    return inPart(notAsked(e, Tr::tr("No reply could be timed.")));
}

std::optional<Lack> login(const Evidence& e) {
    if (e.logins.last) return std::nullopt;
    return notCovered(Tr::tr("No LOGIN was seen. It comes only while we are the unit's SC."));
}

std::optional<Lack> acceptedPassword(const Evidence& e) {
    if (!e.logins.last) return login(e);
    const qint64 message = e.logins.last->id;
    if (e.logins.last->credentials != u"verified")
        return Lack{.reason = Tr::tr("Its password was not checked against the right one."),
                    .partial = true,
                    .message = message};
    if (e.logins.answered) return std::nullopt;
    return inPart(unread(Tr::tr("No answer to its LOGIN was seen."), message));
}

std::optional<Lack> tokens(const Evidence& e) {
    if (e.dialect && !e.dialect->signs()) return notCovered(Tr::tr("This dialect has no token."));
    if (e.messages == 0) return silence();
    if (e.verifiedTokens > 0) return std::nullopt;
    return inPart(notCovered(Tr::tr("Tokens cannot be checked without the unit's password.")));
}

std::optional<Lack> reports(const Evidence& e) {
    if (e.site.unit().reportingSince == 0) return notCovered(Tr::tr("Reports come only while we are the unit's SC."));
    return e.messages == 0 ? std::optional(inPart(silence())) : std::nullopt;
}

std::optional<Lack> keepAlivePeriod(const Evidence& e) {
    if (!e.dialect) return silence();
    if (e.dialect->traits().keepAliveSeconds == 0) return notCovered(Tr::tr("This dialect has no keep-alive report."));
    return e.listenedMs < keepAliveLimitMs(e) ? std::optional(tooShort(keepAliveLimitMs(e))) : std::nullopt;
}

std::optional<Lack> watching(const Evidence& e) {
    return e.watchedMs < kWatchMs ? std::optional(tooShort(kWatchMs)) : std::nullopt;
}

std::optional<Lack> requestFor(const Evidence& e, Operation operation) {
    if (!e.dialect) return silence();
    const auto specs = e.dialect->specs(operation);
    if (specs.empty()) return notCovered(Tr::tr("This dialect has no such request."));
    QStringList unsent;
    for (const auto* spec : specs) {
        const Exchanges each = e.requests.value(spec->fullName(false));
        if (each.answered + each.failed == 0) unsent << spec->fullName(false);
    }
    if (unsent.isEmpty()) return std::nullopt;
    Lack lack = notAsked(e, Tr::tr("%1 was not sent.").arg(unsent.join(", ")));
    lack.partial = unsent.size() < std::ssize(specs);
    return lack;
}

std::optional<Lack> clock(const Evidence& e) {
    if (e.messages == 0) return silence();
    const auto& offset = e.site.unit().clock;
    if (offset && e.timed && !mayBeOldSamples(*offset)) return std::nullopt;
    return notCovered(Tr::tr("The unit sends no Date header or report time. Only setting its clock would show it."));
}

std::optional<Lack> stamps(const Evidence& e) {
    if (stampSkew(e.site) && e.timed) return std::nullopt;
    return Lack{Tr::tr("No value came with a time stamp that can be compared with ours."),
                findFinding(e.findings, finding::kFieldBadTime) != nullptr};
}

std::optional<Lack> loadOf(const Evidence& e, Role role) {
    if (!e.dialect) return silence();
    if (e.loads.contains(role)) return std::nullopt;
    if (!e.dialect->field(Operation::ReadStatus, true, role))
        return notCovered(Tr::tr("This dialect does not report it."));
    if (auto unsent = requestFor(e, Operation::ReadStatus)) return unsent;
    const Exchanges status = e.requests.value(namesOf(e, Operation::ReadStatus));
    if (status.answered == 0 && status.problem) return failed(e, Operation::ReadStatus, *status.problem);
    return unread(Tr::tr("The unit did not report it."), status.lastReply);
}

std::optional<Lack> wholeRead(const Evidence& e, Operation operation) {
    if (!e.dialect) return silence();
    if (e.dialect->specs(operation).empty()) return notCovered(Tr::tr("This dialect has no such request."));
    const ReadCoverage read = e.read(operation);
    if (read.answered && !read.problem && read.missed.isEmpty()) return std::nullopt;
    const QString names = namesOf(e, operation);
    Lack lack = read.problem    ? failed(e, operation, *read.problem)
                : read.answered ? notAsked(e, Tr::tr("%1 was not sent for every device.").arg(names))
                                : notAsked(e, Tr::tr("%1 was not sent.").arg(names));
    lack.partial = read.answered;
    for (const QString& device : read.answered ? read.missed : QStringList())
        lack.details << Tr::tr("Not read: %1").arg(e.site.deviceName(device));
    return lack;
}

std::optional<Lack> dataRead(const Evidence& e) {
    return wholeRead(e, Operation::ReadData);
}

std::optional<Lack> anyValue(const Evidence& e) {
    const bool any = std::ranges::any_of(e.site.points(),
                                         [](const Point& point) { return isCurrent(point) && isInput(point.type); });
    return heldBy(e, Operation::ReadData, any, Tr::tr("No values were read."));
}

std::optional<Lack> values(const Evidence& e) {
    if (auto lack = anyValue(e)) return lack;
    QStringList silent;
    for (const PointKey& key : silentPoints(e)) silent << pointLabel(e.site, key);
    if (silent.isEmpty()) {
        for (const QString& device : silentDevices(e)) silent << e.site.deviceName(device);
    }
    return leftOut(e, Operation::ReadData, silent);
}

std::optional<Lack> thresholdsRead(const Evidence& e) {
    return wholeRead(e, Operation::ReadThresholds);
}

std::optional<Lack> thresholds(const Evidence& e) {
    const Settings& settings = e.site.settings();
    if (settings.thresholds.empty() && isOfSomeDevices(e) && !wholeRead(e, Operation::ReadThresholds))
        return notCovered(Tr::tr("No thresholds were read."));
    if (auto lack =
            heldBy(e, Operation::ReadThresholds, !settings.thresholds.empty(), Tr::tr("No thresholds were read.")))
        return lack;
    QSet<PointKey> given;
    for (const auto& [key, setting] : settings.thresholds) given.insert(alarmKey(key));
    const ReadCoverage read = e.read(Operation::ReadThresholds);
    QStringList absent;
    for (const Point& point : e.site.points()) {
        const SignalEntry* entry = e.site.entry(point.key);
        if (point.threshold && entry && !entry->watches.isEmpty() && !given.contains(alarmKey(point.key)) &&
            read.saw(point.key.device))
            absent << pointLabel(e.site, point.key);
    }
    return leftOut(e, Operation::ReadThresholds, absent);
}

std::optional<Lack> configuration(const Evidence& e) {
    return heldBy(e, Operation::ReadDevices, !e.site.settings().devices.empty(),
                  Tr::tr("The device configuration was not read."));
}

std::optional<Lack> deviceList(const Evidence& e) {
    if (!e.dialect) return silence();
    const QString none = Tr::tr("The unit did not list its devices.");
    const bool any = !listedDevices(e).empty();
    if (e.dialect->spec(Operation::ReadDevices)) return heldBy(e, Operation::ReadDevices, any, none);
    if (any) return std::nullopt;
    // Without this request, only a LOGIN has the list.
    return e.dialect->spec(Operation::ReadLoginInfo) ? notAsked(e, none) : notCovered(none);
}

std::optional<Lack> thresholdTemplate(const Evidence& e) {
    if (!e.thresholdTemplate) return notCovered(Tr::tr("No template was given."));
    std::optional<Lack> lack = thresholds(e);
    if (lack) lack->unread = true;
    return lack;
}

std::optional<Lack> alarmState(const Evidence& e) {
    if (!e.dialect) return inPart(silence());
    const Operation operation = e.dialect->spec(Operation::ReadAlarms) ? Operation::ReadAlarms : Operation::ReadData;
    if (const auto lack = wholeRead(e, operation)) return inPart(*lack);
    if (const auto lapse = e.read(operation).lapse) return inPart(failed(e, operation, *lapse));
    if (operation == Operation::ReadAlarms) return std::nullopt;
    if (const auto lack = values(e)) return inPart(*lack);
    return alarmPoints(e);
}

std::optional<Lack> alarmEvents(const Evidence& e) {
    return reports(e) ? alarmState(e) : std::nullopt;
}

std::optional<Lack> realSc(const Evidence& e) {
    if (e.sc.requests > 0) return std::nullopt;
    return notCovered(Tr::tr("The real SC is seen only while we relay, or in a capture."));
}

std::optional<Lack> timedScAnswer(const Evidence& e) {
    return e.sc.slowest ? std::nullopt
                        : std::optional(notCovered(Tr::tr("No answer from the real SC could be timed.")));
}

std::optional<Lack> scCallPeriod(const Evidence& e) {
    if (e.sc.calls > 0) return std::nullopt;
    if (!e.sc.firstAccepted || !e.dialect) return notCovered(Tr::tr("The real SC was not seen to accept the unit."));
    const qint64 dueMs = std::max<qint64>(kWatchMs, 2000LL * e.dialect->traits().heartbeatSeconds);
    return waitedForScCallMs(e) < dueMs ? std::optional(notCovered(tooShort(dueMs).reason)) : std::nullopt;
}

std::optional<Lack> fileService(const Evidence& e) {
    if (auto lack = surveyed(e)) return lack;
    const FileSurvey& files = *e.run->files;
    const FindingId id = files.problem ? files.problem->id : FindingId();
    const bool untried = id == finding::kFilesHostKeyNew || id == finding::kFilesNoAccount ||
                         id == finding::kFilesNoAddress || id == finding::kFilesCancelled ||
                         (files.assumed && id == finding::kFilesUnreachable);
    if (!untried) return std::nullopt;
    Lack lack = unread(files.problem->text(), lastReplyTo(e, Operation::ReadFileAccount));
    lack.details << files.problem->advice();
    return lack;
}

std::optional<Lack> folders(const Evidence& e) {
    if (e.dialect && !e.dialect->traits().unitFolders) return notCovered(Tr::tr("This dialect specifies no folders."));
    if (auto lack = surveyed(e)) return lack;
    return e.run->files->problem ? std::optional(unread(Tr::tr("The file service could not be read."))) : std::nullopt;
}

std::optional<Lack> configFile(const Evidence& e) {
    if (auto lack = folders(e)) return lack;
    return e.run->files->configFetched ? std::nullopt : std::optional(unread(e.run->files->configProblem));
}

std::optional<Lack> writeTrial(const Evidence& e) {
    return tried(e, &Trial::changed);
}

std::optional<Lack> provokedAlarm(const Evidence& e) {
    if (auto lack = tried(e, &Trial::provoked)) return lack;
    const Trial& trial = *e.run->trial;
    if (trial.provoked != ChangeState::Verified) return unread(Tr::tr("The threshold could not be changed."));
    if (!trial.alarmMs && trial.end == Trial::End::Cancelled) return unread(Tr::tr("The run was cancelled."));
    return std::nullopt;
}

}  // namespace need
}  // namespace fsuscope::commission
