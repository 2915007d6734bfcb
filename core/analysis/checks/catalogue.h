#pragma once

#include "core/analysis/checks.h"
#include "core/analysis/checks/needs.h"
#include "core/analysis/conventions.h"
#include "core/base/tr.h"

#include <span>

namespace fsuscope::commission {

struct CheckKind {
    const char* id;
    Needs needs;  ///< With one of them wholly lacking it is not judged, and with one lacking in part it cannot pass.
    Judgement (*judge)(const Evidence&);
    const char* title;
    const char* basis;  ///< Why it matters, in words that hold for every dialect.
    const char* advice;
    const char* clauses = "";  ///< As ownClause() takes them. One replaces the basis in its own dialect.
};

std::span<const CheckKind> interfaceChecks();
std::span<const CheckKind> unitChecks();
std::span<const CheckKind> pointChecks();
std::span<const CheckKind> busChecks();
std::span<const CheckKind> thresholdChecks();
std::span<const CheckKind> alarmChecks();
std::span<const CheckKind> scChecks();
std::span<const CheckKind> fileChecks();
std::span<const CheckKind> writeChecks();
/// Every check, in the order of a report.
std::vector<CheckKind> allChecks();

Check runCheck(const CheckKind& kind, const Evidence& evidence);

/// For a check that has its evidence, and finds nothing in it to which it applies.
inline Judgement skipped(QString reason) {
    return {Verdict::Skipped, std::move(reason)};
}

/// For a check that finds its evidence to be unusable.
inline Judgement unusable(QString reason, QStringList details = {}) {
    return {Verdict::Skipped, std::move(reason), 0, std::move(details), true};
}

/// Gathers what is wrong, one line for each.
struct Faults {
    QStringList lines{};
    qint64 message = 0;

    void add(const QString& line, qint64 shownBy = 0);
    /// In `wrong`, %1 is the number of lines. With no lines the check passes, citing the message `evidence`.
    Judgement judge(Verdict verdict, const QString& wrong, const QString& right, qint64 evidence) const;
};

/// Whether the run was asked to check only some of the unit's devices.
inline bool isOfSomeDevices(const Evidence& e) {
    return e.run && !e.run->devices.isEmpty();
}

inline bool isInRun(const Evidence& e, const QString& device) {
    return !isOfSomeDevices(e) || e.run->devices.contains(device);
}

/// The last reply to a read of this kind, or 0.
qint64 lastReplyTo(const Evidence& e, binterface::Operation operation);
/// The longest that the dialect allows between data reports.
qint64 keepAliveLimitMs(const Evidence& e);
/// For how long the real SC has had the unit logged in or reporting.
qint64 waitedForScCallMs(const Evidence& e);
/// The configured points that should give a value.
std::vector<PointKey> measuredPoints(const Evidence& e);
/// Those of them, and the listed devices, that were asked for and gave none.
std::vector<PointKey> silentPoints(const Evidence& e);
QStringList silentDevices(const Evidence& e);

}  // namespace fsuscope::commission
