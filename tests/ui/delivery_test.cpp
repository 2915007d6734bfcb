#include <QLineEdit>

#include "core/base/tr.h"
#include "core/sim/simulated_sc.h"
#include "tests/ui/window_fixture.h"

namespace fsuscope::test {
namespace {

struct Delivering : Window {
    std::unique_ptr<sim::SimulatedSc> centre = sim::SimulatedSc::start({}).value();
    HttpServer silentUnit{{[](const HttpServer::Request&, const HttpServer::Respond& respond) { respond({}, false); }},
                          {}};

    /// Water has come and gone, and the smoke stands.
    void receiveAlarms() {
        beTheSc("demo", "demo", silentUnit.open("127.0.0.1", 0).value());
        binterface::Content login{.header = {{Role::UserName, "demo"}}};
        binterface::findDialect("cmcc-4.5")->putPassword(login.header, "demo", binterface::Hash::Sha256);
        report(binterface::Operation::Login, login);
        reportAlarm("1", "017001", "水浸告警", AlarmFlag::Begin);
        reportAlarm("2", "017002", "烟雾告警", AlarmFlag::Begin);
        reportAlarm("1", "017001", "水浸告警", AlarmFlag::End);
    }

    void reportAlarm(const QString& serial, const QString& signal, const QString& text, AlarmFlag flag) const {
        const Alarm alarm{serial, {"170100000000001", signal, "000"}, flag, 1, text, 1, WallTime::local(systemNow())};
        report(binterface::Operation::ReportAlarms, {.alarms = {alarm}});
    }

    void report(binterface::Operation operation, binterface::Content content) const {
        const binterface::Dialect& dialect = *binterface::findDialect("cmcc-4.5");
        content.header.set(Role::UnitId, "44010000000077");
        const QByteArray wire =
            encodeRequest(dialect.formats().front(), {"demo", "demo"}, QUrl("http://127.0.0.1/"), true,
                          encodePayload(dialect, *dialect.spec(operation), false, content), systemNow());
        ASSERT_TRUE(exchange(session().status().port, wire).contains("<Result>1</Result>"));
    }

    void reviewAndUnlock() const {
        find<QLineEdit>("deliverySc")->setText(centre->url());
        click("delivery/ok");
        click("deliveryReview/unlock");
        click("confirm/ok");
    }

    QStringList atSc() const {
        QStringList all;
        for (const Alarm& alarm : centre->acceptedAlarms())
            all << normalSerial(alarm.serial) + (alarm.flag == AlarmFlag::Begin ? " BEGIN" : " END");
        return all;
    }

    void picture(const QString& name) const {
        const QString pictures = qEnvironmentVariable("FSUSCOPE_PICTURES");
        if (!pictures.isEmpty()) widget(name)->grab().save(pictures + '/' + name + ".png");
    }
};

TEST_F(Delivering, FromTheHandBackListAndAnAlarmThatEndsMeanwhileIsReviewedAgain) {
    receiveAlarms();
    goTo("connect");
    click("connect");
    click("handBack/deliver");
    clickCell("owedAlarms", row("owedAlarms", {"水浸告警", "BEGIN and END"}), 0);
    awaitText("deliveryStatus", "Picked: 1 of 2");
    reviewAndUnlock();
    awaitText("deliveryReview/status", "in this order");
    reportAlarm("2", "017002", "烟雾告警", AlarmFlag::End);
    click("deliveryReview/ok");
    awaitText("deliveryReview/status", "changed meanwhile");
    EXPECT_EQ(atSc(), QStringList());
    click("deliveryReview/sure");
    click("deliveryReview/ok");
    awaitText("deliveryReview/status", "Accepted: 2");
    EXPECT_EQ(atSc(), QStringList({"2 BEGIN", "2 END"}));
    click("deliveryReview/cancel");
    awaitText("deliveryStatus", "of 1");
}

TEST_F(Delivering, NeverToOurselves) {
    receiveAlarms();
    goTo("alarms");
    click("deliver");
    awaitText("deliveryStatus", "Picked: 2 of 2");
    find<QLineEdit>("deliverySc")->setText("localhost:" + QString::number(session().status().port));
    click("delivery/ok");
    awaitText("deliveryReview/status", "is this program");
}

TEST_F(Delivering, FromAStoredSessionInChinese) {
    receiveAlarms();
    const QString path = session().path();
    settings.setValue("language", "zh");
    window.reset();
    openWindow();
    opener().openFile(path);
    await("the alarms", [&] { return session().site().episodes().size() == 2; });
    goTo("alarms");
    click("deliver");
    row("owedAlarms", {"烟雾告警", Tr::tr("BEGIN only")});
    type("deliveryPassword", "demo");
    picture("delivery");
    reviewAndUnlock();
    click("deliveryReview/ok");
    awaitText("deliveryReview/cancel", Tr::tr("Close"));
    picture("deliveryReview");
    EXPECT_EQ(atSc(), QStringList({"1 BEGIN", "2 BEGIN", "1 END"}));
    click("deliveryReview/cancel");
    click("delivery/cancel");
    await("the session to be stored again", [&] { return !session().isRecording(); });
    EXPECT_FALSE(session().site().episodes().front().missedBySc());
}

}  // namespace
}  // namespace fsuscope::test
