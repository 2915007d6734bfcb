#include "core/roles/door/door_replies.h"

#include "core/base/findings/frames.h"
#include "core/base/tr.h"
#include "core/protocol/passthrough/tunnel.h"
#include "core/protocol/ydt1363/decoder.h"

namespace fsuscope {
namespace {

using sheet::Cell;
using sheet::Row;
using Readings = std::vector<DoorReading>;

constexpr size_t kMostOfAKind = 20'000;

Cell numberOf(const DoorReading& reading, const char* field) {
    return reading.values.contains(field) ? Cell(reading.values[field].toDouble()) : Cell();
}

Row ended(Row row, const DoorReading& reading) {
    row.insert(row.end(), {reading.message.device, static_cast<double>(reading.message.id)});
    return row;
}

/// The last reading for each key. Readings with an empty key are skipped.
std::map<QString, const DoorReading*> latest(const Readings& readings,
                                             const std::function<QString(const DoorReading&)>& keyOf) {
    std::map<QString, const DoorReading*> found;
    for (const DoorReading& reading : readings) {
        if (const QString key = keyOf(reading); !key.isEmpty()) found[key + '/' + reading.message.device] = &reading;
    }
    return found;
}

void addStatus(const DoorReading& reading, std::vector<Row>& rows) {
    const auto add = [&](const QString& field, const QString& label, Cell value, const QString& text) {
        rows.push_back(
            ended({field, label, std::move(value), text, formatAsKnown(reading.message.at, reading.message.timing)},
                  reading));
    };
    for (const frames::Field& field : ydt1363::findCommand(reading.message.name.chopped(5))->reply) {
        const QVariant value = reading.values[field.name];
        if (field.type == frames::Type::Flags) {
            for (const frames::Choice& bit : field.choices) {
                const int set = value.toInt() >> bit.code & 1;
                const QString label = Tr::tr(bit.label);
                add(QString("%1.%2").arg(field.name).arg(bit.code), label.left(1).toUpper() + label.mid(1),
                    static_cast<double>(set), set ? Tr::tr("Yes") : Tr::tr("No"));
            }
        } else if (const auto time = WallTime::parse(value.toString());
                   time && reading.message.timing == Timing::Exact) {
            const qint64 ahead = time->seconds - WallTime::local(reading.message.at).seconds;
            add(field.name, Tr::tr("Its clock"), value.toString(), value.toString());
            add("ClockOffset", Tr::tr("Ahead of our clock by"), static_cast<double>(ahead), ClockOffset{ahead}.text());
        } else if (!field.incidental && field.type != frames::Type::Digits) {
            const QString words = frames::labelIn(field.choices, value.toInt());
            add(field.name, Tr::tr(field.label),
                value.typeId() == QMetaType::Double ? Cell(value.toDouble()) : Cell(value.toString()),
                words.isEmpty() ? value.toString() : words);
        }
    }
}

std::vector<Row> statusRows(const Readings& readings) {
    static const QStringList kinds{"ReadStatusReply", "ReadLockStateReply", "ReadTimeReply", "ReadUserCountReply",
                                   "ReadLogStateReply"};
    std::vector<Row> rows;
    const auto keyOf = [](const DoorReading& r) {
        return kinds.contains(r.message.name) ? r.message.device + ' ' + QString::number(kinds.indexOf(r.message.name))
                                              : QString();
    };
    for (const auto& [key, reading] : latest(readings, keyOf)) addStatus(*reading, rows);
    return rows;
}

std::vector<Row> userRows(const Readings& readings) {
    // Position 0 starts a new pass over the users. Earlier passes may hold users since deleted.
    QHash<QString, qint64> counted;
    for (const DoorReading& r : readings) {
        if (r.values.value("Position", -1) == 0 && r.values.contains("Expiry"))
            counted[r.message.device] = r.message.id;
    }
    std::vector<Row> rows;
    const auto keyOf = [&](const DoorReading& r) {
        return r.values.contains("Expiry") && r.message.id >= counted.value(r.message.device)
                   ? r.values["UserID"].toString() + r.values["Card"].toString()
                   : QString();
    };
    for (const auto& [key, reading] : latest(readings, keyOf)) {
        const QVariantMap& v = reading->values;
        rows.push_back(ended({numberOf(*reading, "Position"), v["UserID"].toString(), v["Card"].toString(),
                              v["Expiry"].toString(), v["Rights"].toString(),
                              v["Rights"].toString() >= u"C0" ? Tr::tr("At any time") : Tr::tr("In set periods")},
                             *reading));
    }
    return rows;
}

std::vector<Row> recordRows(const Readings& readings, frames::DoorVendor vendor) {
    const auto keyOf = [](const DoorReading& r) {
        const QVariantMap& v = r.values;
        return v.contains("Remark") ? QStringList{v["Time"].toString(), v["Position"].toString().rightJustified(5),
                                                  v["Source"].toString(), v["Remark"].toString()}
                                          .join('/')
                                    : QString();
    };
    std::vector<Row> rows;
    for (const auto& [key, reading] : latest(readings, keyOf)) {
        const QVariantMap& v = reading->values;
        rows.push_back(
            ended({numberOf(*reading, "Position"), v["Time"].toString(), ydt1363::describeRecord(v, vendor),
                   v["Source"].toString(), static_cast<double>(v["Remark"].toInt() & 0x7F), v["Status"].toString()},
                  *reading));
    }
    std::ranges::reverse(rows);
    return rows;
}

/// Of two consecutive replies for one position, the first may be a late or repeated reply for the previous one.
Readings withoutSuperseded(Readings readings) {
    const auto samePosition = [](const DoorReading& a, const DoorReading& b) {
        return a.values.contains("Position") && a.values["Position"] == b.values.value("Position") &&
               a.message.name == b.message.name && a.message.device == b.message.device;
    };
    readings.erase(readings.begin(), std::unique(readings.rbegin(), readings.rend(), samePosition).base());
    return readings;
}

}  // namespace

Result<Readings> readDoorReplies(SessionReader& session) {
    const auto kinds = session.messageKinds();
    if (!kinds) return failure(kinds.error());
    Readings readings;
    for (const QString& name : kinds->names) {
        const ydt1363::Command* command = name.endsWith("Reply") ? ydt1363::findCommand(name.chopped(5)) : nullptr;
        if (name != u"Reply" && !(command && command->groupAndType && !command->reply.empty())) continue;
        const auto ids = session.messageIds({.name = name});
        if (!ids) return failure(ids.error());
        for (const qint64 id : std::span(*ids).last(std::min(ids->size(), kMostOfAKind))) {
            const auto stored = session.message(id);
            if (!stored) return failure(stored.error());
            const frames::Decoded reply = decodeStored(*stored, session.frameOptions());
            const bool copy = stored->summary.request == 0 && findFinding(stored->findings, finding::kYdtExtraReply);
            if (stored->summary.worst == Severity::Error || copy ||
                !reply.values.contains(command ? command->reply.front().name : "Remark"))
                continue;
            QVariantMap values = ydt1363::decode(passthrough::innerOf(stored->requestWire)).values;
            values.insert(reply.values);
            readings.push_back({stored->summary, values});
        }
    }
    std::ranges::sort(readings, {}, [](const DoorReading& each) { return each.message.id; });
    return withoutSuperseded(std::move(readings));
}

DoorTable DoorTable::of(Kind kind, const Readings& readings, frames::DoorVendor vendor) {
    DoorTable table;
    const Column position{"position", Tr::tr("Position"), 70};
    if (kind == Kind::Status) {
        table = {{{"field", Tr::tr("Field"), 130},
                  {"name", Tr::tr("Item"), 230},
                  {"value", Tr::tr("Value"), 160},
                  {"text", Tr::tr("State"), 0},
                  {"time", Tr::tr("Read at"), 190}},
                 statusRows(readings)};
    } else if (kind == Kind::Users) {
        table = {{position,
                  {"user", Tr::tr("User ID"), 130},
                  {"card", Tr::tr("Card"), 150},
                  {"expiry", Tr::tr("Valid until"), 130},
                  {"rights", Tr::tr("Rights"), 70},
                  {"hours", Tr::tr("May enter"), 0}},
                 userRows(readings)};
    } else {
        table = {{position,
                  {"time", Tr::tr("Time"), 165},
                  {"text", Tr::tr("Event"), 0},
                  {"source", Tr::tr("Card or source"), 125},
                  {"remark", Tr::tr("Event code"), 80},
                  {"status", Tr::tr("Status"), 60}},
                 recordRows(readings, vendor)};
    }
    table.columns.insert(table.columns.end(),
                         {{"device", Tr::tr("Controller"), 175}, {"message", Tr::tr("Message"), 75}});
    return table;
}

QStringList DoorTable::headers() const {
    QStringList all;
    for (const Column& column : columns) all << column.header;
    return all;
}

}  // namespace fsuscope
