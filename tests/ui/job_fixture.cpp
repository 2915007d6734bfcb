#include "tests/ui/job_fixture.h"

#include <QCheckBox>
#include <QFile>

namespace fsuscope::test {

std::unique_ptr<sim::SimulatedUnit> JobWindow::serve(const char* id, qint64 clockOffset) const {
    return sim::SimulatedUnit::start({.id = id,
                                      .password = "s3cret-word",
                                      .chinese = false,
                                      .clockOffsetSeconds = clockOffset,
                                      .timings = {.loginRetryMs = 500, .reconnectMs = 100},
                                      .filesPort = 0,
                                      .hostKeyFile = folder.filePath("key")})
        .value();
}

QString JobWindow::write(const QString& name, const QString& content) const {
    QFile file(folder.filePath(name));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(content.toUtf8());
    return file.fileName();
}

QString JobWindow::siteList() const {
    const auto line = [](const QString& name, const sim::SimulatedUnit& served) {
        return QString("%1,%2,127.0.0.1:%3,demo,sftp://files@127.0.0.1:%4\n")
            .arg(name, served.id(), QString::number(served.port()), QString::number(served.filesPort()));
    };
    return write("sites.csv", "站点名称,FSUID,FSU地址,User,Files\n" + line("East", *east) + line("West", *west) +
                                  "Hill," + kHill + ",,demo,\n");
}

void JobWindow::describeJob() const {
    click("chooseNewJob");
    type("jobForm/project", "Spring");
    type("jobForm/sites", siteList());
    type("jobForm/template",
         write("limits.csv", "DeviceID,ID,SignalNumber,Threshold\n170100000000101,017010,000,33\n"));
    type("jobForm/points", write("design.csv", "DeviceID,ID\n170100000000101,017010\n"));
    type("jobForm/contractor", "Acme Works");
}

void JobWindow::createJob() const {
    describeJob();
    click("jobForm/ok");
    row("jobSites", {kHill, Tr::tr("Not visited")});
}

void JobWindow::select(const char* unitId) const {
    goTo("start");
    clickCell("jobSites", row("jobSites", {unitId}), 0);
}

void JobWindow::givePassword(const QString& password, bool inKeychain) const {
    type("jobPassword/password", password);
    find<QCheckBox>("jobPassword/keep")->setChecked(inKeychain);
    click("jobPassword/ok");
}

void JobWindow::awaitUnit(const char* unitId) const {
    await(unitId, [&] { return session().status().unitId == unitId && !session().site().points().empty(); });
}

void JobWindow::runChecks() const {
    goTo("accept");
    click("runChecks");
    await("the run's end", [&] { return !commissioning().progress(); });
}

void JobWindow::disconnect() const {
    opener().leave(ui::SessionOpener::Ask::Never, {});
    await("the file alone", [&] { return !session().isRecording() && !QFile::exists(session().path() + ".lock"); });
}

QString JobWindow::shown(const char* unitId, int column) const {
    const int found = row("jobSites", {unitId});
    return table("jobSites")->model()->index(found, column).data().toString();
}

void JobWindow::awaitShown(const char* unitId, int column, const QString& part) const {
    if (!eventually([&] { return shown(unitId, column).contains(part); }))
        throw std::runtime_error(("Never saw " + part + ", but " + shown(unitId, column)).toStdString());
}

}  // namespace fsuscope::test
