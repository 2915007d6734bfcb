#include "app/cli/event_loop.h"
#include "app/cli/output.h"
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/sim/simulated_sc.h"

namespace fsuscope::cli {
namespace {

struct SimulateScArguments {
    sim::CentreOptions centre{};
    int port = 8080;
    int callBackPort = 0;
    double pollSeconds = 10;
    double slowSeconds = 12;
    double seconds = 0;
    QStringList faults{};
};

void printWhatScHears(const sim::SimulatedSc& sc, Output& output) {
    const auto heard = [&output](const QString& name, const binterface::Content& request, bool accepted) {
        QStringList alarms;
        for (const Alarm& alarm : request.alarms)
            alarms << alarm.serial + (alarm.flag == AlarmFlag::Begin ? " BEGIN" : " END");
        output.result(
            JsonRecord("heard")
                .text("name", name)
                .text("unit", request.unitId())
                .flag("accepted", accepted)
                .texts("alarms", alarms),
            QString("← %1  %2  %3").arg(name, accepted ? Tr::tr("accepted") : Tr::tr("refused"), alarms.join(", ")));
    };
    QObject::connect(&sc, &sim::SimulatedSc::answered, heard);
    QObject::connect(&sc, &sim::SimulatedSc::called, [&output](const QString& name, bool answered) {
        output.result(JsonRecord("called").text("name", name).flag("answered", answered),
                      QString("→ %1  %2").arg(name, answered ? Tr::tr("answered") : Tr::tr("unanswered")));
    });
}

int simulateSc(const SimulateScArguments& arguments, Output& output) {
    sim::CentreOptions options = arguments.centre;
    options.port = static_cast<quint16>(arguments.port);
    options.callBackPort = static_cast<quint16>(arguments.callBackPort);
    options.pollMs = qRound(arguments.pollSeconds * 1000);
    options.slowReplyMs = qRound(arguments.slowSeconds * 1000);
    options.password = qEnvironmentVariable("FSUSCOPE_PASSWORD", options.password);
    options.identityFile = platform::dataFolder() + "/simulator-identity.pem";
    for (const sim::ScFaultSwitch& each : sim::scFaultSwitches())
        options.faults.*each.member = arguments.faults.contains(each.name);
    const auto sc = sim::SimulatedSc::start(options);
    if (!sc) return Output::fail(BadUsage, sc.error());
    output.result(JsonRecord("listening").integer("port", (*sc)->port()).text("url", (*sc)->url()),
                  Tr::tr("The simulated SC answers at %1").arg((*sc)->url()));
    printWhatScHears(**sc, output);
    return runEventLoop(arguments.seconds, Done);
}

}  // namespace

Command simulateScCommand() {
    const auto a = std::make_shared<SimulateScArguments>();
    QStringList faults;
    for (const sim::ScFaultSwitch& each : sim::scFaultSwitches()) faults << each.name;
    return {"simulate-sc",
            Tr::tr("Be a simulated real SC, to relay to; its password is FSUSCOPE_PASSWORD, or demo"),
            {{"--port",
              &a->port,
              "N",
              Tr::tr("The port to listen on, for HTTP and HTTPS (8080); 0 picks one"),
              false,
              {},
              0,
              65535},
             {"--bind", &a->centre.bind, "ADDR", Tr::tr("The address to listen on (127.0.0.1)")},
             {"--call-back-port",
              &a->callBackPort,
              "N",
              Tr::tr("Poll the unit on this port, where its LOGIN came from; by default, never"),
              false,
              {},
              0,
              65535},
             {"--poll", &a->pollSeconds, "SECONDS", Tr::tr("Time between polls (10)"), false, {}, 0.05, 86400},
             {"--collector", &a->centre.collector, "ADDR",
              Tr::tr("Tell the unit to report to this address, by SCIP or SET_IP")},
             {"--fault", &a->faults, "", Tr::tr("Switch a fault on; may be repeated"), false, faults},
             {"--slow-by", &a->slowSeconds, "SECONDS", Tr::tr("How long a slow answer takes (12)"), false, {}, 0, 3600},
             forOption(a->seconds)},
            [a](Output& output) { return simulateSc(*a, output); }};
}

}  // namespace fsuscope::cli
