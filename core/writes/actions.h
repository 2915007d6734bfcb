#pragma once

#include "core/writes/field_rules.h"

/// The writes that are not settings, each as a change, from what the user typed.
namespace fsuscope::actions {

bool takesValue(const binterface::Dialect& dialect, const PointKey& key);
/// With no number in `key`, it is the signal's only point.
Result<Change> control(const binterface::Dialect& dialect, const PointKey& key, const Typed& value);
Change syncClock();
Result<Change> heartbeat(const binterface::Dialect& dialect, const QString& seconds);
/// `subject` is Login or FileLogin.
Result<Change> credentials(const binterface::Dialect& dialect, Subject subject, const QString& user,
                           const QString& password);
/// A white list from addresses as typed, with any separator between them.
Result<Change> allowList(const binterface::Dialect& dialect, const QString& typed);
/// Tells the unit to report to this address.
Result<Change> collector(const binterface::Dialect& dialect, const QString& typed);
Change reboot();
Result<Change> raw(const binterface::Dialect& dialect, const QString& xml);

}  // namespace fsuscope::actions
