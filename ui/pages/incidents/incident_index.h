#pragma once

#include <QHash>

#include "core/analysis/incidents/incident.h"
#include "core/conversation/note.h"

namespace fsuscope::ui {

/// An analysis, with what finds a unit's row and its incidents at once.
class IncidentIndex {
public:
    /// With null, it is empty.
    explicit IncidentIndex(std::shared_ptr<const incidents::Analysis> analysis = {});

    const incidents::Analysis& analysis() const { return *analysis_; }
    const incidents::UnitSummary& unitAt(int row) const { return analysis_->units.at(static_cast<size_t>(row)); }
    const incidents::Incident& incidentAt(int row) const { return analysis_->incidents.at(static_cast<size_t>(row)); }
    /// -1 where there is none.
    int rowOfUnit(const QString& id) const { return unitRows_.value(id, -1); }
    int rowOfIncident(const QString& key) const { return incidentRows_.value(key, -1); }
    /// The rows of its own incidents and of those that it shared.
    QList<int> incidentsOf(const QString& unit) const { return byUnit_.value(unit); }
    /// The one to read first: the worst unit's longest outage, or else its first incident.
    int worstIncident() const;

private:
    std::shared_ptr<const incidents::Analysis> analysis_;
    QHash<QString, int> unitRows_;
    QHash<QString, int> incidentRows_;
    QHash<QString, QList<int>> byUnit_;
};

NoteTarget noteTargetOf(const incidents::Incident& incident);
/// A note on a whole unit is kept under its bare FSUID, which is no incident's key.
NoteTarget noteTargetOf(const incidents::UnitSummary& unit);

}  // namespace fsuscope::ui
