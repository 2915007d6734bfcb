#include "ui/session/workspace.h"

#include <QFileInfo>

#include "core/base/tr.h"
#include "core/site/dictionary_import.h"
#include "core/store/schema.h"
#include "core/store/session_export.h"
#include "core/store/session_writer.h"

namespace fsuscope::ui {
namespace {

constexpr qsizetype kMostRecent = 12;

}  // namespace

Workspace::Workspace(Services services, LeaveGuard guard)
    : services_(std::move(services)),
      guard_(std::move(guard)),
      session_(std::make_unique<SessionHandle>()),
      commissioning_(std::make_unique<Commissioning>(*session_, services_.dataFolder, services_.soundAlarm)) {
    session_->setFrameOptions(chosenFrameOptions());
}

frames::Options Workspace::chosenFrameOptions() const {
    return frames::Options::fromJson(QJsonObject::fromVariantMap(services_.settings.value("frames").toMap()));
}

void Workspace::setFrameOptions(const frames::Options& options) {
    services_.settings.setValue("frames", options.toJson().toVariantMap());
    session_->setFrameOptions(options);
}

QStringList Workspace::recentSessions() const {
    QStringList paths = services_.settings.value("recent").toStringList();
    for (QString& path : paths) path = QDir(services_.dataFolder).absoluteFilePath(path);
    paths.removeIf([](const QString& path) { return !QFile::exists(path); });
    return paths;
}

void Workspace::leave(std::function<void()> then, bool guarded) {
    const auto stop = [this, then = std::move(then)] {
        session_->stop([this, then](const Result<>& stopped) {
            if (!stopped) return fail(stopped.error());
            if (then) QTimer::singleShot(0, this, then);
        });
    };
    // A write check puts its threshold back first.
    const auto settle = [this, stop] {
        if (!commissioning_->progress()) return stop();
        connect(commissioning_.get(), &Commissioning::runEnded, this, stop, Qt::SingleShotConnection);
        commissioning_->cancel();
    };
    guarded && session_->isRecording() ? guard_(settle) : settle();
}

void Workspace::replaceWith(const QString& page, const std::function<void(SessionHandle&, SessionHandle::Done)>& begin,
                            std::function<void()> then) {
    if (std::exchange(preparing_, true)) return;
    coming_ = std::make_unique<SessionHandle>();
    coming_->setFrameOptions(chosenFrameOptions());
    begin(*coming_, [this, page, then = std::move(then)](const Result<>& begun) {
        preparing_ = false;
        if (!begun) return fail(begun.error());
        const auto takeOver = [this, page, then] {
            adopt(page);
            if (then) then();
        };
        // A live one must be on show before its first news comes.
        session_->isRecording() ? leave(takeOver) : takeOver();
    });
}

void Workspace::adopt(const QString& page) {
    if (!coming_ || coming_->isEmpty()) return;
    QStringList recent = recentSessions();
    recent.removeAll(coming_->path());
    recent.prepend(coming_->path());
    // Our own are kept without the data folder, which on a USB stick has another drive letter each time.
    for (QString& path : recent) {
        if (path.startsWith(services_.dataFolder + '/')) path.remove(0, services_.dataFolder.size() + 1);
    }
    if (!coming_->replay()) services_.settings.setValue("recent", recent.mid(0, kMostRecent));
    if (page != u"files") {
        shown_ = {};
        draft_.filesPassword.clear();
    }
    source_.reset();
    const std::unique_ptr<SessionHandle> old = std::exchange(session_, std::move(coming_));
    const auto oldWork = std::exchange(
        commissioning_, std::make_unique<Commissioning>(*session_, services_.dataFolder, services_.soundAlarm));
    session_->zone().putInForce();
    if (session_->isRecording()) {
        commissioning_->editPaperwork([this](commission::Paperwork& work) { work = paperworkFor({}); });
        commissioning_->keepCharted();
    }
    emit sessionReplaced();
    showImportedNames();
    emit pageWanted(page);
}

void Workspace::connectDraft() {
    const Profile profile = draft_.profile;
    if (const auto checked = profile.check(); !checked) return fail(checked.error());
    if (profile.mode == Mode::BeSc && draft_.password.isEmpty() && !profile.acceptAny) {
        return fail(Tr::tr("Type the password that the unit logs in with, or accept any credentials."));
    }
    const auto password = draft_.password.isEmpty() ? std::nullopt : std::optional(draft_.password);
    // As the SC, stay on the page that shows the address to type into the unit.
    // The present session ends first, since it may hold the port.
    leave([=, this] {
        replaceWith(profile.mode == Mode::BeSc ? "connect" : "live", [=, this](SessionHandle& session,
                                                                               SessionHandle::Done done) {
            const QString file =
                newSessionPath(sessionFolder(), profile.name.isEmpty() ? profile.unitId : profile.name, systemNow());
            session.start(
                {.profile = profile, .password = password, .sessionFile = file, .dataFolder = services_.dataFolder},
                false, std::move(done));
        });
    });
}

void Workspace::startDemo(const QString& dialect, const std::shared_ptr<const sim::Scenario>& scenario) {
    leave([=, this] {
        replaceWith(scenario ? "simulator" : "live", [=, this](SessionHandle& session, SessionHandle::Done done) {
            session.start({.profile = {.dialect = dialect},
                           .sessionFile = newSessionPath(sessionFolder(), "demo", systemNow()),
                           .dataFolder = services_.dataFolder},
                          true, std::move(done), scenario);
        });
    });
}

void Workspace::startReplay() {
    leave([this, stored = session_->path()] {
        const ScOptions options{.profile = {.zone = session_->zone().name()},
                                .sessionFile = newSessionPath(scratchFolder(), "replay", systemNow()),
                                .dataFolder = services_.dataFolder,
                                .filesOnly = true};
        replaceWith("traffic", [&](SessionHandle& session, SessionHandle::Done done) {
            session.startReplay(options, stored, std::move(done));
        });
    });
}

void Workspace::startFileSession(const Profile& profile, std::function<void()> then) {
    leave([=, this, then = std::move(then)] {
        const QString name = !profile.name.isEmpty()     ? profile.name
                             : !profile.unitId.isEmpty() ? profile.unitId
                                                         : "files";
        const ScOptions options{
            .profile = {.name = profile.name, .unitId = profile.unitId, .files = profile.files, .zone = profile.zone},
            .sessionFile = newSessionPath(sessionFolder(), name, systemNow()),
            .dataFolder = services_.dataFolder,
            .filesOnly = true};
        replaceWith(
            "files",
            [&](SessionHandle& session, SessionHandle::Done done) { session.start(options, false, std::move(done)); },
            then);
    });
}

void Workspace::record(const QString& page, std::function<void()> then) {
    // What an instrument acknowledges must not go into a replay, which is deleted at the end.
    if (session_->isRecording() && !session_->path().startsWith(scratchFolder() + '/')) return then();
    const ScOptions options{.sessionFile = newSessionPath(sessionFolder(), page, systemNow()),
                            .dataFolder = services_.dataFolder,
                            .filesOnly = true};
    replaceWith(
        page, [&](SessionHandle& session, SessionHandle::Done done) { session.start(options, false, std::move(done)); },
        std::move(then));
}

void Workspace::showFile(ShownFile file) {
    shown_ = std::move(file);
    emit shownFileChanged();
}

void Workspace::openFile(const QString& path) {
    const QString file = QFileInfo(path).absoluteFilePath();
    if (!store::looksLikeSession(file))
        return emit fileWanted(
            {.name = QFileInfo(file).fileName(), .path = file, .options = {.reading = chosenFrameOptions()}});
    if (file == session_->path()) return emit pageWanted("live");
    replaceWith(
        "live", [file](SessionHandle& session, SessionHandle::Done done) { session.open(file, std::move(done)); },
        [this] {
            if (session_->site().points().empty() && session_->listenedUntil() != 0) emit pageWanted("traffic");
        });
}

void Workspace::openImported(const TrafficSource& source, std::function<void()> then) {
    replaceWith(
        "traffic",
        [&](SessionHandle& session, SessionHandle::Done done) {
            session.open(source.options.sessionFile, std::move(done));
        },
        [this, source, then = std::move(then)] {
            source_ = source;
            then();
        });
}

void Workspace::settle(const Plan& sent, const Plan& done) {
    session_->edit([&](Staging& staging) { staging.settle(done); });
    const bool loginChanged =
        sent.size() == 1 && sent[0].subject == Subject::Login && done[0].state == ChangeState::Accepted;
    if (!loginChanged || session_->isDemo()) return;
    const QString& name = session_->profile().name;
    if (draft_.profile.name == name) draft_.password = sent[0].secret;
    amendProfile([&](Profile& profile) { profile.user = sent[0].after; });
    for (const Profile& saved : profiles().load().value_or(std::vector<Profile>())) {
        if (saved.name == name && saved.savePassword) services_.vault.write(name, sent[0].secret, this, [](bool) {});
    }
}

void Workspace::amendProfile(const std::function<void(Profile&)>& change) {
    if (session_->isDemo()) return;
    const QString& name = session_->profile().name;
    if (draft_.profile.name == name) change(draft_.profile);
    for (Profile saved : profiles().load().value_or(std::vector<Profile>())) {
        if (saved.name != name) continue;
        change(saved);
        if (const auto written = profiles().save(saved); !written) fail(written.error());
    }
    emit draftChanged();
}

void Workspace::giveZone(const Zone& zone) {
    session_->giveZone(zone, [this, file = session_->path()](const Result<>& given) {
        if (!given) return fail(given.error());
        replaceWith("traffic",
                    [file](SessionHandle& session, SessionHandle::Done done) { session.open(file, std::move(done)); });
    });
}

commission::Paperwork Workspace::paperworkFor(const TrafficSource& source) const {
    if (source.options.sessionFile == session_->path() && !session_->isEmpty()) return commissioning_->paperwork();
    return {.engineer = services_.settings.value("engineer").toString().trimmed()};
}

void Workspace::useImportedDictionary() {
    session_->keepNames(namesToKeep(services_.dataFolder));
    showImportedNames();
}

void Workspace::showImportedNames() {
    const auto imported = loadImportedDictionary(importedDictionaryFile(services_.dataFolder));
    imported ? session_->setImportedDictionary(*imported) : fail(imported.error());
}

void Workspace::enableWhileLive(QWidget* widget) const {
    const auto refresh = [widget, session = session_.get()] {
        widget->setEnabled(session->isLive() && session->dialect());
    };
    connect(session_.get(), &SessionHandle::statusChanged, widget, refresh);
    refresh();
}

QString Workspace::emptyText(const QString& whenOpen) const {
    return session_->isEmpty()
               ? Tr::tr("Nothing is connected. On the Start page, connect to a unit, try the demo or open a session.")
               : whenOpen;
}

}  // namespace fsuscope::ui
