#include "core/base/json_file.h"
#include "core/base/tr.h"
#include "core/commission/forms/site_form.h"
#include "core/commission/jobs/final_configuration.h"
#include "core/commission/jobs/job_papers.h"
#include "core/commission/jobs/job_summary.h"
#include "core/commission/jobs/paper_folder.h"
#include "core/commission/jobs/paper_names.h"
#include "core/commission/jobs/visit_start.h"
#include "core/commission/report/report.h"
#include "core/store/session_export.h"

namespace fsuscope::commission {
namespace {

/// Drafts the papers of one site.
class SitePapers {
public:
    SitePapers(const JobFolder& job, const SiteStanding& standing, const PaperFolder& folder, QString folderName,
               const PaperOptions& options)
        : job_(job), standing_(standing), folder_(folder), folderName_(std::move(folderName)), options_(options) {}

    HandedSite draft() {
        handed_ = {standing_.site.name, standing_.site.unitId, folder_.pathOf(folderName_), {}, standing_.problems};
        if (standing_.lastVisit != 0) draftFromSession();
        if (standing_.lastVisit == 0 || !handed_.problems.isEmpty()) draftNote();
        return handed_;
    }

private:
    /// Gives the draft's path, or nothing where it could not be written.
    QString add(const QString& what, const QString& ending, const std::function<Result<>(const QString&)>& write) {
        const QString name = nameForPath(standing_.site.name) + '_' + what + '.' + ending;
        const QString path = folder_.draftOf(folderName_ + '/' + name);
        if (const Result<> written = write(path); !written) {
            handed_.problems << Tr::tr("%1: %2").arg(what, PaperFolder::withoutDrafts(written.error()));
            return {};
        }
        handed_.files << name;
        return path;
    }

    /// The papers are made from the masked copy, so that whoever gets them can make the same again.
    void draftFromSession() {
        const QString copy =
            add(Tr::tr("Session"), "fsus", [&](const QString& path) { return saveSiteSession(job_, standing_, path); });
        if (copy.isEmpty()) return;
        const auto read = SessionReader::open(copy).and_then([&](const std::shared_ptr<SessionReader>& session) {
            return readPaperwork(*session).map([&](const Paperwork& paperwork) { draftPapers(*session, paperwork); });
        });
        if (!read) handed_.problems << PaperFolder::withoutDrafts(read.error());
    }

    /// Nobody is to sign "passed" for a site that the summary does not pass.
    Conclusion siteConclusion() const {
        Conclusion conclusion{.reasons = standing_.text};
        if (standing_.lastResult == SiteState::Passed) conclusion.result = Conclusion::Result::Passed;
        if (standing_.lastResult == SiteState::Failed) conclusion.result = Conclusion::Result::Failed;
        return conclusion;
    }

    void draftPapers(SessionReader& session, const Paperwork& paperwork) {
        const ZoneScope zone(session.zone());
        const ReportOptions options{options_.language, paperwork, options_.dataFolder, options_.draw, siteConclusion()};
        add(Tr::tr("Acceptance report"), "pdf",
            [&](const QString& path) { return writeReport(session, options, path); });
        add(Tr::tr("Final configuration"), "xlsx",
            [&](const QString& path) { return writeFinalConfiguration(standing_, options_.dataFolder, path); });
        if (const QString form = job_.file(JobFile::Form); !form.isEmpty()) {
            add(Tr::tr("Filled form"), QFileInfo(form).suffix().toLower(),
                [&](const QString& path) { return writeForm(session, options, form, path); });
        }
    }

    /// An empty folder would not say why, and some zip programs drop it.
    void draftNote() {
        QStringList lines{standing_.site.name + "  " + standing_.site.unitId, siteStateLabel(standing_.state),
                          standing_.text};
        if (standing_.lastVisit == 0) lines << Tr::tr("No visit to this site could be read, so it has no report.");
        lines << handed_.problems;
        lines.removeAll(QString());
        lines.removeDuplicates();
        add(Tr::tr("Read me"), "txt", [&](const QString& path) {
            return writeWholeFile(path, "\xEF\xBB\xBF" + (lines.join("\r\n") + "\r\n").toUtf8());
        });
    }

    const JobFolder& job_;
    const SiteStanding& standing_;
    const PaperFolder& folder_;
    QString folderName_;
    const PaperOptions& options_;
    HandedSite handed_;
};

/// There the copies would count as the sites' own sessions.
Result<> checkHandOverPlace(const JobFolder& job, const QString& folder) {
    const QString sessions = resolvedPath(QFileInfo(job.sessionFolder("0")).path()) + '/';
    if (!(resolvedPath(folder) + '/').startsWith(sessions)) return {};
    return failure(cannotWrite(folder, Tr::tr("the job keeps its sessions there")));
}

QString handedName(const HandedSite& site, const QString& file) {
    return QFileInfo(site.folder).fileName() + '/' + file;
}

QStringList handedNames(const HandOver& result) {
    QStringList names;
    for (const HandedSite& site : result.sites) {
        for (const QString& file : site.files) names << handedName(site, file);
    }
    return names;
}

void publishSites(PaperFolder& folder, HandOver& result) {
    for (HandedSite& site : result.sites) {
        site.files.removeIf([&](const QString& file) {
            const Result<> placed = folder.publish(handedName(site, file));
            if (!placed) site.problems << placed.error();
            return !placed;
        });
    }
}

/// The summaries go last, so a hand-over that was cut short has none.
Result<> publishHandOver(const JobFolder& job, const std::vector<SiteStanding>& standings, PaperFolder& folder,
                         HandOver& result) {
    const QString stem = nameForPath(job.name()) + '_' + Tr::tr("Acceptance summary");
    const QStringList summaries{stem + ".xlsx", stem + ".pdf"};
    const auto draftSummaries = [&] {
        Result<> saved;
        for (const QString& name : summaries)
            saved =
                saved.and_then([&] { return saveJobSummary(job, standings, folder.draftOf(name), result.problems()); });
        return saved.map_error(PaperFolder::withoutDrafts);
    };
    const QStringList known = result.problems();
    if (auto drafted = draftSummaries(); !drafted) return drafted;
    result.otherProblems = folder.retireEarlier(known.isEmpty());
    if (auto noted = folder.remember(handedNames(result) + summaries); !noted) return noted;
    publishSites(folder, result);
    if (result.problems() != known) {
        if (auto again = draftSummaries().and_then([&] { return folder.remember(summaries); }); !again) return again;
    }
    for (const QString& name : summaries) {
        const Result<> placed = folder.publish(name);
        placed ? result.summaries << folder.pathOf(name) : result.otherProblems << placed.error();
    }
    result.earlier = folder.asideFolder();
    return {};
}

}  // namespace

QStringList HandOver::problems() const {
    QStringList all;
    for (const HandedSite& site : sites) {
        for (const QString& problem : site.problems)
            all << Tr::tr("%1: %2").arg(site.name + " (" + site.unit + ')', problem);
    }
    return all + otherProblems;
}

Result<HandOver> handOver(const JobFolder& job, const QString& folder, const PaperOptions& options) {
    const LanguageScope language(options.language);
    const auto opened = checkHandOverPlace(job, folder).and_then([&] { return PaperFolder::open(folder, job.id()); });
    if (!opened) return failure(opened.error());
    const std::vector<JobSite>& sites = job.sites();
    const QStringList folderNames = siteFolderNames(sites);
    HandOver result;
    std::vector<SiteStanding> standings;
    for (const JobSite& site : sites) {
        if (!options.mayGoOn(standings.size(), sites.size(), site.name)) return failure(Tr::tr("Cancelled."));
        const QString& name = folderNames[std::ssize(standings)];
        result.sites.push_back(
            SitePapers(job, standings.emplace_back(standingOf(job, site)), **opened, name, options).draft());
    }
    if (!options.mayGoOn(sites.size(), sites.size(), Tr::tr("Acceptance summary")))
        return failure(Tr::tr("Cancelled."));
    return publishHandOver(job, standings, **opened, result).map([&] { return std::move(result); });
}

}  // namespace fsuscope::commission
