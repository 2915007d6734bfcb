#include "ui/pages/incidents/incident_html.h"

#include "core/base/tr.h"
#include "ui/common/theme.h"
#include "ui/pages/incidents/incident_words.h"

namespace fsuscope::ui {
namespace {

constexpr size_t kMostLinksOfClue = 3;
constexpr qsizetype kMostIncidentsTold = 12;

QString inked(const QString& text, Tone tone) {
    return "<span style='color:" + color(tone).name() + "'>" + text.toHtmlEscaped() + "</span>";
}

QString anchorTo(const char* what, qint64 number, const QString& text) {
    return QString("<a href='%1:%2'>").arg(what).arg(number) + inked(text, Tone::Accent) + "</a>";
}

QString titled(const QString& title, Tone tone, const QString& below) {
    return "<p><big><b>" + inked(title, tone) + "</b></big><br>" + inked(below, Tone::Muted) + "</p>";
}

QString subheading(const QString& text) {
    return "<p style='margin-bottom:2px'><b>" + text.toHtmlEscaped() + "</b></p>";
}

/// Nothing where there is no text.
QString boxed(const QString& title, const QString& text, Tone tone) {
    if (text.isEmpty()) return {};
    return "<table width='100%' cellpadding='7' cellspacing='0' style='margin-top:10px' bgcolor='" +
           tint(color(tone)).name() + "'><tr><td><b>" + title.toHtmlEscaped() + "</b><br>" +
           text.toHtmlEscaped().replace('\n', "<br>") + "</td></tr></table>";
}

QString labelledRow(const QString& label, const QString& html) {
    return "<tr><td style='white-space:pre;padding-right:8px'>" + inked(label, Tone::Muted) + "</td><td>" + html +
           "</td></tr>";
}

QString linksOf(const incidents::Clue& clue, int number) {
    std::vector<qint64> ids = clue.messages;
    std::erase(ids, 0);
    QString html;
    for (size_t i = 0; i < std::min(ids.size(), kMostLinksOfClue); ++i)
        html += ' ' + anchorTo("message", ids[i], '#' + QString::number(ids[i]));
    return ids.size() > kMostLinksOfClue ? html + ' ' + anchorTo("clue", number, Tr::tr("more…")) : html;
}

QString evidenceHtml(const incidents::Incident& incident, Span recording) {
    QString rows;
    for (int number = 0; const incidents::Clue& clue : incident.evidence)
        rows += labelledRow(timeWithin(clue.at, recording), clue.text().toHtmlEscaped() + linksOf(clue, number++));
    return rows.isEmpty() ? rows : subheading(Tr::tr("Evidence")) + "<table cellspacing='3'>" + rows + "</table>";
}

QString linkToIncident(const IncidentIndex& index, int row) {
    const incidents::Incident& incident = index.incidentAt(row);
    return anchorTo("incident", row,
                    timeWithin(incident.start, index.analysis().span) + ' ' + kindLabel(incident.kind));
}

QString figuresHtml(const incidents::UnitSummary& unit, Span recording) {
    QString rows;
    const auto add = [&rows](const QString& label, const QString& value) {
        if (!value.isEmpty()) rows += labelledRow(label, value.toHtmlEscaped());
    };
    add(Tr::tr("In contact"), unit.heard == Span() ? QString() : stretchWithin(unit.heard, recording));
    add(Tr::tr("Messages"), QString::number(unit.messages));
    add(Tr::tr("Logins"), QString::number(unit.loginCount));
    add(Tr::tr("Unanswered calls"), QString::number(unit.unanswered));
    add(Tr::tr("Slowest reply (ms)"), unit.worstReplyMs ? QString::number(*unit.worstReplyMs) : QString());
    add(Tr::tr("Longest silence"),
        unit.longestSilenceMs ? formatDuration((*unit.longestSilenceMs + 500) / 1000) : QString());
    add(Tr::tr("Standing alarms"), QString::number(unit.standingAlarms));
    return subheading(Tr::tr("Figures")) + "<table cellspacing='3'>" + rows + "</table>";
}

}  // namespace

QString incidentHtml(const IncidentIndex& index, const incidents::Incident& incident, const QString& note) {
    const Span recording = index.analysis().span;
    QStringList facts{stretchWithin({incident.start, incident.end}, recording), sideLabel(incident.side)};
    if (incident.ongoing) facts.insert(1, Tr::tr("Had not ended"));
    QString html = titled(kindLabel(incident.kind) + " · " + subjectOf(incident), toneOf(incident), facts.join(" · "));
    html += "<p>" + incident.text().toHtmlEscaped() + "</p>";
    if (const int whole = index.rowOfIncident(incident.partOf); whole >= 0)
        html += "<p>" + Tr::tr("It is part of: %1").arg(linkToIncident(index, whole)) + "</p>";
    html += boxed(Tr::tr("What to do"), incident.advice ? incident.advice() : QString(), Tone::Accent);
    return html + boxed(Tr::tr("Your note"), note, Tone::Warning) + evidenceHtml(incident, recording);
}

QString unitHtml(const IncidentIndex& index, const incidents::UnitSummary& unit, const QString& note) {
    QStringList facts{unit.address, unit.dialect};
    facts.removeAll(QString());
    QString html = titled(unit.unit, Tone::Text, facts.join(" · "));
    html += "<p><b>" + troubleOf(index, unit).toHtmlEscaped() + "</b></p>";
    const QList<int> rows = index.incidentsOf(unit.unit);
    for (const int row : rows.mid(0, kMostIncidentsTold))
        html += "<p>" + linkToIncident(index, row) + "<br>" + index.incidentAt(row).text().toHtmlEscaped() + "</p>";
    if (rows.size() > kMostIncidentsTold)
        html += "<p>" + Tr::tr("The list has %1 more.").arg(rows.size() - kMostIncidentsTold) + "</p>";
    return html + boxed(Tr::tr("Your note"), note, Tone::Warning) + figuresHtml(unit, index.analysis().span);
}

QString analysisHtml(const incidents::Analysis& analysis) {
    QString html = titled(answerOf(analysis), toneOf(analysis), extentOf(analysis));
    html += boxed(Tr::tr("What could not be judged"), gapsOf(analysis).join('\n'), Tone::Warning);
    if (!analysis.incidents.empty()) html += "<p>" + Tr::tr("Click a unit or an incident to read about it.") + "</p>";
    if (analysis.units.empty()) return html;
    return html + subheading(Tr::tr("What was looked for")) + "<p style='margin-top:0'>" +
           Tr::tr(
               "Outages, restarts, repeated logins, slow replies, a shortage of CPU, memory or disk, and wrong clocks. "
               "Alarms that were undelivered, unpaired, stuck or in a storm. Incomplete photos, and door commands "
               "that failed.") +
           "</p><p>" + Tr::tr("Faults in single messages are listed on the Traffic page.") + "</p>";
}

}  // namespace fsuscope::ui
