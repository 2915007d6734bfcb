#include "core/commission/visit.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonDocument>
#include <algorithm>
#include <array>

#include "core/analysis/conventions.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/commission/defects/defect_store.h"
#include "core/commission/hand_back.h"

namespace fsuscope::commission {
namespace {

using StepKind = VisitStep::Kind;
using StepState = VisitStep::State;

constexpr char kVisitKind[] = "visit";
constexpr char kReportKey[] = "report";
constexpr char kHandBackKey[] = "hand-back";

/// What people have said of the defects. The rest of them follows from the run and the walk test.
Result<QStringList> wordsOnDefects(SessionReader& session) {
    return readKeptDefects(session, DefectPhotos::Left).map([](const DefectLog& log) {
        QStringList words;
        for (const Defect& defect : log.defects) {
            const bool byHand = defect.source() == Defect::Source::Hand;
            const QString said = (byHand ? defect.title() : QString()) + defect.owner.value + defect.dueText() +
                                 defect.note.value + (defect.state.value == Defect::State::Closed ? "closed" : "");
            if (!said.isEmpty()) words << defect.id + said;
        }
        return words;
    });
}

/// Changes whenever a report of the session would give other results. Readings that come later do not count.
Result<QString> digestOfResults(SessionReader& session) {
    const auto defects = wordsOnDefects(session);
    if (!defects) return failure(defects.error());
    QStringList parts = *defects;
    for (const char* kind : {RunRecord::kAttachmentKind, WalkTest::kItemKind, WalkTest::kPhotoKind, "paperwork"}) {
        const auto attachments = session.attachments(kind);
        if (!attachments) return failure(attachments.error());
        for (Attachment each : *attachments) {
            each.json.remove("charted");
            const auto isBlank = [](const QJsonValue& value) { return value == QJsonValue(QString("")); };
            if (each.bytes.isEmpty() && std::all_of(each.json.constBegin(), each.json.constEnd(), isBlank)) continue;
            parts << each.kind + each.key + QJsonDocument(each.json).toJson(QJsonDocument::Compact) +
                         QCryptographicHash::hash(each.bytes, QCryptographicHash::Sha256).toHex();
        }
    }
    parts.sort();
    return QString(QCryptographicHash::hash(parts.join('\n').toUtf8(), QCryptographicHash::Sha256).toHex());
}

/// The write checks put back what they change, and are a part of the run.
bool wasChangedSince(const Evidence& e, Instant since) {
    return std::ranges::any_of(e.site.journal(), [&](const Change& change) {
        const bool ofTrial = e.run && e.run->trial && e.run->trial->key == change.key;
        const bool sent = change.state >= ChangeState::Verified && change.state != ChangeState::Refused;
        return isSetting(change.subject) && sent && change.at > since && !ofTrial;
    });
}

VisitStep connectStep(const Evidence& e) {
    const bool answered = std::ranges::any_of(e.requests, [](const Exchanges& each) { return each.answered > 0; });
    if (answered || !e.site.points().empty())
        return {StepKind::Connect, StepState::Done, Tr::tr("Unit %1 has answered.").arg(e.site.unit().id)};
    return {StepKind::Connect, StepState::ToDo, Tr::tr("The unit has not answered yet.")};
}

VisitStep stepOfCheck(StepKind kind, const Checks& checks, const QString& id) {
    const auto check = std::ranges::find(checks, id, &Check::id);
    if (check == checks.end()) return {kind, StepState::ToDo, verdictLabel(Verdict::Skipped)};
    if (check->verdict == Verdict::Fail) return {kind, StepState::Failed, check->text};
    const bool judged = check->verdict != Verdict::Skipped && !check->unread;
    return {kind, judged ? StepState::Done : StepState::ToDo, check->text};
}

/// A threshold can be wrong in itself, whatever a template says.
VisitStep thresholdsStep(const Checks& checks) {
    const VisitStep asTemplate = stepOfCheck(StepKind::Thresholds, checks, "thresholds-template");
    const auto wrong = std::ranges::find_if(checks, [](const Check& check) {
        return check.id.startsWith("thresholds-") && check.verdict == Verdict::Fail;
    });
    if (asTemplate.state == StepState::Failed || wrong == checks.end()) return asTemplate;
    return {StepKind::Thresholds, StepState::Failed, wrong->text};
}

VisitStep checksStep(const Evidence& e, const Checks& checks) {
    const auto toDo = [](const QString& text) { return VisitStep{StepKind::Checks, StepState::ToDo, text}; };
    if (!e.run) return toDo(Tr::tr("The checks have not been run."));
    if (e.run->cancelled) return toDo(Tr::tr("The last run did not finish."));
    if (countOf(checks, Verdict::Fail) > 0) return {StepKind::Checks, StepState::Failed, summaryOf(checks)};
    if (countOf(checks, Verdict::Skipped) == std::ssize(checks)) return toDo(Tr::tr("Nothing could be checked."));
    if (const auto unread = std::ranges::count_if(checks, &Check::unread); unread > 0)
        return toDo(Tr::tr("Checks whose evidence could not be read: %1.").arg(unread));
    if (!e.run->devices.isEmpty())
        return toDo(Tr::tr("Only these devices were checked: %1.").arg(e.run->devices.join(", ")));
    if (wasChangedSince(e, e.run->at)) return toDo(Tr::tr("Settings were changed after the last run. Run it again."));
    return {StepKind::Checks, StepState::Done, summaryOf(checks)};
}

VisitStep walkStep(const WalkTest& walk) {
    if (walk.items().empty()) return {StepKind::WalkTest, StepState::ToDo, Tr::tr("The walk test was not done.")};
    const bool open = walk.count(WalkState::Waiting) + walk.count(WalkState::Tripped) > 0;
    return {StepKind::WalkTest,
            walk.count(WalkState::Failed) > 0 ? StepState::Failed
            : open                            ? StepState::ToDo
                                              : StepState::Done,
            walk.summary()};
}

VisitStep reportStep(const Evidence& e, const QJsonObject& mark, const QString& digest) {
    if (mark.isEmpty()) return {StepKind::Report, StepState::ToDo, Tr::tr("No report is on record.")};
    const QString file = mark["file"].toString();
    const Instant at = mark["at"].toInteger();
    if (mark["results"].toString() != digest || wasChangedSince(e, at))
        return {StepKind::Report, StepState::ToDo, Tr::tr("%1 is out of date. Save the report again.").arg(file)};
    return {StepKind::Report, StepState::Done, Tr::tr("%1 was saved at %2.").arg(file, formatInstant(at))};
}

/// The write check's threshold, unless it has been read back at its own value since.
bool trialLeftAChange(const Evidence& e) {
    if (!e.run || !e.run->trial) return false;
    const Trial& trial = *e.run->trial;
    if (!trial.changed || trial.changed == ChangeState::Refused || trial.changed == ChangeState::Skipped) return false;
    if (trial.restored == ChangeState::Verified || trial.restored == ChangeState::Skipped) return false;
    const Plan& journal = e.site.journal();
    const auto last =
        std::find_if(journal.rbegin(), journal.rend(), [&](const Change& change) { return change.key == trial.key; });
    return last == journal.rend() || last->state != ChangeState::Verified || last->after != trial.original;
}

/// When the unit last took us for its SC, or was told to. 0 if never.
Instant lastPointedAtUs(const Evidence& e) {
    Instant last =
        std::max({e.site.unit().reportingSince, e.site.unit().relayingSince, e.logins.last ? e.logins.last->at : 0});
    for (const Episode& episode : e.site.episodes()) {
        for (const std::optional<Alarm>* alarm : {&episode.begin, &episode.end}) {
            if (*alarm && (*alarm)->source == AlarmSource::Reported) last = std::max(last, (*alarm)->at);
        }
    }
    for (const Change& change : redirections(e.site, {}).isEmpty() ? Plan() : e.site.journal()) {
        if (change.subject == Subject::Collector) last = std::max(last, change.at);
    }
    return last;
}

VisitStep handBackStep(const Evidence& e, const QJsonObject& mark, bool overheard) {
    if (trialLeftAChange(e))
        return {StepKind::HandBack, StepState::Failed,
                Tr::tr("The threshold of %1 may not be back at %2.")
                    .arg(pointLabel(e.site, e.run->trial->key), e.run->trial->original)};
    const Instant pointed = overheard ? 0 : lastPointedAtUs(e);
    if (pointed == 0)
        return {StepKind::HandBack, StepState::NotNeeded, Tr::tr("The unit was not pointed at us in this session.")};
    const Instant at = mark["at"].toInteger();
    if (at < pointed)
        return {StepKind::HandBack, StepState::ToDo, restoreSentence(e.site.unit(), e.site.unit().id, {})};
    const Whereabouts seen{Whereabouts::stateNamed(mark["seen"].toString()), mark["since"].toInteger(),
                           mark["detail"].toString()};
    return {StepKind::HandBack, StepState::Done,
            seen.left() ? seen.text() : Tr::tr("The engineer marked it as handed back at %1.").arg(formatInstant(at))};
}

/// Whether its traffic was read from a capture or a log, in which the SC is someone else.
Result<bool> wasOverheard(SessionReader& session, const Evidence& e) {
    if (e.run || e.lastMessage == 0) return false;
    return session.summaries({e.lastMessage}).map([](const std::vector<MessageSummary>& found) {
        return !found.empty() && found.front().place != 0;
    });
}

QJsonObject markIn(const std::vector<Attachment>& marks, const QString& key) {
    const auto found = std::ranges::find(marks, key, &Attachment::key);
    return found == marks.end() ? QJsonObject() : found->json;
}

}  // namespace

QString VisitStep::id() const {
    constexpr std::array kIds{"connect", "point-list", "thresholds", "checks", "walk-test", "report", "hand-back"};
    return kIds.at(static_cast<size_t>(kind));
}

QString VisitStep::title() const {
    constexpr std::array kTitles{QT_TRANSLATE_NOOP("Tr", "Connect"),    QT_TRANSLATE_NOOP("Tr", "Point list check"),
                                 QT_TRANSLATE_NOOP("Tr", "Thresholds"), QT_TRANSLATE_NOOP("Tr", "Checks"),
                                 QT_TRANSLATE_NOOP("Tr", "Walk test"),  QT_TRANSLATE_NOOP("Tr", "Report"),
                                 QT_TRANSLATE_NOOP("Tr", "Hand back")};
    return Tr::tr(kTitles.at(static_cast<size_t>(kind)));
}

QString VisitStep::stateName() const {
    constexpr std::array kNames{"to-do", "failed", "done", "not-needed"};
    return kNames.at(static_cast<size_t>(state));
}

QString VisitStep::stateLabel() const {
    constexpr std::array kLabels{QT_TRANSLATE_NOOP("Tr", "To do"), QT_TRANSLATE_NOOP("Tr", "To be mended"),
                                 QT_TRANSLATE_NOOP("Tr", "Done"), QT_TRANSLATE_NOOP("Tr", "Not needed")};
    return Tr::tr(kLabels.at(static_cast<size_t>(state)));
}

Result<VisitSteps> visitSteps(SessionReader& session, const Evidence& evidence, const Checks& checks,
                              const WalkTest& walk) {
    const ZoneScope scope(session.zone());
    const auto marks = session.attachments(kVisitKind);
    if (!marks) return failure(marks.error());
    const QJsonObject report = markIn(*marks, kReportKey);
    const Result<QString> digest = report.isEmpty() ? QString() : digestOfResults(session);
    if (!digest) return failure(digest.error());
    return wasOverheard(session, evidence).map([&](bool overheard) {
        VisitSteps steps{connectStep(evidence),
                         stepOfCheck(StepKind::PointList, checks, "points-design"),
                         thresholdsStep(checks),
                         checksStep(evidence, checks),
                         walkStep(walk),
                         reportStep(evidence, report, *digest),
                         handBackStep(evidence, markIn(*marks, kHandBackKey), overheard)};
        for (VisitStep& step : steps) step.text = singleLine(step.text);
        return steps;
    });
}

QString whatIsLeft(const VisitSteps& steps) {
    QStringList left;
    for (const VisitStep& step : steps) {
        if (step.isLeft()) left << step.title();
    }
    return left.isEmpty() ? Tr::tr("Nothing is left to do at this site.")
                          : Tr::tr("Left to do: %1.").arg(left.join(Tr::tr(", ")));
}

Result<Attachment> reportMark(SessionReader& session, const QString& reportFile, Instant now) {
    return digestOfResults(session).map([&](const QString& digest) {
        return Attachment{
            kVisitKind, kReportKey, {{"at", now}, {"file", QFileInfo(reportFile).fileName()}, {"results", digest}}};
    });
}

Attachment handBackMark(Instant now, const Whereabouts& seen) {
    if (!seen.left()) return {kVisitKind, kHandBackKey, {{"at", now}}};
    return {
        kVisitKind, kHandBackKey, {{"at", now}, {"seen", seen.name()}, {"since", seen.since}, {"detail", seen.detail}}};
}

}  // namespace fsuscope::commission
