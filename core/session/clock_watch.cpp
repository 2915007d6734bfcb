#include "core/session/clock_watch.h"

#include "core/base/findings/sessions.h"

namespace fsuscope {
namespace {

constexpr int kTickMs = 500;
constexpr qint64 kSmallestJumpMs = 5000;
// Windows counts sleep as time that has passed, so there it shows only as a late tick.
constexpr qint64 kLatestTickMs = 30'000;

}  // namespace

ClockWatch::ClockWatch(Clock clock, std::function<void(const Finding&)> noticed)
    : clock_(std::move(clock)), noticed_(std::move(noticed)), last_(clock_()) {
    sinceLast_.start();
    tick_.callOnTimeout([this] { check(); });
    tick_.start(kTickMs);
}

void ClockWatch::check() {
    const Instant before = std::exchange(last_, clock_());
    const qint64 passed = sinceLast_.restart();
    const qint64 jump = last_ - before - passed;
    if (qAbs(jump) < kSmallestJumpMs && passed < kLatestTickMs) return;
    noticed_(makeFinding(last_ < before ? finding::kComputerClockBack : finding::kComputerSlept,
                         {formatInstant(before), formatInstant(last_)}));
}

}  // namespace fsuscope
