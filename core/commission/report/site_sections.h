#pragma once

#include "core/commission/report/report.h"
#include "core/commission/report/report_facts.h"

/// The parts of a site's report, in the current language.
namespace fsuscope::commission::sections {

/// The page that is signed. It is short whatever the site is like, so what it cuts comes again in `inFull`.
struct FirstPage {
    std::vector<Section> sections{};
    std::vector<Section> inFull{};
};

FirstPage firstPage(const ReportFacts& facts);
/// What to say where no defect is open.
QString noDefects(const Conclusion& conclusion);
Section unit(const Site& site, const Paperwork& paperwork, Span tested);

Section alarms(const Site& site, Span tested);
Section devices(const Site& site);
Section points(const Evidence& evidence);
Section thresholds(const Evidence& evidence);
/// One change, made to many points, is one row.
Section changes(const Site& site);
/// With no points chosen, the main measurements.
Result<Section> charts(SessionReader& session, const Site& site, const std::vector<PointKey>& chosen,
                       const DrawChart& draw);

/// "Cell 1", "Cell 2" and "Cell 3" become "Cell 1–3".
QStringList joinRuns(const QStringList& names);

}  // namespace fsuscope::commission::sections
