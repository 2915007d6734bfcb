#include "core/conversation/finding_groups.h"

#include <algorithm>

#include "core/base/quantity.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

constexpr qsizetype kValuesInGroup = 3;

/// Nothing for a name, or for an ID or a code, which has no range even where it is all digits.
std::optional<double> magnitudeOf(const QString& text) {
    if (const auto time = text.contains(':') ? WallTime::parse(text) : std::nullopt)
        return static_cast<double>(time->seconds);
    const bool padded = text.size() > 1 && text[0] == '0' && text[1] != '.' && text[1] != ' ';
    const auto number = padded ? std::nullopt : parseQuantity(text);
    return number && qAbs(*number) < 1e11 ? number : std::nullopt;
}

}  // namespace

void FindingGroup::Spread::add(const QString& value) {
    if (first.contains(value)) return;
    const auto magnitude = ordered ? magnitudeOf(value) : std::nullopt;
    ordered = magnitude.has_value();
    if (ordered && (first.isEmpty() || *magnitude < lowest.first)) lowest = {*magnitude, value};
    if (ordered && (first.isEmpty() || *magnitude > highest.first)) highest = {*magnitude, value};
    if (first.size() <= kValuesInGroup) first << value;
}

QString FindingGroup::Spread::text() const {
    if (ordered && first.size() > 2) return Tr::tr("%1 to %2").arg(lowest.second, highest.second);
    if (ordered && lowest.first < highest.first) return lowest.second + " / " + highest.second;
    return first.mid(0, kValuesInGroup).join(" / ") + (first.size() > kValuesInGroup ? " …" : "");
}

void FindingGroup::add(const Finding& finding, const QString& unit, std::optional<Instant> at) {
    first_.count == 0 ? void(first_ = finding) : void(first_.count += finding.count);
    if (first_.message == 0) first_.message = finding.message;
    arguments_.resize(std::max(arguments_.size(), static_cast<size_t>(finding.arguments.size())));
    for (size_t i = 0; const QString& value : finding.arguments) arguments_[i++].add(value);
    if (!unit.isEmpty()) units_.insert(unit);
    if (at) span_ = span_ ? Span{std::min(span_->from, *at), std::max(span_->to, *at)} : Span{*at, *at};
}

Finding FindingGroup::merged() const {
    Finding all = first_;
    all.arguments.clear();
    for (const Spread& spread : arguments_) all.arguments << spread.text();
    return all;
}

QString FindingGroup::extent() const {
    QStringList named;
    for (auto unit = units_.begin(); unit != units_.end() && named.size() < kValuesInGroup; ++unit) named << *unit;
    const QString some = named.join(Tr::tr(", ")) + (std::ssize(units_) > kValuesInGroup ? " …" : "");
    QStringList parts;
    if (!units_.empty())
        parts << (units_.size() == 1 ? some : Tr::tr("%1 units: %2").arg(QString::number(units_.size()), some));
    if (span_) {
        const QString from = formatInstant(span_->from);
        const QString to = formatInstant(span_->to);
        parts << (from == to ? from : Tr::tr("%1 to %2").arg(from, to.left(10) == from.left(10) ? to.mid(11) : to));
    }
    return parts.join(" · ");
}

void FindingGroups::add(const Finding& finding, const QString& unit, std::optional<Instant> at) {
    const auto known = std::ranges::find(groups, finding.id, &FindingGroup::id);
    (known == groups.end() ? groups.emplace_back() : *known).add(finding, unit, at);
}

const FindingGroup* FindingGroups::find(const FindingId& id) const {
    const auto known = std::ranges::find(groups, id, &FindingGroup::id);
    return known == groups.end() ? nullptr : &*known;
}

}  // namespace fsuscope
