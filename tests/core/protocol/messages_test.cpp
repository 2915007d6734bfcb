#include <QRegularExpression>

#include "core/protocol/binterface/encoder.h"
#include "tests/support/helpers.h"

namespace fsuscope::binterface {
namespace {

using namespace test;

const PointKey kKey{"060100000000007", "006308", "002"};

Content everything() {
    const Fields setting{
        {Role::SetValue, "54"}, {Role::Threshold, "57.5"}, {Role::Level, "2"}, {Role::StorageInterval, "30"}};
    Content content{
        .verdict = Verdict(),
        .clock = WallTime{1709168523},
        .samples = {{kKey, PointType::AI, false, {.value = 53.25, .sampledAt = WallTime{1709168523}}}},
        .alarms =
            {{.serial = "0000000003", .key = kKey, .level = 1, .text = "<高&\"低\">", .time = WallTime{1709168523}}},
        .devices = {{kKey.device, {{Role::DeviceName, "a\"<b"}}, {{kKey, PointType::AI, setting}}}},
        .thresholds = {{kKey, PointType::AI, setting}},
        .storageRules = {{kKey, PointType::AI, setting}},
        .controls = {{kKey, PointType::AO, setting}},
        .selection = {kKey},
        .succeeded = {kKey},
        .addresses = {"10.0.0.1", "fd00::1"}};
    content.header = {
        {Role::UnitId, "44000000000007"}, {Role::HashAlgorithm, "1"}, {Role::Interval, "90"}, {Role::Cpu, "5"}};
    return content;
}

QByteArray infoOf(Operation operation, bool isReply, const Content& content, const char* edition = "cmcc-4.5") {
    const Dialect& dialect = *findDialect(edition);
    const QByteArray xml = encodePayload(dialect, *dialect.spec(operation), isReply, content);
    return xml.mid(xml.indexOf("<Info>") + 6).chopped(isReply ? 18 : 17);
}

void collectNames(std::span<const Field> fields, QSet<QString>& names) {
    for (const Field& field : fields) {
        names << asString(field.name).toLower() << asString(field.alias).toLower();
        collectNames(field.children(), names);
    }
}

}  // namespace

TEST(Messages, EachEditionHasItsPairs) {
    EXPECT_EQ(findDialect("cmcc-4.5")->messages().size(), 21U);
    EXPECT_EQ(findDialect("cmcc-4.0")->messages().size(), 19U);
    EXPECT_EQ(findDialect("unicom")->messages().size(), 21U);
    EXPECT_EQ(findDialect("tower")->messages().size(), 15U);
    EXPECT_EQ(findDialect("cmcc-4.0")->spec(Operation::ReportData), nullptr);
    EXPECT_EQ(findDialect("cmcc-4.0")->spec(Operation::SetAllowList), nullptr);
}

TEST(Messages, TheTablesKnowEveryNameInTheSpecificationsSamples) {
    static const QRegularExpression sample(R"(<Name>\s*([A-Z_ ]+?)\s*</Name>.*?<Info>(.*?)</Info>)",
                                           QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression name(R"(<\s*(\w+)|\s([A-Za-z]+)\s*=\s*["“”])");
    for (const QString edition : {"4.5", "4.0"}) {
        const QByteArray text = sharedFile("specs/cmcc-b-" + edition + ".txt");
        NEEDS_SHARED(text);
        QHash<QString, QSet<QString>> known;
        for (const MessageSpec& spec : findDialect("cmcc-" + edition)->messages()) {
            for (const bool isReply : {false, true}) collectNames(spec.fields(isReply), known[spec.fullName(isReply)]);
        }
        QSet<QString> seen;
        for (const auto& match : sample.globalMatch(QString::fromUtf8(text))) {
            const QString message = match.captured(1).remove(' ');
            seen << message;
            for (const auto& each : name.globalMatch(match.captured(2))) {
                const QString word = each.captured(1) + each.captured(2);
                EXPECT_TRUE(known.value(message).contains(word.toLower()))
                    << qPrintable(edition + ' ' + message + ' ' + word);
            }
        }
        EXPECT_EQ(seen.size(), known.size()) << qPrintable(edition);
    }
}

TEST(Messages, UnicomsTablesKnowEveryCodeAndNameInItsSamples) {
    static const QRegularExpression sample(R"(<Name>\s*([A-Z_ ]+?)\s*</Name>\s*<Code>\s*(\d+).*?<Info/?>(.*?)</Info>)",
                                           QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression name(R"(<\s*(\w+)|\s([A-Za-z]+)\s*=\s*["“”])");
    const QByteArray text = sharedFile("specs/unicom-b.txt");
    NEEDS_SHARED(text);
    const auto all = findDialect("unicom")->messages();
    QSet<int> codes;
    for (const auto& match : sample.globalMatch(QString::fromUtf8(text))) {
        const int code = match.captured(2).toInt();
        const bool isReply = code % 2 == 0;
        const auto spec = std::ranges::find(all, code - isReply, &MessageSpec::code);
        ASSERT_NE(spec, all.end()) << code;
        codes << code;
        EXPECT_THAT(match.captured(1).remove(' ').remove("_ACK"),
                    testing::AnyOf(asString(spec->name), asString(spec->alias)));
        QSet<QString> known;
        collectNames(spec->fields(isReply), known);
        for (const auto& each : name.globalMatch(match.captured(3))) {
            const QString word = each.captured(1) + each.captured(2);
            EXPECT_TRUE(known.contains(word.toLower())) << code << ' ' << qPrintable(word);
        }
    }
    EXPECT_EQ(codes.size(), 2 * std::ssize(all));
}

TEST(Messages, WritesLookAsTheSpecificationsTablesSay) {
    const QByteArray id = "<FSUID>44000000000007</FSUID>";
    const QByteArray device = R"(<DeviceList><Device ID="060100000000007">)";
    const Content all = everything();
    EXPECT_EQ(infoOf(Operation::ReadData, false, {all.header}), id + "<DeviceList/>");
    EXPECT_EQ(infoOf(Operation::ReadData, false, all), id + device + "<ID>006308</ID></Device></DeviceList>");
    EXPECT_EQ(
        infoOf(Operation::SetThresholds, false, all),
        id + "<Value>" + device +
            R"(<TThreshold Type="3" ID="006308" SignalNumber="002" Threshold="57.5" AlarmLevel="2" NMAlarmID=""/></Device></DeviceList></Value>)");
    EXPECT_EQ(infoOf(Operation::SetClock, false, all),
              id + "<Time><Year>2024</Year><Month>2</Month><Day>29</Day><Hour>1</Hour><Minute>2</Minute><Second>3</"
                   "Second></Time>");
    EXPECT_EQ(
        infoOf(Operation::SetAllowList, false, all),
        id +
            R"(<AcceptList><list Type="IPV4"><IP>10.0.0.1</IP></list><list Type="IPV6"><IP>fd00::1</IP></list></AcceptList>)");
    EXPECT_EQ(infoOf(Operation::ReportAlarms, false, {all.header}), id) << "a keep-alive has no Values";
}

TEST(Messages, TheFiveResultsHaveTheirNumbersAndTheOlderEditionOnlyTwo) {
    const std::pair<Outcome, const char*> codes[] = {{Outcome::Failure, "0"},
                                                     {Outcome::Success, "1"},
                                                     {Outcome::NoData, "2"},
                                                     {Outcome::NotConfigured, "3"},
                                                     {Outcome::NotLoggedIn, "4"}};
    for (const auto& [outcome, code] : codes) {
        const QByteArray result = "<Result>" + QByteArray(code) + "</Result>";
        EXPECT_TRUE(infoOf(Operation::Login, true, {.verdict = Verdict{outcome}}).startsWith(result));
        EXPECT_EQ(decodeWire(response(xmlOf("GET_DATA_ACK", result))).content.verdict->outcome, outcome);
    }
    EXPECT_TRUE(infoOf(Operation::Login, true, {.verdict = Verdict{Outcome::NotLoggedIn}}, "cmcc-4.0")
                    .startsWith("<Result>0<"));
}

TEST(Messages, EveryPairSurvivesTheWireInEveryFormat) {
    for (const Dialect* dialect : {findDialect("cmcc-4.5"), findDialect("cmcc-4.0")}) {
        for (const WireFormat& format : dialect->formats()) {
            for (const MessageSpec& spec : dialect->messages()) {
                for (const bool isReply : {false, true}) {
                    SCOPED_TRACE(qPrintable(dialect->traits().id + ' ' + spec.fullName(isReply)));
                    const QByteArray payload = encodePayload(*dialect, spec, isReply, everything());
                    const Signer signer{"u", "p", "44000000000007"};
                    const bool sc = isFromUnit(spec.operation);
                    const Decoded read =
                        decodeWire(isReply ? encodeReply(format, signer, sc, payload, false, 0)
                                           : encodeRequest(format, signer, QUrl("http://h/"), sc, payload, 0),
                                   dialect->traits().id);
                    ASSERT_EQ(read.spec, &spec);
                    EXPECT_EQ(read.format.envelope, format.envelope);
                    EXPECT_EQ(encodePayload(*dialect, spec, isReply, read.content), payload);
                    for (const Finding& finding : read.findings)
                        EXPECT_EQ(finding.severity(), Severity::Info) << qPrintable(finding.text());
                }
            }
        }
    }
}

}  // namespace fsuscope::binterface
