#include <QTcpSocket>

#include "core/link/address.h"
#include "core/link/http_server.h"
#include "tests/support/helpers.h"

namespace fsuscope {
namespace {

using namespace test;

struct EchoServer : HttpServer {
    explicit EchoServer(Limits limits)
        : HttpServer({[](const Request& r, const Respond& respond) {
                         respond(response(r.message.body), r.message.keepAlive);
                     }},
                     limits) {
        EXPECT_TRUE(open("127.0.0.1", 0));
    }

    std::unique_ptr<QTcpSocket> client(const QByteArray& bytes) const {
        auto socket = std::make_unique<QTcpSocket>();
        socket->connectToHost(QHostAddress::LocalHost, serverPort());
        socket->write(bytes);
        EXPECT_TRUE(eventually(
            [&] { return socket->state() != QAbstractSocket::ConnectingState && socket->bytesToWrite() == 0; }));
        letTimePass(20);
        return socket;
    }
};

bool closed(const std::unique_ptr<QTcpSocket>& socket) {
    return socket->state() == QAbstractSocket::UnconnectedState;
}

}  // namespace

TEST(Address, IsReadAsPeopleTypeIt) {
    const std::pair<const char*, const char*> cases[] = {
        {" 10.1.2.3 ", "http://10.1.2.3:8080"},
        {"１０。1.2.3：81/a", "http://10.1.2.3:81/a"},
        {"fd00::5", "http://[fd00::5]:8080"},
        {"HTTPS://fsu/services/FSUService?wsdl", "https://fsu/services/FSUService"}};
    for (const auto& [typed, url] : cases) EXPECT_EQ(parseServiceUrl(typed).value().toString(), url);
    for (const char* bad : {"", "ftp://a", "a:99999", "http://u:p@a/"}) EXPECT_FALSE(parseServiceUrl(bad)) << bad;
}

TEST(HttpServer, AnswersPipelinedRequestsInOrder) {
    const EchoServer server({});
    EXPECT_EQ(exchange(server.serverPort(), "POST / HTTP/1.1\r\nContent-Length: 1\r\n\r\na" + post("b")),
              response("a") + response("b"));
}

TEST(HttpServer, ClosesTheLongestIdleConnectionToMakeRoom) {
    const EchoServer server({.connections = 2});
    const auto first = server.client("P");
    const auto second = server.client("P");
    first->write("O");
    letTimePass(100);
    EXPECT_EQ(exchange(server.serverPort(), post("c")), response("c"));
    EXPECT_TRUE(eventually([&] { return closed(second); }));
    EXPECT_FALSE(closed(first));
}

TEST(HttpServer, ClosesAnIdleConnection) {
    const EchoServer server({.idleMs = 50});
    const auto silent = server.client("POST");
    EXPECT_TRUE(eventually([&] { return closed(silent); }));
}

TEST(HttpServer, DropsTheLargestUnfinishedRequestWhenMemoryIsShort) {
    const EchoServer server({.bufferedBytes = 5000});
    const QByteArray head = "POST / HTTP/1.1\r\nContent-Length: 9000\r\n\r\n";
    const auto large = server.client(head + QByteArray(4000, 'a'));
    const auto small = server.client(head + QByteArray(2000, 'a'));
    EXPECT_TRUE(eventually([&] { return closed(large); }));
    EXPECT_FALSE(closed(small));
}

TEST(HttpServer, SaysContinue) {
    const EchoServer server({});
    const auto socket = server.client("POST / HTTP/1.1\r\nExpect: 100-continue\r\nContent-Length: 1\r\n\r\n");
    ASSERT_TRUE(eventually([&] { return socket->canReadLine(); }));
    EXPECT_EQ(socket->readLine(), "HTTP/1.1 100 Continue\r\n");
}

}  // namespace fsuscope
