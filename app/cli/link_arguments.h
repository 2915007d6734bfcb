#pragma once

#include "app/cli/command.h"
#include "app/cli/output.h"
#include "core/roles/frame_channel.h"
#include "core/session/session.h"

namespace fsuscope::cli {

/// The options that choose a link for frames.
struct LinkArguments {
    LinkSettings settings{};
    QString connect{};
    QString to{};
    int listen = -1;
    int udp = -1;

    std::vector<Option> serialOptions();
    /// `udpName` is the option that gives our UDP port.
    std::vector<Option> options(const char* udpName);
    /// It fails unless exactly one kind of link was named.
    Result<LinkSettings> chosen() const;
};

/// Says which port we listen on, if any, and from now on what is wrong with the link.
void announceLink(FrameChannel& channel, const Output& output);
/// Runs `work` in a session with no B interface, which ends after `seconds` unless that is 0.
/// `after` has the session last, before it is closed.
int runInstrument(const QString& file, const frames::Options& reading, double seconds, int whenStopped, Output& output,
                  const std::function<Result<>(Session&)>& work, const std::function<void(Session&)>& after = {});

}  // namespace fsuscope::cli
