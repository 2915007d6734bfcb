#pragma once

#include <QMutex>

#include "core/base/worker.h"
#include "core/lessons/workings.h"
#include "core/roles/bus/bus_status.h"
#include "core/roles/door/door_console.h"
#include "core/roles/files/file_client.h"
#include "core/roles/line/line_master.h"
#include "core/roles/replay/replay.h"
#include "core/roles/sc/sc_role.h"
#include "core/roles/upper_sc/upper_sc.h"
#include "core/store/session_reader.h"
#include "core/writes/staging.h"
#include "ui/session/callback.h"
#include "ui/session/news.h"

namespace fsuscope::sim {
struct Scenario;
}  // namespace fsuscope::sim

namespace fsuscope::ui {

namespace command {
class Dispatch;
}

/// The links beside the B interface.
struct Instruments {
    DoorStatus door{};
    LineStatus lines{};
    ChannelStatus tap{};
    UpperStatus upper{};
    BusStatus bus{};

    bool anyOpen() const {
        return door.channel.open || lines.channel.open || tap.open || upper.open() || bus.channel.open;
    }
};

/// The window's hold on one session, live or stored. The session and its file are on other threads, and only values
/// come from them. Pages act on it through the functions in `commands/`.
class SessionHandle : public QObject {
    Q_OBJECT

public:
    SessionHandle();
    ~SessionHandle() override;

    using Done = std::function<void(const Result<>&)>;
    /// A handle holds one session, started by one of these five functions.
    void connectTo(ScOptions options, Done done);
    /// With no dialect, uses the scenario's, or else the first dialect.
    void startDemo(SessionOptions options, const Profile& profile, const std::shared_ptr<const sim::Scenario>& scenario,
                   Done done);
    /// For a unit's files or the other links alone. The profile says whose files, where they are, and the zone.
    void startWithoutUnit(SessionOptions options, const Profile& profile, Done done);
    /// The new session fills from the stored one, message by message. It begins paused.
    void startReplay(SessionOptions options, const QString& stored, Done done);
    /// A handle that has been opened before forgets its earlier file.
    void open(const QString& path, Done done);
    /// Lets a stored session take files again.
    void reopenForFiles(const QString& dataFolder, Done done);
    /// Ends the traffic. The session stays on show, as a stored one.
    void stop(Done done);

    bool isEmpty() const { return path_.isEmpty(); }
    /// Whether the session can still take entries, from a unit's B interface or only from files.
    bool isRecording() const { return recording_; }
    bool isLive() const { return recording_ && hasSc_; }
    /// Values may still come, from a unit or over any other link.
    bool isReceiving() const { return isLive() || instruments_.anyOpen(); }
    bool isDemo() const { return demo_; }
    /// Nothing unless it is a replay.
    const std::optional<ReplayStatus>& replay() const { return replay_; }
    /// Valid only while the session is live.
    lessons::TokenKey tokenKey() const {
        return isLive() ? lessons::TokenKey{password_, status_.format.token} : lessons::TokenKey();
    }
    const QString& path() const { return path_; }
    const Profile& profile() const { return profile_; }
    /// Valid only while the session is live.
    const ScStatus& status() const { return status_; }
    bool isUnlocked() const { return unlocked_; }
    bool isStorageFailing() const { return storageFailing_; }
    const Site& site() const { return site_; }
    /// The units of a stored session, the first first. Empty for one that was recorded here.
    const std::vector<UnitInfo>& units() const { return units_; }
    /// Only a stored session has a choice.
    bool hasSeveralUnits() const { return units_.size() > 1 && !recording_; }
    /// Makes site(), charted() and what query() reads those of this unit, and then emits unitChanged(). Pages that
    /// show one unit are made anew, so wait for `done` before showing one. It is not called on a failure.
    void chooseUnit(const QString& id, Callback<QString> done = {nullptr, {}});
    /// The FSUID, once one has been chosen. Until then it is empty, and the first unit is on show.
    const QString& chosenUnit() const { return chosenUnit_; }

    /// On the messages and incidents of every unit.
    const std::vector<Note>& notes() const { return notes_; }
    /// An empty one where there is none.
    Note noteOn(const NoteTarget& target) const;
    /// Replaces the note on its target; an empty one removes it. The session keeps it, and notesChanged() follows.
    void keepNote(Note note);

    /// Names the unit in a prompt: its site and FSUID, or else its file service's address, plus any other links.
    QString unitName() const;
    /// The first finding of each kind, with how many there have been as its count.
    const Findings& findingKinds() const { return findingKinds_; }
    /// From its first message to now, or for a stored session to its last.
    Span span() const { return {span_.from, isReceiving() ? systemNow() : span_.to}; }
    /// Up to when the unit could have reported to us.
    Instant listenedUntil() const { return isLive() ? systemNow() : lastTraffic_; }
    /// These change a running relay, which goes on in the same session.
    void rewriteSteering();
    void correctRelayCredentials(const QString& user, const QString& password);
    const Instruments& instruments() const { return instruments_; }
    const FilesStatus& files() const { return fileService_; }
    void setFileSettings(const FileSettings& settings) { profile_.files = settings; }
    const std::vector<Transfer>& transfers() const { return transfers_; }

    /// Null until it is known.
    const binterface::Dialect* dialect() const { return binterface::findDialect(site_.unit().dialect); }
    /// Imported names, for display. The session's own names override them.
    void setImportedDictionary(Dictionary imported);
    const Dictionary& importedNames() const { return importedNames_; }
    /// Stores the names in the session.
    void keepNames(const QJsonObject& names);
    const Zone& zone() const { return zone_; }
    /// False for a session from a release that stored no time zone.
    bool keepsZone() const { return keepsZone_; }
    /// Stores a zone in a session that has none. The session must be reopened to use it.
    void giveZone(const Zone& zone, Done done);
    /// Saves attachments, for the unit on show, or names, whether it is recording or stored.
    void keep(Entry entry);

    const frames::Options& frameOptions() const { return frameOptions_; }
    void setFrameOptions(const frames::Options& options);

    const Staging& staging() const { return staging_; }
    void edit(const std::function<void(Staging&)>& change);

    const std::vector<PointKey>& charted() const { return charted_; }
    bool isCharted(const PointKey& key) const;
    void setCharted(const PointKey& key, bool on) { setAllCharted({key}, on); }
    void setAllCharted(const std::vector<PointKey>& keys, bool on);
    /// Also forgets the points that were ticked for another unit.
    void clearCharted();

    /// Runs `job` on the file's thread, and `done` with its value here. A failure goes to failed().
    template <typename Job, typename Then>
    void query(QObject* context, Job job, Then done) {
        attempt(context, std::move(job),
                [this, done](auto result) { result ? done(std::move(*result)) : emit failed(result.error()); });
    }

    /// The same, but `done` gets the Result, whether or not it is a failure.
    template <typename Job, typename Then>
    void attempt(QObject* context, Job job, Then done) {
        if (isEmpty()) return;
        if (stopping_)
            return deferred_.push_back([=, this, guard = QPointer(context)] {
                if (guard) attempt(guard, job, done);
            });
        const auto work = [this, job, path = path_, options = frameOptions_, unit = chosenUnit_] {
            return reader(path, unit).and_then([&](SessionReader* file) {
                const ZoneScope scope(file->zone());
                file->setFrameOptions(options);
                return job(*file);
            });
        };
        files_.run(context, work, std::move(done));
    }

    /// A cancelled job still calls back with its result.
    void cancel(JobId job);
    /// Calls `then` once the file has all that has been recorded so far.
    void whenSaved(QObject* context, std::function<void()> then);

signals:
    void updated(const fsuscope::SiteUpdate& update, const std::vector<size_t>& episodes);
    void reopened();
    /// site() is about to be replaced, so whatever points into it must go.
    void unitAboutToChange();
    void unitChanged();
    void notesChanged();
    void frameOptionsChanged();
    void statusChanged();
    void found(const fsuscope::Finding& finding);
    void saved();
    /// Samples of the past have been added to the file.
    void historyGrew();
    void instrumentsChanged();
    void filesChanged();
    void transfersChanged();
    void folderChanged(const QByteArray& folder);
    void loginJudged(bool accepted);
    void secondUnitCalled(const QString& unitId, const QString& address);
    void chartedChanged();
    void replayChanged();
    void stagingChanged();
    void rawAnswered(const fsuscope::StoredMessage& reply);
    /// The answer to a write to the door link's bus.
    void doorAnswered(const fsuscope::DoorReply& reply);
    void jobProgressed(fsuscope::JobId job, const fsuscope::JobProgress& progress);
    void failed(const QString& cause);

private:
    friend class command::Dispatch;
    using Opener = std::function<Result<std::unique_ptr<Session>>()>;
    struct Begun;

    void post(std::function<void(Session&)> work);
    void begin(const Opener& open, Done done);
    void relayProgress(Job& job, JobId id);
    Result<SessionReader*> reader(const QString& path, const QString& unit = {});
    void showUnit(const QString& id, const SiteUpdate& stored, Span span);
    Result<Begun> beginTraffic(const Opener& open);
    /// Passes a signal from the sockets' thread to this one, in turn with all else that comes from there.
    template <typename Sender, typename... Values, typename Slot>
    void relay(Sender& sender, void (Sender::*signal)(Values...), Slot slot, const void* topic = nullptr);
    void listenTo(Session& session);
    void listenToLinks(Session& session);
    void listenTo(ScRole& sc);
    void follow(const ReplayStatus& replay);
    void take(const News& news);
    void followInstruments(const std::function<void(Instruments&)>& change);
    void apply(const SiteUpdate& update);
    void count(const Finding& finding, int times);
    Result<> endTraffic();

    QString path_;
    Zone zone_ = Zone::ofChina();
    bool keepsZone_ = true;
    Dictionary keptNames_;
    Dictionary importedNames_;
    Profile profile_;
    ScStatus status_;
    Site site_;
    std::vector<UnitInfo> units_;
    QString chosenUnit_;
    std::vector<Note> notes_;
    Findings findingKinds_;
    Span span_;
    Instant lastTraffic_ = 0;
    Instruments instruments_;
    FilesStatus fileService_;
    std::vector<Transfer> transfers_;
    frames::Options frameOptions_;
    Staging staging_;
    std::vector<PointKey> charted_;
    std::vector<PointKey> chartedElsewhere_;  ///< Ticked, but the unit on show lacks them.
    std::optional<QString> password_;
    std::optional<ReplayStatus> replay_;
    bool recording_ = false;
    bool hasSc_ = false;
    bool demo_ = false;
    bool unlocked_ = false;
    bool storageFailing_ = false;
    bool stopping_ = false;
    std::vector<std::function<void()>> deferred_;

    QMutex unkeptLock_;
    std::vector<Entry> unkept_;              ///< Entries waiting to be saved to a stored session.
    std::unique_ptr<Session> running_;       ///< Touched on `sockets_` only.
    std::shared_ptr<SessionReader> reader_;  ///< Touched on `files_` only.
    Mailbox mailbox_;
    NewsBatcher news_{mailbox_, std::bind_front(&SessionHandle::take, this)};
    Worker sockets_{"sockets", &mailbox_};
    Worker files_{"session reader", &mailbox_};
};

}  // namespace fsuscope::ui
