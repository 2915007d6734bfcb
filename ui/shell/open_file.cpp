#include "ui/shell/open_file.h"

#include <QFileInfo>

#include "core/analysis/incidents/engine.h"
#include "core/base/findings/captures.h"
#include "core/capture/packets/findings.h"
#include "core/store/rereading.h"
#include "core/store/schema.h"
#include "core/store/session_export.h"
#include "core/store/session_writer.h"
#include "ui/common/dialogs.h"
#include "ui/pages/incidents/incident_words.h"
#include "ui/session/bus_traffic.h"
#include "ui/session/last_letterhead.h"
#include "ui/shell/reading_dialog.h"

namespace fsuscope::ui {
namespace {

QDateTime lastModified(const QStringList& paths) {
    QDateTime newest;
    for (const QString& path : paths) newest = std::max(newest, QFileInfo(path).lastModified());
    return newest;
}

/// A log that has grown since it was read counts as another file.
bool showsFiles(const SessionView& view, const QStringList& paths) {
    const auto same = [](const QString& a, const QString& b) { return QFileInfo(a) == QFileInfo(b); };
    const std::optional<TrafficSource>& source = view.source();
    if (source && std::ranges::equal(source->paths, paths, same)) return source->modified == lastModified(paths);
    return paths.size() == 1 && !view.session().isEmpty() && same(view.session().path(), paths.first());
}

void showFirstPage(SessionView& view) {
    const SessionHandle& session = view.session();
    const auto isOnIncident = [](const Note& note) { return note.on.message == 0; };
    if (session.hasSeveralUnits() || std::ranges::any_of(session.notes(), isOnIncident))
        return view.context().navigator.show(pages::kIncidents);
    const bool onlyMessages = session.site().points().empty() && session.listenedUntil() != 0;
    view.context().navigator.show(onlyMessages ? pages::kTraffic : pages::kOverview);
    if (!session.site().unit().id.isEmpty()) return;
    view.session().query(
        &view, [](SessionReader& file) { return file.messageKinds(); },
        [&view, first = &view.currentPage()](const MessageKinds& traffic) {
            if (hasBusTraffic(traffic) && &view.currentPage() == first) view.context().navigator.show(pages::kBus);
        });
}

Result<capture::Series> openSeries(const TrafficSource& source, Progress& progress) {
    const auto watch = [&progress](qint64 done, qint64 total) {
        progress.bytes = done;
        progress.total = total;
        return !progress.cancelled;
    };
    if (!source.paths.isEmpty()) return capture::Series::ofFiles(source.paths, watch);
    return capture::Series::open({{source.name, capture::Input::ofBytes(source.bytes)}}, watch);
}

Result<> importAndAnalyze(capture::Series& series, TrafficSource& source) {
    const ZoneScope zone(source.options.zone.value_or(Zone::ofChina()));
    incidents::Engine engine(source.options.reading);
    const auto watch = [&engine, &source](const Entry& entry) {
        engine.add(entry);
        if (entry.message && !source.hasBus)
            source.hasBus = hasBusTraffic({{entry.message->summary.device}, {entry.message->summary.name}});
        return true;
    };
    return importTraffic(series, source.options, watch).map([&](const ImportSummary& summary) {
        source.summary = summary;
        source.analysis = std::make_shared<const incidents::Analysis>(engine.finish());
    });
}

Result<> readSeries(capture::Series& series, TrafficSource& source) {
    if (source.paths.isEmpty() || !isUnitFile(series)) {
        if (const Result<> read = importAndAnalyze(series, source); !read) return read;
    }
    // What holds no traffic goes to the Files page, which shows one file as it is on disk.
    if (source.summary.recognised || source.options.keepEmpty || (series.only() && !series.packed())) return {};
    return failure(
        Tr::tr("it holds no message or frame that we know. To view one of a unit's files, open it alone, unpacked"));
}

/// A serial log that was taken at the wrong baud rate has no frame, and that is its answer.
bool isGarbledLog(const TrafficSource& source) {
    return !source.summary.recognised && !source.options.keepEmpty && source.analysis &&
           std::ranges::count(source.analysis->incidents, incidents::Kind::BusNoise, &incidents::Incident::kind) > 0;
}

Result<> readSource(TrafficSource& source, Progress& progress) {
    Result<capture::Series> series = openSeries(source, progress);
    const Result<> read = series ? readSeries(*series, source) : failure(series.error());
    if (isGarbledLog(source) && !progress.cancelled) {
        source.options.keepEmpty = source.hasBus = true;
        return readSource(source, progress);
    }
    return read.map_error([&](const QString& cause) {
        return Tr::tr("Cannot read %1: %2")
            .arg(source.paths.size() == 1 ? QDir::toNativeSeparators(source.paths.first()) : source.name, cause);
    });
}

/// Why a capture gave no message.
const Finding* causeOfNothing(const Findings& found) {
    for (const FindingId& id : std::initializer_list<FindingId>{
             finding::kCaptureEncrypted, finding::kCaptureEncryptedPackets, finding::kCaptureLinkType,
             finding::kCaptureUnknownPackets, finding::kCaptureNestedTooDeep}) {
        if (const Finding* cause = findFinding(found, id)) return cause;
    }
    return found.empty() ? nullptr : &found.back();
}

/// A few messages of one unit are there to be read, and say little of how it is doing.
bool hasAnswer(const TrafficSource& source) {
    constexpr qint64 kShortestTellingMs = 10 * 60'000;
    if (!source.analysis) return false;
    const incidents::Analysis& found = *source.analysis;
    return !found.incidents.empty() || source.summary.units.size() > 1 ||
           (!found.units.empty() && found.span.to - found.span.from >= kShortestTellingMs);
}

/// Pasted frames are there to be read, and a capture with an FSU in it is about that FSU.
bool isBusLog(const TrafficSource& source) {
    return source.hasBus && source.summary.units.isEmpty() && !source.paths.isEmpty();
}

const Page& firstPageOf(const TrafficSource& source) {
    if (source.reopenAt) return *source.reopenAt;
    return isBusLog(source) ? pages::kBus : hasAnswer(source) ? pages::kIncidents : pages::kTraffic;
}

void announceAnswer(const PageContext& tab, const TrafficSource& source) {
    const Text answer = [found = source.analysis] { return answerOf(*found); };
    Notice notice{"done", toneOf(*source.analysis) == Tone::Good ? Severity::Info : Severity::Warning,
                  Text::tr("Read %1. %2").arg(source.name, answer)};
    if (source.summary.bad > 0) {
        notice.text = Text::tr("%1 Messages with errors: %2.").arg(notice.text, QString::number(source.summary.bad));
        notice.actionLabel = Text::tr("Show the traffic");
        notice.action = [&navigator = tab.navigator] { navigator.show(pages::kTraffic); };
    }
    tab.notices.answer(notice);
}

void announceImport(const PageContext& tab, const TrafficSource& source) {
    if (hasAnswer(source) && !isBusLog(source)) return announceAnswer(tab, source);
    const ImportSummary& read = source.summary;
    const Text counts =
        Text::tr("Messages in %1: %2. With errors: %3.").arg(source.name).arg(read.messages).arg(read.bad);
    if (read.messages == 0) {
        if (isBusLog(source)) return;
        if (const Finding* cause = causeOfNothing(tab.session.findingKinds())) tab.notices.fail(withAdvice(*cause));
    } else if (read.hasPoints && !isBusLog(source)) {
        tab.notices.answer({"done", Severity::Info, counts, Text::tr("Show the values"),
                            [&navigator = tab.navigator] { navigator.show(pages::kLive); }});
    } else {
        tab.notices.report(counts);
    }
}

void showAsUnitFile(const PageContext& tab, const TrafficSource& source) {
    tab.shownFile.show({source.name, source.paths.value(0)});
    if (source.summary.skippedBytes > 0) tab.notices.report(Text::tr("It holds no message or frame that we know."));
    tab.navigator.show(pages::kFiles);
}

/// `superseded` is the session that an earlier reading of the source made, if any.
void showImported(SessionTabs& tabs, SessionView& from, const TrafficSource& source, const QString& superseded) {
    const QString file = source.options.sessionFile;
    const bool again = !superseded.isEmpty() && from.session().path() == superseded && !from.session().isRecording();
    tabs.open(from, {file, again ? Opening::Replace::Always : Opening::Replace::IfBlank,
                     [file](SessionHandle& session, SessionHandle::Done done) { session.open(file, std::move(done)); },
                     [source, superseded, again](SessionView& view) {
                         if (again) QFile::remove(superseded);
                         view.setSource(source);
                         view.context().analysis.adopt(
                             source.analysis, source.paths.isEmpty() ? QStringList{source.name} : source.paths);
                         view.context().navigator.show(firstPageOf(source));
                         announceImport(view.context(), source);
                     }});
}

void readAndShow(SessionTabs& tabs, SessionView& from, TrafficSource source, const QString& earlier) {
    const auto shared = std::make_shared<TrafficSource>(std::move(source));
    const auto superseded = std::make_shared<QString>(earlier);
    const auto read = [shared, superseded](Progress& progress) {
        return readSource(*shared, progress).map([&] {
            // The earlier reading stays, in its own tab, unless the new one has all that the user put into it.
            if (!superseded->isEmpty() && !progress.cancelled &&
                !carryUsersWork(*superseded, shared->options.sessionFile).value_or(false))
                superseded->clear();
        });
    };
    // The reading belongs to the window: the tab that asked for it may be closed or replaced meanwhile.
    runLongTask(&tabs, Tr::tr("Reading %1").arg(shared->name), read,
                [&tabs, shared, superseded, asker = QPointer(&from)] {
                    SessionView& view = asker ? *asker : tabs.current();
                    if (shared->summary.recognised || shared->options.keepEmpty)
                        return showImported(tabs, view, *shared, *superseded);
                    tabs.bringForward(view);
                    showAsUnitFile(view.context(), *shared);
                });
}

}  // namespace

commission::Paperwork newPaperwork(const Services& services) {
    return {.engineer = services.settings.value("engineer").toString().trimmed(),
            .letterhead = lastLetterhead(services.settings)};
}

void openFiles(SessionTabs& tabs, SessionView& from, const QStringList& paths) {
    if (paths.isEmpty()) return;
    for (SessionView* view : tabs.views()) {
        if (showsFiles(*view, paths)) return tabs.bringForward(*view);
    }
    QStringList files;
    for (const QString& path : paths) files << QFileInfo(path).absoluteFilePath();
    const QString file = files.first();
    if (files.size() > 1 || !store::looksLikeSession(file)) {
        const QString name = QFileInfo(file).fileName();
        return openTraffic(tabs, from,
                           {.name = files.size() == 1 ? name : Tr::tr("%1 and %2 more").arg(name).arg(files.size() - 1),
                            .paths = files,
                            .options = {.reading = chosenFrameOptions(tabs.services().settings)}});
    }
    tabs.open(from, {file, Opening::Replace::IfBlank,
                     [file](SessionHandle& session, SessionHandle::Done done) { session.open(file, std::move(done)); },
                     showFirstPage});
}

void openTraffic(SessionTabs& tabs, SessionView& from, TrafficSource source) {
    const Services& services = tabs.services();
    const QString superseded = source.options.sessionFile;
    source.options.attachments =
        superseded.isEmpty() ? newPaperwork(services).attachmentsSince({}) : std::vector<Attachment>();
    source.options.names = namesToKeep(services.dataFolder);
    source.options.sessionFile =
        newSessionPath(services.sessionFolder(), QFileInfo(source.name).completeBaseName(), systemNow());
    source.summary = {};
    source.modified = lastModified(source.paths);
    if (superseded.isEmpty()) return readAndShow(tabs, from, std::move(source), {});
    from.session().whenSaved(&from,
                             [&tabs, &from, source, superseded] { readAndShow(tabs, from, source, superseded); });
}

}  // namespace fsuscope::ui
