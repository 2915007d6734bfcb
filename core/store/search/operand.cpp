#include "core/store/search/operand.h"

#include <QRegularExpression>
#include <array>

#include "core/base/quantity.h"
#include "core/base/text.h"
#include "core/store/search/vocabulary.h"

namespace fsuscope::search {
namespace {

/// Decimal, or hex as the specifications write it: 0x4A, 4AH.
std::optional<double> typedNumber(const QString& text) {
    static const QRegularExpression hex("^(?|0x([0-9a-f]{1,13})|([0-9a-f]{1,13})h)$",
                                        QRegularExpression::CaseInsensitiveOption);
    const QString digits = hex.match(text).captured(1);
    return digits.isEmpty() ? parseQuantity(text) : static_cast<double>(digits.toLongLong(nullptr, 16));
}

bool isAllDigits(const QByteArray& text) {
    return !text.isEmpty() && std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

/// Orders digits as numbers, however many there are.
std::pair<size_t, std::string_view> byMagnitude(const QByteArray& digits) {
    std::string_view view = asView(digits);
    view.remove_prefix(std::min(view.find_first_not_of('0'), view.size()));
    return {view.size(), view};
}

}  // namespace

std::optional<Moment> Moment::parse(const QString& text) {
    static const QRegularExpression pattern(
        R"(^(\d{4}[-/]\d\d?[-/]\d\d?(?!\d))?[ T]*(?:(\d\d?):(\d\d)(?::(\d\d)(?:\.(\d{1,3}))?)?)?$)");
    const auto match = pattern.match(QString(text).replace(u'：', u':'));
    const auto part = [&](int n, const char* otherwise) {
        return match.hasCaptured(n) ? match.captured(n) : QString(otherwise);
    };
    const auto time =
        WallTime::parse(part(1, "1970-01-01") + ' ' + part(2, "0") + ':' + part(3, "0") + ':' + part(4, "0"));
    if (match.lastCapturedIndex() < 1 || !time) return std::nullopt;
    constexpr std::array<qint64, 6> kLengths{0, kDayMs, 0, 60'000, 1000, 1};
    return Moment{time->seconds * 1000 + part(5, "").leftJustified(3, '0').toInt(),
                  kLengths.at(static_cast<size_t>(match.lastCapturedIndex())), match.hasCaptured(1)};
}

Operand::Operand(Comparison comparison, const QString& text, const QStringList& synonyms)
    : comparison_(comparison), texts_{folded(text)}, number_(typedNumber(text)), moment_(Moment::parse(text)) {
    for (const QString& synonym : synonyms) texts_ << folded(synonym);
    if (text.isEmpty() || texts_.front() == "null")
        texts_ << ""
               << "null";
}

template <typename T>
bool Operand::compare(const T& value, const T& wanted) const {
    switch (comparison_) {
        case Comparison::Less: return value < wanted;
        case Comparison::AtMost: return value <= wanted;
        case Comparison::Greater: return value > wanted;
        case Comparison::AtLeast: return value >= wanted;
        default: return value == wanted;
    }
}

bool Operand::holdsForNumber(double value) const {
    if (comparison_ == Comparison::Contains) return folded(formatNumber(value)).contains(text());
    return number_ && compare(value, *number_);
}

bool Operand::holdsForText(const QString& value, bool isId) const {
    const QByteArray own = folded(value);
    if (comparison_ == Comparison::Contains) return own.contains(text());
    if (testsEquality() && (isId || texts_.contains(own))) return texts_.contains(own);
    if (isAllDigits(own) && isAllDigits(text())) return compare(byMagnitude(own), byMagnitude(text()));
    if (moment_) {
        const auto time = WallTime::parse(value);
        return time && holdsForTime(*time);
    }
    if (number_ && !isId) {
        // Version 1.10 is not 1.1, but 45.0% is 45.
        const auto quantity = testsEquality() && parseNumber(value) ? std::nullopt : parseQuantity(value);
        return quantity && compare(*quantity, *number_);
    }
    return !testsEquality() && !own.isEmpty() && own != "null" && compare(own, text());
}

bool Operand::holdsForTime(WallTime time, qint64 milliseconds) const {
    if (comparison_ == Comparison::Contains) return folded(time.toString()).contains(text());
    if (!moment_) return false;
    const qint64 whole = time.seconds * 1000 + milliseconds;
    const qint64 at = moment_->dated ? whole : whole % Moment::kDayMs;
    const bool within = at >= moment_->start && at < moment_->start + moment_->length;
    // 02:00:30 is after 02:00, but noon is not after its own date.
    const bool exact = comparison_ == Comparison::Greater && moment_->length < Moment::kDayMs;
    return compare(within && !exact ? moment_->start : at, moment_->start);
}

}  // namespace fsuscope::search
