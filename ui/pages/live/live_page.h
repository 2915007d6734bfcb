#pragma once

#include <QWidget>

#include "ui/session/navigator.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Every point's present value.
class LivePage : public QWidget {
public:
    /// Offers to control a point, in a dialog with that parent.
    using Control = std::function<void(QWidget* parent, const Point& point)>;

    LivePage(SessionHandle& session, Navigator& navigator, const Control& control);
};

}  // namespace fsuscope::ui
