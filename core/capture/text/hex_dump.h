#pragma once

#include <QByteArray>
#include <QString>
#include <optional>

namespace fsuscope::capture {

/// Reads the dumps of xxd, hexdump, od, Wireshark, tcpdump and Netty: an offset, bytes, and the same as text.
class HexDump {
public:
    struct Line {
        QByteArray bytes{};
        bool startsDump = false;
        qsizetype padding = 0;  ///< So many of the bytes before these only filled the last word.
    };

    /// Nothing where the line is no part of a dump.
    std::optional<Line> read(const QString& text);

private:
    /// Offsets are hex, but octal from od unless it is told otherwise. The second row shows which.
    qint64 offsetOf(const QString& digits, std::optional<qint64> expected);

    int radix_ = 0;               ///< 0 until it is known.
    std::optional<qint64> next_;  ///< The offset that should come next.
    QByteArray last_;
    qsizetype wordSize_ = 2;
    bool littleEndian_ = false;
    bool repeats_ = false;
};

/// For a row of bytes that has no offset before it, but their characters after it.
QString withoutTextColumn(const QString& text);

}  // namespace fsuscope::capture
