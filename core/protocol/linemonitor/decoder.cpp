#include "core/protocol/linemonitor/decoder.h"

#include "core/base/findings/frames.h"
#include "core/base/findings/line.h"
#include "core/base/tr.h"
#include "core/protocol/linemonitor/findings.h"

namespace fsuscope::linemonitor {
namespace {

using namespace frames;

constexpr double kWettest = 110;

constexpr qint64 kUnsetClock = 0xFFFFFFFF;

/// A content as one packet's layout reads it.
struct Attempt {
    const Packet* packet = nullptr;
    Parsed parsed{};
    bool hasLayout = false;

    bool fits() const { return hasLayout && parsed.fits(); }
    int merit() const { return !fits() ? 0 : findFinding(parsed.findings, finding::kFrameOutOfRange) ? 1 : 2; }
};

ByteRange at(size_t offset, size_t length) {
    return {View::Wire, static_cast<qint64>(offset), static_cast<qint64>(length)};
}

class Decoder {
public:
    Decoder(const QByteArray& frame, const Context& context, bool humidityInTenths)
        : bytes_(asView(frame)), context_(context), humidityInTenths_(humidityInTenths) {}

    Decoded run() {
        out_.name = "Unknown";
        if (bytes_.size() < kCommonHead) {
            note(out_.findings, finding::kFrameCutShort, {QString::number(bytes_.size()), QString::number(kOverhead)});
            return std::move(out_);
        }
        length_ = wordAt(bytes_, 2, false);
        frameType_ = static_cast<int>(byteAt(bytes_, 21));
        code_ = static_cast<int>(byteAt(bytes_, 22));
        old_ = isOf2010();
        const size_t head = old_ ? kCommonHead : kHead;
        const std::string_view content = bytes_.substr(std::min(head, bytes_.size()), length_);
        content_ = {QByteArray(content.data(), std::ssize(content)), at(head, content.size())};

        check(head + length_);
        chooseRole();
        chooseEdition();
        addHeader();
        const bool readable = isReadable();
        readable ? addContent() : addRawContent();
        out_.addLayer(Recognised{packet_, content_.bytes, readable,
                                 proves_ && out_.intact ? std::optional(edition_) : std::nullopt});
        std::ranges::move(trailer_, std::back_inserter(out_.fields));
        return std::move(out_);
    }

private:
    bool isOf2010() const {
        if (bytes_.size() != length_ + kOverhead2010) return false;
        return crcRuleOf(bytes_) != CrcRule::None || context_.edition == u"2010" ||
               (!findPacket(code_) && context_.edition != u"2015");
    }

    void check(size_t crcAt) {
        if (bytes_[0] == '\x5A') note(out_.findings, finding::kLineSyncSwapped, {}, at(0, 2));
        if (length_ > kLongestContent) note(out_.findings, finding::kLineTooLong, {QString::number(length_)}, at(2, 2));
        if (bytes_.size() < crcAt + 2) {
            return note(out_.findings, finding::kFrameCutShort,
                        {QString::number(bytes_.size()), QString::number(length_ + kOverhead)}, at(2, 2));
        }
        const CrcRule rule = crcRuleOf(bytes_.substr(0, crcAt + 2));
        const size_t from = old_ ? 0 : 2;
        const QStringList both{spacedHex(QByteArray(&bytes_[crcAt], 2)),
                               spacedHex(wordBytes(crc16(bytes_.substr(from, crcAt - from)), true))};
        const bool specified = rule == (old_ ? CrcRule::WithSync : CrcRule::Specified);
        // Indexed by CrcRule.
        const std::array<FindingId, 6> findings{
            finding::kLineCrc,         finding::kLineCrcWithoutSync,      finding::kLineCrcLowFirst,
            finding::kLineCrcWithSync, finding::kLineCrcWithSyncLowFirst, finding::kLineCrcWithoutNumber};
        if (!specified) note(out_.findings, findings.at(static_cast<size_t>(rule)), both, at(crcAt, 2));
        out_.intact = rule != CrcRule::None;
        trailer_.push_back(codeNode("CRC16", wordAt(bytes_, crcAt, true),
                                    specified ? Tr::tr("Correct") : Tr::tr("Expected %1").arg(both[1]), at(crcAt, 2),
                                    2));
        if (old_) return;
        const bool hasEnd = bytes_.size() > crcAt + 2;
        if (hasEnd)
            trailer_.push_back(codeNode("End", byteAt(bytes_, crcAt + 2), Tr::tr("End of frame"), at(crcAt + 2, 1)));
        if (!hasEnd || bytes_[crcAt + 2] != kTail) note(out_.findings, finding::kLineTail, {}, at(crcAt + 2, hasEnd));
    }

    /// The frame type as the 2014 draft numbers a request's.
    int family() const {
        if (old_ && frameType_ > Image) return frameType_ == 6 ? ImageControl : frameType_ <= 8 ? Status : 0;
        return frameType_ - (frameType_ % 2 == 0);
    }

    void chooseRole() {
        const Packet* packet = findPacket(code_, old_ ? LineEdition::Of2010 : LineEdition::Of2014);
        if (!packet && !old_) packet = findPacket(code_, LineEdition::Of2015);
        const int kind = packet ? packet->kind : 0;
        out_.isReply = frameType_ % 2 == 0 && !(old_ && family() == ImageControl);
        out_.fromDevice = (family() == Control || family() == ImageControl) == out_.isReply;
        // Most masters return an upload request as it came, so only its neighbours tell the echo from the request.
        const bool echo = kind == UploadRequest && (context_.isReply.value_or(false) || family() == ImageControl);
        // A list of missing pieces answers the end of a photo, under any frame type.
        if (echo || kind == Complement) {
            out_.isReply = true;
            out_.fromDevice = false;
        }
    }

    bool goesWithFrameType(const Packet* packet) const {
        if (!packet) return false;
        const bool transfer = packet->kind >= UploadRequest && packet->kind <= Complement;
        return family() == packet->frameType || (transfer && (family() == Image || family() == ImageControl));
    }

    /// The packet's usual form, unless another fits better.
    Attempt attempt(LineEdition edition) const {
        Attempt best;
        for (const Packet& packet : packets(edition)) {
            if (packet.code != code_) continue;
            const Layout layout = packet.layout(out_.isReply, context_.options);
            Attempt next{&packet, read(layout, content_, context_.options), !layout.empty()};
            if (!best.packet || next.merit() > best.merit()) best = std::move(next);
        }
        return best;
    }

    void adopt(LineEdition edition, Attempt chosen) {
        edition_ = edition;
        out_.edition = editionName(edition);
        packet_ = chosen.packet;
        hasLayout_ = chosen.hasLayout;
        parsed_ = std::move(chosen.parsed);
    }

    void chooseEdition() {
        using enum LineEdition;
        if (old_) {
            proves_ = true;
            adopt(Of2010, attempt(Of2010));
            return note(out_.findings, finding::kLineEdition2010);
        }
        Attempt draft = attempt(Of2014);
        Attempt later = attempt(Of2015);
        const bool shared = draft.packet && later.packet;
        const bool certain = shared || (!draft.packet && !later.packet) ? context_.edition == u"2015" : !draft.packet;
        // More bytes in a weather packet may lie before its values, as they do in 2010.
        const bool misfit = code_ == 0x01 ? draft.parsed.extra > 0 : later.fits() && !draft.fits();
        const bool isLater = certain || (shared && misfit && out_.intact && context_.edition != u"2014");
        proves_ = shared ? out_.fromDevice && later.fits() == isLater && draft.fits() != isLater
                         : goesWithFrameType(draft.packet ? draft.packet : later.packet);
        if (!isLater) return adopt(Of2014, std::move(draft));
        adopt(Of2015, std::move(later));
        note(out_.findings, certain ? finding::kLineEdition2015 : finding::kLineMaybe2015, {hexOf(code_, 1)},
             at(22, 1));
    }

    /// We know the other editions' layouts less well, so values are taken only from one whose length fits.
    bool isReadable() const {
        if (!hasLayout_) return false;
        if (edition_ == LineEdition::Of2014 || parsed_.fits()) return true;
        if (packet_->remark == &finding::kLineLayoutAssumed || packet_->kind == ReadOnly) return false;
        if (packet_->kind == Heartbeat && out_.isReply) return false;
        return !parsed_.complete || packet_->frameType != Data || out_.isReply;
    }

    void addHeader() {
        const char* name = packet_ ? packet_->name : nullptr;
        label_ = name ? Tr::tr(packet_->label) : Tr::tr("Unknown packet");
        if (name) out_.name = QString(name) + (out_.isReply && packet_->kind != Complement ? "Reply" : "");
        if (!name) note(out_.findings, finding::kLineUnknownPacket, {hexOf(code_, 1)}, at(22, 1));

        const QByteArray id(&bytes_[4], kIdSize);
        out_.device = idText(id);
        out_.fields = {codeNode("Sync", wordAt(bytes_, 0, false), Tr::tr("Start of frame"), at(0, 2), 2),
                       {"Packet_Length", static_cast<double>(length_), Tr::tr("Bytes of content"), at(2, 2)},
                       {"CMD_ID", out_.device, Tr::tr("Device ID"), at(4, kIdSize)},
                       codeNode("Frame_Type", frameType_, labelIn(frameTypes(edition_), frameType_), at(21, 1)),
                       codeNode("Packet_Type", code_, label_, at(22, 1))};
        out_.values = {{"CMD_ID", id}, {"Frame_Type", frameType_}, {"Packet_Type", code_}};
        if (old_ || bytes_.size() < kHead) return;
        out_.values["Frame_No"] = byteAt(bytes_, 23);
        out_.fields.push_back({"Frame_No", static_cast<double>(byteAt(bytes_, 23)), Tr::tr("Frame number"), at(23, 1)});
    }

    void addRawContent() {
        out_.fields.push_back({"Content", spacedHex(content_.bytes), Tr::tr("Not decoded"), content_.origin});
        out_.summary = packet_ ? Tr::tr("%1, of the %2 edition, left raw").arg(label_, out_.edition)
                               : Tr::tr("Unknown packet %1, left raw").arg(hexOf(code_, 1));
        if (packet_ && out_.intact)
            note(out_.findings, finding::kLineNoLayout, {QString::number(length_), hexOf(code_, 1), out_.edition},
                 content_.origin);
    }

    void addContent() {
        const int kind = packet_->kind;
        if (packet_->remark && out_.intact && !(out_.isReply && packet_->frameType == Data))
            note(out_.findings, *packet_->remark, {}, content_.origin);
        if (!goesWithFrameType(packet_))
            note(out_.findings, finding::kLineFrameType, {hexOf(frameType_, 1), hexOf(code_, 1)}, at(21, 1));
        if (out_.intact && !parsed_.complete) {
            out_.intact = false;
            note(out_.findings, finding::kFrameShortContent, {QString::number(length_)}, content_.origin);
        } else if (out_.intact && parsed_.extra > 0) {
            note(out_.findings, finding::kFrameExtraContent, {QString::number(parsed_.extra)},
                 parsed_.nodes.back().range);
        }
        out_.values.insert(parsed_.values);
        // A query's other fields are filler.
        const bool query =
            !out_.isReply && parsed_.values.value("Request_Set_Flag", 1) == 0 && kind != InformationQuery;
        if (query) parsed_.phrases = parsed_.phrases.mid(0, 1);
        if (out_.intact && !query) std::ranges::move(parsed_.findings, std::back_inserter(out_.findings));
        for (const FieldNode& node : parsed_.nodes) {
            if (node.name == u"Alarm_Flag" && node.value != 0) parsed_.phrases.prepend(node.meaning);
        }
        if (kind == UploadRequest && parsed_.complete) {
            parsed_.phrases << Tr::tr("Number of pieces") + ' ' +
                                   QString::number(out_.integer("Packet_High") << 8 | out_.integer("Packet_Low"));
        }
        out_.summary = sentenceOf(parsed_.phrases);
        if (out_.intact) {
            noteFailure();
            addSamples();
        }
        std::ranges::move(parsed_.nodes, std::back_inserter(out_.fields));
    }

    void noteFailure() {
        for (const FieldNode& node : parsed_.nodes) {
            if (node.name.endsWith("_Status") && node.value == 0)
                note(out_.findings, finding::kLineFailed, {}, node.range);
        }
    }

    /// One scale holds for the whole packet. A wet sensor reads a little over 100, which proves nothing.
    void scaleHumidity() {
        const auto isHumidity = [](const Measurement& m) {
            return m.value && m.field->unit == std::string_view("%RH");
        };
        for (Measurement& each : parsed_.measurements) {
            if (isHumidity(each) && each.value > 10 * kWettest) each.value.reset();
        }
        const bool tenths = humidityInTenths_ || std::ranges::any_of(parsed_.measurements, [&](const Measurement& m) {
                                return isHumidity(m) && m.value > kWettest;
                            });
        for (Measurement& each : parsed_.measurements) {
            if (!tenths || !isHumidity(each)) continue;
            note(out_.findings, finding::kLineHumidityTenths, {each.field->name, QString::number(*each.value)},
                 each.range);
            *each.value /= 10;
        }
    }

    void addSamples() {
        const qint64 stamp = out_.values.value("Time_Stamp", out_.values.value("Clocktime_Stamp")).toLongLong();
        const auto time =
            stamp == 0 || stamp == kUnsetClock ? std::nullopt : std::optional(context_.options.timeOf(stamp));
        for (Measurement& each : parsed_.measurements) {
            // All ones is what a device sends for a sensor that it lacks.
            if (each.field->type == Type::Unsigned && each.value == (qint64{1} << 8 * each.field->size) - 1)
                each.value.reset();
        }
        scaleHumidity();
        const QString component = out_.values.value("Component_ID").toString().replace('@', '_');
        const QString device =
            component.isEmpty() || component == out_.device ? out_.device : out_.device + '/' + component;
        for (const Measurement& each : parsed_.measurements) {
            const int number = each.number ? each.number : out_.integer("Unit_No");
            out_.samples.push_back({{device, each.field->name, PointKey::normalNumber(QString::number(number))},
                                    each.field->type == Type::Choice ? PointType::DI : PointType::AI,
                                    false,
                                    {each.value, {}, each.value ? Quality::Normal : Quality::Invalid, time}});
        }
    }

    std::string_view bytes_;
    const Context& context_;
    bool humidityInTenths_;
    size_t length_ = 0;
    int frameType_ = 0;
    int code_ = 0;
    bool old_ = false;
    const Packet* packet_ = nullptr;
    LineEdition edition_ = LineEdition::Of2014;
    bool hasLayout_ = false;
    bool proves_ = false;
    QString label_;
    Source content_;
    Parsed parsed_;
    std::vector<FieldNode> trailer_;
    Decoded out_;
};

}  // namespace

Decoded decode(const QByteArray& frame, const Context& context, bool humidityInTenths) {
    return Decoder(frame, context, humidityInTenths).run();
}

const Recognised& recognised(const Decoded& decoded) {
    static const Recognised nothing;
    const auto* layer = decoded.layer<Recognised>();
    return layer ? *layer : nothing;
}

}  // namespace fsuscope::linemonitor
