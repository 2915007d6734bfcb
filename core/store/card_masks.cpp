#include "core/store/card_masks.h"

#include <QJsonArray>
#include <QRegularExpression>

#include "core/base/findings/frames.h"
#include "core/protocol/passthrough/tunnel.h"
#include "core/protocol/ydt1363/cards.h"
#include "core/site/change.h"
#include "core/store/frame_tables.h"
#include "core/store/known_cards.h"
#include "core/store/message_tables.h"
#include "core/store/opened_message.h"
#include "core/store/packing.h"

namespace fsuscope::store {
namespace {

using frames::Protocol;
using Ranges = std::vector<ByteRange>;

void overwrite(QByteArray& bytes, const Ranges& ranges) {
    for (const ByteRange& range : ranges) bytes.replace(range.offset, range.length, QByteArray(range.length, '*'));
}

bool isFrameCharacter(char c) {
    return frames::hexDigit(c) >= 0 || QByteArrayView("~\r *").contains(c);
}

/// The place in a wire of what a tunnel frame carries, or all of any other. A door's characters are never escaped.
ByteRange serialPartOf(const QByteArray& wire, const passthrough::Unpacked& tunnel) {
    return tunnel.fields.empty() ? ByteRange{View::Wire, 0, wire.size()} : tunnel.payloadInWire;
}

/// The ranges were found in `before` bytes that are not in the wire, followed by its `part`.
Ranges placed(const Ranges& ranges, ByteRange part, qint64 before = 0) {
    Ranges inWire;
    for (const ByteRange& range : ranges) {
        const qint64 from = std::max(range.offset, before);
        if (range.end() > from) inWire.push_back({View::Wire, from - before + part.offset, range.end() - from});
    }
    return inWire;
}

Ranges joined(Ranges ranges) {
    std::ranges::sort(ranges, {}, &ByteRange::offset);
    Ranges apart;
    for (const ByteRange& range : ranges) {
        if (apart.empty() || apart.back().end() < range.offset) apart.push_back(range);
        apart.back().length = std::max(apart.back().end(), range.end()) - apart.back().offset;
    }
    return apart;
}

/// Cards are found by their place in the doors' frames, and then by their digits in whatever else may quote them.
class CardMasker {
public:
    explicit CardMasker(Database& copy) : copy_(copy), options_(readFrameOptions(copy)) {}

    void run() {
        maskJournal();
        forEachMessage(true, [this](const StoredMessage& message) { return byPlace(message); });
        const KnownCards known(numbers_);
        if (known.isEmpty()) return;
        forEachMessage(false, [&](const StoredMessage& message) { return known.findIn(message.wire); });
        known.maskTables(copy_);
    }

private:
    template <typename Find>
    void forEachMessage(bool serialOnly, Find find) {
        std::vector<qint64> ids;
        for (Query row = copy_.query("SELECT id FROM messages WHERE NOT ? OR protocol IN (?, ?, ?) ORDER BY id",
                                     serialOnly, protocolName(Protocol::Ydt1363), protocolName(Protocol::Tunnel),
                                     protocolName(Protocol::Unknown));
             row.next();)
            ids.push_back(row.integer(0));
        for (const qint64 id : ids) {
            StoredMessage message = *readMessage(copy_, id);
            if (const Ranges ranges = find(message); !ranges.empty()) mask(std::move(message), ranges);
        }
    }

    static passthrough::Unpacked tunnelOf(const StoredMessage& message) {
        const bool tunnelled = frames::protocolFromName(message.summary.protocol) == Protocol::Tunnel;
        return tunnelled ? passthrough::unpack(message.wire) : passthrough::Unpacked();
    }

    Ranges byPlace(const StoredMessage& message) {
        // Where no door was ever heard, stray digits are something else's.
        static const QRegularExpression doorHead("~[[:xdigit:]]{4}8[[:xdigit:]]{7}");
        hasDoors_ = hasDoors_ || QString::fromLatin1(message.wire).contains(doorHead);
        if (!hasDoors_) return {};
        const passthrough::Unpacked tunnel = tunnelOf(message);
        const ByteRange part = serialPartOf(message.wire, tunnel);
        const QByteArray text = message.wire.mid(part.offset, part.length);
        if (tunnel.fields.empty() || passthrough::holdsOneFrame(tunnel.frame.payload)) {
            const ydt1363::Cards cards = ydt1363::findCards(asView(text), passthrough::innerOf(message.requestWire));
            numbers_ += cards.numbers;
            return placed(cards.ranges, part);
        }
        // The frame that these pieces make is a message of its own, which keeps all but its card.
        const passthrough::Frame& frame = tunnel.frame;
        QByteArray& held =
            unfinished_[frame.port.within(frames::idText(frame.unitId)) + '/' + QString::number(frame.kind)];
        const QByteArray stream = held + text;
        // Another device's binary data may go through the same tunnel.
        const bool binary = held.isEmpty() && !std::ranges::all_of(text, isFrameCharacter);
        const Ranges found = binary ? ydt1363::findCards(asView(stream)).ranges : ydt1363::findDoorData(asView(stream));
        Ranges ranges = placed(found, part, held.size());
        const qsizetype start = stream.lastIndexOf('~');
        held = start > stream.lastIndexOf('\r') ? stream.mid(start, ydt1363::kHead) : QByteArray();
        return ranges;
    }

    void mask(StoredMessage message, const Ranges& ranges) {
        const ByteRange check = tunnelOf(message).checkInWire;
        overwrite(message.wire, ranges);
        std::ranges::copy(ranges, std::back_inserter(message.masked));
        if (check.length > 0) {
            message.wire.replace(check.offset, check.length, "*");
            message.masked.push_back({View::Wire, check.offset, 1});
        }
        QJsonArray masked;
        for (const ByteRange& range : joined(message.masked)) masked.append(QJsonArray{range.offset, range.length});
        const qint64 id = message.summary.id;
        copy_.run("UPDATE wires SET bytes = ?, masked = ? WHERE message = ?", compress(message.wire), masked, id);
        if (!message.summary.isFrame()) return;
        const QString summary = decodeStored(message, options_).summary;
        copy_.run("UPDATE messages SET result = ? WHERE id = ?", summary, id);
        maskFindings(message, summary);
    }

    /// Those that quote the frame's bytes, or a sum over them.
    void maskFindings(const StoredMessage& message, const QString& summary) {
        for (const Finding& finding : message.findings) {
            QStringList arguments = finding.arguments;
            if (finding.id == finding::kYdtChksum || finding.id == finding::kTunnelXor) arguments.fill("**");
            if (finding.id == finding::kFrameBadTime) arguments = {arguments.value(0), "**"};
            std::ranges::replace(arguments, message.summary.result, summary);
            copy_.run("UPDATE findings SET arguments = ? WHERE message = ? AND kind = ? AND arguments = ?",
                      QJsonArray::fromStringList(arguments), message.summary.id, finding.id.name(),
                      QJsonArray::fromStringList(finding.arguments));
        }
    }

    /// What was typed into the console is there as a frame's characters, or as bytes in hex.
    void maskJournal() {
        std::map<qint64, QString> entries;
        for (Query row = copy_.query("SELECT id, new FROM changes WHERE subject = ?", Subject::DoorFrame); row.next();)
            entries[row.integer(0)] = row.text(1);
        for (const auto& [id, typed] : entries) {
            const bool characters = typed.startsWith('~');
            QByteArray bytes = characters ? typed.toLatin1() + '\r' : QByteArray::fromHex(typed.toLatin1());
            const ydt1363::Cards cards = ydt1363::findCards(asView(bytes));
            if (cards.ranges.empty()) continue;
            numbers_ += cards.numbers;
            const ByteRange check = bytes.startsWith('\xFF') ? passthrough::unpack(bytes).checkInWire : ByteRange();
            overwrite(bytes, cards.ranges);
            overwrite(bytes, {check});
            copy_.run("UPDATE changes SET new = ? WHERE id = ?",
                      characters ? QString::fromLatin1(bytes.trimmed()) : frames::spacedHex(bytes), id);
        }
    }

    Database& copy_;
    frames::Options options_;
    bool hasDoors_ = copy_.number("SELECT EXISTS (SELECT 1 FROM kinds WHERE device LIKE '%80:__%')") != 0;
    QSet<QByteArray> numbers_;
    QHash<QString, QByteArray> unfinished_;  ///< By tunnel, the head of the frame that its next piece goes on with.
};

}  // namespace

void maskCards(Database& copy) {
    copy.transaction([&] { CardMasker(copy).run(); });
}

}  // namespace fsuscope::store
