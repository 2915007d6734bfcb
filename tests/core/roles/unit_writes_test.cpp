#include "core/protocol/binterface/raw_request.h"
#include "core/writes/actions.h"
#include "core/writes/plan.h"
#include "core/writes/risks.h"
#include "tests/core/roles/rig.h"

namespace fsuscope::test {
namespace {

using namespace binterface;
using enum ChangeState;

const PointKey kHot{"170100000000101", "017010", "000"};
const PointKey kDamp{"170100000000101", "017013", "000"};

struct UnitWrites : Rig {
    void SetUp() override {
        options.poll = false;
        options.profile.dialect = "cmcc-4.5";
        unitOptions.timings.rebootMs = 1200;
        begin();
    }

    void begin() {
        site = {};
        watch();
        letTimePass(5);
        session->lock().setOpen(true);
    }

    const Dialect& dialect() const { return *sc->status().format.dialect; }

    Write run(const Plan& plan) const { return applied(reviewed({plan})); }

    std::vector<ChangeState> states(const Plan& plan) const {
        std::vector<ChangeState> all;
        for (const Change& change : run(plan).plan) all.push_back(change.state);
        return all;
    }

    Settings unitsSettings() const {
        Settings settings;
        settings.add(unit->model().thresholds({}), unit->model().storageRules({}), unit->model().devices({}));
        return settings;
    }

    static Change limit(const PointKey& key, const char* value) {
        return {Subject::Threshold, key, Role::Threshold, {}, value};
    }
};

using testing::ElementsAre;

}  // namespace

TEST_F(UnitWrites, ARefusedItemIsSentOnceMoreAndTheRestAreVerified) {
    unit->faults().refused = {"017013"};
    EXPECT_THAT(states({limit(kHot, "40"), limit(kDamp, "90")}), ElementsAre(Verified, Refused));
    EXPECT_EQ(timesAsked(Operation::SetThresholds), 2);
    EXPECT_EQ(site.snapshot().value().settings.find(Subject::Threshold, kHot)->text(Role::Threshold), "38");

    const Plan back = revertPlan(site.journal());
    ASSERT_EQ(back.size(), 1U);
    EXPECT_THAT(states(back), ElementsAre(Verified));
    EXPECT_EQ(unitsSettings().find(Subject::Threshold, kHot)->text(Role::Threshold), "38");
}

TEST_F(UnitWrites, AFalseClaimIsAMismatchAndALostReplyIsSettledByReading) {
    unit->faults() = {.forgetsWrites = true};
    EXPECT_THAT(states({limit(kHot, "40")}), ElementsAre(Mismatch));
    unit->faults() = {.hangsUp = true};
    EXPECT_THAT(states({limit(kHot, "40")}), ElementsAre(Verified));
    EXPECT_EQ(timesAsked(Operation::SetThresholds), 2) << "neither is a reason to resend";
    unit->faults() = {.forgetsWrites = true, .hangsUp = true};
    EXPECT_THAT(states({limit(kHot, "41"), {Subject::Device, {kHot.device}, Role::Model, {}, "x"}}),
                ElementsAre(Unknown, Unknown));
    EXPECT_EQ(timesAsked(Operation::SetThresholds), 4);
    EXPECT_EQ(timesAsked(Operation::SetDevices), 1);
}

TEST_F(UnitWrites, NothingIsSentIfTheUnitChangedMeanwhileOrTheLockIsClosed) {
    Write write = reviewed({{limit(kHot, "40")}});
    write.plan[0].before = "37";
    const Write result = applied(write);
    EXPECT_TRUE(result.drifted);
    EXPECT_EQ(result.plan[0].before, "38");
    session->lock().setOpen(false);
    EXPECT_EQ(run(result.plan).problem.value().id.name(), "write.locked");
    EXPECT_TRUE(std::ranges::none_of(asked, isWrite) && site.journal().empty());
}

TEST_F(UnitWrites, ASnapshotRestoresEveryKindAndFitsAReplacement) {
    const Settings before = unitsSettings();
    const Change device = newItem(dialect(), before, Subject::Device, {"150100000000103"}).value();
    const Change signal =
        newItem(dialect(), withChanges(before, {device}), Subject::Signal, {device.key.device, "015301"}).value();
    const Plan edits{device,
                     signal,
                     removal(kDamp, {}),
                     {Subject::Device, {kHot.device}, Role::DeviceName, {}, "<东&西>"},
                     {Subject::Signal, kHot, Role::SignalName, {}, "Hot"},
                     limit(kHot, "44"),
                     {Subject::StorageRule, {kHot.device, "017301", "000"}, Role::StorageInterval, {}, "15"}};
    EXPECT_THAT(states(edits), testing::Each(Verified));
    const Settings edited = unitsSettings();
    EXPECT_EQ(edited.devices.at(device.key.device).points.at(0).type, PointType::AI);
    EXPECT_EQ(edited.devices.at(kHot.device).points.size(), before.devices.at(kHot.device).points.size() - 1);

    EXPECT_EQ(countIn(run(restorePlan(edited, site.snapshot()->settings)).plan, Verified), 5);
    EXPECT_TRUE(restorePlan(unitsSettings(), before).empty());

    unitOptions.id = "99002026000002";
    begin();
    run(restorePlan(unitsSettings(), edited));
    EXPECT_TRUE(restorePlan(unitsSettings(), edited).empty());
}

TEST_F(UnitWrites, AControlIsSentOnceWhenTheConnectionDrops) {
    const auto control = [&](const char* signal, const char* value) {
        return actions::control(dialect(), {"060100000000101", signal}, {value}).value();
    };
    EXPECT_THAT(states({control("006202", "54")}), ElementsAre(Verified));
    EXPECT_EQ(revertPlan(site.journal()).at(0).after, "53.5");
    EXPECT_EQ(run({control("006102", "1")}).problem.value().id.name(), "change.which-point");
    EXPECT_EQ(run({control("006308", "1")}).problem.value().id.name(), "change.not-a-control");

    asked.clear();
    unit->faults().hangsUp = true;
    Change stop = control("006102", "1");
    stop.key.number = "002";
    EXPECT_THAT(states({stop}), ElementsAre(Unknown));
    EXPECT_EQ(timesAsked(Operation::SetPoints), 1);
    EXPECT_EQ(asked.back(), Operation::ReadData);
    EXPECT_EQ(revertPlan({site.journal().back()}).at(0).state, Skipped);
}

TEST_F(UnitWrites, NewCredentialsAreTriedBeforeAResendAndNeverJournalled) {
    for (const char* edition : {"cmcc-4.5", "cmcc-4.0"}) {
        options.profile.dialect = edition;
        unitOptions.format = options.profile.formats().front();
        begin();
        asked.clear();
        unit->faults().hangsUp = true;
        EXPECT_THAT(states({actions::credentials(dialect(), Subject::Login, "new", "s3cret").value()}),
                    ElementsAre(Accepted));
        EXPECT_EQ(timesAsked(Operation::SetLoginInfo), 1);
        EXPECT_FALSE(ask({Operation::ReadStatus}).problem);
        EXPECT_EQ(site.journal().at(0).secret, "");
        EXPECT_EQ(revertPlan(site.journal()).at(0).state, Skipped);

        unit->faults().forgetsWrites = true;
        EXPECT_THAT(states({actions::credentials(dialect(), Subject::Login, "newer", "other").value()}),
                    ElementsAre(Unknown));
        EXPECT_EQ(timesAsked(Operation::SetLoginInfo), 3);
    }
}

TEST_F(UnitWrites, ARebootIsWatchedUntilTheUnitReturns) {
    const Change done = run({actions::reboot()}).plan.at(0);
    EXPECT_EQ(done.state, Verified);
    EXPECT_EQ(idsOf(done.notes), QStringList{"change.returned"});
    EXPECT_EQ(timesAsked(Operation::Reboot), 1);
}

TEST_F(UnitWrites, AWhiteListWarnsOfShuttingUsOut) {
    ask({Operation::ReadStatus});
    const auto risks = [&](const char* typed) {
        return idsOf(risksOf(actions::allowList(dialect(), typed).value(), site, sc->client().ourAddress()));
    };
    EXPECT_EQ(risks("10.0.0.1"), QStringList({"change.shuts-us-out", "change.real-sc-listed"}));
    EXPECT_EQ(risks("10.0.0.1，127.0.0.1\nFD00::1"), QStringList{"change.real-sc-listed"});
    for (const char* bad : {"10.1", "010.0.0.1", "10.0.0.0/8", "sc"})
        EXPECT_FALSE(actions::allowList(dialect(), bad)) << bad;
}

TEST_F(UnitWrites, ARawRequestPassesTheLockOnlyIfItIsPlainlyARead) {
    session->lock().setOpen(false);
    for (const MessageSpec& spec : dialect().messages()) {
        const bool read = !isWrite(spec.operation) && !isFromUnit(spec.operation);
        EXPECT_EQ(ask({.raw = requestTemplate(spec, {unit->id()}).toUtf8()}).sent, read) << spec.name;
    }
    const QByteArray status = xmlOf("GET_FSUINFO", "<FSUID>1</FSUID>");
    for (const QByteArray& text :
         {status + xmlOf("SET_FSUREBOOT", ""), QByteArray(status).replace("</Name>", "</Name><Code>1801</Code>"),
          "<!--SET_POINT-->" + status, status.chopped(3)}) {
        EXPECT_EQ(ask({.raw = text}).problem.value().id.name(), "write.locked");
    }
}

}  // namespace fsuscope::test
