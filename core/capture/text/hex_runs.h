#pragma once

#include <QString>
#include <vector>

namespace fsuscope::capture {

struct HexToken {
    QString digits{};
    qsizetype start = 0;
    qsizetype end = 0;
    bool prefixed = false;  ///< With 0x.
    QString gap{};          ///< What stands between it and the one before.
};

/// Hex numbers with nothing but separators between them.
struct HexRun {
    std::vector<HexToken> tokens{};

    qsizetype start() const { return tokens.front().start; }
    qsizetype end() const { return tokens.back().end; }
    QByteArray bytes() const;
    qsizetype digits() const;
    /// Tokens that are written as one byte each.
    size_t wholeBytes() const;
    bool isDecimal() const;
    bool isHardwareAddress() const;
};

/// Whether a frame surely begins in this text, which is then no comment and no part of a document.
bool showsFrameStart(const QString& text);
std::vector<HexRun> findHexRuns(const QString& text);

}  // namespace fsuscope::capture
