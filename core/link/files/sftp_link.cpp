#include "core/base/findings/files.h"
#include "core/link/files/sftp_requests.h"

namespace fsuscope {
namespace {

using namespace sftp;

constexpr int kListingsInFlight = 4;

class SftpLink : public FileLink {
public:
    SftpLink(const FileServer& server, Cancelled cancelled) : requests_(server, std::move(cancelled)) {}

    FileResult<> start() {
        if (auto opened = requests_.open(); !opened) return opened;
        const auto found = requests_.call(Request(Type::RealPath).text("."), Type::Name, ".", [this](Reply& reply) {
            if (reply.number<quint32>() > 0) home_ = reply.text();
        });
        if (!home_.startsWith('/')) home_ = "/";
        return usable() ? FileResult<>() : found;
    }

    bool usable() const override { return requests_.usable(); }
    const RemotePath& home() const override { return home_; }

    FileResult<std::vector<RemoteEntry>> list(const RemotePath& folder) override {
        std::vector<RemoteEntry> entries;
        ListingSize size;
        const auto listed = withHandle(Request(Type::OpenFolder).text(folder), folder,
                                       [&](const QByteArray& handle, FileResult<>& outcome) {
                                           for (int i = 0; i < kListingsInFlight; ++i)
                                               readFolder(handle, folder, entries, size, outcome);
                                       });
        if (!listed) return tl::unexpected(listed.error());
        // A folder that changes while it is listed may give a name twice.
        std::ranges::stable_sort(entries, {}, &RemoteEntry::name);
        entries.erase(std::ranges::unique(entries, {}, &RemoteEntry::name).begin(), entries.end());
        for (RemoteEntry& entry : entries) {
            if (!entry.link) continue;
            requests_.ask(Request(Type::Stat).text(entry.path), Type::Attributes, {},
                          [&entry](const FileResult<Reply*>& reply) {
                              if (reply) (*reply)->attributesInto(entry);
                          });
        }
        return requests_.wait().map([&] { return std::move(entries); });
    }

    FileResult<std::optional<RemoteEntry>> find(const RemotePath& path) override {
        RemoteEntry entry{path, lastPartOf(path)};
        const auto found = requests_.call(Request(Type::Stat).text(path), Type::Attributes, path,
                                          [&](Reply& reply) { reply.attributesInto(entry); });
        if (!found && found.error().id == finding::kFilesNotFound) return std::nullopt;
        return found.map([&] { return std::optional(entry); });
    }

    FileResult<> fetch(std::span<const Fetch> files) override { return fetchAll(requests_, files); }

    FileResult<> store(const RemotePath& path, QIODevice& from, const std::function<void(qint64)>& sent) override {
        const quint32 flags = ForWriting | Create | (from.pos() == 0 ? quint32(Truncate) : 0);
        return withHandle(Request(Type::Open).text(path).number(flags).number<quint32>(0), path,
                          [&](const QByteArray& handle, FileResult<>& outcome) {
                              for (int i = 0; i < kChunksInFlight / 2; ++i)
                                  writeNext(handle, path, from, sent, outcome);
                          });
    }

    FileResult<> rename(const RemotePath& from, const RemotePath& to) override {
        Request request =
            requests_.canReplace() ? Request(Type::Extended).text("posix-rename@openssh.com") : Request(Type::Rename);
        return requests_.call(request.text(from).text(to), Type::Status, from);
    }

    FileResult<> setMode(const RemotePath& path, quint32 mode) override {
        return requests_.call(Request(Type::SetStat).text(path).number<quint32>(Mode).number(mode), Type::Status, path);
    }

    FileResult<> remove(const RemoteEntry& entry) override {
        return requests_.call(
            Request(entry.directory && !entry.link ? Type::RemoveFolder : Type::Remove).text(entry.path), Type::Status,
            entry.path);
    }

private:
    /// Opens, lets `work` ask what it will, waits for all of that, and closes.
    FileResult<> withHandle(Request opening, const RemotePath& path,
                            const std::function<void(const QByteArray&, FileResult<>&)>& work) {
        QByteArray handle;
        FileResult<> outcome =
            requests_.call(std::move(opening), Type::Handle, path, [&](Reply& reply) { handle = reply.text(); });
        if (!outcome) return outcome;
        work(handle, outcome);
        const auto closed = requests_.wait().and_then(
            [&] { return requests_.call(Request(Type::Close).text(handle), Type::Status, path); });
        return outcome ? closed : outcome;
    }

    void readFolder(const QByteArray& handle, const RemotePath& folder, std::vector<RemoteEntry>& entries,
                    ListingSize& size, FileResult<>& outcome) {
        requests_.ask(
            Request(Type::ReadFolder).text(handle), Type::Name, folder, [&, this](const FileResult<Reply*>& reply) {
                if (!reply) outcome = tl::unexpected(reply.error());
                Reply* names = reply.value_or(nullptr);
                const quint32 count = names ? names->number<quint32>() : 0;
                for (quint32 i = 0; i < count && !names->damaged() && !size.isOver(); ++i) {
                    RemoteEntry entry{.name = names->text()};
                    entry.path = joinPath(folder, entry.name);
                    entry.directory = names->view().starts_with('d');  // The ls line, for a server that gives no mode.
                    names->attributesInto(entry);
                    size.add(entry);
                    if (!entry.name.isEmpty() && entry.name != "." && entry.name != "..")
                        entries.push_back(std::move(entry));
                }
                if (size.isOver()) outcome = fileFault(finding::kFilesTooMany, {shownPath(folder)});
                if (count > 0 && outcome) readFolder(handle, folder, entries, size, outcome);
            });
    }

    void writeNext(const QByteArray& handle, const RemotePath& path, QIODevice& from,
                   const std::function<void(qint64)>& sent, FileResult<>& outcome) {
        const qint64 offset = from.pos();
        const QByteArray bytes = outcome ? from.read(kChunkBytes) : QByteArray();
        if (bytes.isEmpty()) return;
        requests_.ask(Request(Type::Write).text(handle).number(offset).text(bytes), Type::Status, path,
                      [&, this, count = bytes.size()](const FileResult<Reply*>& reply) {
                          reply ? sent(count) : void(outcome = tl::unexpected(reply.error()));
                          writeNext(handle, path, from, sent, outcome);
                      });
    }

    Requests requests_;
    RemotePath home_;
};

}  // namespace

FileResult<std::unique_ptr<FileLink>> openSftp(const FileServer& server, FileLink::Cancelled cancelled) {
    auto link = std::make_unique<SftpLink>(server, std::move(cancelled));
    return link->start().map([&]() -> std::unique_ptr<FileLink> { return std::move(link); });
}

}  // namespace fsuscope
