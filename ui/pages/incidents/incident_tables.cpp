#include "ui/pages/incidents/incident_tables.h"

#include "ui/pages/incidents/incident_words.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

IndexedTable::IndexedTable(const SessionHandle& session, QObject* parent, std::vector<TableColumn> columns)
    : TableModel(parent, std::move(columns)), session_(session) {
    connect(&session, &SessionHandle::notesChanged, this, [this] { allChanged(); });
}

void IndexedTable::setIndex(const IncidentIndex& index) {
    const size_t rows = rowsIn(index.analysis());
    setRowCount(std::min(rows, static_cast<size_t>(rowCount())));
    index_ = index;
    allChanged();
    setRowCount(rows);
}

TableCell IndexedTable::marked(TableCell cell, const NoteTarget& target) const {
    const Note note = session_.noteOn(target);
    if (note.isEmpty()) return cell;
    cell.icon = Icon::Bookmark;
    cell.toolTip = note.text;
    return cell;
}

UnitTable::UnitTable(const SessionHandle& session, QObject* parent)
    : IndexedTable(session, parent,
                   {{"FSUID", 145},
                    {Text::tr("What is wrong"), 260},
                    {Text::tr("Timeline"), 300, true},
                    {Text::tr("Address"), 115},
                    {Text::tr("Dialect"), 80},
                    {Text::tr("Messages"), 60, false, true},
                    {Text::tr("Logins"), 60, false, true},
                    {Text::tr("Unanswered calls"), 60, false, true},
                    {Text::tr("Slowest reply (ms)"), 60, false, true},
                    {Text::tr("Standing alarms"), 60, false, true},
                    {Text::tr("Site"), 50, true}}) {
    for (const UnitInfo& unit : session.units()) siteNames_[unit.id] = unit.facts.text(Role::SiteName);
}

QString UnitTable::siteNameOf(const QString& unit) const {
    return unit == session_.site().unit().id ? session_.site().siteName() : siteNames_.value(unit);
}

TableCell UnitTable::troubleCell(int row) const {
    const incidents::UnitSummary& unit = index_.unitAt(row);
    TableCell cell{.value = troubleOf(index_, unit), .order = row, .color = color(Tone::Muted)};
    if (index_.incidentsOf(unit.unit).isEmpty()) return cell;
    const bool grave = unit.offlineMs > 0 || unit.undeliveredAlarms > 0;
    cell.color = color(grave ? Tone::Bad : Tone::Warning);
    cell.icon = grave ? Icon::Cross : Icon::Warning;
    return cell;
}

TableCell UnitTable::cell(int row, int column) const {
    const incidents::UnitSummary& unit = index_.unitAt(row);
    const auto number = [](qint64 value) { return TableCell{static_cast<double>(value)}; };
    switch (column) {
        case Id: return marked({.value = unit.unit, .toolTip = siteNameOf(unit.unit)}, noteTargetOf(unit));
        case Trouble: return troubleCell(row);
        case Lane:
            return {.value = Tr::tr("Outages: %1. Logins: %2. Alarms: %3.")
                                 .arg(unit.outages.size())
                                 .arg(unit.logins.size())
                                 .arg(unit.alarms.size()),
                    .order = unit.outages.empty() ? index_.analysis().span.to : unit.outages.front().from};
        case SiteName: return {siteNameOf(unit.unit)};
        case Address: return {unit.address};
        case Dialect: return {unit.dialect};
        case Messages: return number(unit.messages);
        case Logins: return number(unit.loginCount);
        case Unanswered: return number(unit.unanswered);
        case Slowest: return unit.worstReplyMs ? number(*unit.worstReplyMs) : TableCell();
        default: return number(unit.standingAlarms);
    }
}

IncidentTable::IncidentTable(const SessionHandle& session, QObject* parent)
    : IndexedTable(session, parent,
                   {{Text::tr("Incident"), 140},
                    {"FSUID", 135},
                    {Text::tr("Began"), 115},
                    {Text::tr("Ended"), 115},
                    {Text::tr("Side"), 100},
                    {Text::tr("What happened"), 200, true}}) {}

TableCell IncidentTable::timeCell(Instant at) const {
    const Span recording = index_.analysis().span;
    if (recording == Span()) return {};
    return {.value = formatInstant(at), .text = timeWithin(at, recording), .order = at};
}

TableCell IncidentTable::cell(int row, int column) const {
    const incidents::Incident& incident = index_.incidentAt(row);
    const Tone tone = toneOf(incident);
    switch (column) {
        case What:
            return marked({.value = kindLabel(incident.kind),
                           .color = color(tone),
                           .icon = tone == Tone::Bad ? Icon::Cross : Icon::Warning},
                          noteTargetOf(incident));
        case Unit: return {subjectOf(incident)};
        case Start: return timeCell(incident.start);
        case End:
            if (incident.ongoing) return {.value = Tr::tr("Had not ended"), .order = incident.end, .bold = true};
            return timeCell(incident.end);
        case Where: return {sideLabel(incident.side)};
        default: return {incident.text()};
    }
}

}  // namespace fsuscope::ui
