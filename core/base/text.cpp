#include "core/base/text.h"

#include <QLocale>
#include <QStringDecoder>
#include <QTextCodec>
#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <cmath>
#include <cstring>

namespace fsuscope {
namespace {

QTextCodec& gb18030() {
    static QTextCodec* const codec = QTextCodec::codecForName("GB18030");
    return *codec;
}

bool isUtf8(const QByteArray& bytes) {
    return isAscii(asView(bytes)) || QString::fromUtf8(bytes).toUtf8() == bytes;
}

std::optional<QString> fromGb18030(const QByteArray& bytes) {
    const QString text = gb18030().toUnicode(bytes);
    if (gb18030().fromUnicode(text) != bytes) return std::nullopt;
    return text;
}

// "°C" is valid GBK too, so ask for at least two characters with both bytes in GB2312's range.
bool looksLikeGb2312(const QByteArray& bytes) {
    int pairs = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        if (static_cast<uchar>(bytes[i]) < 0x80) continue;
        if (i + 1 == bytes.size() || static_cast<uchar>(bytes[i]) < 0xA1 || static_cast<uchar>(bytes[++i]) < 0xA1) {
            return false;
        }
        ++pairs;
    }
    return pairs >= 2;
}

// A few short GBK words are valid UTF-8 too. They then read as phonetic letters and the like, which no site uses.
bool isGbkInDisguise(const QByteArray& bytes) {
    if (isAscii(asView(bytes)) || std::ranges::any_of(bytes, [](char c) { return static_cast<uchar>(c) >= 0xE0; }) ||
        !isUtf8(bytes))
        return false;
    const auto unlikely = [](QChar c) {
        return (c.unicode() >= 0x220 && c.unicode() < 0x300) || (c.unicode() >= 0x460 && c.unicode() < 0x600);
    };
    return std::ranges::any_of(QString::fromUtf8(bytes), unlikely) && fromGb18030(bytes);
}

char lower(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c + ('a' - 'A')) : c;
}

}  // namespace

DecodedText decodeText(const QByteArray& bytes) {
    if (bytes.startsWith("\xFF\xFE") || bytes.startsWith("\xFE\xFF")) {
        QStringDecoder decoder(QStringDecoder::Utf16);
        return {QString(decoder(bytes)).toUtf8(), Encoding::Utf16};
    }
    const bool bom = bytes.startsWith("\xEF\xBB\xBF");
    const QByteArray text = bom ? bytes.mid(3) : bytes;
    if (!bom && isGbkInDisguise(text)) return {fromGb18030(text)->toUtf8(), Encoding::Gb18030};
    if (isUtf8(text)) return {text, bom ? Encoding::Utf8Bom : Encoding::Utf8};

    // Firmware cuts UTF-8 at a byte limit. One such cut must not turn all the other characters into GBK noise.
    const QString lossy = QString::fromUtf8(text);
    const auto wide = std::ranges::count_if(lossy, [](QChar c) { return c.unicode() >= 0x2000; });
    const auto broken = lossy.count(QChar::ReplacementCharacter);
    if (wide - broken <= broken) {
        if (const auto chinese = fromGb18030(text)) return {chinese->toUtf8(), Encoding::Gb18030};
        const QString cut = gb18030().toUnicode(text);
        if (cut.count(QChar::ReplacementCharacter) < broken) return {cut.toUtf8(), Encoding::Unknown};
    }
    return {lossy.toUtf8(), Encoding::Unknown};
}

QString textOfFile(QByteArray bytes) {
    // UTF-16 without its mark shows by the zero half of each ASCII character.
    const bool marked = bytes.startsWith("\xFF\xFE") || bytes.startsWith("\xFE\xFF");
    if (!marked && bytes.count('\0') > bytes.size() / 8) {
        qsizetype odd = 0;
        for (qsizetype i = 1; i < bytes.size(); i += 2) odd += bytes.at(i) == '\0';
        bytes.prepend(odd * 2 >= bytes.count('\0') ? "\xFF\xFE" : "\xFE\xFF");
    }
    return QString::fromUtf8(decodeText(bytes).utf8);
}

QString decodeGb18030(const QByteArray& bytes) {
    return gb18030().toUnicode(bytes);
}

QByteArray encodeGb18030(const QString& text) {
    return gb18030().fromUnicode(text);
}

std::optional<QString> undoDoubleEncoding(const QString& text) {
    if (std::ranges::any_of(text, [](QChar c) { return c.unicode() > 0xFF; })) return std::nullopt;
    const QByteArray bytes = text.toLatin1();
    if (isAscii(asView(bytes))) return std::nullopt;
    if (isUtf8(bytes)) return QString::fromUtf8(bytes);
    return looksLikeGb2312(bytes) ? fromGb18030(bytes) : std::nullopt;
}

bool isAscii(std::string_view text) {
    quint64 all = 0;
    for (quint64 word = 0; text.size() >= sizeof word; text.remove_prefix(sizeof word)) {
        std::memcpy(&word, text.data(), sizeof word);
        all |= word;
    }
    for (const char c : text) all |= static_cast<uchar>(c);
    return (all & 0x8080808080808080) == 0;
}

bool equalsIgnoringCase(std::string_view a, std::string_view b) {
    return std::ranges::equal(a, b, [](char x, char y) { return lower(x) == lower(y); });
}

std::string_view trimmed(std::string_view text) {
    const auto blank = [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n' || c == '\0'; };
    while (!text.empty() && blank(text.front())) text.remove_prefix(1);
    while (!text.empty() && blank(text.back())) text.remove_suffix(1);
    return text;
}

std::optional<double> parseNumber(QStringView text) {
    // Nearly all are short decimals. Their digits and their power of ten are exact, so one division rounds correctly.
    const QStringView digits = text.sliced(text.startsWith(u'-') ? 1 : 0);
    qint64 whole = 0;
    double scale = 0;
    bool plain = !digits.isEmpty() && digits.size() <= 15 && digits.front() != u'.' && digits.back() != u'.';
    for (qsizetype i = 0; plain && i < digits.size(); ++i) {
        const char16_t c = digits[i].unicode();
        plain = (c >= u'0' && c <= u'9') || (c == u'.' && scale == 0);
        scale = c == u'.' ? 1 : scale * 10;
        if (c != u'.') whole = whole * 10 + (c - u'0');
    }
    if (plain) return static_cast<double>(whole) / std::max(scale, 1.0) * (digits.size() < text.size() ? -1 : 1);

    bool ok = false;
    const double value = text.toDouble(&ok);
    if (!ok || !std::isfinite(value)) return std::nullopt;
    return value;
}

QString formatSize(qint64 bytes) {
    return bytes < 1000 ? QString::number(bytes) + " B"
                        : QLocale::c().formattedDataSize(bytes, 1, QLocale::DataSizeSIFormat);
}

QString formatNumber(double value) {
    const double size = std::abs(value);
    if (size == 0) return QStringLiteral("0");
    if (!(size >= 1e-6 && size < 1e15)) return QString::number(value, 'g', QLocale::FloatingPointShortest);
    std::array<char, 40> text{};
    const char* end = std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::fixed).ptr;
    return QString::fromLatin1(text.data(), end - text.data());
}

std::vector<ByteRange> findDigests(std::string_view text) {
    constexpr size_t kDigits = 64;
    const auto isHex = [&](size_t at) { return at < text.size() && std::isxdigit(static_cast<uchar>(text[at])); };
    std::vector<ByteRange> ranges;
    // A run that long cannot lie between two of these places.
    for (size_t at = kDigits - 1; at < text.size(); at += kDigits) {
        if (!isHex(at)) continue;
        size_t first = at;
        while (first > 0 && isHex(first - 1)) --first;
        while (isHex(at)) ++at;
        if (at - first == kDigits) ranges.push_back({View::Body, static_cast<qint64>(first), kDigits});
    }
    return ranges;
}

QString maskDigests(const QString& text) {
    QByteArray bytes = text.toUtf8();
    for (const ByteRange& range : findDigests(asView(bytes)))
        bytes.replace(range.offset, range.length, QByteArray(range.length, '*'));
    return QString::fromUtf8(bytes);
}

QString singleLine(QString text) {
    for (QChar& c : text) {
        if (c.category() == QChar::Other_Control) c = ' ';
    }
    return text;
}

double widened(float number) {
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    return QByteArray::fromRawData(digits.data(), end - digits.data()).toDouble();
}

}  // namespace fsuscope
