#include "core/commission/hand_back.h"

#include <QUrl>
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/roles/relay/call_back_findings.h"
#include "core/writes/plan.h"

namespace fsuscope {
namespace {

QString whoseClock(const UnitInfo& unit) {
    return unit.clock && unit.clock->tooLarge()
               ? Tr::tr("The times are by the unit's clock, which differs from ours by %1.").arg(unit.clock->text())
               : Tr::tr("The times are by the unit's clock.");
}

/// The alarm's time or, if the unit gave none, the unit's clock when the alarm arrived.
QString unitsTime(const UnitInfo& unit, const Alarm& alarm) {
    return alarm.time.value_or(unit.wallTimeAt(alarm.at)).toString();
}

QString stateOf(const UnitInfo& unit, const Episode& episode) {
    if (episode.active()) return Tr::tr("still active");
    return Tr::tr("ended %1").arg(episode.timedByUs() ? episode.endTime().toString() : unitsTime(unit, *episode.end));
}

/// The real SC may have one half of it.
QString answersTo(const Episode& episode) {
    QString answers;
    for (const auto& [flag, alarm] : {std::pair("BEGIN", &episode.begin), {"END", &episode.end}}) {
        if (*alarm && (*alarm)->sc.receipt != Receipt::None)
            answers += "  " + Tr::tr("%1: %2").arg(flag, (*alarm)->sc.label());
    }
    return answers;
}

QString alarmsHeadingFor(const UnitInfo& unit, size_t count) {
    const bool relayed = !unit.relayedTo.isEmpty();
    if (count == 0)
        return relayed ? Tr::tr("No alarm that came through us is waiting for the real SC to accept it.")
                       : Tr::tr("The real SC has missed no alarm that was reported to us.");
    const QString task =
        relayed
            ? Tr::tr("Tell the real SC of the alarms that it did not accept (%1). The unit may not send them again.")
            : Tr::tr("Tell the real SC of the alarms that only we received (%1). The unit will not send them again.");
    return task.arg(count) + ' ' + whoseClock(unit);
}

}  // namespace

QStringList redirections(const Site& site, const QString& realSc) {
    QStringList sentences;
    if (!site.unit().redirectedTo.isEmpty())
        sentences << Tr::tr("Our LOGIN_ACK set its SCIP to %1, which holds until it logs in to the real SC.")
                         .arg(site.unit().redirectedTo);
    QString last;
    const Finding* rewritten = nullptr;
    for (const Change& change : site.journal()) {
        if (change.subject != Subject::Collector ||
            (change.state != ChangeState::Accepted && change.state != ChangeState::Unknown))
            continue;
        rewritten = findFinding(change.notes, finding::kRelayRewritten);
        last = rewritten || isBySc(change) ? QString() : change.after;
    }
    if (rewritten)
        sentences << Tr::tr(
                         "The real SC told it to report to %1, and we rewrote that to %2. Make it log in to the real "
                         "SC again, or set that address yourself.")
                         .arg(rewritten->arguments.value(0), rewritten->arguments.value(1));
    if (!last.isEmpty() && last != realSc && last != QUrl::fromUserInput(realSc).host())
        sentences << Tr::tr(
                         "SET_IP told it to report to %1. Unless that is the real SC's collector, send it again with "
                         "that address.")
                         .arg(last);
    return sentences;
}

QString relayStopWarning() {
    return Tr::tr(
        "While the unit points at this computer, stopping the relay cuts the site off from the real SC. So "
        "does sleep or a pulled cable. Set the address back first.");
}

QString stayAwakeReason() {
    return Tr::tr("Relaying a site's alarms to its SC");
}

QString maySleepWarning(const QString& cause) {
    return Tr::tr(
               "This computer could not be kept awake (%1). If it sleeps, the site is cut off. Turn sleep off in the "
               "power settings, and leave the lid open.")
        .arg(cause);
}

QString restoreSentence(const UnitInfo& unit, const QString& name, const QString& realSc) {
    if (!unit.relayedTo.isEmpty())
        return Tr::tr(
                   "Set the SC address in unit %1 back to %2. Until then, its alarms reach the real SC only while "
                   "the relay runs.")
            .arg(name, realSc.isEmpty() ? unit.relayedTo : realSc);
    if (realSc.isEmpty())
        return Tr::tr("Set the SC address in unit %1 back to the real SC. Until then, the real SC gets no alarms.")
            .arg(name);
    return Tr::tr("Set the SC address in unit %1 back to %2. Until then, the real SC gets no alarms.")
        .arg(name, realSc);
}

std::optional<HandBack> handBackFor(const Site& site, const QString& caller, const QString& realSc, size_t mostLines) {
    const QString unit = site.unit().id.isEmpty() ? caller : site.unit().id;
    if (unit.isEmpty()) return std::nullopt;
    HandBack list;
    list.restore = restoreSentence(site.unit(), unit, realSc);
    if (caller.isEmpty() && site.unit().reportingSince == 0 && !redirections(site, realSc).isEmpty())
        list.restore.clear();
    list.restore = (list.restore + ' ' + redirections(site, realSc).join(' ')).trimmed();
    for (const Episode& episode : site.episodes()) {
        if (!episode.missedBySc()) continue;
        list.alarms.push_back(episode);
        if (list.alarms.size() > mostLines) continue;
        const Alarm& alarm = episode.event();
        list.alarmLines << singleLine(QStringList{unitsTime(site.unit(), alarm), levelLabel(site.levelOf(alarm)),
                                                  site.deviceName(alarm.key.device), site.textOf(alarm),
                                                  '(' + stateOf(site.unit(), episode) + ')'}
                                          .join("  ") +
                                      answersTo(episode));
    }
    list.alarmsHeading = alarmsHeadingFor(site.unit(), list.alarms.size());
    return list;
}

std::optional<HandBack> handBackOwed(const Site& site, const Profile& profile, const ScStatus& status,
                                     size_t mostLines) {
    if (!profile.listens() && redirections(site, profile.realSc).empty()) return std::nullopt;
    return handBackFor(site, status.caller, profile.realSc, mostLines);
}

QString HandBack::text() const {
    QString all = "1. " + restore + "\n2. " + alarmsHeading;
    for (const QString& line : alarmLines) all += "\n   " + line;
    return all;
}

}  // namespace fsuscope
