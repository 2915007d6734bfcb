#include "core/capture/input.h"

#include <QDateTime>
#include <QFile>
#include <QFileInfo>
#include <memory>

#include "core/base/tr.h"

namespace fsuscope::capture {

Result<Input> Input::ofFile(const QString& path) {
    const auto file = std::make_shared<QFile>(path);
    if (QFileInfo(path).isDir()) return fsuscope::failure(Tr::tr("it is a folder"));
    if (!file->open(QIODevice::ReadOnly)) return fsuscope::failure(file->errorString());
    return Input(
        [file]() -> Result<QByteArray> {
            QByteArray block = file->read(kBlock);
            if (file->error() != QFile::NoError) return fsuscope::failure(file->errorString());
            return block;
        },
        QFileInfo(path).lastModified().toMSecsSinceEpoch());
}

Input Input::ofBytes(const QByteArray& bytes) {
    return Input([bytes, at = qsizetype{0}]() mutable { return bytes.mid(std::exchange(at, at + kBlock), kBlock); });
}

Instant Input::midnight() const {
    return WallTime{WallTime::local(written_).seconds / 86400 * 86400}.asLocalInstant();
}

bool Input::fill() {
    if (!ended_ && goOn_ && !goOn_(read_)) cancelled_ = true;
    if (ended_ || cancelled_) return false;
    const Result<QByteArray> block = reader_();
    if (!block) failure_ = block.error();
    ended_ = !block || block->isEmpty();
    if (ended_) return false;
    buffer_ += *block;
    read_ += block->size();
    return true;
}

const QByteArray& Input::head(const std::function<bool(const QByteArray&)>& enough) {
    while (buffer_.size() < kBlock && !(enough && !buffer_.isEmpty() && enough(buffer_)) && fill()) {
    }
    return buffer_;
}

QByteArray Input::next() {
    if (buffer_.isEmpty()) fill();
    return std::exchange(buffer_, {});
}

QByteArray Input::take(qsizetype size) {
    while (buffer_.size() < size && fill()) {
    }
    const QByteArray taken(buffer_.constData(), std::min(size, buffer_.size()));
    buffer_.remove(0, taken.size());
    return taken;
}

}  // namespace fsuscope::capture
