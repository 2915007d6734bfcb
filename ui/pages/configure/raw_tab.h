#pragma once

#include <QComboBox>
#include <QPlainTextEdit>

#include "ui/common/widgets.h"
#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// A request written by hand from a template, and its reply. We sign and wrap it.
class RawTab : public QWidget {
public:
    explicit RawTab(Workspace& workspace);

private:
    void listTemplates();
    void inspect();
    void send();

    Workspace& workspace_;
    const binterface::Dialect* listed_ = nullptr;
    QComboBox* templates_;
    QPlainTextEdit* request_;
    QPlainTextEdit* reply_;
    QLabel* remark_;
    QPushButton* send_;
    qint64 replyId_ = 0;
};

}  // namespace fsuscope::ui
