#include "core/analysis/incidents/alarm_life.h"

#include "core/analysis/incidents/wording.h"
#include "core/base/tr.h"

namespace fsuscope::incidents {
namespace {

QString answerSentence(const AlarmReport& report) {
    switch (report.answer) {
        case ScAnswer::Accepted:
            return report.toUs ? Tr::tr("FSU Scope accepted it, in the SC's place.") : Tr::tr("The SC accepted it.");
        case ScAnswer::Refused:
            return (report.toUs ? Tr::tr("FSU Scope refused it: %1.") : Tr::tr("The SC refused it: %1."))
                .arg(report.result);
        case ScAnswer::Unanswered: break;
        case ScAnswer::Unseen: return Tr::tr("The recording does not show the SC's answer.");
    }
    if (report.fault == Fault::Reset) return Tr::tr("The SC reset the connection after the request.");
    if (report.fault == Fault::Closed) return Tr::tr("The SC closed the connection without a reply.");
    return Tr::tr("The SC never answered.");
}

/// The first report of an event, or retries that all met the same answer.
Clue stepOfReports(std::span<const AlarmReport> alike, const Alarm& event, bool again) {
    std::vector<qint64> messages;
    for (const AlarmReport& each : alike) messages.insert(messages.end(), {each.message, each.reply});
    const Span span{alike.front().at, alike.back().at};
    const QString flag = event.flag == AlarmFlag::Begin ? "BEGIN" : "END";
    const auto words = [span, flag, again, serial = normalSerial(event.serial), first = alike.front(),
                        count = alike.size()] {
        const QString answer = answerSentence(first);
        if (!again) return Tr::tr("The unit reported the %1 of no. %2. %3").arg(flag, serial, answer);
        if (count == 1) return Tr::tr("It sent the %1 again. %2").arg(flag, answer);
        return Tr::tr("It sent the %1 %2 more times, until %3. %4")
            .arg(flag, QString::number(count), timeIn(span.to, span), answer);
    };
    return {span.from, words, someOf(std::move(messages))};
}

const char* sightingOf(const Alarm& event) {
    const bool begins = event.flag == AlarmFlag::Begin;
    switch (event.source) {
        case AlarmSource::Point:
            if (!begins) return QT_TRANSLATE_NOOP("Tr", "Its point was back to normal. No END was seen.");
            return event.alreadyStanding ? QT_TRANSLATE_NOOP("Tr", "Its point was already in alarm when first read.")
                                         : QT_TRANSLATE_NOOP("Tr", "Its point went into alarm. No BEGIN was seen.");
        case AlarmSource::Listed:
            return begins ? QT_TRANSLATE_NOOP("Tr", "It was on the unit's list of active alarms.")
                          : QT_TRANSLATE_NOOP("Tr", "It had left the unit's list of active alarms. No END was seen.");
        case AlarmSource::Logged:
            return begins ? QT_TRANSLATE_NOOP("Tr", "The unit's own log has its beginning.")
                          : QT_TRANSLATE_NOOP("Tr", "The unit's own log has its end.");
        case AlarmSource::Reported:
        case AlarmSource::Relayed: break;
    }
    return begins ? QT_TRANSLATE_NOOP("Tr", "Its beginning was reported.")
                  : QT_TRANSLATE_NOOP("Tr", "Its end was reported.");
}

void addEventSteps(std::vector<Clue>& steps, const std::optional<Alarm>& event, std::span<const AlarmReport> reports) {
    if (!event) return;
    if (reports.empty()) return steps.push_back({event->at, sentence(sightingOf(*event)), someOf({event->message})});
    steps.push_back(stepOfReports(reports.first(1), *event, false));
    for (auto first = std::next(reports.begin()); first != reports.end();) {
        const auto end = std::find_if(first, reports.end(), [&](const AlarmReport& each) {
            return each.answer != first->answer || each.fault != first->fault || each.result != first->result;
        });
        steps.push_back(stepOfReports({first, end}, *event, true));
        first = end;
    }
}

void addPointStep(std::vector<Clue>& steps, const PointReadings& readings, const char* text) {
    if (readings.count == 0) return;
    const auto words = [readings, text] {
        const Span span{readings.first.at, readings.last.at};
        if (readings.count == 1) return Tr::tr(text);
        return Tr::tr("%1 It was read so %2 times, until %3.")
            .arg(Tr::tr(text), QString::number(readings.count), timeIn(span.to, span));
    };
    const qint64 last = readings.count > 1 ? readings.last.message : 0;
    steps.push_back({readings.first.at, words, someOf({readings.first.message, last})});
}

}  // namespace

QString answerName(ScAnswer answer) {
    return QStringList{"unknown", "unanswered", "refused", "accepted"}.value(static_cast<int>(answer));
}

QString agreementName(Agreement agreement) {
    return QStringList{"not-read", "agrees", "differs"}.value(static_cast<int>(agreement));
}

QString agreementLabel(Agreement agreement) {
    if (agreement == Agreement::NotRead) return Tr::tr("Its point was not read");
    return agreement == Agreement::Agrees ? Tr::tr("Its point agrees") : Tr::tr("Its point disagrees");
}

ScAnswer outcomeOf(const std::vector<AlarmReport>& reports) {
    ScAnswer last = ScAnswer::Unseen;
    for (const AlarmReport& report : reports) {
        if (report.answer == ScAnswer::Accepted) return report.answer;
        last = report.answer;
    }
    return last;
}

void PointReadings::add(Mark reading) {
    if (count++ == 0) first = reading;
    last = reading;
}

Agreement AlarmLife::agreement() const {
    if (denied.count > 0 || lingering.count > 0) return Agreement::Differs;
    return shown.count > 0 || cleared.count > 0 || !episode.wasReported() ? Agreement::Agrees : Agreement::NotRead;
}

std::optional<ScAnswer> AlarmLife::delivery() const {
    if (begins.empty() && ends.empty()) return std::nullopt;
    for (const ScAnswer worst : {ScAnswer::Refused, ScAnswer::Unanswered, ScAnswer::Unseen}) {
        if ((!begins.empty() && outcomeOf(begins) == worst) || (!ends.empty() && outcomeOf(ends) == worst))
            return worst;
    }
    return ScAnswer::Accepted;
}

QString AlarmLife::deliveryLabel() const {
    const std::optional<ScAnswer> answer = delivery();
    if (!answer) return {};
    const bool toUs = (begins.empty() ? ends : begins).front().toUs;
    const QString label = answer == ScAnswer::Refused      ? Tr::tr("Refused by the SC")
                          : answer == ScAnswer::Unanswered ? Tr::tr("Never answered")
                          : answer == ScAnswer::Unseen     ? Tr::tr("Answer not seen")
                          : toUs                           ? Tr::tr("Accepted here")
                                                           : Tr::tr("Accepted by the SC");
    const size_t retries = begins.size() + ends.size() - size_t{!begins.empty()} - size_t{!ends.empty()};
    return retries == 0 ? label : Tr::tr("%1, resent ×%2").arg(label).arg(retries);
}

std::vector<Clue> AlarmLife::steps() const {
    std::vector<Clue> all;
    addEventSteps(all, episode.begin, begins);
    addEventSteps(all, episode.end, ends);
    if (!episode.begin)
        all.push_back({episode.end->at, sentence(QT_TRANSLATE_NOOP("Tr", "The recording does not hold its BEGIN."))});
    if (episode.ending() == Ending::OtherSerial) {
        const char* text = QT_TRANSLATE_NOOP("Tr", "The END has another serial, so an SC cannot pair the two.");
        all.push_back({episode.end->at, sentence(text), someOf({episode.begin->message, episode.end->message})});
    }
    addPointStep(all, shown, QT_TRANSLATE_NOOP("Tr", "Its point was in alarm too."));
    addPointStep(all, denied, QT_TRANSLATE_NOOP("Tr", "Its point read normal, though no END had come."));
    addPointStep(all, lingering, QT_TRANSLATE_NOOP("Tr", "Its point was still in alarm after the END."));
    addPointStep(all, cleared, QT_TRANSLATE_NOOP("Tr", "Its point was back to normal too."));
    std::ranges::stable_sort(all, {}, &Clue::at);
    return all;
}

}  // namespace fsuscope::incidents
