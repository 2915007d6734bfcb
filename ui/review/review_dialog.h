#pragma once

#include <QWidget>

#include "ui/review/write_gate.h"
#include "ui/session/profiles.h"

namespace fsuscope::ui {

/// The way from a page to a write to the unit.
class WriteReview {
public:
    WriteReview(SessionHandle& session, Notices& notices, Profiles& profiles)
        : session_(session), notices_(notices), profiles_(profiles) {}

    /// Reads the unit afresh, shows old and new, asks, sends, and shows what came of each change.
    void offer(QWidget* parent, const QString& title, const Plan& plan, const QString& remark = {});

private:
    SessionHandle& session_;
    Notices& notices_;
    Profiles& profiles_;
};

}  // namespace fsuscope::ui
