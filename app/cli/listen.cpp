#include "app/cli/call_back_options.h"
#include "app/cli/event_loop.h"
#include "app/cli/live_run.h"
#include "app/cli/relay_guard.h"
#include "app/cli/unit_arguments.h"
#include "core/base/tr.h"
#include "core/link/address.h"
#include "core/roles/relay/relay_server.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope::cli {
namespace {

struct ListenArguments : UnitArguments {
    Mode mode = Mode::BeSc;
    bool scReplaced = false;
    double seconds = 0;
    double handBackSeconds = -1;
    bool write = false;
    bool setIp = false;
};

void sayWhere(const Profile& profile, int port) {
    QStringList hosts;
    for (const LocalAddress& local : localAddresses()) {
        if (!local.address.isLinkLocal()) hosts << local.address.toString();
    }
    const binterface::WireFormat format = profile.formats().front();
    for (const QString& host : profile.bind.isEmpty() ? hosts : QStringList{profile.bind}) {
        Output::say(Tr::tr("Point the unit at %1")
                        .arg("http://" + authorityOf(host, port) + format.dialect->scPath(format.envelope)));
    }
}

void sayWhatFollows(const ScOptions& options) {
    const Profile& profile = options.profile;
    if (profile.mode == Mode::Relay) {
        Output::say(Tr::tr("Everything that it sends is passed on to %1.").arg(profile.scUrl));
        if (profile.rewritesSteering)
            Output::say(Tr::tr("The real SC's SCIP and SET_IP are rewritten to name this computer."));
        if (!options.password)
            Output::say(Tr::tr("There is no password, so tokens are not checked and we do not poll."));
        return;
    }
    Output::say(Tr::tr("While the unit reports to us, the real SC gets no alarms."));
    if (profile.acceptAny) {
        Output::say(Tr::tr("Any credentials are accepted."));
    } else if (!options.password) {
        Output::say(
            Tr::tr("There is no password, so a LOGIN that has one will be refused. Set FSUSCOPE_PASSWORD, or use "
                   "--accept-any."));
    }
}

int run(const ListenArguments& arguments, Output& output) {
    auto options = arguments.scOptions(arguments.mode);
    if (!options) return Output::fail(BadUsage, options.error());
    const Profile& profile = options->profile;
    if (profile.syncAfterLogin && !arguments.write) {
        return Output::fail(
            BadUsage, Tr::tr("Setting the unit's clock and heartbeat after LOGIN changes it, so it needs --write."));
    }
    if (arguments.setIp && !arguments.write)
        return Output::fail(BadUsage, Tr::tr("SET_IP changes the unit, so it needs --write."));
    options->claimsReports = arguments.setIp;
    if (const QString notice = profile.redirectNotice(); !notice.isEmpty()) Output::say(notice);
    // The unit drops an alarm that we acknowledge, and what we print may have no reader.
    if (options->session.file.isEmpty()) options->session.file = journalSession(profile.unitId);
    const auto session = openAsSc(*options, arguments.unitReplaced);
    if (!session) return Output::fail(BadUsage, session.error());
    if (arguments.scReplaced) scOf(**session).relay()->trustNewCertificate();
    const int port = scOf(**session).status().port;
    output.result(JsonRecord("listening").integer("port", port), Tr::tr("Listening on port %1.").arg(port));
    sayWhere(profile, port);
    sayWhatFollows(*options);
    return runLive(**session, output,
                   {.seconds = arguments.seconds,
                    .handBack = true,
                    .offersSetIp = !arguments.setIp && arguments.mode == Mode::BeSc,
                    .handBackSeconds = arguments.handBackSeconds});
}

std::vector<Option> listenOptions(const std::shared_ptr<ListenArguments>& a) {
    Profile& p = a->profile;
    const std::vector<Option> own{
        {"--port",
         &p.port,
         "N",
         Tr::tr("The port to listen on, for HTTP and HTTPS (8080); 0 picks one"),
         false,
         {},
         0,
         65535},
        {"--bind", &p.bind, "ADDR", Tr::tr("Listen on this address only")},
        a->pollOption(),
        forOption(a->seconds),
        {"--accept-any", &p.acceptAny, "", Tr::tr("Accept any credentials")},
        {"--call-back-port",
         &p.callBackPort,
         "N",
         Tr::tr("The unit's own port; by default 8080, then 8444"),
         false,
         {},
         1,
         65535},
        {"--call-back-path", &p.callBackPath, "PATH", Tr::tr("The unit's own path, where it is not the edition's")},
        {"--call-back-scheme",
         &p.callBackScheme,
         "",
         Tr::tr("How to call back; by default, as the LOGIN came"),
         false,
         {"http", "https"}},
        {"--cert", &p.certificateFile, "FILE", Tr::tr("Our certificate; by default, one is made")},
        {"--key", &p.keyFile, "FILE", Tr::tr("Its private key")},
        {"--heartbeat",
         &p.heartbeatSeconds,
         "SECONDS",
         Tr::tr("Time between heartbeats; by default, the edition's"),
         false,
         {},
         1,
         86400},
        {"--sync", &p.syncAfterLogin, "", Tr::tr("After each LOGIN, set the unit's clock and heartbeat interval")},
        {"--set-ip", &a->setIp, "", Tr::tr("After each LOGIN, send SET_IP with the address that the unit reached")},
        {"--write", &a->write, "", Tr::tr("Allow changes to the unit")},
        {"--real-sc", &p.realSc, "ADDR", Tr::tr("The real SC's address, for the hand-back list")}};
    return own + a->options();
}

}  // namespace

Command listenCommand() {
    const auto a = std::make_shared<ListenArguments>();
    return {"listen", Tr::tr("Be the SC: take a unit's LOGIN and reports, and poll it"), listenOptions(a),
            [a](Output& output) { return run(*a, output); }};
}

Command relayCommand() {
    const auto a = std::make_shared<ListenArguments>();
    a->mode = Mode::Relay;
    const std::vector<Option> own{
        {"--sc", &a->profile.scUrl, "URL", Tr::tr("The real SC's address")},
        handBackOption(a->handBackSeconds),
        scCallPortOption(a->profile),
        rewriteSteeringOption(a->profile),
        {"--sc-replaced", &a->scReplaced, "", Tr::tr("The real SC has a new certificate: pin it")}};
    std::vector<Option> options = own + listenOptions(a);
    for (Option& option : options) {
        if (option.name == std::string_view("--timeout"))
            option.help = Tr::tr("How long to wait for a reply (30 for the real SC's, 15 for our own polls)");
    }
    return {"relay", Tr::tr("Stand between a unit and its real SC, and pass everything on"), options,
            [a](Output& output) { return run(*a, output); }};
}

}  // namespace fsuscope::cli
