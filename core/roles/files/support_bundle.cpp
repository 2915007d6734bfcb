#include "core/roles/files/support_bundle.h"

#include <zip.h>

#include <QDir>
#include <QTemporaryDir>

#include "core/base/findings/files.h"
#include "core/base/json_file.h"
#include "core/base/output_file.h"
#include "core/base/secrets.h"
#include "core/base/tr.h"
#include "core/link/files/unit_folders.h"
#include "core/roles/files/file_role.h"
#include "core/store/schema.h"
#include "core/store/session_reader.h"

namespace fsuscope {
namespace {

constexpr qint64 kBytesPerFolder = 200L * 1024 * 1024;
constexpr zip_uint32_t kOwnerOnlyFile = 0100600;  // The file's mode once unpacked.
constexpr qint64 kAlarmDaysMs = 7L * 86'400'000;

/// Keeps the newest files that fit. Age is measured from the newest file, since the unit's clock may be wrong.
void keepRecent(std::vector<FileCopy>& copies, UnitFolder folder, Findings& notes) {
    std::erase_if(copies, [](const FileCopy& copy) { return copy.remote.directory; });
    std::ranges::sort(copies, std::greater(),
                      [](const FileCopy& copy) { return std::pair(copy.remote.modified, copy.remote.path); });
    const Instant newest = copies.empty() ? 0 : copies.front().remote.modified.value_or(0);
    std::vector<FileCopy> kept;
    qint64 bytes = 0;
    for (const FileCopy& copy : copies) {
        // Other files in Config may hold the unit's passwords.
        const bool wanted =
            folder == UnitFolder::Config
                ? copy.remote.name.toLower().startsWith("devices")
                : folder != UnitFolder::Alarm || copy.remote.modified.value_or(newest) > newest - kAlarmDaysMs;
        if (!wanted || bytes + copy.remote.size > kBytesPerFolder) continue;
        bytes += copy.remote.size;
        kept.push_back(copy);
        QDir().mkpath(QFileInfo(copy.local).path());
    }
    if (kept.size() < copies.size())
        notes.push_back(
            makeFinding(finding::kFilesNotBundled, {folderName(folder), QString::number(copies.size() - kept.size())}));
    copies = std::move(kept);
}

FileResult<std::vector<FileCopy>> gather(FileLink& link, const QString& scratch, const QString& source,
                                         TransferProgress& progress, Findings& notes) {
    const auto folders = findUnitFolders(link);
    if (!folders) return tl::unexpected(folders.error());
    std::vector<FileCopy> wanted;
    for (const UnitFolder folder : {UnitFolder::Config, UnitFolder::Logs, UnitFolder::Alarm}) {
        auto copies =
            folders->contains(folder)
                ? walk(link, {{.path = folders->at(folder), .directory = true}, scratch + '/' + folderName(folder)},
                       notes)
                : fileFault(finding::kFilesNoFolder, {folderName(folder)});
        if (!link.usable()) return copies;
        copies ? keepRecent(*copies, folder, notes) : notes.push_back(copies.error());
        if (copies) wanted.insert(wanted.end(), copies->begin(), copies->end());
    }
    return download(link, wanted, source, progress, notes);
}

/// In place, a block at a time. Blocks overlap, so that a secret is whole in one of them, with its name.
Result<> maskFile(const QString& path) {
    constexpr qint64 kBlock = 1024 * 1024;
    constexpr qint64 kOverlap = 8192;
    QFile file(path);
    bool done = file.setPermissions(QFile::ReadOwner | QFile::WriteOwner) && file.open(QIODevice::ReadWrite);
    for (qint64 at = 0; done && at < file.size(); at += kBlock) {
        const QByteArray block = file.seek(at) ? file.read(kBlock + kOverlap) : QByteArray();
        const QByteArray masked = maskBytes(block);
        done = !block.isEmpty() &&
               (masked == block || (file.seek(at) && file.write(masked) == masked.size() && file.flush()));
    }
    return done ? Result<>() : failure(cannotWrite(path, file.errorString()));
}

/// Masking would corrupt an archive without hiding its secrets.
bool isPacked(const QString& name) {
    return QStringList{"gz", "tgz", "zip", "xz", "bz2", "zst", "7z", "tar"}.contains(name.section('.', -1).toLower());
}

FileResult<> writeZip(const QString& target, const QDir& root, const QStringList& files, TransferProgress& progress) {
    const auto refuse = [&](const QString& cause) {
        return fileFault(finding::kFilesLocal, {cannotWrite(target, cause)});
    };
    const auto output = OutputFile::create(target, OutputGuard::confirmed(), OutputFile::Readers::OwnerOnly);
    if (!output) return fileFault(finding::kFilesLocal, {output.error()});
    const QString draft = root.filePath("bundle.zip");
    int code = 0;
    zip_t* zip = zip_open(draft.toUtf8().constData(), ZIP_CREATE | ZIP_TRUNCATE, &code);
    if (!zip) return refuse(Tr::tr("it cannot be opened"));
    zip_register_cancel_callback_with_state(
        zip, [](zip_t*, void* state) { return static_cast<TransferProgress*>(state)->cancelled ? 1 : 0; }, nullptr,
        &progress);
    const bool added = std::ranges::all_of(files, [&](const QString& file) {
        zip_source_t* source = zip_source_file(zip, file.toUtf8().constData(), 0, -1);
        const zip_int64_t index =
            source ? zip_file_add(zip, root.relativeFilePath(file).toUtf8().constData(), source, ZIP_FL_ENC_UTF_8) : -1;
        if (index < 0) zip_source_free(source);
        const auto at = static_cast<zip_uint64_t>(index);
        return index >= 0 && zip_set_file_compression(zip, at, ZIP_CM_DEFLATE, 6) == 0 &&
               zip_file_set_external_attributes(zip, at, 0, ZIP_OPSYS_UNIX, kOwnerOnlyFile << 16) == 0;
    });
    if (added && zip_close(zip) == 0) {
        (*output)->writeFrom(draft);
        const auto saved = (*output)->commit();
        return saved ? FileResult<>() : fileFault(finding::kFilesLocal, {saved.error()});
    }
    const QString cause = QString::fromLocal8Bit(zip_strerror(zip));
    zip_discard(zip);
    return progress.cancelled ? fileFault(finding::kFilesCancelled) : refuse(cause);
}

}  // namespace

void saveSupportBundle(Session& session, const QString& target, TransferQueue::Done done) {
    const auto start = [&session, target](const TransferProgressPtr& progress, const TransferJob::Finish& finish) {
        if (const auto allowed = OutputGuard::confirmed().check(target); !allowed)
            return finish(fileFault(finding::kFilesLocal, {allowed.error()}), {});
        const auto notes = std::make_shared<Findings>();
        const auto job = [=, sessionFile = session.file(), source = filesOf(session).source()](FileLink& link) {
            const QTemporaryDir scratch;
            if (!scratch.isValid())
                return FileResult<>(
                    fileFault(finding::kFilesLocal, {cannotWrite(QDir::tempPath(), scratch.errorString())}));
            Findings passedOver;
            return gather(link, scratch.filePath("unit"), source, *progress, passedOver)
                .and_then([&](const std::vector<FileCopy>& copies) {
                    QStringList files{scratch.filePath("contents.txt"),
                                      scratch.filePath(QString("session") + store::kSessionSuffix)};
                    QStringList contents{"FSU Scope " FSUSCOPE_VERSION, source, formatInstant(systemNow()), {}};
                    for (const FileCopy& copy : copies) {
                        if (const auto masked = isPacked(copy.local) ? Result<>() : maskFile(copy.local); !masked)
                            return FileResult<>(fileFault(finding::kFilesLocal, {masked.error()}));
                        files << copy.local;
                        contents << shownPath(copy.remote.path);
                    }
                    for (const Finding& finding : passedOver) {
                        contents << finding.text();
                        notes->push_back(finding.severity() == Severity::Error
                                             ? makeFinding(finding::kFilesBundleLacks, {finding.text()})
                                             : finding);
                    }
                    const auto ready =
                        SessionReader::open(sessionFile)
                            .and_then([&](const std::shared_ptr<SessionReader>& file) {
                                // The bundle goes to one unit's vendor.
                                const auto units = file->units().value_or(std::vector<UnitInfo>());
                                return file->chooseUnit(units.size() > 1 ? units.front().id : QString()).and_then([&] {
                                    return file->saveCopy(files[1]);
                                });
                            })
                            .and_then(
                                [&] { return writeWholeFile(files[0], contents.join("\r\n").toUtf8() + "\r\n"); });
                    return ready ? writeZip(target, scratch.path(), files, *progress)
                                 : fileFault(finding::kFilesLocal, {ready.error()});
                });
        };
        // After all that has been recorded so far is on disk.
        session.recorder().record({}, &session, [=, &session](bool) {
            filesOf(session).work(progress, job, [=](const FileResult<>& outcome) { finish(outcome, *notes); });
        });
    };
    filesOf(session).queue().add({Transfer::Kind::Bundle, {}, target}, start, std::move(done));
}

}  // namespace fsuscope
