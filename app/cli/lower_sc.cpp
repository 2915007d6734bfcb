#include "core/sim/lower/lower_sc.h"
#include "app/cli/event_loop.h"
#include "app/cli/sc_arguments.h"
#include "app/cli/unit_arguments.h"
#include "core/base/language.h"
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/link/address.h"
#include "core/roles/upper_sc/sc_client.h"

namespace fsuscope::cli {
namespace {

struct LowerScArguments : WireFormatArguments {
    sim::LowerOptions lower{.port = ScLogin::kUsualPort};
    QString database{};
    QString scenario{};
    int unitPort = 0;
    double speed = 1;
    double seconds = 0;
};

Result<std::unique_ptr<sim::SimulatedUnit>> startUnit(const LowerScArguments& a) {
    sim::UnitOptions options{.user = a.lower.user,
                             .password = a.lower.password,
                             .bind = a.lower.bind,
                             .port = static_cast<quint16>(a.unitPort),
                             .chinese = a.lower.chinese};
    options.timings.tickMs = qRound(options.timings.tickMs / a.speed);
    if (!a.scenario.isEmpty()) {
        const auto scenario = sim::Scenario::load(a.scenario);
        if (!scenario) return failure(scenario.error());
        options.scenario = *scenario;
    }
    return sim::SimulatedUnit::start(options);
}

int run(LowerScArguments a, const Output& output) {
    QDir().mkpath(platform::dataFolder());
    const auto database = databaseAt(a.database.isEmpty() ? platform::dataFolder() + "/lower-sc.sqlite" : a.database);
    if (!database) return Output::fail(BadUsage, database.error());
    a.lower.database = *database;
    a.lower.password = qEnvironmentVariable("FSUSCOPE_PASSWORD", a.lower.password);
    a.lower.crc = a.crc();
    a.lower.charset = a.charset();
    a.lower.heartbeatMs = qRound(a.heartbeatSeconds * 1000);
    a.lower.chinese = currentLanguage() == Language::Chinese;
    const auto unit = startUnit(a);
    const auto lower = unit ? sim::LowerSc::start(**unit, a.lower) : failure(unit.error());
    if (!lower) return Output::fail(BadUsage, lower.error());

    const int port = (*lower)->options().port;
    output.result(JsonRecord("listening")
                      .integer("port", port)
                      .text("sc", a.lower.sc)
                      .text("site", (*lower)->siteId())
                      .text("database", database->toString())
                      .text("unit", (*unit)->id())
                      .text("url", (*unit)->url()),
                  Tr::tr("A simulated lower SC answers at %1, with site %2. Its database is %3.")
                          .arg(authorityOf(a.lower.bind, port), (*lower)->siteId(), database->toString()) +
                      '\n' +
                      Tr::tr("Simulated unit %1 (%2) answers at %3")
                          .arg((*unit)->id(), (*unit)->format().dialect->traits().id, (*unit)->url()));
    QObject::connect(lower->get(), &sim::LowerSc::logged, &Output::say);
    return runEventLoop(a.seconds, Done);
}

}  // namespace

Command lowerScCommand() {
    const auto a = std::make_shared<LowerScArguments>();
    const std::vector<Option> own{
        {"--port", &a->lower.port, "N", Tr::tr("The port for upper SCs (8110); 0 picks one"), false, {}, 0, 65535},
        {"--bind", &a->lower.bind, "ADDR", Tr::tr("Listen on this address (127.0.0.1)")},
        {"--user", &a->lower.user, "NAME", Tr::tr("The user who may read and write (demo)")},
        {"--viewer", &a->lower.viewer, "NAME", Tr::tr("The user who may only read (viewer)")},
        {"--sc-id", &a->lower.sc, "SCID", Tr::tr("Its seven digits (9900001)")},
        {"--db", &a->database, "DATABASE", databaseHelp()},
        {"--long-alarms", &a->lower.longAlarms, "", Tr::tr("Send 197-byte alarms, with an NMAlarmID")},
        {"--unit-port",
         &a->unitPort,
         "N",
         Tr::tr("The port of the site's simulated unit; by default, any"),
         false,
         {},
         0,
         65535},
        {"--scenario", &a->scenario, "FILE|NAME",
         Tr::tr("Play a scenario: a file, or one of %1").arg(sim::Scenario::shipped().join(", "))},
        {"--speed", &a->speed, "FACTOR", Tr::tr("Make its values and retries run faster (1)"), false, {}, 0.1, 200},
        forOption(a->seconds)};
    return {"lower-sc", Tr::tr("Be a simulated lower SC on the C interface, with its intermediate database"),
            own + a->scFormatOptions(), [a](Output& output) { return run(*a, output); }};
}

}  // namespace fsuscope::cli
