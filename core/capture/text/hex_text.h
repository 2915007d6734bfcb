#pragma once

#include "core/capture/text/hex_runs.h"
#include "core/capture/text/log_line.h"

namespace fsuscope::capture {

/// The bytes that a line holds.
struct LineBytes {
    QByteArray bytes{};
    qsizetype start = 0;  ///< In the line.
};

/// Reads hex, escaped strings and arrays in source code, among whatever words a line has.
class HexText {
public:
    using Held = std::function<QByteArray(qsizetype)>;

    /// Blanks out comments, which may run over several lines.
    QString withoutComments(QString line);
    /// Blanks out whatever marks stand between each two bytes, as in 7E.32.31, {7E}{32} or $7E $32.
    QString withoutMarks(QString line);
    /// `held` gives the unfinished frame that bytes at this place in the line would go on with.
    LineBytes read(const LogLine& line, const Held& held);
    /// Whether the last bytes were an escaped string. The next may be one with nothing to escape.
    bool showsEscapes() const { return inEscapes_; }
    bool showsDecimals() const { return seenDecimals_; }
    /// Whether a digit of an earlier line never got its partner. It is forgotten.
    bool takeLostDigit() { return std::exchange(lostDigit_, false); }
    void endOfInput() { lostDigit_ = lostDigit_ || !std::exchange(spareDigit_, {}).isEmpty(); }

private:
    /// The usual line, a label and then bytes to its end, needs no weighing of its words.
    std::optional<LineBytes> readSpaced(const QString& text);
    std::optional<LineBytes> readDecimals(const QString& text, bool directed);
    LineBytes readHex(QString text, bool directed, const Held& held);
    /// A run too short to speak for itself is data where it stands as data has stood before, or starts a frame.
    /// `words` is the line without its runs.
    const HexRun* shortRunIn(const std::vector<HexRun>& runs, const QString& words, bool directed,
                             const Held& held) const;

    bool inComment_ = false;
    bool inEscapes_ = false;
    bool inDecimals_ = false;
    bool seenDecimals_ = false;
    QString marks_;  ///< Those last seen between bytes.
    QString spareDigit_;
    bool lostDigit_ = false;
    QString lastLead_;
    std::optional<QString> lastLabel_;  ///< The words before the data, in the last line that had some.
};

}  // namespace fsuscope::capture
