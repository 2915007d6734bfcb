#include <QJsonDocument>

#include "core/base/findings/xml.h"
#include "core/base/text.h"
#include "core/protocol/binterface/encoder.h"
#include "core/protocol/binterface/sendable.h"
#include "core/protocol/http/parser.h"
#include "tests/support/helpers.h"

// What a unit sent goes back as it came: its unknown parts, its own bytes and its secrets.
namespace fsuscope::binterface {
namespace {

using namespace test;

constexpr UnitEncoding kGbkUnit{TextEncoding::Gbk, true};
constexpr UnitEncoding kUtf8Unit{TextEncoding::Utf8, true};

Decoded readDevice(const QByteArray& device, UnitEncoding known = {}, const QByteArray& declaration = {}) {
    const QByteArray body =
        declaration + xmlOf("GET_DEV_CONF_ACK", "<Result>1</Result><Values>" + device + "</Values>");
    return decode(http::parse(response(body)), {.dialect = findDialect("cmcc-4.5"), .encoding = known});
}

std::string sentBack(const Decoded& read) {
    const Dialect& dialect = *read.format.dialect;
    const QByteArray wire =
        encodeRequest(read.format, {}, QUrl("http://h/"), false,
                      encodePayload(dialect, *dialect.spec(Operation::SetDevices), false, read.content), 0);
    const qsizetype start = wire.indexOf("<Values>") + 8;
    return wire.mid(start, wire.lastIndexOf("</Values>") - start).toStdString();
}

QByteArray named(const QByteArray& name, const QByteArray& model = "M") {
    return R"(<Device DeviceID="1" DeviceName=")" + name + R"(" Model=")" + model +
           R"("><Signals Count="0"/></Device>)";
}

QString nameIn(const Decoded& read) {
    return read.content.devices.at(0).fields.text(Role::DeviceName);
}

}  // namespace

TEST(OwnMarkup, UnknownPartsGoBackInTheirPlacesAlsoFromASession) {
    for (
        const QByteArray device : {
            R"(<Device A="1" DeviceID="1" B="a&#10;b" Model=" M " xmlns:v="u" v:C=""><Comm  b='"' a="1"><!--c--><X><Y>1</Y></X></Comm>)"
            R"(<Signals V="2" Count="2"><H/><Signal ID="1"><D>3</D><D>4</D></Signal>t<G/><Signal ID="2" E="5"/><F><![CDATA[<]]></F>)"
            R"(</Signals><v:Z/></Device>)",
            R"(<Device DeviceID="1" Version="1"><Version>2</Version><Model>M</Model><Brand a="1">B</Brand><Count>7</Count>)"
            R"(<Signals Count="1"><Signal ID="1" Threshold="1" Thresbhold="2"><ID>9</ID></Signal></Signals></Device>)",
            R"(<Device DeviceID="1"><Radio><Signal Level="-70"/></Radio><Signals Count="3"><Bank N="1"><Signal ID="1"/><X/>)"
            R"(<Signal ID="2"><Y/></Signal></Bank><Signal ID="3"/></Signals></Device>)",
            R"(<Device DeviceID="1"><Signals Count="1"><Signal ID="1"/></Signals><Signals Count="1"><Signal ID="2"/></Signals></Device>)",
        }) {
        Decoded read = readDevice(device);
        EXPECT_EQ(sentBack(read), device.toStdString());
        read.content.devices = {deviceFromJson(toJson(read.content.devices.at(0)))};
        EXPECT_EQ(sentBack(read), device.toStdString());
    }
}

TEST(OwnMarkup, ASignalThatIsRemovedLeavesItsNeighbours) {
    Decoded read = readDevice(R"(<Device DeviceID="1"><Signals Count="3"><A/><Signal ID="1"/><B><Signal ID="2"/></B>)"
                              R"(<Signal ID="3"/></Signals></Device>)");
    auto& points = read.content.devices.at(0).points;
    points.erase(points.begin(), points.begin() + 2);
    EXPECT_EQ(sentBack(read),
              R"(<Device DeviceID="1"><Signals Count="1"><A/><B></B><Signal ID="3"/></Signals></Device>)");
}

TEST(OwnMarkup, AnUnknownElementIsEqualHoweverItIsWritten) {
    const auto part = [](const QByteArray& element) {
        return *readDevice("<Device DeviceID='1'>" + element + "</Device>")
                    .content.devices.at(0)
                    .fields.findUnknown("<C>");
    };
    const Fields::Entry plain = part(R"(<C a="1" b="&lt;"><D>x &amp; y</D><E/></C>)");
    EXPECT_EQ(part("<C b='&#60;'\n a = '1'>\n <D> <![CDATA[x & y]]>\n</D> <E></E> </C>"), plain);
    EXPECT_NE(part(R"(<C a="1" b="&lt;"><D>x &amp; y</D></C>)"), plain);
}

TEST(OwnMarkup, SecretsGoBackFromTheReadAndNeverFromASession) {
    const QByteArray device =
        R"(<Device DeviceID="1" DevDescribe="rtsp://u:Zq1@h" Pwd="Zq&amp;2"><Password><V>Zq3</V></Password>)"
        R"(<Signals Count="1"><Signal ID="1"><S Community='Zq4'/></Signal></Signals></Device>)";
    Decoded read = readDevice(device);
    EXPECT_EQ(sentBack(read), device.toStdString());
    EXPECT_FALSE(unsendable(read.content, TextEncoding::Utf8));
    EXPECT_FALSE(read.payload.contains("Zq"));
    const QJsonObject stored = toJson(read.content.devices.at(0));
    EXPECT_FALSE(QJsonDocument(stored).toJson().contains("Zq"));
    read.content.devices = {deviceFromJson(stored)};
    EXPECT_EQ(unsendable(read.content, TextEncoding::Utf8).value().id.name(), "secret.mask-not-sent");
}

TEST(OwnMarkup, AnOlderSessionsPasswordIsMaskedAsItIsRead) {
    const Fields fields =
        Fields::fromJson({QJsonArray{"unknown", "Zq1", "Password"}, QJsonArray{"description", "ftp://u:Zq2@h"}});
    EXPECT_FALSE(QJsonDocument(fields.toJson()).toJson().contains("Zq"));
    EXPECT_FALSE(unsendable(fields, {}, TextEncoding::Utf8));
}

TEST(MessageText, ADamagedFieldSpoilsNoOtherAndGoesBackAsItCame) {
    const QByteArray cutUtf8 = QByteArray("机房温度过高").chopped(1);
    const QByteArray cutGbk = encodeGb18030("机房温度过高").chopped(1);
    for (const auto& [device, encoding] : {std::pair(named("空调", cutUtf8), TextEncoding::Utf8),
                                           {named("空调", "a\xFF"), TextEncoding::Utf8},
                                           {named("空调", encodeGb18030("机房温度过")), TextEncoding::Utf8},
                                           {named(QString::fromLatin1("空调").toUtf8()), TextEncoding::Utf8},
                                           {named(encodeGb18030("空调"), cutGbk), TextEncoding::Gbk},
                                           {named(encodeGb18030("空调"), encodeGb18030("𠀀")), TextEncoding::Gbk}}) {
        const Decoded read = readDevice(device);
        EXPECT_EQ(nameIn(read), "空调");
        EXPECT_EQ(read.format.encoding, encoding);
        EXPECT_EQ(sentBack(read), device.toStdString());
        EXPECT_FALSE(unsendable(read.content, encoding));
    }
    for (const QByteArray& cut : {cutUtf8, cutGbk}) {
        const Decoded read = readDevice(named(cut));
        EXPECT_TRUE(nameIn(read).startsWith("机房温度过"));
        EXPECT_TRUE(findFinding(read.findings, finding::kTextDamaged));
    }
}

TEST(MessageText, NeitherOneFieldNorAnAsciiReplyChangesAUnitsEncoding) {
    for (const auto& [known, name] : {std::pair(kGbkUnit, QByteArray("空调")),
                                      {kGbkUnit, "AC"},
                                      {kUtf8Unit, encodeGb18030("空调")},
                                      {UnitEncoding(), "A\xE6\xB8"},
                                      {UnitEncoding(),
                                       "25\xB0"
                                       "C"}}) {
        const Decoded read = readDevice(named(name), known);
        EXPECT_EQ(encodingAfter(known, read.encodingClues), known);
        EXPECT_EQ(sentBack(read), named(name).toStdString());
    }
    EXPECT_EQ(readDevice(named("AC"), kUtf8Unit, "<?xml version='1.0' encoding='GBK'?>").format.encoding,
              TextEncoding::Utf8);
    EXPECT_EQ(readDevice(named("空调", "型号"), kGbkUnit).format.encoding, TextEncoding::Utf8);
}

TEST(MessageText, AGbkDeclarationStandsUnlessTheBytesAreChineseInUtf8) {
    const QByteArray declaration = "<?xml version='1.0' encoding='gb2312'?>";
    EXPECT_EQ(nameIn(readDevice(named(encodeGb18030("3楼")), {}, declaration)), "3楼");
    EXPECT_EQ(nameIn(readDevice(named(encodeGb18030("3楼")), kGbkUnit)), "3楼");
    EXPECT_EQ(nameIn(readDevice(named("5°C", "空调"), {}, declaration)), "5°C");
    EXPECT_EQ(readDevice(named("AC"), {}, declaration).format.encoding, TextEncoding::Gbk);
}

TEST(MessageText, DoubleEncodingIsUndoneButADegreeSignIsLeft) {
    EXPECT_EQ(undoDoubleEncoding(QString::fromLatin1("水浸")), "水浸");
    EXPECT_EQ(undoDoubleEncoding(QString::fromLatin1(encodeGb18030("水浸"))), "水浸");
    EXPECT_EQ(undoDoubleEncoding("25°C"), std::nullopt);
}

TEST(MessageText, EveryWireFormatDeclaresAndSignsTheBytesThatItSends) {
    for (const Dialect* dialect : allDialects()) {
        for (WireFormat format : dialect->formats()) {
            format.encoding = TextEncoding::Gbk;
            const QByteArray payload = encodePayload(*dialect, *dialect->spec(Operation::SetFileAccount), false,
                                                     {.header = {{Role::UserName, "运维"}}});
            for (const QByteArray& wire : {encodeRequest(format, {"u", "p"}, QUrl("http://h/"), false, payload, 0),
                                           encodeReply(format, {"u", "p"}, true, payload, false, 0)}) {
                const http::Message sent = http::parse(wire);
                EXPECT_TRUE(sent.body.contains("\xD4\xCB\xCE\xAC"));
                EXPECT_EQ(sent.body.count("encoding=\"GBK\""), format.envelope == Envelope::Soap ? 2 : 1);
                EXPECT_FALSE(wire.toUpper().contains("UTF-8"));
                const auto signature = parseAuthorization(sent.header("Authorization"));
                EXPECT_EQ(signature ? verifyToken(signature->token, "p", sent.body) : TokenForm::None, format.token);
            }
        }
    }
    EXPECT_EQ(unsendable({{Role::Model, "机房😀"}}, {}, TextEncoding::Gbk).value().arguments.first(), "😀");
    EXPECT_FALSE(unsendable({{Role::Model, "机房😀"}}, {}, TextEncoding::Gb18030));
}

}  // namespace fsuscope::binterface
