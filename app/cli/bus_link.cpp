#include "app/cli/bus_link.h"

#include "app/cli/unit_arguments.h"
#include "core/base/tr.h"
#include "core/roles/bus/bus_role.h"
#include "core/roles/bus/findings.h"

namespace fsuscope::cli {
namespace {

void explainWaiting(const bus::Master& master) {
    const BusSettings& settings = master.settings();
    if (settings.link.kind == LinkSettings::Kind::Serial && !settings.fsuUnplugged)
        Output::say(
            Tr::tr("Listening for a minute first, in case the FSU is polling. If it is unplugged from this bus, add "
                   "--fsu-unplugged."));
    if (master.status().channel.port != 0) return Output::say(master.status().text());
    if (master.status().carrier == BusSettings::Carrier::Tunnel && master.status().unitId.isEmpty())
        Output::say(
            Tr::tr("Waiting for the FSU's heartbeat, which may take two minutes. With --id, there is no need to."));
}

}  // namespace

std::vector<Option> BusArguments::masterOptions() {
    return link.options("--udp") +
           std::vector<Option>{
               {"--fsu-unplugged", &bus.fsuUnplugged, "",
                Tr::tr("The FSU is unplugged from this bus, so do not listen for a minute first")},
               {"--bare", &bare, "", Tr::tr("The network link has no tunnel, as with a serial server")},
               {"--modbus-tcp", &modbusTcp, "", Tr::tr("The network link speaks Modbus TCP, as port 502 is taken to")},
               {"--tunnel", &tunnel, "", Tr::tr("The network link is an FSU's tunnel")},
               {"--id", &bus.unitId, "FSUID", Tr::tr("Whose tunnel; by default, the first FSU that speaks")},
               {"--sub-address",
                &bus.subAddress,
                "N",
                Tr::tr("The tunnel's P_subDev_addr; by default, as the FSU sends it"),
                false,
                {},
                0,
                255},
               {"--timeout", &timeout, "SECONDS", Tr::tr("How long to wait for a reply (1)"), false, {}, 0.05, 600},
               {"--wait",
                &wait,
                "SECONDS",
                Tr::tr("How long to wait for the other end (15, or 130 when we listen)"),
                false,
                {},
                0.05,
                86400},
               {"--session", &session, "FILE", Tr::tr("Record into this session")}};
}

Result<BusSettings> BusArguments::settings() const {
    using enum BusSettings::Carrier;
    if (bare + modbusTcp + tunnel > 1) return failure(Tr::tr("Give only one of --bare, --modbus-tcp and --tunnel."));
    return link.chosen().map([this](const LinkSettings& chosen) {
        BusSettings all = bus;
        all.link = chosen;
        all.carrier = bare ? Bare : modbusTcp ? ModbusTcp : tunnel ? Tunnel : Automatic;
        all.timeoutMs = qRound(timeout * 1000);
        all.waitMs = qRound(wait * 1000);
        return all;
    });
}

Result<qint64> busAddressOf(const QString& typed) {
    bool ok = false;
    const qint64 address = typed.toLongLong(&ok);
    if (!ok || address < 0 || typed.size() > 12)
        return failure(Tr::tr("\"%1\" is not a bus address, which has up to twelve digits.").arg(typed));
    return address;
}

int runAsBusMaster(const BusArguments& arguments, Output& output, const std::function<void(Session&)>& work,
                   const std::function<int(Session&)>& stopped) {
    constexpr int kStopped = -1;
    const auto settings = arguments.settings();
    if (!settings) return Output::fail(BadUsage, settings.error());
    int codeWhenStopped = NoAnswer;
    const auto begin = [&](Session& session) {
        return busOf(session).open(*settings).map([&] {
            if (busOf(session).channel().status().port) announceLink(busOf(session).channel(), output);
            explainWaiting(busOf(session));
            work(session);
        });
    };
    const int code =
        runInstrument(arguments.session, arguments.options(), 0, kStopped, output, begin, [&](Session& session) {
            if (stopped) codeWhenStopped = stopped(session);
        });
    return code == kStopped ? codeWhenStopped : code;
}

int failOnBus(const Finding& problem, Output& output) {
    output.finding(problem);
    if (problem.id.isAnyOf({finding::kBusOtherMaster, finding::kBusNotQuiet})) return Refused;
    return problem.id.isAnyOf({finding::kBusNothingToPoll, finding::kBusOnlyModbus, finding::kBusNoAddress}) ? BadUsage
                                                                                                             : NoAnswer;
}

}  // namespace fsuscope::cli
