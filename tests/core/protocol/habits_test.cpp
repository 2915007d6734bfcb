#include "core/base/findings/b_interface.h"
#include "core/base/findings/xml.h"
#include "core/base/text.h"
#include "core/protocol/binterface/encoder.h"
#include "core/protocol/http/parser.h"
#include "tests/support/helpers.h"

// What real firmware does, and the specification does not say.
namespace fsuscope::binterface {
namespace {

using namespace test;

QByteArray alarmXml(const QByteArray& text) {
    return xmlOf("SEND_ALARM",
                 "<FSUID>7</FSUID><Values><TAlarmList><TAlarm><SerialNo>8</SerialNo><ID>017001</"
                 "ID><DeviceID>170300000000007</DeviceID>"
                 "<AlarmLevel>1</AlarmLevel><AlarmFlag>BEGIN</AlarmFlag><AlarmDesc>" +
                     text + "</AlarmDesc></TAlarm></TAlarmList></Values>");
}

QByteArray listReply(const QByteArray& name, const QByteArray& items) {
    return response(xmlOf(name, "<Result>1</Result><Values><DeviceList><Device ID=\"170100000000007\">" + items +
                                    "</Device></DeviceList></Values>"));
}

QByteArray inSoap(const QByteArray& part,
                  const QByteArray& declaration = " xmlns:n=\"http://LSCService.chinamobile.com\"") {
    return "<e:Envelope xmlns:e=\"http://schemas.xmlsoap.org/soap/envelope/\"><e:Body><n:invoke" + declaration +
           "><xmlData>" + part + "</xmlData></n:invoke></e:Body></e:Envelope>";
}

const FieldNode* findField(const std::vector<FieldNode>& nodes, const QString& name) {
    for (const FieldNode& node : nodes) {
        if (node.name == name) return &node;
        if (const FieldNode* inner = findField(node.children, name)) return inner;
    }
    return nullptr;
}

}  // namespace

TEST(Habits, TextIsReadByContentWithAFinding) {
    const std::pair<QByteArray, const char*> cases[] = {
        {alarmXml(encodeGb18030("水浸告警")), "text.gbk-declared-utf8"},
        {"<?xml version=\"1.0\" encoding=\"GB2312\"?>" + alarmXml(encodeGb18030("水浸告警")), "text.gbk"},
        {"<?xml version=\"1.0\" encoding=\"GBK\"?>" + alarmXml("水浸告警"), "text.utf8-declared-gbk"},
        {alarmXml(QString::fromLatin1("水浸告警").toUtf8()), "text.double-encoded"}};
    for (const auto& [body, finding] : cases) {
        const Decoded read = decodeWire(post(body));
        EXPECT_EQ(read.content.alarms.at(0).text, "水浸告警");
        EXPECT_TRUE(findFinding(read.findings, FindingId::named(finding))) << finding;
    }
}

TEST(Habits, ASoapPayloadMayBeEscapedCdataOrRaw) {
    const QByteArray xml = alarmXml("x");
    for (const QByteArray& body : {inSoap(QByteArray(xml).replace("<", "&lt;")), inSoap("<![CDATA[" + xml + "]]>"),
                                   inSoap(xml), inSoap(xml, "")}) {
        const Decoded read = decodeWire(post(body));
        ASSERT_EQ(read.content.alarms.size(), 1U);
        EXPECT_EQ(read.format.dialect->traits().id, "cmcc-4.0");
    }
    EXPECT_TRUE(findFinding(decodeWire(post(inSoap(xml, ""))).findings, finding::kSoapUndeclaredPrefix));
    EXPECT_EQ(decodeWire(post(inSoap(xml), "Authorization: token=\"1\"\r\n")).format.dialect->traits().id, "cmcc-4.5");
}

TEST(Habits, PlainTextOrAnEmptyReturnMeansNotSupported) {
    for (const QByteArray& body : {QByteArray("no such command"), inSoap("")})
        EXPECT_EQ(decodeWire(response(body)).problem.value().id.name(), "message.not-supported");
}

TEST(Habits, TypeZeroIsAnAlarmPointAndOneIsZeroZeroOne) {
    const Decoded read = decodeWire(listReply(
        "GET_DATA_ACK", R"(<TSemaphore Type="0" ID="017010" SignalNumber="1" MeasuredVal="1" Status="0"/>)"
                        R"(<TSemaphore Type="3" ID="017301" SignalNumber="001" MeasuredVal="NULL" Status="1"/>)"));
    const Sample& alarm = read.content.samples.at(0);
    EXPECT_EQ(alarm.key.number, "001");
    EXPECT_EQ(alarm.reading.quality, Quality::Alarm);
    EXPECT_EQ(read.content.samples.at(1).reading, Reading{.quality = Quality::Invalid});
    EXPECT_THAT(idsOf(read.findings),
                testing::IsSupersetOf({"point.type-zero", "point.number-unpadded", "point.single-numbered"}));
}

TEST(Habits, AThresholdGoesBackAsTheUnitSpeltIt) {
    for (const QByteArray spelling : {"Threshold", "threshold", "Thresbhold"}) {
        const QByteArray item = R"(<TThreshold Type="0" ID="017010" SignalNumber="1" )" + spelling +
                                R"(="35.0" AlarmLevel="2" NMAlarmID="x" Delay="5"/>)";
        const Decoded read = decodeWire(listReply("GET_THRESHOLD_ACK", item));
        EXPECT_EQ(read.content.thresholds.at(0).fields.number(Role::Threshold), 35);
        const Dialect& dialect = *read.format.dialect;
        EXPECT_TRUE(
            encodePayload(dialect, *dialect.spec(Operation::SetThresholds), false, read.content).contains(item));
    }
}

TEST(Habits, OneFirmwaresResultFourIsNoData) {
    const Decoded read =
        decodeWire(response(xmlOf("GET_DATA_ACK", "<Result>4</Result><FailureCause>no data</FailureCause>")));
    EXPECT_TRUE(read.content.verdict->healthy());
    EXPECT_EQ(read.content.verdict->code, "4");
    EXPECT_TRUE(findFinding(read.findings, finding::kResultVendorNumbering));
}

TEST(Habits, AnUnescapedBracketDoesNotLoseTheAlarm) {
    for (const QByteArray text : {"电压<47V", "U<min", "a < b"}) {
        const Decoded read = decodeWire(post(alarmXml(text)));
        EXPECT_EQ(read.content.alarms.at(0).text, text);
        EXPECT_TRUE(findFinding(read.findings, finding::kXmlUnescaped));
    }
}

TEST(Habits, OneGbkCharacterThatIsAlsoUtf8) {
    EXPECT_EQ(decodeWire(post(alarmXml(encodeGb18030("湿")))).content.alarms.at(0).text, "湿");
    EXPECT_EQ(decodeWire(post(alarmXml("5°C 2mΩ"))).content.alarms.at(0).text, "5°C 2mΩ");
}

TEST(Habits, AStraySpaceInANameIsForgiven) {
    EXPECT_EQ(decodeWire(response(xmlOf("SET_ LOGININFO_ACK", "<Result>1</Result>"))).spec->operation,
              Operation::SetLoginInfo);
}

TEST(Limits, BeyondTheSpecificationIsAFindingAndBeyondOursARefusal) {
    const Decoded large = decodeWire(listReply(
        "GET_DATA_ACK", QByteArray(R"(<TSemaphore Type="3" ID="017301" MeasuredVal="1"/>)").repeated(22'000)));
    EXPECT_EQ(large.content.samples.size(), 22'000U);
    EXPECT_THAT(idsOf(large.findings), testing::IsSupersetOf({"message.too-large", "message.too-many-items"}));
    EXPECT_EQ(decodeWire(post(QByteArray("<a>").repeated(100'000))).problem.value().id.name(), "xml.too-deep");
}

TEST(Limits, EntitiesAreNotExpanded) {
    const Decoded read = decodeWire(post("<!DOCTYPE r [<!ENTITY x \"boom\">]>" + alarmXml("&x;")));
    EXPECT_EQ(read.content.alarms.at(0).text, "&x;");
    EXPECT_TRUE(findFinding(read.findings, finding::kXmlDoctype));
}

TEST(FieldTree, AFieldsRangeHoldsItsBytesInTheViewThatItNames) {
    const QByteArray xml = alarmXml("a&amp;b");
    for (const auto& [wire, view] :
         {std::pair(post(xml), View::Wire), {post(inSoap("<![CDATA[" + xml + "]]>")), View::Payload}}) {
        const Decoded read = decodeWire(wire);
        const FieldNode& field = *findField(read.fields, "AlarmDesc");
        EXPECT_EQ(field.value.toString(), "a&b");
        EXPECT_EQ(field.range.view, view);
        EXPECT_EQ((view == View::Wire ? wire : read.payload).mid(field.range.offset, field.range.length), "a&amp;b");
    }
}

TEST(Robustness, NoCutOrFlippedByteCrashesOrPointsOutside) {
    const QByteArray wire = post(inSoap("<![CDATA[" + alarmXml("水") + "]]>"), "Authorization: token=\"1\"\r\n");
    for (qsizetype at = 0; at < wire.size(); ++at) {
        for (const QByteArray& bytes :
             {wire.left(at), QByteArray(wire).replace(at, 1, "<"), QByteArray(wire).replace(at, 1, "\xFF")}) {
            for (const Finding& finding : decodeWire(bytes).findings) {
                EXPECT_TRUE(finding.range.view != View::Wire || finding.range.end() <= bytes.size()) << at;
            }
        }
    }
}

TEST(VendorSamples, RepliesAreRead) {
    const auto read = [](const char* name) {
        return decodeWire(sharedFile("samples/b-interface/" + QString(name) + ".http"));
    };
    NEEDS_SHARED(sharedFile("samples/README.md"));
    const Decoded data = read("cmcc45-GET_DATA_ACK");
    ASSERT_EQ(data.content.samples.size(), 5U);
    EXPECT_EQ(data.content.samples[4].reading.value, 25.5);
    EXPECT_TRUE(read("cmcc45-GET_DEV_CONF_ACK-empty").content.verdict.value().healthy());
    EXPECT_EQ(read("cmcc45-unknown-command").problem.value().id.name(), "message.not-supported");
    EXPECT_EQ(read("stack-gsoap-fault-wrong-namespace").problem.value().id.name(), "soap.fault");
    EXPECT_EQ(read("stack-axis14-request").format.envelope, Envelope::Soap);
    EXPECT_TRUE(read("stack-gsoap-request-mojibake").payload.startsWith('<'));
}

}  // namespace fsuscope::binterface
