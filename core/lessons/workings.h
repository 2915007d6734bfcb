#pragma once

#include "core/protocol/binterface/token.h"
#include "core/protocol/frames/working.h"
#include "core/store/opened_message.h"

namespace fsuscope::lessons {

using frames::Working;

/// The key to a message's token. With no form, both are worked out.
struct TokenKey {
    std::optional<QString> password{};
    binterface::TokenForm form = binterface::TokenForm::None;
};

/// One for each CRC, checksum or token that the message has.
std::vector<Working> workingsOf(const OpenedMessage& message, const TokenKey& key);

}  // namespace fsuscope::lessons
