#include "core/commission/jobs/site_state.h"

#include <QDateTime>
#include <QFileInfo>
#include <array>
#include <mutex>

#include "core/analysis/battery_view.h"
#include "core/analysis/checks.h"
#include "core/base/findings/http.h"
#include "core/base/findings/logins.h"
#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/commission/defects/defect_store.h"
#include "core/commission/defects/sightings.h"
#include "core/commission/jobs/job_folder.h"
#include "core/store/session_export.h"

namespace fsuscope::commission {
namespace {

/// What was read from sessions, for as long as their files stay as they were.
template <typename T>
class SessionMemo {
public:
    Result<T> get(const QString& session, const QString& question, const std::function<Result<T>()>& read) {
        const QString key = QFileInfo(session).absoluteFilePath() + '\n' + question;
        const QString stamp = stampOf(session);
        std::unique_lock lock(mutex_);
        if (const auto kept = kept_.constFind(key); kept != kept_.constEnd() && kept->first == stamp)
            return kept->second;
        lock.unlock();
        Result<T> value = read();
        if (!value || stamp.isEmpty() || stamp != stampOf(session)) return value;
        lock.lock();
        if (kept_.size() >= kMostKept) kept_.clear();
        kept_[key] = {stamp, *value};
        return value;
    }

private:
    static constexpr qsizetype kMostKept = 5000;
    static constexpr qint64 kCoarsestFileTimeMs = 2000;

    /// Empty where the content may change with no sign of it: while it is recorded, or within one tick of a FAT disk.
    static QString stampOf(const QString& session) {
        const QFileInfo file(session);
        const qint64 changed = file.lastModified().toMSecsSinceEpoch();
        if (QFile::exists(session + "-wal") || QFile::exists(session + ".lock") ||
            std::abs(systemNow() - changed) < kCoarsestFileTimeMs)
            return {};
        // An old session goes by this computer's imported names.
        const QFileInfo names(importedDictionaryFile(platform::dataFolder()));
        return QString("%1 %2 %3").arg(file.size()).arg(changed).arg(names.lastModified().toMSecsSinceEpoch());
    }

    std::mutex mutex_;
    QHash<QString, std::pair<QString, T>> kept_;
};

/// Another unit at the address is not this one's answer.
bool unitAnswered(const Evidence& e) {
    const bool useful =
        e.dataReports > 0 || std::ranges::any_of(e.requests, [](const Exchanges& each) { return each.answered > 0; });
    return useful || (e.messages > 0 && !findFinding(e.findings, finding::kReplyOtherUnit));
}

/// Empty where nothing shows that it was called.
QString whyUnanswered(const Evidence& e, bool overdue) {
    if (const auto other = findFinding(e.findings, finding::kReplyOtherUnit)) return other->text();
    for (const Finding& each : e.findings) {
        if (each.severity() == Severity::Error) return each.text();
    }
    for (const Exchanges& each : e.requests) {
        if (each.problem) return each.problem->text();
    }
    if (const auto cut = findFinding(e.findings, finding::kHttpTruncated)) return cut->text();
    return overdue || (e.run && !e.run->cancelled) ? Tr::tr("The unit never answered.") : QString();
}

bool mayHaveChangedSetting(const Change& change) {
    using enum ChangeState;
    return isSetting(change.subject) && change.state != Skipped && change.state != Refused;
}

void judgeVisit(const Evidence& e, SiteVisit& visit) {
    visit.changedSettings = std::ranges::any_of(e.site.journal(), mayHaveChangedSetting);
    const Checks checks = runChecks(e);
    visit.conclusion = conclude(e, checks, visit.walk);
    for (const discharge::Discharge* each : latestDischarges(e.batteries)) {
        Check& check = visit.discharges[each->string.id()] = each->check;
        check.unread = !each->endSeen;
    }
    if (!unitAnswered(e)) {
        visit.trouble = whyUnanswered(e, visit.overdue);
        visit.state = visit.trouble.isEmpty() ? SiteState::NotVisited : SiteState::Unreachable;
        return;
    }
    visit.checks = checks;
    visit.settings = settingsSeenIn(e);
    visit.state = SiteState::Incomplete;
    if (visit.conclusion.result == Conclusion::Result::Failed) visit.state = SiteState::Failed;
    if (visit.conclusion.result == Conclusion::Result::Passed && visit.hasWholeRun()) visit.state = SiteState::Passed;
}

Result<DefectLog> defectsOfVisit(SessionReader& session, const Evidence& e, const SiteVisit& visit) {
    if (visit.reached()) return readDefects(session, e, visit.walk, DefectPhotos::Left);
    return readKeptDefects(session, DefectPhotos::Left).map([&](DefectLog log) {
        log.see(sightingsOf(visit.walk, e.site, e.span.from));
        return log;
    });
}

/// Holds a run that was judged by tables of its own against those on offer too.
Result<> holdAgainstOffered(SessionReader& session, const Paperwork& own, const Paperwork& offered, SiteVisit& visit) {
    const bool otherPoints = offered.points.isGiven() && offered.points.rows != own.points.rows;
    const bool otherTemplate = !offered.templateName.isEmpty() && offered.templateBytes != own.templateBytes;
    if (!visit.hasWholeRun() || (!otherPoints && !otherTemplate)) return {};
    return namesOf(session)
        .and_then([&](const Dictionary& names) { return gatherEvidence(session, names, offered); })
        .map([&](const Evidence& e) {
            for (const Check& check : runChecks(e)) {
                if (check.verdict != Verdict::Fail && !check.unread) continue;
                if (otherPoints && check.id == u"points-design") visit.missesOfferedPoints = true;
                if (otherTemplate && check.id == u"thresholds-template") visit.laxerTemplate = own.templateBytes;
            }
        });
}

Result<SiteVisit> visitIn(SessionReader& session, const Paperwork& otherwise) {
    const ZoneScope scope(session.zone());
    auto paperwork = readPaperwork(session);
    if (!paperwork) return failure(paperwork.error());
    takeMissingTables(*paperwork, otherwise);
    const auto e =
        namesOf(session).and_then([&](const Dictionary& names) { return gatherEvidence(session, names, *paperwork); });
    if (!e) return failure(e.error());
    SiteVisit visit{.session = session.path(),
                    .unitId = e->site.unit().id,
                    .siteName = paperwork->nameOf(e->site),
                    .simulated = e->site.unit().simulated,
                    .zone = session.zone(),
                    .run = e->run};
    return session.trafficSpan()
        .and_then([&](Span traffic) {
            visit.at = std::max(traffic.to, e->run ? e->run->at : 0);
            return session.attachments(kOverdueKind);
        })
        .and_then([&](const std::vector<Attachment>& marks) {
            visit.overdue = !marks.empty() && (!e->run || e->run->cancelled);
            return session.attachments(WalkTest::kItemKind);
        })
        .and_then([&](const std::vector<Attachment>& items) {
            visit.walk = WalkTest::fromAttachments(items, {});
            judgeVisit(*e, visit);
            return holdAgainstOffered(session, *paperwork, otherwise, visit);
        })
        .and_then([&] { return defectsOfVisit(session, *e, visit); })
        .map([&](DefectLog defects) {
            visit.defects = std::move(defects);
            return std::move(visit);
        });
}

QStringList idsOf(const std::vector<UnitInfo>& units) {
    QStringList ids;
    for (const UnitInfo& unit : units) ids << unit.id;
    return ids;
}

}  // namespace

QString siteStateName(SiteState state) {
    constexpr std::array kNames{"not-visited", "unreachable", "incomplete", "failed", "passed"};
    return kNames.at(static_cast<size_t>(state));
}

QString siteStateLabel(SiteState state) {
    constexpr std::array kLabels{QT_TRANSLATE_NOOP("Tr", "Not visited"), QT_TRANSLATE_NOOP("Tr", "Unreachable"),
                                 QT_TRANSLATE_NOOP("Tr", "Acceptance incomplete"),
                                 QT_TRANSLATE_NOOP("Tr", "Site not passed"), QT_TRANSLATE_NOOP("Tr", "Site passed")};
    return Tr::tr(kLabels.at(static_cast<size_t>(state)));
}

Tone toneOf(SiteState state) {
    constexpr std::array kTones{Tone::Muted, Tone::Warning, Tone::Warning, Tone::Bad, Tone::Good};
    return kTones.at(static_cast<size_t>(state));
}

Result<SiteVisit> readVisit(const QString& session, const QString& unitId, const Paperwork& otherwise) {
    static SessionMemo<SiteVisit> memo;
    const size_t tables = qHashMulti(0, otherwise.templateName, otherwise.templateBytes, otherwise.points.name,
                                     otherwise.points.toBytes());
    const QString question = QString("%1 %2 ").arg(static_cast<int>(currentLanguage())).arg(tables) + unitId;
    return memo.get(session, question, [&]() -> Result<SiteVisit> {
        return SessionReader::open(session).and_then([&](const std::shared_ptr<SessionReader>& reader) {
            // A session in which nobody has called yet has no unit to choose.
            return reader->units()
                .and_then([&](const auto& units) { return units.empty() ? Result<>() : reader->chooseUnit(unitId); })
                .and_then([&] { return visitIn(*reader, otherwise); });
        });
    });
}

Result<QStringList> unitsInSession(const QString& session) {
    static SessionMemo<QStringList> memo;
    return memo.get(session, {}, [&] {
        return SessionReader::open(session).and_then([](const auto& reader) { return reader->units(); }).map(idsOf);
    });
}

}  // namespace fsuscope::commission
