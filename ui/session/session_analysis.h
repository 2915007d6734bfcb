#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include "core/analysis/incidents/incident.h"
#include "core/session/background_job.h"

namespace fsuscope::ui {

class SessionHandle;

/// The incidents of a tab's session. They are worked out on the thread that reads its file, and only while a page shows
/// them, so that the other pages' queries do not wait.
class SessionAnalysis : public QObject {
    Q_OBJECT

public:
    using Shared = std::shared_ptr<const incidents::Analysis>;

    explicit SessionAnalysis(SessionHandle& session);
    ~SessionAnalysis() override;

    /// Null until an analysis has run to its end, and after one has failed.
    const Shared& result() const { return result_; }
    bool isRunning() const { return running_ != nullptr; }
    int percentDone() const;
    const QString& failure() const { return failure_; }

    /// The files that were read: those of an import, or else the session's own.
    QStringList sources() const;

    /// Takes what an import found as it read.
    void adopt(Shared analysis, const QStringList& sources);
    /// While it is wanted, it follows a session that grows.
    void setWanted(bool wanted);
    void start();
    void cancel();

signals:
    void changed();

private:
    void catchUp();
    void outdate();
    void finish(const Result<Shared>& found, bool cancelled);

    SessionHandle& session_;
    Shared result_;
    QStringList sources_;
    QString failure_;
    std::shared_ptr<Progress> running_;
    QElapsedTimer took_;
    QTimer rest_;
    bool wanted_ = false;
    bool outdated_ = true;
};

}  // namespace fsuscope::ui
