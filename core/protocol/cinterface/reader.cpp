#include "core/protocol/cinterface/reader.h"

#include <cmath>

#include "core/base/findings/c_interface.h"
#include "core/base/findings/frames.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/cinterface/envelope.h"
#include "core/protocol/cinterface/layouts.h"
#include "core/protocol/cinterface/sniffing.h"

namespace fsuscope::cinterface {
namespace {

ByteRange wireRange(size_t at, size_t size) {
    return {View::Wire, static_cast<qint64>(at), static_cast<qint64>(size)};
}

class Reader : public Walker {
public:
    Reader(std::string_view content, const WireFormat& format, const ReadOptions& options)
        : format(format), content_(content), options_(options) {}

    WireFormat format;
    Findings findings;
    std::vector<FieldNode> nodes;
    QByteArrayList wideTexts;
    bool complete = true;
    bool garbled = false;  ///< An ID holds control characters.

    std::string_view rest() const { return content_.substr(at_); }

    void whole(const char* name, const char* label, int& value, frames::Choices choices, int size) override {
        const auto bytes = take(size);
        if (!bytes) return;
        const bool blank = choices.data() == nodeTypes().data() && *bytes == "    ";
        value = static_cast<int>(longAt(*bytes, 0));
        const bool undefined =
            !choices.empty() && !blank && std::ranges::count(choices, value, &frames::Choice::code) == 0;
        if (undefined) note(findings, finding::kFrameBadChoice, {name, frames::hexOf(longAt(*bytes, 0), 1)}, last_);
        if (options_.fields)
            add(name, static_cast<double>(value), label,
                undefined ? Tr::tr("not defined") : frames::labelIn(choices, value));
    }

    void real(const char* name, const char* label, float& value) override {
        const auto bytes = take(4);
        if (!bytes) return;
        value = std::bit_cast<float>(longAt(*bytes, 0));
        if (options_.fields) add(name, std::isfinite(value) ? QVariant(widened(value)) : QVariant(), label);
    }

    void reading(const char* name, const char* label, Value& value) override {
        const auto bytes = take(4);
        if (!bytes) return;
        value.bits = longAt(*bytes, 0);
        const Meaning meaning = meaningOf(value, options_.types);
        const bool doubtful = meaning.againstType || (!meaning.nodeType && value.bits != 0);
        if (doubtful)
            note(findings, meaning.againstType ? finding::kCintValueType : finding::kCintTypeUnknown,
                 {value.id.toString(), QString::number(value.asFloat(), 'g', 7), QString::number(value.asInteger())},
                 last_);
        if (options_.fields)
            add(name, meaning.value ? QVariant(*meaning.value) : QVariant(), label,
                doubtful || !meaning.value ? bothReadings(value)
                                           : frames::labelIn(nodeTypes(), meaning.nodeType.value_or(-1)));
    }

    void text(const char* name, const char* label, QString& value, int size, Text kind) override {
        const auto field = take(size);
        if (!field) return;
        const QByteArray bytes = unpadded(*field);
        const bool wide = !isAscii(asView(bytes));
        if (wide) wideTexts << bytes;
        if (field->ends_with('\0')) format.padding = '\0';
        garbled = garbled || (kind == Text::Id && std::ranges::any_of(bytes, [](char c) { return c > 0 && c < ' '; }));
        const FieldText read = textOf(bytes, format.charset);
        value = kind == Text::Id ? read.text.trimmed() : read.text;
        if (read.damaged && kind != Text::Secret)
            note(findings, finding::kCintTextDamaged, {name, charsetLabel(format.charset)}, last_);
        if (options_.fields)
            add(name, kind == Text::Secret ? QString(8, '*') : value, label,
                wide && kind != Text::Secret ? charsetLabel(format.charset) : QString());
    }

    void record(const char* name, const char* label, const std::function<void()>& members) override {
        const size_t from = at_;
        std::vector<FieldNode> outer = std::exchange(nodes, {});
        members();
        std::swap(outer, nodes);
        if (options_.fields && at_ > from)
            nodes.push_back({name, {}, Tr::tr(label), wireRange(kHead + from, at_ - from), std::move(outer)});
    }

    size_t count(const char* name, size_t, int each) override {
        int stated = std::numeric_limits<int>::max();
        if (name) whole(name, QT_TRANSLATE_NOOP("Tr", "How many follow"), stated, {}, 4);
        const size_t room = complete ? rest().size() / static_cast<size_t>(each) : 0;
        const auto wanted = static_cast<size_t>(std::max(0, stated));
        short_ = short_ || (name && wanted > room);
        return std::min(wanted, room);
    }

    bool fits() const { return complete && !short_; }

private:
    std::optional<std::string_view> take(int size) {
        const auto wanted = static_cast<size_t>(size);
        complete = complete && rest().size() >= wanted;
        if (!complete) return std::nullopt;
        last_ = wireRange(kHead + at_, wanted);
        return content_.substr(std::exchange(at_, at_ + wanted), wanted);
    }

    void add(const char* name, const QVariant& value, const char* label, const QString& words = {}) {
        const QString what = Tr::tr(label);
        nodes.push_back({name, value, words.isEmpty() ? what : Tr::tr("%1: %2").arg(what, words), last_});
    }

    std::string_view content_;
    const ReadOptions& options_;
    size_t at_ = 0;
    ByteRange last_;
    bool short_ = false;  ///< A count promises more than there is.
};

void noteHabits(Received& out, ByteRange content) {
    const Message& m = out.message;
    if (out.format.charset == Charset::Utf8) note(out.findings, finding::kCintUtf8, {}, content);
    if (out.format.longAlarms) note(out.findings, finding::kCintAlarm197, {}, content);
    if (out.format.countsIds) note(out.findings, finding::kCintCountedIds, {}, wireRange(kHead + 16, 4));
    for (const AlarmItem& alarm : m.alarms) {
        if (!WallTime::parse(alarm.time)) note(out.findings, finding::kCintBadTime, {"AlarmTime"}, content);
    }
    if (m.code == TimeCheck && !WallTime::fromParts(m.time))
        note(out.findings, finding::kCintBadTime, {"Time"}, content);
}

/// Gives whether it fits its message. `whole` says that none of it is missing.
bool readContent(const MessageSpec& spec, std::string_view content, bool whole, const ReadOptions& options,
                 Received& out) {
    const auto readAs = [&](Charset charset) {
        WireFormat format = layoutOf(spec.code, content);
        format.charset = charset;
        auto reader = std::make_unique<Reader>(content, format, options);
        spec.content(*reader, out.message, format);
        return reader;
    };
    std::unique_ptr<Reader> reader = readAs(Charset::Gbk);
    const std::optional<Charset> charset = charsetOf(reader->wideTexts);
    if (charset == Charset::Utf8) reader = readAs(Charset::Utf8);

    const ByteRange range = wireRange(kHead, content.size());
    const std::string_view rest = reader->rest();
    const bool padded = rest.find_first_not_of(std::string_view(" \0", 2)) == std::string_view::npos;
    out.older = whole && looksOlder(spec.code, content, reader->fits() && !reader->garbled && padded);
    if (out.older) {
        out.message = {out.message.code, out.message.serial};
        note(out.findings, finding::kCintEdition351, {}, range);
        return false;
    }
    out.format = reader->format;
    out.showsCharset = charset.has_value();
    out.findings = std::move(reader->findings);
    out.fields = std::move(reader->nodes);
    if (!whole) return false;
    if (!reader->fits()) {
        note(out.findings, finding::kFrameShortContent, {QString::number(content.size())}, range);
        return false;
    }
    if (!rest.empty())
        note(out.findings, padded ? finding::kCintPadded : finding::kFrameExtraContent, {QString::number(rest.size())},
             wireRange(kHead + content.size() - rest.size(), rest.size()));
    noteHabits(out, range);
    return true;
}

std::optional<Crc> judgeCrc(std::string_view frame, Findings& findings) {
    const ByteRange range = wireRange(frame.size() - 2, 2);
    const std::optional<Crc> variant = crcVariantOf(frame);
    if (variant == Crc::Arc) note(findings, finding::kCintCrcArc, {}, range);
    if (variant == Crc::Zero) note(findings, finding::kCintCrcZero, {}, range);
    if (!variant)
        note(findings, finding::kCintCrc,
             {frames::hexOf(frames::wordAt(frame, frame.size() - 2, false), 2),
              frames::hexOf(crcOf(frame, Crc::Modbus), 2)},
             range);
    return variant;
}

std::vector<FieldNode> headOf(std::string_view frame, const MessageSpec* spec) {
    const auto node = [&](const char* name, size_t at, const QString& meaning) {
        return FieldNode{name, static_cast<double>(longAt(frame, at)), meaning, wireRange(at, 4)};
    };
    std::vector<FieldNode> head{
        frames::codeNode("Header", longAt(frame, 0), Tr::tr("The start of a frame"), wireRange(0, 4), 4),
        node("Length", 4, Tr::tr("The whole frame's length")),
        node("SerialsNo", 8, Tr::tr("The frame's number, which its reply repeats")),
        node("PK_Type", 12, spec ? spec->name : Tr::tr("not defined"))};
    head.resize(std::min(head.size(), frame.size() / 4));
    return head;
}

}  // namespace

Received read(const QByteArray& wire, const ReadOptions& options) {
    const std::string_view frame = asView(wire);
    Received out{{static_cast<int>(longAt(frame, 12)), longAt(frame, 8)}};
    const MessageSpec* spec = findSpec(out.message.code);
    const size_t length = longAt(frame, 4);
    const bool possible = length >= kOverhead && length <= kLongestFrame;
    const bool whole = possible && frame.size() == length;
    const std::string_view content =
        possible && frame.size() > kHead ? frame.substr(kHead, length - kOverhead) : std::string_view();

    const bool fits = spec && possible && readContent(*spec, content, whole, options, out);
    if (!spec && whole)
        note(out.findings, finding::kCintUnknownMessage, {QString::number(out.message.code)}, wireRange(12, 4));
    if (frame.size() < 8 || (possible && !whole)) {
        note(out.findings, finding::kFrameCutShort,
             {QString::number(frame.size()), QString::number(std::max(kOverhead, length))}, wireRange(0, frame.size()));
    } else if (!possible) {
        note(out.findings, finding::kCintLength, {QString::number(length)}, wireRange(4, 4));
    }
    const std::optional<Crc> variant = whole ? judgeCrc(frame, out.findings) : std::nullopt;
    out.format.crc = variant.value_or(Crc::Modbus);
    out.intact = fits && variant;
    if (!options.fields) return out;

    std::vector<FieldNode> members = std::exchange(out.fields, headOf(frame, spec));
    if (!content.empty())
        out.fields.push_back({"Info",
                              {},
                              members.empty() ? Tr::tr("Not decoded") : Tr::tr("The message's content"),
                              wireRange(kHead, content.size()),
                              std::move(members)});
    if (!whole) return out;
    const ByteRange crc = wireRange(length - 2, 2);
    out.fields.push_back(
        findSecrets(frame).empty()
            ? frames::codeNode("CRC16", frames::wordAt(frame, length - 2, false),
                               variant ? crcLabel(out.format.crc) : Tr::tr("It holds by no known variant"), crc, 2)
            : FieldNode{"CRC16", "****", Tr::tr("Masked, with the password"), crc});
    return out;
}

}  // namespace fsuscope::cinterface
