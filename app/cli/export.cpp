#include <QFileInfo>

#include "app/cli/command.h"
#include "app/cli/export_points.h"
#include "app/cli/filter_argument.h"
#include "app/cli/output.h"
#include "app/cli/records.h"
#include "app/cli/sample_records.h"
#include "app/cli/stored_input.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/store/packet_export.h"
#include "core/store/search/message_search.h"
#include "core/store/session_export.h"

namespace fsuscope::cli {
namespace {

const QStringList kParts{"messages", "samples", "alarms", "findings", "changes"};  // In the order of SessionPart.
const QStringList kPointParts{"points", "design"};

struct ExportArguments {
    QString session{};
    QString what{};
    QString out{};
    FilterArgument filter{};
    QString unitId{};
    bool allUnits = false;
};

/// What is to be exported.
struct Extract {
    SessionPart part;
    const Filter& filter;
    WhichUnits units;
};

using Put = std::function<bool(const JsonRecord&)>;
using Ids = std::vector<qint64>;

bool isPacketFile(const QString& path) {
    return path.endsWith(".pcapng", Qt::CaseInsensitive);
}

/// Gives `take` each step's matches as they are found, until it fails or nobody reads our output any more.
Result<> forEachStep(SessionReader& session, const Filter& filter, const std::function<Result<>(const Ids&)>& take) {
    Result<> taken;
    bool found = filter.isEmpty();
    const Result<> searched = searchSession(session, filter, [&](const Ids& ids) {
        found = true;
        taken = take(ids);
        Output::flush();
        return taken && !Output::broken();
    });
    if (searched && !found) Output::say(Tr::tr("No message matches the filter."));
    return searched.and_then([&] { return taken; });
}

Result<> putMessages(SessionReader& session, const Filter& filter, const Put& put) {
    return forEachStep(session, filter, [&](const Ids& ids) -> Result<> {
        for (const qint64 id : ids) {
            const auto message = session.openMessage(id);
            if (!message) return failure(message.error());
            if (!put(messageRecord(*message))) break;
        }
        return {};
    });
}

Result<> saveMessages(SessionReader& session, const Filter& filter, const QString& out, const OutputGuard& guard) {
    Ids all;
    const Result<> searched = forEachStep(session, filter, [&](const Ids& ids) {
        all.insert(all.end(), ids.begin(), ids.end());
        return Result<>();
    });
    if (!searched) return searched;
    if (!isPacketFile(out)) return exportMessages(session, all, out, guard);
    const QString unit = session.chosenUnit().isEmpty() ? filter.unit() : session.chosenUnit();
    return exportPackets(session, all, unit, out, guard).map([](qint64 leftOut) {
        if (leftOut > 0) Output::say(Tr::tr("Messages left out, since they may be another unit's: %1.").arg(leftOut));
    });
}

Result<> putSiteRecords(SessionReader& session, SessionPart part, const Put& put) {
    const auto site = loadSite(session);
    if (!site) return failure(site.error());
    if (part == SessionPart::Samples)
        return session.forEachSample(
            [&, records = SampleRecords(*site)](const Sample& s) mutable { return put(records.of(s)); });
    if (part == SessionPart::Changes) {
        for (const Change& change : site->journal()) put(changeRecord(*site, change));
    } else {
        for (const Alarm& alarm : alarmEvents(*site)) put(alarmRecord(*site, alarm));
    }
    return {};
}

Result<> putRecords(SessionReader& session, const Extract& what, const Put& put) {
    if (what.part == SessionPart::Messages) return putMessages(session, what.filter, put);
    if (what.part == SessionPart::Findings) {
        return forEachChosenFinding(
            session, [&](Instant at, const Finding& f) { put(findingRecord(f).text("time", formatInstant(at))); });
    }
    return forEachUnit(session, what.units,
                       [&] { return Output::broken() ? Result<>() : putSiteRecords(session, what.part, put); });
}

Result<> saveRecords(SessionReader& session, const Extract& what, const QString& path, const OutputGuard& guard) {
    const auto file = OutputFile::create(path, guard);
    if (!file) return failure(file.error());
    bool empty = true;
    const auto put = [&](const JsonRecord& record) {
        empty = false;
        return (*file)->write(record.bytes() + '\n');
    };
    return putRecords(session, what, put)
        .and_then([&] { return empty && QFileInfo(path).size() > 0 ? guard.checkEmptied(path) : Result<>(); })
        .and_then([&] { return (*file)->commit(); });
}

Result<> exportPart(SessionReader& session, const Extract& what, const QString& out, const Output& output) {
    const auto& [part, filter, units] = what;
    if (out.endsWith(".json", Qt::CaseInsensitive) || out.endsWith(".jsonl", Qt::CaseInsensitive))
        return saveRecords(session, what, out, output.guard());
    if (!out.isEmpty() && part == SessionPart::Messages) return saveMessages(session, filter, out, output.guard());
    if (!out.isEmpty()) return exportTable(session, part, out, output.guard(), {}, units);
    if (output.json()) {
        return putRecords(session, what, [](const JsonRecord& record) {
            Output::line(record);
            return !Output::broken();
        });
    }
    Output::line(headersOf(part, units).join("  "));
    const auto print = [](const sheet::Row& row) {
        QStringList cells;
        for (const sheet::Cell& cell : row) cells << sheet::textOf(cell);
        Output::line(cells.join("  ").trimmed());
        return !Output::broken();
    };
    if (part != SessionPart::Messages) return forEachRow(session, part, print, units);
    return forEachStep(session, filter, [&](const Ids& ids) { return forEachMessageRow(session, ids, print); });
}

Result<> exportPoints(const ExportArguments& a, const Output& output) {
    if (a.allUnits) return failure(Tr::tr("A point list is of one unit. Choose it with --id."));
    return openSession(a.session, a.unitId).and_then([&](const std::shared_ptr<SessionReader>& session) {
        sayWhichUnit(*session);
        return (a.what == u"points" ? exportPointList : exportDesignDifferences)(*session, a.out, output);
    });
}

int run(const ExportArguments& arguments, const Output& output) {
    const auto part = static_cast<SessionPart>(kParts.indexOf(arguments.what));
    const std::optional<Filter> filter = arguments.filter.parse();
    if (!filter) return BadUsage;
    if (part != SessionPart::Messages && (!filter->isEmpty() || isPacketFile(arguments.out)))
        return Output::fail(BadUsage, Tr::tr("Only messages can be filtered, or saved as .pcapng."));
    if (part == SessionPart::Messages && arguments.out.endsWith(".pcap", Qt::CaseInsensitive))
        return Output::fail(BadUsage, Tr::tr("For Wireshark, the name must end in .pcapng."));
    if (arguments.allUnits && !arguments.unitId.isEmpty())
        return Output::fail(BadUsage, Tr::tr("Give --id or --all-units, not both."));
    const bool byUnit = part == SessionPart::Samples || part == SessionPart::Alarms;
    const WhichUnits units = byUnit && arguments.allUnits ? WhichUnits::All : WhichUnits::Chosen;
    const auto put = [&](const std::shared_ptr<SessionReader>& session) {
        if (byUnit && !arguments.allUnits) sayWhichUnit(*session);
        return exportPart(*session, {part, *filter, units}, arguments.out, output);
    };
    const auto done = kPointParts.contains(arguments.what)
                          ? exportPoints(arguments, output)
                          : openSession(arguments.session, arguments.unitId).and_then(put);
    if (!done) return Output::fail(BadUsage, done.error());
    if (!arguments.out.isEmpty()) Output::say(Tr::tr("Saved %1").arg(arguments.out));
    return Done;
}

}  // namespace

Command exportCommand() {
    const auto a = std::make_shared<ExportArguments>();
    return {"export",
            Tr::tr("Print or save what a session holds"),
            {{"session", &a->session, "FILE", Tr::tr("The session"), true},
             {"what", &a->what, "", Tr::tr("What to export"), true, kParts + kPointParts},
             a->filter.option(),
             unitOption(&a->unitId, Tr::tr("Only this unit")),
             {"--all-units", &a->allUnits, "", Tr::tr("The values and alarms of every unit")},
             {"--out", &a->out, "FILE", Tr::tr("Save as .csv, .xlsx or .jsonl, or messages as .pcapng")}},
            [a](const Output& output) { return run(*a, output); }};
}

}  // namespace fsuscope::cli
