#pragma once

#include "core/roles/sc/sc_role.h"
#include "core/sim/simulated_unit.h"
#include "tests/support/helpers.h"

namespace fsuscope::test {

/// What `start` gives to its callback.
template <typename Value, typename Start>
Value awaited(Start start) {
    std::optional<Value> value;
    start([&](const Value& got) { value = got; });
    EXPECT_TRUE(eventually([&] { return value.has_value(); }));
    return value.value();
}

/// A simulated unit and a session that is its SC, on loopback, with what each has seen.
struct Rig : testing::Test {
    QTemporaryDir folder;
    sim::UnitOptions unitOptions{.chinese = false, .timings = {.loginRetryMs = 20, .reconnectMs = 20, .rebootMs = 300}};
    ScOptions options{.profile = {.user = "demo", .pollSeconds = 0.05, .port = 0, .bind = "127.0.0.1"},
                      .password = "demo",
                      .session = {.dataFolder = folder.path()}};
    std::vector<binterface::Operation> asked;
    std::vector<LinkState> links;
    Findings findings;
    Site site;
    std::unique_ptr<sim::SimulatedUnit> unit;
    std::unique_ptr<Session> session;
    ScRole* sc = nullptr;

    void startUnit() {
        unit = sim::SimulatedUnit::start(unitOptions).value();
        QObject::connect(unit.get(), &sim::SimulatedUnit::asked,
                         [this](auto operation) { asked.push_back(operation); });
    }

    void startSc() {
        session = ScRole::openSession(options).value();
        sc = &scOf(*session);
        QObject::connect(&session->recorder(), &Recorder::updated,
                         [this](const SiteUpdate& update) { site.apply(update); });
        QObject::connect(&session->recorder(), &Recorder::found,
                         [this](const Finding& finding) { findings.push_back(finding); });
        QObject::connect(sc, &ScRole::statusChanged, [this](const ScStatus& status) {
            if (links.empty() || links.back() != status.link) links.push_back(status.link);
        });
    }

    void watch() {
        startUnit();
        options.profile.url = "127.0.0.1:" + QString::number(unit->port());
        options.profile.unitId = unit->id();
        startSc();
    }

    void beTheSc() {
        startUnit();
        options.profile.mode = Mode::BeSc;
        options.profile.callBackPort = unit->port();
        startSc();
        unit->reportTo(QUrl("http://127.0.0.1:" + QString::number(sc->status().port)));
    }

    bool polled() const {
        return eventually([this] {
            return session->tracker().sampledCount() > 15 && !site.settings().thresholds.empty() &&
                   sc->status().link == LinkState::Online;
        });
    }

    qint64 timesAsked(binterface::Operation operation) const { return std::ranges::count(asked, operation); }

    Write reviewed(const Write& write) const {
        return awaited<Write>([&](auto done) { session->writes().review(write, done); });
    }

    Write applied(const Write& write, WriteOptions how = {Consent::Second}) const {
        return awaited<Write>([&](auto done) { session->writes().apply(write, how, done); });
    }

    Write carryOut(const Plan& plan, WriteOptions how = {Consent::Second}) const {
        session->lock().setOpen(true);
        return applied(reviewed({plan}), how);
    }

    UnitReply ask(UnitRequest request) const {
        std::optional<UnitReply> reply;
        QObject context;
        sc->client().send(std::move(request), &context, [&](const UnitReply& r) { reply = r; });
        eventually([&] { return reply.has_value(); });
        return reply.value();
    }
};

}  // namespace fsuscope::test
