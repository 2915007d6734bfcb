#pragma once

#include <QWidget>

#include "core/roles/upper_sc/sc_writer.h"
#include "ui/instruments/instruments.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Reviews it, shows it, sends it if the user agrees, and says what came of it.
void offerScWrite(QWidget* parent, SessionHandle& session, const InstrumentWrites& writes, const Write& write);
/// With no point, the user names one.
void offerScControl(QWidget* parent, SessionHandle& session, const InstrumentWrites& writes,
                    const Point* point = nullptr);
void offerScPassword(QWidget* parent, SessionHandle& session, const InstrumentWrites& writes);

}  // namespace fsuscope::ui
