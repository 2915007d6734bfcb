#pragma once

#include "core/capture/text/lines.h"
#include "core/capture/text/log.h"

namespace fsuscope::capture {

/// The wire log of Apache HttpClient 3 to 5: `http-outgoing-0 >> "Host: fsu[\r][\n]"`.
class WireLog {
public:
    explicit WireLog(Log& log) : log_(log) {}

    /// False where the line is none of its own.
    bool read(const QByteArray& line, Lines& lines);

private:
    void add(const QByteArray& quoted, const Origin& origin);

    Log& log_;
    bool seen_ = false;
    int linesUnsearched_ = 0;
};

}  // namespace fsuscope::capture
