#pragma once

#include "core/conversation/b_conversation.h"
#include "core/store/recorder.h"
#include "core/store/session_reader.h"

#include <QTimer>

namespace fsuscope {

struct ReplayStatus {
    qint64 position = 0;  ///< Messages played so far.
    qint64 count = 0;
    Instant at = 0;
    bool playing = false;
    QString problem{};

    bool ended() const { return position == count || !problem.isEmpty(); }
};

/// Plays a stored session's messages into a recorder, with their own times. Nothing is sent anywhere.
class Replay : public QObject {
    Q_OBJECT
public:
    static Result<std::unique_ptr<Replay>> open(const QString& path, Recorder& into, const QString& unitId = {});

    const ReplayStatus& status() const { return status_; }
    /// A pause between two messages lasts two seconds at most.
    void play(double speed);
    void pause();
    /// One message, and then it pauses.
    void step();

signals:
    void played(const fsuscope::MessageSummary& message);
    void changed(const fsuscope::ReplayStatus& status);

private:
    Replay(std::shared_ptr<SessionReader> session, std::vector<qint64> ids, const SiteUpdate& site, Recorder& into);
    void advance();
    Entry entryOf(StoredMessage stored);

    std::shared_ptr<SessionReader> session_;
    std::vector<qint64> ids_;
    QHash<QString, ScAnswer> answers_;  ///< The real SC's, as the session holds them in the end.
    UnitTracker tracker_;
    BConversation conversation_{tracker_};
    Recorder& recorder_;
    ReplayStatus status_;
    double speed_ = 1;
    QTimer next_;
};

}  // namespace fsuscope
