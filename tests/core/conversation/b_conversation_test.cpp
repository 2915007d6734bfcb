#include "core/conversation/b_conversation.h"

#include "core/base/findings/b_interface.h"
#include "core/base/findings/dialects.h"
#include "core/base/findings/logins.h"
#include "core/protocol/http/parser.h"
#include "tests/support/helpers.h"

namespace fsuscope::test {
namespace {

using testing::ElementsAre;

constexpr Instant kAskedAt = 1'790'000'000'000;
constexpr char kUnicomIds[] = "<SUId>0A0B0C0D0E11</SUId><SURId>r</SURId>";
constexpr char kOneAlarm[] =
    "<Values><TAlarmList><TAlarm><SerialNo>7</SerialNo><DeviceId>41903</DeviceId><Id>419460800011</Id>"
    "<AlarmTime>2026-09-21 08:00:00</AlarmTime></TAlarm></TAlarmList></Values>";

QByteArray numberedXml(const QByteArray& name, int code, const QByteArray& info) {
    const QByteArray root = name.endsWith("_ACK") ? "Response" : "Request";
    return "<" + root + "><PK_Type><Name>" + name + "</Name><Code>" + QByteArray::number(code) +
           "</Code></PK_Type><Info>" + info + "</Info></" + root + ">";
}

QByteArray alarmsRequest(const QByteArray& more = {}) {
    return post(numberedXml("GET_ALARM", 601, kUnicomIds + more + R"(<Device Id="41903" RId="r"/>)"));
}

QByteArray alarmsReply(const QByteArray& rest, const QByteArray& ids = kUnicomIds) {
    return response(numberedXml("GET_ALARM_ACK", 602, ids + rest));
}

/// All of an entry that does not depend on how it was come by.
QString describeEntry(const Entry& entry) {
    const MessageSummary& m = entry.message->summary;
    return QStringList{m.name,
                       m.dialect,
                       m.device,
                       m.result,
                       QString("%1 %2 %3").arg(entry.at).arg(m.request).arg(m.roundTripMs.value_or(-1)),
                       m.unregistered ? "unregistered" : "registered",
                       idsOf(entry.message->findings).join(' '),
                       QString::fromUtf8(entry.message->wire),
                       QString("%1 alarms").arg(entry.update.alarms.size()),
                       entry.listScope ? entry.listScope->devices.join(' ') : "no list"}
        .join('\n');
}

/// One request and its reply, taken live, from a capture, and from a stored session.
struct ThreeWays {
    BReply live;
    Entry captured;
    Entry replayed;

    ThreeWays(const QByteArray& request, const QByteArray& reply, qint64 tookMs = 40) {
        const UnitInfo unit{.id = "0A0B0C0D0E11"};
        UnitTracker trackers[] = {{unit, 1000}, {unit, 1000}, {unit, 1000}};
        BConversation ours(trackers[0]);
        auto [asked, pending] = ours.ourRequest(request, binterface::findDialect("unicom"), {.id = 1, .at = kAskedAt});
        pending.expectedUnit = unit.id;
        live = ours.unitsReply(http::parse(reply), pending, {.id = 2, .at = kAskedAt + tookMs, .waitedMs = tookMs});

        BConversation theirs(trackers[1]);
        theirs.overheard(http::parse(request), {.at = kAskedAt, .timing = Timing::Exact, .conversation = 9}, 1);
        captured = theirs.overheard(http::parse(reply),
                                    {.at = kAskedAt + tookMs, .timing = Timing::Exact, .conversation = 9}, 2);

        BConversation stored(trackers[2]);
        stored.replayed(*asked.message);
        replayed = stored.replayed(*live.entry.message);
    }

    void expectAlike() const {
        EXPECT_EQ(describeEntry(captured), describeEntry(live.entry));
        EXPECT_EQ(describeEntry(replayed), describeEntry(live.entry));
    }
};

}  // namespace

TEST(BConversationTest, AListOfAlarmsIsAboutTheDevicesThatItsRequestNames) {
    for (const char* list :
         {kOneAlarm, "<Values><TAlarmList/></Values>", "<Values/>", "<Value/>", "<AlarmList/>", "<Result>1</Result>"}) {
        SCOPED_TRACE(list);
        const ThreeWays ways(alarmsRequest(), alarmsReply(list));
        ways.expectAlike();
        EXPECT_FALSE(ways.live.fault);
        EXPECT_THAT(ways.captured.listScope.value().devices, ElementsAre("41903"));
        EXPECT_EQ(ways.captured.listScope.value().askedAt, kAskedAt);
    }
}

TEST(BConversationTest, AFaultyReplyHasTheSameFindingEachWayAndEndsNoAlarm) {
    const std::pair<QByteArray, FindingId> replies[] = {
        {alarmsReply({}), finding::kFieldMissing},
        {alarmsReply("<Result>0</Result>"), finding::kResultRefused},
        {alarmsReply(kOneAlarm, "<SUId>FFFFFFFFFFFF</SUId>"), finding::kReplyOtherUnit},
        {response(numberedXml("SEND_ALARM", 603, QByteArray(kUnicomIds) + kOneAlarm).replace("Request", "Response")),
         finding::kMessageRequestAsReply},
        {response(numberedXml("GET_AIDATA_ACK", 202, kUnicomIds)), finding::kMessageWrongReply},
        {response("not supported"), finding::kMessageNotSupported}};
    for (const auto& [reply, fault] : replies) {
        SCOPED_TRACE(reply.toStdString());
        const ThreeWays ways(alarmsRequest(), reply);
        ways.expectAlike();
        EXPECT_EQ(ways.live.fault.value().id, fault);
        EXPECT_TRUE(findFinding(ways.captured.message->findings, fault));
        EXPECT_FALSE(ways.captured.listScope);
        EXPECT_TRUE(ways.captured.update.alarms.empty());
    }
}

TEST(BConversationTest, ASlowReplyIsNotedEachWay) {
    const ThreeWays ways(alarmsRequest(), alarmsReply(kOneAlarm), 12'000);
    ways.expectAlike();
    EXPECT_THAT(findFinding(ways.captured.message->findings, finding::kReplySlow)->arguments,
                ElementsAre("GET_ALARM", "12"));
}

TEST(BConversationTest, ARequestWithAFieldThatWeDoNotKnowEndsNoAlarm) {
    const ThreeWays ways(alarmsRequest("<OnlyLevel>1</OnlyLevel>"), alarmsReply("<Values/>"));
    ways.expectAlike();
    EXPECT_FALSE(ways.captured.listScope);
}

TEST(BConversationTest, APasswordThatTheReplyQuotesIsMaskedEachWay) {
    const ThreeWays ways(
        post(numberedXml("SET_FTP", 703,
                         QByteArray(kUnicomIds) + "<UserName>u</UserName><Password>hunter22</Password>")),
        response("cannot take hunter22"));
    ways.expectAlike();
    EXPECT_FALSE(ways.captured.message->wire.contains("hunter22"));
}

TEST(BConversationTest, TheReplyToARequestThatTheCaptureDamagedIsUsed) {
    UnitTracker tracker({}, 1000);
    BConversation conversation(tracker);
    conversation.overheard(http::parse(post("<Request><PK_T")), {.conversation = 9}, 1);
    const Entry entry = conversation.overheard(http::parse(alarmsReply(kOneAlarm)), {.conversation = 9}, 2);
    EXPECT_EQ(entry.message->summary.request, 1);
    EXPECT_FALSE(findFinding(entry.message->findings, finding::kMessageWrongReply));
    EXPECT_EQ(entry.update.alarms.size(), 1U);
    EXPECT_FALSE(entry.listScope);
}

}  // namespace fsuscope::test
