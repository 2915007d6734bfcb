#pragma once

#include <QSettings>
#include <QTemporaryDir>

#include "core/roles/import/traffic_import.h"
#include "core/scdb/address.h"
#include "ui/common/banner_bar.h"
#include "ui/session/commissioning.h"
#include "ui/session/password_vault.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// What the window takes from outside.
struct Services {
    QSettings& settings;
    PasswordVault& vault;
    QString dataFolder;
    std::function<void()> soundAlarm;
};

/// The connection form's contents. They outlive the form, which is rebuilt with the pages.
struct Draft {
    Profile profile{};
    QString password{};
    QString filesPassword{};
    std::optional<scdb::Address> database{};  ///< The intermediate database that is open.
};

/// A unit's file, for the Files page to show.
struct ShownFile {
    QString name{};
    QString path{};      ///< On disk, or else
    QByteArray bytes{};  ///< as it was fetched.
};

/// A capture, a log or pasted text. It is kept while its session is on show, so that it can be read again otherwise.
struct TrafficSource {
    QString name{};
    QString path{};      ///< On disk, or else
    QByteArray bytes{};  ///< as it was pasted or made.
    ImportOptions options{};
    ImportSummary summary{};
};

/// The session on show and the ways to another. Pages talk to each other through its signals.
class Workspace : public QObject {
    Q_OBJECT

public:
    /// Asks the user before a live session ends, and calls `goOn` if they agree.
    using LeaveGuard = std::function<void(std::function<void()> goOn)>;

    Workspace(Services services, LeaveGuard guard);

    const Services& services() const { return services_; }
    SessionHandle& session() const { return *session_; }
    Commissioning& commissioning() const { return *commissioning_; }
    Draft& draft() { return draft_; }
    ProfileStore profiles() const { return ProfileStore(services_.dataFolder + "/profiles.json"); }
    QString sessionFolder() const { return services_.dataFolder + "/sessions"; }
    /// For files that are only looked at. It goes when the window does.
    QString scratchFolder() const { return scratch_.path(); }
    QStringList recentSessions() const;

    void connectDraft();
    /// With no dialect, the first.
    void startDemo(const QString& dialect = {}, const std::shared_ptr<const sim::Scenario>& scenario = {});
    /// Plays the session on show again, into one that is not kept.
    void startReplay();
    /// A session, a capture or a log, or one of a unit's files.
    void openFile(const QString& path);
    /// Shows the session that the source has been read into, then calls `then`.
    void openImported(const TrafficSource& source, std::function<void()> then);
    const std::optional<TrafficSource>& trafficSource() const { return source_; }
    /// It outlives the paste box, which is rebuilt with the pages.
    QString& pastedText() { return pasted_; }
    /// The session's, or with none, those last chosen.
    frames::Options frameOptions() const { return session_->frameOptions(); }
    /// For this session, and as the first choice for the next.
    void setFrameOptions(const frames::Options& options);
    void showFile(ShownFile file);
    const ShownFile& shownFile() const { return shown_; }
    /// Leaves the present session for one with no B interface. The pages are new by the time `then` runs.
    void startFileSession(const Profile& profile, std::function<void()> then);
    /// Calls `then` once a session is recording: this one, or else a new one with no B interface, at that page.
    void record(const QString& page, std::function<void()> then);
    /// Changes the draft, and the saved profile, that the session was started from.
    void amendProfile(const std::function<void(Profile&)>& change);
    /// Ends a live session, then calls `then`.
    void leave(std::function<void()> then, bool guarded = true);

    /// After a plan has been sent: its edits are no longer staged, and new credentials are ours from now on.
    void settle(const Plan& sent, const Plan& done);
    /// After an import. The session on show takes the names too.
    void useImportedDictionary();
    /// For a session from a release that kept no zone. It is opened again.
    void giveZone(const Zone& zone);
    /// What a capture that is opened now starts with: the engineer's name, or all that it had if it is read again.
    commission::Paperwork paperworkFor(const TrafficSource& source) const;
    /// Keeps the widget enabled only while there is a unit to talk to.
    void enableWhileLive(QWidget* widget) const;

    void fail(const Text& cause) { emit noticed({"failure", Severity::Error, cause}); }
    void report(const Text& news) { emit noticed({"done", Severity::Info, news}); }
    /// What an empty page says: how to get a session, or `whenOpen` where there is one.
    QString emptyText(const QString& whenOpen) const;

signals:
    /// The old session lives until this returns.
    void sessionReplaced();
    void pageWanted(const QString& name);
    /// With 0, the list of them.
    void messageWanted(qint64 id);
    /// A file that is not a session.
    void fileWanted(const fsuscope::ui::TrafficSource& source);
    void pasteWanted(const QString& text);
    void draftChanged();
    void shownFileChanged();
    void profileWanted(const fsuscope::Profile& profile);

    /// What the user asked for has worked, and needs no words. The last complaint can go.
    void settled();
    void noticed(const fsuscope::ui::Notice& notice);

private:
    /// Makes a session with `begin`, and if that works, leaves the present one for it.
    void replaceWith(const QString& page, const std::function<void(SessionHandle&, SessionHandle::Done)>& begin,
                     std::function<void()> then = {});
    void adopt(const QString& page);
    void showImportedNames();
    frames::Options chosenFrameOptions() const;

    ZoneScope zone_{Zone::ofChina()};  ///< Until a session is on show, that of files and pasted text.
    Services services_;
    LeaveGuard guard_;
    Draft draft_;
    ShownFile shown_;
    std::optional<TrafficSource> source_;
    QString pasted_;
    QTemporaryDir scratch_;
    std::unique_ptr<SessionHandle> session_;
    std::unique_ptr<Commissioning> commissioning_;
    std::unique_ptr<SessionHandle> coming_;
    bool preparing_ = false;
};

}  // namespace fsuscope::ui
