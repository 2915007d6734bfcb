#include "core/base/secret_scan.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "core/base/text.h"

namespace fsuscope {
namespace {

using Words = std::initializer_list<std::string_view>;
using Span = std::pair<size_t, size_t>;

constexpr size_t kNone = std::string::npos;
/// How far a closing tag or the end of a URL is looked for, so that the time stays linear.
constexpr size_t kReach = 1024;
/// After this many elements with no closing tag of their own, any closing tag ends a value.
constexpr int kMostUnclosed = 64;

constexpr std::string_view kNames[] = {"password", "passwd", "pascword",  "passphrase", "passcode",
                                       "pwd",      "pswd",   "community", "secret"};
/// These are also everyday words, so in prose they do not mark a secret.
constexpr std::string_view kEndings[] = {"pass",    "psw",     "psk",        "token",     "apikey",   "api_key",
                                         "authkey", "privkey", "privatekey", "accesskey", "sharedkey"};
/// 密码 and 口令, in UTF-8 and in GBK.
constexpr std::string_view kChineseNames[] = {"密码", "口令", "\xC3\xDC\xC2\xEB", "\xBF\xDA\xC1\xEE"};

bool isAlphanumeric(char c) {
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
}

bool isNameCharacter(char c) {
    return isAlphanumeric(c) || c == '_' || c == '-';
}

bool isOneOf(char c, std::string_view set) {
    return set.find(c) != kNone;
}

bool isOneOf(std::string_view word, Words words) {
    return std::ranges::find(words, word) != words.end();
}

bool isPlainSecretName(std::string_view name) {
    return std::ranges::any_of(kNames, [&](std::string_view known) { return name.find(known) != kNone; });
}

/// A quick test for the stems of secret names. Most messages have none, and need no full scan.
bool mayHoldSecret(std::string_view bytes) {
    static constexpr std::string_view kStems[] = {"pas",
                                                  "pwd",
                                                  "psw",
                                                  "psk",
                                                  "mmu",
                                                  "ecr",
                                                  "oke",
                                                  "key",
                                                  "oriz",
                                                  "\xE5\xAF\x86\xE7",
                                                  "\xE5\x8F\xA3\xE4",
                                                  "\xC3\xDC\xC2",
                                                  "\xBF\xDA\xC1"};
    static const auto starts = [] {
        std::vector<bool> pairs(0x10000);
        for (const std::string_view stem : kStems)
            pairs[static_cast<uchar>(stem[0]) * 256U + static_cast<uchar>(stem[1])] = true;
        return pairs;
    }();
    if (bytes.find('\0') != kNone || bytes.find('@') != kNone) return true;
    size_t pair = 0;
    for (size_t at = 0; at < bytes.size(); ++at) {
        pair = (pair << 8U | static_cast<uchar>(lowerAscii(bytes[at]))) & 0xFFFFU;
        const auto here = [&](std::string_view stem) {
            return equalsIgnoringCase(bytes.substr(at - 1, stem.size()), stem);
        };
        if (starts[pair] && std::ranges::any_of(kStems, here)) return true;
    }
    return false;
}

/// The character of the entity whose name starts here, and the length of that name. 0 where there is none.
std::pair<char, size_t> entityAt(std::string_view rest) {
    constexpr std::pair<std::string_view, char> kEntities[] = {
        {"amp;", '&'}, {"lt;", '<'}, {"gt;", '>'}, {"quot;", '"'}, {"apos;", '\''}};
    for (const auto& [name, character] : kEntities) {
        if (equalsIgnoringCase(rest.substr(0, name.size()), name)) return {character, name.size()};
    }
    rest = rest.substr(0, 8);
    if (rest.size() < 3 || rest[0] != '#') return {};
    const bool hex = lowerAscii(rest[1]) == 'x';
    int code = 0;
    const char* end = std::from_chars(rest.data() + (hex ? 2 : 1), rest.data() + rest.size(), code, hex ? 16 : 10).ptr;
    const auto size = static_cast<size_t>(end - rest.data());
    if (code <= 0 || code > 0x7F || !rest.substr(size).starts_with(';')) return {};
    return {static_cast<char>(code), size + 1};
}

/// The bytes in lower case with all escaping and any NULs taken out, and where each character came from.
struct Flattened {
    std::string text;
    std::vector<quint32> origin;
    std::vector<quint8> depth;  ///< How often it was escaped.

    explicit Flattened(std::string_view bytes) {
        for (size_t at = 0; at < bytes.size();) {
            const size_t start = at;
            char c = bytes[at++];
            quint8 escapes = 0;
            for (std::pair<char, size_t> entity; c == '&' && (entity = entityAt(bytes.substr(at))).second; ++escapes) {
                c = entity.first;
                at += entity.second;
            }
            // JSON within JSON. A password may end in a backslash, so the last quote of an attribute is no escape.
            if (c == '\\' && at + 1 < bytes.size() && bytes[at] == '"' && !isOneOf(bytes[at + 1], " />")) {
                c = bytes[at++];
                ++escapes;
            }
            if (c == '\0') continue;
            text += lowerAscii(c);
            origin.push_back(static_cast<quint32>(start));
            depth.push_back(escapes);
        }
        origin.push_back(static_cast<quint32>(bytes.size()));
    }

    /// The next place where it stands with no letter or digit beside it, and not as a tag's name.
    size_t findWord(std::string_view word, size_t from) const {
        for (size_t at = text.find(word, from); at != kNone; at = text.find(word, at + 1)) {
            const bool tag = at > 0 && isOneOf(text[at - 1], "</") && text[at + word.size()] == '>';
            if (!tag && (at == 0 || !isAlphanumeric(text[at - 1])) && !isAlphanumeric(text[at + word.size()]))
                return at;
        }
        return kNone;
    }
};

class Scanner {
public:
    explicit Scanner(std::string_view bytes) : flat_(bytes), text_(flat_.text), firstTag_(text_.find('<')) {}

    std::vector<Secret> run(const QByteArrayList& quoted) {
        for (size_t at = 0; at < text_.size();) {
            const size_t end = endOfName(at);
            at = end == at ? at + 1 : std::max(end, readName(at, end));
        }
        for (const std::string_view name : kChineseNames) {
            for (size_t at = text_.find(name); at != kNone;) {
                const size_t end = at + name.size();
                at = text_.find(name, std::max(end, add("password", valueOfName(at, end, true))));
            }
        }
        for (const QByteArray& value : quoted) {
            const std::string word = Flattened(asView(value)).text;
            for (size_t at = word.empty() ? kNone : flat_.findWord(word, 0); at != kNone;
                 at = flat_.findWord(word, at + word.size()))
                add("quoted", {at, at + word.size()});
        }
        return std::move(found_);
    }

private:
    char at(size_t i) const { return i < text_.size() ? text_[i] : '\0'; }
    bool has(size_t i, std::string_view word) const { return i <= text_.size() && text_.substr(i).starts_with(word); }
    size_t skipBlanks(size_t i) const { return std::min(text_.find_first_not_of(" \t\r\n", i), text_.size()); }

    size_t endOfName(size_t i) const {
        while (isNameCharacter(at(i))) ++i;
        return i;
    }

    size_t startOfName(size_t end) const {
        const size_t first = end - std::min<size_t>(end, 64);
        const auto inName = [](char c) { return isNameCharacter(c) || c == ':' || static_cast<uchar>(c) >= 0x80; };
        while (end > first && inName(text_[end - 1])) --end;
        return end;
    }

    /// Gives where the value ends.
    size_t add(std::string_view label, Span value) {
        const auto [from, to] = value;
        if (to <= from || trimmed(text_.substr(from, to - from)).empty()) return 0;
        found_.push_back({{View::Body, flat_.origin[from], flat_.origin[to] - flat_.origin[from]}, std::string(label)});
        return to;
    }

    size_t readName(size_t start, size_t end) {
        const std::string_view name = text_.substr(start, end - start);
        if (at(end) == ':') {
            if (const size_t past = add("url", passwordInUrl(end))) return past;
            const size_t scheme = skipBlanks(end + 1);
            if (name.ends_with("authorization") && (has(scheme, "basic ") || has(scheme, "bearer ")))
                return add(name, bareValue(skipBlanks(endOfName(scheme))));
        }
        if (name.size() < 3 || !isSecretName(name)) return 0;
        // FTP's command.
        if (name == "pass" && at(end) == ' ' && (start == 0 || text_[start - 1] == '\n'))
            return add(name, {end + 1, std::min(text_.find_first_of("\r\n", end), text_.size())});
        return add(name, valueOfName(start, end, isPlainSecretName(name)));
    }

    Span valueOfName(size_t start, size_t end, bool inProse) {
        const size_t tag = startOfName(start);
        if (tag > 0 && text_[tag - 1] == '<') return contentOf(tag, end);
        // After bytes were lost, a value may have only its closing tag.
        if (tag >= 2 && has(tag - 2, "</")) {
            const size_t open = firstTag_ == tag - 2 ? text_.find('>') : kNone;
            return firstTag_ == tag - 2 ? Span(open < tag ? open + 1 : 0, tag - 2) : Span();
        }
        if (const Span value = valueOfParameter(start, end); value.second > 0) return value;
        const bool key = isOneOf(at(end), "\"'") && start > 0 && text_[start - 1] == at(end);
        const size_t sign = skipBlanks(end + key);
        if (at(sign) == '=') return valueAt(sign + 1);
        const size_t colon = at(sign) == ':' ? 1 : has(sign, "：") ? 3 : has(sign, "\xA3\xBA") ? 2 : 0;
        if (colon > 0 && key) return valueAt(sign + colon);
        if (colon > 0 && inProse) return valueInProse(sign + colon);
        // password 'abc' was refused
        const bool quoted =
            inProse && sign == end + 1 && at(end) == ' ' && isOneOf(at(sign), "\"'") && !isOneOf(at(sign + 1), " />");
        return quoted ? valueAt(sign) : Span();
    }

    /// <Param Name="Password" Value="…"/>, <Param Name="Password">…</Param> and <Name>Password</Name><Value>…</Value>.
    Span valueOfParameter(size_t start, size_t end) {
        const auto isKey = [&](size_t past) {
            const size_t first = startOfName(past);
            return isOneOf(text_.substr(first, past - first), {"name", "key", "id", "param", "paramname"});
        };
        if (start < 3) return {};
        if (text_[start - 1] == '>' && has(end, "</") && isKey(start - 1)) {
            const size_t next = skipBlanks(endOfName(end + 2) + 1);
            return has(next, "<val") ? contentOf(next + 1, endOfName(next + 1)) : Span();
        }
        if (text_[start - 2] != '=' || at(end) != text_[start - 1] || !isKey(start - 2)) return {};
        const size_t from = start - std::min(start, kReach);
        const size_t open = text_.substr(from, start - from).rfind('<');
        if (open == kNone) return {};
        std::string_view tag = text_.substr(from + open, 2 * kReach);
        tag = tag.substr(0, tag.find('>', end - from - open));
        for (const std::string_view value : {"value=", "val="}) {
            if (const size_t found = tag.find(value); found != kNone)
                return valueAt(from + open + found + value.size());
        }
        return contentOf(from + open + 1, endOfName(from + open + 1));
    }

    /// Of the element whose name lies in [start, end). Without any text, its attributes are where the secret is.
    Span contentOf(size_t start, size_t end) {
        const std::string_view tag = text_.substr(end, kReach);
        if (tag.find('>') == kNone) return {};
        const size_t from = end + tag.find('>') + 1;
        if (text_[from - 2] == '/' || has(from, "</")) {
            const size_t value = text_.substr(end, from - end).find("value=");
            if (value != kNone) return valueAt(end + value + 6);
            if (text_[from - 2] == '/') return {};
        }
        const quint8 depth = flat_.depth[start - 1];
        const std::string close = "</" + std::string(text_.substr(start, end - start));
        size_t i = from;
        if (has(skipBlanks(from), "<![cdata[")) i = std::min(text_.find("]]>", from), text_.size() - 1) + 1;
        // Up to its own closing tag: firmware that escapes nothing may have "</" in a password. A request that an error
        // quotes may be cut off, and then ends with the element that quotes it.
        size_t other = kNone;
        const size_t reach = unclosed_ < kMostUnclosed ? kReach : 0;
        for (; i < text_.size() && (other == kNone || i < other + reach); ++i) {
            if (text_[i] == '<' && flat_.depth[i] == depth && has(i, close)) return {from, i};
            if (text_[i] == '<' && flat_.depth[i] < depth) break;
            if (other == kNone && (has(i, "]]>") || (has(i, "</") && flat_.depth[i] == depth))) other = i;
        }
        ++unclosed_;
        return {from, std::min(other, i)};
    }

    bool isClosingTag(size_t i) const { return has(i, "</") && at(endOfName(i + 2)) == '>'; }

    Span valueAt(size_t i) const {
        while (at(i) == ' ') ++i;
        if (!isOneOf(at(i), "\"'")) return bareValue(i);
        // An empty password= at the end of an attribute: this quote closes that.
        const size_t next = endOfName(i + 2);
        if (has(i + 1, "/><") || has(i + 1, "><") || (at(i + 1) == ' ' && at(next) == '=' && at(next + 1) == at(i)))
            return {};
        size_t end = i + 1;
        while (end < text_.size() && !(text_[end] == text_[i] && flat_.depth[end] == flat_.depth[i]) &&
               !isClosingTag(end))
            ++end;
        return {i + 1, end};
    }

    /// A password may hold any sign, so a sign ends it only where something else plainly begins.
    bool endsValue(size_t i) const {
        const char c = at(i);
        if (c == '\0' || isOneOf(c, " \t\r\n") || has(i, "]]>")) return true;
        if (c == '<') return flat_.depth[i] == 0 || at(i + 1) == '/';
        if (isOneOf(c, "\"'")) return at(i + 1) == '\0' || isOneOf(at(i + 1), " \t\r\n/>,}");
        return isOneOf(c, "&;,") && isNameCharacter(at(i + 1)) && at(endOfName(i + 1)) == '=';
    }

    Span bareValue(size_t from) const {
        size_t end = from;
        while (!endsValue(end)) ++end;
        return {from, end};
    }

    /// In prose, what follows "password:" may be an error text as well as a password.
    Span valueInProse(size_t from) const {
        while (at(from) == ' ') ++from;
        const size_t word = endOfName(from);
        const bool complaint = isOneOf(text_.substr(from, word - from),
                                       {"error", "wrong", "invalid", "incorrect", "failed", "expired", "empty",
                                        "missing", "mismatch", "too", "not", "no", "yes", "the", "it"}) &&
                               (endsValue(word) || (isOneOf(at(word), ".,)") && endsValue(word + 1)));
        if (complaint || static_cast<uchar>(at(from)) >= 0x80) return {};
        return isOneOf(at(from), "\"'") && endsValue(from) ? Span() : valueAt(from);
    }

    /// In scheme://user:password@host, or user:password@10.0.0.9. `colon` is the first after the scheme or the user.
    Span passwordInUrl(size_t colon) {
        const bool scheme = has(colon, "://");
        if (scheme) {
            const size_t found = text_.substr(colon + 3, 128).find_first_of(":/ \"'<");
            if (found == kNone || text_[colon += 3 + found] != ':') return {};
        }
        if (!scheme && colon < noUrlBefore_) return {};
        size_t last = kNone;
        bool port = true;
        for (size_t i = colon + 1; i < colon + 256 && !endsValue(i); ++i) {
            if (isOneOf(text_[i], "/?") && (last != kNone || port)) break;
            port = port && text_[i] >= '0' && text_[i] <= '9';
            if (text_[i] == '@') last = i;
            noUrlBefore_ = i;
        }
        if (last == kNone) return {};
        const bool address = at(last + 1) >= '1' && at(last + 1) <= '9' && at(endOfName(last + 1)) == '.';
        return scheme || address ? Span(colon + 1, last) : Span();
    }

    Flattened flat_;
    std::string_view text_;
    size_t firstTag_;
    size_t noUrlBefore_ = 0;  ///< An earlier colon has been followed this far.
    int unclosed_ = 0;
    std::vector<Secret> found_;
};

}  // namespace

bool isSecretName(std::string_view lowerCase) {
    const auto ends = [&](std::string_view ending) { return lowerCase.ends_with(ending); };
    // These end in "pass", but are ordinary names of equipment and signals.
    const Words others{"bypass", "by_pass", "by-pass", "lowpass", "highpass", "bandpass", "compass"};
    return isPlainSecretName(lowerCase) || (std::ranges::any_of(kEndings, ends) && std::ranges::none_of(others, ends));
}

std::vector<Secret> scanForSecrets(std::string_view bytes, const QByteArrayList& quoted) {
    if (quoted.isEmpty() && !mayHoldSecret(bytes)) return {};
    return Scanner(bytes).run(quoted);
}

bool holdsWord(std::string_view bytes, std::string_view word) {
    return Flattened(bytes).findWord(Flattened(word).text, 0) != kNone;
}

}  // namespace fsuscope
