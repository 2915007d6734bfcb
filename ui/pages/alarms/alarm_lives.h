#pragma once

#include <QTimer>
#include <QWidget>

#include "core/analysis/incidents/alarm_life.h"
#include "ui/common/table_panel.h"
#include "ui/session/navigator.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// The life of each alarm, read from the session's file, and again as that grows while `page` is on show.
class AlarmLives : public QObject {
    Q_OBJECT

public:
    AlarmLives(SessionHandle& session, QWidget* page);

    /// By its index in Site::episodes(). Null until it has been read.
    const incidents::AlarmLife* of(size_t episode) const;
    /// Up to when a standing alarm is known to have stood. Nothing where the messages have no time.
    std::optional<Instant> until() const;

signals:
    void changed();

private:
    void read();

    SessionHandle& session_;
    std::vector<incidents::AlarmLife> lives_;
    Instant lastTimed_ = 0;
    QTimer pause_;
    bool stale_ = false;
};

/// The steps of one alarm's life, each with its messages.
class AlarmLifePanel : public QWidget {
public:
    AlarmLifePanel(const SessionHandle& session, const AlarmLives& lives, Navigator& navigator);

    void showEpisode(std::optional<size_t> episode);

private:
    void refresh();

    const SessionHandle& session_;
    const AlarmLives& lives_;
    std::optional<size_t> episode_;
    std::vector<incidents::Clue> steps_;
    ComputedModel* model_;
    QLabel* heading_;
};

}  // namespace fsuscope::ui
