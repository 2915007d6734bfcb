#pragma once

#include "core/protocol/binterface/decoder.h"

/// Tower's LOGIN_ACK and SET_LOGININFO, and Unicom's SET_IP, tell a unit where to report, in a field named SCIP.
namespace fsuscope {

/// Where the SC's message sends the unit, if that is not to us. `ours` is our address and port as the unit reaches it.
QString steersPastUs(const binterface::Decoded& fromSc, const QUrl& ours);

struct Steered {
    http::Message message{};
    QString address{};  ///< What its SCIP now says.
};

/// The message with our address in its SCIP, every other byte of its body kept, and its length and token put right.
/// Nothing where that cannot be done: it is signed with a password that we lack, or does not read back.
std::optional<Steered> steeredToUs(const http::Message& message, const binterface::Decoded& decoded, const QUrl& ours,
                                   const std::optional<QString>& password);

}  // namespace fsuscope
