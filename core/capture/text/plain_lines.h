#pragma once

#include "core/capture/text/hex_text.h"
#include "core/capture/text/lines.h"
#include "core/capture/text/log.h"

namespace fsuscope::capture {

/// Lines that have a message, a frame's text or hex among their words.
class PlainLines {
public:
    explicit PlainLines(Log& log) : log_(log) {}

    /// `text` is `raw` decoded. A message of several lines takes the others from `lines`.
    void read(const QByteArray& raw, const QString& text, Lines& lines);
    void finish();

private:
    bool readMessage(const QByteArray& raw, Lines& lines);
    bool startFrameText(const QByteArray& raw, const QString& text, Lines& lines);
    bool continueFrameText(const QByteArray& raw, const QString& text, Lines& lines);
    void readHex(const QByteArray& raw, const QString& text);
    void reportLostDigit();

    Log& log_;
    HexText hex_;
    Origin lastHex_;
    std::map<Direction, QByteArray> framePrefixes_;  ///< What stood before the last unfinished frame's text.
};

}  // namespace fsuscope::capture
