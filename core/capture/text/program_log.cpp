#include "core/capture/text/program_log.h"

#include "core/capture/text/raw_frames.h"

namespace fsuscope::capture {

void ProgramLog::read(Lines& lines, const RecordOf& recordOf) {
    for (QByteArray line = lines.next(); !line.isEmpty(); line = lines.next()) {
        log_.enter(recordOf(lines.number()));
        if (!readRawFrames(line, lines)) readLine(line, lines);
    }
    dumps_.endDump();
}

void ProgramLog::readLine(const QByteArray& line, Lines& lines) {
    const QString text = textOfLine(line);
    if (!dumps_.read(text) && !wire_.read(line, lines)) plain_.read(line, text, lines);
}

bool ProgramLog::readRawFrames(const QByteArray& line, Lines& lines) {
    const auto frame = findRawFrame(line, lines);
    if (!frame) return false;
    // What stands before it is a line of its own, such as its time and direction.
    Input before = Input::ofBytes(line.left(frame->start));
    Lines parts(before);
    for (QByteArray part = parts.next(); !part.isEmpty(); part = parts.next()) readLine(part, parts);
    dumps_.endDump();

    QByteArray bytes = line.mid(frame->start);
    for (QByteArray more; bytes.size() < frame->size && !(more = lines.next()).isEmpty();) bytes += more;
    const Origin origin = log_.follow({}, 0);
    log_.addBytes(bytes.left(frame->size), origin);
    log_.streams.close(origin);
    lines.putBackRest(bytes.mid(frame->size));
    return true;
}

void ProgramLog::finish() {
    dumps_.finish();
    plain_.finish();
}

}  // namespace fsuscope::capture
