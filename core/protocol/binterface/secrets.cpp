#include "core/protocol/binterface/secrets.h"

#include <QRegularExpression>
#include <algorithm>

#include "core/base/text.h"

namespace fsuscope::binterface {
namespace {

constexpr size_t kNone = std::string::npos;
constexpr std::string_view kSecretNames[] = {"password", "passwd", "pascword", "pwd"};

/// The body in lower case with one level of escaping and any NULs taken out, and where each character came from.
struct Flattened {
    std::string text;
    std::vector<quint32> origin;
    std::vector<bool> escaped;
};

Flattened flatten(std::string_view body) {
    constexpr std::pair<std::string_view, char> kEntities[] = {
        {"&lt;", '<'},   {"&#60;", '<'},  {"&#x3c;", '<'}, {"&gt;", '>'},   {"&#62;", '>'},
        {"&#x3e;", '>'}, {"&quot;", '"'}, {"&#34;", '"'},  {"&#x22;", '"'}, {"&apos;", '\''}};
    Flattened flat;
    for (size_t at = 0; at < body.size();) {
        std::pair<std::string_view, char> next{body.substr(at, 1), body[at]};
        for (size_t i = 0; body[at] == '&' && i < std::size(kEntities); ++i) {
            if (equalsIgnoringCase(body.substr(at, kEntities[i].first.size()), kEntities[i].first)) next = kEntities[i];
        }
        if (next.second != '\0') {
            flat.text += next.second >= 'A' && next.second <= 'Z' ? static_cast<char>(next.second + 32) : next.second;
            flat.origin.push_back(static_cast<quint32>(at));
            flat.escaped.push_back(next.first.size() > 1);
        }
        at += next.first.size();
    }
    flat.origin.push_back(static_cast<quint32>(body.size()));
    return flat;
}

bool isNameCharacter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_' || c == ':' || c == '-';
}

/// The next `text` that is escaped as the markup around it is. In a bare message, "&lt;" is part of the password.
size_t findMarkup(const Flattened& flat, std::string_view text, size_t from, bool escaped) {
    size_t at = flat.text.find(text, from);
    while (at != kNone && flat.escaped[at] != escaped) at = flat.text.find(text, at + 1);
    return at;
}

/// The value that belongs to the name in [start, end), as a range of the flattened text.
std::pair<size_t, size_t> valueAfter(const Flattened& flat, size_t start, size_t end) {
    const std::string& text = flat.text;
    if (start > 0 && text[start - 1] == '<') {
        const size_t open = text.find('>', end);
        if (open == kNone) return {text.size(), text.size()};
        if (text[open - 1] == '/') return {open, open};
        const bool escaped = flat.escaped[start - 1];
        size_t from = open + 1;
        if (const size_t first = text.find_first_not_of(" \t\r\n", from);
            first != kNone && text.compare(first, 9, "<![cdata[") == 0) {
            from = std::min(text.find("]]", first), text.size());
        }
        // Up to its own closing tag: firmware that escapes nothing may have "</" in a password.
        const size_t close = findMarkup(flat, "</" + text.substr(start, end - start), from, escaped);
        return {open + 1, close != kNone ? close : std::min(findMarkup(flat, "</", from, escaped), text.size())};
    }
    // After bytes were lost, a value may have only its closing tag.
    if (start >= 2 && text.compare(start - 2, 2, "</") == 0 && text.find('<') == start - 2) {
        const size_t open = text.find('>');
        return {open < start ? open + 1 : 0, start - 2};
    }
    const bool json = text.compare(end, 2, "\":") == 0;
    const size_t equals = json ? end + 1 : text.find_first_not_of(' ', end);
    if (equals == kNone || (text[equals] != '=' && !json)) return {end, end};
    const size_t quote = text.find_first_not_of(' ', equals + 1);
    if (quote == kNone) return {end, end};
    if (text[quote] != '"' && text[quote] != '\'')
        return {quote, std::min(text.find_first_of("& \r\n<>", quote), text.size())};
    return {quote + 1, std::min(findMarkup(flat, text.substr(quote, 1), quote + 1, flat.escaped[quote]), text.size())};
}

bool mentionsSecret(std::string_view lowerCase) {
    return std::ranges::any_of(kSecretNames, [&](std::string_view name) { return lowerCase.find(name) != kNone; });
}

/// In any case of letters. Every name has a "w", which messages otherwise hardly do.
bool mayMentionSecret(std::string_view text) {
    for (const char w : {'w', 'W'}) {
        for (size_t at = text.find(w); at != kNone; at = text.find(w, at + 1)) {
            const auto around = [&](std::string_view name) {
                const size_t before = name.find('w');
                return at >= before && equalsIgnoringCase(text.substr(at - before, name.size()), name);
            };
            if (std::ranges::any_of(kSecretNames, around)) return true;
        }
    }
    return false;
}

/// Ranges of `bytes`, in order.
std::vector<ByteRange> findSecrets(const QByteArray& bytes) {
    if (!bytes.contains('\0') && !mayMentionSecret(asView(bytes))) return {};
    const Flattened flat = flatten(asView(bytes));
    const std::string_view text = flat.text;
    std::vector<ByteRange> ranges;
    for (size_t at = 0; at < text.size();) {
        size_t end = at;
        while (end < text.size() && isNameCharacter(text[end])) ++end;
        if (mentionsSecret(text.substr(at, end - at))) {
            const auto [from, to] = valueAfter(flat, at, end);
            if (!trimmed(text.substr(from, to - from)).empty()) {
                ranges.push_back({View::Body, flat.origin[from], flat.origin[to] - flat.origin[from]});
            }
            end = std::max(end, to);
        }
        at = std::max(end, at + 1);
    }
    return ranges;
}

std::optional<ByteRange> credentialIn(const http::Header& header) {
    const QByteArray name = header.name.toLower();
    if (!(name.endsWith("authorization") || name.endsWith("cookie")) || header.value.isEmpty()) return std::nullopt;
    static const QRegularExpression token(R"(\btoken\s*=\s*["']?([^"',;]*))",
                                          QRegularExpression::CaseInsensitiveOption);
    const auto match = token.match(QString::fromLatin1(header.value));
    if (!match.hasMatch() || name.endsWith("cookie")) return header.range;
    return ByteRange{View::Wire, header.range.offset + match.capturedStart(1), match.capturedLength(1)};
}

}  // namespace

MaskedWire maskSecrets(const http::Message& message) {
    MaskedWire masked{message.wire};
    for (const http::Header& header : message.headers) {
        if (const auto range = credentialIn(header)) masked.ranges.push_back(*range);
    }
    // A sender that skips HTTP has its XML where the head should be.
    for (const ByteRange& range : findSecrets(message.wire.left(message.headSize))) {
        masked.ranges.push_back({View::Wire, range.offset, range.length});
    }
    std::ranges::copy(message.wireRangesOf(findSecrets(message.body)), std::back_inserter(masked.ranges));
    std::ranges::copy(message.wireRangesOf(findDigests(asView(message.body))), std::back_inserter(masked.ranges));
    const auto covered = [](const ByteRange& a, const ByteRange& b) { return b.end() <= a.end(); };
    std::ranges::sort(masked.ranges, {}, [](const ByteRange& range) { return std::pair(range.offset, -range.length); });
    masked.ranges.erase(std::unique(masked.ranges.begin(), masked.ranges.end(), covered), masked.ranges.end());
    for (const ByteRange& range : masked.ranges) {
        // NULs stay, so that UTF-16 still reads as asterisks.
        char* first = masked.bytes.data() + range.offset;
        std::replace_if(
            first, first + range.length, [](char c) { return c != '\0'; }, '*');
    }
    return masked;
}

}  // namespace fsuscope::binterface
