#pragma once

#include "core/capture/text/log_streams.h"

namespace fsuscope::capture {

/// A message that a log shows as text, and that may go on in later reads. The log has hidden or changed its line ends,
/// so it cannot be fed to a stream until it is whole.
class PartialText {
public:
    virtual ~PartialText() = default;

    /// Gives how much of the read belongs to it.
    virtual qsizetype add(std::string_view read) = 0;
    /// It is whole, or something else has begun.
    virtual bool isOver() const = 0;
    virtual void deliver(LogStreams& streams, const Origin& origin) = 0;
};

/// The frame, HTTP message or document that may start with this text, or null.
std::unique_ptr<PartialText> partialFrameAt(std::string_view text);
std::unique_ptr<PartialText> partialMarkupAt(std::string_view text);

/// Joins text messages across reads, one at a time in each stream.
class TextReads {
public:
    explicit TextReads(LogStreams& streams) : streams_(streams) {}

    /// Takes what goes on with a message, or starts one, from the front of a read. Gives its size, which may be 0.
    qsizetype take(std::string_view read, const Origin& origin);
    bool isOpen(const Origin& origin) const { return !open_.empty() && open_.contains(streamKeyOf(origin)); }
    bool anyOpen() const { return !open_.empty(); }
    void close(const Origin& origin);
    void finish();

private:
    struct Open {
        std::unique_ptr<PartialText> text;
        Origin origin;
    };

    void keepPlace();

    LogStreams& streams_;
    std::map<StreamKey, Open> open_;
};

}  // namespace fsuscope::capture
