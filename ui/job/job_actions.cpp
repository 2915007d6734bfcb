#include "ui/job/job_actions.h"

#include <QDesktopServices>
#include <QDir>
#include <QUrl>
#include <algorithm>

#include "core/base/text.h"
#include "core/commission/jobs/added_sessions.h"
#include "core/commission/jobs/job_papers.h"
#include "core/link/files/remote_entry.h"
#include "ui/chart/draw_chart.h"
#include "ui/common/dialogs.h"
#include "ui/job/open_job.h"
#include "ui/job/password_dialog.h"

namespace fsuscope::ui {
namespace {

using namespace commission;

PaperOptions paperOptionsFor(Language language, const QString& dataFolder, Progress& progress) {
    return {
        .language = language, .dataFolder = dataFolder, .draw = drawChart, .goOn = [&progress](const JobProgress& now) {
            return progress.step(now.done, now.all);
        }};
}

void offerToOpen(OpenJob& job, Severity severity, const Text& words, const QString& path) {
    emit job.noticed(
        {"job", severity, words, Text::tr("Open"), [path] { QDesktopServices::openUrl(QUrl::fromLocalFile(path)); }});
}

void tellOfAdded(QWidget* parent, OpenJob& job, const std::vector<AddedSession>& added) {
    using enum AddedSession::Outcome;
    const auto count = [&](AddedSession::Outcome outcome) {
        return QString::number(std::ranges::count(added, outcome, &AddedSession::outcome));
    };
    QStringList leftOut;
    for (const AddedSession& each : added) {
        if (each.outcome == NotListed || each.outcome == Failed) leftOut << each.text;
    }
    emit job.noticed({"job", leftOut.isEmpty() && !added.empty() ? Severity::Info : Severity::Warning,
                      Text::tr("Sessions added: %1. In the job already: %2. Left out: %3.")
                          .arg(count(Added), count(AlreadyThere), QString::number(leftOut.size()))});
    if (!leftOut.isEmpty()) listLines(parent, "notAdded", Tr::tr("These were not added"), leftOut);
}

void tellOfHandOver(QWidget* parent, OpenJob& job, const HandOver& handed, const QString& folder) {
    const QStringList problems = handed.problems();
    Text words =
        problems.isEmpty() ? Text::tr("The hand-over is in %1.") : Text::tr("The hand-over in %1 is not complete.");
    words = words.arg(QDir::toNativeSeparators(folder));
    if (!handed.earlier.isEmpty())
        words =
            words + ' ' + Text::tr("The earlier files are now in %1.").arg(QDir::toNativeSeparators(handed.earlier));
    offerToOpen(job, problems.isEmpty() ? Severity::Info : Severity::Error, words, folder);
    if (!problems.isEmpty()) listLines(parent, "notHandedOver", Tr::tr("These could not be written"), problems);
}

void confirmSiteChecks(QWidget* parent, OpenJob& job, const QStringList& unitIds, const std::vector<JobSite>& sites) {
    const qsizetype called = std::ranges::count_if(sites, [](const JobSite& site) { return !site.url.isEmpty(); });
    auto* dialog = new ActionDialog(parent, "checkSites", Tr::tr("Check the sites"), Tr::tr("Run the checks"));
    QCheckBox* files = makeCheckBox(Text::tr("Also call each unit's usual file service (SFTP or FTP)"), "files");
    QCheckBox* trust = makeCheckBox(Text::tr("Trust the host key of a file service that is new to us"), "trust");
    QCheckBox* restart = makeCheckBox(Text::tr("Begin afresh, even if the last checks were interrupted"), "restart");
    dialog->body()->addWidget(
        makeParagraph(Tr::tr("Sites with an address: %1 of %2. The checks only read, and call several sites at a time.")
                          .arg(called)
                          .arg(sites.size()),
                      Look::Plain, "text"));
    for (QCheckBox* box : {files, trust, restart}) dialog->body()->addWidget(box);
    dialog->actionButton()->setEnabled(called > 0);
    dialog->ask([=, &job] {
        job.check({.unitIds = unitIds,
                   .restart = restart->isChecked(),
                   .each = {.usualFileService = files->isChecked(), .trustsNewHostKeys = trust->isChecked()}});
    });
}

/// It reads the list afresh, since another program may have changed it meanwhile.
Result<JobFolder> withoutSites(const QString& path, const QSet<QString>& unitIds) {
    auto job = JobFolder::open(path);
    if (!job) return job;
    std::vector<JobSite> sites = job->sites();
    std::erase_if(sites, [&](const JobSite& site) { return unitIds.contains(site.unitId); });
    return job->change({.sites = sites}).map([&] { return *job; });
}

}  // namespace

bool isJobPath(const QString& path) {
    const QFileInfo file(path);
    return file.isDir() ? QDir(path).exists(JobFolder::kFileName) : file.fileName() == JobFolder::kFileName;
}

void openJobAt(QWidget* parent, OpenJob& job, const QString& path) {
    const auto opened = std::make_shared<std::optional<JobFolder>>();
    runLongTask(
        parent, Tr::tr("Open a job"),
        [path, opened](Progress&) { return JobFolder::open(path).map([&](const JobFolder& read) { *opened = read; }); },
        [&job, opened] { job.use(**opened); });
}

void chooseJobToOpen(QWidget* parent, OpenJob& job, const Services& services) {
    const QString usual = job.isOpen() ? QFileInfo(job.folder().path()).path() : services.dataFolder + "/jobs";
    chooseFolder(parent, Tr::tr("Open a job"), QFileInfo(usual).isDir() ? usual : QString(),
                 [parent, &job](const QString& path) { openJobAt(parent, job, path); });
}

void addSessionsToJob(QWidget* parent, OpenJob& job, const QStringList& paths) {
    if (!job.isOpen()) return;
    const auto added = std::make_shared<std::vector<AddedSession>>();
    const auto work = [added, paths, folder = job.folder()](Progress& progress) {
        *added = addSessions(folder, paths, std::bind_front(&Progress::step, &progress));
        return Result<>();
    };
    runLongTask(parent, Tr::tr("Add sessions"), work, [parent, &job, added] {
        job.refresh();
        tellOfAdded(parent, job, *added);
    });
}

void askToRemoveSites(QWidget* parent, OpenJob& job, const QStringList& unitIds) {
    const auto remove = [parent, &job, path = job.folder().path(), ids = QSet(unitIds.begin(), unitIds.end())] {
        const auto left = std::make_shared<std::optional<JobFolder>>();
        const auto work = [=](Progress&) {
            return withoutSites(path, ids).map([&](const JobFolder& saved) { *left = saved; });
        };
        runLongTask(parent, Tr::tr("Remove from the job"), work, [&job, left] { job.use(**left); });
    };
    constexpr qsizetype kMostNamed = 8;
    QStringList lines{Tr::tr("Sites: %1").arg(unitIds.size())};
    for (const QString& id : unitIds.mid(0, kMostNamed)) {
        if (const JobSite* site = job.folder().find(id)) lines << singleLine(site->name) + "  " + id;
    }
    if (unitIds.size() > kMostNamed) lines << "…";
    lines << QString()
          << Tr::tr(
                 "They will be left out of the summary and the hand-over. Their sessions stay in the job's folder, "
                 "and count again if you add the same FSUID.");
    confirm(parent, Tr::tr("Remove from the job"), lines.join('\n'), Tr::tr("Remove"), remove);
}

void askToCheckSites(QWidget* parent, OpenJob& job, const QStringList& unitIds) {
    job.passwords().fetch({}, parent, [parent, &job, unitIds] {
        const auto sites = JobCheck::chosenSites(job.folder(), unitIds);
        if (!sites) return emit job.noticed({"job", Severity::Error, sites.error()});
        const auto confirmed = [parent, &job, unitIds, chosen = *sites] {
            confirmSiteChecks(parent, job, unitIds, chosen);
        };
        const bool lacksPassword = std::ranges::any_of(*sites, [&job](const JobSite& site) {
            return JobCheck::needsPassword(site) && !job.passwords().of(site.unitId);
        });
        lacksPassword ? askForJobPassword(parent, job, {}, true, confirmed) : confirmed();
    });
}

void saveJobSummary(QWidget* parent, OpenJob& job, const Services& services) {
    const auto save = [parent, &job, folder = job.folder(), data = services.dataFolder](const QString& path) {
        const auto work = [=, language = currentLanguage()](Progress& progress) {
            return writeJobSummary(folder, path, paperOptionsFor(language, data, progress));
        };
        runLongTask(parent, Tr::tr("Job summary"), work, [&job, path] {
            offerToOpen(job, Severity::Info, Text::tr("Saved %1").arg(QDir::toNativeSeparators(path)), path);
        });
    };
    chooseFileToSave(parent, safeLocalName(Tr::tr("%1 summary").arg(job.folder().name())).replace('.', '_'),
                     {"Excel (*.xlsx)", "PDF (*.pdf)", "HTML (*.html)"}, save);
}

void handJobOver(QWidget* parent, OpenJob& job, const Services& services) {
    const auto write = [parent, &job, folder = job.folder(), data = services.dataFolder](const QString& target) {
        const auto handed = std::make_shared<HandOver>();
        const auto work = [=, language = currentLanguage()](Progress& progress) {
            return handOver(folder, target, paperOptionsFor(language, data, progress)).map([&](HandOver written) {
                *handed = std::move(written);
            });
        };
        runLongTask(parent, Tr::tr("Hand over"), work, [=, &job] { tellOfHandOver(parent, job, *handed, target); });
    };
    const QString usual = QDir::toNativeSeparators(Tr::tr("%1 hand-over").arg(job.folder().path()));
    auto* dialog = new ActionDialog(parent, "handOverTo", Tr::tr("Hand over"), Tr::tr("Write the files"));
    QLineEdit* target = makeEdit("folder");
    target->setText(usual);
    bindAccessibleName(target, Text::tr("Folder"));
    const auto choose = [dialog, target] {
        chooseFolder(dialog, Tr::tr("Hand over"), QFileInfo(target->text()).path(),
                     [target](const QString& chosen) { target->setText(QDir::toNativeSeparators(chosen)); });
    };
    dialog->body()->addWidget(makeParagraph(
        Tr::tr("This folder gets the summary, and for each site its report, its final configuration and its session, "
               "with passwords masked. They are in the window's language.")));
    dialog->body()->addLayout(makeRow({target, makeButton(Text::tr("Choose…"), "", dialog, choose)}));
    dialog->setMinimumWidth(zoomed(640));
    QObject::connect(target, &QLineEdit::textChanged, dialog, [dialog](const QString& typed) {
        dialog->actionButton()->setEnabled(!typed.trimmed().isEmpty());
    });
    dialog->ask([target, write] { write(QFileInfo(target->text().trimmed()).absoluteFilePath()); });
}

}  // namespace fsuscope::ui
