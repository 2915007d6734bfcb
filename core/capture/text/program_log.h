#pragma once

#include "core/capture/text/dump_rows.h"
#include "core/capture/text/od_rows.h"
#include "core/capture/text/plain_lines.h"
#include "core/capture/text/wire_log.h"

namespace fsuscope::capture {

/// A program's log, or text that someone pasted. One program may write a wire log, dumps and plain lines into the same
/// file, and the first two have a shape that nothing else has.
class ProgramLog {
public:
    /// Gives a line's place in the file, and what a wrapper says of it, from its number.
    using RecordOf = std::function<Origin(qint64)>;

    explicit ProgramLog(Log& log) : log_(log), wire_(log), dumps_(log), od_(log), plain_(log) {}

    void read(Lines& lines, const RecordOf& recordOf);
    void finish();

private:
    bool readRawFrames(QByteArray line, Lines& lines);
    void readBeforeRawFrame(const QByteArray& text);
    void readLine(const QByteArray& line, Lines& lines);
    void endDumps();

    Log& log_;
    WireLog wire_;
    DumpRows dumps_;
    OdRows od_;
    PlainLines plain_;
};

}  // namespace fsuscope::capture
