#include "core/analysis/checks/catalogue.h"
#include "core/base/text.h"

namespace fsuscope::commission {
namespace {

using enum Verdict;

// Well before a unit gives up, but far beyond what storing one report takes.
constexpr qint64 kSluggishScMs = 3000;

/// What the SC did with the unit's requests, sorted by what it means for the site.
struct ScFaults {
    Faults lost{};       ///< The SC lacks it.
    Faults recovered{};  ///< It went wrong, and the unit got through later.
    Faults unseen{};     ///< The session does not show the answer.
    qint64 alarms = 0;
};

QString withReason(const QString& line, const QString& why) {
    return why.isEmpty() ? line : Tr::tr("%1 (%2)").arg(line, why);
}

QString failureLine(const QString& what, const ScAnswer& answer, const QString& why) {
    const QString line =
        answer.receipt == Receipt::Refused ? Tr::tr("The SC refused %1") : Tr::tr("The SC did not answer %1");
    return withReason(line.arg(what), why);
}

void weighAlarm(const Evidence& e, const Alarm& alarm, ScFaults& faults) {
    const auto report = e.sc.alarmReports.constFind(alarm.message);
    const bool wentToSc = report != e.sc.alarmReports.constEnd();
    if (alarm.source != AlarmSource::Reported || (!wentToSc && (!alarm.sc.failed() || alarm.sc.delivered))) return;
    ++faults.alarms;
    // A capture that an earlier release stored has only its messages to go by. Our delivery is not the unit's report.
    const bool byMessage = wentToSc && (alarm.sc.receipt == Receipt::None || alarm.sc.delivered);
    const ScAnswer answer = byMessage ? report->answer : alarm.sc;
    const QString why = wentToSc && report->answer.receipt == answer.receipt ? report->why : QString();
    const QString what = Tr::tr("the %1 of %2 · %3, %4")
                             .arg(alarm.flag == AlarmFlag::Begin ? "BEGIN" : "END", e.site.deviceName(alarm.key.device),
                                  e.site.textOf(alarm), alarm.shownTime().toString());
    // A file may end before the answer was due, or hold none of the SC's side.
    const bool unproven = answer.receipt == Receipt::Unanswered && wentToSc && !report->answer.failed() &&
                          (e.span.to - report->at < binterface::Dialect::kAnswerMs || !e.sc.last);
    if (answer.accepted()) {
        if (answer.retried)
            faults.recovered.add(Tr::tr("The SC accepted %1 only when it was sent again").arg(what), alarm.message);
    } else if (answer.failed() && !unproven) {
        faults.lost.add(failureLine(what, answer, why), alarm.message);
    } else {
        faults.unseen.add(Tr::tr("No answer to %1 was recorded").arg(what), alarm.message);
    }
}

void weighOtherRequests(const Evidence& e, ScFaults& faults) {
    const ScConduct& sc = e.sc;
    for (const auto& [name, failure] : sc.otherFailures) {
        const auto& [first, count] = failure;
        const bool shutOut = sc.login && sc.login->name == name && sc.login->answer.failed();
        const bool stillFails = sc.last->name == name && sc.last->answer.failed();
        const ScExchange& shown = shutOut ? *sc.login : stillFails ? *sc.last : first;
        // A capture may have missed an answer. A relay cannot have.
        const bool sure = shown.answer.receipt == Receipt::Refused || e.site.unit().relayingSince != 0;
        Faults& kind = !shutOut && !stillFails ? faults.recovered : sure ? faults.lost : faults.unseen;
        kind.add(failureLine(count > 1 ? name + QString(" × %1").arg(count) : name, shown.answer, shown.why),
                 shown.request);
    }
    if (sc.login && sc.login->answer.receipt == Receipt::None)
        faults.unseen.add(Tr::tr("No answer to %1 was recorded").arg(sc.login->name), sc.login->request);
}

Judgement scAccepts(const Evidence& e) {
    ScFaults faults;
    for (const Episode& episode : e.site.episodes()) {
        if (episode.begin) weighAlarm(e, *episode.begin, faults);
        if (episode.end) weighAlarm(e, *episode.end, faults);
    }
    weighOtherRequests(e, faults);
    const QStringList lines = faults.lost.lines + faults.unseen.lines + faults.recovered.lines;
    if (!faults.lost.lines.isEmpty()) {
        return {Fail, Tr::tr("Reports that the real SC did not accept: %1.").arg(faults.lost.lines.size()),
                faults.lost.message, lines};
    }
    if (!faults.unseen.lines.isEmpty()) {
        return {Skipped,
                Tr::tr("Reports whose answer from the real SC was not seen: %1.").arg(faults.unseen.lines.size()),
                faults.unseen.message, lines, true};
    }
    if (e.sc.accepted == 0) return skipped(Tr::tr("No answer from the real SC was seen."));
    return faults.recovered.judge(
        Warn, Tr::tr("Reports that the real SC did not accept at first: %1."),
        Tr::tr("Requests that the real SC accepted: %1. Beginnings and ends of alarms in them: %2.")
            .arg(e.sc.accepted)
            .arg(faults.alarms),
        e.sc.last->answer.message);
}

Judgement scReplyTime(const Evidence& e) {
    const ScExchange& slowest = *e.sc.slowest;
    const qint64 ms = *slowest.answer.delayMs;
    return {ms > binterface::Dialect::kAnswerMs ? Fail
            : ms > kSluggishScMs                ? Warn
                                                : Pass,
            Tr::tr("The real SC's slowest answer, to %1, took %2 ms.").arg(slowest.name).arg(ms),
            slowest.answer.message};
}

Judgement scPolls(const Evidence& e) {
    if (e.sc.calls > 0) return {Pass, Tr::tr("Calls from the real SC to the unit: %1.").arg(e.sc.calls), e.sc.lastCall};
    const QString waited = formatDuration(waitedForScCallMs(e) / 1000);
    const qint64 message = e.sc.firstAccepted->request;
    if (e.site.unit().relayingSince == 0) {
        return {
            Warn,
            Tr::tr("The file shows no call from the SC to the unit in %1. It may hold one direction only.").arg(waited),
            message};
    }
    const QString text = Tr::tr("No call from the real SC came through this computer in %1.").arg(waited);
    return e.sc.detour ? Judgement{Warn, text, message, {e.sc.detour->text()}} : Judgement{Fail, text, message};
}

constexpr CheckKind kScChecks[] = {
    {"sc-accepts", Needs(need::realSc), scAccepts, QT_TRANSLATE_NOOP("Tr", "The real SC accepts the reports"),
     QT_TRANSLATE_NOOP("Tr", "An alarm counts only once the SC has accepted it."),
     QT_TRANSLATE_NOOP("Tr",
                       "The unit did send them. Ask the SC's operator to check the link, and that this FSU and its "
                       "points are registered there."),
     "4.5 §5.5.2; 4.0 §5.6.2"},
    {"sc-reply-time", Needs(need::realSc, need::timedScAnswer), scReplyTime,
     QT_TRANSLATE_NOOP("Tr", "The real SC answers promptly"),
     QT_TRANSLATE_NOOP("Tr", "A unit gives up after 10 s, and sends the report again."),
     QT_TRANSLATE_NOOP("Tr", "The delay is not the unit's. Ask the SC's operator to check its load and the link.")},
    {"sc-polls", Needs(need::realSc, need::scCallPeriod), scPolls,
     QT_TRANSLATE_NOOP("Tr", "The real SC polls the unit"),
     QT_TRANSLATE_NOOP("Tr", "Only by calling the unit does the SC learn that it is offline, or read its values."),
     QT_TRANSLATE_NOOP("Tr",
                       "Ask the SC's operator which address and port it calls for this FSU, and whether a firewall is "
                       "in the way.")},
};

}  // namespace

qint64 waitedForScCallMs(const Evidence& e) {
    // A relay listens until its session ends, however quiet the unit is.
    const Instant until = e.site.unit().relayedTo.isEmpty() ? e.sc.lastSeen : e.span.to;
    return e.sc.firstAccepted && e.timed ? until - e.sc.firstAccepted->at : 0;
}

std::span<const CheckKind> scChecks() {
    return kScChecks;
}

}  // namespace fsuscope::commission
