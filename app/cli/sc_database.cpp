#include "app/cli/sc_arguments.h"
#include "app/cli/unit_arguments.h"
#include "core/base/tr.h"
#include "core/commission/comparison.h"
#include "core/roles/sc/sc_role.h"
#include "core/scdb/arrival.h"
#include "core/scdb/audit.h"
#include "core/scdb/browse.h"

namespace fsuscope::cli {
namespace {

using namespace scdb;

struct ScDatabaseArguments : UnitArguments {
    QString what{};
    QString database{};
    Scope scope{};
    QString from{};
    QString to{};
    int page = 1;
    int pageSize = 100;
    QString out{};
};

/// Gives the exit code of `work`, or says why the database cannot be had.
int withDatabase(const QString& typed, const std::function<int(Connection&)>& work) {
    const Result<Address> address = databaseAt(typed);
    if (!address) return Output::fail(BadUsage, address.error());
    const auto database = Connection::open(*address, Connection::Access::Read);
    return database ? work(**database)
                    : Output::fail(address->engine == Address::Engine::Sqlite ? BadUsage : NoAnswer, database.error());
}

int save(const QString& path, const QStringList& headers, const std::vector<sheet::Row>& rows, int code,
         const Output& output) {
    const Result<> saved = sheet::writeTable(path, headers, rows, output.guard());
    return saved ? Output::fail(code, Tr::tr("Saved %1").arg(path)) : Output::fail(BadUsage, saved.error());
}

int printAudit(Connection& database, const ScDatabaseArguments& a, const Output& output) {
    const Result<Findings> findings = audit(database, a.scope.site);
    if (!findings) return Output::fail(BadUsage, findings.error());
    std::vector<sheet::Row> rows;
    for (const Finding& finding : *findings) {
        output.findingAsItIs(finding);
        rows.push_back(
            {severityLabel(finding.severity()), finding.text(), finding.advice(), finding.clause(), finding.id.name()});
    }
    if (findings->empty()) Output::say(Tr::tr("The audit found nothing wrong."));
    const int code = std::ranges::count(*findings, Severity::Error, &Finding::severity) ? Refused : Done;
    return a.out.isEmpty()
               ? code
               : save(a.out, {Tr::tr("Severity"), Tr::tr("Finding"), Tr::tr("What to do"), Tr::tr("Clause"), "id"},
                      rows, code, output);
}

void printRows(Connection& database, const Listing& listing, std::vector<Row> rows, const Output& output) {
    if (!output.json()) addNames(database, rows);
    const TableSpec& spec = specOf(listing.table);
    std::vector<sheet::Row> lines;
    for (const Row& row : rows) {
        JsonRecord record(listing.record);
        for (const Column& column : spec.columns) {
            record.cell(column.name, cellIn(row, column.name));
            if (column.choices) record.text((column.name + std::string("Text")).c_str(), wordsIn(row, column));
        }
        if (output.json()) Output::line(record);
        sheet::Row& line = lines.emplace_back();
        for (const char* column : listing.chief) line.emplace_back(wordsIn(row, listing.column(column)));
    }
    if (!output.json() && !rows.empty()) Output::table({listing.chief.begin(), listing.chief.end()}, lines);
    if (rows.empty()) Output::say(Tr::tr("There are no such rows."));
}

int list(Connection& database, const Listing& listing, const ScDatabaseArguments& a, const Output& output) {
    const Result<Page> page = browse(database, listing.table, a.scope, qint64{a.page - 1} * a.pageSize, a.pageSize);
    if (!page) return Output::fail(BadUsage, page.error());
    if (a.out.isEmpty()) printRows(database, listing, page->rows, output);
    if (page->more)
        Output::say(Tr::tr("There are more rows. Add --page %1, or --page-size 0 for all.").arg(a.page + 1));
    if (a.out.isEmpty()) return Done;
    std::vector<sheet::Row> rows;
    for (const Row& row : page->rows) {
        sheet::Row& cells = rows.emplace_back();
        for (const Column& column : specOf(listing.table).columns) cells.push_back(cellIn(row, column.name));
    }
    return save(a.out, specOf(listing.table).names(), rows, Done, output);
}

/// A null `listing` means the audit.
QString misplacedOption(const ScDatabaseArguments& a, const Listing* listing) {
    const auto has = [&](const char* column) { return listing && specOf(listing->table).find(column) != nullptr; };
    const bool ofNodes = listing && specOf(listing->table).node;
    const bool timed = listing && specOf(listing->table).time;
    for (const auto& [option, given, applies] : {std::tuple("--area", a.scope.area, listing != nullptr),
                                                 {"--site", a.scope.site, !listing || ofNodes || has("SiteID")},
                                                 {"--room", a.scope.room, ofNodes || has("RoomID") || has("DeviceID")},
                                                 {"--device", a.scope.device, ofNodes || has("DeviceID")},
                                                 {"--signal", a.scope.signal, ofNodes || has("SignalID")},
                                                 {"--from", a.from, timed},
                                                 {"--to", a.to, timed}}) {
        if (!given.isEmpty() && !applies) return option;
    }
    return {};
}

int runBrowse(ScDatabaseArguments a, const Output& output) {
    for (const auto& [typed, time] : {std::pair(a.from, &a.scope.from), {a.to, &a.scope.to}}) {
        *time = WallTime::parse(typed + QString(time == &a.scope.to ? " 23:59:59" : " 00:00:00")
                                            .mid(typed.contains(':') ? 3 + 3 * typed.count(':') : 0));
        if (!typed.isEmpty() && !*time)
            return Output::fail(BadUsage,
                                Tr::tr("\"%1\" is not a date or a time such as 2026-12-24 21:17.").arg(typed));
    }
    a.scope.number = a.scope.signal.section('.', 1);
    a.scope.signal = a.scope.signal.section('.', 0, 0);
    const auto listing = std::ranges::find_if(listings(), [&](const Listing& each) { return a.what == each.name; });
    if (const QString option = misplacedOption(a, listing == listings().end() ? nullptr : &*listing); !option.isEmpty())
        return Output::fail(BadUsage, Tr::tr("%1 does not apply to %2.").arg(option, a.what));
    return withDatabase(a.database, [&](Connection& database) {
        return listing == listings().end() ? printAudit(database, a, output) : list(database, *listing, a, output);
    });
}

int printArrival(const Result<Arrival>& arrival, const QString& out, const Output& output) {
    if (!arrival) return Output::fail(BadUsage, arrival.error());
    for (size_t i = 0; output.json() && i < arrival->gaps.size(); ++i) {
        const Gap& gap = arrival->gaps[i];
        Output::line(JsonRecord("db-difference")
                         .text("kind", gap.kindName())
                         .text("state", gap.stateName())
                         .text("device", gap.key.device)
                         .text("signal", gap.key.signal)
                         .text("number", gap.key.number)
                         .text("name", gap.name)
                         .cell("unit", gap.atUnit)
                         .cell("database", gap.inDatabase));
    }
    if (!output.json() && !arrival->gaps.empty()) Output::table(Arrival::headers(), arrival->rows());
    output.result(JsonRecord("db-comparison")
                      .text("site", arrival->site)
                      .integer("devices", arrival->devices)
                      .integer("points", arrival->points)
                      .integer("thresholds", arrival->thresholds)
                      .integer("alarms", arrival->alarms)
                      .integer("differences", std::ssize(arrival->gaps)),
                  arrival->summary());
    const int code = arrival->gaps.empty() ? Done : Refused;
    return out.isEmpty() ? code : save(out, Arrival::headers(), arrival->rows(), code, output);
}

int runCompare(const ScDatabaseArguments& a, Output& output) {
    return withDatabase(a.database, [&](Connection& database) {
        return runAgainstUnit(a, output, [&](Session& session) {
            const Site& known = session.site();
            session.start(std::make_unique<commission::ComparisonRead>(session))
                .whenFinished(&session, [&](const commission::FreshSite& now) {
                    QCoreApplication::exit(
                        now ? printArrival(checkArrival(database, known, a.scope.site, scOf(session).profile().devices),
                                           a.out, output)
                            : exitCodeOf(now.error()));
                });
        });
    });
}

}  // namespace

std::vector<Command> scDatabaseCommands() {
    const auto a = std::make_shared<ScDatabaseArguments>();
    QStringList whats;
    for (const Listing& listing : listings()) whats << listing.name;
    const Option database{"database", &a->database, "DATABASE", databaseHelp(), true};
    const Option out{"--out", &a->out, "FILE", Tr::tr("Save as .csv or .xlsx")};
    const std::vector<Option> browsing{{"what", &a->what, "", Tr::tr("What to list, or audit"), true, whats << "audit"},
                                       database,
                                       {"--area", &a->scope.area, "ID", Tr::tr("Only what is within this area")},
                                       {"--site", &a->scope.site, "ID", Tr::tr("Only this site")},
                                       {"--room", &a->scope.room, "ID", Tr::tr("Only this room")},
                                       {"--device", &a->scope.device, "ID", Tr::tr("Only this device")},
                                       {"--signal", &a->scope.signal, "SIGNAL[.NUMBER]", Tr::tr("Only this signal")},
                                       {"--from", &a->from, "TIME", Tr::tr("From this date, or date and time")},
                                       {"--to", &a->to, "TIME", Tr::tr("Up to this date, or date and time")},
                                       {"--page", &a->page, "N", Tr::tr("Which page (1)"), false, {}, 1},
                                       {"--page-size", &a->pageSize, "N", Tr::tr("Rows on a page (100); 0 is all")},
                                       out};
    const std::vector<Option> comparing{
        database,
        {"--site", &a->scope.site, "ID", Tr::tr("The site's ID there, where it is not the one that the unit gives")},
        out};
    return {{"sc-db", Tr::tr("Read or audit the C interface's intermediate database"), browsing,
             [a](Output& output) { return runBrowse(*a, output); }},
            {"sc-db-compare", Tr::tr("List what a unit has that never arrived in the intermediate database"),
             comparing + a->options(), [a](Output& output) { return runCompare(*a, output); }}};
}

}  // namespace fsuscope::cli
