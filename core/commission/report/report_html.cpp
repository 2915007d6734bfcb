#include "core/commission/report/report.h"

#include <span>

namespace fsuscope::commission {
namespace {

constexpr int kWidth = 640;

QString escaped(const QString& text) {
    return text.toHtmlEscaped().replace('\n', "<br>");
}

QString colorOf(Tone tone) {
    return Colors().of(tone).name();
}

QString tableOf(const Section& section) {
    const auto width = [&](size_t column) { return QString(R"( width="%1%")").arg(section.widths.at(column)); };
    QString html = QString(R"(<table width="100%" border="1" cellspacing="0" %1>)")
                       .arg(section.dense ? R"(cellpadding="2" class="dense")" : R"(cellpadding="4")");
    if (!section.headers.isEmpty()) {
        html += "<thead><tr>";
        for (qsizetype column = 0; column < section.headers.size(); ++column)
            html += R"(<th align="left")" + width(static_cast<size_t>(column)) + '>' +
                    escaped(section.headers[column]) + "</th>";
        html += "</tr></thead>";
    }
    for (size_t row = 0; row < section.rows.size(); ++row) {
        html += "\n<tr>";
        for (size_t column = 0; column < section.rows[row].size(); ++column) {
            QString style = section.signatures ? "padding-top:16px;padding-bottom:16px" : "";
            if (column == 0 && row < section.tones.size())
                style = "font-weight:bold;color:" + colorOf(section.tones[row]);
            if (column == 0 && section.headers.isEmpty()) style = "background-color:#f1f3f6";
            html += R"(<td valign="top" style=")" + style + '"' + width(column) + '>' +
                    escaped(sheet::textOf(section.rows[row][column])) + "</td>";
        }
        html += "</tr>";
    }
    return html + "</table>\n";
}

QString pictureOf(const sheet::Picture& picture) {
    const bool chart = picture.bytes.startsWith("\x89PNG");
    const QSize size = picture.size.scaled(kWidth, chart ? kWidth : 260, Qt::KeepAspectRatio);
    // One paragraph, so that a page break cannot separate the image from its caption.
    return QString(R"(<p><img width="%1" height="%2" alt="%3" src="data:image/%4;base64,%5">%6</p>)")
        .arg(QString::number(size.width()), QString::number(size.height()), picture.caption.toHtmlEscaped(),
             chart ? "png" : "jpeg", QString::fromLatin1(picture.bytes.toBase64()),
             chart ? QString() : "<br>" + escaped(picture.caption));
}

QString titleOf(const Report& report) {
    QString title = "<h1>" + escaped(report.title) + "</h1>";
    if (report.logo.bytes.isEmpty()) return title;
    const QSize size = report.logo.size.scaled(200, 56, Qt::KeepAspectRatio).expandedTo({1, 1});
    return QString(
               R"(<table class="plain" width="100%" cellspacing="0" cellpadding="1"><tr><td class="plain" valign="middle">%1</td>)"
               R"(<td class="plain" align="right"><img width="%2" height="%3" alt="" )"
               R"(src="data:image/png;base64,%4"></td></tr></table>)")
        .arg(title, QString::number(size.width()), QString::number(size.height()),
             QString::fromLatin1(report.logo.bytes.toBase64()));
}

QString openingOf(const Report& report) {
    const QString color = R"( style="color:)" + colorOf(report.tone) + R"(">)";
    if (report.verdict.isEmpty()) return titleOf(report) + "<h3" + color + escaped(report.conclusion) + "</h3>\n";
    return titleOf(report) + R"(<table width="100%" border="1" cellspacing="0" cellpadding="8"><tr>)" +
           R"(<td width="28%" align="center" valign="middle" class="verdict")" + color + escaped(report.verdict) +
           R"(</td><td width="72%" valign="middle"><h3 class="reasons">)" + escaped(report.conclusion) +
           "</h3></td></tr></table>\n";
}

QString htmlOfSections(std::span<const Section> sections) {
    QString html;
    for (const Section& section : sections) {
        html += QString("<h%1>%2</h%1>").arg(section.minor ? "3" : "2", escaped(section.name));
        if (!section.lead.isEmpty()) html += "<p>" + escaped(section.lead) + "</p>";
        if (!section.rows.empty()) html += tableOf(section);
        for (const sheet::Picture& picture : section.pictures) html += pictureOf(picture);
    }
    return html;
}

constexpr char kReportStyle[] = R"(
table { border-collapse: collapse; border-color: #b8bfc9; border-style: solid; margin-bottom: 12px; }
td, th { border: 1px solid #b8bfc9; }
th { background-color: #f1f3f6; }
h2 { margin-top: 18px; margin-bottom: 6px; }
.plain { border: 0; border-style: none; }
.reasons { font-size: medium; font-weight: normal; margin: 0; }
.verdict { font-size: x-large; font-weight: bold; }
)";
constexpr char kPrintStyle[] = ".dense { font-size: 8pt; }";
constexpr char kBrowserStyle[] =
    R"(body { font: 14px/1.45 sans-serif; max-width: 60em; margin: 2em auto; padding: 0 1em; }
td { overflow-wrap: anywhere; } tr { break-inside: avoid; } .dense { font-size: 12px; }
table.sheet, table.sheet > * > tr > td { border: 0; }
table.sheet > * > tr { break-inside: auto; }
.reasons { font-size: inherit; }
.first { break-after: page; }
@media print { body { font-size: 9pt; line-height: 1.25; margin: 0; } .dense { font-size: 8pt; } }
)";

}  // namespace

QString reportHtml(const Report& report, bool forPrint, ReportPart part) {
    const std::span sections(report.sections);
    QString first =
        part == ReportPart::Rest ? QString() : openingOf(report) + htmlOfSections(sections.first(report.firstPage));
    QString rest = part == ReportPart::FirstPage ? QString() : htmlOfSections(sections.subspan(report.firstPage));
    if (report.firstPage == 0) rest.prepend(std::exchange(first, {}));
    QString style = forPrint ? kPrintStyle : kBrowserStyle;
    if (!forPrint) {
        if (report.landscape) style += "@page { size: A4 landscape; } body { max-width: 85em; }";
        const QString heading = escaped(report.heading);
        if (!first.isEmpty()) first = R"(<div class="first"><p>)" + heading + "</p>" + first + "</div>";
        // A browser repeats a table's head on every printed page.
        rest = R"(<table class="sheet" width="100%"><thead><tr><td>)" + heading + "</td></tr></thead><tr><td>" + rest +
               "</td></tr></table>";
    }
    return QString(R"(<!DOCTYPE html><html lang="%1"><head><meta charset="utf-8"><title>%2</title><style>%3%4</style>)")
               .arg(report.language == Language::Chinese ? "zh-CN" : "en", escaped(report.heading), kReportStyle,
                    style) +
           "</head><body>\n" + first + rest + "</body></html>\n";
}

}  // namespace fsuscope::commission
