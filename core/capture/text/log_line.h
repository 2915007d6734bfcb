#pragma once

#include "core/capture/stream.h"

namespace fsuscope::capture {

/// A line with what a logger adds taken out of it.
struct LogLine {
    /// Stands where a time, an address, a length or a direction stood.
    static constexpr QChar kFence = u'\x01';

    QString text{};  ///< As long as the line was.
    std::optional<Instant> instant{};
    std::optional<qint64> msOfDay{};  ///< Where it has no date that we can be sure of.
    QStringList addresses{};
    /// Each mark of direction, by its place in the line.
    std::vector<std::pair<qsizetype, Direction>> marks{};

    bool stamped() const { return instant || msOfDay; }
    /// Words after the data describe it, and say nothing of its direction.
    Direction directionBefore(qsizetype data) const;
};

LogLine readLogLine(QString line);
/// Whether a line starts with a time, as a new record of a log does.
bool startsRecord(const QByteArray& line);

}  // namespace fsuscope::capture
