#pragma once

#include "ui/session/navigator.h"
#include "ui/session/notices.h"
#include "ui/session/session_analysis.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// What the user can do with an incident or a unit.
class IncidentActions : public QObject {
    Q_OBJECT

public:
    IncidentActions(SessionHandle& session, SessionAnalysis& analysis, Notices& notices, Navigator& navigator,
                    QWidget* page);

    /// Whether the other pages can show it. A device that speaks in frames has no values of its own.
    bool canChoose(const QString& unit) const;
    void choose(const QString& unit, std::function<void()> then = {});
    /// A choice made here is still on its way.
    bool isChoosing() const { return choosing_ > 0; }

    void chart(const QString& unit);
    void saveCopy(const QString& unit);
    /// Of all units, where `unit` is empty.
    void saveReport(const QString& unit);
    void editNote(const NoteTarget& target);
    /// It asks before it removes a note with the bookmark.
    void toggleBookmark(const NoteTarget& target);

private:
    void chartHealth();

    SessionHandle& session_;
    SessionAnalysis& analysis_;
    Notices& notices_;
    Navigator& navigator_;
    QWidget* page_;
    int choosing_ = 0;
};

}  // namespace fsuscope::ui
