#include "ui/session/commands/instrument_commands.h"

#include "core/roles/door/door_role.h"
#include "core/roles/line/line_role.h"
#include "core/roles/tap/tap_role.h"
#include "core/roles/upper_sc/upper_sc_role.h"
#include "ui/session/commands/dispatch.h"

namespace fsuscope::ui::command {
namespace {

void attempt(SessionHandle& session, std::function<Result<>(Session&)> work, Callback<Result<>> done) {
    const Dispatch there(session);
    there.post([work = std::move(work), answer = there.answer(std::move(done))](Session& open) { answer(work(open)); });
}

}  // namespace

void openDoorLink(SessionHandle& session, const DoorSettings& settings, Callback<Result<>> done) {
    attempt(
        session, [=](Session& open) { return doorOf(open).open(settings); }, std::move(done));
}

void closeDoorLink(SessionHandle& session) {
    Dispatch(session).post([](Session& open) { doorOf(open).close(); });
}

JobId readDoor(SessionHandle& session, const door::Read& what, Callback<door::Outcome> done) {
    return Dispatch(session).start<door::ReadJob>(std::move(done), what);
}

void stopDoor(SessionHandle& session) {
    Dispatch(session).post([](Session& open) { doorOf(open).cancel(); });
}

void openLineLink(SessionHandle& session, const LineSettings& settings, Callback<Result<>> done) {
    attempt(
        session, [=](Session& open) { return linesOf(open).open(settings); }, std::move(done));
}

void closeLineLink(SessionHandle& session) {
    Dispatch(session).post([](Session& open) { linesOf(open).close(); });
}

void askLineMonitor(SessionHandle& session, const LineCommand& query, Callback<LineReply> done) {
    const Dispatch there(session);
    there.post([=, answer = there.answer(done)](Session& open) { linesOf(open).ask(query, answer); });
}

void openTap(SessionHandle& session, const LinkSettings& settings, Callback<Result<>> done) {
    attempt(
        session, [=](Session& open) { return tapOf(open).open(settings); }, std::move(done));
}

void closeTap(SessionHandle& session) {
    Dispatch(session).post([](Session& open) { tapOf(open).close(); });
}

void logInToLowerSc(SessionHandle& session, const ScLogin& login, const std::vector<cinterface::Tid>& sites,
                    Callback<Result<>> done) {
    const auto logIn = [=](Session& open) {
        UpperSc& upper = upperScOf(open);
        return upper.open(login).and_then([&] { return sites.empty() ? Result<>() : upper.request({.ids = sites}); });
    };
    attempt(session, logIn, std::move(done));
}

void logOutOfLowerSc(SessionHandle& session) {
    Dispatch(session).post([](Session& open) { upperScOf(open).client().logOut([] {}); });
}

void subscribe(SessionHandle& session, const Subscription& wanted, Callback<Result<>> done) {
    attempt(
        session, [=](Session& open) { return upperScOf(open).request(wanted); }, std::move(done));
}

void wishForAlarms(SessionHandle& session, const AlarmWish& wanted, Callback<Result<>> done) {
    attempt(
        session, [=](Session& open) { return upperScOf(open).wish(wanted); }, std::move(done));
}

void learnPointTypes(SessionHandle& session, const QHash<PointKey, int>& types) {
    Dispatch(session).post([types](Session& open) { upperScOf(open).learnTypes(types); });
}

}  // namespace fsuscope::ui::command
