#pragma once

#include "core/base/tr.h"
#include "core/commission/checks.h"
#include "core/commission/conventions.h"

#include <span>

namespace fsuscope::commission {

struct CheckKind {
    const char* id;
    Judgement (*judge)(const Evidence&);
    const char* title;
    const char* basis;
    const char* advice;
};

std::span<const CheckKind> interfaceChecks();
std::span<const CheckKind> unitChecks();
std::span<const CheckKind> pointChecks();
std::span<const CheckKind> thresholdChecks();
std::span<const CheckKind> alarmChecks();
std::span<const CheckKind> fileChecks();
std::span<const CheckKind> writeChecks();
/// All of those, in the order of a report.
std::vector<CheckKind> allChecks();

inline Judgement skipped(QString reason) {
    return {Verdict::Skipped, std::move(reason)};
}

/// Gathers what is wrong, one line for each.
struct Faults {
    QStringList lines{};
    qint64 message = 0;

    void add(const QString& line, qint64 shownBy = 0);
    /// `wrong` takes the number of lines. With none, it passes, and `evidence` is the message.
    Judgement judge(Verdict verdict, const QString& wrong, const QString& right, qint64 evidence) const;
};

/// The last reply to a read of this kind, or 0.
qint64 lastReplyTo(const Evidence& e, binterface::Operation operation);

}  // namespace fsuscope::commission
