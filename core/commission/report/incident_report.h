#pragma once

#include "core/analysis/incidents/incident.h"
#include "core/commission/report/report.h"
#include "core/conversation/note.h"

namespace fsuscope::commission {

struct IncidentReportOptions {
    Language language = Language::Chinese;
    Zone zone = Zone::ofChina();
    QStringList sources{};  ///< The files that were analysed. Only their names are shown.
    QString unit{};         ///< With an FSUID, the report holds nothing of any other unit.
    bool simulated = false;
    std::optional<std::vector<Note>> notes{};  ///< In place of the file's, as a read-only one lacks the newest.
};

/// A user's note, and the message that it is on, where it is on one.
struct ReportedNote {
    Note note{};
    MessageSummary message{};
};

Report buildIncidentReport(incidents::Analysis analysis, const std::vector<ReportedNote>& notes,
                           const IncidentReportOptions& options);

/// Whether a report of incidents can be written under this name.
Result<> checkIncidentReportName(const QString& path);
/// PDF or HTML, by the name's ending. It needs a QGuiApplication, and may run on any thread.
Result<> writeIncidentReport(const Report& report, const QString& path);
/// The same for the whole analysis of a session, with the session's notes and in its zone.
Result<> writeIncidentReport(SessionReader& session, const incidents::Analysis& analysis, IncidentReportOptions options,
                             const QString& path);

}  // namespace fsuscope::commission
