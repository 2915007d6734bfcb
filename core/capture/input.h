#pragma once

#include <QByteArray>
#include <functional>

#include "core/base/result.h"
#include "core/base/time.h"

namespace fsuscope::capture {

/// Bytes that are read a block at a time, so that their size does not matter.
class Input {
public:
    /// Gives the next block, or none at the end.
    using Reader = std::function<Result<QByteArray>()>;
    static constexpr qsizetype kBlock = 64 * 1024;

    /// `written` dates a log that gives only times of day.
    explicit Input(Reader reader, Instant written = systemNow()) : reader_(std::move(reader)), written_(written) {}
    static Result<Input> ofFile(const QString& path);
    static Input ofBytes(const QByteArray& bytes);

    /// The first block's worth, or as much of it as `enough` takes. It is still there to be read.
    const QByteArray& head(const std::function<bool(const QByteArray&)>& enough = {});
    /// Empty at the end, after a failure, and once cancelled.
    QByteArray next();
    /// Fewer only at the end.
    QByteArray take(qsizetype size);

    /// `goOn` is told the bytes read so far before each block, and cancels the input by returning false.
    void watch(std::function<bool(qint64)> goOn) { goOn_ = std::move(goOn); }
    void cancel() { cancelled_ = true; }
    bool cancelled() const { return cancelled_; }
    const QString& failure() const { return failure_; }
    /// The start of the day on which it was written, at the site.
    Instant midnight() const;

private:
    bool fill();

    Reader reader_;
    Instant written_;
    std::function<bool(qint64)> goOn_;
    QByteArray buffer_;
    qint64 read_ = 0;
    bool ended_ = false;
    bool cancelled_ = false;
    QString failure_;
};

}  // namespace fsuscope::capture
