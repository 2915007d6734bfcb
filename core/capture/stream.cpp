#include "core/capture/stream.h"

namespace fsuscope::capture {

void Stream::feed(const QByteArray& bytes, const Origin& origin, const Out& out) {
    if (bytes.isEmpty()) return;
    marks_.emplace_back(std::exchange(fed_, fed_ + bytes.size()), origin);
    pass(cutter_.feed(bytes), out);
}

void Stream::pass(std::vector<frames::Piece> pieces, const Out& out) {
    for (frames::Piece& piece : pieces) {
        forgetBefore(piece.offset, 0);
        out(std::move(piece), marks_.front().second);
    }
    // A long run of noise needs only the mark of its first byte.
    forgetBefore(cutter_.pendingOffset(), 0);
    forgetBefore(cutter_.heldOffset(), 1);
}

void Stream::forgetBefore(qint64 offset, size_t kept) {
    while (marks_.size() > kept + 1 && marks_[kept + 1].first <= offset)
        marks_.erase(marks_.begin() + static_cast<std::ptrdiff_t>(kept));
}

}  // namespace fsuscope::capture
