#include "core/commission/jobs/site_standing.h"

#include <QDir>
#include <QFileInfo>

#include "core/base/json_file.h"
#include "core/base/tr.h"
#include "core/commission/defects/open_failures.h"

namespace fsuscope::commission {
namespace {

using SiteVisits = std::vector<SiteVisit>;

constexpr char kDischargeCheckId[] = "discharge";

/// A visit that was told of another comes after it, whatever the two computers' clocks said.
Instant placeInOrder(const SiteVisit& visit) {
    return visit.at + visit.defects.lead;
}

template <typename Condition>
const SiteVisit* lastVisitThat(const SiteVisits& visits, Condition holds) {
    const SiteVisit* last = nullptr;
    for (const SiteVisit& visit : visits) last = std::invoke(holds, visit) ? &visit : last;
    return last;
}

/// The run by which the site is judged. One that was cut short does not take the place of a whole one.
const SiteVisit* decidingVisit(const SiteVisits& visits) {
    if (const SiteVisit* whole = lastVisitThat(visits, &SiteVisit::hasWholeRun)) return whole;
    const SiteVisit* run = lastVisitThat(visits, [](const SiteVisit& each) { return each.reached() && each.run; });
    if (run) return run;
    return lastVisitThat(visits, [](const SiteVisit& each) { return each.reached() || !each.walk.items().empty(); });
}

/// `visit` is one of `visits`.
template <typename Condition>
bool anyVisitAfter(const SiteVisit& visit, const SiteVisits& visits, Condition holds) {
    const SiteVisit* last = lastVisitThat(visits, holds);
    return last && last > &visit;
}

/// By us, or by someone else, as a later read shows.
bool changedSince(const SiteVisit& visit, const SiteVisits& visits) {
    return anyVisitAfter(visit, visits, [&](const SiteVisit& each) {
        return each.changedSettings || each.settings.contradicts(visit.settings);
    });
}

/// A run that was to judge the whole site anew, and could not. Unlike one that the user cancelled, it leaves an earlier
/// pass in doubt.
bool fellShort(const SiteVisit& visit) {
    return visit.reached() && (visit.overdue || (visit.run && visit.run->unidentified));
}

struct StandingFailure {
    Check check{};
    const SiteVisit* shownBy = nullptr;
};

/// Only a whole run is sure to have looked where the fault was, and only a discharge tests a string.
std::vector<StandingFailure> standingFailures(const SiteVisits& visits) {
    std::map<QString, StandingFailure> byId;
    const auto see = [&](const QString& id, const Check& check, const SiteVisit& visit, bool mayClear) {
        if (check.verdict == Verdict::Fail) {
            byId[id] = {check, &visit};
        } else if (mayClear && check.verdict != Verdict::Skipped && !check.unread) {
            byId.erase(id);
        }
    };
    for (const SiteVisit& visit : visits) {
        for (const Check& check : visit.checks) see(check.id, check, visit, visit.hasWholeRun());
        for (auto [string, check] : visit.discharges) {
            check.id = kDischargeCheckId;
            see(check.id + ' ' + string, check, visit, check.verdict == Verdict::Pass);
        }
    }
    std::vector<StandingFailure> failures;
    for (const auto& each : byId) failures.push_back(each.second);
    return failures;
}

WalkTest walkOfVisits(const SiteVisits& visits) {
    std::vector<WalkTest> tests;
    for (const SiteVisit& visit : visits) tests.push_back(visit.walk);
    return joinWalkTests(std::move(tests));
}

/// The deciding visit's checks, with the failures that stand in the place of its own.
void concludeSite(const SiteVisit& deciding, SiteStanding& standing) {
    Checks checks = standing.failed;
    const QStringList failed = standing.failedIds();
    std::ranges::copy_if(deciding.checks, std::back_inserter(checks),
                         [&](const Check& check) { return !failed.contains(check.id); });
    Conclusion conclusion = conclude({.run = deciding.run}, checks, walkOfVisits(standing.visits));
    heedOpenFailures(conclusion, standing.defects);
    const bool outdated = changedSince(deciding, standing.visits);
    const bool superseded = deciding.missesOfferedPoints || !deciding.laxerTemplate.isEmpty();
    const bool doubted = anyVisitAfter(deciding, standing.visits, fellShort);
    const bool passed = conclusion.result == Conclusion::Result::Passed && deciding.hasWholeRun() && !outdated &&
                        !doubted && !superseded;
    standing.lastResult = conclusion.result == Conclusion::Result::Failed ? SiteState::Failed
                          : passed && standing.problems.isEmpty()         ? SiteState::Passed
                                                                          : SiteState::Incomplete;
    QStringList sentences{conclusion.reasons};
    if (!deciding.run) sentences.prepend(Tr::tr("The checks have not been run."));
    if (deciding.run && outdated)
        sentences.prepend(Tr::tr("Its settings were changed after the checks. Run them again."));
    if (superseded)
        sentences.prepend(Tr::tr(
            "It was checked by another template or point list, and does not meet the job's. Run the checks again."));
    if (doubted) sentences.prepend(Tr::tr("The last run of the checks was not whole. Run them again."));
    standing.text = joinSentences(sentences);
}

/// A report has the checks of one session, so it must be one that comes to the site's verdict. A visit in person has
/// the alarms and the changes too, so it goes before a later run from afar that found nothing new.
const SiteVisit& visitToReport(const SiteStanding& standing, const SiteVisit& deciding,
                               const std::vector<StandingFailure>& failures) {
    const auto verdictsOf = [](const SiteVisit& visit) {
        QHash<QString, Verdict> verdicts;
        for (const Check& check : visit.checks) verdicts[check.id] = check.verdict;
        return verdicts;
    };
    const auto shows = [&](const SiteVisit& visit) {
        return std::ranges::any_of(failures, [&](const StandingFailure& each) { return each.shownBy == &visit; });
    };
    if (!failures.empty() && !shows(deciding)) return *lastVisitThat(standing.visits, shows);
    const SiteVisit* inPerson = lastVisitThat(standing.visits, [&](const SiteVisit& visit) {
        if (!visit.hasWholeRun() || (visit.walk.items().empty() && !visit.run->trial)) return false;
        if (visit.conclusion.unread != deciding.conclusion.unread || changedSince(visit, standing.visits)) return false;
        const QHash<QString, Verdict> then = verdictsOf(visit);
        return std::ranges::all_of(deciding.checks, [&](const Check& now) {
            const Verdict was = then.value(now.id, Verdict::Skipped);
            if (now.verdict != Verdict::Skipped) return was == now.verdict;
            return was != Verdict::Fail || standing.failedIds().contains(now.id);
        });
    });
    const bool hidesFailure = inPerson && !failures.empty() && inPerson->state != SiteState::Failed;
    return inPerson && !hidesFailure ? *inPerson : deciding;
}

void noteLastTry(SiteStanding& standing) {
    const SiteVisit* last =
        lastVisitThat(standing.visits, [](const SiteVisit& each) { return each.state != SiteState::NotVisited; });
    standing.state = standing.lastResult;
    if (!last) return;
    standing.lastTry = last->at;
    if (last->reached()) return;
    standing.state = SiteState::Unreachable;
    if (standing.session.isEmpty()) standing.session = last->session;
    const QString earlier = Tr::tr("The last result: %1.").arg(siteStateLabel(standing.lastResult));
    standing.text = standing.lastResult == SiteState::NotVisited
                        ? last->trouble
                        : joinSentences({last->trouble, earlier, standing.text});
}

bool hasResult(const WalkItem& item) {
    return item.state() != WalkState::Waiting && item.state() != WalkState::Tripped;
}

/// A session may have gone on from a walk test that a colleague has taken further since.
bool supersedes(const WalkItem& later, const WalkItem& earlier) {
    return !hasResult(earlier) || (hasResult(later) && (later.judged == 0 || later.judged >= earlier.judged));
}

/// A recorder that has just begun, or was killed then, has not made its tables yet.
bool isUnbegun(const QString& session) {
    constexpr qint64 kOnePage = 4096;
    return QFileInfo(session).size() <= kOnePage && QFile::exists(session + ".lock");
}

/// A template that was never the job's was chosen for that site, and stands.
bool wasJobsTemplate(const JobFolder& job, const QByteArray& bytes) {
    const QFileInfoList copies = QFileInfo(job.file(JobFile::Template)).dir().entryInfoList(QDir::Files);
    return std::ranges::any_of(copies, [&](const QFileInfo& copy) {
        return copy.size() == bytes.size() && readWholeFile(copy.filePath()) == bytes;
    });
}

}  // namespace

QStringList SiteStanding::failedIds() const {
    QStringList ids;
    for (const Check& check : failed) ids << check.id;
    ids.removeDuplicates();
    return ids;
}

WalkTest joinWalkTests(std::vector<WalkTest> tests) {
    QHash<PointKey, const WalkTest*> from;
    for (const WalkTest& test : tests) {
        for (const WalkItem& item : test.items()) {
            const WalkTest*& best = from[item.key];
            if (!best || supersedes(item, *best->find(item.key))) best = &test;
        }
    }
    std::vector<Attachment> items;
    std::vector<Attachment> photos;
    for (WalkTest& test : tests) {
        test.move();
        for (Attachment& each : test.takeAttachments()) {
            if (from.value(keyFromJson(each.json["key"])) == &test)
                (each.kind == WalkTest::kItemKind ? items : photos).push_back(std::move(each));
        }
    }
    return WalkTest::fromAttachments(items, photos);
}

SiteStanding standingFrom(const JobSite& site, SiteVisits visits, const QStringList& problems) {
    std::ranges::stable_sort(visits, {}, placeInOrder);
    SiteStanding standing{.site = site, .visits = std::move(visits), .problems = problems};
    DefectLog defects;
    for (const SiteVisit& visit : standing.visits) {
        defects.merge(visit.defects);
        if (visit.reached()) standing.lastVisit = visit.at;
    }
    standing.defects = std::move(defects.defects);
    if (const SiteVisit* deciding = decidingVisit(standing.visits)) {
        const std::vector<StandingFailure> failures = standingFailures(standing.visits);
        for (const StandingFailure& each : failures) standing.failed.push_back(each.check);
        concludeSite(*deciding, standing);
        const SiteVisit& reported = visitToReport(standing, *deciding, failures);
        standing.session = reported.session;
        if (&reported < deciding && changedSince(reported, standing.visits))
            standing.text = joinSentences(
                {standing.text, Tr::tr("Its settings have changed since the visit that the report shows.")});
    } else if (!problems.isEmpty()) {
        standing.lastResult = SiteState::Incomplete;
    }
    noteLastTry(standing);
    QStringList sentences = problems + QStringList{standing.text};
    sentences.removeAll(QString());
    standing.text = sentences.join(' ');
    return standing;
}

SiteStanding standingOf(const JobFolder& job, const JobSite& site) {
    QStringList sessions = job.sessionsOf(site.unitId);
    QStringList problems;
    for (const QString& shared : job.sessionsOf({})) {
        const auto units = unitsInSession(shared);
        if (units && units->contains(site.unitId)) sessions << shared;
        if (!units && !isUnbegun(shared)) problems << units.error();
    }
    const auto tables = sessions.isEmpty() ? Paperwork() : job.paperworkFor(site);
    if (!tables) problems << tables.error();
    SiteVisits visits;
    for (const QString& session : sessions) {
        auto visit = readVisit(session, site.unitId, tables.value_or(Paperwork()));
        if (visit && !visit->laxerTemplate.isEmpty() && !wasJobsTemplate(job, visit->laxerTemplate))
            visit->laxerTemplate.clear();
        if (visit) visits.push_back(std::move(*visit));
        if (!visit && !isUnbegun(session)) problems << visit.error();
    }
    return standingFrom(site, std::move(visits), problems);
}

std::vector<SiteStanding> standingsOf(const JobFolder& job, const std::function<bool(int)>& goOn) {
    std::vector<SiteStanding> all;
    for (const JobSite& site : job.sites()) {
        if (goOn && !goOn(static_cast<int>(all.size()))) break;
        all.push_back(standingOf(job, site));
    }
    return all;
}

}  // namespace fsuscope::commission
