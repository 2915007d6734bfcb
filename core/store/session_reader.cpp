#include "core/store/session_reader.h"

#include "core/base/json_file.h"
#include "core/base/output_file.h"
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/site/health.h"
#include "core/store/card_masks.h"
#include "core/store/finding_groups_table.h"
#include "core/store/frame_tables.h"
#include "core/store/note_table.h"
#include "core/store/schema.h"
#include "core/store/session_setting.h"
#include "core/store/site_tables.h"
#include "core/store/unit_copy.h"

namespace fsuscope {
namespace {

using store::Database;

QString cannotOpen(const QString& path, const QString& cause) {
    return Tr::tr("Cannot read %1: %2").arg(QDir::toNativeSeparators(path), cause);
}

/// A killed program leaves its last work in a second file. Put it into the first, which people will copy alone.
void mergeLeftovers(const QString& path) {
    if (!QFile::exists(path + "-wal") && !QFile::exists(path + "-journal")) return;
    const auto lock = lockFileFor(path);
    if (!lock->tryLock()) return;
    std::ignore = store::guarded([&] {
        Database database(path, Database::Access::Write);
        store::checkFormat(database);
        database.script("PRAGMA journal_mode = DELETE");
    });
}

/// On a share, nothing can be recorded while a read lasts.
bool readingHoldsUpRecorder(const QString& path) {
    const QString file = resolvedPath(path);
    return platform::isOnShare(file) && QFile::exists(file + ".lock");
}

/// With a connection of its own, since a reader's may have views in place of the tables.
void copyDatabase(const QString& file, const QString& copy) {
    Database(file, Database::Access::Read).run("VACUUM INTO ?", copy);
}

/// For a read that lasts as long as its caller likes, such as an export into a pipe.
Result<> readFromCopy(const QString& file, const QString& unit, const Zone& zone,
                      const std::function<Result<>(SessionReader&)>& read) {
    const QTemporaryDir scratch;
    if (!scratch.isValid()) return failure(cannotWrite(QDir::tempPath(), scratch.errorString()));
    const QString copy = scratch.filePath("session");
    return store::guarded([&] { copyDatabase(file, copy); })
        .map_error(std::bind_front(cannotWrite, copy))
        .and_then([&] { return SessionReader::openUnit(copy, unit); })
        .and_then([&](const std::shared_ptr<SessionReader>& reader) {
            return reader->assumeZone(zone).and_then([&] { return read(*reader); });
        });
}

void trim(Database& copy, Span keep) {
    copy.transaction([&] {
        copy.run("DELETE FROM messages WHERE timing < 2 AND at NOT BETWEEN ? AND ?", keep.from, keep.to);
        if (copy.number(
                "SELECT EXISTS (SELECT 1 FROM messages) OR EXISTS (SELECT 1 FROM history WHERE at BETWEEN ?1 AND ?2) "
                "OR EXISTS (SELECT 1 FROM alarms WHERE at BETWEEN ?1 AND ?2) OR EXISTS (SELECT 1 FROM changes WHERE at "
                "BETWEEN ?1 AND ?2)",
                keep.from, keep.to) == 0)
            throw std::runtime_error(Tr::tr("nothing was recorded in that time").toStdString());
        copy.run("DELETE FROM wires WHERE message NOT IN (SELECT id FROM messages)");
        copy.run("DELETE FROM assemblies WHERE id NOT IN (SELECT assembly FROM messages)");
        copy.run("DELETE FROM kinds WHERE (device, name) NOT IN (SELECT device, name FROM messages)");
        copy.run("DELETE FROM findings WHERE at NOT BETWEEN ? AND ? AND message NOT IN (SELECT id FROM messages)",
                 keep.from, keep.to);
        copy.run("DELETE FROM coverage WHERE last_at < ? OR first_at > ?", keep.from, keep.to);
        copy.run("UPDATE OR REPLACE coverage SET first_at = max(first_at, ?), last_at = min(last_at, ?)", keep.from,
                 keep.to);
        copy.run("DELETE FROM changes WHERE at NOT BETWEEN ? AND ?", keep.from, keep.to);
        copy.run("DELETE FROM notes WHERE message <> 0 AND message NOT IN (SELECT id FROM messages)");
        store::trimAlarms(copy, {}, keep);
        for (const UnitInfo& unit : store::readOtherUnits(copy)) store::trimAlarms(copy, unit.id, keep);
        store::SampleTable(copy).trim(keep);
    });
}

}  // namespace

QString listOfUnits(const QStringList& ids) {
    constexpr qsizetype kMostListed = 10;
    const QString some = ids.mid(0, kMostListed).join(", ");
    return ids.size() > kMostListed ? Tr::tr("%1 and %2 more").arg(some).arg(ids.size() - kMostListed) : some;
}

QString unitIsMissing(const QString& id, const QStringList& ids) {
    return Tr::tr("unit %1 is not in it. It has: %2").arg(id, ids.isEmpty() ? Tr::tr("none") : listOfUnits(ids));
}

Result<std::shared_ptr<SessionReader>> SessionReader::open(const QString& path) {
    if (!QFileInfo(path).isFile()) return failure(cannotOpen(path, Tr::tr("there is no such file")));
    const auto openAs = [&](const QString& file, std::unique_ptr<QTemporaryDir> scratch) {
        mergeLeftovers(file);
        return store::guarded(
            [&] { return std::shared_ptr<SessionReader>(new SessionReader(path, file, std::move(scratch))); });
    };
    auto reader = openAs(path, nullptr);
    if (reader) return reader;

    // An unfinished session cannot be read where SQLite may not write beside it.
    QFile file(path);
    auto scratch = std::make_unique<QTemporaryDir>();
    const QString copy = scratch->filePath("session");
    if (file.open(QIODevice::ReadOnly) && file.read(15) == "SQLite format 3" && scratch->isValid()) {
        for (const char* part : {"", "-wal", "-journal"}) {
            if (QFile::exists(path + part) && !QFile::copy(path + part, copy + part))
                return failure(cannotOpen(path + part, reader.error()));
            QFile::setPermissions(copy + part, QFile::ReadOwner | QFile::WriteOwner);
        }
        reader = openAs(copy, std::move(scratch));
    }
    if (!reader) return failure(cannotOpen(path, reader.error()));
    return reader;
}

Result<std::shared_ptr<SessionReader>> SessionReader::openUnit(const QString& path, const QString& id) {
    return open(path).and_then([&](const std::shared_ptr<SessionReader>& reader) {
        return reader->chooseUnit(id).map([&] { return reader; });
    });
}

SessionReader::SessionReader(QString path, const QString& file, std::unique_ptr<QTemporaryDir> scratch)
    : path_(std::move(path)), file_(file), scratch_(std::move(scratch)), database_(file, Database::Access::Read) {
    store::prepareForReading(database_);
    frameOptions_ = store::readFrameOptions(database_);
    const std::optional<Zone> kept = store::readZone(database_);
    keepsZone_ = kept.has_value();
    zone_ = kept ? *kept : store::zoneOfOldSession(database_);
}

Result<> SessionReader::assumeZone(const Zone& zone) {
    if (!keepsZone_) zone_ = zone;
    return ZoneChoice{zone}.agreesWith(zone_).map_error(std::bind_front(cannotOpen, path_));
}

template <typename Work>
auto SessionReader::read(Work work) -> Result<decltype(work())> {
    const ZoneScope scope(zone_);
    Result<decltype(work())> result;
    const auto done = store::guarded([&] { database_.transaction([&] { result = store::guarded(work); }); });
    if (!done || !result) return failure(cannotOpen(path_, result ? done.error() : result.error()));
    return result;
}

Result<std::vector<UnitInfo>> SessionReader::units() {
    return read([&] {
        std::vector<UnitInfo> all = store::readOtherUnits(database_);
        if (auto first = store::readUnit(database_, {}); first && !first->id.isEmpty()) all.insert(all.begin(), *first);
        for (UnitInfo& unit : all) unit.keptZone = zone_;
        return all;
    });
}

Result<> SessionReader::chooseUnit(const QString& id) {
    const auto site = read([&]() -> std::optional<QString> {
        if (id.isEmpty() || store::readUnit(database_, {}).value_or(UnitInfo()).id == id) return QString();
        return store::readUnit(database_, id) ? std::optional(id) : std::nullopt;
    });
    if (!site) return failure(site.error());
    if (!*site) {
        QStringList ids;
        for (const UnitInfo& unit : units().value_or(std::vector<UnitInfo>())) ids << unit.id;
        return failure(cannotOpen(path_, unitIsMissing(id, ids)));
    }
    chosen_ = id;
    samples_.useSite(site_ = **site);
    return {};
}

QString SessionReader::unitAmongOthers() {
    if (database_.number("SELECT EXISTS (SELECT 1 FROM units)") == 0) return {};
    return store::readUnit(database_, site_).value_or(UnitInfo()).id;
}

Result<std::vector<qint64>> SessionReader::unitMessageIds(MessageFilter filter, qint64 after) {
    return read([&] {
        filter.unit = unitAmongOthers();
        return store::readMessageIds(database_, filter, after);
    });
}

Result<> SessionReader::forEachUnitFinding(const std::function<void(Instant, const Finding&)>& visit) {
    if (readingHoldsUpRecorder(path_))
        return readFromCopy(file_, chosen_, zone_, [&](SessionReader& copy) { return copy.forEachUnitFinding(visit); });
    return read([&] { store::forEachFinding(database_, visit, unitAmongOthers()); });
}

Result<std::vector<Note>> SessionReader::notes() {
    return read([&] { return store::readNotes(database_); });
}

Result<SiteUpdate> SessionReader::site() {
    return read([&] {
        SiteUpdate site = store::readSite(database_, site_);
        if (site.unit) site.unit->keptZone = zone_;
        for (Sample& sample : samples_.latest())
            (isHealth(sample.key) ? site.health : site.samples).push_back(std::move(sample));
        return site;
    });
}

Result<std::optional<QJsonObject>> SessionReader::names() {
    return read([&] { return store::readNames(database_); });
}

Result<Span> SessionReader::trafficSpan() {
    return read([&] {
        store::Query ends = database_.query(
            "SELECT (SELECT min(at) FROM messages WHERE timing < 2), (SELECT max(at) FROM messages WHERE timing < 2)");
        return ends.next() ? Span{ends.integer(0), ends.integer(1)} : Span();
    });
}

Result<Span> SessionReader::span() {
    return read([&] {
        store::Query ends = database_.query(
            "SELECT min(at), max(at) FROM (SELECT min(at) AS at FROM messages WHERE timing < 2 "
            "UNION ALL SELECT max(at) FROM messages WHERE timing < 2 "
            "UNION ALL SELECT first_at FROM coverage WHERE site = ?1 UNION ALL SELECT last_at FROM coverage WHERE site "
            "= ?1 "
            "UNION ALL SELECT at FROM history WHERE point IN (SELECT id FROM points WHERE site = ?1) "
            "UNION ALL SELECT at FROM alarms WHERE site = ?1)",
            site_);
        return ends.next() ? Span{ends.integer(0), ends.integer(1)} : Span();
    });
}

Result<Instant> SessionReader::lastTraffic() {
    return read([&] {
        store::Query last = database_.query("SELECT at FROM messages ORDER BY id DESC LIMIT 1");
        return last.next() ? Instant{last.integer(0)} : Instant{0};
    });
}

Result<std::vector<Sample>> SessionReader::lacking(std::vector<Sample> samples) {
    return read([&] { return samples_.lacking(std::move(samples)); });
}

Result<std::vector<Reading>> SessionReader::series(const PointKey& key) {
    return read([&] { return samples_.series(key); });
}

Result<std::vector<qint64>> SessionReader::messageIds(const MessageFilter& filter, qint64 after) {
    return read([&] { return store::readMessageIds(database_, filter, after); });
}

Result<std::vector<MessageSummary>> SessionReader::summaries(const std::vector<qint64>& ids) {
    return read([&] {
        std::vector<MessageSummary> all;
        for (const qint64 id : ids) {
            auto summary = store::readSummary(database_, id);
            if (summary && summary->isFrame())
                summary->result = decodeStored(*store::readMessage(database_, id), frameOptions_).summary;
            if (summary) all.push_back(std::move(*summary));
        }
        return all;
    });
}

Result<StoredMessage> SessionReader::message(qint64 id) {
    auto found = read([&] { return store::readMessage(database_, id); });
    if (!found) return failure(found.error());
    if (!*found) return failure(Tr::tr("Message %1 is not in this session.").arg(id));
    return std::move(**found);
}

Result<OpenedMessage> SessionReader::openMessage(qint64 id) {
    const ZoneScope scope(zone_);
    return message(id).map(
        [this](StoredMessage stored) { return fsuscope::openMessage(std::move(stored), frameOptions_); });
}

Result<std::vector<MessageSummary>> SessionReader::lastMessages(const QString& protocol) {
    return read([&] { return store::readLastMessageIds(database_, protocol); })
        .and_then([this](const std::vector<qint64>& ids) { return summaries(ids); });
}

Result<MessageKinds> SessionReader::messageKinds() {
    return read([&] { return store::readMessageKinds(database_); });
}

Result<std::vector<frames::Assembly>> SessionReader::assemblies() {
    return read([&] { return store::readAssemblies(database_); });
}

Result<std::optional<frames::Assembly>> SessionReader::assembly(qint64 id) {
    return read([&] { return store::readAssembly(database_, id); });
}

Result<std::vector<Attachment>> SessionReader::attachments(const QString& kind) {
    return read([&] { return store::readAttachments(database_, site_, kind); });
}

Result<Findings> SessionReader::findingKinds() {
    return read([&] { return store::readFindingKinds(database_); });
}

Result<FindingGroups> SessionReader::groupMoreFindings(FindingGroups groups) {
    return read([&] { store::groupMoreFindings(database_, groups); }).map([&] { return std::move(groups); });
}

Result<> SessionReader::forEachSample(const std::function<bool(const Sample&)>& visit) {
    if (readingHoldsUpRecorder(path_))
        return readFromCopy(file_, chosen_, zone_, [&](SessionReader& copy) { return copy.forEachSample(visit); });
    return read([&] { samples_.forEach(visit); });
}

Result<> SessionReader::forEachFinding(const std::function<void(Instant, const Finding&)>& visit) {
    if (readingHoldsUpRecorder(path_))
        return readFromCopy(file_, chosen_, zone_, [&](SessionReader& copy) { return copy.forEachFinding(visit); });
    return read([&] { store::forEachFinding(database_, visit); });
}

Result<> SessionReader::withTables(const std::function<void(Database&)>& work) {
    return read([&] { work(database_); });
}

Result<> SessionReader::saveCopy(const QString& target, std::optional<Span> only,
                                 const std::function<bool()>& stillWanted, CardNumbers cards) {
    const auto file = OutputFile::create(target, OutputGuard::confirmed(), OutputFile::Readers::OwnerOnly);
    if (!file) return failure(file.error());
    // What is to be masked or cut never touches the disk that the copy goes to.
    const QTemporaryDir scratch;
    if (!scratch.isValid()) return failure(cannotWrite(QDir::tempPath(), scratch.errorString()));
    const QString draft = scratch.filePath("copy");
    const auto made = store::guarded([&] {
        copyDatabase(file_, draft);
        Database copy(draft, Database::Access::Write);
        // A draft that fails is thrown away, so it needs no journal.
        copy.script("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA secure_delete = OFF");
        store::upgrade(copy);
        if (!chosen_.isEmpty()) store::keepOneUnit(copy, chosen_);
        // Mask before cutting to the span, which may separate a reply from the request needed to decode it.
        if (cards == CardNumbers::Masked) store::maskCards(copy);
        if (only) trim(copy, *only);
        copy.script("DELETE FROM receipts WHERE message NOT IN (SELECT message FROM alarms)");
        copy.script("VACUUM");  // What is gone must not travel in free pages.
    });
    if (!made) return failure(cannotWrite(target, made.error()));
    (*file)->writeFrom(draft);
    if (stillWanted && !stillWanted()) return {};
    // Leftovers of the file that we replace would be played into the copy. Should we fail, that file needs them.
    const QString place = resolvedPath(target);
    if (isSessionFile(place)) mergeLeftovers(place);
    return (*file)->commit().map([&] {
        for (const char* part : {"-wal", "-shm", "-journal"}) QFile::remove(place + part);
    });
}

}  // namespace fsuscope
