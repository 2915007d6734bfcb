#include <QCoreApplication>
#include <QDir>

#include "app/cli/file_arguments.h"
#include "app/cli/output.h"
#include "core/base/findings/files.h"
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/link/files/unit_folders.h"
#include "core/roles/files/file_role.h"

namespace fsuscope::cli {
namespace {

struct FilesArguments : FileArguments {
    QString action{};
    QString other{};  ///< The local file or folder, or for mv, the new name.
    bool resume = false;

    bool changes() const { return action != u"ls" && action != u"get"; }
};

struct Target {
    RemotePath path{};
    std::optional<RemoteEntry> entry{};
    std::vector<RemoteEntry> listing{};
};

class FilesRun {
public:
    FilesRun(const FilesArguments& arguments, FileUrl url, Output& output, Session& session, const Site& site)
        : arguments_(arguments), url_(std::move(url)), output_(output), session_(session), site_(site) {}

    void start() {
        openFiles(session_, arguments_, url_.settings, output_, [this] {
            session_.lock().setOpen(arguments_.write);
            filesOf(session_).browse<Target>(
                std::bind_front(&FilesRun::look, url_.path, arguments_.action),
                [this](const FileResult<Target>& target) { target ? act(*target) : endWith(target.error(), output_); });
        });
    }

private:
    static FileResult<Target> look(const RemotePath& typed, const QString& action, FileLink& link) {
        Target target;
        return locate(link, typed, action != u"ls" && action != u"get" && !typed.endsWith('/'))
            .and_then([&](const RemotePath& path) { return link.find(target.path = path); })
            .and_then([&](const std::optional<RemoteEntry>& entry) -> FileResult<std::vector<RemoteEntry>> {
                target.entry = entry;
                if (!entry && (action == u"ls" || action == u"get" || typed.endsWith('/')))
                    return fileFault(finding::kFilesNotFound, {shownPath(target.path)});
                // An upload folder may refuse to be listed.
                if (action == u"put" && entry && entry->directory)
                    return link.list(target.path).value_or(std::vector<RemoteEntry>());
                if (action != u"ls") return {};
                return entry->directory ? link.list(target.path) : std::vector{*entry};
            })
            .map([&](std::vector<RemoteEntry> listing) {
                return Target{target.path, target.entry, std::move(listing)};
            });
    }

    void act(const Target& target) {
        const auto transferred = [this](const Transfer& transfer) {
            if (arguments_.changes()) printLastChange(site_, output_);
            if (report(transfer, output_)) QCoreApplication::exit(Done);
        };
        const auto changed = [this](const Write& ended) {
            printLastChange(site_, output_);
            ended.problem ? endWith(*ended.problem, output_) : QCoreApplication::exit(Done);
        };
        const QString& other = arguments_.other;
        if (arguments_.action == u"ls") return list(target.listing);
        if (arguments_.action == u"rm") return session_.writes().run(remote::removal(target.path), {}, changed);
        if (arguments_.action == u"mv")
            return session_.writes().run(remote::rename(target.path, joinPath(parentOf(target.path), other.toUtf8())),
                                         {}, changed);
        if (arguments_.action == u"put") {
            const bool intoFolder = target.entry && target.entry->directory;
            const QByteArray name = QFileInfo(other).fileName().toUtf8();
            if ((target.entry && !intoFolder) || std::ranges::count(target.listing, name, &RemoteEntry::name) > 0)
                Output::say(Tr::tr("This replaces the unit's file of that name."));
            return session_.role<FileRole>().writer().queue(
                remote::upload(other, intoFolder ? joinPath(target.path, name) : target.path), Consent::First,
                transferred);
        }
        const bool intoFolder =
            other.isEmpty() || other.endsWith('/') || other.endsWith(QDir::separator()) || QFileInfo(other).isDir();
        const QString name = target.path == "/" ? "." : safeLocalName(shownPath(lastPartOf(target.path)));
        const QString local = intoFolder ? QDir(other).filePath(name) : other;
        if (intoFolder && !other.isEmpty()) QDir().mkpath(other);
        filesOf(session_).download(target.path, local,
                                   arguments_.resume ? FileClient::Purpose::Resume : FileClient::Purpose::Keep,
                                   transferred, output_.guard());
    }

    void list(std::vector<RemoteEntry> entries) const {
        std::ranges::sort(entries, {}, &RemoteEntry::name);
        std::vector<sheet::Row> table;
        for (const RemoteEntry& entry : entries) {
            const sheet::Cell modified = entry.modified ? sheet::Cell(formatInstant(*entry.modified)) : sheet::Cell();
            if (output_.json()) {
                Output::line(JsonRecord("file")
                                 .text("name", entry.shownName())
                                 .integer("size", entry.sized ? std::optional(entry.size) : std::nullopt)
                                 .flag("directory", entry.directory)
                                 .text("path", shownPath(entry.path))
                                 .cell("modified", modified)
                                 .flag("unfinished", entry.unfinished()));
            }
            table.push_back({entry.shownName() + (entry.directory ? "/" : ""),
                             entry.directory || !entry.sized ? QString() : QString::number(entry.size), modified,
                             entry.unfinished() ? Tr::tr("Unfinished") : QString()});
        }
        if (!output_.json()) Output::table({Tr::tr("Name"), Tr::tr("Size"), Tr::tr("Modified"), {}}, table);
        QCoreApplication::exit(Done);
    }

    const FilesArguments& arguments_;
    FileUrl url_;
    Output& output_;
    Session& session_;
    const Site& site_;
};

Result<> check(const FilesArguments& a) {
    if (a.action == u"put" && !QFileInfo(a.other).isFile())
        return failure(Tr::tr("\"%1\" is not a file to upload.").arg(a.other));
    if (a.action == u"mv" && !isPlainName(a.other)) return failure(Tr::tr("\"%1\" is not a file name.").arg(a.other));
    if (a.changes() && !a.write) return failure(Tr::tr("Nothing was written. To send this, add --write."));
    return {};
}

int run(const FilesArguments& arguments, Output& output) {
    const auto url = arguments.fileUrl().and_then(
        [&](const FileUrl& parsed) { return check(arguments).map([&] { return parsed; }); });
    if (!url) return Output::fail(BadUsage, url.error());
    // Given the unit's address too, we can ask the unit for the credentials.
    const Profile profile = *arguments.chosenProfile();
    std::optional<FilesRun> files;
    const auto work = [&](Session& session) {
        files.emplace(arguments, *url, output, session, session.site()).start();
    };
    const auto sessionFile = [&] {
        return arguments.changes() && arguments.session.isEmpty() ? journalSession(profile.unitId) : arguments.session;
    };
    if (profile.url.isEmpty())
        return runWithoutUnit({.file = sessionFile(),
                               .dataFolder = platform::dataFolder(),
                               .zone = profile.zone,
                               .unitId = profile.unitId,
                               .timeoutMs = arguments.timeoutMs()},
                              output, work);
    auto options = arguments.scOptions(Mode::Watch);
    if (!options) return Output::fail(BadUsage, options.error());
    options->session.file = sessionFile();
    return runAgainstUnit(*options, arguments.unitReplaced, output, work);
}

}  // namespace

Command filesCommand() {
    const auto a = std::make_shared<FilesArguments>();
    const std::vector<Option> own{
        {"action",
         &a->action,
         "",
         Tr::tr("List, download, upload, delete or rename"),
         true,
         {"ls", "get", "put", "rm", "mv"}},
        {"url", &a->filesUrl, "URL", Tr::tr("sftp://user@host:port/path or ftp://…"), true},
        {"local", &a->other, "LOCAL", Tr::tr("The local file or folder; for mv, the new name")},
        {"--write", &a->write, "", Tr::tr("Allow changes to the unit")},
        {"--skip-existing", &a->resume, "", Tr::tr("Keep local files of the same size and time")}};
    return {"files", Tr::tr("Use a unit's SFTP or FTP service"), own + a->fileOptions() + a->options(),
            [a](Output& output) { return run(*a, output); }};
}

}  // namespace fsuscope::cli
