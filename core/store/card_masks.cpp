#include "core/store/card_masks.h"

#include <QJsonArray>

#include "core/base/findings/frames.h"
#include "core/protocol/frames/registry.h"
#include "core/protocol/passthrough/door_cards.h"
#include "core/site/change.h"
#include "core/store/frame_tables.h"
#include "core/store/known_cards.h"
#include "core/store/message_tables.h"
#include "core/store/opened_message.h"
#include "core/store/packing.h"

namespace fsuscope::store {
namespace {

using passthrough::DoorCards;
using Ranges = std::vector<ByteRange>;

QStringList devicesHeard(Database& copy) {
    QStringList all;
    for (Query row = copy.query("SELECT DISTINCT device FROM kinds"); row.next();) all << row.text(0);
    return all;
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
    explicit CardMasker(Database& copy) : copy_(copy), options_(readFrameOptions(copy)), cards_(devicesHeard(copy)) {}

    void run() {
        maskJournal();
        forEachMessage(true, [this](const StoredMessage& message) {
            return cards_.find(frames::protocolNamed(message.summary.protocol), message.wire, message.requestWire);
        });
        const KnownCards known(cards_.numbers());
        if (known.isEmpty()) return;
        forEachMessage(false, [&](const StoredMessage& message) { return known.findIn(message.wire); });
        known.maskTables(copy_);
    }

private:
    template <typename Find>
    void forEachMessage(bool doorsOnly, Find find) {
        std::vector<qint64> ids;
        for (Query row = copy_.query("SELECT id, protocol FROM messages ORDER BY id"); row.next();) {
            if (!doorsOnly || DoorCards::areIn(frames::protocolNamed(row.text(1)))) ids.push_back(row.integer(0));
        }
        for (const qint64 id : ids) {
            StoredMessage message = *readMessage(copy_, id);
            if (const Ranges ranges = find(message); !ranges.empty()) mask(std::move(message), ranges);
        }
    }

    void mask(StoredMessage message, const Ranges& ranges) {
        const frames::FrameProtocol& protocol = frames::protocolNamed(message.summary.protocol);
        frames::MaskedFrame frame{message.wire, message.masked};
        protocol.mask(frame, ranges);
        message.wire = frame.wire;
        QJsonArray masked;
        for (const ByteRange& range : joined(frame.ranges)) masked.append(QJsonArray{range.offset, range.length});
        const qint64 id = message.summary.id;
        copy_.run("UPDATE wires SET bytes = ?, masked = ? WHERE message = ?", compress(message.wire), masked, id);
        if (!message.summary.isFrame()) return;
        const QString summary = decodeStored(message, options_).summary;
        copy_.run("UPDATE messages SET result = ? WHERE id = ?", summary, id);
        maskFindings(protocol, message, summary);
    }

    /// Those that quote the frame's bytes, or a sum over them.
    void maskFindings(const frames::FrameProtocol& protocol, const StoredMessage& message, const QString& summary) {
        for (const Finding& finding : message.findings) {
            QStringList arguments = finding.arguments;
            if (protocol.quotesChecksum(finding.id)) arguments.fill("**");
            if (finding.id == finding::kFrameBadTime) arguments = {arguments.value(0), "**"};
            std::ranges::replace(arguments, message.summary.result, summary);
            copy_.run("UPDATE findings SET arguments = ? WHERE message = ? AND kind = ? AND arguments = ?",
                      QJsonArray::fromStringList(arguments), message.summary.id, finding.id.name(),
                      QJsonArray::fromStringList(finding.arguments));
        }
    }

    void maskJournal() {
        std::map<qint64, QString> entries;
        for (Query row = copy_.query("SELECT id, new FROM changes WHERE subject = ?", Subject::DoorFrame); row.next();)
            entries[row.integer(0)] = row.text(1);
        for (const auto& [id, typed] : entries) {
            if (const QString masked = cards_.maskTyped(typed); masked != typed)
                copy_.run("UPDATE changes SET new = ? WHERE id = ?", masked, id);
        }
    }

    Database& copy_;
    frames::Options options_;
    DoorCards cards_;
};

}  // namespace

void maskCards(Database& copy) {
    copy.transaction([&] { CardMasker(copy).run(); });
}

}  // namespace fsuscope::store
