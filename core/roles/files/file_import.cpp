#include "core/roles/files/file_import.h"

#include <QDir>
#include <QTemporaryDir>

#include "core/base/findings/files.h"
#include "core/base/tr.h"
#include "core/link/files/unit_folders.h"
#include "core/roles/files/file_role.h"
#include "core/roles/files/history_read.h"
#include "core/roles/sc/sc_role.h"
#include "core/site/reconcile.h"
#include "core/store/session_export.h"

namespace fsuscope {
namespace {

using unitfiles::UnitFile;

constexpr size_t kFilesAtOnce = 24;

struct News {
    SiteUpdate update{};
    QString unitId{};
    Imported counts{};
};

Result<News> newsIn(UnitFile file, const QString& session, const UnitInfo& unit) {
    if (!file.unitId.isEmpty() && !unit.id.isEmpty() && file.unitId != unit.id)
        return failure(Tr::tr("That file is unit %1's, and this session is unit %2's.").arg(file.unitId, unit.id));
    const auto reader = SessionReader::open(session);
    const auto site = reader.and_then([](const std::shared_ptr<SessionReader>& opened) { return loadSite(*opened); });
    if (!site) return failure(site.error());
    const auto all = static_cast<qint64>(file.devices.size() + file.samples.size() + file.alarms.size());

    News news{.unitId = file.unitId};
    std::ranges::copy_if(file.devices, std::back_inserter(news.update.devices),
                         [&](const Device& device) { return !site->settings().devices.contains(device.id); });
    AlarmBook book = site->alarmBook();
    const std::vector<Reconciled> fates = reconcile(file.alarms, *site, 0);
    for (size_t i = 0; i < fates.size(); ++i) {
        Alarm& alarm = file.alarms[i];
        alarm.at = unit.instantOf(alarm.shownTime());
        // The session knows a reported event by the report's time.
        if (fates[i].delivery == Delivery::Reported) alarm.time = fates[i].reportedTime;
    }
    // The recorder needs the whole log to tell an event that came twice from one that it knows.
    news.update.alarms = file.alarms;
    book.settle(file.alarms);
    const auto alarms = std::ranges::count_if(file.alarms, &Alarm::settled);
    unit.placeInTime(file.samples);
    return (*reader)->lacking(std::move(file.samples)).map([&](std::vector<Sample> samples) {
        news.update.history = std::move(samples);
        const auto added = static_cast<qint64>(news.update.devices.size() + news.update.history.size()) + alarms;
        news.counts = {added, all - added};
        return std::move(news);
    });
}

/// A file is named for when it was written, so the first one after the span holds its end.
void keepThoseFor(std::vector<FileCopy>& copies, Span span, const UnitInfo& unit) {
    const auto written = [&](const FileCopy& copy) {
        const auto time = copy.remote.directory ? std::nullopt : unitfiles::timeInName(copy.remote.shownName());
        return time ? unit.instantOf(*time) : 0;
    };
    Instant last = std::numeric_limits<Instant>::max();
    for (const FileCopy& copy : copies) last = written(copy) > span.to ? std::min(last, written(copy)) : last;
    // And the last one before, since some firmware names a file for its beginning.
    Instant first = 1;
    for (const FileCopy& copy : copies) first = written(copy) <= span.from ? std::max(first, written(copy)) : first;
    std::erase_if(copies, [&](const FileCopy& copy) {
        return !copy.remote.directory && (written(copy) < first || written(copy) > last);
    });
}

struct GapRun {
    Span span;
    TransferProgressPtr progress{};
    TransferQueue::Finish finish{};
    std::vector<FileCopy> files{};
    Findings notes{};
    Imported counts{};
};

UnitFile readWithin(GapRun& run, size_t from, const UnitInfo& unit) {
    UnitFile all;
    for (size_t i = from; i < std::min(run.files.size(), from + kFilesAtOnce); ++i) {
        const QString name = run.files[i].remote.shownName();
        auto file = unitfiles::read(run.files[i].local);
        if (file && !unit.id.isEmpty() && !file->unitId.isEmpty() && file->unitId != unit.id)
            file = failure(Tr::tr("That file is unit %1's, and this session is unit %2's.").arg(file->unitId, unit.id));
        if (!file || file->badLines > 0)
            run.notes.push_back(
                makeFinding(finding::kUnitfilePartlyRead, {name, file ? file->findings.front().text() : file.error()}));
        if (!file) continue;
        all.unitId = file->unitId;
        unit.placeInTime(file->samples);
        std::ranges::copy_if(file->samples, std::back_inserter(all.samples),
                             [&](const Sample& sample) { return run.span.contains(sample.reading.at); });
    }
    return all;
}

void importFrom(Session& session, const std::shared_ptr<GapRun>& run, size_t from) {
    if (run->progress->cancelled) return run->finish(fileFault(finding::kFilesCancelled), run->notes);
    if (from >= run->files.size()) {
        run->notes.push_back(makeFinding(finding::kFilesGapsFilled,
                                         {QString::number(run->counts.added), QString::number(run->files.size()),
                                          QString::number(run->counts.known)}));
        return run->finish({}, run->notes);
    }
    importUnitFile(
        session, [run, from, unit = session.unit()] { return readWithin(*run, from, unit); },
        [&session, run, from](const Result<Imported>& imported) {
            if (!imported) return run->finish(fileFault(finding::kFilesLocal, {imported.error()}), run->notes);
            run->counts = {run->counts.added + imported->added, run->counts.known + imported->known};
            importFrom(session, run, from + kFilesAtOnce);
        });
}

}  // namespace

QString Imported::text() const {
    return Tr::tr("Added to the session: %1. It had %2 already.").arg(added).arg(known);
}

void importUnitFile(Session& session, std::function<Result<UnitFile>()> read,
                    std::function<void(Result<Imported>)> done) {
    if (const ScRole* role = session.find<ScRole>(); role && role->status().link == LinkState::Waiting)
        return done(failure(Tr::tr("Connect to the unit first.")));
    session.chores().run(
        &session,
        [read = std::move(read), path = session.file(), unit = session.unit()] {
            return read().and_then([&](UnitFile file) { return newsIn(std::move(file), path, unit); });
        },
        [&session, done = std::move(done)](Result<News> news) {
            if (!news) return done(failure(news.error()));
            if (session.unit().id.isEmpty() && !news->unitId.isEmpty()) session.adoptUnit(news->unitId);
            session.recorder().record(
                {.update = std::move(news->update), .durable = true}, &session,
                [done, counts = news->counts](bool saved) {
                    done(saved ? Result<Imported>(counts) : failure(Tr::tr("The session could not be saved.")));
                });
        });
}

void fillGaps(Session& session, Span span, TransferQueue::Done done) {
    if (const binterface::Dialect* dialect = dialectOf(session); dialect && !dialect->traits().unitFolders)
        return readHistory(session, span, std::move(done));
    const auto folder = std::make_shared<QTemporaryDir>();
    const auto start = [&session, span, folder](const TransferProgressPtr& progress,
                                                const TransferQueue::Finish& finish) {
        const auto run = std::make_shared<GapRun>(GapRun{span, progress});
        run->finish = [finish, folder](const FileResult<>& outcome, const Findings& notes) {
            if (outcome) QDir(folder->filePath("files")).removeRecursively();
            finish(outcome, notes);
        };
        const auto job = [run, folder, unit = session.unit(), source = filesOf(session).source()](FileLink& link) {
            Findings passedOver;
            return findUnitFolder(link, UnitFolder::Measurement)
                .and_then([&](const RemotePath& path) {
                    return walk(link, {{.path = path, .directory = true}, folder->filePath("files")}, passedOver);
                })
                .and_then([&](std::vector<FileCopy> copies) {
                    keepThoseFor(copies, run->span, unit);
                    return download(link, copies, source, *run->progress, run->notes);
                })
                .map([&](std::vector<FileCopy> here) {
                    std::ranges::sort(here, {}, &FileCopy::local);
                    run->files = std::move(here);
                });
        };
        filesOf(session).work(progress, job, [&session, run](const FileResult<>& fetched) {
            fetched ? importFrom(session, run, 0) : run->finish(fetched, run->notes);
        });
    };
    filesOf(session).queue().add({Transfer::Kind::Gaps, formatInstant(span.from) + " – " + formatInstant(span.to)},
                                 start, std::move(done));
}

}  // namespace fsuscope
