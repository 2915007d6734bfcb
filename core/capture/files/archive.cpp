#include "core/capture/files/archive.h"

#include <archive.h>
#include <archive_entry.h>

#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope::capture {
namespace {

int filterOf(Packing packing) {
    switch (packing) {
        case Packing::Bzip2: return ARCHIVE_FILTER_BZIP2;
        case Packing::Xz: return ARCHIVE_FILTER_XZ;
        case Packing::Zstd: return ARCHIVE_FILTER_ZSTD;
        default: return ARCHIVE_FILTER_NONE;
    }
}

}  // namespace

Packing packingOf(const QByteArray& head) {
    if (head.startsWith("\x1F\x8B\x08")) return Packing::Gzip;
    if (head.startsWith("BZh") && head.mid(4, 6) == "1AY&SY") return Packing::Bzip2;
    if (head.startsWith("\xFD\x37zXZ")) return Packing::Xz;
    // The second is a frame to skip, with which pzstd begins.
    if (head.startsWith("\x28\xB5\x2F\xFD") || head.startsWith("\x50\x2A\x4D\x18")) return Packing::Zstd;
    if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) return Packing::Zip;
    return head.mid(257, 5) == "ustar" && head.left(257).contains('\0') ? Packing::Tar : Packing::None;
}

Archive::Archive(Packing packing, Input::Reader source) : handle_(archive_read_new()), source_(std::move(source)) {
    if (packing == Packing::Tar) {
        archive_read_support_format_tar(handle_);
        return;
    }
    archive_read_support_format_raw(handle_);
    archive_read_support_format_empty(handle_);
    // Named, and not detected: detection would undo layer after layer, where no limit of ours can see it.
    archive_read_append_filter(handle_, filterOf(packing));
}

Archive::Archive(std::shared_ptr<QIODevice> zip)
    : handle_(archive_read_new()), source_([zip] { return zip->read(Input::kBlock); }), zip_(std::move(zip)) {
    archive_read_support_format_zip(handle_);
    archive_read_set_seek_callback(handle_, [](archive*, void* self, la_int64_t offset, int whence) -> la_int64_t {
        QIODevice& device = *static_cast<Archive*>(self)->zip_;
        const qint64 to = offset + (whence == SEEK_CUR ? device.pos() : whence == SEEK_END ? device.size() : 0);
        return to >= 0 && to <= device.size() && device.seek(to) ? to : ARCHIVE_FATAL;
    });
}

Archive::~Archive() {
    archive_read_free(handle_);
}

void Archive::open() {
    archive_read_set_callback_data(handle_, this);
    archive_read_set_read_callback(handle_, [](archive*, void* data, const void** bytes) -> la_ssize_t {
        Archive& self = *static_cast<Archive*>(data);
        const Result<QByteArray> block = self.source_();
        if (!block) self.sourceFailure_ = block.error();
        self.block_ = block.value_or(QByteArray());
        *bytes = self.block_.constData();
        return block ? self.block_.size() : ARCHIVE_FATAL;
    });
    const int status = archive_read_open1(handle_);
    // What fails in its first block is taken for empty, and only the message is left to tell.
    failed_ = status < ARCHIVE_WARN || (!zip_ && archive_error_string(handle_));
}

tl::unexpected<QString> Archive::fail() {
    failed_ = true;
    if (!sourceFailure_.isEmpty()) return failure(sourceFailure_);
    const char* cause = archive_error_string(handle_);
    return failure(cause ? singleLine(QString::fromUtf8(cause)).trimmed() : Tr::tr("it ends too early"));
}

Result<std::optional<Archive::Member>> Archive::next() {
    if (!std::exchange(opened_, true)) {
        open();
        if (failed_) return fail();
    }
    archive_entry* entry = nullptr;
    const int status = archive_read_next_header(handle_, &entry);
    if (status == ARCHIVE_EOF) return std::nullopt;
    if (status != ARCHIVE_OK && status != ARCHIVE_WARN) return fail();
    const char* name =
        archive_entry_pathname(entry) ? archive_entry_pathname(entry) : archive_entry_pathname_utf8(entry);
    const qint64 seconds = archive_entry_mtime(entry);
    const bool dated = seconds > 0 && seconds <= std::numeric_limits<quint32>::max();
    return Member{.name = archive_format(handle_) == ARCHIVE_FORMAT_RAW ? QString()
                          : name                                        ? singleLine(textOfFile(name))
                                                                        : "?",
                  .written = dated ? std::optional(1000 * seconds) : std::nullopt,
                  .isFile = archive_entry_filetype(entry) == AE_IFREG,
                  .encrypted = archive_entry_is_encrypted(entry) != 0};
}

Result<QByteArray> Archive::read() {
    QByteArray block(Input::kBlock, Qt::Uninitialized);
    const la_ssize_t size = archive_read_data(handle_, block.data(), Input::kBlock);
    if (size < 0) return fail();
    block.truncate(size);
    return block;
}

}  // namespace fsuscope::capture
