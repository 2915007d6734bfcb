#pragma once

#include <QSpinBox>

#include "ui/instruments/instruments.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Scanning for addresses, and sending frames that are built or typed. `address` is the page's bus address.
QWidget* makeBusTab(SessionHandle& session, const InstrumentWrites& writes, QSpinBox* address);

}  // namespace fsuscope::ui
