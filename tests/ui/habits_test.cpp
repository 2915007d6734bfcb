#include <QCoreApplication>
#include <QTcpServer>
#include <QTcpSocket>

#include "tests/ui/window_fixture.h"

namespace fsuscope::test {

struct Habits : Window {
    /// With FSUSCOPE_PICTURES, saves the window into that folder.
    void picture(const QString& name) const {
        const QString pictures = qEnvironmentVariable("FSUSCOPE_PICTURES");
        if (pictures.isEmpty()) return;
        letTimePass(400);
        window->grab().save(pictures + '/' + name + ".png");
    }
};

TEST_F(Habits, ARefusalShowsTheUnitsOwnWordsAsTextAndNotThePassword) {
    QTcpServer server;
    ASSERT_TRUE(server.listen(QHostAddress::LocalHost));
    QObject::connect(&server, &QTcpServer::newConnection, &server, [&server] {
        QTcpSocket* socket = server.nextPendingConnection();
        QObject::connect(socket, &QTcpSocket::readyRead, socket, [socket] {
            socket->readAll();
            socket->write("HTTP/1.1 400 Bad Request\r\n\r\nNot <b>registered</b> with Hunter22");
            socket->disconnectFromHost();
        });
    });
    draft() = {{.unitId = "44010000000077", .url = "127.0.0.1:" + QString::number(server.serverPort())}, "Hunter22"};
    opener().connectDraft();
    awaitText("banner.link/bannerText", "HTTP 400, with these words: \"Not <b>registered</b> with ********\"");
    trigger("language.zh");
    awaitText("banner.link/bannerText", "原话");
    picture("habits-refusal");
}

TEST_F(Habits, WhereNeitherPortAnswersTheBannerSaysHowToGiveIt) {
    // An address of this test's own, whose two ports it keeps closed.
    const qint64 process = QCoreApplication::applicationPid();
    const QHostAddress host(QString("127.85.%1.%2").arg(process / 250 % 250).arg(process % 250 + 1));
    QTcpSocket usual;
    QTcpSocket second;
    QTcpSocket caller;
    if (!usual.bind(host, 8080) || !second.bind(host, 8444) || !caller.bind(host))
        GTEST_SKIP() << "another program has port 8080 or 8444";
    Profile& profile = draft().profile;
    profile.mode = Mode::BeSc;
    profile.bind = "127.0.0.1";
    profile.port = 0;
    profile.acceptAny = true;
    opener().connectDraft();
    awaitText("link", "Waiting for login");
    caller.connectToHost(QHostAddress::LocalHost, session().status().port);
    caller.write(post(xmlOf("LOGIN", "<UserName>u</UserName><PassWord>p</PassWord><FSUID>44010000000077</FSUID>")));
    awaitText("banner.link/bannerText",
              host.toString() + ", but its own service answers on neither port 8080 nor 8444");
    awaitText("banner.link/bannerText", "Change address");
    goTo("live");
    click("banner.link/bannerAction");
    widget("factUrl");
    trigger("language.zh");
    awaitText("banner.link/bannerText", "更改地址");
    picture("habits-no-call-back");
}

}  // namespace fsuscope::test
