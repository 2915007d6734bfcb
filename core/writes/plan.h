#pragma once

#include "core/base/result.h"
#include "core/site/site.h"

/// Making plans, and comparing them with what a unit has.
namespace fsuscope {

/// 35 is 35.0, also after a unit has kept it in a 32-bit float; NULL is empty.
bool sameValue(Role role, const QString& a, const QString& b);
/// The same for two readings of an item, where a reference time that only follows the clock is no change.
bool sameField(Role role, const Fields& earlier, const Fields& later);

/// Whether its Count says that it has more signals than came.
bool isShort(const Device& device);

/// What the change's field holds, or for an addition or removal, the item's ID if it is there. Nothing where the
/// settings lack the item, or for those two, its device.
std::optional<QString> valueIn(const Settings& settings, const Change& change);

/// What the settings would be with the planned changes made.
Settings withChanges(Settings settings, const Plan& plan);

Change addition(Subject subject, const PointKey& key, Fields fields);
Change removal(const PointKey& signal, Fields fields);

/// Brings a plan up to date with a fresh read. It says whether a field is no longer what the plan took it to be.
bool rebase(Plan& plan, const Settings& fresh);

/// Whether the real SC wrote it, through our relay.
bool isBySc(const Change& change);
/// The number of the last plan that was ours, or 0.
qint64 lastOwnPlan(const Plan& journal);

/// What undoes those of the changes that may have happened. The others that were sent are in it as skipped.
/// The real SC's changes are never undone.
Plan revertPlan(const Plan& done);

/// What makes a unit's settings those of the snapshot, which may be another unit's.
Plan restorePlan(const Settings& now, const Settings& snapshot);

/// A session's snapshot; or if nothing was written in it, the settings as it last read them.
Result<Snapshot> snapshotToRestore(const Site& stored);
QString describeSnapshot(const Snapshot& snapshot);
/// The kinds of setting that it has any of.
std::vector<Subject> subjectsIn(const Settings& settings);

qsizetype countIn(const Plan& plan, ChangeState state);
/// How many changes are in each state.
QString summaryOf(const Plan& plan);

}  // namespace fsuscope
