#include "app/cli/relay_guard.h"

#include <QCoreApplication>
#include <QDeadlineTimer>

#include "app/cli/output.h"
#include "app/cli/unit_arguments.h"
#include "core/base/platform.h"
#include "core/base/terminal.h"
#include "core/base/tr.h"
#include "core/commission/hand_back.h"
#include "core/commission/hand_back_watch.h"
#include "core/lessons/demo_role.h"

namespace fsuscope::cli {

using commission::HandBackWatch;
using commission::Whereabouts;

Option handBackOption(double& seconds) {
    return {"--hand-back",
            &seconds,
            "SECONDS",
            Tr::tr("At the end, relay on for up to this long, until the unit is seen to have left; by default, without "
                   "limit at a terminal and 0 elsewhere"),
            false,
            {},
            0,
            86400};
}

RelayGuard::RelayGuard(Session& session, const Output& output, double runSeconds) : session_(session), output_(output) {
    if (scOf(session).profile().mode != Mode::Relay || session.find<lessons::DemoRole>()) return;
    session.role<HandBackWatch>();
    Output::say(relayStopWarning());
    if (runSeconds > 0)
        Output::say(Tr::tr("--for ends this run in %1 s. Set the address back before then.").arg(runSeconds));
    awake_ = std::make_unique<platform::StayAwake>(stayAwakeReason(),
                                                   [](const QString& cause) { Output::say(maySleepWarning(cause)); });
}

void RelayGuard::handBack(double seconds) {
    auto* watch = session_.find<HandBackWatch>();
    if (!watch || !handBackOwed(session_.site(), scOf(session_).profile(), scOf(session_).status(), 0)) return;
    platform::takeCtrlC();
    if (!platform::interrupted() && (seconds > 0 || (seconds < 0 && platform::atTerminal()))) awaitLeaving(seconds);
    if (!watch->whereabouts().left())
        Output::say(
            Tr::tr("The relay stops, and the unit was not seen to leave. If it still points at this computer, "
                   "the site is now cut off from the real SC."));
}

void RelayGuard::awaitLeaving(double seconds) {
    auto& watch = session_.role<HandBackWatch>();
    printHandBack(session_);
    Output::say(Tr::tr("Relaying goes on until the unit is seen to have left. To stop now, press Ctrl+C."));
    watch.begin();
    const QDeadlineTimer end =
        seconds > 0 ? QDeadlineTimer(qRound64(seconds * 1000)) : QDeadlineTimer(QDeadlineTimer::Forever);
    // A loop of its own: the command's may be ended again by what is left of its work, or by an output that has closed.
    std::optional<Whereabouts::State> told;
    QTimer wake;
    wake.start(50);
    while (!platform::interrupted() && !end.hasExpired()) {
        const Whereabouts now = watch.whereabouts();
        if (std::exchange(told, now.state) != now.state)
            output_.result(
                JsonRecord("hand-back").flag("left", now.left()).text("seen", now.name()).text("text", now.text()),
                now.text());
        Output::flush();
        if (now.left()) return;
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

}  // namespace fsuscope::cli
