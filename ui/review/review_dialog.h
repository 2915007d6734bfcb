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
    /// `settled` is called once the unit has taken any of it, or turns out to need none of it.
    void offer(QWidget* parent, const QString& title, const Plan& plan, const QString& remark = {},
               std::function<void()> settled = {});

private:
    SessionHandle& session_;
    Notices& notices_;
    Profiles& profiles_;
};

}  // namespace fsuscope::ui
