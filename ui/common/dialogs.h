#pragma once

#include <QDialog>
#include <QSettings>

#include "core/base/result.h"
#include "core/session/background_job.h"
#include "ui/common/widgets.h"

/// Dialogs that return at once and answer through a callback, so that nothing runs a nested event loop.
namespace fsuscope::ui {

/// A dialog with Cancel and one action. It deletes itself, and Enter never takes the action.
class ActionDialog : public QDialog {
public:
    ActionDialog(QWidget* parent, const char* name, const Text& title, const Text& action);

    QVBoxLayout* body() const { return body_; }
    /// Extra buttons go at its start.
    QHBoxLayout* buttons() const { return buttons_; }
    QPushButton* actionButton() const { return action_; }
    QPushButton* cancelButton() const { return cancel_; }

    void ask(std::function<void()> accepted);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool focusNextPrevChild(bool forwards) override;

private:
    QVBoxLayout* body_;
    QPushButton* cancel_;
    QPushButton* action_;
    QHBoxLayout* buttons_;
};

void confirm(QWidget* parent, const Text& title, const Text& text, const Text& action, std::function<void()> accepted);
void tell(QWidget* parent, const Text& title, const Text& text);

/// For more than a paragraph holds.
void listLines(QWidget* parent, const char* name, const QString& title, const QStringList& lines);

/// The file dialogs over this window start in the folder that was last used, also in the next run.
void rememberFolders(QWidget* window, QSettings& settings);

using PathChosen = std::function<void(const QString&)>;
/// It starts in `folder` until the user has opened such a file elsewhere.
void chooseFileToOpen(QWidget* parent, const QString& filter, PathChosen chosen, const QString& folder = {});
void chooseFilesToOpen(QWidget* parent, std::function<void(const QStringList&)> chosen, const QString& filter = {},
                       const QString& folder = {});
void chooseFolder(QWidget* parent, const QString& title, const QString& folder, PathChosen chosen);
/// The ending of the chosen filter is added to a name that has none. `chosen` may replace what has the name: the user
/// has been asked, and it is no session in use.
void chooseFileToSave(QWidget* parent, const QString& suggestion, const QStringList& filters, PathChosen chosen);
QStringList tableFilters();

/// Runs `job` on a thread of its own, with progress and Cancel if it takes a while. A failure is shown.
void runLongTask(QWidget* parent, const QString& title, std::function<Result<>(Progress&)> job,
                 std::function<void()> succeeded = {});

}  // namespace fsuscope::ui
