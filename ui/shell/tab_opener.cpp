#include "ui/shell/tab_opener.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QUuid>

#include "core/store/rereading.h"
#include "core/store/schema.h"
#include "core/store/session_writer.h"
#include "ui/common/dialogs.h"
#include "ui/job/job_actions.h"
#include "ui/job/job_visit.h"
#include "ui/job/open_job.h"
#include "ui/shell/leaving.h"
#include "ui/shell/open_file.h"
#include "ui/shell/reading_dialog.h"
#include "ui/shell/session_tabs.h"

namespace fsuscope::ui {
namespace {

Recording recordingOf(const PageContext& tab) {
    return {tab.session, tab.notices, tab.profiles};
}

void fillInDraft(const PageContext& tab, const Draft& draft) {
    tab.profiles.draft().profile = draft.profile;
    tab.profiles.draft().password = draft.password;
    emit tab.profiles.changed();
}

/// A second session with one unit would double its load, and split its journal of writes.
SessionView* liveTabOf(const SessionTabs& tabs, const Profile& wanted) {
    for (SessionView* view : tabs.views()) {
        const Profile& running = view->session().profile();
        if (view->session().isLive() && !wanted.url.isEmpty() && running.url == wanted.url &&
            running.unitId == wanted.unitId)
            return view;
    }
    return nullptr;
}

}  // namespace

QString TabOpener::newSessionFile(const QString& name) const {
    return newSessionPath(tabs_.services().sessionFolder(), name, systemNow());
}

void TabOpener::startRecording(const Page& page, Begin begin, std::function<void(const PageContext&)> then) {
    const auto started = [&page, then = std::move(then)](SessionView& view) {
        const PageContext& tab = view.context();
        tab.commissioning.editPaperwork([&](commission::Paperwork& work) { work = newPaperwork(tab.services); });
        tab.commissioning.keepCharted();
        if (then) then(tab);
        tab.navigator.show(page);
    };
    tabs_.open(view_, {"recording", Opening::Replace::IfIdle, std::move(begin), started});
}

void TabOpener::connectDraft() {
    connectTo(view_.context().profiles.draft());
}

void TabOpener::connectTo(const Draft& typed) {
    const PageContext& tab = view_.context();
    Draft draft = typed;
    if (tab.job.isOpen()) draft.profile = withOwnFileService(typed.profile, tab.job.folder());
    const Profile& profile = draft.profile;
    if (const auto checked = profile.check(); !checked) return tab.notices.fail(checked.error());
    if (profile.mode == Mode::BeSc && draft.password.isEmpty() && !profile.acceptAny)
        return tab.notices.fail(Text::tr("Type the password that the unit logs in with, or accept any credentials."));
    if (tab.job.isOpen() && (profile.unitId.isEmpty() || tab.job.folder().find(profile.unitId)))
        return connectInJob(draft);
    const QString file = newSessionFile(profile.name.isEmpty() ? profile.unitId : profile.name);
    startConnection(draft, [file] { return file; }, {});
}

void TabOpener::connectInJob(const Draft& draft) {
    const commission::JobFolder job = tabs_.job().folder();
    const commission::JobSite* site = job.find(draft.profile.unitId);
    const auto brief = std::make_shared<std::optional<VisitBrief>>();
    const auto start = [this, draft, job, brief] {
        startConnection(
            draft, [job, id = draft.profile.unitId] { return job.newSession(id); },
            [job, brief](const PageContext& tab) {
                *brief ? giveVisitBrief(tab, **brief) : matchUnitToSite(tab, job);
                followVisit(tab, job);
            });
    };
    if (!site) return start();
    const auto read = [job, brief, listed = *site, kept = newPaperwork(tabs_.services())](Progress&) {
        return readVisitBrief(job, listed, kept).map([&](VisitBrief whole) { *brief = std::move(whole); });
    };
    runLongTask(&view_, Tr::tr("Reading %1").arg(site->name), read, start);
}

void TabOpener::startConnection(const Draft& draft, const std::function<Result<QString>()>& place,
                                const std::function<void(const PageContext&)>& then) {
    if (SessionView* connected = liveTabOf(tabs_, draft.profile)) {
        connected->context().notices.report(Text::tr("This tab is connected to that unit already."));
        return tabs_.bringForward(*connected);
    }
    const auto begin = [draft, place, data = tabs_.services().dataFolder](SessionHandle& session,
                                                                          SessionHandle::Done done) {
        const Result<QString> file = place();
        if (!file) return done(failure(file.error()));
        session.connectTo({.profile = draft.profile,
                           .password = draft.password.isEmpty() ? std::nullopt : std::optional(draft.password),
                           .session = {*file, data}},
                          std::move(done));
    };
    // Where we listen, stay on the page that shows the address to type into the unit.
    startRecording(draft.profile.listens() ? pages::kConnect : pages::kOverview, begin,
                   [draft, then](const PageContext& tab) {
                       fillInDraft(tab, draft);
                       if (then) then(tab);
                   });
}

void TabOpener::offerDraft(const Draft& draft, const Text& advice) {
    // A live tab's form is locked to its unit.
    const PageContext& tab = (view_.session().isLive() ? tabs_.openBlank() : view_).context();
    fillInDraft(tab, draft);
    tab.navigator.show(pages::kConnect);
    if (!advice.isEmpty()) tab.notices.report(advice);
}

void TabOpener::startDemoAs(Mode mode, const QString& dialect, const std::shared_ptr<const sim::Scenario>& scenario) {
    if (view_.session().isDemo() && view_.session().isRecording())
        return leave(Ask::First, [this, mode, dialect, scenario] { startDemoAs(mode, dialect, scenario); });
    const SessionOptions options{newSessionFile("demo"), tabs_.services().dataFolder};
    startRecording(
        scenario ? pages::kSimulator : pages::kOverview,
        [options, mode, dialect, scenario](SessionHandle& session, SessionHandle::Done done) {
            session.startDemo(options, {.mode = mode, .dialect = dialect}, scenario, std::move(done));
        },
        [mode](const PageContext& tab) {
            if (mode == Mode::Relay) fillInDraft(tab, {.profile = {.mode = mode}});
        });
}

void TabOpener::startFileSession(const Profile& profile, WhenRecording then) {
    const PageContext& tab = view_.context();
    // After a mistyped FSUID, the corrected session replaces the first one instead of opening beside it.
    if (tab.session.isRecording() && !tab.session.isReceiving() && !tab.session.replay())
        return leave(Ask::First, [this, profile, then] { startFileSession(profile, then); });
    const QString name = !profile.name.isEmpty() ? profile.name : !profile.unitId.isEmpty() ? profile.unitId : "files";
    const SessionOptions options{newSessionFile(name), tab.services.dataFolder};
    const Profile whose{.name = profile.name, .unitId = profile.unitId, .files = profile.files, .zone = profile.zone};
    startRecording(
        pages::kFiles,
        [options, whose](SessionHandle& session, SessionHandle::Done done) {
            session.startWithoutUnit(options, whose, std::move(done));
        },
        [then = std::move(then), file = tab.shownFile.file(),
         password = tab.profiles.draft().filesPassword](const PageContext& started) {
            started.profiles.draft().filesPassword = password;
            started.shownFile.show(file);
            then(recordingOf(started));
        });
}

void TabOpener::record(const Page& page, WhenRecording then) {
    // What an instrument acknowledges must not go into a replay, which is deleted at the end.
    if (view_.session().isRecording() && !view_.session().replay()) return then(recordingOf(view_.context()));
    const SessionOptions options{newSessionFile(page.id), tabs_.services().dataFolder};
    startRecording(
        page,
        [options](SessionHandle& session, SessionHandle::Done done) {
            session.startWithoutUnit(options, {}, std::move(done));
        },
        [then = std::move(then)](const PageContext& started) { then(recordingOf(started)); });
}

// It plays a copy: a session's writer can leave one whole file only if no other tab is reading it.
void TabOpener::startReplay() {
    const QString copy =
        tabs_.services().scratchFolder() + '/' + QUuid::createUuid().toString(QUuid::Id128) + store::kSessionSuffix;
    const auto job = [copy, original = view_.session().path(),
                      unit = view_.session().chosenUnit()](Progress& progress) {
        return SessionReader::openUnit(original, unit).and_then([&](const std::shared_ptr<SessionReader>& file) {
            return file->saveCopy(
                copy, {}, [&] { return !progress.cancelled; }, CardNumbers::Kept);
        });
    };
    view_.session().whenSaved(
        &view_, [this, job, copy] { runLongTask(&view_, Tr::tr("Replay"), job, [this, copy] { replayFrom(copy); }); });
}

void TabOpener::replayFrom(const QString& stored) {
    const SessionOptions options{newSessionPath(tabs_.services().scratchFolder(), "replay", systemNow()),
                                 tabs_.services().dataFolder, view_.session().zone().name()};
    tabs_.open(view_, {"replay", Opening::Replace::IfBlank,
                       [options, stored](SessionHandle& session, SessionHandle::Done done) {
                           session.startReplay(options, stored, std::move(done));
                       },
                       [](SessionView& view) { view.context().navigator.show(pages::kTraffic); }});
}

void TabOpener::openFiles(const QStringList& paths) {
    if (paths.size() == 1 && isJobPath(paths.first())) return openJobAt(&view_, tabs_.job(), paths.first());
    ui::openFiles(tabs_, view_, paths);
}

void TabOpener::chooseFile() {
    chooseFilesToOpen(
        &view_, [this](const QStringList& paths) { openFiles(paths); },
        Tr::tr("Sessions, captures, logs and units' files") + " (*" + store::kSessionSuffix +
            " *.pcap* *.cap *.gz *.tgz *.zip *.xz *.zst *.bz2 *.tar *.txt *.log *.log.* *.hex *.dat *.bin *.http *.xml "
            "*.csv *.xlsx *.xls *.ods *.jpg *.png)",
        tabs_.services().sessionFolder());
}

void TabOpener::openTraffic(TrafficSource source) {
    ui::openTraffic(tabs_, view_, std::move(source));
}

void TabOpener::chooseReading() {
    showReadingDialog(tabs_, view_);
}

void TabOpener::useModels(const devices::Assignments& models) {
    SessionHandle& session = view_.session();
    frames::Options options = session.frameOptions();
    options.models = models;
    if (view_.source()) {
        TrafficSource again = *view_.source();
        again.options.reading = options;
        again.reopenAt = &view_.currentPage();
        return openTraffic(again);
    }
    if (session.isRecording()) return session.setFrameOptions(options);
    // A stored session is evidence, so its values are read anew in a copy.
    static const QRegularExpression stamp(R"(^\d{4}-\d\d-\d\d_\d{6}_)");
    const QString copy = newSessionFile(QFileInfo(session.path()).completeBaseName().remove(stamp));
    const auto job = [original = session.path(), copy, options](Progress& progress) {
        return copyWithModels(original, copy, options, [&] { return !progress.cancelled; });
    };
    session.whenSaved(&view_, [this, job, copy] {
        runLongTask(&view_, Tr::tr("Reading %1").arg(QFileInfo(view_.session().path()).fileName()), job,
                    [this, copy] { showRemodelled(copy); });
    });
}

void TabOpener::showRemodelled(const QString& copy) {
    const Text words = Text::tr("This is a copy, with the values that the model gives. %1 is unchanged.")
                           .arg(QFileInfo(view_.session().path()).fileName());
    tabs_.open(view_,
               {copy, Opening::Replace::Always,
                [copy](SessionHandle& session, SessionHandle::Done done) { session.open(copy, std::move(done)); },
                [words, &page = view_.currentPage()](SessionView& view) {
                    view.context().navigator.show(page);
                    view.context().notices.report(words);
                }});
}

void TabOpener::leave(Ask ask, std::function<void()> then) {
    const auto goOn = [this, then = std::move(then)] {
        Commissioning& commissioning = view_.context().commissioning;
        if (!commissioning.progress()) return stop(then);
        // A write check puts its threshold back first.
        QObject::connect(
            &commissioning, &Commissioning::runEnded, &view_, [this, then] { stop(then); }, Qt::SingleShotConnection);
        commissioning.cancel();
    };
    if (ask == Ask::Never || !view_.session().isRecording()) return goOn();
    confirmLeaving(&view_, view_.session(), view_.context().commissioning.progress().has_value(), goOn);
}

void TabOpener::stop(std::function<void()> then) {
    view_.session().stop([this, then = std::move(then)](const Result<>& stopped) {
        if (!stopped) return view_.context().notices.fail(stopped.error());
        if (then) QTimer::singleShot(0, &view_, then);
    });
}

}  // namespace fsuscope::ui
