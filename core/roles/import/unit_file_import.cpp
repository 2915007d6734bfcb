#include "core/roles/import/unit_file_import.h"

#include <QFile>

#include "core/base/json_file.h"
#include "core/base/tr.h"
#include "core/conversation/unit_file_entry.h"
#include "core/roles/sc/sc_role.h"
#include "core/store/session_export.h"
#include "core/store/session_writer.h"

namespace fsuscope {
namespace {

/// What the file has and the stored session lacks.
Result<UnitFileEntry> newInFile(unitfiles::UnitFile file, const QString& sessionFile, const UnitInfo& unit) {
    const auto reader = SessionReader::open(sessionFile);
    if (!reader) return failure(reader.error());
    auto read =
        loadSite(**reader).and_then([&](const Site& site) { return entryOfUnitFile(std::move(file), site, unit); });
    if (!read) return read;
    SiteUpdate& update = read->entry.update;
    return (*reader)->lacking(std::exchange(update.history, {})).map([&](std::vector<Sample> lacking) {
        update.history = std::move(lacking);
        return std::move(*read);
    });
}

Imported countsOf(const UnitFileEntry& read) {
    return {read.added(), read.items - read.added()};
}

void recordUnitFile(Session& session, UnitFileEntry read, const std::function<void(Result<Imported>)>& done) {
    if (session.unit().id.isEmpty() && !read.unitId.isEmpty()) session.adoptUnit(read.unitId);
    const Imported counts = countsOf(read);
    session.recorder().record(std::move(read.entry), &session, [done, counts](bool saved) {
        done(saved ? Result<Imported>(counts) : failure(Tr::tr("The session could not be saved.")));
    });
}

Result<> writeUnitFile(SessionWriter& writer, UnitFileEntry read, UnitInfo unit) {
    Entry& entry = read.entry;
    entry.at = systemNow();
    if (unit.id.isEmpty() && !read.unitId.isEmpty()) {
        unit.id = read.unitId;
        entry.update.unit = std::move(unit);
    }
    AlarmBook book;
    for (const Alarm& alarm : writer.earlier().alarms) book.add(alarm);
    entry.settle(book);
    return writer.write({&entry, 1});
}

}  // namespace

QString Imported::text() const {
    return Tr::tr("Added to the session: %1. It had %2 already.").arg(added).arg(known);
}

void importUnitFile(Session& session, unitfiles::UnitFile file, std::function<void(Result<Imported>)> done) {
    // An SC that waits for its first LOGIN must not take its unit from a file.
    if (const ScRole* sc = session.find<ScRole>(); sc && sc->status().link == LinkState::Waiting)
        return done(failure(Tr::tr("Connect to the unit first.")));
    session.chores().run(
        &session,
        [file = std::move(file), path = session.file(), unit = session.unit()]() mutable {
            return newInFile(std::move(file), path, unit);
        },
        [&session, done = std::move(done)](Result<UnitFileEntry> read) {
            read ? recordUnitFile(session, std::move(*read), done) : done(failure(read.error()));
        });
}

Result<Imported> importUnitFile(const QString& sessionFile, unitfiles::UnitFile file, const std::optional<Zone>& zone,
                                const QJsonObject& names) {
    const bool fresh = !QFile::exists(sessionFile);
    const auto opened = SessionWriter::open(sessionFile, {zone});
    if (!opened) return failure(opened.error());
    SessionWriter& writer = **opened;
    const ZoneScope scope(writer.zone());
    const UnitInfo unit = writer.earlier().unit.value_or(UnitInfo{.keptZone = writer.zone()});
    return newInFile(std::move(file), sessionFile, unit).and_then([&](UnitFileEntry read) {
        const Imported counts = countsOf(read);
        if (fresh) read.entry.names = names;
        return writeUnitFile(writer, std::move(read), unit)
            .map([&] { return counts; })
            .map_error([&](const QString& cause) { return cannotWrite(sessionFile, cause); });
    });
}

}  // namespace fsuscope
