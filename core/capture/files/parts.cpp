#include "core/capture/files/parts.h"

#include <QRegularExpression>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/capture/files/archive.h"
#include "core/capture/files/gzip_reader.h"

namespace fsuscope::capture {
namespace {

constexpr qint64 kAlwaysUnpacked = qint64{256} * 1024 * 1024;
constexpr qint64 kHighestRatio = 500;
constexpr int kMostMembers = 1000;

bool isCompression(Packing packing) {
    return packing != Packing::None && packing != Packing::Zip && packing != Packing::Tar;
}

Input::Reader readerOf(const std::shared_ptr<QIODevice>& device) {
    return [device]() -> Result<QByteArray> {
        QByteArray block(Input::kBlock, Qt::Uninitialized);
        const qint64 size = device->read(block.data(), block.size());
        if (size < 0) return failure(device->errorString());
        block.truncate(size);
        return block;
    };
}

/// Counts what comes out of a packed file, at every layer, against what has gone in.
class Allowance {
public:
    Allowance(std::shared_ptr<QIODevice> device, std::function<bool()> goOn)
        : device_(std::move(device)), goOn_(std::move(goOn)) {}

    Result<QByteArray> charge(Result<QByteArray> block) {
        unpacked_ += block ? block->size() : 0;
        if (unpacked_ > kAlwaysUnpacked && unpacked_ / kHighestRatio > device_->pos())
            refusal_ = Tr::tr(
                           "it unpacks to more than %1, and to over %2 times its size. If that is as it should be, "
                           "unpack it first")
                           .arg(formatSize(kAlwaysUnpacked))
                           .arg(kHighestRatio);
        if (!goOn_()) refusal_ = Tr::tr("Cancelled");
        return refusal_.isEmpty() ? block : failure(refusal_);
    }
    const QString& refusal() const { return refusal_; }

private:
    std::shared_ptr<QIODevice> device_;
    std::function<bool()> goOn_;
    qint64 unpacked_ = 0;
    QString refusal_;
};

/// `allowance` may be null, here and below.
Input::Reader charged(Input::Reader reader, Allowance* allowance) {
    if (!allowance) return reader;
    return [read = std::move(reader), allowance] { return allowance->charge(read()); };
}

Input::Reader readerOf(const std::shared_ptr<Archive>& archive, Allowance* allowance) {
    return charged([archive] { return archive->read(); }, allowance);
}

/// The packing that a reader's first block shows. The reader still gives that block.
Packing peekPacking(Input::Reader& reader) {
    std::optional<Result<QByteArray>> first = reader();
    const Packing packing = packingOf(first->value_or(QByteArray()));
    reader = [first, rest = std::move(reader)]() mutable { return first ? *std::exchange(first, {}) : rest(); };
    return packing;
}

/// Undoes one layer of compression, if there is one.
Input::Reader decompressed(Input::Reader reader, Allowance* allowance) {
    const Packing packing = peekPacking(reader);
    if (!isCompression(packing)) return reader;
    if (packing == Packing::Gzip) return charged(gzipReader(std::move(reader)), allowance);
    const auto archive = std::make_shared<Archive>(packing, std::move(reader));
    const auto member = archive->next();
    if (member && *member) return readerOf(archive, allowance);
    return [end = member.map([](const auto&) { return QByteArray(); })] { return end; };
}

/// The members of a zip or a tar file in turn. A file that is only compressed is its own one member.
class Members {
public:
    Members(const std::shared_ptr<QIODevice>& device, Allowance* allowance) : allowance_(allowance) {
        if (packingOf(device->peek(512)) == Packing::Zip) {
            archive_ = std::make_shared<Archive>(device);
            return;
        }
        only_ = decompressed(readerOf(device), allowance);
        if (peekPacking(only_) != Packing::Tar) return;
        archive_ = std::make_shared<Archive>(Packing::Tar, [this] { return only_(); });
    }

    Members(const Members&) = delete;

    Result<std::optional<Archive::Member>> next() {
        ++index_;
        if (!archive_) return index_ == 0 ? std::optional(Archive::Member()) : std::nullopt;
        auto member = archive_->next();
        if (!member || *member || !only_) return member;
        // The checksum of a compressed tar file comes after its last member.
        Result<QByteArray> rest = only_();
        while (rest && !rest->isEmpty()) rest = only_();
        return rest.map([](const QByteArray&) { return std::optional<Archive::Member>(); });
    }
    /// Rotated files are often compressed one by one, and then packed together.
    Input::Reader reader() const { return decompressed(archive_ ? readerOf(archive_, allowance_) : only_, allowance_); }
    int index() const { return index_; }
    bool canGoOnTo(int index) const { return index_ < index && archive_ && !archive_->failed(); }

private:
    Allowance* allowance_;
    std::shared_ptr<Archive> archive_;
    Input::Reader only_;
    int index_ = -1;
};

/// Opens members by their number. While they are asked for in order, the file is gone through only once.
class MemberOpener {
public:
    explicit MemberOpener(DeviceOpener device) : device_(std::move(device)) {}

    Result<Input::Reader> open(int index, qint64 size) {
        if (!last_ || last_.use_count() > 1 || !last_->canGoOnTo(index)) {
            const auto device = device_();
            if (!device) return failure(device.error());
            last_ = std::make_shared<Members>(*device, nullptr);
        }
        while (last_->index() < index) {
            if (const auto member = last_->next(); !member) return failure(member.error());
        }
        // It ends where it did when it was measured, short of any damage.
        return [members = last_, read = last_->reader(), size]() mutable {
            return (size > 0 ? read() : QByteArray()).map([&](const QByteArray& block) {
                size -= block.size();
                return block;
            });
        };
    }
    /// Closes the file, so that thousands can wait their turn.
    void rest() { last_.reset(); }

private:
    DeviceOpener device_;
    std::shared_ptr<Members> last_;
};

void measurePart(Part& part, const Input::Reader& read) {
    Result<QByteArray> block = read();
    for (; block && !block->isEmpty(); block = read()) part.size += block->size();
    if (!block) part.damage = block.error();
}

QString partName(const QString& file, const QString& member) {
    static const QRegularExpression suffix(R"(\.(gz|bz2|xz|zst)$)", QRegularExpression::CaseInsensitiveOption);
    return QString(member.isEmpty() ? file : file + '/' + member).remove(suffix);
}

/// A workbook is a zip too.
bool marksWorkbook(const QString& member) {
    return member == u"[Content_Types].xml" || member == u"mimetype" || member.startsWith("xl/");
}

/// What macOS adds to an archive for each file.
bool isFinderData(const QString& member) {
    return member.section('/', -1).startsWith("._") || member.endsWith(".DS_Store");
}

/// Nothing for a workbook.
Result<std::optional<std::vector<Part>>> membersOf(const Part& file, const DeviceOpener& opener, Members& members,
                                                   const Allowance& allowance) {
    const auto shared = std::make_shared<MemberOpener>(opener);
    std::vector<Part> parts;
    auto next = members.next();
    for (; next && *next && allowance.refusal().isEmpty(); next = members.next()) {
        const Archive::Member& member = **next;
        if (marksWorkbook(member.name)) return std::nullopt;
        if (member.encrypted) return failure(Tr::tr("it is locked with a password. Unpack it first"));
        if (members.index() >= kMostMembers) return failure(Tr::tr("it holds more than %1 files").arg(kMostMembers));
        if (!member.isFile) continue;
        Part part{
            .name = partName(file.name, member.name), .written = member.written.value_or(file.written), .packed = true};
        measurePart(part, members.reader());
        part.open = [shared, index = members.index(), size = part.size, alone = member.name.isEmpty()] {
            Result<Input::Reader> reader = shared->open(index, size);
            if (alone) shared->rest();
            return reader;
        };
        if (!isFinderData(member.name) && (part.size > 0 || !part.damage.isEmpty())) parts.push_back(std::move(part));
    }
    if (!allowance.refusal().isEmpty()) return failure(allowance.refusal());
    if (!next && (parts.empty() || parts.back().damage.isEmpty()))
        parts.push_back({.name = file.name, .packed = true, .damage = next.error()});
    return parts;
}

}  // namespace

Result<std::vector<Part>> partsOf(const QString& name, Instant written, const DeviceOpener& device,
                                  const std::function<bool()>& goOn) {
    const auto opened = device();
    if (!opened) return failure(opened.error());
    const auto whole = [device] { return device().map([](const auto& again) { return readerOf(again); }); };
    const Part file{name, written, (*opened)->size(), whole};
    if (packingOf((*opened)->peek(512)) == Packing::None) return std::vector{file};

    Allowance allowance(*opened, goOn);
    Members members(*opened, &allowance);
    return membersOf(file, device, members, allowance).map([&](std::optional<std::vector<Part>> found) {
        return std::move(found).value_or(std::vector{file});
    });
}

}  // namespace fsuscope::capture
