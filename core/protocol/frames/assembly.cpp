#include "core/protocol/frames/assembly.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QtEndian>
#include <cmath>

#include "core/base/tr.h"

namespace fsuscope::frames {
namespace {

QJsonArray arrayOf(const QList<int>& numbers) {
    QJsonArray array;
    for (const int number : numbers) array.append(number);
    return array;
}

QList<int> numbersIn(const QJsonValue& array) {
    QList<int> numbers;
    for (const QJsonValue number : array.toArray()) numbers << number.toInt();
    return numbers;
}

}  // namespace

QString listNumbers(QList<int> numbers) {
    std::ranges::sort(numbers);
    QStringList parts;
    for (qsizetype i = 0; i < numbers.size(); ++i) {
        const int first = numbers[i];
        while (i + 1 < numbers.size() && numbers[i + 1] <= numbers[i] + 1) ++i;
        parts << QString::number(first) + (numbers[i] > first ? '-' + QString::number(numbers[i]) : QString());
    }
    return parts.join(", ");
}

QByteArray Assembly::bytes() const {
    return QByteArrayList(runs.begin(), runs.end()).join();
}

std::vector<std::vector<std::array<double, 3>>> Assembly::points() const {
    std::vector<std::vector<std::array<double, 3>>> all;
    const qsizetype each = kind == Kind::Track ? 12 : 2;
    for (const QByteArray& run : runs) {
        auto& points = all.emplace_back();
        for (qsizetype at = 0; at + each <= run.size(); at += each) {
            const char* first = run.constData() + at;
            const auto axis = [first](int i) { return static_cast<double>(qFromLittleEndian<float>(first + 4 * i)); };
            if (kind != Kind::Track) {
                points.push_back({static_cast<double>(qFromLittleEndian<quint16>(first))});
            } else if (std::isfinite(axis(0) + axis(1) + axis(2))) {
                points.push_back({axis(0), axis(1), axis(2)});
            }
        }
    }
    return all;
}

QString Assembly::kindName() const {
    return kind == Kind::Photo ? "image" : kind == Kind::Waveform ? "waveform" : "track";
}

QString Assembly::kindLabel() const {
    if (kind == Kind::Photo) return Tr::tr("Photo");
    return kind == Kind::Waveform ? Tr::tr("Vibration waveform") : Tr::tr("Gallop track");
}

QString Assembly::describePieces() const {
    QStringList parts{
        Tr::tr("%1 of %2 pieces, numbered from %3").arg(total - missing.size()).arg(total).arg(firstNumber)};
    if (!missing.isEmpty()) parts << Tr::tr("missing: %1").arg(listNumbers(missing));
    if (!repeated.isEmpty()) parts << Tr::tr("repeated: %1").arg(listNumbers(repeated));
    if (!late.isEmpty()) parts << Tr::tr("out of order: %1").arg(listNumbers(late));
    return parts.join(Tr::tr("; "));
}

QString Assembly::fileName() const {
    static const QRegularExpression unsafe("[^A-Za-z0-9-]");
    const QString time = takenAt ? takenAt->toString().remove('-').remove(':').replace(' ', '-') : QString::number(id);
    const QByteArray head = runs.empty() ? QByteArray() : runs.front().left(4);
    const QString ending = kind != Kind::Photo ? ".csv" : head == "\x89PNG" ? ".png" : ".jpg";
    return QStringList{kindName(), QString(device).replace(unsafe, "-"), QString::number(channel), time}.join('_') +
           (whole() ? "" : "_incomplete") + ending;
}

QByteArray Assembly::fileBytes() const {
    if (kind == Kind::Photo) return bytes();
    QByteArray table = kind == Kind::Track ? "Run,X,Y,Z\r\n" : "Run,Strain\r\n";
    for (int run = 0; const auto& samples : points()) {
        ++run;
        for (const auto& point : samples) {
            table += QByteArray::number(run);
            for (size_t i = 0; i < (kind == Kind::Track ? 3U : 1U); ++i)
                table += ',' + QByteArray::number(point[i], 'g', 7);
            table += "\r\n";
        }
    }
    return table;
}

QJsonObject Assembly::toJson() const {
    QJsonArray sizes;
    for (const QByteArray& run : runs) sizes.append(run.size());
    return {{"id", id},
            {"kind", static_cast<int>(kind)},
            {"device", device},
            {"channel", channel},
            {"preset", preset},
            {"takenAt", takenAt ? QJsonValue(takenAt->seconds) : QJsonValue()},
            {"at", at},
            {"lastMessage", lastMessage},
            {"total", total},
            {"firstNumber", firstNumber},
            {"missing", arrayOf(missing)},
            {"repeated", arrayOf(repeated)},
            {"late", arrayOf(late)},
            {"runs", sizes}};
}

Assembly Assembly::fromJson(const QJsonObject& json, const QByteArray& bytes) {
    Assembly read{json["id"].toInteger(),
                  static_cast<Kind>(json["kind"].toInt()),
                  json["device"].toString(),
                  json["channel"].toInt(),
                  json["preset"].toInt(),
                  json["takenAt"].isDouble() ? std::optional(WallTime{json["takenAt"].toInteger()}) : std::nullopt,
                  json["at"].toInteger(),
                  json["lastMessage"].toInteger(),
                  json["total"].toInt(),
                  json["firstNumber"].toInt(),
                  numbersIn(json["missing"]),
                  numbersIn(json["repeated"]),
                  numbersIn(json["late"])};
    for (qsizetype at = 0; const int size : numbersIn(json["runs"]))
        read.runs.push_back(bytes.mid(std::exchange(at, at + size), size));
    return read;
}

}  // namespace fsuscope::frames
