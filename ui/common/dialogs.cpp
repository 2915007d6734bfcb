#include "ui/common/dialogs.h"

#include <QEvent>
#include <QFileDialog>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QRegularExpression>
#include <QTimer>

#include "core/base/output_guard.h"
#include "core/base/text.h"
#include "core/store/schema.h"
#include "ui/common/tab_order.h"

namespace fsuscope::ui {
namespace {

constexpr char kFolderSettings[] = "folderSettings";

QSettings* folderSettingsOf(const QObject* widget) {
    while (widget && !widget->property(kFolderSettings).isValid()) widget = widget->parent();
    return widget ? widget->property(kFolderSettings).value<QSettings*>() : nullptr;
}

/// Dialogs with a folder of their own remember one for each kind of file. The others share theirs.
QString folderKey(const QString& folder, const QString& filter) {
    if (folder.isEmpty()) return "folders/shared";
    QString key = "folders/";
    for (const auto& ending : QRegularExpression(R"(\*\.(\w+))").globalMatch(filter)) key += ending.captured(1);
    return key;
}

QFileDialog* makeFileDialog(QWidget* parent, const QString& title, const QString& folder, const QString& filter) {
    QSettings* settings = folderSettingsOf(parent);
    const QString key = folderKey(folder, filter);
    const QString last = settings ? settings->value(key).toString() : QString();
    auto* dialog = new QFileDialog(parent, title, QFileInfo(last).isDir() ? last : folder, filter);
    if (!settings) return dialog;
    QObject::connect(dialog, &QFileDialog::filesSelected, settings, [settings, key](const QStringList& paths) {
        if (!paths.isEmpty()) settings->setValue(key, QFileInfo(paths.first()).absolutePath());
    });
    return dialog;
}

void openFileDialog(QFileDialog* dialog, PathChosen chosen) {
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, dialog->parent(), std::move(chosen));
    dialog->open();
}

/// The dialog asks before replacing a file, but cannot tell that it is a session.
void guardChosen(QWidget* parent, const QString& path, const PathChosen& chosen) {
    if (const auto allowed = OutputGuard::confirmed().check(path); !allowed)
        return tell(parent, Tr::tr("Save"), allowed.error());
    if (OutputGuard().check(path) || path.endsWith(store::kSessionSuffix, Qt::CaseInsensitive)) return chosen(path);
    confirm(
        parent, Tr::tr("Replace a session?"),
        Tr::tr("%1 is a session, or a part of one. What it holds would be lost.").arg(QDir::toNativeSeparators(path)),
        Tr::tr("Replace"), [=] { chosen(path); });
}

/// It shows itself at the job's first report, so a quick one passes unseen.
class JobDialog : public ActionDialog {
public:
    JobDialog(QWidget* parent, const QString& title, Job* job)
        : ActionDialog(parent->window(), "longTask", title, {}), job_(job) {
        job->setParent(this);
        cancelButton()->setText(Tr::tr("Cancel"));
        auto* bar = new QProgressBar;
        bar->setTextVisible(false);
        QLabel* doing = makeLabel({}, Look::Muted);
        body()->addWidget(bar);
        body()->addWidget(doing);
        connect(job, &Job::progressed, this, [this, bar, doing](const JobProgress& now) {
            bar->setRange(0, now.all);
            bar->setValue(now.done);
            doing->setText(now.doing);
            if (!isVisible()) open();
        });
    }

    void reject() override {
        job_->cancel();
        cancelButton()->setEnabled(false);
    }

private:
    Job* job_;
};

}  // namespace

ActionDialog::ActionDialog(QWidget* parent, const char* name, const Text& title, const Text& action)
    : QDialog(parent),
      body_(makeColumn(nullptr)),
      cancel_(
          makeButton(action.isEmpty() ? Text::tr("Close") : Text::tr("Cancel"), "cancel", this, [this] { reject(); })),
      action_(primary(makeButton(action, "ok", this, [this] { accept(); }))),
      buttons_(makeRow({nullptr, cancel_, action_})) {
    setObjectName(name);
    bindProperty(this, "windowTitle", title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(480);
    QVBoxLayout* column = makeColumn(this, 18);
    column->setSpacing(14);
    column->addWidget(makeParagraph(title, Look::Heading, "heading"));
    column->addLayout(body_, 1);
    column->addLayout(buttons_);
    action_->setHidden(action.isEmpty());
    action_->installEventFilter(this);
    cancel_->setFocus();
}

bool ActionDialog::eventFilter(QObject* watched, QEvent* event) {
    // The first half of a double click may have changed what the button does.
    return (watched == action_ && event->type() == QEvent::MouseButtonDblClick) || QDialog::eventFilter(watched, event);
}

bool ActionDialog::focusNextPrevChild(bool forwards) {
    return moveFocus(this, forwards);
}

void ActionDialog::ask(std::function<void()> accepted) {
    if (accepted) connect(this, &QDialog::accepted, parent(), std::move(accepted));
    open();
}

void confirm(QWidget* parent, const Text& title, const Text& text, const Text& action, std::function<void()> accepted) {
    auto* dialog = new ActionDialog(parent, "confirm", title, action);
    dialog->body()->addWidget(makeParagraph(text, Look::Plain, "text"));
    // Qt would take the height that the text needs in a narrower dialog.
    dialog->ensurePolished();
    const int width = std::max(dialog->minimumWidth(), dialog->sizeHint().width());
    dialog->resize(width, dialog->heightForWidth(width));
    dialog->ask(std::move(accepted));
}

void tell(QWidget* parent, const Text& title, const Text& text) {
    confirm(parent, title, text, {}, {});
}

void listLines(QWidget* parent, const char* name, const QString& title, const QStringList& lines) {
    auto* dialog = new ActionDialog(parent, name, title, {});
    auto* list = new QPlainTextEdit;
    list->setObjectName("problems");
    list->setPlainText(lines.join('\n'));
    list->setReadOnly(true);
    dialog->body()->addWidget(list);
    dialog->resize(860, 400);
    dialog->ask({});
}

void rememberFolders(QWidget* window, QSettings& settings) {
    window->setProperty(kFolderSettings, QVariant::fromValue(&settings));
}

void chooseFileToOpen(QWidget* parent, const QString& filter, PathChosen chosen, const QString& folder) {
    auto* dialog = makeFileDialog(parent, Tr::tr("Open"), folder, filter + ";;" + Tr::tr("All files") + " (*)");
    dialog->setFileMode(QFileDialog::ExistingFile);
    openFileDialog(dialog, std::move(chosen));
}

void chooseFilesToOpen(QWidget* parent, std::function<void(const QStringList&)> chosen, const QString& filter,
                       const QString& folder) {
    auto* dialog = makeFileDialog(parent, Tr::tr("Open"), folder,
                                  filter.isEmpty() ? filter : filter + ";;" + Tr::tr("All files") + " (*)");
    dialog->setFileMode(QFileDialog::ExistingFiles);
    QObject::connect(dialog, &QFileDialog::filesSelected, parent, std::move(chosen));
    openFileDialog(dialog, [](const QString&) {});
}

void chooseFolder(QWidget* parent, const QString& title, const QString& folder, PathChosen chosen) {
    auto* dialog = new QFileDialog(parent, title, folder);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    openFileDialog(dialog, std::move(chosen));
}

void chooseFileToSave(QWidget* parent, const QString& suggestion, const QStringList& filters, PathChosen chosen) {
    auto* dialog = makeFileDialog(parent, Tr::tr("Save"), {}, filters.join(";;"));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    const auto useEnding = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section("*.", -1).chopped(1));
    };
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, useEnding);
    useEnding(filters.first());
    dialog->selectFile(suggestion);
    openFileDialog(dialog,
                   [parent, chosen = std::move(chosen)](const QString& path) { guardChosen(parent, path, chosen); });
}

QStringList tableFilters() {
    return {"Excel (*.xlsx)", "CSV (*.csv)"};
}

void runLongTask(QWidget* parent, const QString& title, std::function<Result<>(Progress&)> job,
                 std::function<void()> succeeded) {
    auto* running = new BackgroundJob(std::move(job));
    auto* dialog = new JobDialog(parent, title, running);
    running->whenFinished(dialog,
                          [=, owner = QPointer(parent), succeeded = std::move(succeeded)](const Result<>& result) {
                              dialog->hide();
                              dialog->deleteLater();
                              if (running->isCancelled()) return;
                              if (!result) return tell(dialog->parentWidget(), title, result.error());
                              if (owner && succeeded) succeeded();
                          });
    running->start();
}

}  // namespace fsuscope::ui
