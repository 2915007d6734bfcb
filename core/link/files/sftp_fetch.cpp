#include <list>
#include <map>

#include "core/base/findings/files.h"
#include "core/link/files/sftp_requests.h"

namespace fsuscope::sftp {
namespace {

constexpr size_t kMostOpen = 32;
constexpr qint64 kGrowthBytes = 1024L * 1024;

class Fetcher {
public:
    Fetcher(Requests& requests, std::span<const FileLink::Fetch> files, size_t width)
        : requests_(requests), waiting_(files), width_(std::min(width, files.size())) {}

    /// Gives the files that would not open beside others, for which the server may only have had no handle left.
    FileResult<std::vector<FileLink::Fetch>> run() {
        advance();
        return requests_.wait().map([this] { return std::move(crowdedOut_); });
    }

    size_t mostHeld() const { return mostHeld_; }

private:
    void advance() {
        for (; open_.size() < width_ && !waiting_.empty(); waiting_ = waiting_.subspan(1)) begin(waiting_.front());
        for (File& file : open_) {
            while (file.wantsMore() && inFlight_ < kChunksInFlight) {
                // The last read begins at the listed end, and should find nothing.
                const qint64 length =
                    file.next < file.size ? std::min(kChunkBytes, file.size - file.next) : kChunkBytes;
                read(file, file.next, length);
                file.next += length;
            }
        }
    }

    struct File {
        const FileLink::Fetch* wanted;
        qint64 size;  ///< How far it is worth asking ahead. Only the server's end of file ends it.
        qint64 next;
        qint64 taken;
        std::optional<QByteArray> handle{};
        std::map<qint64, std::string> early{};
        int inFlight = 0;
        bool ended = false;
        FileResult<> outcome{};

        bool wantsMore() const { return handle && outcome && !ended && next <= size; }
    };

    void begin(const FileLink::Fetch& wanted) {
        File& file =
            open_.emplace_back(File{&wanted, std::max(wanted.size, wanted.offset), wanted.offset, wanted.offset});
        requests_.ask(Request(Type::Open).text(wanted.path).number<quint32>(ForReading).number<quint32>(0),
                      Type::Handle, wanted.path, [this, &file](const FileResult<Reply*>& reply) {
                          file.outcome = reply.map([&](Reply* opened) { file.handle = opened->text(); });
                          if (file.handle) mostHeld_ = std::max(mostHeld_, ++held_);
                          settle(file);
                      });
    }

    void read(File& file, qint64 offset, qint64 length, bool again = false) {
        ++inFlight_;
        ++file.inFlight;
        requests_.ask(Request(Type::Read).text(*file.handle).number(offset).number(static_cast<quint32>(length)),
                      Type::Data, file.wanted->path, [=, this, &file](const FileResult<Reply*>& reply) {
                          --inFlight_;
                          --file.inFlight;
                          if (file.outcome)
                              file.outcome = reply.and_then([&](Reply* data) {
                                  const std::string_view bytes = data ? data->view() : std::string_view();
                                  if (!data || !bytes.empty() || again) return take(file, offset, length, bytes);
                                  // An empty reply may be a short read, or this server's way of saying end of file.
                                  read(file, offset, length, true);
                                  return FileResult<>();
                              });
                          settle(file);
                      });
    }

    FileResult<> take(File& file, qint64 offset, qint64 asked, std::string_view bytes) {
        const qint64 got = std::ssize(bytes);
        if (got > asked) return fileFault(finding::kFilesGarbled);
        file.ended = file.ended || got == 0;
        if (got == 0) return {};
        if (got < asked) read(file, offset + got, asked - got);
        // It has grown since it was listed, or was listed with no size.
        if (offset + got > file.wanted->size) file.size = std::max(file.size, offset + got + kGrowthBytes);
        if (offset != file.taken) {
            file.early[offset] = bytes;
            return {};
        }
        FileResult<> kept = file.wanted->take(bytes);
        file.taken += got;
        while (const auto part = file.early.extract(file.taken)) {
            if (kept) kept = file.wanted->take(part.mapped());
            file.taken += std::ssize(part.mapped());
        }
        return kept;
    }

    void settle(File& file) {
        if (file.inFlight == 0 && !file.wantsMore()) {
            if (file.handle) requests_.ask(Request(Type::Close).text(*file.handle), Type::Status, {}, {});
            held_ -= file.handle ? 1 : 0;
            file.handle || width_ == 1 ? file.wanted->done(file.outcome) : crowdedOut_.push_back(*file.wanted);
            open_.remove_if([&](const File& each) { return &each == &file; });
        }
        advance();
    }

    Requests& requests_;
    std::span<const FileLink::Fetch> waiting_;
    size_t width_;
    std::list<File> open_;
    std::vector<FileLink::Fetch> crowdedOut_;
    size_t held_ = 0;
    size_t mostHeld_ = 0;
    int inFlight_ = 0;
};

}  // namespace

// SFTP 3 has no status for "too many open files". So a refusal counts only once the file has been tried alone.
FileResult<> fetchAll(Requests& requests, std::span<const FileLink::Fetch> files) {
    std::vector<FileLink::Fetch> left;
    for (size_t width = kMostOpen; !files.empty(); files = left) {
        Fetcher fetcher(requests, files, width);
        auto crowdedOut = fetcher.run();
        if (!crowdedOut) return tl::unexpected(crowdedOut.error());
        left = std::move(*crowdedOut);
        width = std::max<size_t>(1, std::min(width / 2, fetcher.mostHeld()));
    }
    return {};
}

}  // namespace fsuscope::sftp
