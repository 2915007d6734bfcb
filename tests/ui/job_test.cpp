#include "core/base/json_file.h"
#include "core/commission/forms/site_form.h"
#include "core/sheet/books/package.h"
#include "tests/ui/job_fixture.h"
#include "ui/job/open_job.h"

#include <QAction>
#include <QComboBox>
#include <QDateTime>
#include <QDirIterator>
#include <QLineEdit>
#include <QListWidget>
#include <QRadioButton>
#include <QSpinBox>
#include <QTabWidget>
#include <QTcpServer>
#include <QTest>
#include <cstdlib>

namespace fsuscope::test {
namespace {

struct Jobs : JobWindow {
    enum Column { Address = 2, State, LastVisit, Defects, Details };

    static QStringList filesUnder(const QString& path, const QString& pattern) {
        QStringList files;
        for (QDirIterator each(path, {pattern}, QDir::Files, QDirIterator::Subdirectories); each.hasNext();)
            files << each.next();
        files.sort();
        return files;
    }

    QString textOfPdf(const QString& pdf) const {
        const QString text = folder.filePath("pdf.txt");
        EXPECT_EQ(std::system(qPrintable("pdftotext \"" + pdf + "\" \"" + text + '"')), 0);
        return QString::fromUtf8(readWholeFile(text).value()).simplified();
    }

    /// We listen with that password, for any unit.
    void haveHillLogIn(const QString& password) {
        unit = serve(kHill);
        click("awaitLogin");
        EXPECT_TRUE(find<QRadioButton>("modeSc")->isChecked());
        click("more");
        type("bind", "127.0.0.1");
        find<QSpinBox>("port")->setValue(0);
        find<QSpinBox>("callBackPort")->setValue(unit->port());
        type("password", password);
        click("connect");
        awaitText("link", "Waiting for login");
        unit->reportTo(QUrl("http://127.0.0.1:" + QString::number(session().status().port)));
    }

    void showDefects() const {
        goTo("accept");
        auto* tabs = find<QTabWidget>("acceptTabs");
        tabs->setCurrentWidget(tabs->findChild<QWidget*>("defectsTab"));
    }
};

TEST_F(Jobs, ThreeSitesTwoVisitsADefectARestartAndTheHandOver) {
    createJob();
    select(kEast);
    click("visitSite");
    givePassword("s3cret-word", true);
    awaitUnit(kEast);
    EXPECT_TRUE(session().path().startsWith(jobPath()));
    EXPECT_EQ(commissioning().paperwork().templateName, "limits.csv");
    EXPECT_TRUE(commissioning().paperwork().points.isGiven());
    runChecks();
    showDefects();
    click("addDefect");
    type("defectTitle", "Cable tray is loose");
    type("defectOwner", "Mr Wang");
    click("defect/ok");
    row("defects", {"Cable tray is loose"});
    disconnect();

    select(kWest);
    const QTableView* sites = table("jobSites");
    QTest::mouseDClick(sites->viewport(), Qt::LeftButton, {}, sites->visualRect(sites->currentIndex()).center());
    awaitUnit(kWest);
    runChecks();
    disconnect();

    openWindow();
    awaitText("jobName", "Spring");
    awaitShown(kWest, State, "Site not passed");
    awaitShown(kEast, Details, "Cable tray is loose");
    const QDateTime visited = QDateTime::fromString(shown(kEast, LastVisit), "yyyy-MM-dd HH:mm");
    EXPECT_LT(std::abs(visited.secsTo(QDateTime::currentDateTime())), 1800) << "in the zone of its session";
    EXPECT_TRUE(visited.isValid());
    awaitShown(kHill, State, "Not visited");
    find<QComboBox>("sitesShown")->setCurrentIndex(3);
    EXPECT_EQ(table("jobSites")->model()->rowCount(), 2);

    click("handOver");
    click("handOverTo/ok");
    awaitText("banner.job/bannerText", "The hand-over is in");
    const QString out = jobPath() + " hand-over";
    EXPECT_EQ(filesUnder(out, "*.fsus").size(), 2);
    const QStringList pdfs = filesUnder(out, "*.pdf");
    ASSERT_EQ(pdfs.size(), 3);
    const QString report = textOfPdf(pdfs.filter("East").value(0));
    for (const char* part : {"Spring", "East", "Acme Works", "Cable tray is loose", "Mr Wang"})
        EXPECT_TRUE(report.contains(part)) << part;
    const QString summary = textOfPdf(pdfs.filter("summary").value(0));
    for (const char* part : {"West", "Hill", "Cable tray is loose"}) EXPECT_TRUE(summary.contains(part)) << part;
    for (const QString& file : filesUnder(folder.filePath("jobs"), "*") + QStringList(settings.fileName()))
        EXPECT_FALSE(readWholeFile(file).value().contains("s3cret-word")) << file.toStdString();

    // The keychain has the password, and only the job has the defect.
    QDir(folder.filePath("defects")).removeRecursively();
    select(kEast);
    click("visitSite");
    awaitUnit(kEast);
    showDefects();
    row("defects", {"Cable tray is loose", "Mr Wang"});
}

TEST_F(Jobs, ThousandsOfSitesFillTheList) {
    QString list = "Name,FSUID\n";
    for (int site = 0; site < 5000; ++site) list += QString("Site %1,A%1\n").arg(site);
    click("chooseNewJob");
    type("jobForm/sites", write("many.csv", list));
    click("jobForm/ok");
    awaitText("jobTally", "Not visited: 5000");
    type("jobSites/search", "A4999");
    row("jobSites", {"Site 4999", "Not visited"});
}

TEST_F(Jobs, ARefusedSiteIsOfferedItsOwnAccount) {
    createJob();
    select(kHill);
    trigger("setSitePassword");
    givePassword("s3cret-word", false);
    haveHillLogIn("the-jobs");
    click("banner.job-site/bannerAction");
    awaitUnit(kHill);
    awaitText("unit", "Hill");
    EXPECT_TRUE(session().path().startsWith(context().job.folder().sessionFolder(kHill)));
}

TEST_F(Jobs, ADraftNeverTakesOneSitesFileServiceToAnother) {
    createJob();
    select(kEast);
    trigger("prepareVisit");
    type("url", "127.0.0.1:" + QString::number(west->port()));
    type("unitId", kWest);
    type("password", "s3cret-word");
    click("connect");
    awaitUnit(kWest);
    EXPECT_EQ(session().profile().files.port, west->filesPort());
}

TEST_F(Jobs, ACancelledCheckGoesOnWithTheSilentSite) {
    QTcpServer silent;
    ASSERT_TRUE(silent.listen(QHostAddress::LocalHost));
    createJob();
    select(kHill);
    trigger("changeSite");
    type("siteForm/url", "127.0.0.1:" + QString::number(silent.serverPort()));
    click("siteForm/ok");
    awaitShown(kHill, Address, "127.0.0.1");
    click("checkAll");
    givePassword("s3cret-word", false);
    click("checkSites/ok");
    awaitText("sitesDone", "2 / 3");
    awaitShown(kHill, State, "Checking");
    click("cancelCheck");
    awaitText("banner.job/bannerText", "go on with the rest");
    silent.close();
    click("checkAll");
    click("checkSites/ok");
    awaitShown(kHill, State, "Unreachable");
    EXPECT_EQ(context().job.folder().sessionsOf(kWest).size(), 1);
}

TEST_F(Jobs, AWalkTestGoesOnFromTheJobOnAnotherComputer) {
    createJob();
    select(kEast);
    click("visitSite");
    givePassword("s3cret-word", true);
    awaitUnit(kEast);
    commissioning().startWalk(true);
    const PointKey key = commissioning().walk().items().at(0).key;
    commissioning().editWalk([&](commission::WalkTest& walk) { walk.setNote(key, "behind the door"); });
    disconnect();

    const QTemporaryDir other;
    window.reset();
    window = std::make_unique<ui::MainWindow>(ui::Services{settings, vault, other.path(), [] {}});
    window->show();
    awaitText("banner.job/bannerText", "could not be opened");
    opener().openFile(jobPath());
    select(kEast);
    click("visitSite");
    awaitUnit(kEast);
    const commission::WalkItem* item = commissioning().resumable().find(key);
    EXPECT_TRUE(item && item->note == "behind the door");
    window.reset();
}

TEST_F(Jobs, AUnitThatLogsInIsMatchedByItsFsuid) {
    createJob();
    haveHillLogIn("s3cret-word");
    awaitText("banner.job-site/bannerText", "This is Hill");
    EXPECT_EQ(commissioning().paperwork().templateName, "limits.csv");
    awaitUnit(kHill);
    disconnect();
    goTo("start");
    awaitShown(kHill, LastVisit, "20");
    EXPECT_EQ(shown(kEast, LastVisit), "");
}

TEST_F(Jobs, CheckAllSaysWhyASiteWasLeftOutAndWritesTheSummary) {
    createJob();
    click("checkAll");
    givePassword("s3cret-word", false);
    awaitText("checkSites/text", "2 of 3");
    click("checkSites/ok");
    awaitText("banner.job/bannerText", "Sites checked: 2 of 3");
    awaitShown(kWest, State, "Site not passed");
    awaitShown(kHill, Details, "address");
    EXPECT_TRUE(vault.passwords.isEmpty());
    click("jobSummary");
    chooseFile(folder.filePath("all.xlsx"));
    awaitText("banner.job/bannerText", "all.xlsx");
    EXPECT_TRUE(QFile::exists(folder.filePath("all.xlsx")));
}

TEST_F(Jobs, ASitesOwnPasswordIsKeptOnceItWorksAndIsNoOtherSites) {
    createJob();
    select(kEast);
    click("visitSite");
    givePassword("the-jobs", true);
    click("banner.link/bannerAction");
    type("credentials/password", "s3cret-word");
    click("credentials/ok");
    awaitUnit(kEast);
    EXPECT_TRUE(session().path().startsWith(jobPath()));
    const QString key = "job/" + context().job.folder().id();
    await("its password", [&] { return vault.passwords.value(key + '/' + kEast) == "s3cret-word"; });
    EXPECT_EQ(vault.passwords.value(key), "the-jobs");

    select(kWest);
    trigger("prepareVisit");
    EXPECT_EQ(find<QLineEdit>("unitId")->text(), kWest);
    EXPECT_EQ(find<QLineEdit>("password")->text(), "the-jobs");
    EXPECT_EQ(window->tabs().views().front()->context().profiles.draft().profile.unitId, kEast);
}

TEST_F(Jobs, ABadListLeavesTheFormAsItWasTypedAndAJobCanBeChanged) {
    describeJob();
    type("jobForm/sites", write("bad.csv", "Name,FSUID\nEast,4.4E+13\n"));
    click("jobForm/ok");
    awaitText("confirm/text", "4.4E+13");
    click("confirm/cancel");
    EXPECT_FALSE(QFile::exists(jobPath()));
    type("jobForm/sites", siteList());
    click("jobForm/ok");

    select(kHill);
    trigger("changeSite");
    type("siteForm/url", "127.0.0.1:9");
    type("siteForm/unitId", kEast);
    click("siteForm/ok");
    awaitText("confirm/text", "East has that FSUID");
    click("confirm/cancel");
    type("siteForm/unitId", kHill);
    click("siteForm/ok");
    awaitShown(kHill, Address, "127.0.0.1:9");

    trigger("changeJob");
    type("jobForm/project", "Summer");
    type("jobForm/engineer", "Li Wei");
    find<QLineEdit>("jobForm/template")->clear();
    click("jobForm/ok");
    awaitText("jobName", "Summer");
    const auto job = commission::JobFolder::open(jobPath()).value();
    EXPECT_EQ(job.fields().contractor, "Acme Works");
    EXPECT_EQ(job.fields().engineer, "Li Wei");
    EXPECT_EQ(job.sites().size(), 3U);
    EXPECT_EQ(job.file(commission::JobFile::Template), "");
    EXPECT_NE(job.file(commission::JobFile::Points), "");
}

TEST_F(Jobs, TheJobsFormIsFilledInOnSiteWithoutPickingItAgain) {
    ASSERT_TRUE(commission::saveExampleForm(folder.filePath("blank.docx")));
    describeJob();
    type("jobForm/form", folder.filePath("blank.docx"));
    click("jobForm/ok");
    select(kEast);
    ASSERT_TRUE(QFile::remove(folder.filePath("blank.docx")));
    click("visitSite");
    givePassword("s3cret-word", false);
    awaitUnit(kEast);
    goTo("accept");
    click("step.report");
    trigger("fillJobForm");
    const QString filled = folder.filePath("filled.docx");
    chooseFile(filled);
    await("the form", [&] { return QFile::exists(filled); });
    const QByteArray bytes = readWholeFile(filled).value();
    EXPECT_TRUE(sheet::Package(bytes).bytesOf("word/document.xml").contains("Acme Works"));
}

TEST_F(Jobs, ARemovedSiteHasItsSessionsAgainWhenItComesBack) {
    createJob();
    select(kEast);
    click("visitSite");
    givePassword("s3cret-word", false);
    awaitUnit(kEast);
    disconnect();
    select(kEast);
    trigger("removeSites");
    awaitText("confirm/text", "East");
    click("confirm/cancel");
    EXPECT_NE(commission::JobFolder::open(jobPath()).value().find(kEast), nullptr);
    trigger("removeSites");
    click("confirm/ok");
    awaitText("jobTally", "Sites: 2");
    EXPECT_EQ(commission::JobFolder::open(jobPath()).value().find(kEast), nullptr);
    EXPECT_FALSE(table("jobSites")->selectionModel()->hasSelection());

    trigger("addSite");
    type("siteForm/name", "East again");
    type("siteForm/unitId", kEast);
    click("siteForm/ok");
    awaitShown(kEast, LastVisit, ":");
}

TEST_F(Jobs, ASessionMadeWithNoJobIsListedWithItsVerdictAndCanBeAdded) {
    watch({.id = kWest, .clockOffsetSeconds = 650, .filesPort = 0, .hostKeyFile = folder.filePath("key")});
    session().setFileSettings({.port = unit->filesPort()});
    runChecks();
    disconnect();
    const QString alone = session().path();
    const QString name = session().site().siteName();
    openWindow();
    const auto* recent = find<QListWidget>("recentSessions");
    await("its verdict",
          [&] { return recent->item(0)->text().startsWith(name + "  ·  " + kWest + "  ·  Site not passed"); });

    createJob();
    trigger("addSessions");
    chooseFile(alone);
    awaitText("banner.job/bannerText", "Sessions added: 1.");
    awaitShown(kWest, State, "Site not passed");
    select(kWest);
    trigger("openSiteSession");
    awaitText("link", "Recorded session");
    EXPECT_TRUE(session().path().startsWith(jobPath()));
}

TEST_F(Jobs, AnUnlistedUnitStaysOutOfTheJobAndAMovedJobOpensAgain) {
    createJob();
    watch({.id = "44000000000009"});
    EXPECT_TRUE(session().path().startsWith(folder.filePath("sessions")));
    EXPECT_EQ(commissioning().paperwork().templateName, "");
    window.reset();
    ASSERT_TRUE(QDir().rename(jobPath(), folder.filePath("moved")));
    openWindow();
    awaitText("banner.job/bannerText", "could not be opened");
    opener().openFile(folder.filePath("moved"));
    row("jobSites", {"Hill", "Not visited"});
    trigger("closeThisJob");
    widget("chooseNewJob");
    openWindow();
    EXPECT_FALSE(context().job.isOpen());
}

}  // namespace
}  // namespace fsuscope::test
