#pragma once

#include <QStringDecoder>
#include <optional>

#include "core/capture/input.h"

namespace fsuscope::capture {

/// An input's lines, each with its line end. UTF-16 becomes UTF-8; any other encoding stays as it is.
class Lines {
public:
    explicit Lines(Input& input, qint64 linesBefore = 0);

    /// Empty at the end. A line of many megabytes comes in parts.
    QByteArray next();
    /// What has come of the input so far, and is not given yet.
    const QByteArray& head();
    /// The next bytes, which are still to be given. Fewer only at the end.
    QByteArray peek(qsizetype size);
    /// The next call gives these bytes first.
    void putBack(const QByteArray& bytes);
    /// The same for what follows a message on its line. A long rest comes in short parts, or each of many messages on
    /// one line would have all those after it read again.
    void putBackRest(const QByteArray& bytes);
    /// Of the line last given, from 1.
    qint64 number() const { return ended_ + (open_ ? 1 : 0); }
    /// Whether the rest of a line was put back.
    bool isInLine() const { return inLine_; }

private:
    bool fill();

    Input& input_;
    std::optional<QStringDecoder> wide_;
    QByteArray buffer_;
    qint64 ended_ = 0;
    bool open_ = false;
    bool inParts_ = false;
    bool inLine_ = false;
};

/// Decoded, without its line end, and with the blanks and tildes of web pages and Chinese keyboards made plain.
QString textOfLine(const QByteArray& line);
/// The size of what a line starts with, where that differs from `prefix` only in its numbers. Otherwise -1.
qsizetype sizeOfPrefixLike(const QByteArray& prefix, const QByteArray& line);

}  // namespace fsuscope::capture
