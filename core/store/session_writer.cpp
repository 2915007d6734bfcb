#include "core/store/session_writer.h"

#include <QDir>
#include <QRegularExpression>
#include <algorithm>

#include "core/base/json_file.h"
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/store/frame_tables.h"
#include "core/store/message_tables.h"
#include "core/store/note_table.h"
#include "core/store/schema.h"
#include "core/store/session_setting.h"
#include "core/store/site_tables.h"

namespace fsuscope {

namespace {

constexpr QFile::Permissions kOwnerOnly = QFile::ReadOwner | QFile::WriteOwner;

/// SQLite would make it readable by all. The files that it makes beside it get the same permissions as this one.
void createPrivately(const QString& path) {
    QFile file(path);
    if (!file.exists() && file.open(QIODevice::NewOnly, kOwnerOnly)) file.setPermissions(kOwnerOnly);
}

/// For one that was made by an earlier release, or came by e-mail.
void makePrivate(const QString& path) {
    for (const char* part : {"", "-wal", "-shm", "-journal"}) {
        if (const QFileInfo file(path + part); file.isWritable()) QFile::setPermissions(file.filePath(), kOwnerOnly);
    }
}

}  // namespace

QString newSessionPath(const QString& folder, const QString& label, Instant now) {
    static const QRegularExpression unsafe(R"([^\p{L}\p{N}_-]+)");
    QDir().mkpath(folder);
    QString stem = folder + '/' + Zone::ofComputer().wallTime(now).toString().remove(':').replace(' ', '_');
    if (!label.isEmpty()) stem += '_' + label.left(40).replace(unsafe, "-");
    QString path = stem + store::kSessionSuffix;
    for (int n = 2; QFile::exists(path); ++n) path = stem + '_' + QString::number(n) + store::kSessionSuffix;
    return path;
}

Result<> amendSession(const QString& path, std::span<const Entry> entries, const std::optional<Zone>& zone) {
    if (!QFileInfo(path).isWritable()) return failure(cannotWrite(path, Tr::tr("it is read-only, or has gone")));
    return SessionWriter::open(path, {zone}).and_then([&](const std::unique_ptr<SessionWriter>& writer) {
        return writer->write(entries).map_error(std::bind_front(cannotWrite, path));
    });
}

Result<std::unique_ptr<SessionWriter>> SessionWriter::open(const QString& path, const ZoneChoice& zone) {
    const QString file = resolvedPath(path);
    if (isSessionFile(ownerOfSideFile(file)))
        return failure(cannotWrite(path, Tr::tr("it is a session, or a part of one.")));
    auto lock = lockFileFor(file);
    if (!lock->tryLock() && lock->error() == QLockFile::LockFailedError) {
        return failure(cannotWrite(path, Tr::tr("another FSU Scope is recording into it")));
    }
    createPrivately(file);
    auto writer =
        store::guarded([&] { return std::unique_ptr<SessionWriter>(new SessionWriter(file, std::move(lock), zone)); });
    if (!writer) return failure(cannotWrite(path, writer.error()));
    return writer;
}

SessionWriter::SessionWriter(const QString& path, std::unique_ptr<QLockFile> lock, const ZoneChoice& zone)
    : lock_(std::move(lock)),
      inUse_(path),
      onShare_(platform::isOnShare(path)),
      database_(path, store::Database::Access::Create) {
    const bool isNew = store::prepareForWriting(database_);
    zone_ = store::settleZone(database_, zone, isNew);
    makePrivate(path);
    // WAL's index is shared memory, which a reader on another computer does not share.
    database_.script(onShare_ ? "PRAGMA journal_mode = DELETE" : "PRAGMA journal_mode = WAL");
    earlier_ = store::readSite(database_, {});
    firstUnit_ = earlier_.unit.value_or(UnitInfo()).id;
    if (earlier_.unit) earlier_.unit->keptZone = zone_;
    lastMessageId_ = database_.number("SELECT max(id) FROM messages");
}

SessionWriter::~SessionWriter() {
    // Should any step fail, the session is still whole: the next to open it finishes the job.
    std::ignore = store::guarded([&] { database_.transaction([&] { samples_.fold(); }); });
    std::ignore = store::guarded([&] { store::indexUnits(database_); });
    std::ignore = store::guarded([&] { database_.script("PRAGMA journal_mode = DELETE"); });
}

Result<> SessionWriter::write(std::span<const Entry> entries) {
    const auto written = store::guarded([&] {
        // Without WAL, anything less than FULL lets a power cut damage the file.
        database_.script(onShare_ || std::ranges::any_of(entries, &Entry::durable) ? "PRAGMA synchronous = FULL"
                                                                                   : "PRAGMA synchronous = NORMAL");
        database_.transaction([&] {
            for (const Entry& entry : entries) writeEntry(entry);
        });
    });
    if (!written) samples_.forget();
    return written;
}

void SessionWriter::writeEntry(const Entry& entry) {
    if (firstUnit_.isEmpty()) firstUnit_ = entry.unit;
    const QString site = entry.unit == firstUnit_ ? QString() : entry.unit;
    if (site.isEmpty() && entry.update.unit) firstUnit_ = entry.update.unit->id;
    if (entry.message) store::writeMessage(database_, *entry.message);
    store::writeFindings(database_, entry.at, entry.findings, entry.unit);
    store::writeFrameParts(database_, entry);
    store::writeSite(database_, site, entry.update);
    store::writeAttachments(database_, site, entry.attachments);
    store::writeNotes(database_, entry.notes);
    if (entry.names) store::addNames(database_, *entry.names);
    samples_.useSite(site);
    samples_.append(entry.update.samples, entry.update.health);
    samples_.addHistory(entry.update.history);
}

Result<std::vector<SiteUpdate>> SessionWriter::earlierOthers() {
    return store::guarded([&] {
        std::vector<SiteUpdate> others;
        for (const UnitInfo& unit : store::readOtherUnits(database_))
            others.push_back(store::readSite(database_, unit.id));
        return others;
    });
}

}  // namespace fsuscope
