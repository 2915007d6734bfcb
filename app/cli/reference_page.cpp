#include "app/cli/reference_page.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace fsuscope::cli {
namespace {

QString markdown(QString text) {
    static const QRegularExpression special(R"([\\`*<|\[~&]|\b_|_\b)");
    return text.replace(special, R"(\\0)");
}

QString markdownRow(QStringList cells) {
    const QString code = cells.takeFirst().replace('|', "\\|");
    for (QString& cell : cells) cell = markdown(cell);
    return "| `" + code + "` | " + cells.join(" | ") + " |";
}

// The empty glyph keeps a leading dot from being taken for a request. A list of choices may break at its bars.
QString roff(QString text) {
    return "\\&" + text.replace('\\', "\\e").replace('|', "|\\:").replace('-', "\\-").replace('\'', "\\(aq");
}

}  // namespace

QStringList asMarkdown(const ReferencePage& page) {
    QStringList lines{"# " + markdown(page.title), {}, markdown(page.introduction)};
    for (const auto& [heading, usage, text, rows] : page.sections) {
        if (!heading.isEmpty()) lines << QString() << "## " + markdown(heading);
        if (!usage.isEmpty()) lines << QString() << '`' + usage + '`';
        if (!text.isEmpty()) lines << QString() << markdown(text);
        if (rows.empty()) continue;
        lines << QString() << "| " + page.headers.join(" | ") + " |"
              << QString("|---").repeated(page.headers.size()) + '|';
        for (const QStringList& row : rows) lines << markdownRow(row);
    }
    return lines;
}

QStringList asManPage(const ReferencePage& page) {
    QStringList lines{QString(R"(.TH FSUSCOPE\-CLI 1 "" "FSU Scope %1")").arg(FSUSCOPE_VERSION),
                      ".ad l",
                      ".nh",
                      ".SH " + Tr::tr("NAME"),
                      R"(fsuscope\-cli \- )" + Tr::tr("commission a field supervision unit from the command line"),
                      ".SH " + Tr::tr("DESCRIPTION"),
                      roff(page.introduction),
                      ".SH " + Tr::tr("Commands").toUpper()};
    for (const auto& [heading, usage, text, rows] : page.sections) {
        lines << ".SS " + roff(heading);
        if (!usage.isEmpty())
            lines << "\\fB" + roff(usage) + "\\fR"
                  << ".PP";
        if (!text.isEmpty()) lines << roff(text);
        for (const QStringList& row : rows)
            lines << ".TP"
                  << "\\fB" + roff(row[0]) + "\\fR" << roff(row[1]);
    }
    return lines << ".SH " + Tr::tr("SEE ALSO") << ".BR fsuscope (1)";
}

}  // namespace fsuscope::cli
