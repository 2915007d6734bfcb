#include "core/protocol/binterface/bare_xml.h"

#include "core/base/text.h"
#include "core/protocol/http/parser.h"

namespace fsuscope::binterface {
namespace {

using frames::Cut;

constexpr size_t kNone = std::string_view::npos;
constexpr size_t kLongestProlog = 1024;
constexpr size_t kLongestName = 40;

bool isNameCharacter(char c) {
    return QChar::isLetterOrNumber(static_cast<uchar>(c) & 0x7FU) || c == ':' || c == '-' || c == '_';
}

/// Where the root element starts, after the declaration and comments. kNone where the bytes end first.
size_t skipProlog(std::string_view bytes) {
    size_t at = 0;
    while (bytes.substr(at).starts_with("<?xml") || bytes.substr(at).starts_with("<!--")) {
        at = bytes.find(bytes[at + 1] == '?' ? "?>" : "-->", at);
        if (at != kNone) at = bytes.find_first_not_of(" \t\r\n", bytes.find('>', at) + 1);
        if (at == kNone) return at;
    }
    return at;
}

}  // namespace

Cut measureXml(std::string_view bytes, bool final, size_t searched) {
    const std::string_view head = bytes.substr(0, kLongestProlog);
    const Cut undecided{final || head.size() == kLongestProlog ? Cut::No : Cut::NeedMore};
    const size_t root = skipProlog(head);
    if (root == kNone) return undecided;
    const std::string_view tag = head.substr(root);
    if (std::string_view("<?xml").starts_with(tag) || std::string_view("<!--").starts_with(tag)) return undecided;
    size_t end = 1;
    while (end < std::min(tag.size(), kLongestName) && isNameCharacter(tag[end])) ++end;
    if (tag[0] == '<' && end == tag.size()) return undecided;
    const std::string name(tag.substr(1, end - 1));
    const std::string_view local = std::string_view(name).substr(name.find(':') + 1);
    const auto named = [&](std::string_view known) { return equalsIgnoringCase(local, known); };
    if (tag[0] != '<' || !(named("Request") || named("Response") || named("Envelope") || named("definitions")))
        return {};

    bytes = bytes.substr(0, http::kMaxBodyBytes);
    const size_t from = std::max(root + 1, searched - std::min(searched, kLongestProlog));
    for (size_t at = bytes.find('<', from); at != kNone; at = bytes.find('<', at + 1)) {
        const bool closes = bytes.substr(at).starts_with("</");
        const std::string_view rest = bytes.substr(at + (closes ? 2 : 1));
        const char after = rest.starts_with(name) && rest.size() > name.size() ? rest[name.size()] : 'a';
        if (closes && !isNameCharacter(after)) {
            const size_t last = bytes.find('>', at);
            if (last == kNone) break;
            return {Cut::Yes, last + 1, true};
        }
        // The next message begins before this one is closed.
        if (!closes && (after == '>' || after == ' ' || (rest.starts_with("?xml") && !named("Envelope"))))
            return {Cut::Yes, at};
    }
    return final || bytes.size() == http::kMaxBodyBytes ? Cut{Cut::Yes, bytes.size()} : Cut{Cut::NeedMore};
}

http::Message messageOf(const QByteArray& wire) {
    if (!wire.startsWith('<')) return http::parse(wire);
    return {.wire = wire, .body = wire, .bodyPieces = {{View::Wire, 0, wire.size()}}};
}

}  // namespace fsuscope::binterface
