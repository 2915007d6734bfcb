#pragma once

#include <QByteArrayList>
#include <optional>

#include "core/base/time.h"
#include "core/store/search/tokens.h"

namespace fsuscope::search {

/// A time as it was typed, which stands for the whole day, minute, second or millisecond that it names.
struct Moment {
    static constexpr qint64 kDayMs = 86'400'000;

    qint64 start = 0;  ///< Milliseconds on the site's wall clock, since 1970 or since midnight.
    qint64 length = 1;
    bool dated = true;

    /// A date, a time of day, or both.
    static std::optional<Moment> parse(const QString& text);
};

/// The operator and value of a condition. Each test is of one value, and takes != for =, since != is about all of a
/// message's values together.
class Operand {
public:
    Operand() = default;
    Operand(Comparison comparison, const QString& text, const QStringList& synonyms = {});

    Comparison comparison() const { return comparison_; }
    bool testsEquality() const { return comparison_ == Comparison::Equal || comparison_ == Comparison::Unequal; }
    const QByteArray& text() const { return texts_.front(); }
    bool isNumber() const { return number_.has_value(); }
    bool isTime() const { return moment_.has_value(); }
    bool isDated() const { return moment_ && moment_->dated; }

    bool holdsForNumber(double value) const;
    /// An ID is equal only to the same characters. In other text, 0101 is the number 101.
    bool holdsForText(const QString& value, bool isId) const;
    bool holdsForTime(WallTime time, qint64 milliseconds = 0) const;

private:
    template <typename T>
    bool compare(const T& value, const T& wanted) const;

    Comparison comparison_ = Comparison::Equal;
    QByteArrayList texts_{QByteArray()};  ///< Folded: as typed, and its synonyms.
    std::optional<double> number_;
    std::optional<Moment> moment_;
};

}  // namespace fsuscope::search
