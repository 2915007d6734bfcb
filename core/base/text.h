#pragma once

#include <QByteArray>
#include <QString>
#include <optional>
#include <string_view>
#include <vector>

#include "core/base/byte_range.h"

namespace fsuscope {

enum class Encoding { Utf8, Utf16, Gb18030 };

struct DecodedText {
    QByteArray utf8;
    Encoding encoding = Encoding::Utf8;
};

/// By its byte order mark; without one, as UTF-8 where it is valid, and otherwise as GB18030.
DecodedText decodeText(const QByteArray& bytes);
QString textOfFile(const QByteArray& bytes);

QString decodeGb18030(const QByteArray& bytes);
QByteArray encodeGb18030(const QString& text);
/// Whether it needs none of the characters that GB18030 adds to GBK.
bool fitsGbk(const QString& text);

bool isAscii(std::string_view text);
bool equalsIgnoringCase(std::string_view a, std::string_view b);
std::string_view trimmed(std::string_view text);

/// A finite decimal number and nothing else.
std::optional<double> parseNumber(QStringView text);
/// The shortest text that reads back as the same number.
QString formatNumber(double value);
/// 53.5 as a float is 53.5, and 12.3 is not: this is the shortest decimal that is the same float.
double widened(float number);
/// For people: "512 B", "1.5 MB".
QString formatSize(qint64 bytes);

/// Where the text has 64 hex digits: a token or a password's hash, which an error message may echo.
std::vector<ByteRange> findDigests(std::string_view text);

/// Control characters become spaces, so that a device's text cannot drive a terminal or break a line.
QString singleLine(QString text);

constexpr char lowerAscii(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c + ('a' - 'A')) : c;
}

}  // namespace fsuscope
