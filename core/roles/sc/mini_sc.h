#pragma once

#include "core/roles/door/door_writer.h"
#include "core/roles/files/file_writer.h"
#include "core/roles/line/line_writer.h"
#include "core/roles/sc/poller.h"
#include "core/roles/sc/profile.h"
#include "core/roles/sc/sc_server.h"
#include "core/roles/sc/sc_status.h"
#include "core/roles/sc/writes/unit_writer.h"
#include "core/roles/upper_sc/sc_writer.h"
#include "core/roles/upper_sc/upper_sc.h"
#include "core/session/clock_watch.h"

namespace fsuscope {

struct ScOptions {
    Profile profile{};
    std::optional<QString> password{};
    QString sessionFile{};  ///< Empty stores nothing.
    QString dataFolder{};   ///< For the pins and our certificate.
    bool poll = true;       ///< False leaves all requests to the caller.
    bool simulated = false;
    int timeoutMs = 15'000;
    int offlineMs = 0;  ///< 0 is the dialect's own.
    HttpServer::Limits limits{};
    Clock clock = systemNow;
    bool filesOnly = false;  ///< There is no B interface: only files, and the other links.
    frames::Options reading{};
    bool claimsReports = false;  ///< After each LOGIN, tell the unit to report to us, where that takes a write.
    std::vector<Attachment> attachments{};  ///< For the session to hold from its start.
    bool offSite = false;  ///< It only takes files that are at hand, so this computer's zone says nothing of the site.

    /// The certificate and key with which we serve HTTPS.
    Result<QSslConfiguration> identity() const;
};

/// Stands in for the SC towards one unit. It lives on one thread, and begins once that thread's event loop runs.
class MiniSc : public QObject {
    Q_OBJECT

public:
    static Result<std::unique_ptr<MiniSc>> start(ScOptions options);

    ~MiniSc() override { files_.stop(); }

    const Profile& profile() const { return options_.profile; }
    const ScStatus& status() const { return status_; }
    const UnitInfo& unit() const { return tracker_.unit(); }
    const UnitTracker& tracker() const { return tracker_; }
    Recorder& recorder() { return *recorder_; }
    UnitClient& client() { return client_; }
    WriteLock& lock() { return lock_; }
    WritePipeline& writes() { return writes_; }
    SettingsReader& settings() { return unitWriter_.reader(); }
    FileClient& files() { return files_; }
    FileWriter& fileWriter() { return fileWriter_; }
    DoorConsole& door() { return door_; }
    DoorWriter& doorWriter() { return doorWriter_; }
    LineMaster& lines() { return lines_; }
    UpperSc& upper() { return upper_; }
    /// For listening to a serial line.
    FrameChannel& tap() { return tap_; }
    void setFrameOptions(const frames::Options& options);
    const QString& dataFolder() const { return options_.dataFolder; }
    const QString& sessionFile() const { return options_.sessionFile; }
    /// A thread for work that would hold up the sockets.
    Worker& chores();
    /// For a session that has only files: whose they are.
    void adoptUnit(const QString& id);

    /// Calls back once we know how the unit speaks, which may take a probe, or with the reply that says why we do not.
    void reach(Priority priority, std::function<void(const std::optional<UnitReply>& failed)> done);
    void refresh();
    /// Calls the unit there from now on, whatever its LOGIN suggests.
    void setUnitUrl(const QUrl& url);

    /// Stops the traffic and closes the session.
    Result<> stop();

signals:
    void statusChanged(const fsuscope::ScStatus& status);
    void loginJudged(const QString& unitId, const QString& dialect, bool accepted, const QString& cause);
    void secondUnitCalled(const QString& unitId, const QString& address);

private:
    MiniSc(ScOptions options, std::unique_ptr<Recorder> recorder);

    void addWriters();
    Result<> listen();
    void begin();
    void judged(const Visit& visit);
    void answered(const Visit& visit);
    QUrl callBackUrl(const Visit& visit) const;
    void use(Contact contact);
    void follow(const Change& taken);
    void startPolling();
    void polled(const UnitReply& reply);
    void setLink(LinkState link);
    void timeJumped(const Finding& finding);
    int offlineMs() const;

    ScOptions options_;
    std::unique_ptr<Recorder> recorder_;
    ZoneScope zone_{recorder_->zone()};
    ScStatus status_;
    QUrl fixedUrl_;
    UnitTracker tracker_;
    WriteLock lock_;
    Gatekeeper gatekeeper_;
    UnitClient client_;
    FileClient files_{client_,           tracker_, *recorder_, lock_, PinStore(options_.dataFolder + "/pins.json"),
                      options_.timeoutMs};
    DoorConsole door_{*recorder_, tracker_, lock_};
    LineMaster lines_{*recorder_, tracker_, lock_};
    UpperSc upper_{*recorder_, tracker_, lock_};
    FrameChannel tap_{*recorder_, tracker_, lock_};
    WritePipeline writes_{*recorder_, lock_};
    UnitWriter unitWriter_{client_, tracker_, *recorder_, {options_.dataFolder, options_.profile.omitSetValue}};
    FileWriter fileWriter_{files_, unitWriter_, writes_, lock_};
    DoorWriter doorWriter_{door_};
    LineWriter lineWriter_{lines_};
    ScWriter scWriter_{upper_.client()};
    std::unique_ptr<Worker> chores_;
    std::unique_ptr<ScServer> server_;
    std::unique_ptr<Poller> poller_;
    ClockWatch clockWatch_{options_.clock, std::bind_front(&MiniSc::timeJumped, this)};
    QTimer silence_;
    QTimer probeAgain_;
    bool probing_ = false;
};

}  // namespace fsuscope
