#include "core/base/text.h"

#include <QLocale>
#include <QTextCodec>
#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <cmath>
#include <cstring>

namespace fsuscope {
namespace {

QTextCodec& utf8() {
    static QTextCodec* const codec = QTextCodec::codecForName("UTF-8");
    return *codec;
}

QTextCodec& gb18030() {
    static QTextCodec* const codec = QTextCodec::codecForName("GB18030");
    return *codec;
}

}  // namespace

DecodedText decodeText(const QByteArray& bytes) {
    const QTextCodec* codec = QTextCodec::codecForUtfText(bytes, bytes.isValidUtf8() ? &utf8() : &gb18030());
    return {codec->toUnicode(bytes).toUtf8(), codec == &gb18030()                    ? Encoding::Gb18030
                                              : codec->mibEnum() == utf8().mibEnum() ? Encoding::Utf8
                                                                                     : Encoding::Utf16};
}

QString textOfFile(const QByteArray& bytes) {
    return QString::fromUtf8(decodeText(bytes).utf8);
}

QString decodeGb18030(const QByteArray& bytes) {
    return gb18030().toUnicode(bytes);
}

QByteArray encodeGb18030(const QString& text) {
    return gb18030().fromUnicode(text);
}

bool fitsGbk(const QString& text) {
    static const QTextCodec* const gbk = QTextCodec::codecForName("GBK");
    return gbk->fromUnicode(text) == encodeGb18030(text);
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
    return std::ranges::equal(a, b, [](char x, char y) { return lowerAscii(x) == lowerAscii(y); });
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
    // Any run of 64 digits covers one of these positions, so only they need testing.
    for (size_t at = kDigits - 1; at < text.size(); at += kDigits) {
        if (!isHex(at)) continue;
        size_t first = at;
        while (first > 0 && isHex(first - 1)) --first;
        while (isHex(at)) ++at;
        if (at - first == kDigits) ranges.push_back({View::Body, static_cast<qint64>(first), kDigits});
    }
    return ranges;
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
