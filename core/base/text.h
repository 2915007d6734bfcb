#pragma once

#include <QByteArray>
#include <QString>
#include <optional>
#include <string_view>
#include <vector>

#include "core/base/byte_range.h"

namespace fsuscope {

enum class Encoding { Utf8, Utf8Bom, Utf16, Gb18030, Unknown };

struct DecodedText {
    QByteArray utf8;
    Encoding encoding = Encoding::Utf8;
};

/// Goes by content, whatever the text declares: a BOM, then strict UTF-8, then GB18030.
/// Where none fits, the bad bytes become U+FFFD and the encoding is Unknown.
DecodedText decodeText(const QByteArray& bytes);

/// The same for a file that a person saved, which may also be UTF-16 without its mark.
QString textOfFile(QByteArray bytes);

QString decodeGb18030(const QByteArray& bytes);
QByteArray encodeGb18030(const QString& text);

/// The text as it was before its bytes were taken for Latin-1 and encoded again, if that is what happened to it.
std::optional<QString> undoDoubleEncoding(const QString& text);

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
QString maskDigests(const QString& text);

/// Control characters become spaces, so that a device's text cannot drive a terminal or break a line.
QString singleLine(QString text);

}  // namespace fsuscope
