#include "core/scdb/fill/history.h"

#include <cmath>

#include "core/protocol/cinterface/message.h"

namespace fsuscope::scdb {
namespace {

constexpr qint64 kHourSeconds = 3600;

WallTime hourOf(WallTime time) {
    return {time.seconds - time.seconds % kHourSeconds};
}

}  // namespace

bool PointHistory::keeps(const Row& rule, double value, WallTime at) {
    const auto passes = [&](const char* column, double amount) {
        const double limit = numberIn(rule, column).value_or(0);
        return limit > 0 && amount >= limit;
    };
    const bool analog = numberIn(rule, "Type") == cinterface::AiNode;
    const double change = kept_ ? std::abs(value - kept_->value) : 0;
    const bool due = !kept_ ||
                     passes("StoragePeriod", static_cast<double>(std::abs(at.seconds - kept_->at.seconds)) / 60) ||
                     (change > 0 && (!analog || passes("AbsoluteVal", change) ||
                                     passes("RelativeVal", 100 * change / std::max(std::abs(kept_->value), 1e-9))));
    if (due) kept_ = {value, at};
    return due;
}

std::optional<Row> PointHistory::sumUp(const Row& rule, double value, WallTime at) {
    if (numberIn(rule, "StaticVal") != 1) {
        hour_.reset();
        return std::nullopt;
    }
    std::optional<Row> figures;
    if (const WallTime began = hour_ ? hourOf(hour_->highest.at) : hourOf(at); began != hourOf(at)) {
        figures = {{"MaxValue", hour_->highest.value},
                   {"MaxTime", hour_->highest.at.toString()},
                   {"MinValue", hour_->lowest.value},
                   {"MinTime", hour_->lowest.at.toString()},
                   {"AvgValue", std::round(hour_->sum / hour_->count * 1e4) / 1e4},
                   {"Value", value},
                   {"BeginTime", began.toString()},
                   {"EndTime", WallTime{began.seconds + kHourSeconds}.toString()}};
        hour_.reset();
    }
    if (!hour_) hour_ = {{value, at}, {value, at}};
    if (value > hour_->highest.value) hour_->highest = {value, at};
    if (value < hour_->lowest.value) hour_->lowest = {value, at};
    hour_->sum += value;
    ++hour_->count;
    return figures;
}

}  // namespace fsuscope::scdb
