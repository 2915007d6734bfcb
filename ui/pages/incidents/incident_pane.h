#pragma once

#include <QGridLayout>
#include <QTextBrowser>

#include "ui/pages/incidents/incident_actions.h"
#include "ui/pages/incidents/incident_index.h"

namespace fsuscope::ui {

/// Tells of one incident, of one unit, or else of the whole analysis, and offers what can be done with it.
class IncidentPane : public QWidget {
    Q_OBJECT

public:
    IncidentPane(const SessionHandle& session, Navigator& navigator, IncidentActions& actions);

    /// The rows may be -1. The incident goes before the unit.
    void tellOf(const IncidentIndex& index, int unitRow, int incidentRow);
    /// Its FSUID, or nothing.
    QString unit() const;
    /// The same as its buttons, for a table's menu.
    const QList<QAction*>& commands() const { return commands_; }

signals:
    void incidentWanted(int row);

private:
    void addCommand(const Text& text, const char* name, std::function<bool()> applies, std::function<void()> act);
    void addCommands();
    void refresh();
    void follow(const QUrl& link);
    void showMessages(const std::vector<qint64>& ids, qint64 first = 0);
    void showTraffic();
    std::optional<NoteTarget> target() const;

    const SessionHandle& session_;
    Navigator& navigator_;
    IncidentActions& actions_;
    IncidentIndex index_;
    const incidents::UnitSummary* unit_ = nullptr;
    const incidents::Incident* incident_ = nullptr;
    QTextBrowser* text_;
    QString html_;
    QGridLayout* buttons_;
    QList<QAction*> commands_;
    std::vector<std::function<void()>> updates_;
};

}  // namespace fsuscope::ui
