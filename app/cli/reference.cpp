#include "app/cli/command.h"
#include "app/cli/output.h"
#include "app/cli/reference_page.h"
#include "app/cli/unit_arguments.h"
#include "core/analysis/checks/catalogue.h"
#include "core/base/clause.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace fsuscope::cli {
namespace {

QString withoutArguments(const char* text) {
    static const QRegularExpression argument(R"(%\d)");
    return Tr::tr(text).replace(argument, "…");
}

ReferencePage findingsPage() {
    ReferencePage page{
        Tr::tr("Findings"),
        Tr::tr("A finding is something wrong in what a unit, a file or a link gave us. Its id never changes. A "
               "clause binds only the units that follow its document."),
        {"ID", Tr::tr("Severity"), Tr::tr("Finding"), Tr::tr("What to do"), Tr::tr("Clause")}};
    for (const auto& [heading, chapter] : {std::pair(Tr::tr("The B interface"), Chapter::BInterface),
                                           {Tr::tr("Writes"), Chapter::Writes},
                                           {Tr::tr("Dialects"), Chapter::Dialects},
                                           {Tr::tr("Files"), Chapter::Files},
                                           {Tr::tr("Captures and frames"), Chapter::Frames},
                                           {Tr::tr("C interface"), Chapter::CInterface}}) {
        page.sections.push_back({heading});
        for (const FindingKind* kind : allFindingKinds()) {
            if (kind->chapter != chapter) continue;
            page.sections.back().rows.push_back({kind->id, severityLabel(kind->severity), withoutArguments(kind->text),
                                                 withoutArguments(kind->advice), citeClause(kind->clause)});
        }
    }
    return page;
}

ReferencePage checksPage() {
    ReferencePage page{Tr::tr("Checks"),
                       Tr::tr("The checks of an acceptance run, in the order of the report."),
                       {"ID", Tr::tr("Check"), Tr::tr("Basis"), Tr::tr("What to do")},
                       {{}}};
    for (const commission::CheckKind& kind : commission::allChecks()) {
        QStringList clauses = QString(kind.clauses).split("; ", Qt::SkipEmptyParts);
        std::ranges::transform(clauses, clauses.begin(), citeClause);
        const QString cited = clauses.isEmpty() ? QString() : " (" + clauses.join("; ") + ')';
        page.sections[0].rows.push_back({kind.id, Tr::tr(kind.title), Tr::tr(kind.basis) + cited, Tr::tr(kind.advice)});
    }
    return page;
}

QString spelling(const Option& option) {
    const QString many = std::holds_alternative<QStringList*>(option.target) ? "…" : "";
    return ((option.name[0] == '-' ? QString(option.name) + ' ' : QString()) + option.valueText() + many).trimmed();
}

ReferencePage::Section listing(const QString& heading, const std::vector<Option>& options) {
    ReferencePage::Section section{heading};
    for (const Option& option : options) section.rows.push_back({spelling(option), option.help});
    return section;
}

/// The options that name a unit are listed once, and not under each command that has them all.
ReferencePage::Section describe(const Command& command, const std::vector<Option>& ofUnit) {
    const auto among = [](const std::vector<Option>& options) {
        return [&options](const Option& a) {
            return std::ranges::any_of(options,
                                       [&](const Option& b) { return spelling(a) == spelling(b) && a.help == b.help; });
        };
    };
    std::vector<Option> own = command.options;
    const bool namesUnit = std::ranges::all_of(ofUnit, among(own));
    if (namesUnit) std::erase_if(own, among(ofUnit));
    ReferencePage::Section section = listing(command.name, own);
    section.text = command.summary;
    section.usage = QString("fsuscope-cli ") + command.name;
    for (const Option& option : own) {
        if (option.required) section.usage += ' ' + spelling(option);
        if (!option.required && option.name[0] != '-') section.usage += " [" + spelling(option) + ']';
    }
    if (namesUnit) section.usage += " [UNIT]";
    return section;
}

ReferencePage commandsPage(const std::vector<Command>& commands) {
    ReferencePage page{Tr::tr("Commands"),
                       programSummary() + ' ' +
                           Tr::tr("The exit code is 0 when done, 1 on a refusal or a failed check, 2 on wrong usage or "
                                  "unreadable input, and 3 with no answer or an unknown outcome."),
                       {Tr::tr("Option"), Tr::tr("Meaning")}};
    UnitArguments unit;
    const std::vector<Option> ofUnit = unit.options();
    page.sections = {listing(Tr::tr("For every command"), commonOptions(nullptr, nullptr)), listing("UNIT", ofUnit)};
    for (const Command& command : commands) {
        if (command.run) page.sections.push_back(describe(command, ofUnit));
    }
    return page;
}

int print(const QString& what, const std::vector<Command>& commands, const Output& output) {
    const ReferencePage page = what == u"findings" ? findingsPage()
                               : what == u"checks" ? checksPage()
                                                   : commandsPage(commands);
    if (!output.json()) {
        for (const QString& line : what == u"man" ? asManPage(page) : asMarkdown(page)) Output::line(line);
        return Done;
    }
    for (const ReferencePage::Section& section : page.sections) {
        for (const QStringList& row : section.rows)
            Output::line(
                JsonRecord("reference").text("section", section.heading).text("id", row[0]).texts("texts", row.mid(1)));
    }
    return Done;
}

}  // namespace

Command referenceCommand(const std::vector<Command>& all) {
    const auto what = std::make_shared<QString>();
    return {"reference",
            Tr::tr("Print every command, finding or check as Markdown, or the man page"),
            {{"what", what.get(), "", Tr::tr("What to print"), true, {"commands", "findings", "checks", "man"}}},
            [what, &all](Output& output) { return print(*what, all, output); }};
}

}  // namespace fsuscope::cli
