#include "core/capture/text/od_rows.h"

#include <QRegularExpression>
#include <algorithm>

#include "core/capture/text/findings.h"

namespace fsuscope::capture {
namespace {

constexpr size_t kRowsToDecideOn = 4096;

/// How well these bytes read as frames: those in intact frames, then whether a frame is the first thing.
std::pair<qint64, bool> fitOf(const QByteArray& bytes) {
    frames::Cutter cutter;
    std::vector<frames::Piece> pieces = cutter.feed(bytes);
    std::ranges::move(cutter.flush(), std::back_inserter(pieces));
    qint64 intact = 0;
    for (const frames::Piece& piece : pieces) intact += piece.intact ? piece.size : 0;
    return {intact, !pieces.empty() && pieces.front().protocol};
}

}  // namespace

bool OdRows::read(const QString& text) {
    static const QRegularExpression form(
        R"(^((?: [0-9a-f]{2})++|(?: [0-9a-f]{4})++|(?: [0-9a-f]{8})++|(?: [0-9a-f]{16})++)(?: +>.*<)?\s*$)");
    const auto match = text.startsWith(' ') ? form.match(text) : QRegularExpressionMatch();
    const bool leftOut = std::exchange(afterRow_, match.hasMatch()) && text.trimmed() == u"*";
    if (leftOut) {
        passRows(false);
        reportLeftOut();
        return true;
    }
    const QByteArrayList words = match.captured(1).trimmed().toLatin1().split(' ');
    // An indented line of a log may go on with the frame above it.
    if (words.first().size() <= 2 || (wordSize_ == 0 && !log_.streams.held(log_.originOf({}, 0)).isEmpty())) {
        end();
        return false;
    }
    if (rows_.size() >= kRowsToDecideOn) passRows(false);
    wordSize_ = words.first().size() / 2;
    Row& row = rows_.emplace_back(Row{.origin = log_.follow({}, 0)});
    for (const QByteArray& word : words) {
        const QByteArray bytes = QByteArray::fromHex(word);
        row.asWritten += bytes;
        std::ranges::reverse_copy(bytes, std::back_inserter(row.swapped));
    }
    return true;
}

void OdRows::end() {
    passRows(true);
    swapped_.reset();
    wordSize_ = 0;
}

void OdRows::passRows(bool last) {
    if (rows_.empty()) return;
    if (!swapped_) {
        Row all;
        for (const Row& row : rows_) {
            all.asWritten += row.asWritten;
            all.swapped += row.swapped;
        }
        swapped_ = fitOf(all.swapped) >= fitOf(all.asWritten);
    }
    const std::vector<Row> rows = std::exchange(rows_, {});
    for (const Row& row : rows) {
        QByteArray bytes = *swapped_ ? row.swapped : row.asWritten;
        // od fills its last word with zeros. They are data only while a frame waits for them.
        qsizetype zeros = 0;
        for (; last && &row == &rows.back() && zeros + 1 < wordSize_ && bytes.endsWith('\0'); ++zeros) bytes.chop(1);
        log_.addBytes(bytes, row.origin);
        for (; zeros > 0 && !log_.streams.held(row.origin).isEmpty(); --zeros) log_.addBytes({1, '\0'}, row.origin);
    }
}

void OdRows::reportLeftOut() {
    const Origin origin = log_.follow({}, 0);
    log_.streams.abandon(origin);
    log_.sink.finding(makeFinding(finding::kCaptureRowsLeftOut, {QString::number(origin.place)}), origin);
}

}  // namespace fsuscope::capture
