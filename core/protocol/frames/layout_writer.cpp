#include <QRegularExpression>
#include <bit>
#include <cfloat>
#include <cmath>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/frames/layout.h"

namespace fsuscope::frames {
namespace {

QByteArray littleEndian(qint64 number, int size) {
    QByteArray bytes;
    for (int i = 0; i < size; ++i) bytes += static_cast<char>(number >> 8 * i);
    return bytes;
}

std::optional<double> numberIn(const QVariant& value) {
    const QString text = value.toString().trimmed();
    bool ok = false;
    const auto hex = static_cast<double>(text.mid(2).toUInt(&ok, 16));
    return text.startsWith("0x", Qt::CaseInsensitive) && ok ? hex : parseNumber(text);
}

Result<QByteArray> wholeBytes(const QVariant& value, int size, qint64 lowest, qint64 highest) {
    const auto number = numberIn(value);
    if (!number || *number != std::floor(*number) || *number < static_cast<double>(lowest) ||
        *number > static_cast<double>(highest)) {
        return failure(Tr::tr("\"%1\" is not a whole number from %2 to %3")
                           .arg(value.toString(), QString::number(lowest), QString::number(highest)));
    }
    return littleEndian(static_cast<qint64>(*number), size);
}

Result<QByteArray> floatBytes(const QVariant& value) {
    const auto number = parseNumber(value.toString());
    if (!number || std::isinf(static_cast<float>(*number)))
        return failure(Tr::tr("\"%1\" is not a number").arg(value.toString()));
    return littleEndian(std::bit_cast<quint32>(static_cast<float>(*number)), 4);
}

Result<QByteArray> choiceBytes(const Field& field, const QVariant& value) {
    QStringList codes;
    for (const Choice& each : field.choices) {
        if (numberIn(value) == each.code) return littleEndian(each.code, field.size);
        codes << QString::number(each.code);
    }
    return failure(Tr::tr("\"%1\" is not one of: %2").arg(value.toString(), codes.join(", ")));
}

Result<QByteArray> textBytes(const Field& field, const QString& text) {
    const QByteArray bytes = text.toUtf8();
    if (field.size == 0) return bytes;
    if (bytes.size() > field.size || !std::ranges::all_of(bytes, [](char c) { return c >= ' ' && c <= '~'; }))
        return failure(
            Tr::tr("\"%1\" is not ASCII text of up to %2 characters").arg(text, QString::number(field.size)));
    return bytes.leftJustified(field.size, '\0');
}

Result<QByteArray> dottedBytes(const QString& text) {
    static const QRegularExpression form(R"(^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(?!$)|$)){4}$)");
    if (!text.contains(form)) return failure(Tr::tr("\"%1\" is not four numbers with dots between them").arg(text));
    QByteArray bytes;
    for (const QString& part : text.split('.')) bytes += static_cast<char>(part.toInt());
    return bytes;
}

Result<QByteArray> digitBytes(const Field& field, const QVariant& value) {
    if (field.size == 0) return value.toByteArray();
    const QByteArray digits = value.toString().toLatin1();
    if (digits.size() == 2 * field.size && std::ranges::all_of(digits, [](char c) { return hexDigit(c) >= 0; }))
        return QByteArray::fromHex(digits);
    return failure(Tr::tr("it must be %1 hex digits").arg(2 * field.size));
}

Result<QByteArray> bcdTimeBytes(const Field& field, const QString& text) {
    const auto time = WallTime::parse(field.size == 4 ? text + " 00:00:00" : text);
    if (!time) return failure(Tr::tr("\"%1\" is not a time").arg(text));
    QByteArray bytes = QByteArray::fromHex(time->toString().toLatin1());
    const WallTime::Parts parts = time->parts();
    if (field.size == 8) bytes.insert(4, static_cast<char>(QDate(parts.year, parts.month, parts.day).dayOfWeek()));
    return bytes.left(field.size);
}

/// `before` is the last byte written, which gives a Typed field its type.
Result<QByteArray> bytesOf(const Field& field, const QVariant& value, char before) {
    if (!value.isValid()) return QByteArray(field.optional ? 0 : field.size, '\0');
    switch (field.type) {
        case Type::Float: return floatBytes(value);
        case Type::Typed:
            if (before == 2) return floatBytes(value);
            return before == 1 ? wholeBytes(value, 4, INT32_MIN, INT32_MAX) : wholeBytes(value, 4, 0, UINT32_MAX);
        case Type::Choice: return choiceBytes(field, value);
        case Type::Text: return textBytes(field, value.toString());
        case Type::Address:
        case Type::Version: return dottedBytes(value.toString().trimmed());
        case Type::Digits:
        case Type::List: return digitBytes(field, value);
        case Type::BcdTime: return bcdTimeBytes(field, value.toString());
        case Type::Unsigned:
        case Type::Epoch:
        case Type::Flags:
        case Type::Counted: break;
    }
    return wholeBytes(value, field.size, field.lowest, field.most());
}

Result<> append(Layout layout, const QVariantMap& values, const QString& suffix, QByteArray& out) {
    for (const Field& field : layout) {
        const QString name = field.name + suffix;
        const auto bytes = bytesOf(field, values.value(name), out.isEmpty() ? '\0' : out.back());
        if (!bytes) return failure(QString("%1 (%2): %3.").arg(Tr::tr(field.label), name, bytes.error()));
        out += *bytes;
        const int count = field.type == Type::Counted ? static_cast<uchar>(out.back()) : 0;
        for (int i = 1; i <= count; ++i) {
            const QString inner = (suffix.isEmpty() ? suffix : suffix + '_') + QString::number(i);
            if (auto done = append(field.members(), values, inner, out); !done) return done;
        }
    }
    return {};
}

}  // namespace

Result<QByteArray> write(Layout layout, const QVariantMap& values) {
    QByteArray bytes;
    return append(layout, values, {}, bytes).map([&] { return bytes; });
}

}  // namespace fsuscope::frames
