#include "core/capture/text/json_lines.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include "core/base/text.h"
#include "core/capture/text/findings.h"
#include "core/capture/text/hex_runs.h"
#include "core/capture/text/raw_frames.h"

namespace fsuscope::capture {
namespace {

QRegularExpression keyAmong(const QString& names) {
    return QRegularExpression("^[@_]*(?:" + names + ")$", QRegularExpression::CaseInsensitiveOption);
}

/// What a logger's object says, whatever its keys are called.
struct JsonRecord {
    LogLine says{};  ///< Its time, direction and peer.
    QString message{};
    QStringList payloads{};
    bool unfinished = false;  ///< Docker cuts a long line into records of 16 KiB.
};

/// Seconds since 1970, or their thousandths, millionths or billionths.
std::optional<Instant> instantOfCount(double count) {
    while (count >= 1e11 && count < 1e20) count /= 1000;
    return count >= 1e9 && count < 1e10 ? std::optional<Instant>(static_cast<Instant>(count * 1000 + 0.001))
                                        : std::nullopt;
}

void takeJsonTime(const QJsonValue& value, LogLine& says) {
    if (says.instant) return;
    const double count = value.isObject() ? value[u"epochSecond"].toDouble() + value[u"nanoOfSecond"].toDouble() / 1e9
                                          : value.toVariant().toDouble();
    const LogLine time = readLogLine(value.toString());
    says.instant = time.instant ? time.instant : instantOfCount(count);
    says.msOfDay = says.instant ? std::nullopt : time.msOfDay ? time.msOfDay : says.msOfDay;
}

void takeJsonDirection(const QString& word, LogLine& says) {
    const QString lower = word.toLower();
    says.marks = readLogLine(lower == u"in" ? "rx" : lower == u"out" ? "tx" : word).marks;
    for (auto& mark : says.marks) mark.first = 0;
}

bool showsTraffic(const QString& value) {
    static const QRegularExpression form(R"(<|~[0-9A-F]|HTTP/1|\\x|^(?:[0-9A-Fa-f]{2} ){3})");
    return value.contains(form) || showsFrameStart(value);
}

QString textOfField(const QString& key, const QJsonValue& value) {
    if (!value.isArray()) return value.toString();
    if (key != u"MESSAGE") return QJsonDocument(value.toArray()).toJson(QJsonDocument::Compact);
    // journald lists the bytes of a message that has a control character or is not UTF-8.
    QByteArray bytes;
    for (const QJsonValue each : value.toArray()) bytes += static_cast<char>(each.toInt());
    return isRaw(asView(bytes)) ? bytes.toHex(' ') : decodeText(bytes).utf8;
}

void takeFields(const QJsonObject& object, JsonRecord& record) {
    static const QRegularExpression time = keyAmong(
        "t|ts|(?:log|date|asc|event)?_?time(?:_?stamp|_?millis|_local|_iso8601)?|realtime_timestamp|date|instant|时间");
    static const QRegularExpression direction = keyAmong("dir|direction|方向");
    static const QRegularExpression peer = keyAmong("peer|remote(?:_?addr(?:ess)?)?|addr(?:ess)?|ip|port");
    static const QRegularExpression message = keyAmong("log|m|msg|message|event");
    static const QRegularExpression payload =
        keyAmong("\\w*data|\\w*hex\\w*|text|content|buf(?:fer)?|frame|payload|body|raw|bytes|packet|报文|数据");
    for (auto field = object.begin(); field != object.end(); ++field) {
        const QString key = field.key();
        const QJsonValue value = *field;
        const QString text = textOfField(key, value);
        if (key.contains(time)) {
            takeJsonTime(value, record.says);
        } else if (value.isObject()) {
            takeFields(value.toObject(), record);
        } else if (key.contains(direction)) {
            takeJsonDirection(text, record.says);
        } else if (key.contains(peer)) {
            if (record.says.addresses.isEmpty()) record.says.addresses = readLogLine(text).addresses.mid(0, 1);
        } else if (key.contains(message) && record.message.isEmpty()) {
            record.message = text;
        } else if (!text.isEmpty() && (key.contains(payload) || key.contains(message) || showsTraffic(text))) {
            record.payloads << text;
        }
    }
}

std::optional<JsonRecord> jsonRecordOf(const QByteArray& line) {
    constexpr qsizetype kDockerPart = 4096;
    QByteArray text = line.trimmed();
    if (!text.startsWith('{')) return std::nullopt;
    if (text.endsWith(',')) text.chop(1);
    // A logger that prints its own JSON may leave a comma after the last field.
    if (const QByteArray fields = text.chopped(1).trimmed(); fields.endsWith(',') && text.endsWith('}'))
        text = fields.chopped(1) + '}';
    const QJsonObject object = QJsonDocument::fromJson(decodeText(text).utf8).object();
    if (object.isEmpty()) return std::nullopt;
    JsonRecord record;
    takeFields(object, record);
    record.unfinished =
        object.contains(u"stream") && record.message.size() >= kDockerPart && !record.message.endsWith('\n');
    return record;
}

/// Gives the records' messages as lines, and remembers which record each line came from.
class JsonUnwrapper {
public:
    JsonUnwrapper(Lines& lines, Log& log) : lines_(lines), log_(log) {}

    QByteArray next() {
        QByteArray line = lines_.next();
        const qint64 place = lines_.number();
        if (line.trimmed() == "{") line += restOfObject(line);
        std::optional<JsonRecord> record = jsonRecordOf(line);
        if (record) joinParts(*record);
        const QByteArray text = record ? linesOf(*record) : line;
        Origin origin = record ? log_.originAlone(record->says) : Origin();
        origin.place = place;
        if (!record && line.startsWith("{\""))
            log_.sink.finding(makeFinding(finding::kCaptureBrokenRecord, {QString::number(place)}), origin);
        records_.emplace_back(given_ + 1, origin);
        if (records_.size() > kMostRecords) records_.pop_front();
        given_ += text.count('\n') + text.count('\r') - text.count("\r\n");
        return text;
    }

    Origin recordOf(qint64 number) {
        while (records_.size() > 1 && records_[1].first <= number) records_.pop_front();
        return records_.front().second;
    }

private:
    static constexpr size_t kMostRecords = 65536;

    /// Of a record that is laid out over several lines, or nothing.
    QByteArray restOfObject(const QByteArray& opening) {
        constexpr int kMostLines = 24;
        const QByteArray closing = opening.left(opening.indexOf('{')) + '}';
        QByteArray rest;
        for (int count = 0; count < kMostLines; ++count) {
            const QByteArray line = lines_.next();
            rest += line;
            if (line.isEmpty() || line.startsWith(closing)) break;
        }
        const auto record = jsonRecordOf(opening + rest);
        if (record && record->says.stamped()) return rest;
        lines_.putBack(rest);
        return {};
    }

    void joinParts(JsonRecord& record) {
        constexpr qsizetype kLongestMessage = 16 * 1024 * 1024;
        while (record.unfinished && record.message.size() < kLongestMessage) {
            const QByteArray line = lines_.next();
            const auto part = jsonRecordOf(line);
            if (!part) return lines_.putBack(line);
            record.message += part->message;
            record.unfinished = part->unfinished;
        }
        // A structured logger inside a container.
        if (auto inner = jsonRecordOf(record.message.toUtf8())) {
            if (record.says.instant) inner->says.instant = record.says.instant;
            if (inner->says.instant) inner->says.msOfDay.reset();
            record = std::move(*inner);
        }
    }

    static QByteArray linesOf(const JsonRecord& record) {
        // In {"msg": "sent", "data": "7E 32"}, the message is the data's heading.
        const bool label = !record.payloads.isEmpty() && !record.message.isEmpty() && !showsTraffic(record.message);
        QStringList all = record.payloads;
        if (label) all[0].prepend(record.message.trimmed() + ":\n");
        if (!label && (all.isEmpty() || !record.message.isEmpty())) all.prepend(record.message);
        const QByteArray text = all.join('\n').toUtf8();
        return text.endsWith('\n') ? text : text + '\n';
    }

    Lines& lines_;
    Log& log_;
    std::deque<std::pair<qint64, Origin>> records_;  ///< By the number of their first line.
    qint64 given_ = 0;
};

}  // namespace

bool isJsonLines(const QByteArray& head) {
    constexpr qsizetype kLinesTried = 100;
    static const QRegularExpression docker(R"(^\{"log": ?")");
    static const QRegularExpression laidOut(R"(^\[?\s*\{\r?\n\s*")");
    if (QString::fromLatin1(head.left(32)).contains(laidOut)) return true;
    // The first record may be longer than the head.
    if (QString::fromLatin1(head.left(16)).contains(docker)) return true;
    return head.contains('{') && std::ranges::any_of(head.split('\n').mid(0, kLinesTried), [](const QByteArray& line) {
               const auto record = jsonRecordOf(line);
               return record && (record->says.stamped() || !record->message.isEmpty());
           });
}

void readJsonLines(Lines& lines, Log& log, ProgramLog& inner) {
    JsonUnwrapper records(lines, log);
    Input messages([&] { return records.next(); });
    Lines unwrapped(messages);
    inner.read(unwrapped, std::bind_front(&JsonUnwrapper::recordOf, &records));
}

}  // namespace fsuscope::capture
