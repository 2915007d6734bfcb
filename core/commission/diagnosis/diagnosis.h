#pragma once

#include "core/commission/diagnosis/caller_steps.h"
#include "core/commission/diagnosis/unit_steps.h"
#include "core/roles/sc/sc_role.h"

#include <QTcpSocket>

#include <deque>

namespace fsuscope::commission {

struct DiagnosisOptions {
    ScOptions sc{};
    std::optional<QString> filesPassword{};
    int waitMs = 60'000;           ///< For the unit to call.
    std::optional<Heard> heard{};  ///< Where a session of ours holds the port already.
};

/// "Why is it not connecting?" It calls the unit in the profile, with status requests and GET_FTP
/// alone, and stops at the first failure. To a real SC it only connects. Its result is all the steps. It runs in a
/// session of its own that is not stored.
class Diagnosis : public JobOf<Checks> {
    Q_OBJECT
public:
    explicit Diagnosis(DiagnosisOptions options);

signals:
    void stepped(const fsuscope::commission::Check& step);
    void listening(quint16 port);

private:
    void begin() override;
    void interrupt() override;
    void report(const Checks& steps);
    void checkPort();
    void awaitCaller();
    void resolve();
    void checkRoute(const QHostAddress& address);
    void reachRealSc();
    void reachUnit();
    /// The step passes if the port takes a connection. No bytes are sent.
    void connectTcp(const QUrl& url, const char* id, const QString& title, const QString& ifSilent,
                    const QString& ifRefused);
    void startAsking();
    void ask();
    void askWrongly(const Contact& right);
    void checkFiles();

    DiagnosisOptions options_;
    QUrl url_;
    std::deque<void (Diagnosis::*)()> stages_;
    std::unique_ptr<Doorbell> doorbell_;
    QTimer deadline_;
    QTcpSocket socket_;
    Checks steps_;
    std::vector<Attempt> attempts_;
    size_t attempted_ = 0;
    size_t statusAttempts_ = 0;  ///< Later attempts send a request other than status.
    std::unique_ptr<Session> session_;
};

}  // namespace fsuscope::commission
