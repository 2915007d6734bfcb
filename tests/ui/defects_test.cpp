#include <QImage>
#include <QPlainTextEdit>
#include <QTabWidget>

#include "core/commission/defects/defect_store.h"
#include "tests/ui/window_fixture.h"
#include "ui/session/defect_keeper.h"

namespace fsuscope::test {
namespace {

struct DefectsPage : Window {
    void showTab(const char* name) const {
        goTo("accept");
        auto* tabs = find<QTabWidget>("acceptTabs");
        tabs->setCurrentWidget(tabs->findChild<QWidget*>(name));
    }

    void visit() {
        watch({.timings = {.tickMs = 600'000}});
        await("thresholds", [&] { return !session().site().settings().thresholds.empty(); });
    }

    void awaitSaved() const {
        bool saved = false;
        session().whenSaved(&session(), [&] {
            session().query(
                &session(), [](SessionReader&) { return Result<bool>(true); }, [&](bool) { saved = true; });
        });
        await("the file", [&] { return saved; });
    }

    PointKey failASensor() const {
        commissioning().startWalk(true);
        PointKey sensor = commissioning().walk().items().at(0).key;
        commissioning().editWalk([&](commission::WalkTest& walk) { walk.mark(sensor, commission::WalkState::Failed); });
        return sensor;
    }
};

TEST_F(DefectsPage, WhatFailedAndWhatWasAddedAreThereAtTheNextVisit) {
    const QString photo = folder.filePath("rack.png");
    QImage picture(40, 30, QImage::Format_RGB32);
    picture.fill(Qt::darkGreen);
    ASSERT_TRUE(picture.save(photo));
    visit();
    const PointKey sensor = failASensor();
    showTab("defectsTab");
    clickCell("defects", row("defects", {"Still open", "Walk test"}), 1);
    click("editDefect");
    type("defectOwner", "Wang");
    click("defectHasDue");
    find<QPlainTextEdit>("defectNote")->setPlainText("order a probe");
    click("addPhoto");
    chooseFile(photo);
    click("defect/ok");
    click("addDefect");
    EXPECT_FALSE(widget("defect/ok")->isEnabled());
    type("defectTitle", "Cabinet not earthed");
    click("defect/ok");
    row("defects", {"Cabinet not earthed", "Added by hand"});
    awaitSaved();

    window.reset();
    openWindow();
    visit();
    showTab("defectsTab");
    row("defects",
        {"Still open", "Wang", "photos: 1; order a probe", QDate::currentDate().addDays(7).toString(Qt::ISODate)});
    clickCell("defects", row("defects", {"Cabinet not earthed"}), 1);
    click("closeDefect");
    commissioning().startWalk(true);
    commissioning().editWalk([&](commission::WalkTest& walk) { walk.mark(sensor, commission::WalkState::Passed); });
    click("closedDefects");
    row("defects", {"Put right", "Wang"});
    row("defects", {"Closed by hand", "Cabinet not earthed"});
}

TEST_F(DefectsPage, AFailedCheckIsKeptUnaskedAndCanBeClosedInTheStoredSession) {
    watch({.timings = {.tickMs = 600'000}, .filesPort = 0, .hostKeyFile = folder.filePath("key")});
    session().setFileSettings({.port = unit->filesPort()});
    commissioning().editPaperwork([](commission::Paperwork& work) {
        work.templateName = "template.csv";
        work.templateBytes = "DeviceID,ID,Threshold\n170100000000101,017010,44\n";
    });
    commissioning().run({.files = {.port = unit->filesPort()}});
    const QString id = "check:thresholds-template";
    await("the defect", [&] { return commissioning().defects().log().find(id) != nullptr; });
    awaitSaved();
    const QString path = session().path();
    const auto kept = [&] { return commission::readKeptDefects(*SessionReader::open(path).value()).value(); };
    window.reset();
    ASSERT_NE(kept().find(id), nullptr);

    openWindow();
    opener().openFiles({path});
    showTab("defectsTab");
    clickCell("defects", row("defects", {"Still open", kept().find(id)->title()}), 1);
    click("closeDefect");
    awaitSaved();
    EXPECT_EQ(kept().find(id)->stateName(), "closed");
}

}  // namespace
}  // namespace fsuscope::test
