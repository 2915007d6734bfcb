#pragma once

#include "core/analysis/incidents/incident.h"
#include "core/roles/import/traffic_import.h"
#include "ui/pages/pages.h"
#include "ui/session/profiles.h"

namespace fsuscope::ui {

/// Captures, logs or pasted text. Its tab keeps it, to read it again with other options.
struct TrafficSource {
    QString name{};
    QStringList paths{};  ///< On disk, or else
    QByteArray bytes{};   ///< as it was pasted or made.
    ImportOptions options{};
    ImportSummary summary{};
    QDateTime modified{};  ///< Of the newest file, when it was read.
    std::shared_ptr<const incidents::Analysis> analysis{};
    bool hasBus = false;             ///< It holds frames of bus devices other than doors.
    const Page* reopenAt = nullptr;  ///< Where it is read again: the page that the user is at work on.
};

/// The tab that has begun to record.
struct Recording {
    SessionHandle& session;
    Notices& notices;
    Profiles& profiles;
};

/// Starts, opens and ends sessions on behalf of one tab. A new session gets a new tab, which replaces this one only if
/// there is nothing in it to lose.
class SessionOpener {
public:
    /// The asking tab and its pages may be gone by the time it is called, so it should capture only values.
    using WhenRecording = std::function<void(const Recording&)>;

    virtual ~SessionOpener() = default;

    /// A site of the open job is recorded into the job, as is a session that waits for any unit to log in.
    virtual void connectTo(const Draft& draft) = 0;
    /// The same, with this tab's draft.
    virtual void connectDraft() = 0;
    /// Shows it on a Connect page that can be typed into. `advice` may be empty.
    virtual void offerDraft(const Draft& draft, const Text& advice) = 0;
    /// An empty dialect is the first one, and the scenario may be null. It replaces a demo that runs in this tab.
    virtual void startDemoAs(Mode mode, const QString& dialect,
                             const std::shared_ptr<const sim::Scenario>& scenario) = 0;
    void startDemo(const QString& dialect, const std::shared_ptr<const sim::Scenario>& scenario) {
        startDemoAs(Mode::BeSc, dialect, scenario);
    }
    /// A session with no B interface, for a unit's files.
    virtual void startFileSession(const Profile& profile, WhenRecording then) = 0;
    /// Uses this tab's session if it records, or else starts one with no B interface at that page.
    virtual void record(const Page& page, WhenRecording then) = 0;
    /// Plays this tab's session again, into one that is not kept.
    virtual void startReplay() = 0;

    /// A session, a job, a capture, a log or one of a unit's files. One that is open already is brought forward.
    void openFile(const QString& path) { openFiles({path}); }
    /// Several are captures or logs, and are read as one.
    virtual void openFiles(const QStringList& paths) = 0;
    /// The same, through the file dialog.
    virtual void chooseFile() = 0;
    virtual void openTraffic(TrafficSource source) = 0;
    /// Asks what the bytes cannot tell, such as the password and the time zone, and reads this tab's source again.
    virtual void chooseReading() = 0;
    /// Says which models the bus devices are. A capture or log is read again, so this tab may be replaced.
    virtual void useModels(const devices::Assignments& models) = 0;

    enum class Ask { First, Never };
    /// Ends the recording, which stays on show as a stored session. `then` may be null.
    virtual void leave(Ask ask, std::function<void()> then) = 0;
};

}  // namespace fsuscope::ui
