#include "core/capture/text/assistant_log.h"

#include <QRegularExpression>

#include "core/base/text.h"

namespace fsuscope::capture {
namespace {

/// A read may end in the middle of a character, so headings are matched as bytes, in both encodings.
QRegularExpression inBytes(const QString& pattern) {
    const QString utf8 = QString::fromLatin1(pattern.toUtf8());
    const QString gbk = QString::fromLatin1(encodeGb18030(pattern));
    return QRegularExpression("(?|" + utf8 + '|' + gbk + ')', QRegularExpression::MultilineOption);
}

const QString kStamp = R"(\[[-\d/ ]*\d:\d\d:\d\d[.:\d ]*\])";
const QString kSscomHeading = "^(?:" + kStamp + ")?(?:(?:收|IN)←◆|(?:发|OUT)→◇)";
const QString kNetAssistHeading = "^" + kStamp + R"(# (?:RECV|SEND) (?:ASCII|HEX)[^\r\n]*(?:\r?\n|\r|$))";
const QString kOldNetAssistHeading = R"(^【Receive from [\d.: ]+】：)";
const QString kXcomMark = "[RT]X(?:：|:(?! ))";
const QString kSocatHeading = R"([<>] (\d{4}/\d\d/\d\d \d\d:\d\d:\d\d\.)(\d+)  length=\d+ from=\d+ to=\d+\r?\n)";

/// socat shows a read as rows of hex, perhaps with their text beside them, or as text with C's escapes.
QByteArray withoutSocatForm(const QByteArray& shown) {
    static const QRegularExpression hex(R"(^ [0-9a-f]{2}\s)");
    static const QRegularExpression column(R"(^(?: [0-9a-f]{2})++\K  .*)", QRegularExpression::MultilineOption);
    if (QString::fromLatin1(shown.left(4)).contains(hex)) return QString::fromLatin1(shown).remove(column).toLatin1();
    QByteArray text;
    for (qsizetype at = 0; at < shown.size(); ++at) {
        const bool escape = shown[at] == '\\' && at + 1 < shown.size();
        const qsizetype named = escape ? QByteArrayView("abtvfr\\").indexOf(shown[at + 1]) : -1;
        text += named < 0 ? shown[at] : "\a\b\t\v\f\r\\"[named];
        at += named >= 0;
    }
    return text;
}

class AssistantReader {
public:
    AssistantReader(Log& log, ProgramLog& others) : log_(log), others_(others) {}

    void read(const QByteArray& line, qint64 place) {
        if (readSocatHeading(line, place)) return;
        const qsizetype heading = readHeading(line, place);
        if (data_.size() > kLongestRead) endRead(0);
        if (data_.isEmpty()) place_ = place;
        data_ += line.mid(heading);
    }

    void finish() { endRead(addedLineEnds_); }

private:
    static constexpr qsizetype kLongestRead = 1024 * 1024;

    /// It follows the last read at once, so that may end on the same line.
    bool readSocatHeading(const QByteArray& line, qint64 place) {
        static const QRegularExpression form(kSocatHeading);
        const auto match =
            line.contains("  length=") ? form.match(QString::fromLatin1(line)) : QRegularExpressionMatch();
        if (!match.hasMatch()) return false;
        if (data_.isEmpty()) place_ = place;
        data_ += line.left(match.capturedStart());
        endRead(addedLineEnds_);
        addedLineEnds_ = 0;
        socat_ = true;
        // socat 1.7.4 pads microseconds to nine digits.
        const QString fraction = match.captured(2);
        padsFraction_ = padsFraction_ && fraction.size() == 9 && fraction.startsWith(u"000");
        log_.enter({.place = place});
        log_.head(readLogLine(match.captured(1) + fraction.mid(padsFraction_ ? 3 : 0)));
        return true;
    }

    /// Gives its size, or 0.
    qsizetype readHeading(const QByteArray& line, qint64 place) {
        static const QRegularExpression form =
            inBytes(kSscomHeading + "|(" + kNetAssistHeading + ")|" + kOldNetAssistHeading + "|^" + kStamp + " ?" +
                    kXcomMark + "|^" + kStamp + R"([ ]*(?:\r?\n|\r)|^)" + kXcomMark);
        const auto match = form.match(QString::fromLatin1(line.left(256)));
        if (!match.hasMatch()) return 0;
        endRead(addedLineEnds_);
        addedLineEnds_ = match.capturedLength(1) > 0 ? 2 : 1;
        socat_ = false;
        log_.enter({.place = place});
        log_.head(readLogLine(textOfLine(line.left(match.capturedEnd()))));
        return match.capturedEnd();
    }

    void endRead(int lineEnds) {
        static const QByteArrayList sentMarks{QString("□").toUtf8(), encodeGb18030("□")};
        QByteArray data = std::exchange(data_, {});
        if (socat_) data = withoutSocatForm(data);
        for (int i = 0; i < lineEnds; ++i)
            data.chop(data.endsWith("\r\n") ? 2 : data.endsWith('\n') || data.endsWith('\r'));
        for (const QByteArray& mark : sentMarks) data.chop(data.endsWith(mark) ? mark.size() : 0);
        if (data.isEmpty()) return;
        log_.enter({.place = place_});
        const Origin origin = log_.originOf({}, 0);
        const qsizetype taken = takeText(asView(data), origin);
        if (taken == data.size()) return;
        Input rest = Input::ofBytes(data.mid(taken));
        Lines lines(rest);
        const qint64 before = place_ - 1 + data.left(taken).count('\n');
        others_.read(lines, [&](qint64 number) { return Origin{.place = before + number}; });
    }

    /// Gives the size of the text messages at its front.
    qsizetype takeText(std::string_view data, const Origin& origin) {
        size_t at = 0;
        while (at < data.size()) {
            const qsizetype taken = log_.texts.take(data.substr(at, Input::kBlock), origin);
            if (taken == 0 && data[at] != '\r' && data[at] != '\n' && data[at] != ' ') break;
            at += static_cast<size_t>(std::max<qsizetype>(taken, 1));
        }
        return static_cast<qsizetype>(at);
    }

    Log& log_;
    ProgramLog& others_;
    QByteArray data_;
    qint64 place_ = 0;
    int addedLineEnds_ = 0;  ///< After each read, by the tool.
    bool socat_ = false;
    bool padsFraction_ = true;
};

}  // namespace

bool isAssistantLog(const QByteArray& head) {
    static const QRegularExpression heading = inBytes(kSscomHeading + '|' + kNetAssistHeading + '|' +
                                                      kOldNetAssistHeading + "|^" + kStamp + R"(\s*)" + kXcomMark);
    static const QRegularExpression socat("^" + kSocatHeading, QRegularExpression::MultilineOption);
    QString text = QString::fromLatin1(head);
    return text.contains(socat) || text.replace('\r', '\n').contains(heading);
}

void readAssistantLog(Lines& lines, Log& log, ProgramLog& others) {
    AssistantReader reader(log, others);
    for (QByteArray line = lines.next(); !line.isEmpty(); line = lines.next()) reader.read(line, lines.number());
    reader.finish();
}

}  // namespace fsuscope::capture
