#pragma once

#include <QComboBox>
#include <QPlainTextEdit>

#include "ui/common/widgets.h"
#include "ui/review/review_dialog.h"
#include "ui/session/navigator.h"

namespace fsuscope::ui {

/// Lists a request for each of the dialect's messages, and chooses the status read if it has one.
void offerTemplates(QComboBox* box, const binterface::Dialect& dialect, const UnitInfo& unit);

/// A request written by hand from a template, and its reply. We sign and wrap it.
class RawTab : public QWidget {
public:
    RawTab(SessionHandle& session, Notices& notices, WriteReview& review, Navigator& navigator);

private:
    void listTemplates();
    void inspect();
    void send();

    SessionHandle& session_;
    Notices& notices_;
    WriteReview& review_;
    const binterface::Dialect* listed_ = nullptr;
    QComboBox* templates_;
    QPlainTextEdit* request_;
    QPlainTextEdit* reply_;
    QLabel* remark_;
    QPushButton* send_;
    qint64 replyId_ = 0;
};

}  // namespace fsuscope::ui
