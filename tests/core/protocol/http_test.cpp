#include "core/protocol/http/parser.h"
#include "tests/support/helpers.h"

namespace fsuscope::http {

using test::idsOf;

TEST(HttpParser, ReadsEveryFramingAByteAtATime) {
    for (const QByteArray wire :
         {"HTTP/1.1 200 OK\r\nContent-Length: 5\r\n\r\nhello", "HTTP/1.0 200 OK\r\n\r\nhello",
          "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nhe\r\n3\r\nllo\r\n0\r\n\r\n",
          "HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 200 OK\r\ncontent-length: 5\r\n\r\nhello"}) {
        Parser parser(Parser::Kind::Response);
        for (const char byte : wire) parser.feed(QByteArray(1, byte));
        ASSERT_EQ(parser.finish(), Parser::State::Complete);
        const Message message = parser.takeMessage();
        EXPECT_EQ(message.body, "hello");
        EXPECT_EQ(message.wire, wire);
        EXPECT_TRUE(message.findings.empty());
    }
}

TEST(HttpParser, MendsBareLineFeedsAndAMissingReason) {
    const Message message = parse("HTTP/1.1 200\nContent-Length: 2\n\nok");
    EXPECT_EQ(message.body, "ok");
    EXPECT_EQ(idsOf(message.findings), QStringList({"http.bare-lf", "http.no-reason"}));
}

TEST(HttpParser, ReadsLooseChunksAByteAtATimeAndLeavesWhatFollows) {
    const QByteArray wire =
        "HTTP/1.1 200 OK\r\nContent-Length: 1\r\nTransfer-Encoding : chunked\r\n\r\n2 \r\nh\n\n3\nllo\r\n0\nA: b\n\n";
    Parser parser(Parser::Kind::Response);
    for (const char byte : QByteArray(wire + "next")) parser.feed(QByteArray(1, byte));
    EXPECT_EQ(parser.takeRest(), "next");
    const Message message = parser.takeMessage();
    EXPECT_EQ(message.body, "h\nllo");
    EXPECT_EQ(message.wire, wire);
    EXPECT_FALSE(message.keepAlive);
    EXPECT_EQ(idsOf(message.findings),
              QStringList({"http.loose-head", "http.two-lengths", "http.loose-chunk", "http.bare-lf"}));
}

TEST(HttpParser, ChunksThatStopShortAreTruncated) {
    for (const QByteArray chunks : {"", "5", "5\r\nhe", "2\r\nhe\r\n", "2\r\nhe\r\n0\r\n"}) {
        EXPECT_EQ(idsOf(parse("HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n" + chunks).findings),
                  QStringList("http.truncated"));
    }
}

TEST(HttpParser, RefusesFromTheHeadAlone) {
    const std::pair<QByteArray, int> cases[] = {
        {"POST / HTTP/1.1\r\nContent-Length: 16777217\r\n\r\n", 413},
        {"POST / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n1000001\r\n", 413},
        {"POST / HTTP/1.1\r\nX: " + QByteArray(40'000, 'a'), 431},
        {"POST / HTTP/1.1\r\n\r\n", 411},
        {"POST / HTTP/1.1\r\nContent-Length: -1\r\n\r\n", 400},
        {"POST / HTTP/1.1\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\n", 400},
        {"POST / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n0x5\r\n", 400},
        {"POST / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\nFFFFFFFFFFFFFFFFF\r\n", 413},
        {"\x01\x02", 400}};
    for (const auto& [wire, status] : cases) {
        Parser parser(Parser::Kind::Request);
        EXPECT_EQ(parser.feed(wire), Parser::State::Failed);
        EXPECT_EQ(parser.refusalStatus(), status);
    }
    EXPECT_EQ(Parser(Parser::Kind::Request).feed("POST / HTTP/1.1\r\nContent-Length: 16777216\r\n\r\n"),
              Parser::State::NeedMore);
}

TEST(HttpMessage, AValueCannotStartAHeader) {
    EXPECT_EQ(parse(writeRequest("POST", "/", {{"A", "x\r\nEvil: 1"}}, {})).header("Evil"), "");
}

TEST(HttpMessage, DatesAreAsInRfc9110) {
    EXPECT_EQ(parseDate("Sun, 06 Nov 1994 08:49:37 GMT"), 784111777000);
    EXPECT_EQ(formatDate(784111777000), "Sun, 06 Nov 1994 08:49:37 GMT");
    EXPECT_EQ(parseDate("yesterday"), std::nullopt);
}

}  // namespace fsuscope::http
