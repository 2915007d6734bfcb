#pragma once

#include <QByteArray>
#include <functional>
#include <memory>
#include <vector>

#include "core/base/result.h"

namespace fsuscope::unitfiles {

/// A log of any size that fits in memory. It stays as bytes, and a line is decoded when it is asked for, so one file
/// may mix UTF-8 and GBK. Once made it never changes, and any thread may use it.
class TextFile {
public:
    static Result<std::shared_ptr<const TextFile>> read(const QString& path);
    explicit TextFile(QByteArray bytes);

    int lineCount() const { return static_cast<int>(starts_.size()) - 1; }
    /// Counted from 0. A line of more than 4 KiB is shown as several, each with the number that an editor gives it.
    QString line(int index) const;
    int numberOf(int index) const;

    /// The lines that hold the text, whatever the case of its Latin letters.
    std::vector<int> search(const QString& text, const std::function<bool()>& cancelled = {}) const;

private:
    QByteArray bytes_;
    std::vector<qint32> starts_;
    std::vector<int> continuations_;
};

}  // namespace fsuscope::unitfiles
