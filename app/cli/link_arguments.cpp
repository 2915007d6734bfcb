#include "app/cli/link_arguments.h"

#include <QFile>

#include "app/cli/event_loop.h"
#include "app/cli/records.h"
#include "app/cli/unit_arguments.h"
#include "core/base/findings/door.h"
#include "core/base/platform.h"
#include "core/base/tr.h"

namespace fsuscope::cli {

std::vector<Option> LinkArguments::serialOptions() {
    return {{"--serial", &settings.serialPort, "PORT", Tr::tr("A serial port, such as COM3 or /dev/ttyUSB0")},
            {"--baud", &settings.baud, "N", Tr::tr("Its speed (9600)"), false, {}, 50, 4'000'000},
            {"--framing", &settings.framing, "8N1", Tr::tr("Its data bits, parity and stop bits")}};
}

std::vector<Option> LinkArguments::options(const char* udpName) {
    return std::vector<Option>{
               {udpName, &udp, "N", Tr::tr("Use UDP, on this port of ours; 0 picks one"), false, {}, 0, 65535},
               {"--to", &to, "ADDR:PORT", Tr::tr("Over UDP, the other end, where we speak first")},
               {"--listen",
                &listen,
                "N",
                Tr::tr("Wait for TCP connections on this port; 0 picks one"),
                false,
                {},
                0,
                65535},
               {"--connect", &connect, "HOST:PORT", Tr::tr("Connect by TCP")},
               {"--bind", &settings.bind, "ADDR", Tr::tr("Listen on this address only")}} +
           serialOptions();
}

Result<LinkSettings> LinkArguments::chosen() const {
    using Kind = LinkSettings::Kind;
    const bool datagrams = udp >= 0 || !to.isEmpty();
    if (datagrams + (listen >= 0) + !connect.isEmpty() + !settings.serialPort.isEmpty() != 1)
        return failure(Tr::tr("Name one link: a UDP port, --listen, --connect or --serial. See --help."));
    LinkSettings link = settings;
    link.kind = datagrams            ? Kind::Udp
                : listen >= 0        ? Kind::TcpListen
                : !connect.isEmpty() ? Kind::TcpConnect
                                     : Kind::Serial;
    link.port = std::max({0, udp, listen});
    link.remote = connect + to;
    return link;
}

void announceLink(FrameChannel& channel, const Output& output) {
    const ChannelStatus& now = channel.status();
    output.result(JsonRecord("listening")
                      .integer("port", now.port ? std::optional(now.port) : std::nullopt)
                      .text("link", now.where()),
                  Tr::tr("Open: %1").arg(now.where()));
    QObject::connect(
        &channel, &FrameChannel::statusChanged, &channel, [&output, down = false](const ChannelStatus& status) mutable {
            if (!status.open || std::exchange(down, status.trouble.has_value()) == status.trouble.has_value()) return;
            output.result(JsonRecord("link").text("state", down ? "offline" : "online").text("url", status.where()),
                          linkStateLabel(down ? LinkState::Offline : LinkState::Online) + "  " + status.where());
            if (down) output.findingAsItIs(*status.trouble);
        });
}

int runInstrument(const QString& file, const frames::Options& reading, double seconds, int whenStopped, Output& output,
                  const std::function<Result<>(Session&)>& work, const std::function<void(Session&)>& after) {
    const bool fresh = !file.isEmpty() && !QFile::exists(file);
    const auto opened = Session::open(
        {.file = file, .dataFolder = platform::dataFolder(), .zone = givenZoneName(), .reading = reading});
    if (!opened) return Output::fail(BadUsage, opened.error());
    Session& session = **opened;
    QObject::connect(&session.recorder(), &Recorder::found, &session, [&output](const Finding& finding) {
        if (finding.id.topic() == Topic::Session || finding.id.topic() == Topic::Computer ||
            finding.id == finding::kDoorTunnelLost || finding.id == finding::kDoorOtherUnit ||
            finding.id == finding::kDoorIsTunnel)
            output.findingAsItIs(finding);
    });
    const Result<> begun = work(session);
    const int code = begun ? runEventLoop(seconds, whenStopped) : Output::fail(BadUsage, begun.error());
    if (begun && after) after(session);
    const int ended = closeWith(session, code);
    if (!begun && fresh) QFile::remove(file);
    return ended;
}

}  // namespace fsuscope::cli
