#pragma once

#include "core/capture/text/log.h"

namespace fsuscope::capture {

/// Reads the rows of od -An, which have no offsets. Only the frames in them tell whether a word has its low byte first.
class OdRows {
public:
    explicit OdRows(Log& log) : log_(log) {}

    /// False where the line is none of its own, which ends the dump.
    bool read(const QString& text);
    void end();

private:
    struct Row {
        QByteArray asWritten{};
        QByteArray swapped{};
        Origin origin{};
    };

    void passRows(bool last);
    void reportLeftOut();

    Log& log_;
    std::vector<Row> rows_;
    std::optional<bool> swapped_;
    qsizetype wordSize_ = 0;
    bool afterRow_ = false;
};

}  // namespace fsuscope::capture
