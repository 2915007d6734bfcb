#pragma once

#include <array>

#include "ui/common/widgets.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

class Commissioning;

/// Always in sight: the link, the unit, active alarms by level, the clock offset and the write lock.
class StatusStrip : public QFrame {
public:
    StatusStrip(SessionHandle& session, const Commissioning& work);

private:
    void refresh();
    void showAlarms();
    void showMode();
    void showRealSc();
    void toggleLock();

    SessionHandle& session_;
    const Commissioning& work_;
    Chip* link_;
    QLabel* unit_;
    Chip* simulated_;
    std::array<Chip*, 5> alarms_{};
    Chip* clock_;
    QPushButton* lock_;
    Chip* mode_;
    Chip* realSc_;
};

}  // namespace fsuscope::ui
