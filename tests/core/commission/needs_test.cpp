#include "core/analysis/checks/catalogue.h"
#include "core/analysis/conclusion.h"
#include "core/base/findings/files.h"
#include "core/base/findings/http.h"
#include "core/commission/acceptance.h"
#include "tests/core/roles/rig.h"

namespace fsuscope::test {
namespace {

using namespace commission;
using enum binterface::Operation;
using binterface::Operation;

/// One way in which evidence can fail.
struct Loss {
    const char* how;
    std::function<void(Evidence&)> cause;
};
using Losses = std::vector<Loss>;

Losses operator+(Losses first, const Losses& more) {
    first.insert(first.end(), more.begin(), more.end());
    return first;
}

Finding timeout() {
    return makeFinding(finding::kLinkTimeout, {"unit", "10"});
}

/// Builds the site again, without what `drop` takes out.
void rebuild(Evidence& e, const std::function<void(SiteUpdate&)>& drop) {
    SiteUpdate all{.unit = e.site.unit()};
    for (const auto& [id, device] : e.site.settings().devices) all.devices.push_back(device);
    for (const auto& [key, setting] : e.site.settings().thresholds) all.thresholds.push_back(setting);
    for (const Point& point : e.site.points()) {
        if (point.latest) all.samples.push_back({point.key, point.type, point.alarmPoint, *point.latest});
    }
    drop(all);
    e.site = {};
    e.site.apply(all);
    e.site.setDictionary(&e.dialect->dictionary());
}

Loss without(const char* how, const std::function<void(SiteUpdate&)>& drop) {
    return {how, [drop](Evidence& e) { rebuild(e, drop); }};
}

Losses ofRead(Operation operation) {
    return {{"never made", [=](Evidence& e) { e.reads[operation] = {}; }},
            {"failed", [=](Evidence& e) { e.reads[operation] = {.problem = timeout()}; }},
            {"failed in part", [=](Evidence& e) { e.reads[operation].problem = timeout(); }},
            {"not made for one device", [=](Evidence& e) { e.reads[operation].missed << "170100000000001"; }}};
}

template <Operation... operations>
void addRequests(std::map<Need, Losses>& losses) {
    ((losses[need::request<operations>] = {{"never made", [](Evidence& e) { e.requests.clear(); }}}), ...);
}

/// For each need, the ways in which it can fail.
std::map<Need, Losses> allLosses() {
    const Losses silence{{"silence", [](Evidence& e) { e.messages = e.understood = e.verifiedTokens = 0; }}};
    const Losses noRun{{"no run", [](Evidence& e) { e.run.reset(); }}};
    const Losses noFiles =
        noRun +
        Losses{{"ended early", [](Evidence& e) { e.run->files.reset(); }},
               {"untrusted", [](Evidence& e) { e.run->files->problem = makeFinding(finding::kFilesHostKeyNew); }}};
    const Losses noFolders =
        noFiles +
        Losses{{"refused", [](Evidence& e) { e.run->files->problem = makeFinding(finding::kFilesWrongPassword); }}};
    const Losses noTrial =
        noRun + Losses{{"not asked for", [](Evidence& e) { e.run->trial.reset(); }},
                       {"locked", [](Evidence& e) { e.run->trial = Trial{Trial::End::Locked}; }},
                       {"cancelled", [](Evidence& e) { e.run->trial = Trial{Trial::End::Cancelled}; }}};
    const Losses noLogin{{"none came", [](Evidence& e) { e.logins = {}; }}};
    const Losses notItsSc{without("not its SC", [](SiteUpdate& all) { all.unit->reportingSince = 0; })};
    const Losses anyValue = ofRead(ReadData) + Losses{without("empty", [](SiteUpdate& all) { all.samples.clear(); })};
    const Losses values =
        anyValue + Losses{without("short", [](SiteUpdate& all) {
            std::erase_if(all.samples, [](const Sample& each) { return each.key.signal == u"017301"; });
        })};
    const Losses thresholds =
        ofRead(ReadThresholds) +
        Losses{without("empty", [](SiteUpdate& all) { all.thresholds.clear(); }), without("short", [](SiteUpdate& all) {
                   std::erase_if(all.thresholds, [](const Setting& each) { return each.key.signal == u"017010"; });
               })};
    const Losses configuration =
        ofRead(ReadDevices) + Losses{without("empty", [](SiteUpdate& all) { all.devices.clear(); })};
    const Losses load{{"not given", [](Evidence& e) { e.loads.clear(); }}};
    const Losses untimed{{"untimed", [](Evidence& e) { e.timed = false; }}};

    std::map<Need, Losses> losses{
        {need::traffic, silence + Losses{{"all garbled", [](Evidence& e) { e.understood = 0; }}}},
        {need::longReplies, {ofRead(ReadData)[1], ofRead(ReadDevices)[1], ofRead(ReadThresholds)[2]}},
        {need::timedReply, {{"untimed", [](Evidence& e) { e.slowest.reset(); }}}},
        {need::login, noLogin},
        {need::acceptedPassword,
         noLogin + Losses{{"unchecked", [](Evidence& e) { e.logins.last->credentials = "unchecked"; }},
                          {"unanswered", [](Evidence& e) { e.logins.answered = false; }}}},
        {need::tokens, silence + Losses{{"no password", [](Evidence& e) { e.verifiedTokens = 0; }}}},
        {need::reports, silence + notItsSc},
        {need::keepAlivePeriod, {{"too short", [](Evidence& e) { e.listenedMs = 320'000; }}}},
        {need::watching, {{"too short", [](Evidence& e) { e.watchedMs = 290'000; }}}},
        {need::clock, silence + untimed +
                          Losses{without("not given", [](SiteUpdate& all) { all.unit->clock.reset(); }),
                                 without("only old samples",
                                         [](SiteUpdate& all) {
                                             all.unit->clock = {-700, ClockSource::SampleTime};
                                         })}},
        {need::stamps, untimed + Losses{without("not given",
                                                [](SiteUpdate& all) {
                                                    for (Sample& sample : all.samples) sample.reading.sampledAt.reset();
                                                })}},
        {need::load<Role::Cpu>, load},
        {need::load<Role::Memory>, load},
        {need::load<Role::Disk>, load},
        {need::dataRead, ofRead(ReadData)},
        {need::anyValue, anyValue},
        {need::toPass<need::anyValue>, anyValue},
        {need::values, values},
        {need::toPass<need::values>, values},
        {need::thresholdsRead, ofRead(ReadThresholds)},
        {need::thresholds, thresholds},
        {need::thresholdTemplate, thresholds + Losses{{"not given", [](Evidence& e) { e.thresholdTemplate.reset(); }}}},
        {need::pointList, configuration + Losses{{"not given", [](Evidence& e) { e.design = {}; }}}},
        {need::configuration, configuration},
        {need::toPass<need::configuration>, configuration},
        {need::deviceList, ofRead(ReadDevices)},
        {need::alarmState,
         values + Losses{{"out of date", [](Evidence& e) { e.reads[ReadData].lapse = timeout(); }},
                         without("no alarm points",
                                 [](SiteUpdate& all) { std::erase_if(all.samples, std::mem_fn(&Sample::alarmPoint)); }),
                         without("one is NULL",
                                 [](SiteUpdate& all) {
                                     std::ranges::find_if(all.samples, &Sample::alarmPoint)->reading.value.reset();
                                 })}},
        {need::alarmEvents,
         {{"neither reported nor read",
           [=](Evidence& e) {
               notItsSc[0].cause(e);
               e.reads.clear();
           }}}},
        {need::bothSides,
         {{"no bus", [](Evidence& e) { e.mapping = {}; }},
          {"nothing judged", [](Evidence& e) { e.mapping.pairs[0].verdict = mapping::Verdict::Undecided; }},
          {"read at different times", [](Evidence& e) { e.mapping.pairs[0].tentative = true; }}}},
        {need::realSc, {{"we were the SC", [](Evidence& e) { e.sc = {}; }}}},
        {need::timedScAnswer, {{"untimed", [](Evidence& e) { e.sc.slowest.reset(); }}}},
        {need::scCallPeriod, {{"too short", [](Evidence& e) { e.sc.calls = 0; }}}},
        {need::fileService, noFiles},
        {need::folders, noFolders},
        {need::configFile, noFolders + Losses{{"not fetched",
                                               [](Evidence& e) {
                                                   e.run->files->configFetched = false;
                                                   e.run->files->configProblem = "Permission denied";
                                               }}}},
        {need::writeTrial, noTrial},
        {need::provokedAlarm,
         noTrial + Losses{{"refused", [](Evidence& e) { e.run->trial->provoked = ChangeState::Refused; }}}},
    };
    addRequests<ReadData, ReadControls, ReadThresholds, ReadStorageRules, ReadDevices, ReadStatus, ReadLoginInfo,
                ReadFileAccount, ReadAlarms, ReadHistory>(losses);
    return losses;
}

/// The same row, with a function that passes whatever it is given.
CheckKind careless(CheckKind kind) {
    kind.judge = [](const Evidence&) { return Judgement{Verdict::Pass, "Looks fine."}; };
    return kind;
}

struct CheckNeeds : Rig {
    /// All that any check needs, from a run as the SC of a healthy unit.
    Evidence whole() {
        options.session.file = folder.filePath("s.fsus");
        unitOptions.filesPort = 0;
        unitOptions.hostKeyFile = folder.filePath("key");
        beTheSc();
        EXPECT_TRUE(polled());
        bool finished = false;
        const AcceptanceOptions wanted{.files = {.port = unit->filesPort()}, .trustsNewHostKey = true};
        QObject::connect(&session->start(std::make_unique<Acceptance>(*session, wanted)), &Job::finished,
                         [&] { finished = true; });
        EXPECT_TRUE(eventually([&] { return finished; }));
        Evidence e = gatherEvidence(*SessionReader::open(options.session.file).value(), {}, Paperwork()).value();
        e.listenedMs = e.watchedMs = 400'000;
        const ScExchange login{1, e.span.from, "LOGIN", {Receipt::Accepted, 12}};
        e.sc = {.requests = 1, .accepted = 1, .firstAccepted = login, .last = login, .slowest = login, .calls = 1};
        e.thresholdTemplate.emplace();
        e.design = {"design.csv", {{.signal = "017301"}}};
        e.mapping.pairs = {{.verdict = mapping::Verdict::Agrees}};
        e.run->trial = Trial{.changed = ChangeState::Verified, .provoked = ChangeState::Verified, .alarmMs = 900};
        return e;
    }

    /// The same for a read that only another dialect has.
    static Evidence fitted(Evidence e, const CheckKind& kind) {
        for (const binterface::Dialect* dialect : binterface::allDialects()) {
            if (!lackOf(kind.needs, e)) break;
            e.dialect = dialect;
            for (const auto& spec : dialect->messages()) e.requests[spec.fullName(false)] = {.answered = 1};
        }
        return e;
    }
};

TEST_F(CheckNeeds, NoCheckPassesWithItsEvidenceTakenAwayInAnyWay) {
    const Evidence healthy = whole();
    const auto losses = allLosses();
    for (const CheckKind& kind : allChecks()) {
        SCOPED_TRACE(kind.id);
        const Evidence before = fitted(healthy, kind);
        const Check control = runCheck(careless(kind), before);
        ASSERT_EQ(control.verdict, Verdict::Pass) << control.text.toStdString();
        ASSERT_NE(kind.needs.all.front(), nullptr);
        for (const Need need : kind.needs.all) {
            if (!need) continue;
            ASSERT_TRUE(losses.contains(need)) << "Say in allLosses() how this check's evidence can fail.";
            for (const Loss& loss : losses.at(need)) {
                SCOPED_TRACE(loss.how);
                Evidence after = before;
                loss.cause(after);
                const Check check = runCheck(careless(kind), after);
                EXPECT_EQ(check.verdict, Verdict::Skipped);
                EXPECT_FALSE(check.text.isEmpty());
                EXPECT_NE(runCheck(kind, after).verdict, Verdict::Pass);
            }
        }
    }
}

TEST(CheckNeedsOfNothing, EveryCheckIsSkippedWithAReason) {
    for (const CheckKind& kind : allChecks()) {
        for (const Check& check : {runCheck(kind, {}), runCheck(careless(kind), {})}) {
            EXPECT_EQ(check.verdict, Verdict::Skipped) << kind.id;
            EXPECT_FALSE(check.text.isEmpty()) << kind.id;
        }
    }
}

TEST(Conclusion, FailureOutranksAGapWhichOutranksAPass) {
    using enum Conclusion::Result;
    const Check pass{{Verdict::Pass}};
    const Check notDue{{Verdict::Skipped}};
    const Check unread{{.verdict = Verdict::Skipped, .unread = true}};
    const Conclusion passed = conclude({}, {pass, notDue, notDue, {{Verdict::Warn}}}, {});
    EXPECT_EQ(std::tuple(passed.result, passed.notCovered, passed.attention), std::tuple(Passed, 2, 1));
    const Conclusion incomplete = conclude({}, {pass, notDue, unread}, {});
    EXPECT_EQ(std::tuple(incomplete.result, incomplete.notCovered, incomplete.unread), std::tuple(Incomplete, 1, 1));
    EXPECT_EQ(conclude({}, {pass, unread, {{Verdict::Fail}}}, {}).result, Failed);
    EXPECT_EQ(conclude({}, {notDue}, {}).result, Incomplete);
    EXPECT_EQ(conclude({.run = RunRecord{.cancelled = true}}, {pass}, {}).result, Incomplete);
}

TEST(Conclusion, AnUntestedSensorLeavesItIncompleteAndAnUnmeasuredValueDoesNot) {
    using enum Conclusion::Result;
    const PointKey smoke{"170100000000004", "017002", "000"};
    Site site;
    site.apply({.unit = UnitInfo{.dialect = "cmcc-4.5"},
                .samples = {{smoke, PointType::DI, true, {0}},
                            {{smoke.device, "017301", "000"}, PointType::AI, false, {21}}}});
    site.setDictionary(binterface::dictionaryOf("cmcc-4.5"));
    WalkTest walk;
    walk.addPoints(site);
    ASSERT_EQ(walk.items().size(), 2U);
    for (const auto& [state, result] : {std::pair(WalkState::Waiting, Incomplete),
                                        {WalkState::Passed, Passed},
                                        {WalkState::NotApplicable, Passed},
                                        {WalkState::Failed, Failed}}) {
        walk.mark(smoke, state);
        EXPECT_EQ(conclude({}, {{{Verdict::Pass}}}, walk).result, result);
    }
}

}  // namespace
}  // namespace fsuscope::test
