#include "core/protocol/binterface/message_text.h"

#include <QRegularExpression>
#include <algorithm>
#include <set>

#include "core/base/findings/xml.h"
#include "core/base/text.h"

namespace fsuscope::binterface {
namespace {

constexpr size_t kNotFound = std::string_view::npos;
/// These bytes are never part of a multi-byte character, in UTF-8 or in GBK.
constexpr std::string_view kDelimiters = "<>\"'&";
/// Byte B's stand-in is the private character U+10FE00 + B, whose UTF-8 begins so.
constexpr std::string_view kStandIn = "\xF4\x8F";

bool isWide(char c) {
    return static_cast<uchar>(c) >= 0x80;
}

bool within(char c, int first, int last) {
    return static_cast<uchar>(c) >= first && static_cast<uchar>(c) <= last;
}

QByteArray bytesOf(std::string_view view) {
    return {view.data(), std::ssize(view)};
}

bool isUtf8(std::string_view bytes) {
    return QByteArrayView(bytes.data(), std::ssize(bytes)).isValidUtf8();
}

/// Whether valid UTF-8 holds a Chinese character or Chinese punctuation.
bool holdsChinese(std::string_view utf8) {
    return std::ranges::any_of(utf8, [](char c) { return within(c, 0xE3, 0xE9); });
}

/// Drops a trailing partial character left by a byte limit.
std::string_view withoutCut(std::string_view bytes) {
    const size_t size = bytes.size();
    if (size >= 1 && within(bytes[size - 1], 0xC2, 0xEF)) return bytes.substr(0, size - 1);
    if (size >= 2 && within(bytes[size - 2], 0xE0, 0xEF) && within(bytes[size - 1], 0x80, 0xBF))
        return bytes.substr(0, size - 2);
    return bytes;
}

/// What the bytes of one field can be.
struct Reading {
    bool utf8 = false;
    bool utf8Chinese = false;  ///< Even if its last character is cut.
    bool gb = true;
    bool fourBytes = false;  ///< It is GB18030 beyond GBK.
    int gbChinese = 0;       ///< Its whole characters from GB2312, in which nearly all names are written.

    explicit Reading(std::string_view field) : utf8(isUtf8(field)) {
        const std::string_view whole = utf8 ? field : withoutCut(field);
        const bool cut = !utf8 && isUtf8(whole);
        utf8Chinese = (utf8 || cut) && holdsChinese(whole);
        for (size_t i = 0; gb && i < field.size(); ++i) {
            if (!isWide(field[i])) continue;
            const auto next = [&](size_t n, int first, int last) {
                return i + n < field.size() && within(field[i + n], first, last);
            };
            const bool four = next(1, '0', '9') && next(2, 0x81, 0xFE) && next(3, '0', '9');
            gb = next(0, 0x81, 0xFE) && (four || next(1, 0x40, 0x7E) || next(1, 0x80, 0xFE));
            gbChinese += next(0, 0xB0, 0xF7) && next(1, 0xA1, 0xFE);
            fourBytes = fourBytes || four;
            i += four ? 3 : 1;
        }
        if (cut || !gb) gbChinese = 0;
    }

    bool ambiguous() const { return utf8 && gb && !utf8Chinese; }
    bool damaged() const { return !utf8 && (utf8Chinese || !gb); }
};

/// Gives `visit` each stretch between two delimiters that is not ASCII.
template <typename Visit>
void forEachWideField(std::string_view body, Visit visit) {
    for (size_t at = 0; at < body.size(); ++at) {
        if (!isWide(body[at])) continue;
        const size_t start = body.find_last_of(kDelimiters, at) + 1;
        at = std::min(body.find_first_of(kDelimiters, at), body.size());
        visit(body.substr(start, at - start));
    }
}

/// Decodes a field that is not in its message's encoding.
QByteArray textOfOdd(std::string_view field) {
    const Reading reading(field);
    const QString lossy = asString(field);
    const auto chinese = std::ranges::count_if(lossy, [](QChar c) { return c.script() == QChar::Script_Han; });
    const bool utf8 = reading.utf8Chinese ||
                      (!reading.gb && (reading.utf8 || 3 * chinese >= lossy.count(QChar::ReplacementCharacter)));
    // The space makes the codec give up on a last half character, which it would otherwise wait for.
    return utf8 ? lossy.toUtf8() : decodeGb18030(bytesOf(field) + ' ').chopped(1).toUtf8();
}

QByteArray standInsFor(std::string_view field) {
    QByteArray text;
    for (const char c : field) {
        const auto byte = static_cast<uchar>(c);
        if (isWide(c)) text.append(bytesOf(kStandIn)).append(static_cast<char>(0xB8U + (byte >> 6U)));
        text.append(isWide(c) ? static_cast<char>(0x80U | (byte & 0x3FU)) : c);
    }
    return text;
}

/// Gives `plain` the text between stand-ins, and joins what it returns with their bytes.
template <typename Plain>
QByteArray withBytesBack(std::string_view utf8, Plain plain) {
    QByteArray bytes;
    size_t copied = 0;
    for (size_t at = utf8.find(kStandIn); at != kNotFound && at + 3 < utf8.size(); at = utf8.find(kStandIn, at + 1)) {
        if (!within(utf8[at + 2], 0xBA, 0xBB)) continue;
        if (at > copied) bytes += plain(utf8.substr(copied, at - copied));
        bytes += static_cast<char>(static_cast<uchar>(utf8[at + 2]) << 6U | (static_cast<uchar>(utf8[at + 3]) & 0x3FU));
        copied = at + 4;
    }
    return bytes + plain(utf8.substr(copied));
}

// A few short GBK words are valid UTF-8 too. They then read as phonetic letters and the like, which no site uses.
bool isGbkInDisguise(std::string_view field) {
    return std::ranges::any_of(asString(field), [](QChar c) {
        return (c.unicode() >= 0x220 && c.unicode() < 0x300) || (c.unicode() >= 0x460 && c.unicode() < 0x600);
    });
}

std::optional<TextEncoding> declaredIn(const QByteArray& body, const QByteArray& contentType) {
    const QByteArray head = body.left(100).toLower();
    const QByteArray declaration = head.trimmed().startsWith("<?xml") ? head.left(head.indexOf("?>")) : QByteArray();
    const QByteArray words = declaration.contains("encoding") ? declaration : contentType.toLower();
    if (words.contains("gb18030")) return TextEncoding::Gb18030;
    if (words.contains("gbk") || words.contains("gb2312") || words.contains("gb_2312")) return TextEncoding::Gbk;
    return std::nullopt;
}

class TextReader {
public:
    TextReader(const QByteArray& body, UnitEncoding sender, const QByteArray& contentType)
        : body_(body), sender_(sender) {
        out_.clues.declared = declaredIn(body, contentType);
    }

    MessageText run() {
        const bool ascii = isAscii(asView(body_));
        const bool marked =
            body_.startsWith("\xEF\xBB\xBF") || body_.startsWith("\xFF\xFE") || body_.startsWith("\xFE\xFF");
        const DecodedText text = marked ? decodeText(body_) : DecodedText{body_};
        if (marked) out_.clues.declared.reset();
        if (text.encoding == Encoding::Utf16) note(out_.findings, finding::kTextUtf16, {}, {View::Body, 0, 2});
        start_ = marked && text.encoding == Encoding::Utf8 ? 3 : 0;
        if (start_ > 0) body_.remove(0, start_);
        if (text.encoding == Encoding::Utf16) body_ = text.utf8;
        if (!ascii) gatherClues();
        out_.encoding = encodingAfter(sender_, out_.clues).encoding;
        out_.utf8 = body_;
        if (!ascii) readFields();
        return std::move(out_);
    }

private:
    void gatherClues() {
        constexpr size_t kEnough = 1000;
        std::set<std::string_view> utf8;
        std::set<std::string_view> gbk;
        forEachWideField(asView(body_), [&](std::string_view field) {
            const Reading reading(field);
            if (reading.utf8Chinese && utf8.size() < kEnough) utf8.insert(field);
            if (!reading.utf8 && !reading.utf8Chinese && reading.gbChinese > 0 && gbk.size() < kEnough)
                gbk.insert(field);
            out_.clues.ambiguous = out_.clues.ambiguous || reading.ambiguous();
        });
        out_.clues.utf8 = static_cast<int>(utf8.size());
        out_.clues.gbk = static_cast<int>(gbk.size());
    }

    bool readsAsGb(std::string_view field, const Reading& reading) const {
        if (!reading.ambiguous()) return reading.gb && !reading.utf8Chinese;
        if (out_.encoding != TextEncoding::Utf8) return true;
        return out_.clues.utf8 == 0 && (out_.clues.declared || (!sender_.proven && isGbkInDisguise(field)));
    }

    void readFields() {
        const std::string_view body = asView(body_);
        const bool gbUnit = out_.encoding != TextEncoding::Utf8;
        const auto plain = [&](std::string_view part) {
            return gbUnit && !isAscii(part) ? decodeGb18030(bytesOf(part)).toUtf8() : bytesOf(part);
        };
        QByteArray text;
        size_t copied = 0;
        forEachWideField(body, [&](std::string_view field) {
            const Reading reading(field);
            const bool gb = readsAsGb(field, reading);
            const auto start = static_cast<size_t>(field.data() - body.data());
            noteHabit(reading, gb, {View::Body, start_ + static_cast<qint64>(start), std::ssize(field)});
            if (gbUnit ? gb && (!reading.fourBytes || out_.encoding == TextEncoding::Gb18030) : !gb && reading.utf8)
                return;
            const QByteArray before = plain(body.substr(copied, start - copied));
            text += before + textOfOdd(field);
            out_.withOwnBytes += before + standInsFor(field);
            copied = start + field.size();
        });
        if (copied == 0 && !gbUnit) return;
        const QByteArray rest = plain(body.substr(copied));
        out_.utf8 = text + rest;
        if (copied > 0) out_.withOwnBytes += rest;
    }

    void noteHabit(const Reading& reading, bool gb, ByteRange range) {
        const bool declared = out_.clues.declared.has_value();
        if (!reading.damaged() && !gb && !declared) return;
        const FindingId id = reading.damaged() ? finding::kTextDamaged
                             : !gb             ? finding::kTextUtf8DeclaredGbk
                             : declared        ? finding::kTextGbk
                                               : finding::kTextGbkDeclaredUtf8;
        if (!findFinding(out_.findings, id)) note(out_.findings, id, {}, range);
    }

    QByteArray body_;
    UnitEncoding sender_;
    qsizetype start_ = 0;  ///< Past its byte order mark.
    MessageText out_;
};

}  // namespace

UnitEncoding encodingAfter(UnitEncoding before, const EncodingClues& clues) {
    const int lead = clues.gbk - clues.utf8;
    const TextEncoding gb =
        clues.declared.value_or(before.encoding == TextEncoding::Utf8 ? TextEncoding::Gbk : before.encoding);
    if (qAbs(lead) > (before.proven ? 1 : 0)) return {lead > 0 ? gb : TextEncoding::Utf8, true};
    return clues.declared && !before.proven ? UnitEncoding{gb} : before;
}

MessageText readMessageText(const QByteArray& body, UnitEncoding sender, const QByteArray& contentType) {
    return TextReader(body, sender, contentType).run();
}

QString withoutOwnBytes(const QString& text) {
    if (!text.contains(QChar(QChar::highSurrogate(0x10FE80)))) return text;
    const QByteArray utf8 = text.toUtf8();
    const std::string_view view = asView(utf8);
    QByteArray read;
    size_t copied = 0;
    forEachWideField(view, [&](std::string_view field) {
        if (field.find(kStandIn) == kNotFound) return;
        const auto start = static_cast<size_t>(field.data() - view.data());
        read += bytesOf(view.substr(copied, start - copied)) + textOfOdd(asView(withBytesBack(field, bytesOf)));
        copied = start + field.size();
    });
    return QString::fromUtf8(read + bytesOf(view.substr(copied)));
}

std::optional<QString> undoDoubleEncoding(const QString& text) {
    if (std::ranges::any_of(text, [](QChar c) { return c.unicode() > 0xFF; })) return std::nullopt;
    const QByteArray bytes = text.toLatin1();
    if (isAscii(asView(bytes))) return std::nullopt;
    // "°C" is valid GBK too, so ask for at least two Chinese characters.
    if (const Reading reading(asView(bytes)); !reading.utf8 && (reading.utf8Chinese || reading.gbChinese < 2))
        return std::nullopt;
    return QString::fromUtf8(decodeText(bytes).utf8);
}

QByteArray declaredName(TextEncoding encoding) {
    return textEncodingNames().at(static_cast<int>(encoding)).toUpper().toLatin1();
}

QByteArray withDeclaration(const QByteArray& xml, TextEncoding encoding) {
    static const QRegularExpression declaration(R"(^\s*<\?xml\s[^>]*?(?:encoding\s*=\s*["']([^"']*)[^>]*)?\?>)");
    const auto match = declaration.match(QString::fromLatin1(xml.left(200)));
    const QByteArray name = declaredName(encoding);
    if (match.capturedStart(1) >= 0) {
        if (match.captured(1).toUpper().toLatin1() == name) return xml;
        return QByteArray(xml).replace(match.capturedStart(1), match.capturedLength(1), name);
    }
    if (encoding == TextEncoding::Utf8) return xml;
    return R"(<?xml version="1.0" encoding=")" + name + "\"?>" + xml.mid(match.capturedLength());
}

QByteArray writeMessageText(const QByteArray& utf8, TextEncoding encoding) {
    return withBytesBack(asView(utf8), [&](std::string_view part) {
        return encoding == TextEncoding::Utf8 ? bytesOf(part) : encodeGb18030(asString(part));
    });
}

QString unwritableIn(const QString& text, TextEncoding encoding) {
    if (encoding != TextEncoding::Gbk) return {};
    for (const char32_t code : text.toUcs4()) {
        const bool standIn = code >= 0x10FE80 && code <= 0x10FEFF;
        if (code < 0x80 || standIn) continue;
        if (QString character = QString::fromUcs4(&code, 1); !fitsGbk(character)) return character;
    }
    return {};
}

}  // namespace fsuscope::binterface
