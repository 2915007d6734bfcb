#pragma once

#include "core/base/result.h"
#include "core/protocol/binterface/dialect.h"
#include "core/site/change.h"

/// What a user may put into a field.
namespace fsuscope {

binterface::Operation writeOperationOf(Subject subject);

struct Typed {
    QString text{};
    QString unit{};             ///< A number may be followed by this.
    bool decimalComma = false;  ///< 2,350 is then not ambiguous.
};

/// The value as it would be sent. It takes full-width digits, decimal commas, 一级 and the like. NULL clears a field.
Result<QString> readValue(const binterface::Dialect& dialect, Subject subject, Role role, const Typed& typed);

/// A date, with or without its time of day, in the forms in which people type one.
Result<WallTime> readTypedTime(const QString& typed);

/// What is wrong with an item as a whole.
Result<> checkItem(Subject subject, const Fields& fields);

/// A line for each edit in the plan that must not be sent.
QStringList problemsIn(const binterface::Dialect& dialect, const Settings& settings, const Plan& edits);

/// The values that a field may have, with their labels. Empty where it is free.
std::vector<std::pair<QString, QString>> choicesOf(const binterface::Dialect& dialect, Subject subject, Role role);

/// The change that adds a signal or a device, with its ID checked and what can be filled in.
Result<Change> newItem(const binterface::Dialect& dialect, const Settings& settings, Subject subject, PointKey key);

}  // namespace fsuscope
