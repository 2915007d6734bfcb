#include "core/capture/text/text_reader.h"

#include <QRegularExpression>

#include "core/base/findings/frames.h"
#include "core/base/text.h"
#include "core/capture/packets/packet_reader.h"
#include "core/capture/text/escaped_markup.h"
#include "core/capture/text/hex_dump.h"
#include "core/capture/text/hex_text.h"
#include "core/capture/text/markup.h"
#include "core/protocol/frames/registry.h"

namespace fsuscope::capture {
namespace {

constexpr qint64 kDayMs = 86'400'000;
constexpr qsizetype kLargestPacket = 70'000;
constexpr size_t kMostStreams = 1024;

QString textOf(const QByteArray& line) {
    QString text = QString::fromUtf8(decodeText(line).utf8);
    while (text.endsWith('\n') || text.endsWith('\r')) text.chop(1);
    return text;
}

/// The first protocol whose frames logs print as text and that has one in this line, and where that starts.
std::pair<const frames::TextForm*, qsizetype> findFrameText(const QString& line) {
    for (const frames::FrameProtocol* protocol : frames::protocols()) {
        const frames::TextForm* form = protocol->traits().textForm;
        const qsizetype at = form ? form->startIn(line) : -1;
        if (at >= 0 && !line.contains(u"\\x")) return {form, at};
    }
    return {nullptr, -1};
}

class TextReader {
public:
    TextReader(Input& input, const Sink& sink) : sink_(sink), lines_(input), midnight_(input.midnight()) {}

    void run() {
        for (QByteArray line = lines_.next(); !line.isEmpty(); line = lines_.next()) read(line);
        endDump();
        endFrameText();
        hex_.endOfInput();
        reportLostDigit();
        flushStreams();
        if (packets_) packets_->finish();
    }

private:
    void read(const QByteArray& raw) {
        static const QRegularExpression escapes(R"(['"][^'"]*\\x|\\x)");
        const qint64 place = lines_.number();
        QString text = textOf(raw);
        if (const auto dumped = dump_.read(text)) return addDump(*dumped, place);
        if (text.trimmed().isEmpty()) return endDump();
        if (readStampedDump(text, place)) return;
        const QByteArray plain = withMarkupUnescaped(raw);
        if (const qsizetype start = findMarkup(plain); start >= 0) {
            if (auto piece = readMarkup(plain, start, lines_)) {
                endDump();
                follow(readLogLine(textOf(plain.left(start))), start, place);
                usedContext_ = true;
                if (piece->message->status / 100 != 1) sink_.piece(std::move(*piece), context_);
                return;
            }
        }
        text = withoutTextColumn(text);
        if (readFrameText(raw, text, place)) return;

        // Times and addresses inside a string of escapes are data.
        const qsizetype quoted = text.contains(u"\\x") ? text.indexOf(escapes) : -1;
        LogLine line = readLogLine(quoted < 0 ? hex_.withoutComments(text) : text.left(quoted));
        if (quoted >= 0) line.text = line.text.replace('\'', ' ').replace('"', ' ') + text.mid(quoted);
        endDump();
        const LineBytes found =
            hex_.read(line.text, [&](qsizetype start) { return streamOf(following(line, start, place)).held(); });
        reportLostDigit();
        if (found.bytes.isEmpty()) return passOver(line, place);
        follow(line, found.start, place);
        feed(found.bytes, context_);
        lastHexLine_ = context_;
    }

    /// A dump each of whose lines is a record of a log.
    bool readStampedDump(const QString& text, qint64 place) {
        static const QRegularExpression offset(R"((?<=[\s\]|])\|?(0x)?0[0-9A-Fa-f]{3,7}(:|\|| {2}))");
        const qsizetype prefix = text.indexOf(offset);
        const LogLine line = prefix > 0 ? readLogLine(text.left(prefix)) : LogLine();
        const auto dumped = line.stamped() ? stampedDump_.read(text.mid(prefix)) : std::nullopt;
        if (!dumped) return false;
        if (dumped->startsDump) endDump();
        follow(line, prefix, place);
        addDump(*dumped, place);
        return true;
    }

    /// What a line says of itself holds for the lines that go on from it.
    Origin following(const LogLine& line, qsizetype data, qint64 place) const {
        Origin origin = context_;
        origin.place = place;
        if (line.instant) origin.at = *line.instant;
        if (line.msOfDay) {
            const Instant today = midnight_ + *line.msOfDay;
            // Past midnight, the time of day starts again.
            origin.at = context_.timing == Timing::TimeOfDay
                            ? today + (context_.at - today + kDayMs / 2) / kDayMs * kDayMs
                            : today;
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

    void follow(const LogLine& line, qsizetype data, qint64 place) { context_ = following(line, data, place); }

    /// A line with no data may be the heading of the next.
    void passOver(const LogLine& line, qint64 place) {
        const bool worded = std::ranges::any_of(line.text, [](QChar c) { return c.isLetter(); });
        if (worded && usedContext_ && !streamOf(context_).held().isEmpty() && line.marks.empty()) return;
        if (worded && usedContext_) context_ = {context_.at, context_.timing};
        if (worded || !line.marks.empty()) usedContext_ = false;
        follow(line, line.text.size(), place);
    }

    Stream& streamOf(const Origin& origin) {
        const auto key = std::pair(origin.direction, origin.peer + origin.from);
        if (streams_.size() >= kMostStreams && !streams_.contains(key)) flushStreams();
        return streams_[key];
    }

    void flushStreams() {
        for (auto& [key, stream] : streams_) stream.flush(sink_.piece);
        streams_.clear();
    }

    void feed(const QByteArray& bytes, const Origin& origin) {
        usedContext_ = true;
        Stream& stream = streamOf(origin);
        stream.feed(bytes, origin, sink_.piece);
        stream.settle(sink_.piece);
    }

    void reportLostDigit() {
        if (hex_.takeLostDigit())
            sink_.finding(
                makeFinding(finding::kCaptureOddDigits, {QString::number(std::max<qint64>(1, lastHexLine_.place))}),
                lastHexLine_);
    }

    void addDump(const HexDump::Line& line, qint64 place) {
        if (line.startsDump) endDump();
        if (dumped_.isEmpty()) {
            dumpOrigin_ = context_;
            dumpOrigin_.place = place;
        }
        dumped_.chop(line.padding);
        if (dumped_.size() > kLargestPacket) feed(std::exchange(dumped_, {}), dumpOrigin_);
        dumped_ += line.bytes;
    }

    void endDump() {
        if (dumped_.isEmpty()) return;
        const QByteArray bytes = std::exchange(dumped_, {});
        const auto link = linkTypeOfDump(bytes);
        if (!link) return feed(bytes, dumpOrigin_);
        if (!packets_) packets_.emplace(sink_);
        packets_->add({*link, bytes, {dumpOrigin_.at, dumpOrigin_.timing, {}, {}, {}, {}, 0, dumpOrigin_.place}});
    }

    /// Frames that are themselves text. One that a line leaves unfinished may go on in the next.
    bool readFrameText(const QByteArray& raw, const QString& text, qint64 place) {
        const auto [form, at] = findFrameText(text);
        if (!form) return !frameText_.isEmpty() && continueFrameText(text, place);
        endDump();
        endFrameText();
        follow(readLogLine(text.left(at)), at, place);
        // From the bytes, since a vendor's text inside it may be GBK.
        const QByteArray rest = raw.mid(raw.indexOf(text.mid(at, 2).toLatin1(), at));
        frameForm_ = form;
        frameText_ = form->frameIn(rest);
        frameTextOrigin_ = context_;
        if (const qsizetype next = rest.indexOf(form->opener, frameText_.size()); next > 0)
            lines_.putBackRest(rest.mid(next));
        if (isFrameTextOver()) endFrameText();
        return true;
    }

    bool continueFrameText(const QString& text, qint64 place) {
        static const QRegularExpression more(
            R"(['"]\K[0-9A-F]+(?=(?:\\r)?['"])|^(.*[\]>:◆◇\x01] ?)?\K[0-9A-F ]*[0-9A-F][0-9A-F ]*(?=\W*$))");
        const LogLine line = readLogLine(text);
        const auto match = more.match(line.text);
        if (!match.hasMatch() && line.stamped() && !line.marks.empty()) return false;  // A heading.
        const QByteArray joined = frameText_ + match.captured().toLatin1();
        const size_t size = frameForm_->declaredSize(asView(joined)).value_or(frameForm_->headSize);
        const bool goesOn = match.hasMatch() && asView(joined.trimmed()).size() < size &&
                            following(line, match.capturedStart(), place).direction == frameTextOrigin_.direction;
        if (goesOn) frameText_ = joined;
        if (!goesOn || isFrameTextOver()) endFrameText();
        return goesOn;
    }

    /// It has the size that its head declares, or its head is whole and declares none.
    bool isFrameTextOver() const {
        const auto size = frameForm_->declaredSize(asView(frameText_));
        return asView(frameText_).size() >= (size ? *size - qstrlen(frameForm_->terminator) : frameForm_->headSize);
    }

    void endFrameText() {
        if (frameText_.isEmpty()) return;
        feed(std::exchange(frameText_, {}).trimmed() + frameForm_->terminator, frameTextOrigin_);
    }

    const Sink& sink_;
    Lines lines_;
    Instant midnight_;
    HexText hex_;
    HexDump dump_;
    HexDump stampedDump_;
    Origin context_;
    bool usedContext_ = false;
    Origin lastHexLine_;
    std::map<std::pair<Direction, QString>, Stream> streams_;
    QByteArray dumped_;
    Origin dumpOrigin_;
    const frames::TextForm* frameForm_ = nullptr;
    QByteArray frameText_;
    Origin frameTextOrigin_;
    std::optional<PacketReader> packets_;
};

}  // namespace

void readText(Input& input, const Sink& sink) {
    TextReader(input, sink).run();
}

}  // namespace fsuscope::capture
