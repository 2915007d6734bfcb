#include <QtEndian>
#include <bit>

#include <cmath>

#include "core/base/findings/frames.h"
#include "core/base/findings/line.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/frames/layout.h"

namespace fsuscope::frames {
namespace {

constexpr qint64 kUnsetClock = 0xFFFFFFFF;
constexpr qsizetype kLongestHexShown = 64;
constexpr qsizetype kMostPhrases = 5;
constexpr int kLongestId = 20;  // A wider field holds words, which may be Chinese, up to a NUL.

QString dotted(const QByteArray& bytes) {
    QStringList parts;
    for (const char part : bytes) parts << QString::number(static_cast<uchar>(part));
    return parts.join('.');
}

std::optional<QString> bcdTimeOf(QByteArray bytes) {
    const bool dateOnly = bytes.size() == 4;
    if (bytes.size() == 8) bytes.remove(4, 1);
    const QString digits = QString::fromLatin1(bytes.toHex()).leftJustified(14, '0');
    const auto time =
        std::ranges::all_of(digits, [](QChar c) { return c.isDigit(); }) ? WallTime::parse(digits) : std::nullopt;
    return time ? std::optional(time->toString().left(dateOnly ? 10 : -1)) : std::nullopt;
}

class Reader {
public:
    Reader(const Source& source, const Options& options) : source_(source), options_(options) {}

    Parsed run(Layout layout) {
        out_.complete = readAll(layout, {}, 0, out_.nodes);
        if (const qsizetype left = source_.bytes.size() - at_; left > 0) {
            if (out_.complete) out_.extra = left;
            out_.nodes.push_back({"Rest", spacedHex(source_.bytes.mid(at_, kLongestHexShown)), Tr::tr("Not decoded"),
                                  source_.rangeOf(at_, left)});
        }
        return std::move(out_);
    }

private:
    /// A field's value, and how it reads.
    struct Value {
        QVariant value{};
        QString words{};  ///< What it means, where the value alone does not say.
        QString shown{};
    };

    bool readAll(Layout layout, const QString& suffix, int number, std::vector<FieldNode>& nodes) {
        for (const Field& field : layout) {
            const qsizetype left = source_.bytes.size() - at_;
            if (field.optional && left == 0) return true;
            if (left < field.size) return false;
            const qsizetype size = field.size ? field.size : left;
            if (field.type == Type::List) {
                qsizetype after = 0;
                for (const Field* next = &field + 1; next != layout.data() + layout.size(); ++next) after += next->size;
                readList(field, std::max<qsizetype>(0, size - after), nodes);
                continue;
            }
            readOne(field, size, suffix, number, nodes);
            const qint64 count = field.type == Type::Counted ? last_ : 0;
            for (int i = 1; i <= count; ++i) {
                const QString inner = (suffix.isEmpty() ? suffix : suffix + '_') + QString::number(i);
                if (!readAll(field.members(), inner, i, nodes)) return false;
            }
        }
        return true;
    }

    void readList(const Field& field, qsizetype size, std::vector<FieldNode>& nodes) {
        qsizetype each = 0;
        for (const Field& member : field.members()) each += member.size;
        const qsizetype count = size / each;
        FieldNode node{field.name, {}, Tr::tr(field.label), source_.rangeOf(at_, count * each)};
        node.shown = "× " + QString::number(count);
        out_.values[field.name] = source_.bytes.mid(at_, count * each);
        inList_ = true;
        for (int i = 1; i <= count; ++i) readAll(field.members(), QString::number(i), i, node.children);
        inList_ = false;
        nodes.push_back(std::move(node));
    }

    void readOne(const Field& field, qsizetype size, const QString& suffix, int number, std::vector<FieldNode>& nodes) {
        const QByteArray bytes = source_.bytes.mid(at_, size);
        const ByteRange range = source_.rangeOf(at_, size);
        const QString name = field.name + suffix;
        at_ += size;
        const Value read = field.secret ? Value{QString(2 * size, '*')} : valueOf(field, bytes, name, range);
        const QString label = Tr::tr(field.label) + (suffix.isEmpty() || inList_ ? QString() : ' ' + suffix);
        const QString unit = QString::fromUtf8(field.unit);
        const QString meaning = !read.words.isEmpty() ? Tr::tr("%1: %2").arg(label, read.words)
                                : unit.isEmpty()      ? label
                                                      : label + " (" + unit + ')';
        nodes.push_back({name, read.value, meaning, range, {}, read.shown});
        if (inList_) return;

        out_.values[name] = field.type == Type::Digits && field.size == 0 ? QVariant(bytes) : read.value;
        const auto value =
            read.value.typeId() == QMetaType::Double ? std::optional(read.value.toDouble()) : std::nullopt;
        if (field.measured) out_.measurements.push_back({&field, number, value, range});
        if (field.incidental || field.secret || !read.value.isValid()) return;
        const QString plain = !value                      ? singleLine(read.value.toString())
                              : field.type == Type::Float ? QString::number(*value, 'f', field.decimals)
                                                          : formatNumber(*value);
        out_.phrases << (read.words.isEmpty() ? (label + ' ' + plain + ' ' + unit).trimmed() : meaning);
    }

    Value valueOf(const Field& field, const QByteArray& bytes, const QString& name, ByteRange range) {
        const qint64 before = last_;
        last_ = qFromLittleEndian<quint32>(bytes.leftJustified(4, '\0').constData());
        const auto number = static_cast<double>(last_);
        switch (field.type) {
            case Type::Unsigned:
            case Type::Counted:
                if (last_ < field.lowest || last_ > field.most()) {
                    note(out_.findings, finding::kFrameOutOfRange,
                         {name, QString::number(last_), QString::number(field.lowest), QString::number(field.most())},
                         range);
                }
                return {number, labelIn(field.choices, static_cast<int>(last_))};
            case Type::Float: return floatOf(bytes, name, range);
            case Type::Typed:
                if (before == 2) return floatOf(bytes, name, range);
                return {before == 1 ? static_cast<double>(static_cast<qint32>(last_)) : number};
            case Type::Epoch: return {number, epochWords(field, range)};
            case Type::Choice: return choiceOf(field, name, range);
            case Type::Flags: return {number, flagWords(field), "0x" + hexOf(last_, field.size)};
            case Type::Text:
                if (field.size && field.size <= kLongestId) return {idText(bytes)};
                return {asString(trimmed(asView(decodeText(field.size ? QByteArray(bytes.constData()) : bytes).utf8)))};
            case Type::Address:
            case Type::Version: return {dotted(bytes)};
            case Type::BcdTime:
                if (const auto time = bcdTimeOf(bytes)) return {*time};
                note(out_.findings, finding::kFrameBadTime, {name, spacedHex(bytes)}, range);
                return {spacedHex(bytes)};
            case Type::Digits:
            case Type::List: break;
        }
        if (field.size) return {QString::fromLatin1(bytes.toHex().toUpper())};
        return {spacedHex(bytes.left(kLongestHexShown)) + (bytes.size() > kLongestHexShown ? " …" : "")};
    }

    Value floatOf(const QByteArray& bytes, const QString& name, ByteRange range) {
        const auto number = std::bit_cast<float>(static_cast<quint32>(last_));
        if (std::isfinite(number)) return {widened(number)};
        note(out_.findings, finding::kFrameNotNumber, {name, spacedHex(bytes)}, range);
        return {{}, Tr::tr("not a number"), "–"};
    }

    QString epochWords(const Field& field, ByteRange range) {
        if (last_ == 0 && !field.choices.empty()) return labelIn(field.choices, 0);
        if (last_ != kUnsetClock && last_ != 0) return options_.timeOf(last_).toString();
        note(out_.findings, finding::kLineClockUnset, {}, range);
        return Tr::tr("the clock is not set");
    }

    Value choiceOf(const Field& field, const QString& name, ByteRange range) {
        const QString words = labelIn(field.choices, static_cast<int>(last_));
        if (words.isEmpty()) note(out_.findings, finding::kFrameBadChoice, {name, hexOf(last_, 1)}, range);
        return {static_cast<double>(last_), words.isEmpty() ? Tr::tr("not defined") : words, "0x" + hexOf(last_, 1)};
    }

    QString flagWords(const Field& field) const {
        QStringList set;
        for (int bit = 0; bit < 8 * field.size; ++bit) {
            const QString label = labelIn(field.choices, bit);
            if (last_ >> bit & 1) set << (label.isEmpty() ? 'b' + QString::number(bit) : label);
        }
        return set.isEmpty() ? Tr::tr("none") : set.join(Tr::tr(", "));
    }

    const Source& source_;
    const Options& options_;
    Parsed out_;
    qsizetype at_ = 0;
    qint64 last_ = 0;  ///< The latest field, as an unsigned number.
    bool inList_ = false;
};

}  // namespace

QString labelIn(Choices choices, int code) {
    const auto found = std::ranges::find(choices, code, &Choice::code);
    return found == choices.end() ? QString() : Tr::tr(found->label);
}

Parsed read(Layout layout, const Source& source, const Options& options) {
    return Reader(source, options).run(layout);
}

QStringList namesIn(Layout layout) {
    QStringList names{"Rest"};
    for (const Field& field : layout) names << field.name << namesIn(field.members());
    return names;
}

QString sentenceOf(const QStringList& phrases) {
    return phrases.mid(0, kMostPhrases).join(Tr::tr("; ")) + (phrases.size() > kMostPhrases ? " …" : "");
}

}  // namespace fsuscope::frames
