#include "core/base/findings/b_interface.h"
#include "core/base/findings/http.h"
#include "core/conversation/finding_groups.h"
#include "core/protocol/binterface/encoder.h"
#include "core/protocol/binterface/gist.h"
#include "core/protocol/field_difference.h"
#include "core/site/health.h"
#include "core/store/field_places.h"
#include "tests/support/helpers.h"

namespace fsuscope::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

QByteArray readingXml(const QByteArray& signal, const QByteArray& number, const QByteArray& value, char status = '0') {
    return R"(<TSemaphore Type="3" ID=")" + signal + R"(" SignalNumber=")" + number + R"(" MeasuredVal=")" + value +
           R"(" SetupVal="NULL" Status=")" + status + R"(" Time="2026-03-04 05:06:07"/>)";
}

OpenedMessage openedWire(const QByteArray& wire, const char* dialect = "cmcc-4.5") {
    return openMessage({{.protocol = binterface::kProtocolName, .dialect = dialect}, wire});
}

OpenedMessage openedReadings(const QByteArray& first, const QByteArray& second) {
    return openedWire(post(xmlOf("SEND_DATA", R"(<FSUID>1</FSUID><Values><DeviceList><Device ID="170100000000001">)" +
                                                  first + R"(</Device><Device ID="170100000000002">)" + second +
                                                  "</Device></DeviceList></Values>")));
}

QByteArray bytesOfValue(const OpenedMessage& message, const PointKey& point, const QString& serial = {}) {
    const auto place = placeOfValue(message, point, serial);
    return place ? message.bytes(place->view).mid(place->offset, place->length) : QByteArray("nowhere");
}

QString groupedText(const FindingId& id, const std::vector<QStringList>& cases) {
    FindingGroup group;
    for (const QStringList& arguments : cases) group.add(makeFinding(id, arguments));
    return group.merged().arguments.join('|');
}

}  // namespace

TEST(Gist, EveryMessageOfEveryDialectSaysSomethingAndNoPassword) {
    using namespace binterface;
    const Content content{.header = {{Role::UnitId, "1"}, {Role::UserName, "fitter"}, {Role::Password, "hunter2"}},
                          .verdict = Verdict()};
    for (const Dialect* dialect : allDialects()) {
        for (const MessageSpec& spec : dialect->messages()) {
            for (const bool isReply : {false, true}) {
                const QByteArray xml = encodePayload(*dialect, spec, isReply, content);
                const QString gist = gistOf(decodeWire(isReply ? response(xml) : post(xml), dialect->traits().id));
                EXPECT_GT(gist.size(), 5) << spec.name;
                EXPECT_FALSE(gist.contains("hunter2") || gist.contains("%1")) << spec.name;
            }
        }
    }
}

TEST(Gist, WhatIsWrongComesFirstAndWhatCannotBeReadSaysWhy) {
    QByteArray many;
    for (char n = '1'; n <= '9'; ++n) many += readingXml("017301", "000", QByteArray("2") + n);
    EXPECT_EQ(openedReadings(many, readingXml("017302", "000", "0", '1')).holds,
              "10 values: Humidity Invalid, Temperature 21 ℃, Temperature 22 ℃, Temperature 23 ℃ …");
    EXPECT_THAT(openedWire("HTTP/1.1 503 Busy\r\nContent-Length: 0\r\n\r\n").holds.toStdString(), HasSubstr("503"));
}

TEST(FieldPlaces, AValueIsFoundByItsDeviceSignalAndNumber) {
    const OpenedMessage message = openedReadings(readingXml("017301", "001", "11") + readingXml("017301", "2", "12"),
                                                 readingXml("017301", "001", "21") + readingXml("017301", "002", "22"));
    EXPECT_EQ(bytesOfValue(message, {"170100000000001", "017301", "002"}), "12");
    EXPECT_EQ(bytesOfValue(message, {"170100000000002", "017301", "001"}), "21");
    EXPECT_EQ(bytesOfValue(message, {"170100000000002", "017302", "001"}), "nowhere");
}

TEST(FieldPlaces, AnAlarmIsFoundByItsSerialAlsoWhereItsIdHoldsTheState) {
    const auto alarm = [](const QByteArray& serial) {
        return "<TAlarm><SerialNo>" + serial +
               "</SerialNo><DeviceId>91101</DeviceId><SignalId>911243001001</SignalId>" + "<TriggerVal>3" + serial +
               "</TriggerVal><AlarmFlag>BEGIN</AlarmFlag></TAlarm>";
    };
    const OpenedMessage message = openedWire(
        post(xmlOf("SEND_ALARM", "<Values><TAlarmList>" + alarm("7") + alarm("8") + "</TAlarmList></Values>")),
        "unicom");
    const PointKey point{"91101", "911243000001", "000"};
    EXPECT_EQ(bytesOfValue(message, point, "8"), "38");
    EXPECT_EQ(alarmSerialsIn(message.fields).size(), 2U);
    EXPECT_EQ(alarmSerialsIn(message.fields, placeOfValue(message, point, "8")).at(0).valueText(), "8");
}

TEST(FieldPlaces, TheUnitsOwnLoadIsFound) {
    const OpenedMessage message = openedWire(
        response(xmlOf("GET_FSUINFO_ACK", "<TFSUStatus><CPUUsage>1</CPUUsage><MEMUsage>98</MEMUsage></TFSUStatus>")));
    EXPECT_EQ(bytesOfValue(message, healthKey(Health::Memory)), "98");
}

TEST(FieldPlaces, AFramesValueIsFoundByItsNameAndNumber) {
    const auto field = [](const char* name, qint64 at) { return FieldNode{name, 1.0, {}, {View::Wire, at, 1}}; };
    const OpenedMessage frame{
        .stored = {.wire = "abcd"},
        .fields = {field("Volts_Count", 0), field("Volts1", 1), field("Volts2", 2), field("Amps", 3)}};
    EXPECT_EQ(bytesOfValue(frame, {"D", "Volts", "002"}), "c");
    EXPECT_EQ(bytesOfValue(frame, {"D", "Amps", "000"}), "d");
}

TEST(FieldPairs, AnItemThatMovedOrIsMissingDoesNotMakeTheRestDiffer) {
    const QByteArray a = readingXml("017301", "001", "11");
    const QByteArray b = readingXml("017302", "001", "50");
    QStringList differing;
    for (const FieldPair& pair : pairFields(openedReadings(a + b, a).fields,
                                            openedReadings(readingXml("017302", "001", "51") + a, {}).fields)) {
        if (pair.differs() && pair.name == u"MeasuredVal")
            differing << pair.within + ": " + pair.first.value_or("none") + ' ' + pair.second.value_or("none");
    }
    EXPECT_THAT(differing, ElementsAre("Device 170100000000001 › TSemaphore 017302 001: 50 51",
                                       "Device 170100000000002 › TSemaphore 017301 001: 11 none"));
}

TEST(FindingGroups, NumbersGiveTheirRangeAndNamesAndIdsAreListed) {
    EXPECT_EQ(groupedText(finding::kClockOffset, {{"95"}, {"-120"}, {"30"}, {"400"}, {"31"}, {"95"}}), "-120 to 400");
    EXPECT_EQ(groupedText(finding::kHttpStatus, {{"500"}, {"404"}, {"500"}}), "404 / 500");
    EXPECT_EQ(groupedText(finding::kLinkTimeout, {{"a", "10"}, {"b", "10"}, {"c", "10"}, {"d", "10"}}),
              "a / b / c …|10");
    EXPECT_EQ(groupedText(finding::kLinkTimeout, {{"017301"}, {"017305"}, {"017303"}}), "017301 / 017305 / 017303");
}

}  // namespace fsuscope::test
