#include "core/capture/text/log_line.h"

#include <QRegularExpression>

namespace fsuscope::capture {
namespace {

using Match = QRegularExpressionMatch;

QRegularExpression pattern(const QString& text) {
    return QRegularExpression(
        text, QRegularExpression::CaseInsensitiveOption | QRegularExpression::ExtendedPatternSyntaxOption);
}

const QRegularExpression& clockTime() {
    static const QRegularExpression form = pattern(R"(
        (?<![0-9A-Z:]) (?:
            (?: (?<year>(?:19|20)\d\d) (?| [-/.年] (?<month>\d\d?) [-/.月] (?<day>\d\d?) 日? | (?<month>\d\d) (?<day>\d\d) )
              | (?<date> \d\d? [-/.] \d\d? (?: [-/.] \d{2,4} )?
                       | (?: \d\d? [ /-] )? (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec) [a-z]* [ /-]+ \d{1,4} (?: ,? [ ] \d{4} )? )
            ) [ T_,:\]\[-]{1,3} )?
        (?<half>上午|下午)? [ ]? (?<hour>[01]?\d|2[0-3]) [:：时] (?<minute>[0-5]\d) [:：分] (?<second>[0-5]\d) 秒?
        (?| \. (?<fraction>\d{1,9}) | [,:] (?<fraction>\d{3}) | : (?<fraction>\d\d) (?= [ ] \S ) )? (?! \d | : [0-9A-F]{2} (?: : | \s*$ ) )
        (?: [ ] (?<meridiem>[AP]M) \b )? (?<zone> Z \b | [ ]? [-+] (?:0\d|1[0-4]) :? (?:[03]0|45) \b | [ ] (?:UTC|GMT) (?= [ ] ) )?
        (?(<date>) (?: (?: [ ] [A-Z]{3,4} )? [ ] (?<lateYear>20\d\d) \b )? ) )");
    return form;
}

/// Hours and minutes alone could be two bytes, so they need a date before them or more after them.
const QRegularExpression& minuteTime() {
    static const QRegularExpression form = pattern(R"(
        (?<![0-9A-Z:]) (?: (?<year>20\d\d) [-/.年] (?<month>\d\d?) [-/.月] (?<day>\d\d?) 日? [ ] | (?= \d\d?:\d\d (?: \] | [ ] \S ) ) )
        (?<hour>[01]?\d|2[0-3]) : (?<minute>[0-5]\d) (?! [0-9A-Z:] ) )");
    return form;
}

/// Digits alone are a time only at the start of a line that has more on it.
const QRegularExpression& compactTime() {
    static const QRegularExpression form = pattern(R"(
        ^ \s* \[? \K (?: (?<year>20\d\d) (?<month>0[1-9]|1[0-2]) (?<day>[0-3]\d) [ T_-]? (?<hour>[0-2]\d) (?<minute>[0-5]\d) (?<second>[0-5]\d)
                       | (?<epoch>1[2-9]\d{8}) )
        (?| \. (?<fraction>\d{1,9}) | ,? (?<fraction>\d{3}) )? (?= [\]:,\s] .* \S | \] ) )");
    return form;
}

/// Year, month and day of a date that does not start with its year. Zeros where it could be two days, or has no year.
std::array<int, 3> partsOfDate(const QString& date) {
    static const QRegularExpression digits(R"(\d+)");
    static const QRegularExpression name("[A-Za-z]{3}");
    QList<int> numbers;
    for (const Match& each : digits.globalMatch(date)) numbers << each.captured().toInt();
    if (const QString month = name.match(date).captured().toLower(); !month.isEmpty()) {
        const auto number = static_cast<int>(QString("janfebmaraprmayjunjulaugsepoctnovdec").indexOf(month) / 3 + 1);
        return numbers.size() >= 2 && numbers[1] > 1970 ? std::array{numbers[1], number, numbers[0]}
                                                        : std::array<int, 3>();
    }
    if (numbers.size() < 3 || numbers[2] < 1970) return {};
    const auto [month, day] = std::minmax(numbers[0], numbers[1]);
    return day > 12 || day == month ? std::array{numbers[2], month, day} : std::array<int, 3>();
}

void takeTime(const Match& match, LogLine& line) {
    const auto number = [&](QStringView name) { return match.capturedView(name).toInt(); };
    const qint64 ms = match.captured(u"fraction").leftJustified(3, '0', true).toInt();
    if (!match.captured(u"epoch").isEmpty()) {
        line.instant = match.captured(u"epoch").toLongLong() * 1000 + ms;
        return;
    }
    const QString half = (match.captured(u"half") + match.captured(u"meridiem")).toUpper();
    const int hour =
        half.isEmpty() ? number(u"hour") : number(u"hour") % 12 + (half == u"PM" || half == u"下午" ? 12 : 0);
    const auto [year, month, day] = number(u"year") > 0
                                        ? std::array{number(u"year"), number(u"month"), number(u"day")}
                                        : partsOfDate(match.captured(u"date") + ' ' + match.captured(u"lateYear"));
    const auto time = WallTime::fromParts({year, month, day, hour, number(u"minute"), number(u"second")});
    const QString zone = match.captured(u"zone").remove(':').trimmed();
    if (!time) {
        line.msOfDay = ((hour * 60 + number(u"minute")) * 60 + number(u"second")) * qint64{1000} + ms;
    } else if (zone.isEmpty()) {
        line.instant = time->asLocalInstant() + ms;
    } else {
        const int minutes = (zone.mid(1, 2).toInt() * 60 + zone.mid(3).toInt()) * (zone[0] == '-' ? -1 : 1);
        line.instant = (time->seconds - minutes * qint64{60}) * 1000 + ms;
    }
}

/// Fences off each match, and tells `found` of it first.
void fence(LogLine& line, const QRegularExpression& form, const std::function<void(const Match&)>& found = {}) {
    for (const Match& match : form.globalMatch(line.text)) {
        if (found) found(match);
        std::fill_n(line.text.begin() + match.capturedStart(), match.capturedLength(), LogLine::kFence);
    }
}

}  // namespace

Direction LogLine::directionBefore(qsizetype data) const {
    Direction direction = Direction::Unknown;
    // The last, since the name of a thread or a class may have such a word in it too.
    for (const auto& [place, mark] : marks) direction = place < data ? mark : direction;
    return direction;
}

LogLine readLogLine(QString text) {
    static const QRegularExpression colour = pattern(R"(\x1B \[ [0-9;]* m | \x00+)");
    static const QRegularExpression address = pattern(R"(
        (?<![0-9A-Z.]) (?<host> (?:\d{1,3}\.){3} \d{1,3} (?!\d) ) (?: (?: ['"]? [ ]* [:\#] [ ]* | ['"] , [ ]* | \. ) (?<port>\d{3,5} | (?<=\d:) \d\d (?! [ ] [0-9A-F]{2} \b ) | (?<=\d:) (?:80|23) ) \b )?
        | (?<![0-9A-Z:]) \[? (?<host6> (?: [0-9A-F]{1,4} (?: : [0-9A-F]{1,4} )* )? :: [0-9A-F]{1,4} (?: : [0-9A-F]{1,4} )*
                                      | [0-9A-F]{4} (?: : [0-9A-F]{1,4} ){7} ) (?![0-9A-Z]) \]? (?: [ ]? : (?<port6>\d{2,5}) \b )?
        | (?<![0-9A-Z]) (?<serial> COM \d{1,3} | tty [A-Z]{1,3} \d{1,2} ) \b )");
    static const QRegularExpression counts = pattern(R"(
        (?<![0-9A-Z]) (?:19|20)\d\d [-/.年] \d\d? [-/.月] \d\d? (?!\d)
        | (?<![0-9A-Z]) \d+ [ ]* (?: bytes? \b | 个? 字节 )
        | (?: (?<![A-Z]) (?: len | length | size | count | cnt ) | 长度 | 字节数 ) [ ]* [=:：(\[]? [ ]* \d+ \b
        | (?: (?<![A-Z]) port | 端口 ) [ ]* [=:：]? [ ]* \d{3,5} \b
        | [\[(] [ ]* (?: \d{3,10} | \d+ \. \d+ ) [ ]* [\])] | \# \d+ \b )");
    static const QRegularExpression words = pattern(R"(
        (?<![A-Z]) (?<![A-Z]-) (?: (?<in> recv | receiv(?:ed?|ing) | rcv | rxd? | read | inbound ) | sen[dt] | sending | snd | txd? | writ(?:e|ten|ing) | wrote | transmit(?:ted)? | outbound ) (?:data|hex)? (?! [A-Z] | [ ] (?:ok|done|success\w*|fail\w*) \W* $ )
        | (?<chineseIn> 接收到? | 收到 | 读到 | 上行 | 收 (?= \s* [←:：◆\]] ) ) | 发送 (?! (?:成功|失败|完成|完毕) \W* $ ) | 写入 | 下发 | 下行 | 发 (?= \s* [→:：◇\]] ) )");
    static const QRegularExpression arrows = pattern(R"((?<in> <-+ | <<+ | <=+ | ← ) | -+> | >>+ | =+> | → )");

    LogLine line{std::move(text)};
    // Most lines of a long log are hex and nothing else.
    if (std::ranges::all_of(
            line.text,
            [](QChar c) { return c == ' ' || (c.unicode() < 0x80 && frames::hexDigit(c.toLatin1()) >= 0); }) &&
        !line.text.contains(compactTime()))
        return line;
    if (line.text.contains(u'\x1B') || line.text.contains(u'\0')) fence(line, colour);
    for (const QRegularExpression* form : {&compactTime(), &clockTime(), &minuteTime()}) {
        fence(line, *form, [&](const Match& match) {
            if (!line.stamped()) takeTime(match, line);
        });
    }
    fence(line, address, [&](const Match& match) {
        if (!match.captured(u"serial").isEmpty()) return line.addresses.append(match.captured(u"serial"));
        const QString port = match.captured(u"port") + match.captured(u"port6");
        const QString host =
            match.captured(u"host6").isEmpty() ? match.captured(u"host") : '[' + match.captured(u"host6") + ']';
        line.addresses << (port.isEmpty() ? host : host + ':' + port);
    });
    fence(line, counts);
    const auto mark = [&](const Match& match) {
        const bool in = !match.captured(u"in").isEmpty() || !match.captured(u"chineseIn").isEmpty();
        line.marks.emplace_back(match.capturedStart(), in ? Direction::Received : Direction::Sent);
    };
    fence(line, words, mark);
    // Between two addresses, an arrow says who sent it and not whether we did.
    if (!line.text.contains('<') && !line.text.contains('>') && !line.text.contains(u'←') && !line.text.contains(u'→'))
        return line;
    line.marks.empty() && line.addresses.size() < 2 ? fence(line, arrows, mark) : fence(line, arrows);
    return line;
}

bool startsRecord(const QByteArray& line) {
    const QString start = QString::fromUtf8(line.left(64)).section('<', 0, 0);
    const Match time = clockTime().match(start);
    static const QRegularExpression before(R"(^\W*(\p{L}{1,7}\W*)?$)");
    return (time.hasMatch() && start.left(time.capturedStart()).contains(before) &&
            !start.startsWith("Date:", Qt::CaseInsensitive)) ||
           start.contains(compactTime());
}

}  // namespace fsuscope::capture
