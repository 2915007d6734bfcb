#pragma once

#include <QTextBrowser>

#include "core/conversation/finding_groups.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// A finding with its advice and clause. `links` is HTML; `extent` says which units and times a group covers.
QString findingHtml(const Finding& finding, const QString& links, const QString& extent = {});
QString linkHtml(const QString& target, const QString& text);

/// The session's findings by kind, each with its range, units and times. Its links are message:ID and finding:ID.
/// They are read from the file only while it is in sight.
class SessionFindings : public QTextBrowser {
public:
    explicit SessionFindings(SessionHandle& session);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void readOn();
    void list();

    SessionHandle& session_;
    FindingGroups groups_;
    int opening_ = 0;  ///< Counts the files that the session has had.
    bool reading_ = false;
    QTimer again_{this};
};

}  // namespace fsuscope::ui
