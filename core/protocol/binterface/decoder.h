#pragma once

#include "core/protocol/binterface/dialect.h"
#include "core/protocol/binterface/message_text.h"
#include "core/protocol/field_node.h"
#include "core/protocol/http/message.h"

namespace fsuscope::binterface {

inline constexpr char kProtocolName[] = "b-interface";

struct DecodeOptions {
    const Dialect* dialect = nullptr;  ///< Detected where it is null.
    bool withFields = false;
    bool withItems = true;    ///< False reads only the sender, which is enough to refuse a message.
    UnitEncoding encoding{};  ///< The sender's, as far as its earlier messages show.
    QByteArrayList quoted{};  ///< The secrets of the request that it answers, which an error may repeat.
};

struct Decoded {
    /// Null where the message could not be read. `problem` then says why.
    const MessageSpec* spec = nullptr;
    bool isReply = false;
    /// As far as the message shows it. The token's form is known only once it has been verified.
    WireFormat format{};
    /// The message's name, or failing that something like "HTTP 500".
    QString name{};
    Content content{};
    std::optional<Authorization> authorization{};
    std::optional<Finding> problem{};
    /// Where a reply about the standing alarms has neither a list nor a result. That does not mean "no alarms".
    std::optional<Finding> missingList{};
    /// All of them, the HTTP layer's and `problem` included.
    Findings findings{};
    QByteArray payload{};
    std::vector<FieldNode> fields{};
    const Dialect* looksLike = nullptr;  ///< The detected dialect, even if read as another.
    EncodingClues encodingClues{};
    QByteArrayList quoted{};  ///< As in the options.
};

/// The one way from an HTTP message to its meaning, for live traffic and stored sessions alike. Secrets are
/// masked before anything is read, so that only Role::Password and Fields::Own::clear hold any.
Decoded decode(const http::Message& message, const DecodeOptions& options = {});

}  // namespace fsuscope::binterface
