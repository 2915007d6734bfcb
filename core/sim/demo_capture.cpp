#include "core/sim/demo_capture.h"

#include <QtEndian>

#include "core/base/zone.h"
#include "core/protocol/linemonitor/envelope.h"
#include "core/protocol/passthrough/tunnel.h"
#include "core/sim/door_controller.h"
#include "core/sim/line_readings.h"

namespace fsuscope::sim {
namespace {

using namespace linemonitor;

constexpr Instant kPeriodMs = 600'000;
constexpr int kPeriods = 18;

QByteArray bigEndian(qint64 number, int size) {
    QByteArray bytes;
    while (size-- > 0) bytes += static_cast<char>(number >> 8 * size);
    return bytes;
}

/// Raw IPv4 packets, between addresses that are set aside for examples.
class PcapWriter {
public:
    struct End {
        int host;
        int port;
        qint64 sent = 1000;
    };

    Instant now = 0;
    QByteArray file = QByteArray::fromHex("a1b2c3d4 0002 0004 00000000 00000000 0000ffff 00000065");

    void udp(const End& from, const End& to, const QByteArray& bytes) {
        add(from, to, 17, bigEndian(bytes.size() + 8, 2) + bigEndian(0, 2) + bytes);
    }

    void tcp(End& from, const End& to, const QByteArray& bytes) {
        add(from, to, 6,
            bigEndian(from.sent, 4) + bigEndian(to.sent, 4) + QByteArray::fromHex("5018 ffff 0000 0000") + bytes);
        from.sent += bytes.size();
    }

private:
    void add(const End& from, const End& to, int transport, const QByteArray& rest) {
        const QByteArray network = QByteArray::fromHex("c00002");
        const QByteArray packet = bigEndian(0x4500, 2) + bigEndian(24 + rest.size(), 2) + bigEndian(0x4000, 4) +
                                  bigEndian(64 << 8 | transport, 2) + bigEndian(0, 2) + network +
                                  bigEndian(from.host, 1) + network + bigEndian(to.host, 1) + bigEndian(from.port, 2) +
                                  bigEndian(to.port, 2) + rest;
        now += 35;
        file += bigEndian(now / 1000, 4) + bigEndian(now % 1000 * 1000, 4) + bigEndian(packet.size(), 4).repeated(2) +
                packet;
    }
};

class LineTraffic {
public:
    explicit LineTraffic(PcapWriter& out) : out_(out) {}

    void report(int code, bool damaged = false) {
        for (const QVariantMap& values : lineReadings(*findPacket(code), out_.now / 1000)) {
            QByteArray frame = frameOf(code, false, values, ++number_);
            if (damaged) {
                out_.udp(device_, master_, QByteArray(frame).replace(50, 1, "?"));
                out_.now += 4000;
            }
            out_.udp(device_, master_, frame);
            out_.udp(master_, device_,
                     frameOf(code, true, {{"Data_Status", kSuccess}, {"Command_Status", kSuccess}}, number_));
        }
    }

    void sendPhoto() {
        const QByteArrayList pieces = linePhotoPieces();
        constexpr int kLost = 5;
        QVariantMap values{{"Channel_No", 1},
                           {"Presetting_No", 255},
                           {"Command_Status", kSuccess},
                           {"Packet_Low", pieces.size()},
                           {"Packet_No", pieces.size()},
                           {"Time_Stamp", out_.now / 1000}};
        const auto up = [&](int code, bool reply = false) {
            out_.udp(device_, master_, frameOf(code, reply, values, number_));
        };
        const auto down = [&](int code) { out_.udp(master_, device_, frameOf(code, false, values, number_)); };
        const auto piece = [&](int number) {
            values.insert({{"Subpacket_No", number}, {"Sample", pieces[number - 1]}});
            ++number_;
            up(ImagePiece);
        };
        const auto end = [&](const QByteArray& missing) {
            out_.now += 2000;
            values.insert({{"ComplementPack_Sum", missing.size() / 2}, {"ComplementPack_No", missing}});
            ++number_;
            up(ImageEnd);
            down(Complement);
        };
        down(TakePhoto);
        up(TakePhoto, true);
        up(UploadRequest);
        down(UploadRequest);
        for (int number = 1; number <= pieces.size(); ++number) {
            if (number != kLost) piece(number);
        }
        end(frames::wordBytes(kLost, false));
        piece(kLost);
        end({});
    }

private:
    static QByteArray frameOf(int code, bool reply, const QVariantMap& values, int number) {
        return encode(*findPacket(code), reply, kLineMonitorId, number, values).value_or(QByteArray());
    }

    PcapWriter& out_;
    PcapWriter::End device_{21, 2000};
    PcapWriter::End master_{1, 7788};
    int number_ = 0;
};

void talkToDoor(PcapWriter& out) {
    using passthrough::Frame;
    const QByteArray unit = "51019900000001";
    const QString password = kDoorPassword;
    PcapWriter::End fsu{10, 40312};
    PcapWriter::End sc{1, 9000};
    DoorController door(1, password, out.now);
    out.tcp(fsu, sc, passthrough::encode({Frame::Heartbeat, unit, {1, 0x11}}));
    const auto ask = [&](QStringView command, const QVariantMap& values = {}) {
        out.now += 600;
        const QByteArray request =
            ydt1363::encode(ydt1363::doorRequest(*ydt1363::findCommand(command), 1, values).value_or(ydt1363::Frame()));
        out.tcp(sc, fsu, passthrough::encode({Frame::Down, unit, {1, 0x11}, false, request}));
        out.tcp(fsu, sc,
                passthrough::encode(
                    {Frame::Up, unit, {1, 0x11}, false, door.answer(request, out.now).value_or(QByteArray())}));
    };
    ask(u"ReadStatus", {{"Filler", 0}});
    ask(u"ReadTime", {{"Filler", 0}});
    for (int i = 0; i < 3; ++i) ask(u"ReadNextRecord", {{"Filler", 0}});
    ask(u"OpenDoor", {{"Door", 1}});
    ask(u"GetPermission", {{"Password", password}});
    ask(u"OpenDoor", {{"Door", 1}});
    ask(u"ReadStatus", {{"Filler", 0}});
    ask(u"ReadNewestRecord", {{"Filler", 0}});
}

}  // namespace

QByteArray demoCapture(Instant now) {
    const ZoneScope scope(Zone::ofChina());  // The zone in which a capture is read.
    PcapWriter out;
    LineTraffic line(out);
    for (int period = 0; period < kPeriods; ++period) {
        out.now = now - (kPeriods - period) * kPeriodMs;
        for (const int code : {int{linemonitor::Heartbeat}, 0x01, 0x06, 0x07})
            line.report(code, period == 11 && code == 0x01);
    }
    for (const int code : {0x02, 0x03, int{Waveform}, 0x05, 0x08, 0x09, int{Track}, 0x0B}) line.report(code);
    line.sendPhoto();
    talkToDoor(out);
    return out.file;
}

}  // namespace fsuscope::sim
