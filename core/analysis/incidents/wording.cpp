#include "core/analysis/incidents/wording.h"

#include <array>

#include "core/base/tr.h"

namespace fsuscope::incidents {
namespace {

constexpr size_t kMostLinks = 20;
constexpr qint64 kShortSpanMs = 5 * 60'000;

// In the order of Fault.
constexpr std::array kFaultsOfUnit{
    QT_TRANSLATE_NOOP("Tr", "The unit refused the connection."),
    QT_TRANSLATE_NOOP("Tr", "Nothing answered the SC's attempt to connect."),
    QT_TRANSLATE_NOOP("Tr", "The unit reset the connection after the request."),
    QT_TRANSLATE_NOOP("Tr", "The unit closed the connection without a reply."),
    QT_TRANSLATE_NOOP("Tr", "The connection stood, but the unit did not answer the request."),
    QT_TRANSLATE_NOOP("Tr", "The unit answered with an HTTP error."),
    QT_TRANSLATE_NOOP("Tr", "The SC's request got no reply.")};
constexpr std::array kFaultsOfSc{
    QT_TRANSLATE_NOOP("Tr", "The SC refused the unit's connection."),
    QT_TRANSLATE_NOOP("Tr", "Nothing answered the unit's attempt to connect."),
    QT_TRANSLATE_NOOP("Tr", "The SC reset the connection after the request."),
    QT_TRANSLATE_NOOP("Tr", "The SC closed the connection without a reply."),
    QT_TRANSLATE_NOOP("Tr", "The connection stood, but the SC did not answer the request."),
    QT_TRANSLATE_NOOP("Tr", "The SC answered with an HTTP error."),
    QT_TRANSLATE_NOOP("Tr", "The unit's request got no reply.")};

Clue clueOfAlike(const std::vector<Failure>& alike) {
    const Failure first = alike.front();
    const Span span{first.at, alike.back().at};
    std::vector<qint64> requests;
    for (const Failure& each : alike) requests.push_back(each.request);
    const auto words = [first, span, count = alike.size()] {
        const QString what = Tr::tr((first.byUnit ? kFaultsOfSc : kFaultsOfUnit).at(static_cast<size_t>(first.fault)));
        if (count == 1) return what;
        return Tr::tr("%1 This happened %2 times, until %3.").arg(what).arg(count).arg(timeIn(span.to, span));
    };
    return {first.at, words, someOf(std::move(requests))};
}

}  // namespace

QString timeIn(Instant at, Span span) {
    const QString whole = formatInstant(at).chopped(span.to - span.from < kShortSpanMs ? 0 : 3);
    return whole.left(10) == formatInstant(span.from).left(10) ? whole.mid(11) : whole.mid(5);
}

QString lengthOf(Span span) {
    const qint64 seconds = (span.to - span.from + 500) / 1000;
    const qint64 rounded = seconds < 120 ? seconds : (seconds + 30) / 60 * 60;
    const bool wholeHours = rounded >= 3600 && rounded < 48 * 3600 && rounded % 3600 == 0;
    return wholeHours ? Tr::tr("%1 h").arg(rounded / 3600) : formatDuration(rounded);
}

Words sentence(const char* text) {
    return [text] { return Tr::tr(text); };
}

std::vector<Clue> cluesOf(std::span<const Failure> failures) {
    std::map<std::pair<bool, Fault>, std::vector<Failure>> kinds;
    for (const Failure& failure : failures) kinds[{failure.byUnit, failure.fault}].push_back(failure);
    std::vector<Clue> clues;
    clues.reserve(kinds.size());
    for (const auto& [kind, alike] : kinds) clues.push_back(clueOfAlike(alike));
    return clues;
}

std::vector<qint64> someOf(std::vector<qint64> messages) {
    std::erase(messages, 0);
    if (messages.size() > kMostLinks) messages.erase(messages.begin() + kMostLinks - 1, messages.end() - 1);
    messages.shrink_to_fit();
    return messages;
}

}  // namespace fsuscope::incidents
