#pragma once

#include "core/capture/text/log_line.h"
#include "core/capture/text/partial_text.h"

namespace fsuscope::capture {

/// What the readers of one log share: the streams that they feed, and what its lines have said of time and direction.
class Log {
public:
    /// `midnight` dates the times of day.
    Log(const Sink& out, Instant midnight) : sink(out), streams(out), texts(streams), midnight_(midnight) {}

    /// Moves on to a line. `record` has its number, and what a wrapper such as Docker's says of it.
    void enter(const Origin& record) { record_ = record; }
    /// Of the bytes that start at `data` in the line.
    Origin originOf(const LogLine& line, qsizetype data) const;
    /// Of a record that nothing before it bears on.
    Origin originAlone(const LogLine& line) const { return applied({}, line, line.text.size() + 1); }
    /// As originOf(), where there are bytes. It holds for the lines that go on from this one.
    Origin follow(const LogLine& line, qsizetype data);
    /// A line with no data, which may be the heading of the next. `text` is the line as it was written.
    void passOver(LogLine line, const QString& text);
    /// A heading of the layout's own. One without a time keeps that of the last.
    void head(const LogLine& line);
    /// Whether the next bytes have a time from a heading.
    bool hasTimedHeading() const { return heading_ != Heading::None && headingTimed_; }

    void addBytes(const QByteArray& bytes, const Origin& origin);
    void finish();

    const Sink& sink;
    LogStreams streams;
    TextReads texts;

private:
    /// A loose one holds only for lines that are no records of their own.
    enum class Heading { None, Loose, Firm };

    Origin applied(Origin origin, const LogLine& line, qsizetype data) const;
    Origin inRecord(Origin origin) const;
    Origin undirected() const { return {current_.at, current_.timing}; }
    bool isAwaited() const { return texts.isOpen(current_) || !streams.held(current_).isEmpty(); }

    Instant midnight_;
    Origin record_;
    Origin current_;
    Heading heading_ = Heading::None;
    bool headingTimed_ = false;
};

}  // namespace fsuscope::capture
