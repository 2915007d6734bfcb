#pragma once

#include "ui/common/table_model.h"
#include "ui/pages/incidents/incident_index.h"

namespace fsuscope::ui {

class SessionHandle;

/// Rows of an index that is replaced as the session grows. The session gives the notes and the sites' names.
class IndexedTable : public TableModel {
public:
    IndexedTable(const SessionHandle& session, QObject* parent, std::vector<TableColumn> columns);

    void setIndex(const IncidentIndex& index);

protected:
    virtual size_t rowsIn(const incidents::Analysis& analysis) const = 0;
    /// Adds the bookmark's sign, and the note as a tool tip.
    TableCell marked(TableCell cell, const NoteTarget& target) const;

    const SessionHandle& session_;
    IncidentIndex index_;
};

class UnitTable : public IndexedTable {
public:
    enum Column { Id, Trouble, Lane, Address, Dialect, Messages, Logins, Unanswered, Slowest, Standing, SiteName };

    UnitTable(const SessionHandle& session, QObject* parent);
    TableCell cell(int row, int column) const override;

private:
    size_t rowsIn(const incidents::Analysis& analysis) const override { return analysis.units.size(); }
    TableCell troubleCell(int row) const;
    QString siteNameOf(const QString& unit) const;

    QHash<QString, QString> siteNames_;
};

class IncidentTable : public IndexedTable {
public:
    enum Column { What, Unit, Start, End, Where, Story };

    IncidentTable(const SessionHandle& session, QObject* parent);
    TableCell cell(int row, int column) const override;

private:
    size_t rowsIn(const incidents::Analysis& analysis) const override { return analysis.incidents.size(); }
    TableCell timeCell(Instant at) const;
};

}  // namespace fsuscope::ui
