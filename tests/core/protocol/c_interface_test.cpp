#include <gmock/gmock.h>
#include <random>

#include "core/base/text.h"
#include "core/protocol/cinterface/decoder.h"
#include "core/protocol/cinterface/envelope.h"
#include "core/protocol/cinterface/layouts.h"
#include "core/protocol/cinterface/protocol.h"
#include "core/protocol/cinterface/writer.h"
#include "core/protocol/frames/cutter.h"
#include "tests/support/helpers.h"

namespace fsuscope::test {
namespace {

using namespace cinterface;

QByteArray vector(const QString& name) {
    return QByteArray::fromHex(sharedFile("samples/c-interface/" + name + ".hex"));
}

TEST(CInterface, EveryVectorOfTheJavaLibraryIsReadAndWrittenBackTheSame) {
    NEEDS_SHARED(vector("0101"));
    QSet<int> codes;
    for (const QFileInfo& file : QDir(sourcePath("../shared/samples/c-interface")).entryInfoList({"*.hex"})) {
        SCOPED_TRACE(file.fileName().toStdString());
        const QByteArray wire = vector(file.completeBaseName());
        const Received received = read(wire);
        if (file.fileName().startsWith("older")) {
            EXPECT_EQ(idsOf(received.findings).last(), "cint.edition-3-5-1");
            EXPECT_TRUE(decode(wire).samples.empty());
            continue;
        }
        EXPECT_TRUE(received.intact);
        EXPECT_EQ(received.message.code, file.fileName().left(4).toInt());
        EXPECT_EQ(encode(received.message, received.format).value_or(QByteArray()).toHex(), wire.toHex());
        codes << received.message.code;
    }
    EXPECT_EQ(codes.size(), 20);
}

TEST(CInterface, TheVectorsHoldWhatTheirBytesSay) {
    NEEDS_SHARED(vector("0101"));
    const Message data = read(vector("0402")).message;
    ASSERT_EQ(data.values.size(), 2U);
    EXPECT_EQ(std::tuple(data.terminal, data.group, data.result), std::tuple(2, 3, 1));
    EXPECT_EQ(meaningOf(data.values[0]).value, 123456);
    EXPECT_EQ(meaningOf(data.values[1]).value, 123.456);
    EXPECT_EQ(data.ids.at(1), (Tid{AiNode, "123", "456", "790", "1"}));
    const AlarmItem alarm = read(vector("0503-197-byte-alarm")).message.alarms.at(0);
    EXPECT_EQ((QStringList{alarm.id.number, alarm.code, alarm.time, alarm.text}),
              (QStringList{"6", "7", "2023-03-24 00:00:00", "Critical."}));
    EXPECT_EQ(summaryOf(read(vector("1301")).message), "1996-07-14 00:00:00");
    EXPECT_EQ(read(vector("0101")).message.password, "pass");
}

TEST(CInterface, TheHeartbeatOfTheNotes) {
    EXPECT_EQ(*encode({Heartbeat}), QByteArray::fromHex("5A6B7C7E 12000000 00000000 B1040000 3AC7"));
    EXPECT_EQ(nextSerial(0x7E7C6B59), 0x7E7C6B5BU);
}

TEST(CInterface, WordsAreShortenedByWholeCharactersAndIdsNever) {
    EXPECT_EQ(fitted("A温度", 4, Charset::Gbk), "A\xCE\xC2");
    EXPECT_EQ(fitted("温度", 5, Charset::Utf8), "温");
    EXPECT_EQ(fitted("A𠀀", 4, Charset::Utf8), "A");
    EXPECT_EQ(fitted("A𠀀", 4, Charset::Gbk), "A");
    EXPECT_FALSE(encode({.code = SetDataMode, .ids = {Tid::of(QString(21, '1'))}}));
    EXPECT_TRUE(encode({.code = SetDataMode, .ids = {Tid::of(QString(20, '1'))}}));
}

TEST(CInterface, ALongListIsRefusedWholeAndFitsOnceSplit) {
    Message many{SendAlarm};
    for (int n = 0; n < 1000; ++n)
        many.alarms.push_back({.serial = QString::number(n), .id = {AlarmNode, "1"}, .time = "2026-01-01 00:00:00"});
    EXPECT_FALSE(encode(many));
    for (const WireFormat& format : {WireFormat(), WireFormat{.longAlarms = true}}) {
        std::vector<AlarmItem> back;
        for (const Message& part : split(many, format))
            std::ranges::copy(read(encode(part, format).value()).message.alarms, std::back_inserter(back));
        EXPECT_EQ(back, many.alarms);
    }
}

TEST(CInterface, DamagedStreamsAreCutAlikeHoweverTheyAreSplitAndFieldsStayInTheirFrames) {
    std::mt19937 random(9);
    const auto below = [&](qsizetype limit) { return static_cast<qsizetype>(random() % static_cast<size_t>(limit)); };
    const std::function<void(const std::vector<FieldNode>&, qint64)> within = [&](const auto& nodes, qint64 size) {
        for (const FieldNode& node : nodes) {
            EXPECT_LE(node.range.end(), size);
            within(node.children, size);
        }
    };
    const auto cut = [&](const QByteArray& stream, qsizetype most) {
        frames::Cutter cutter(&cinterface::protocol());
        QByteArrayList pieces;
        for (qsizetype at = 0, size = 0; at < stream.size(); at += size) {
            for (const frames::Piece& piece : cutter.feed(stream.mid(at, size = 1 + below(most))))
                pieces << piece.bytes;
        }
        for (const frames::Piece& piece : cutter.flush()) pieces << piece.bytes;
        return pieces;
    };
    for (int round = 0; round < 300; ++round) {
        QByteArray stream;
        for (int n = 0; n < 6; ++n) {
            const int code = messageSpecs()[static_cast<size_t>(below(20))].code;
            QByteArray wire = *encode({.code = code, .values = {{}, {}}, .alarms = {{.text = "停电"}}, .ids = {{}}},
                                      {static_cast<Crc>(below(3))});
            if (below(3) == 0) wire[below(wire.size())] = static_cast<char>(random());
            stream += below(4) == 0 ? wire.chopped(1 + below(below(2) ? 4 : wire.size())) : wire;
        }
        const QByteArrayList whole = cut(stream, 1 << 20);
        ASSERT_EQ(cut(stream, 5), whole) << "round " << round;
        for (const QByteArray& piece : whole) within(decode(piece).fields, piece.size());
    }
}

}  // namespace

}  // namespace fsuscope::test
