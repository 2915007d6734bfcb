#include "ui/shell/link_look.h"

#include <array>

#include "core/base/tr.h"
#include "core/roles/relay/relay_findings.h"

namespace fsuscope::ui {

LinkLook linkLookOf(const SessionHandle& session) {
    if (session.isEmpty()) return {Tr::tr("Not connected"), Icon::Plug, Tone::Muted};
    if (!session.isRecording()) return {Tr::tr("Recorded session"), Icon::Folder, Tone::Muted};
    if (session.replay()) return {Tr::tr("Replay"), Icon::Play, Tone::Accent};
    if (!session.isLive() && session.files().state == FilesStatus::State::Closed &&
        session.site().unit().id.isEmpty()) {
        return session.isReceiving() ? LinkLook{Tr::tr("Recording"), Icon::Plug, Tone::Good}
                                     : LinkLook{Tr::tr("Not connected"), Icon::Plug, Tone::Muted};
    }
    if (!session.isLive()) return {Tr::tr("Files only"), Icon::Folder, Tone::Accent};
    const LinkState state = session.status().link;
    if (state == LinkState::Online && session.status().trouble)
        return {Tr::tr("Online, polls fail"), Icon::Warning, Tone::Warning};
    // Indexed by LinkState.
    constexpr std::array<std::pair<Icon, Tone>, 5> kLooks{{{Icon::Waiting, Tone::Accent},
                                                           {Icon::Waiting, Tone::Accent},
                                                           {Icon::Check, Tone::Good},
                                                           {Icon::Warning, Tone::Warning},
                                                           {Icon::Cross, Tone::Bad}}};
    const auto [picture, tone] = kLooks.at(static_cast<size_t>(state));
    return {linkStateLabel(state), picture, tone};
}

LinkLook realScLookOf(const ScStatus& status) {
    if (status.relay.trouble && status.relay.trouble->id == finding::kScCertificateChanged)
        return {Tr::tr("Real SC: certificate changed"), Icon::Cross, Tone::Bad};
    if (status.relay.trouble) return {Tr::tr("Real SC: no answer"), Icon::Cross, Tone::Bad};
    if (status.relay.scAnsweredAt == 0) return {Tr::tr("Real SC: not heard yet"), Icon::Waiting, Tone::Accent};
    return {Tr::tr("Real SC: answering"), Icon::Check, Tone::Good};
}

}  // namespace fsuscope::ui
