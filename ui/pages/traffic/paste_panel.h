#pragma once

#include <QPlainTextEdit>

#include "ui/pages/traffic/traffic_view.h"
#include "ui/session/session_opener.h"

namespace fsuscope::ui {

/// Decodes text as it is typed, into a session of its own, so that the one on show goes on undisturbed.
class PastePanel : public QWidget {
public:
    /// What is typed is kept in `text`, which must outlive the panel.
    PastePanel(const SessionHandle& session, SessionOpener& opener, Notices& notices, QString& text,
               QString scratchFolder);
    ~PastePanel() override;

    QPlainTextEdit* editor() const { return editor_; }

private:
    void decode();
    void show(const QString& file, const Result<ImportSummary>& read);

    const SessionHandle& session_;
    QString scratchFolder_;
    SessionHandle scratch_;
    QPlainTextEdit* editor_;
    QLabel* verdict_;
    QPushButton* keep_;
    TrafficView* view_;
    QTimer pause_{this};
    bool busy_ = false;
    Worker worker_{"paste"};
};

}  // namespace fsuscope::ui
