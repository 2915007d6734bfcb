#include "core/capture/text/lines.h"

#include <QRegularExpression>

#include "core/base/byte_range.h"
#include "core/base/text.h"

namespace fsuscope::capture {
namespace {

constexpr size_t kLongestLine = 2 * 1024 * 1024;
constexpr size_t kShortestPart = 512;
constexpr qsizetype kLongRest = 8192;

/// Where a long line can be cut: before a door frame, or between two tags. 0 where it ends first.
size_t endOfPart(std::string_view text) {
    for (size_t at = 0; at < text.size() && text[at] != '\n' && text[at] != '\r'; ++at) {
        if (at >= kShortestPart && (text[at] == '~' || (text[at] == '<' && text[at - 1] == '>'))) return at;
    }
    return 0;
}

}  // namespace

Lines::Lines(Input& input, qint64 linesBefore) : input_(input), ended_(linesBefore) {
    const QByteArray& head = input.head([](const QByteArray& bytes) { return bytes.size() >= 4; });
    const auto marked = QStringDecoder::encodingForData(head);
    if (marked == QStringDecoder::Utf8) {
        input.take(3);
    } else if (marked) {
        wide_.emplace(*marked);
    }
}

bool Lines::fill() {
    const QByteArray block = input_.next();
    buffer_ += wide_ ? QString((*wide_)(block)).toUtf8() : block;
    return !block.isEmpty();
}

const QByteArray& Lines::head() {
    if (buffer_.isEmpty()) fill();
    return buffer_;
}

QByteArray Lines::peek(qsizetype size) {
    while (buffer_.size() < size && fill()) {
    }
    return {buffer_.constData(), std::min(size, buffer_.size())};
}

QByteArray Lines::next() {
    inLine_ = false;
    constexpr size_t kNone = std::string_view::npos;
    if (const size_t size = inParts_ ? endOfPart(asView(buffer_)) : 0) {
        const QByteArray part = buffer_.first(static_cast<qsizetype>(size));
        buffer_.remove(0, part.size());
        open_ = true;
        return part;
    }
    inParts_ = false;
    size_t end = kNone;
    for (size_t searched = 0;;) {
        const std::string_view text = asView(buffer_);
        end = text.find_first_of("\r\n", searched);
        searched = std::min(end, text.size());
        // A carriage return at the end of a block may have its line feed in the next.
        const bool sure = end != kNone && (text[end] == '\n' || end + 1 < text.size());
        if (sure || (end == kNone && text.size() >= kLongestLine) || !fill()) break;
    }
    const std::string_view text = asView(buffer_);
    size_t size = end == kNone ? text.size() : end + (text.substr(end).starts_with("\r\n") ? 2 : 1);
    if (end == kNone && size >= kLongestLine) {
        if (const size_t gap = text.substr(size - 16).find_last_of(" ,-"); gap != kNone) size -= 15 - gap;
    }
    const QByteArray line(text.data(), static_cast<qsizetype>(size));
    buffer_.remove(0, line.size());
    open_ = end == kNone;
    ended_ += !open_;
    return line;
}

void Lines::putBack(const QByteArray& bytes) {
    buffer_.prepend(bytes);
    ended_ -= bytes.count('\n') + bytes.count('\r') - bytes.count("\r\n");
}

void Lines::putBackRest(const QByteArray& bytes) {
    putBack(bytes);
    inParts_ = inParts_ || bytes.size() > kLongRest;
    inLine_ = !bytes.isEmpty();
}

QString textOfLine(const QByteArray& line) {
    static const QRegularExpression blank(R"([\x{A0}\x{2002}-\x{200A}\x{202F}\x{3000}])");
    static const QRegularExpression invisible(R"([\x{200B}-\x{200F}\x{FEFF}])");
    static const QRegularExpression tilde(R"([\x{FF5E}\x{301C}\x{223C}\x{2DC}](?=[0-9A-F]{4}))");
    const bool plain = isAscii(asView(line));
    QString text = plain ? QString::fromLatin1(line) : QString::fromUtf8(decodeText(line).utf8);
    while (text.endsWith('\n') || text.endsWith('\r')) text.chop(1);
    // One search spares most lines the three.
    static const QRegularExpression any(R"([\x{A0}-\x{301C}\x{FEFF}\x{FF5E}])");
    return plain || !text.contains(any) ? text : text.replace(blank, " ").remove(invisible).replace(tilde, "~");
}

qsizetype sizeOfPrefixLike(const QByteArray& prefix, const QByteArray& line) {
    const auto isDigitAt = [](const QByteArray& text, qsizetype at) {
        return at < text.size() && text[at] >= '0' && text[at] <= '9';
    };
    qsizetype size = 0;
    for (qsizetype at = 0; at < prefix.size();) {
        if (isDigitAt(prefix, at) && isDigitAt(line, size)) {
            while (isDigitAt(prefix, at)) ++at;
            while (isDigitAt(line, size)) ++size;
        } else if (size == line.size() || prefix[at++] != line[size++]) {
            return -1;
        }
    }
    return size;
}

}  // namespace fsuscope::capture
