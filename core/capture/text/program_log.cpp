#include "core/capture/text/program_log.h"

#include "core/capture/text/raw_frames.h"

namespace fsuscope::capture {

void ProgramLog::read(Lines& lines, const RecordOf& recordOf) {
    for (QByteArray line = lines.next(); !line.isEmpty(); line = lines.next()) {
        log_.enter(recordOf(lines.number()));
        if (!readRawFrames(line, lines)) readLine(line, lines);
    }
    endDumps();
}

void ProgramLog::readLine(const QByteArray& line, Lines& lines) {
    const QString text = textOfLine(line);
    if (dumps_.read(text)) return od_.end();
    if (!od_.read(text) && !wire_.read(line, lines)) plain_.read(line, text, lines);
}

void ProgramLog::endDumps() {
    od_.end();
    dumps_.endDump();
}

bool ProgramLog::readRawFrames(QByteArray line, Lines& lines) {
    const qsizetype given = line.size();
    qsizetype done = 0;
    for (std::optional<RawSpan> frame; done < given && (frame = findRawFrame(line, done, lines));) {
        readBeforeRawFrame(line.mid(done, frame->start - done));
        done = frame->start + frame->size;
        for (QByteArray more; line.size() < done && !(more = lines.next()).isEmpty();) line += more;
        const Origin origin = log_.follow({}, 0);
        log_.addBytes(line.mid(frame->start, frame->size), origin);
        log_.streams.close(origin);
    }
    if (done > 0) lines.putBackRest(line.mid(done));
    return done > 0;
}

/// It is a line of its own, such as the frame's time and direction.
void ProgramLog::readBeforeRawFrame(const QByteArray& text) {
    if (!text.isEmpty()) {
        Input input = Input::ofBytes(text);
        Lines parts(input);
        for (QByteArray part = parts.next(); !part.isEmpty(); part = parts.next()) readLine(part, parts);
    }
    endDumps();
}

void ProgramLog::finish() {
    dumps_.finish();
    plain_.finish();
}

}  // namespace fsuscope::capture
