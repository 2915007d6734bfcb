#pragma once

#include <optional>

#include "core/conversation/entry.h"

/// A B-interface message as plain text, which is far quicker to search than to decode.
namespace fsuscope::search {

/// Its head and body: joined, unpacked, unescaped and folded.
QByteArray markupTextOf(const StoredMessage& message);

/// Where a name stands in such a text, other than in a closing tag.
struct Mention {
    size_t at = 0;
    /// Where it is plainly an attribute or an element with ASCII text, that text.
    std::optional<std::string_view> value{};
};

std::optional<Mention> nextMention(std::string_view text, std::string_view name, size_t from = 0);

}  // namespace fsuscope::search
