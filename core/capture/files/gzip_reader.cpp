#include "core/capture/files/gzip_reader.h"

#include <zlib.h>

#include <memory>

#include "core/base/tr.h"

namespace fsuscope::capture {
namespace {

class Gunzip {
public:
    explicit Gunzip(Input::Reader source)
        : source_(std::move(source)), status_(inflateInit2(&stream_, MAX_WBITS + 16)) {}
    Gunzip(const Gunzip&) = delete;
    ~Gunzip() { inflateEnd(&stream_); }

    /// What comes before any damage is given first.
    Result<QByteArray> read() {
        QByteArray block(Input::kBlock, Qt::Uninitialized);
        stream_.next_out = reinterpret_cast<Bytef*>(block.data());
        stream_.avail_out = Input::kBlock;
        while (stream_.avail_out > 0 && failure_.isEmpty() && step()) {
        }
        block.chop(stream_.avail_out);
        if (block.isEmpty() && !failure_.isEmpty()) return failure(failure_);
        return block;
    }

private:
    bool step() {
        if (stream_.avail_in == 0 && !refill()) return false;
        if (status_ == Z_STREAM_END) {
            // Another member may follow, or zeros that fill a block.
            for (; stream_.avail_in > 0 && *stream_.next_in == 0; --stream_.avail_in) ++stream_.next_in;
            if (stream_.avail_in == 0) return true;
            inflateReset(&stream_);
        }
        status_ = inflate(&stream_, Z_NO_FLUSH);
        if (status_ != Z_OK && status_ != Z_STREAM_END)
            failure_ = QString::fromLatin1(stream_.msg ? stream_.msg : zError(status_));
        return true;
    }

    bool refill() {
        const Result<QByteArray> block = source_();
        packed_ = block.value_or(QByteArray());
        stream_.next_in = reinterpret_cast<Bytef*>(packed_.data());
        stream_.avail_in = static_cast<uInt>(packed_.size());
        if (!block) failure_ = block.error();
        if (block && packed_.isEmpty() && status_ != Z_STREAM_END) failure_ = Tr::tr("it ends too early");
        return !packed_.isEmpty();
    }

    Input::Reader source_;
    z_stream stream_{};
    int status_;
    QByteArray packed_;
    QString failure_;
};

}  // namespace

Input::Reader gzipReader(Input::Reader source) {
    return [gunzip = std::make_shared<Gunzip>(std::move(source))] { return gunzip->read(); };
}

}  // namespace fsuscope::capture
