#include "app/cli/records.h"
#include "app/cli/unit_arguments.h"
#include "core/base/tr.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope::cli {
namespace {

using binterface::Content;
using binterface::Operation;

// In the order of Subject, except for "info".
const QStringList kKinds{"thresholds", "storage-rules", "devices", "signals", "points", "info"};

struct GetArguments : UnitArguments {
    QString what{};
    QString out{};
};

/// What was read, in both shapes.
struct UnitListing {
    QStringList headers{};
    std::vector<sheet::Row> rows{};
    std::vector<JsonRecord> records{};
};

UnitListing listSettings(const char* kind, const Site& site, const std::vector<Setting>& settings, Subject subject) {
    UnitListing listing{rows::settingHeaders(site, subject)};
    for (const Setting& setting : settings) {
        listing.rows.push_back(rows::ofSetting(site, subject, setting.key, setting.fields));
        listing.records.push_back(settingRecord(kind, site, setting, subject));
    }
    return listing;
}

UnitListing listPoints(const Site& site, const Content& content) {
    UnitListing listing{rows::sampleHeaders()};
    for (const Sample& sample : content.samples) {
        listing.rows.push_back(rows::ofSample(site, sample));
        listing.records.push_back(sampleRecord(site, sample));
    }
    return listing;
}

UnitListing listDevices(const Site& site, const Content& content) {
    UnitListing listing{rows::settingHeaders(site, Subject::Device)};
    for (const Device& device : content.devices) {
        listing.rows.push_back(rows::ofSetting(site, Subject::Device, {device.id}, device.fields));
        listing.records.push_back(deviceRecord(site, device));
    }
    return listing;
}

UnitListing listInfo(Session& session) {
    const UnitInfo& unit = session.unit();
    const binterface::WireFormat& habits = scOf(session).status().format;
    UnitListing listing{{Tr::tr("Field"), Tr::tr("Value")},
                        {{"FSUID", unit.id}, {Tr::tr("Edition"), unit.dialect}},
                        {infoRecord(unit).put("habits", habitsRecord(habits, unit.url).bytes())}};
    for (const rows::Column& column : rows::unitColumns())
        listing.rows.push_back({Tr::tr(column.header), rows::cellOf(unit.facts, column)});
    if (unit.clock)
        listing.rows.push_back(
            {Tr::tr("Clock offset"), Tr::tr("%1 (from %2)").arg(unit.clock->text(), unit.clock->sourceLabel())});
    listing.rows.push_back({Tr::tr("Habits"), habits.describe().join(" · ")});
    return listing;
}

UnitListing listingOf(Subject subject, const Site& site, const Content& content) {
    if (subject == Subject::Control) return listPoints(site, content);
    if (subject == Subject::Device) return listDevices(site, content);
    if (subject == Subject::Threshold) return listSettings("threshold", site, content.thresholds, subject);
    if (subject == Subject::StorageRule) return listSettings("storage-rule", site, content.storageRules, subject);
    std::vector<Setting> points;
    for (const Device& device : content.devices)
        points.insert(points.end(), device.points.begin(), device.points.end());
    return listSettings("signal", site, points, subject);
}

int deliver(const UnitListing& listing, int exitCode, const QString& out, const Output& output) {
    if (exitCode != Done && listing.rows.empty()) return exitCode;
    if (listing.rows.empty()) Output::say(Tr::tr("The unit answered, but gave nothing."));
    if (output.json()) std::ranges::for_each(listing.records, [](const JsonRecord& record) { Output::line(record); });
    if (out.isEmpty()) {
        if (!output.json() && !listing.rows.empty()) Output::table(listing.headers, listing.rows);
        return exitCode;
    }
    // A partial file would be mistaken for the site's complete settings.
    if (exitCode != Done)
        return Output::fail(exitCode, Tr::tr("Not everything could be read, so %1 was not written.").arg(out));
    if (const auto written = sheet::writeTable(out, listing.headers, listing.rows, output.guard()); !written)
        return Output::fail(BadUsage, written.error());
    Output::say(Tr::tr("Saved %1").arg(out));
    return Done;
}

void readInfo(Session& session, const GetArguments& arguments, const Output& output) {
    scOf(session).client().send({Operation::ReadStatus}, &session, [&](const UnitReply& status) {
        if (status.status == 0) return QCoreApplication::exit(exitCodeOf(status));
        if (!dialectOf(session)->spec(Operation::ReadLoginInfo))
            return QCoreApplication::exit(status.problem ? exitCodeOf(status)
                                                         : deliver(listInfo(session), Done, arguments.out, output));
        scOf(session).client().send({Operation::ReadLoginInfo}, &session, [&, status](const UnitReply& login) {
            if (status.problem && login.problem) return QCoreApplication::exit(exitCodeOf(status));
            QCoreApplication::exit(deliver(listInfo(session), Done, arguments.out, output));
        });
    });
}

int run(const GetArguments& arguments, Output& output) {
    if (!arguments.out.isEmpty()) {
        if (const auto trial = sheet::createWriter(arguments.out, {QString()}, output.guard()); !trial)
            return Output::fail(BadUsage, trial.error());
    }
    return runAgainstUnit(arguments, output, [&](Session& session) {
        const Site& site = session.site();
        if (arguments.what == "info") return readInfo(session, arguments, output);
        const auto subject = static_cast<Subject>(kKinds.indexOf(arguments.what));
        auto* reader = new SiteReader(scOf(session).client(), session.tracker(), Priority::User);
        reader->setParent(&session);
        // Where no message describes devices, they are listed by what their points show.
        const bool onlyNames = subject == Subject::Device && !dialectOf(session)->spec(Operation::ReadDevices);
        const auto done = [&, subject, onlyNames](UnitReply reply) {
            for (const QString& id : onlyNames ? session.tracker().devices() : QStringList())
                reply.content.devices.push_back({id, {{Role::DeviceName, site.deviceName(id)}}});
            QCoreApplication::exit(
                deliver(listingOf(subject, site, reply.content), exitCodeOf(reply), arguments.out, output));
        };
        subject == Subject::Control || onlyNames
            ? reader->readPoints(scOf(session).profile().devices, done)
            : reader->read(readOperationOf(subject), scOf(session).profile().devices, done);
    });
}

}  // namespace

Command getCommand() {
    const auto a = std::make_shared<GetArguments>();
    const std::vector<Option> own{{"what", &a->what, "", Tr::tr("What to read"), true, kKinds},
                                  {"--out", &a->out, "FILE", Tr::tr("Save as .csv or .xlsx")}};
    return {"get", Tr::tr("Read from a unit once"), own + a->options(),
            [a](Output& output) { return run(*a, output); }};
}

}  // namespace fsuscope::cli
