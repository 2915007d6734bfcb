#pragma once

#include <QWidget>

namespace fsuscope::ui {

class Commissioning;
class Navigator;
class Notices;
class SessionHandle;
struct Services;

/// The unit's points held against the design's list.
QWidget* makeDesignTab(SessionHandle& session, Commissioning& work, const Services& services, Notices& notices,
                       Navigator& navigator);

}  // namespace fsuscope::ui
