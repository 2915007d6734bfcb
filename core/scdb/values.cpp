#include "core/scdb/values.h"

#include <QDateTime>
#include <cmath>

#include "core/base/text.h"
#include "core/protocol/cinterface/writer.h"

namespace fsuscope::scdb {
namespace {

using Type = Column::Type;

/// The bytes that a Latin-1 column holds. MySQL's is Windows-1252, which has other characters for 80 to 9F.
std::optional<QByteArray> latin1BytesOf(const QString& text) {
    static const QString windows = QStringLiteral("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ");
    QByteArray bytes;
    for (const QChar c : text) {
        if (c.unicode() > 0xFF && !windows.contains(c)) return std::nullopt;
        bytes += static_cast<char>(c.unicode() > 0xFF ? 0x80 + windows.indexOf(c) : c.unicode());
    }
    return bytes;
}

/// A short word in GBK can be valid UTF-8 as well, but then has neither Chinese nor a unit's symbol.
QString chineseOf(const QByteArray& bytes) {
    const QString text = textOfFile(bytes);
    static const QString inUnits = QStringLiteral("°Ωµμ±²³Δφ");
    const bool likely = std::ranges::any_of(text, [](QChar c) { return c.unicode() >= 0x2000 || inUnits.contains(c); });
    const QString other = likely ? text : decodeGb18030(bytes);
    return other.contains(QChar::ReplacementCharacter) ? text : other;
}

QString textOf(const QVariant& value) {
    if (value.typeId() == QMetaType::QDateTime) return value.toDateTime().toString("yyyy-MM-dd HH:mm:ss");
    if (value.typeId() == QMetaType::Double) return formatNumber(value.toDouble());
    if (value.typeId() == QMetaType::QByteArray) return chineseOf(value.toByteArray());
    const QString text = value.toString();
    // Chinese that was stored in a Latin-1 column comes back as its bytes, two or more for a character.
    const auto twoBytes = [](QChar lead, QChar next) {
        return lead.unicode() > 0xA0 && lead.unicode() <= 0xFF && next.unicode() > 0x7F;
    };
    const auto bytes = std::ranges::adjacent_find(text, twoBytes) == text.end() ? std::nullopt : latin1BytesOf(text);
    const QString mended = bytes ? chineseOf(*bytes) : text;
    return mended.contains(QChar::ReplacementCharacter) ? text : mended;
}

}  // namespace

QVariant fromDriver(const QVariant& value, const Column& column) {
    if (value.isNull()) return {};
    if (value.typeId() == QMetaType::Bool) return value.toDouble();
    const QString raw = textOf(value);
    // A Char may hold the number itself, not its digit.
    if (column.type == Type::Digit && raw.size() == 1 && raw[0].unicode() < 4)
        return static_cast<double>(raw[0].unicode());
    const QString text = raw.section(QChar(), 0, 0).trimmed();
    if (column.type == Type::Id || column.type == Type::Words) return text;
    if (text.isEmpty() || text.startsWith("0000-00-00")) return {};  // MySQL's date for none.
    if (column.type == Type::Time)
        return WallTime::parse(text.left(19)) ? WallTime::parse(text.left(19))->toString() : text;
    const std::optional<double> number = parseNumber(text);
    if (!number) return text;
    const bool single = column.type == Type::Real && std::abs(*number) < 1e30 && static_cast<float>(*number) == *number;
    return single ? widened(static_cast<float>(*number)) : *number;
}

QVariant toDriver(const QVariant& value, const Column& column) {
    switch (column.type) {
        case Type::Counter:
        case Type::Whole: return value.isValid() ? value.toLongLong() : QVariant(QMetaType::fromType<qint64>());
        case Type::Real: return value.isValid() ? value.toDouble() : QVariant(QMetaType::fromType<double>());
        default: break;
    }
    if (!value.isValid()) return QVariant(QMetaType::fromType<QString>());
    // Never a null string, which drivers take for NULL.
    const QString text =
        column.type == Type::Words
            ? decodeGb18030(cinterface::fitted(value.toString(), column.size, cinterface::Charset::Gbk))
            : value.toString();
    return text.isEmpty() ? QString("") : text;
}

}  // namespace fsuscope::scdb
