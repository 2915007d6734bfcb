#include <QDeadlineTimer>
#include <QDir>
#include <QElapsedTimer>
#include <QSet>
#include <QTimer>

#include "app/cli/decode_unit_file.h"
#include "app/cli/drawing.h"
#include "app/cli/event_loop.h"
#include "app/cli/site_visit.h"
#include "app/cli/stored_input.h"
#include "app/cli/traffic_printer.h"
#include "core/analysis/discharge/watch.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/commission/report/discharge_report.h"
#include "core/roles/import/traffic_import.h"
#include "core/roles/import/unit_file_import.h"
#include "core/store/schema.h"
#include "core/store/session_export.h"
#include "core/store/session_writer.h"

namespace fsuscope::cli {
namespace {

using discharge::Discharge;

struct BatteryArguments : UnitArguments, VisitArguments, ReadingArguments {
    QStringList files{};
    double capacity = 0;
    QStringList stopVoltages{};
    double seconds = 0;
    discharge::Options batteries{};
    ReportArguments report{};

    /// What the session holds, with what was given laid over it.
    Result<commission::Paperwork> laidOver(commission::Paperwork work) const {
        if (batteries.capacity) work.battery.capacity = batteries.capacity;
        if (!batteries.stopVoltages.empty()) work.battery.stopVoltages = batteries.stopVoltages;
        return report.layNamesOver(work).map([&] { return work; });
    }

    Result<> readBatteries() {
        if (capacity > 0) batteries.capacity = capacity;
        for (const QString& text : stopVoltages) {
            const double volts = qAbs(parseNumber(text).value_or(0));
            if (volts < 1.4 || volts > 650)
                return failure(
                    Tr::tr("\"%1\" is no stop voltage. Give a cell's or the string's, such as 1.8 or 43.2.").arg(text));
            batteries.stopVoltages.push_back(volts);
        }
        return report.checkReports();
    }
};

std::optional<double> toThousandths(std::optional<double> value) {
    return value ? std::optional(qRound64(*value * 1000) / 1000.0) : std::nullopt;
}

JsonRecord dischargeRecord(const QString& unit, const Discharge& d) {
    std::vector<qint64> weakest;
    for (const discharge::Cell& cell : d.ranked) weakest.push_back(cell.number);
    std::vector<JsonRecord> cells;
    for (const discharge::Cell& cell : d.string.cells) {
        cells.push_back(JsonRecord()
                            .integer("number", cell.number)
                            .number("end_voltage", cell.voltage)
                            .number("lowest_voltage", cell.lowest)
                            .flag("weak", cell.weak)
                            .flag("stuck", cell.stuck));
    }
    qint64 gapMs = 0;
    for (const Span& gap : d.gaps) gapMs += gap.to - gap.from;
    return JsonRecord("discharge")
        .text("unit", unit)
        .text("device", d.string.device)
        .integer("string", d.string.number)
        .text("name", d.string.name)
        .text("start", formatInstant(d.span.from))
        .text("end", formatInstant(d.span.to))
        .integer("seconds", d.seconds())
        .number("ampere_hours", toThousandths(d.ampereHours))
        .number("lowest_voltage", d.lowestVoltage)
        .integers("weakest", weakest)
        .text("verdict", verdictName(d.check.verdict))
        .number("end_voltage", d.string.voltage)
        .number("mean_amperes", toThousandths(d.meanAmperes))
        .number("rated_capacity", d.string.capacity)
        .number("share_percent", toThousandths(d.share))
        .number("capacity_percent", toThousandths(d.capacityPercent))
        .flag("start_seen", d.startSeen)
        .flag("end_seen", d.endSeen)
        .integer("gap_seconds", (gapMs + 500) / 1000)
        .text("text", d.check.text)
        .texts("details", d.check.details)
        .text("basis", d.check.basis)
        .text("advice", d.check.advice)
        .list("cells", cells);
}

QStringList dischargeLines(const Discharge& d) {
    constexpr size_t kMostNamed = 5;
    QStringList lines{QString("[%1] %2  %3 – %4")
                          .arg(d.check.label(), d.string.name, formatInstant(d.span.from), formatInstant(d.span.to)),
                      d.check.text};
    if (d.string.voltage) lines << Tr::tr("Last voltage under load: %1 V").arg(formatNumber(*d.string.voltage));
    QStringList cells;
    for (size_t i = 0; i < std::min(kMostNamed, d.ranked.size()); ++i)
        cells << QString("#%1 %2 V").arg(d.ranked[i].number).arg(formatNumber(*d.ranked[i].lowest));
    if (!cells.isEmpty()) lines << Tr::tr("Lowest cells: %1").arg(cells.join(", "));
    lines << d.check.details << d.check.basis;
    if (!d.check.advice.isEmpty()) lines << Tr::tr("What to do: %1").arg(d.check.advice);
    for (qsizetype i = 1; i < lines.size(); ++i) lines[i].prepend("    ");
    return lines;
}

Result<> writeBatteryReports(const QStringList& files, SessionReader& session, const commission::Paperwork& paperwork,
                             const Output& output) {
    const commission::ReportOptions options{.language = currentLanguage(), .paperwork = paperwork, .draw = drawChart};
    for (const QString& file : files) {
        if (auto written = writeDischargeReport(session, options, file); !written) return written;
        const QString shown = QDir::toNativeSeparators(file);
        output.result(JsonRecord("report").text("file", shown), Tr::tr("The report is in %1").arg(shown));
    }
    return {};
}

/// `unsaved` gets what was given that the session does not hold yet.
int printDischarges(const BatteryArguments& a, const QString& sessionFile, Output& output,
                    std::vector<Entry>& unsaved) {
    const auto session = openSession(sessionFile, a.profile.unitId);
    if (!session) return Output::fail(BadUsage, session.error());
    SessionReader& reader = **session;
    const bool several = a.profile.unitId.isEmpty() && reader.units().value_or(std::vector<UnitInfo>()).size() > 1;
    if (several && !a.report.files.isEmpty())
        return Output::fail(BadUsage, Tr::tr("It holds several units, and a report is of one. Choose it with --id."));
    size_t strings = 0;
    commission::Paperwork paperwork;
    commission::Checks checks;
    const auto printUnit = [&](const Site& site) {
        const auto surveyed =
            commission::readPaperwork(reader)
                .and_then([&](const commission::Paperwork& kept) { return a.laidOver(paperwork = kept); })
                .and_then([&](const commission::Paperwork& whole) {
                    if (auto given = whole.attachmentsSince(paperwork); !given.empty())
                        unsaved.push_back({.attachments = std::move(given), .unit = site.unit().id});
                    paperwork = whole;
                    return discharge::surveySession(reader, site, paperwork.battery);
                });
        return surveyed.map([&](const discharge::Survey& survey) {
            const QString label = several ? site.unit().id + "  " : QString();
            strings += survey.strings.size();
            for (const Discharge& each : survey.discharges) {
                if (output.json()) {
                    Output::line(dischargeRecord(site.unit().id, each));
                } else {
                    for (const QString& line : dischargeLines(each)) Output::line(label + line);
                }
                checks.push_back(each.check);
            }
            for (const QString& remark : survey.remarks) Output::say(label + remark);
        });
    };
    const auto read = forEachUnit(reader, several ? WhichUnits::All : WhichUnits::Chosen,
                                  [&] { return loadSite(reader).and_then(printUnit); });
    if (!read) return Output::fail(BadUsage, read.error());
    if (strings == 0) {
        Output::say(
            Tr::tr("No point that was read is known to be a battery's. Give the points their meanings, or "
                   "the bus's devices their models."));
    } else if (checks.empty()) {
        Output::say(Tr::tr("The readings show no discharge. Strings read: %1.").arg(strings));
    }
    if (const auto written = writeBatteryReports(a.report.files, reader, paperwork, output); !written)
        return Output::fail(BadUsage, written.error());
    return countOf(checks, commission::Verdict::Fail) > 0 ? Refused : Done;
}

/// The session keeps the capacity, so that the site's report and its defects come to the same verdict.
int judgeDischarges(const BatteryArguments& a, const QString& sessionFile, Output& output) {
    std::vector<Entry> unsaved;
    const int code = printDischarges(a, sessionFile, output, unsaved);
    if (code == BadUsage || unsaved.empty()) return code;
    if (const auto kept = amendSession(sessionFile, unsaved, givenZone()); !kept)
        Output::say(kept.error() + '\n' + Tr::tr("The capacity and names count for this run only."));
    return code;
}

Result<> importBatteryTraffic(const BatteryArguments& a, const QStringList& files, const QString& sessionFile) {
    const ImportOptions options{.reading = a.ReadingArguments::options(),
                                .unitId = a.profile.unitId,
                                .sessionFile = sessionFile,
                                .zone = givenZone(),
                                .names = namesToKeep()};
    auto input = openFiles(files);
    const auto summary = input ? importTraffic(*input, options) : failure(input.error());
    if (!summary) return failure(cannotReadFiles(files, summary.error()));
    if (summary->messages == 0) return failure(cannotReadFiles(files, Tr::tr("it holds no message of any unit")));
    if (summary->bad > 0)
        Output::say(Tr::tr("%1 of %2 messages have errors.").arg(summary->bad).arg(summary->messages));
    return {};
}

int judgeBatteryFiles(const BatteryArguments& a, Scratch& scratch, Output& output) {
    if (std::ranges::any_of(a.files, store::looksLikeSession)) {
        return a.files.size() == 1 ? judgeDischarges(a, a.files.first(), output)
                                   : Output::fail(BadUsage, Tr::tr("Give one session alone, or captures and logs."));
    }
    const QString sessionFile = a.session.isEmpty() ? scratch.newSession() : a.session;
    givenZone().value_or(Zone::ofChina()).putInForce();
    QStringList traffic;
    std::vector<std::pair<QString, unitfiles::UnitFile>> records;
    for (const QString& path : a.files) {
        auto file = asUnitFile(path);
        if (!file) return Output::fail(BadUsage, cannotReadFiles({path}, file.error()));
        *file ? void(records.emplace_back(path, std::move(**file))) : traffic.append(path);
    }
    if (const auto read = traffic.isEmpty() ? Result<>() : importBatteryTraffic(a, traffic, sessionFile); !read)
        return Output::fail(BadUsage, read.error());
    int code = Done;
    for (auto& [path, file] : records) {
        code = std::max(code, printFindings(file, output));
        if (const auto added = importUnitFile(sessionFile, std::move(file), givenZone(), namesToKeep()); !added)
            return Output::fail(BadUsage, cannotReadFiles({path}, added.error()));
    }
    return std::max(code, judgeDischarges(a, sessionFile, output));
}

/// Says when a discharge begins, and sounds for each new warning.
class BatteryAlerts : public QObject {
public:
    BatteryAlerts(Session& session, const discharge::Options& options, const Output& output)
        : site_(session.site()), options_(options), output_(output) {
        connect(&session.recorder(), &Recorder::updated, this, [this](const SiteUpdate& update) {
            watch_.add(site_, update);
            if (!update.samples.empty()) look();
        });
        connect(&timer_, &QTimer::timeout, this, &BatteryAlerts::look);
        timer_.start(1000);
    }

private:
    void sayOnce(const QString& text) {
        if (!said_.contains(text)) Output::say(*said_.insert(text));
    }

    void look() {
        constexpr std::array kKinds{"cell-stop-voltage", "string-stop-voltage", "values-stopped"};
        // Each survey reads the whole test, so those of a long one must leave time for the polls.
        constexpr int kRestFactor = 4;
        if (!rest_.hasExpired()) return;
        QElapsedTimer took;
        took.start();
        const discharge::Survey survey = watch_.survey(site_, options_, systemNow());
        rest_.setRemainingTime(took.elapsed() * kRestFactor);
        for (const QString& remark : survey.remarks) sayOnce(remark);
        for (const Discharge& each : survey.discharges)
            sayOnce(Tr::tr("%1 is discharging, since %2.").arg(each.string.name, formatInstant(each.span.from)));
        const QSet<QString> before = std::exchange(standing_, {});
        for (const discharge::Warning& warning : survey.warnings) {
            standing_.insert(warning.key);
            if (before.contains(warning.key)) continue;
            output_.result(JsonRecord("battery-warning")
                               .text("kind", kKinds.at(static_cast<size_t>(warning.kind)))
                               .text("device", warning.device)
                               .integer("cell", warning.cell > 0 ? std::optional(warning.cell) : std::nullopt)
                               .text("time", formatInstant(systemNow()))
                               .text("text", warning.text),
                           formatInstant(systemNow()) + "  " + warning.text);
            Output::ring();
        }
    }

    const Site& site_;
    const discharge::Options& options_;
    const Output& output_;
    discharge::Watch watch_;
    QTimer timer_;
    QDeadlineTimer rest_;
    QSet<QString> standing_;
    QSet<QString> said_;
};

int watchBatteries(const BatteryArguments& a, Output& output) {
    auto options = a.visitScOptions(a);
    if (!options) return Output::fail(BadUsage, options.error());
    // A test of hours cannot simply be run again.
    if (options->session.file.isEmpty()) options->session.file = journalSession(options->profile.unitId);
    const auto opened = openAsSc(*options, a.unitReplaced);
    if (!opened) return Output::fail(BadUsage, opened.error());
    Session& session = **opened;
    printFindings(session, output);
    const auto named = a.laidOver({});
    if (!named) return Output::fail(BadUsage, named.error());
    if (const auto given = named->attachmentsSince({}); !given.empty())
        session.recorder().record({.attachments = given});
    a.whenThere(session, output, [] {});
    {
        const BatteryAlerts alerts(session, a.batteries, output);
        runEventLoop(a.seconds, Done);
    }
    const bool answered = !session.site().points().empty();
    const int closed = closeWith(session, Done);
    if (!answered) return Output::fail(NoAnswer, Tr::tr("The unit gave no values."));
    return std::max(closed, judgeDischarges(a, options->session.file, output));
}

int runBattery(const BatteryArguments& a, Output& output) {
    if (a.files.isEmpty()) return watchBatteries(a, output);
    if (!a.profile.url.isEmpty() || !a.profileName.isEmpty() || a.port >= 0)
        return Output::fail(BadUsage, Tr::tr("Give a file or a unit, not both."));
    Scratch scratch;
    return judgeBatteryFiles(a, scratch, output);
}

}  // namespace

Command batteryCommand() {
    const auto a = std::make_shared<BatteryArguments>();
    const std::vector<Option> own{
        {"file", &a->files, "FILE", Tr::tr("One session; or captures, logs and performance files, in place of a unit")},
        {"--capacity",
         &a->capacity,
         "AH",
         Tr::tr("One string's rated capacity, in place of what the unit says"),
         false,
         {},
         0.001,
         100'000},
        {"--stop-voltage", &a->stopVoltages, "V",
         Tr::tr("Warn at this voltage of a cell or of the string; may be given for each")},
        {"--report", &a->report.files, "FILE", Tr::tr("Write the report as .pdf, .html or .xlsx; may be repeated")},
        forOption(a->seconds),
        a->pollOption(),
        a->modelOption()};
    return {"battery", Tr::tr("Find the batteries' discharges and judge them; it never starts one"),
            own + a->report.namingOptions() + a->visitOptions(*a) + a->UnitArguments::options(),
            [a](Output& output) { return runBattery(*a, output); },
            [a] { return a->readBatteries().and_then([&] { return a->readModels(); }); }};
}

}  // namespace fsuscope::cli
