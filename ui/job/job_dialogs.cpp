#include "ui/job/job_dialogs.h"

#include <QDir>
#include <algorithm>

#include "core/link/files/remote_entry.h"
#include "core/protocol/binterface/dialect.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_filter.h"
#include "ui/job/open_job.h"

namespace fsuscope::ui {
namespace {

using namespace commission;

/// What a dialog's work leaves on disk.
struct SavedJob {
    JobFolder folder;
    QStringList notes{};
};

/// A form that stays, with all that was typed, where saving it fails.
class JobForm : public ActionDialog {
public:
    JobForm(QWidget* parent, const char* name, const Text& title, const Text& action, OpenJob& job)
        : ActionDialog(parent, name, title, action), job_(job) {
        form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
        body()->addLayout(form_);
        setMinimumWidth(zoomed(640));
    }

    void accept() override {
        const auto saved = std::make_shared<std::optional<SavedJob>>();
        const auto work = [saved, save = saving()](Progress&) {
            return save().map([&](SavedJob done) { saved->emplace(std::move(done)); });
        };
        runLongTask(this, windowTitle(), work, [this, saved] {
            job_.use((*saved)->folder);
            if (!(*saved)->notes.isEmpty()) emit job_.noticed({"job", Severity::Warning, (*saved)->notes.join(' ')});
            QDialog::accept();
        });
    }

protected:
    /// The work, with copies of what was typed, for another thread.
    virtual std::function<Result<SavedJob>()> saving() const = 0;

    static QString typed(const QLineEdit* edit) { return edit->text().trimmed(); }
    static QString typedPath(const QLineEdit* edit) { return QDir::fromNativeSeparators(typed(edit)); }
    QFormLayout* form() const { return form_; }

    QLineEdit* addText(const Text& label, const char* name, const QString& value, const Text& placeholder = {}) {
        QLineEdit* edit = makeEdit(name, placeholder);
        edit->setText(value);
        addRow(form_, label, edit);
        return edit;
    }

    /// With no filter, it is a folder's path.
    QLineEdit* addPath(const Text& label, const char* name, const QString& path, const QString& filter,
                       const Text& placeholder) {
        QLineEdit* edit = makeEdit(name, placeholder);
        edit->setText(QDir::toNativeSeparators(path));
        edit->setClearButtonEnabled(true);
        bindAccessibleName(edit, label);
        const auto take = [edit](const QString& chosen) { edit->setText(QDir::toNativeSeparators(chosen)); };
        QPushButton* choose = makeButton(Text::tr("Choose…"), "", this, [=, this] {
            filter.isEmpty() ? chooseFolder(this, label.toString(), typedPath(edit), take)
                             : chooseFileToOpen(this, filter, take);
        });
        addRow(form_, label, wrap(makeRow({edit, choose})));
        return edit;
    }

private:
    OpenJob& job_;
    QFormLayout* form_ = new QFormLayout;
};

class JobDetailsForm : public JobForm {
public:
    JobDetailsForm(QWidget* parent, OpenJob& job, const Services& services, std::optional<JobFolder> present)
        : JobForm(parent, "jobForm", present ? Text::tr("Change the job") : Text::tr("New job"),
                  present ? Text::tr("Save") : Text::tr("Create"), job),
          present_(std::move(present)) {
        const JobFields fields = present_ ? present_->fields() : JobFields();
        project_ = addText(Text::tr("Project"), "project", fields.project);
        sites_ = addPath(Text::tr("Site list"), "sites", {}, tablesToOpen(),
                         present_ ? Text::tr("Another list replaces this one. No session is lost")
                                  : Text::tr("Columns: Name, FSUID; if known, Address, Dialect, User"));
        if (!present_) addFolder(services.dataFolder + "/jobs");
        addFile(JobFile::Template, Text::tr("Threshold template"), "template", tablesToOpen());
        addFile(JobFile::Points, Text::tr("Design's point list"), "points", tablesToOpen());
        contractor_ = addText(Text::tr("Contractor"), "contractor", fields.contractor);
        operator_ = addText(Text::tr("Network operator"), "operator", fields.operatorName);
        engineer_ = addText(Text::tr("Engineer"), "engineer", fields.engineer);
        addFile(JobFile::Logo, Text::tr("Logo"), "logo", Tr::tr("Pictures") + " (*.png *.jpg *.jpeg *.bmp)");
        addFile(JobFile::Form, Text::tr("Operator's form"), "form", "Word, Excel (*.docx *.xlsx)");
        body()->addWidget(makeParagraph(
            Text::tr("The job keeps its own copy of each file, and no password. Its folder can be zipped and sent."),
            Look::Muted));
        project_->setFocus();
        if (present_) return;
        const auto enable = [this] {
            actionButton()->setEnabled(!typed(sites_).isEmpty() && !typed(folder_).isEmpty());
        };
        for (const QLineEdit* needed : {sites_, folder_}) connect(needed, &QLineEdit::textChanged, this, enable);
        enable();
    }

private:
    /// It is named after the project, until the user names another.
    void addFolder(const QString& parent) {
        const auto usual = [parent](const QString& project) {
            const QString name = project.isEmpty() ? formatInstant(systemNow()).left(10) : safeLocalName(project);
            return QDir::toNativeSeparators(parent + '/' + name);
        };
        folder_ = addPath(Text::tr("Job's folder"), "folder", suggested_ = usual({}), {}, {});
        connect(project_, &QLineEdit::textChanged, this, [this, usual] {
            if (folder_->text() == suggested_) folder_->setText(suggested_ = usual(typed(project_)));
        });
    }

    QString presentFile(JobFile kind) const { return present_ ? present_->file(kind) : QString(); }

    void addFile(JobFile kind, const Text& label, const char* name, const QString& filter) {
        files_[kind] = addPath(label, name, presentFile(kind), filter, Text::tr("Optional"));
    }

    /// Only what was changed, since another program may have changed the rest meanwhile.
    JobChange changes() const {
        const JobFields fields = present_ ? present_->fields() : JobFields();
        const auto ifChanged = [](const QLineEdit* edit, const QString& before) {
            return typed(edit) == before ? std::nullopt : std::optional(typed(edit));
        };
        JobChange change{.project = ifChanged(project_, fields.project),
                         .contractor = ifChanged(contractor_, fields.contractor),
                         .operatorName = ifChanged(operator_, fields.operatorName),
                         .engineer = ifChanged(engineer_, fields.engineer)};
        for (const auto& [kind, edit] : files_) {
            if (typedPath(edit) != presentFile(kind)) change.files[kind] = typedPath(edit);
        }
        return change;
    }

    std::function<Result<SavedJob>()> saving() const override {
        return [change = changes(), present = present_, table = typedPath(sites_),
                path = folder_ ? typedPath(folder_) : QString()]() -> Result<SavedJob> {
            const Result<SiteList> list = table.isEmpty() ? SiteList() : readSiteList(table);
            if (!list) return failure(list.error());
            JobChange all = change;
            if (!table.isEmpty()) all.sites = list->sites;
            const auto withNotes = [&](const JobFolder& job) { return SavedJob{job, list->notes}; };
            if (!present) return JobFolder::create(path, all).map(withNotes);
            JobFolder job = *present;
            return job.change(all).map([&] { return withNotes(job); });
        };
    }

    std::optional<JobFolder> present_;
    QString suggested_;
    QLineEdit* project_ = nullptr;
    QLineEdit* sites_ = nullptr;
    QLineEdit* folder_ = nullptr;
    QLineEdit* contractor_ = nullptr;
    QLineEdit* operator_ = nullptr;
    QLineEdit* engineer_ = nullptr;
    std::map<JobFile, QLineEdit*> files_;
};

/// Puts the site in place of the one with the FSUID `before`, or at the end. `points` is its own point list, if that
/// has changed.
Result<SavedJob> saveJobSite(const QString& path, const QString& before, const JobSite& site,
                             const std::optional<QString>& points) {
    auto job = JobFolder::open(path);
    if (!job) return failure(job.error());
    if (const JobSite* other = job->find(site.unitId); other && site.unitId != before)
        return failure(Tr::tr("%1 has that FSUID already.").arg(other->name));
    std::vector<JobSite> sites = job->sites();
    const auto row = std::ranges::find(sites, before, &JobSite::unitId);
    (row == sites.end() ? sites.emplace_back() : *row) = site;
    JobChange change{.sites = sites};
    if (points) change.sitePoints[site.unitId] = *points;
    return job->change(change).map([&] { return SavedJob{*job}; });
}

class JobSiteForm : public JobForm {
public:
    JobSiteForm(QWidget* parent, OpenJob& job, const JobSite& site)
        : JobForm(parent, "siteForm", site.unitId.isEmpty() ? Text::tr("Add a site") : Text::tr("Change the site"),
                  Text::tr("Save"), job),
          path_(job.folder().path()),
          before_(site.unitId),
          name_(addText(Text::tr("Site name"), "name", site.name)),
          unitId_(addText("FSUID", "unitId", site.unitId)),
          url_(addText(Text::tr("Unit's address"), "url", site.url, Text::tr("Optional"))),
          user_(addText(Text::tr("User name"), "user", site.user, Text::tr("Optional"))) {
        dialect_->setObjectName("dialect");
        addItem(dialect_, Text::tr("Detect"), QString());
        for (const auto* dialect : binterface::allDialects())
            addItem(dialect_, Text::of(&binterface::Dialect::label, dialect), dialect->traits().id);
        dialect_->setCurrentIndex(std::max(0, dialect_->findData(site.dialect)));
        addRow(form(), Text::tr("Edition"), dialect_);
        files_ = addText(Text::tr("File service"), "files", site.filesUrl, Text::tr("Optional"));
        location_ = addText(Text::tr("Site address"), "location", site.location, Text::tr("Optional"));
        if (const QString list = job.folder().pointsFile(before_); list != job.folder().file(JobFile::Points))
            ownPoints_ = list;
        points_ = addPath(Text::tr("Design's point list"), "points", ownPoints_, tablesToOpen(), Text::tr("The job's"));
        name_->setFocus();
    }

private:
    std::function<Result<SavedJob>()> saving() const override {
        const JobSite site{.name = typed(name_),
                           .unitId = typed(unitId_),
                           .url = typed(url_),
                           .dialect = dialect_->currentData().toString(),
                           .user = typed(user_),
                           .location = typed(location_),
                           .filesUrl = typed(files_)};
        const bool samePoints = typedPath(points_) == ownPoints_ && (ownPoints_.isEmpty() || site.unitId == before_);
        return [site, path = path_, before = before_,
                points = samePoints ? std::nullopt : std::optional(typedPath(points_))] {
            return checkedSite(site).and_then(
                [&](const JobSite& checked) { return saveJobSite(path, before, checked, points); });
        };
    }

    QString path_;
    QString before_;
    QString ownPoints_;
    QLineEdit* name_;
    QLineEdit* unitId_;
    QLineEdit* url_;
    QLineEdit* user_;
    QComboBox* dialect_ = new QComboBox;
    QLineEdit* files_ = nullptr;
    QLineEdit* location_ = nullptr;
    QLineEdit* points_ = nullptr;
};

}  // namespace

void askForNewJob(QWidget* parent, OpenJob& job, const Services& services) {
    (new JobDetailsForm(parent, job, services, std::nullopt))->ask({});
}

void askToChangeJob(QWidget* parent, OpenJob& job, const Services& services) {
    (new JobDetailsForm(parent, job, services, job.folder()))->ask({});
}

void askToChangeSite(QWidget* parent, OpenJob& job, const JobSite& site) {
    (new JobSiteForm(parent, job, site))->ask({});
}

}  // namespace fsuscope::ui
