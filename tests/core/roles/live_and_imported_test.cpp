#include "core/roles/import/traffic_import.h"
#include "core/store/session_export.h"
#include "tests/core/roles/rig.h"

namespace fsuscope::test {
namespace {

QByteArray inNetworkOrder(qint64 number, int size) {
    QByteArray bytes;
    while (size-- > 0) bytes += static_cast<char>(number >> 8 * size);
    return bytes;
}

/// One raw IPv4 packet. Each request has a TCP connection of its own.
QByteArray packetOf(const StoredMessage& message) {
    const MessageSummary& summary = message.summary;
    const QByteArray caller = inNetworkOrder(20'000 + (summary.request ? summary.request : summary.id), 2);
    const QByteArray service = inNetworkOrder(8080, 2);
    const QByteArray packet = QByteArray::fromHex("4500") + inNetworkOrder(40 + message.wire.size(), 2) +
                              QByteArray::fromHex("00004000 4006 0000 7f000001 7f000001") +
                              (summary.request ? service + caller : caller + service) +
                              QByteArray::fromHex("00000001 00000001 5018 ffff 0000 0000") + message.wire;
    return inNetworkOrder(summary.at / 1000, 4) + inNetworkOrder(summary.at % 1000 * 1000, 4) +
           inNetworkOrder(packet.size(), 4).repeated(2) + packet;
}

QByteArray captureOf(SessionReader& session) {
    QByteArray pcap = QByteArray::fromHex("a1b2c3d4 0002 0004 00000000 00000000 0000ffff 00000065");
    const std::vector<qint64> ids = session.messageIds().value();
    for (const qint64 id : ids) pcap += packetOf(session.message(id).value());
    return pcap;
}

/// Without what only the SC itself can know: its verdict on a caller's password.
QStringList messagesIn(SessionReader& session) {
    QStringList lines;
    const std::vector<qint64> ids = session.messageIds().value();
    for (const qint64 id : ids) {
        StoredMessage message = session.message(id).value();
        const MessageSummary& m = message.summary;
        std::erase_if(message.findings,
                      [&](const Finding& each) { return m.outgoing || each.id.topic() == Topic::Login; });
        lines << QString("%1 %2 %3 out=%4 to=%5 %6 %7 [%8]")
                     .arg(id)
                     .arg(m.at)
                     .arg(m.name)
                     .arg(m.outgoing)
                     .arg(m.request)
                     .arg(m.device, m.result, idsOf(message.findings).join(' '));
    }
    return lines;
}

QStringList siteIn(SessionReader& session) {
    QStringList lines;
    const auto add = [&](const sheet::Row& row) {
        lines.emplace_back();
        for (const sheet::Cell& cell : row) lines.back() += sheet::textOf(cell) + '|';
        return true;
    };
    EXPECT_TRUE(forEachRow(session, SessionPart::Samples, add));
    // The last two columns are the real SC's answer, and a capture cannot tell that we stood in for it.
    EXPECT_TRUE(forEachRow(session, SessionPart::Alarms, [&](const sheet::Row& row) {
        return add({row.begin(), row.end() - 2});
    }));
    const Site site = loadSite(session).value();
    for (const auto& [key, threshold] : site.settings().thresholds) lines << key.toString();
    return lines;
}

}  // namespace

struct LiveAndImported : Rig, testing::WithParamInterface<const char*> {};

TEST_P(LiveAndImported, TheSameConversationGivesTheSameSession) {
    unitOptions.format = binterface::findDialect(GetParam())->formats().front();
    unitOptions.timings.tickMs = 20;
    options.session.file = folder.filePath("live.fsus");
    beTheSc();
    ASSERT_TRUE(polled());
    ASSERT_TRUE(eventually([&] { return std::ranges::any_of(site.episodes(), &Episode::cameToUs); }));
    ASSERT_TRUE(session->close());
    const auto live = SessionReader::open(options.session.file).value();

    capture::Input capture = capture::Input::ofBytes(captureOf(*live));
    ASSERT_TRUE(importTraffic(capture, {.sessionFile = folder.filePath("imported.fsus"), .zone = live->zone()}));
    const auto imported = SessionReader::open(folder.filePath("imported.fsus")).value();
    EXPECT_THAT(messagesIn(*imported), testing::ElementsAreArray(messagesIn(*live)));
    EXPECT_THAT(siteIn(*imported), testing::ElementsAreArray(siteIn(*live)));
    for (const Alarm& alarm : alarmEvents(loadSite(*live).value())) EXPECT_EQ(alarm.sc.receipt, Receipt::None);
}

INSTANTIATE_TEST_SUITE_P(Four, LiveAndImported, testing::Values("cmcc-4.5", "cmcc-4.0", "unicom", "tower"));

}  // namespace fsuscope::test
