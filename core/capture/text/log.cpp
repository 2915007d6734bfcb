#include "core/capture/text/log.h"

#include <QRegularExpression>

namespace fsuscope::capture {
namespace {

constexpr qint64 kDayMs = 86'400'000;

bool hasWords(QStringView text) {
    return std::ranges::any_of(text, [](QChar c) { return c.isLetter(); });
}

bool announcesData(const QString& text) {
    static const QRegularExpression end(R"([:：<>]\s*$)");
    return text.right(8).contains(end);
}

/// In "about to read the panel", the word marks nothing.
bool isProse(const LogLine& line, const QString& text) {
    static const QRegularExpression words(
        R"((?<!\w)(?!(?:from|to|hex|ascii|data|frame|packet|message|msg)\b)[a-z]{2}|(?!数据|报文|据|文)\p{Han}{2})",
        QRegularExpression::CaseInsensitiveOption);
    return !announcesData(text) && line.text.mid(line.marks.back().first).count(words) > 1;
}

}  // namespace

Origin Log::applied(Origin origin, const LogLine& line, qsizetype data) const {
    if (line.instant) origin.at = *line.instant;
    if (line.msOfDay) {
        const Instant today = midnight_ + *line.msOfDay;
        // Past midnight, the time of day starts again.
        origin.at =
            current_.timing == Timing::TimeOfDay ? today + (current_.at - today + kDayMs / 2) / kDayMs * kDayMs : today;
    }
    if (line.stamped()) origin.timing = line.instant ? Timing::Exact : Timing::TimeOfDay;
    const Direction direction = line.directionBefore(data);
    if (direction != Direction::Unknown) origin.direction = direction;
    if (direction != Direction::Unknown || !line.addresses.isEmpty()) {
        const bool route = line.addresses.size() == 2 && direction == Direction::Unknown;
        origin.from = route ? line.addresses[0] : QString();
        origin.to = route ? line.addresses[1] : QString();
        origin.peer = route || line.addresses.isEmpty() ? QString() : line.addresses.last();
    }
    return origin;
}

Origin Log::inRecord(Origin origin) const {
    origin.place = record_.place;
    // A wrapper's time has its zone, which that of the program inside it seldom has.
    if (record_.timing != Timing::None) std::tie(origin.at, origin.timing) = std::pair(record_.at, record_.timing);
    if (record_.direction != Direction::Unknown) origin.direction = record_.direction;
    if (!record_.peer.isEmpty()) origin.peer = record_.peer;
    return origin;
}

Origin Log::originOf(const LogLine& line, qsizetype data) const {
    const bool stamped = line.stamped() || record_.timing != Timing::None;
    const bool headed = heading_ == Heading::Firm || (heading_ == Heading::Loose && !line.stamped() &&
                                                      (!stamped || record_.place == current_.place));
    const bool goesOn = heading_ == Heading::None && !stamped && !hasWords(QStringView(line.text).left(data));
    return inRecord(applied(headed || goesOn || isAwaited() ? current_ : undirected(), line, data));
}

Origin Log::follow(const LogLine& line, qsizetype data) {
    current_ = originOf(line, data);
    heading_ = Heading::None;
    return current_;
}

void Log::passOver(LogLine line, const QString& text) {
    static const QRegularExpression digit(R"(\d)");
    if (!line.marks.empty() && isProse(line, text)) line.marks.clear();
    const bool worded = hasWords(line.text);
    const bool marked = !line.marks.empty();
    if (!worded && !marked && !line.stamped() && line.addresses.isEmpty()) return;
    // Chatter between the reads of a frame.
    if (worded && !marked && heading_ == Heading::None && isAwaited()) return;

    const bool fresh = heading_ == Heading::None ? !isAwaited() : line.stamped() && worded;
    headingTimed_ = line.stamped() || hasTimedHeading();
    current_ = inRecord(applied(fresh ? undirected() : current_, line, line.text.size()));
    const bool firm = marked && (announcesData(text) || text.indexOf(digit, line.marks.back().first) >= 0);
    heading_ = firm ? Heading::Firm : Heading::Loose;
}

void Log::head(const LogLine& line) {
    current_ = inRecord(applied(undirected(), line, line.text.size()));
    heading_ = Heading::Firm;
    headingTimed_ = true;
}

void Log::addBytes(const QByteArray& bytes, const Origin& origin) {
    texts.close(origin);
    streams.add(bytes, origin);
}

void Log::finish() {
    texts.finish();
    streams.finish();
}

}  // namespace fsuscope::capture
