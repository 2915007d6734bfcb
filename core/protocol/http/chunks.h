#pragma once

#include "core/protocol/http/message.h"

namespace fsuscope::http {

/// Finds the pieces of a chunked body, in a wire that grows between calls. It takes what curl takes; Beast refuses a
/// bare LF, and a space after a size.
class ChunkReader {
public:
    enum class State { NeedMore, Done, Malformed, TooLarge };

    /// Goes on from `at`, and moves that past what it has read.
    State read(Message& message, qint64& at);

private:
    enum class Part { Size, Data, DataEnd, Trailer };

    State readData(Message& message, qint64& at);
    State readLine(Message& message, std::string_view line, qint64 at);
    State readSize(Message& message, std::string_view line, qint64 at);

    Part part_ = Part::Size;
    qint64 left_ = 0;  ///< Of this chunk's data.
    qint64 total_ = 0;
    qint64 searched_ = 0;  ///< There is no line end between the line's start and here.
};

}  // namespace fsuscope::http
