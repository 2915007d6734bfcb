#pragma once

#include "core/commission/diagnosis/caller_steps.h"
#include "core/commission/diagnosis/unit_steps.h"

#include <QTcpSocket>

#include <deque>

namespace fsuscope::commission {

struct DiagnosisOptions {
    ScOptions sc{};
    std::optional<QString> filesPassword{};
    int waitMs = 60'000;           ///< For the unit to call.
    std::optional<Heard> heard{};  ///< Where a session of ours holds the port already.
};

/// "Why is it not connecting?" It calls the address in the profile and no other, with status requests and GET_FTP
/// alone, and stops at the first failure. It begins from the event loop; deleting it cancels it.
class Diagnosis : public QObject {
    Q_OBJECT
public:
    explicit Diagnosis(DiagnosisOptions options);

signals:
    void stepped(const fsuscope::commission::Check& step);
    void listening(quint16 port);
    void finished();

private:
    void report(const Checks& steps);
    void checkPort();
    void awaitCaller();
    void resolve();
    void checkRoute(const QHostAddress& address);
    void connectTcp();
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
    std::vector<Attempt> attempts_;
    size_t attempted_ = 0;
    size_t statusAttempts_ = 0;  ///< Those after them ask for something else.
    std::unique_ptr<MiniSc> sc_;
};

}  // namespace fsuscope::commission
