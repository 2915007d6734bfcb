#include "ui/shell/open_file.h"

#include <QFileInfo>

#include "core/base/findings/frames.h"
#include "core/store/schema.h"
#include "core/store/session_export.h"
#include "core/store/session_writer.h"
#include "ui/common/dialogs.h"
#include "ui/shell/reading_dialog.h"

namespace fsuscope::ui {
namespace {

/// A log that has grown since it was read counts as another file.
bool showsFile(const SessionView& view, const QFileInfo& file) {
    const std::optional<TrafficSource>& source = view.source();
    if (source && !source->path.isEmpty() && QFileInfo(source->path) == file)
        return source->modified == file.lastModified();
    return !view.session().isEmpty() && QFileInfo(view.session().path()) == file;
}

void showFirstPage(SessionView& view) {
    const SessionHandle& session = view.session();
    const bool onlyMessages = session.site().points().empty() && session.listenedUntil() != 0;
    view.context().navigator.show(onlyMessages ? pages::kTraffic : pages::kLive);
}

Result<> readSource(TrafficSource& source, Progress& progress) {
    progress.total = source.path.isEmpty() ? source.bytes.size() : QFileInfo(source.path).size();
    auto input = source.path.isEmpty() ? capture::Input::ofBytes(source.bytes) : capture::Input::ofFile(source.path);
    const auto read = [&](capture::Input& opened) -> Result<> {
        if (!source.path.isEmpty() && isUnitFile(source.name, opened)) return {};
        opened.watch([&](qint64 bytes) {
            progress.bytes = bytes;
            return !progress.cancelled;
        });
        return importTraffic(opened, source.options).map([&](const ImportSummary& summary) {
            source.summary = summary;
        });
    };
    return input.and_then(read).map_error([&](const QString& cause) {
        return Tr::tr("Cannot read %1: %2")
            .arg(source.path.isEmpty() ? source.name : QDir::toNativeSeparators(source.path), cause);
    });
}

void announceImport(const PageContext& tab, const TrafficSource& source) {
    const ImportSummary& read = source.summary;
    const Text counts = Text::tr("Messages in %1: %2. With errors: %3.").arg(source.name).arg(read.messages).arg(read.bad);
    if (read.messages == 0) {
        const Findings& found = tab.session.findingKinds();
        const Finding* cause = findFinding(found, finding::kCaptureEncrypted);
        if (cause || !found.empty()) tab.notices.fail(withAdvice(cause ? *cause : found.back()));
    } else if (read.hasPoints) {
        tab.notices.answer({"done", Severity::Info, counts, Text::tr("Show the values"),
                            [&navigator = tab.navigator] { navigator.show(pages::kLive); }});
    } else {
        tab.notices.report(counts);
    }
    if (read.units.size() > 1 && source.options.unitId.isEmpty()) tab.opener.chooseReading();
}

void showAsUnitFile(const PageContext& tab, const TrafficSource& source) {
    tab.shownFile.show({source.name, source.path});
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
                         view.context().navigator.show(pages::kTraffic);
                         announceImport(view.context(), source);
                     }});
}

}  // namespace

commission::Paperwork newPaperwork(const Services& services) {
    return {.engineer = services.settings.value("engineer").toString().trimmed()};
}

void openFile(SessionTabs& tabs, SessionView& from, const QString& path) {
    const QFileInfo info(path);
    for (SessionView* view : tabs.views()) {
        if (showsFile(*view, info)) return tabs.bringForward(*view);
    }
    const QString file = info.absoluteFilePath();
    if (!store::looksLikeSession(file)) {
        return openTraffic(
            tabs, from,
            {.name = info.fileName(), .path = file, .options = {.reading = chosenFrameOptions(tabs.services().settings)}});
    }
    tabs.open(from, {file, Opening::Replace::IfBlank,
                     [file](SessionHandle& session, SessionHandle::Done done) { session.open(file, std::move(done)); },
                     showFirstPage});
}

void openTraffic(SessionTabs& tabs, SessionView& from, TrafficSource source) {
    const Services& services = tabs.services();
    const QString superseded = source.options.sessionFile;
    const commission::Paperwork paperwork =
        superseded.isEmpty() ? newPaperwork(services) : from.context().commissioning.paperwork();
    source.options.attachments = paperwork.attachmentsSince({});
    source.options.names = namesToKeep(services.dataFolder);
    source.options.sessionFile =
        newSessionPath(services.sessionFolder(), QFileInfo(source.name).completeBaseName(), systemNow());
    source.summary = {};
    if (!source.path.isEmpty()) source.modified = QFileInfo(source.path).lastModified();
    const auto shared = std::make_shared<TrafficSource>(std::move(source));
    // The reading belongs to the window: the tab that asked for it may be closed or replaced meanwhile.
    runLongTask(
        &tabs, Tr::tr("Reading %1").arg(shared->name),
        [shared](Progress& progress) { return readSource(*shared, progress); },
        [&tabs, shared, superseded, asker = QPointer(&from)] {
            SessionView& view = asker ? *asker : tabs.current();
            if (shared->summary.recognised || shared->options.keepEmpty)
                return showImported(tabs, view, *shared, superseded);
            tabs.bringForward(view);
            showAsUnitFile(view.context(), *shared);
        });
}

}  // namespace fsuscope::ui
