#include "core/store/search/markup_text.h"

#include <charconv>

#include "core/base/secrets.h"
#include "core/conversation/b_messages.h"
#include "core/protocol/binterface/bare_xml.h"

namespace fsuscope::search {
namespace {

constexpr size_t kNowhere = std::string_view::npos;

/// What "lt" or "#x4e2d" stands for, or 0.
char32_t characterNamed(std::string_view entity) {
    if (entity == "lt") return '<';
    if (entity == "gt") return '>';
    if (entity == "quot") return '"';
    if (entity == "apos") return '\'';
    if (entity == "amp") return '&';
    if (entity.size() < 2 || entity[0] != '#') return 0;
    const bool hex = entity[1] == 'x';
    quint32 code = 0;
    const char* end = entity.data() + entity.size();
    const bool read = std::from_chars(entity.data() + (hex ? 2 : 1), end, code, hex ? 16 : 10).ptr == end;
    return read && code <= QChar::LastValidCodePoint ? code : 0;
}

/// However often it was escaped. An XML parser would not do, since the text may be damaged or cut off.
void unescapeAndFold(QByteArray& text) {
    constexpr size_t kLongestEntity = 10;
    char* out = text.data();
    const std::string_view in = asView(text);
    for (size_t at = 0; at < in.size();) {
        char32_t code = static_cast<uchar>(in[at++]);
        bool named = false;
        while (code == '&') {
            const size_t size = in.substr(at, kLongestEntity).find(';');
            const char32_t meant = size == kNowhere ? 0 : characterNamed(in.substr(at, size));
            if (meant == 0) break;
            code = meant;
            named = true;
            at += size + 1;
        }
        if (named && code >= 0x80) {
            out = std::ranges::copy(QString::fromUcs4(&code, 1).toUtf8(), out).out;
        } else {
            *out++ = lowerAscii(static_cast<char>(code));
        }
    }
    text.truncate(out - in.data());
}

/// Adds what each field that was encoded twice was before.
void addDoubleEncoded(QByteArray& text) {
    if (!text.contains('\xC3') && !text.contains('\xC2')) return;
    const std::string_view all = asView(text);
    QByteArray mended;
    for (size_t at = 0; at < all.size();) {
        const size_t end = std::min(all.find_first_of("<>\"'", at), all.size());
        const std::string_view field = all.substr(at, end - at);
        if (const auto before = isAscii(field) ? std::nullopt : binterface::undoDoubleEncoding(asString(field)))
            mended += '\n' + before->toUtf8().toLower();
        at = end + 1;
    }
    text += mended;
}

QByteArray headAndBody(const StoredMessage& stored) {
    const http::Message message = binterface::messageOf(stored.wire);
    const auto textOf = [&](const QByteArray& bytes) {
        return binterface::readMessageText(bytes, optionsFor(stored).encoding, message.header("Content-Type")).utf8;
    };
    if (message.body.isEmpty()) return textOf(stored.wire);
    // An older session has a compressed body as it came, with its secrets.
    const bool unmasked = message.packed || message.body.contains('\0');
    return stored.wire.left(message.headSize) + (unmasked ? maskBytes(textOf(message.body)) : textOf(message.body));
}

bool isInName(char c) {
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_';
}

std::optional<std::string_view> plainValueAfter(std::string_view rest) {
    constexpr size_t kLongestSkimmed = 256;  // Or many names with no end to their values would take quadratic time.
    const bool isAttribute = rest.starts_with("=\"") || rest.starts_with("='");
    if (!isAttribute && !rest.starts_with('>')) return std::nullopt;
    const char closer = isAttribute ? rest[1] : '<';
    rest = rest.substr(isAttribute ? 2 : 1, kLongestSkimmed);
    const auto end =
        std::ranges::find_if(rest, [&](char c) { return c == closer || c == '<' || c == '&' || c < ' ' || c > '~'; });
    const std::string_view after(end, rest.end());
    if (isAttribute ? !after.starts_with(closer) : !after.starts_with("</")) return std::nullopt;
    return trimmed({rest.begin(), end});
}

}  // namespace

QByteArray markupTextOf(const StoredMessage& message) {
    const std::string_view wire = asView(message.wire);
    QByteArray text = message.wire;
    unescapeAndFold(text);
    if (!isAscii(wire) || text.contains("chunked")) {
        text = headAndBody(message);
        unescapeAndFold(text);
    }
    addDoubleEncoded(text);
    return text;
}

std::optional<Mention> nextMention(std::string_view text, std::string_view name, size_t from) {
    for (size_t at = text.find(name, from); at < text.size(); at = text.find(name, at + 1)) {
        const std::string_view rest = text.substr(at + name.size());
        const char before = at > 0 ? text[at - 1] : ' ';
        if (!isInName(before) && before != '/' && (rest.empty() || !isInName(rest[0])))
            return Mention{at, plainValueAfter(rest)};
    }
    return std::nullopt;
}

}  // namespace fsuscope::search
