#pragma once

#include <QPlainTextEdit>

#include "ui/pages/traffic/traffic_view.h"
#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// Decodes text as it is typed, into a session of its own, so that the one on show goes on undisturbed.
class PastePanel : public QWidget {
public:
    explicit PastePanel(Workspace& workspace);
    ~PastePanel() override;

    QPlainTextEdit* editor() const { return editor_; }

private:
    void decode();
    void show(const QString& file, const Result<ImportSummary>& read);

    Workspace& workspace_;
    SessionHandle scratch_;
    QPlainTextEdit* editor_;
    QLabel* verdict_;
    QPushButton* keep_;
    TrafficView* view_;
    QTimer pause_;
    bool busy_ = false;
    Worker worker_{"paste"};
};

}  // namespace fsuscope::ui
