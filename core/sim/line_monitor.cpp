#include "core/sim/line_monitor.h"

#include "core/base/findings/frames.h"
#include "core/protocol/linemonitor/decoder.h"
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

QVariantMap factorySettings() {
    return {{"IP", "192.0.2.21"},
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
            if (piece.protocol == &linemonitor::protocol() && !lost()) take(decode(piece.bytes));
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
    if (!std::exchange(begun_, true))
        reports_.push_back({Fault, {{"Time_Stamp", clock()}, {"Fault_Desc", "Simulated fault: 日照传感器无响应"}}});
    for (int code = 1; code <= kKindsOfData; ++code) queueData(code, clock());
    if (photoOwed_) queuePhoto(1, 255);
    resend_.start(0);
}

void LineMonitor::queueData(int code, qint64 time) {
    for (const QVariantMap& values : lineReadings(code, time)) reports_.push_back({code, values});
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
    resend_.start(scaled(report.code == UploadRequest || report.code == ImageEnd ? kImageResendMs : kDataResendMs));
    send(report.code, false, report.number, report.values);
}

void LineMonitor::nextReport() {
    reports_.pop_front();
    resend_.start(0);
}

void LineMonitor::send(int code, bool isReply, int number, const QVariantMap& values) {
    auto frame = encode(*findPacket(code), isReply, options_.id.toLatin1(), number, values);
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
        send(ImagePiece, false, lastNumber_ = (lastNumber_ + 1) % 256, values);
    }
    report = {ImageEnd, report.values};
    resend_.start(scaled(kBeforeEndMs));
}

void LineMonitor::take(const frames::Decoded& frame) {
    const int code = frame.integer("Packet_Type");
    if (!frame.intact || frame.device != options_.id || frame.edition != kOurEdition || !findPacket(code)) return;
    if (!frame.isReply && code != UploadRequest) return frame.fromDevice ? void() : obey(frame);
    const Report* report = reports_.empty() || reports_.front().tries == 0 ? nullptr : &reports_.front();
    if (!report || report->code != (code == Complement ? ImageEnd : code) ||
        report->number != frame.integer("Frame_No"))
        return;

    QList<int> numbers;
    for (int i = 0; code == UploadRequest && i < pieces_.size(); ++i) numbers << i + options_.firstPiece;
    const QByteArray listed = frame.values.value("ComplementPack_No").toByteArray();
    for (size_t at = 0; at < asView(listed).size(); at += 2)
        numbers << static_cast<int>(frames::wordAt(asView(listed), at, false));
    if (!numbers.isEmpty()) return sendPieces(numbers);
    if (findFinding(frame.findings, finding::kLineFailed)) return;
    if (const qint64 time = frame.values.value("Clocktime_Stamp").toLongLong()) clockAhead_ = time - systemNow() / 1000;
    if (code == Complement) photoOwed_ = false;
    nextReport();
}

QVariantMap& LineMonitor::settingOf(const frames::Decoded& command) {
    const QString key =
        command.name + command.values.value("Request_Type").toString() + command.values.value("Channel_No").toString();
    return settings_.try_emplace(key, factorySettings()).first->second;
}

void LineMonitor::obey(const frames::Decoded& command) {
    const int code = command.integer("Packet_Type");
    const bool query = command.values.value("Request_Set_Flag", 1) == 0;
    const bool valid = command.findings.empty();
    QVariantMap& kept = settingOf(command);
    if (!query && valid) {
        ++obeyed_[code];
        QVariantMap given = command.values;
        for (const frames::Field& flags : findPacket(code)->request) {
            for (const frames::Choice& bit : flags.type == frames::Type::Flags ? flags.choices : frames::Choices()) {
                const auto field = std::ranges::find_if(findPacket(code)->request, [&](const frames::Field& f) {
                    return f.label == std::string_view(bit.label);
                });
                if (!(command.integer("Request_Flag") >> bit.code & 1)) given.remove(field->name);
            }
        }
        given.remove("Original_ID");
        kept.insert(given);
        if (given.contains("NEW_CMD_ID")) options_.id = given["NEW_CMD_ID"].toString();
    }
    QVariantMap reply = kept;
    for (const char* echoed : {"Request_Set_Flag", "Request_Flag", "Request_Type", "Channel_No"})
        reply[echoed] = command.values.value(echoed);
    reply["Command_Status"] = valid ? kSuccess : 0;
    send(code, true, command.integer("Frame_No"), reply);
    if (!valid) return;

    if (code == TakePhoto) queuePhoto(command.integer("Channel_No"), command.integer("Presetting_No"));
    if (code == History) {
        const qint64 to = command.integer("Data_End_Time")
                              ? std::min(clock(), command.values["Data_End_Time"].toLongLong())
                              : clock();
        const qint64 from =
            command.integer("Data_Start_Time")
                ? std::max(command.values["Data_Start_Time"].toLongLong(), to - kMostHistory * kHistoryStep)
                : to;
        for (qint64 time = from; time <= to; time += kHistoryStep) queueData(command.integer("Request_Type"), time);
    }
    if (!resend_.isActive()) resend_.start(0);
}

}  // namespace fsuscope::sim
