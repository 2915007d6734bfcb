#include "core/sim/line_monitor.h"

#include "core/base/findings/line.h"
#include "core/protocol/linemonitor/decoder.h"
#include "core/protocol/linemonitor/findings.h"
#include "core/protocol/linemonitor/protocol.h"

namespace fsuscope::sim {
namespace {

using namespace linemonitor;

// C.2.6, C.5.4 and C.5.6.
constexpr int kMostTries = 5;
constexpr int kDataResendMs = 4000;
constexpr int kImageResendMs = 3000;
constexpr int kBeforeEndMs = 2000;
constexpr int kKindsOfData = 11;
constexpr qint64 kHistoryStep = 600;
constexpr qint64 kMostHistory = 36;

QVariantMap factorySettings(const Packet& packet) {
    QVariantMap all{{"DNS_Server", "192.0.2.53"},
                    {"Sample_Count", 60},
                    {"Sample_Frequency", 1},
                    {"IP", "192.0.2.21"},
                    {"Subnet_mask", "255.255.255.0"},
                    {"Gateway", "192.0.2.1"},
                    {"PhoneNumber", "10000000000"},
                    {"Main_Time", 10},
                    {"Heartbeat_Time", 5},
                    {"IP_Address", "192.0.2.1"},
                    {"Port", 7788},
                    {"Component_ID", kLineComponentId},
                    {"Original_ID", "SIMMAKE0000000001"},
                    {"Config_Total", 2},
                    {"Config_Name1", "span"},
                    {"Config_DataType1", 0},
                    {"Config_Data1", 420},
                    {"Config_Name2", "diam"},
                    {"Config_DataType2", 2},
                    {"Config_Data2", 26.8},
                    {"Color_Select", 1},
                    {"Resolution", 2},
                    {"Luminance", 50},
                    {"Contrast", 50},
                    {"Saturation", 50},
                    {"Group", 2},
                    {"Hour1", 9},
                    {"Minute1", 0},
                    {"Presetting_No1", 255},
                    {"Hour2", 15},
                    {"Minute2", 30},
                    {"Presetting_No2", 255}};
    if (packet.kind == AlarmLimits)
        all.insert({{"Config_Name1", "high"}, {"Config_Data1", 40}, {"Config_Name2", "low"}, {"Config_Data2", -20}});
    if (packet.edition == LineEdition::Of2010)
        all.insert({{"Original_ID", 1}, {"Config_Data1", "00002042"}, {"Config_Data2", "0000A0C1"}});
    return all;
}

/// Whether a finding is a reason to refuse a command.
bool spoilsCommand(const Finding& found) {
    return !found.id.isAnyOf({finding::kLineEdition2010, finding::kLineEdition2015, finding::kLineRequestFlag});
}

}  // namespace

Result<std::unique_ptr<LineMonitor>> LineMonitor::start(const MonitorOptions& options) {
    return ByteLink::open(options.link).map([&](std::unique_ptr<ByteLink> link) {
        return std::unique_ptr<LineMonitor>(new LineMonitor(options, std::move(link)));
    });
}

LineMonitor::LineMonitor(const MonitorOptions& options, std::unique_ptr<ByteLink> link)
    : options_(options), chance_(options.seed), link_(std::move(link)) {
    connect(link_.get(), &ByteLink::received, this, [this](const QString&, const QByteArray& bytes) {
        for (const frames::Piece& piece : cutter_.feed(bytes)) {
            if (piece.protocol == &linemonitor::protocol() && !lost())
                take(decode(piece.bytes, {.edition = editionName(options_.edition)}));
        }
    });
    resend_.setSingleShot(true);
    connect(&resend_, &QTimer::timeout, this, &LineMonitor::sendReport);
    connect(&round_, &QTimer::timeout, this, &LineMonitor::beginRound);
    connect(link_.get(), &ByteLink::changed, this, &LineMonitor::beginRound);
    round_.start(scaled(options.periodMs));
    beginRound();
}

void LineMonitor::beginRound() {
    if (link_->peer().isEmpty() || !reports_.empty()) return;
    queueData(linemonitor::Heartbeat, clock());
    if (!std::exchange(begun_, true)) {
        queueData(DeviceInformation, clock());
        reports_.push_back({Fault, {{"Time_Stamp", clock()}, {"Fault_Desc", "Simulated fault: 日照传感器无响应"}}});
    }
    queueData(WorkingState, clock());
    for (int kind = 1; kind <= kKindsOfData; ++kind) queueData(kind, clock());
    if (photoOwed_) queuePhoto(1, 255);
    resend_.start(0);
}

void LineMonitor::queueData(int kind, qint64 time) {
    const Packet* packet = packetOf(kind);
    if (!packet || packet->remark == &finding::kLineLayoutAssumed) return;
    for (const QVariantMap& values : lineReadings(*packet, time)) reports_.push_back({kind, values});
}

void LineMonitor::queuePhoto(int channel, int preset) {
    reports_.push_back({UploadRequest,
                        {{"Channel_No", channel},
                         {"Presetting_No", preset},
                         {"Packet_High", pieces_.size() >> 8},
                         {"Packet_Low", pieces_.size() & 0xFF},
                         {"Packet_No", pieces_.size()},
                         {"Time_Stamp", clock()}}});
}

void LineMonitor::sendReport() {
    if (reports_.empty()) return;
    Report& report = reports_.front();
    if (report.tries == kMostTries) return nextReport();
    if (report.tries++ == 0) report.number = lastNumber_ = (lastNumber_ + 1) % 256;
    resend_.start(scaled(report.kind == UploadRequest || report.kind == ImageEnd ? kImageResendMs : kDataResendMs));
    send(*packetOf(report.kind), false, report.number, report.values);
    // Only the 2014 draft promises a reply to a heartbeat.
    if (report.kind == linemonitor::Heartbeat && options_.edition != LineEdition::Of2014) nextReport();
}

void LineMonitor::nextReport() {
    reports_.pop_front();
    resend_.start(0);
}

void LineMonitor::send(const Packet& packet, bool isReply, int number, const QVariantMap& values) {
    auto frame = encode(packet, isReply, options_.id.toLatin1(), number, values);
    if (frame && spoils_) (*frame)[frame->size() - 2] ^= 1;
    if (frame && !lost()) link_->send(link_->peer(), *frame);
}

void LineMonitor::sendPieces(const QList<int>& numbers) {
    Report& report = reports_.front();
    QVariantMap values = report.values;
    for (const int number : numbers) {
        const int index = number - options_.firstPiece;
        if (index < 0 || index >= pieces_.size()) continue;
        values.insert({{"Subpacket_No", number}, {"Sample", pieces_[index]}});
        send(*packetOf(ImagePiece), false, lastNumber_ = (lastNumber_ + 1) % 256, values);
    }
    report = {ImageEnd, report.values};
    resend_.start(scaled(kBeforeEndMs));
}

void LineMonitor::take(const frames::Decoded& frame) {
    const Recognised& what = recognised(frame);
    const int kind = what.kind();
    if (!frame.intact || frame.device != options_.id || !what.read || what.packet->edition != options_.edition) return;
    if (!frame.isReply && kind != UploadRequest) return frame.fromDevice || kind == ReadOnly ? void() : obey(frame);
    const Report* report = reports_.empty() || reports_.front().tries == 0 ? nullptr : &reports_.front();
    if (!report || report->kind != (kind == Complement ? ImageEnd : kind)) return;
    // Some masters number their part of a photo's transfer for themselves.
    const bool anyNumber = kind == UploadRequest || kind == Complement || !frame.values.contains("Frame_No");
    if (!anyNumber && report->number != frame.integer("Frame_No")) return;

    QList<int> numbers;
    for (int i = 0; kind == UploadRequest && i < pieces_.size(); ++i) numbers << i + options_.firstPiece;
    const QByteArray listed = frame.values.value("ComplementPack_No").toByteArray();
    for (size_t at = 0; at < asView(listed).size(); at += 2)
        numbers << static_cast<int>(frames::wordAt(asView(listed), at, false));
    if (!numbers.isEmpty()) return sendPieces(numbers);
    if (findFinding(frame.findings, finding::kLineFailed)) return;
    if (const qint64 time = frame.values.value("Clocktime_Stamp").toLongLong()) clockAhead_ = time - systemNow() / 1000;
    if (kind == Complement) photoOwed_ = false;
    nextReport();
}

QVariantMap& LineMonitor::settingOf(const frames::Decoded& command) {
    const QString key =
        command.name + command.values.value("Request_Type").toString() + command.values.value("Channel_No").toString();
    return settings_.try_emplace(key, factorySettings(*recognised(command).packet)).first->second;
}

void LineMonitor::keep(const frames::Decoded& command, QVariantMap& kept) {
    const Packet& packet = *recognised(command).packet;
    ++obeyed_[packet.code];
    QVariantMap given = command.values;
    for (const frames::Field& flags : packet.request) {
        for (const frames::Choice& bit : flags.type == frames::Type::Flags ? flags.choices : frames::Choices()) {
            const auto field = std::ranges::find_if(
                packet.request, [&](const frames::Field& f) { return f.label == std::string_view(bit.label); });
            if (!(command.integer("Request_Flag") >> bit.code & 1)) given.remove(field->name);
        }
    }
    given.remove("Original_ID");
    kept.insert(given);
    if (given.contains("NEW_CMD_ID")) options_.id = given["NEW_CMD_ID"].toString();
    if (packet.kind == DeviceClock) clockAhead_ = given["Clocktime_Stamp"].toLongLong() - systemNow() / 1000;
}

void LineMonitor::queueHistory(const frames::Decoded& command) {
    const qint64 to =
        command.integer("Data_End_Time") ? std::min(clock(), command.values["Data_End_Time"].toLongLong()) : clock();
    const qint64 from = command.integer("Data_Start_Time")
                            ? std::max(command.values["Data_Start_Time"].toLongLong(), to - kMostHistory * kHistoryStep)
                            : to;
    const int wanted = command.integer("Request_Type");
    for (int kind = 1; kind <= kKindsOfData; ++kind) {
        if (wanted != kAllData && wanted != packetOf(kind)->code) continue;
        for (qint64 time = from; time <= to; time += kHistoryStep) queueData(kind, time);
    }
}

void LineMonitor::obey(const frames::Decoded& command) {
    const Packet& packet = *packetOf(recognised(command).kind());
    const bool valid = std::ranges::none_of(command.findings, spoilsCommand);
    QVariantMap& kept = settingOf(command);
    if (valid && command.values.value("Request_Set_Flag", 1) != 0) keep(command, kept);
    QVariantMap reply = kept;
    for (const char* echoed : {"Request_Set_Flag", "Request_Flag", "Request_Type", "Channel_No", "Info_Type"})
        reply[echoed] = command.values.value(echoed);
    reply.insert({{"Command_Status", valid ? kSuccess : 0}, {"NEW_CMD_ID", options_.id}, {"Clocktime_Stamp", clock()}});
    if (!packet.reply.empty()) send(packet, true, command.integer("Frame_No"), reply);
    if (!valid) return;

    if (packet.kind == TakePhoto) queuePhoto(command.integer("Channel_No"), command.integer("Presetting_No"));
    if (packet.kind == History) queueHistory(command);
    if (packet.kind == InformationQuery)
        queueData(command.integer("Info_Type") == 1 ? DeviceInformation : WorkingState, clock());
    if (!resend_.isActive()) resend_.start(0);
}

}  // namespace fsuscope::sim
