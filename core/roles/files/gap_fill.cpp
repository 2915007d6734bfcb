#include "core/roles/files/gap_fill.h"

#include <QDir>
#include <QTemporaryDir>

#include "core/base/findings/files.h"
#include "core/conversation/unit_file_entry.h"
#include "core/link/files/unit_folders.h"
#include "core/roles/files/file_role.h"
#include "core/roles/files/history_read.h"
#include "core/roles/import/unit_file_import.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope {
namespace {

using unitfiles::UnitFile;

constexpr size_t kFilesAtOnce = 24;

/// A file's name has the time at which it was written, so the span's last samples are in the first file after it.
void keepThoseFor(std::vector<FileCopy>& copies, Span span, const UnitInfo& unit) {
    const auto written = [&](const FileCopy& copy) {
        const auto time = copy.remote.directory ? std::nullopt : unitfiles::timeInName(copy.remote.shownName());
        return time ? unit.instantOf(*time) : 0;
    };
    Instant last = std::numeric_limits<Instant>::max();
    for (const FileCopy& copy : copies) last = written(copy) > span.to ? std::min(last, written(copy)) : last;
    // Keep the last file before the span too: some firmware names a file after its first sample.
    Instant first = 1;
    for (const FileCopy& copy : copies) first = written(copy) <= span.from ? std::max(first, written(copy)) : first;
    std::erase_if(copies, [&](const FileCopy& copy) {
        return !copy.remote.directory && (written(copy) < first || written(copy) > last);
    });
}

struct GapRun {
    Span span;
    TransferProgressPtr progress{};
    TransferJob::Finish finish{};
    std::vector<FileCopy> files{};
    Findings notes{};
    Imported counts{};
};

UnitFile readWithin(GapRun& run, size_t from, const UnitInfo& unit) {
    UnitFile all;
    for (size_t i = from; i < std::min(run.files.size(), from + kFilesAtOnce); ++i) {
        const QString name = run.files[i].remote.shownName();
        auto file = unitfiles::read(run.files[i].local);
        if (const Result<> same = file ? checkSameUnit(*file, unit) : Result<>(); !same) file = failure(same.error());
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
    const auto goOn = [&session, run, from](const Result<Imported>& imported) {
        if (!imported) return run->finish(fileFault(finding::kFilesLocal, {imported.error()}), run->notes);
        run->counts = {run->counts.added + imported->added, run->counts.known + imported->known};
        importFrom(session, run, from + kFilesAtOnce);
    };
    session.chores().run(
        &session, [run, from, unit = session.unit()] { return readWithin(*run, from, unit); },
        [&session, goOn](UnitFile samples) { importUnitFile(session, std::move(samples), goOn); });
}

}  // namespace

void fillGaps(Session& session, Span span, TransferQueue::Done done) {
    if (const binterface::Dialect* dialect = dialectOf(session); dialect && !dialect->traits().unitFolders)
        return readHistory(session, span, std::move(done));
    const auto folder = std::make_shared<QTemporaryDir>();
    const auto start = [&session, span, folder](const TransferProgressPtr& progress,
                                                const TransferJob::Finish& finish) {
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
