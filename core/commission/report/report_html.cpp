#include "core/commission/report/report.h"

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
    QString html = R"(<table width="100%" border="1" cellspacing="0" cellpadding="4">)";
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

}  // namespace

QString reportHtml(const Report& report, bool forPrint) {
    QString html =
        QString(R"(<!DOCTYPE html><html lang="%1"><head><meta charset="utf-8"><title>%2</title><style>
table { border-collapse: collapse; border-color: #b8bfc9; border-style: solid; margin-bottom: 12px; }
td, th { border: 1px solid #b8bfc9; }
th { background-color: #f1f3f6; }
h2 { margin-top: 18px; margin-bottom: 6px; }
%3</style></head><body>
)")
            .arg(report.language == Language::Chinese ? "zh-CN" : "en", escaped(report.heading),
                 forPrint ? ""
                          : "body { font: 14px/1.45 sans-serif; max-width: 60em; margin: 2em auto; padding: 0 1em; }\n"
                            "td { overflow-wrap: anywhere; } tr { break-inside: avoid; } table.sheet, table.sheet > * "
                            "> tr > td { border: 0; }\n"
                            "table.sheet > * > tr { break-inside: auto; }");
    // A browser repeats a table's head on every printed page.
    if (!forPrint)
        html += R"(<table class="sheet" width="100%"><thead><tr><td>)" + escaped(report.heading) +
                "</td></tr></thead><tr><td>";
    html += "<h1>" + escaped(report.title) + R"(</h1><h3 style="color:)" + colorOf(report.tone) + R"(">)" +
            escaped(report.conclusion) + "</h3>\n";
    for (const Section& section : report.sections) {
        html += QString("<h%1>%2</h%1>").arg(section.minor ? "3" : "2", escaped(section.name));
        if (!section.lead.isEmpty()) html += "<p>" + escaped(section.lead) + "</p>";
        if (!section.rows.empty()) html += tableOf(section);
        for (const sheet::Picture& picture : section.pictures) html += pictureOf(picture);
    }
    return html + (forPrint ? "" : "</td></tr></table>") + "</body></html>\n";
}

}  // namespace fsuscope::commission
