#include "ui/shell/leaving.h"

#include <algorithm>

#include "core/base/stay_awake.h"
#include "core/commission/hand_back.h"
#include "ui/common/dialogs.h"
#include "ui/session/commands/hand_back_commands.h"
#include "ui/shell/hand_back_dialog.h"

namespace fsuscope::ui {

void confirmLeaving(QWidget* parent, SessionHandle& session, bool checking, const std::function<void()>& goOn) {
    const auto handBack = [parent, &session, goOn] { confirmHandBack(parent, session, goOn); };
    const size_t staged = session.staging().plan().size();
    const auto transferring =
        std::ranges::count_if(session.transfers(), [](const Transfer& each) { return !each.ended() && !each.quiet; });
    QStringList losses;
    if (checking)
        losses
            << Tr::tr("The checks are still running")
            << Tr::tr(
                   "The run will be cancelled, and the site's acceptance will be incomplete until they are run again.");
    if (staged > 0)
        losses << Tr::tr("Staged, not sent: %1").arg(staged)
               << Tr::tr("These edits will be lost. To keep them, export their table first.");
    if (transferring > 0)
        losses << Tr::tr("Transfers not finished: %1").arg(transferring)
               << Tr::tr("They will be cancelled. Started again later, they go on from where they stopped.");
    if (losses.isEmpty()) return handBack();
    confirm(parent, losses.first(), losses.mid(1).join("\n\n"), Tr::tr("Go on"), handBack);
}

void guardRelay(QObject* tab, SessionHandle& session, Notices& notices) {
    if (!session.isLive() || session.profile().mode != Mode::Relay) return;
    command::setHandingBack(session, false);
    if (session.isDemo()) return;
    auto* guard = new QObject(tab);
    const auto awake = std::make_shared<platform::StayAwake>(stayAwakeReason(), [&notices](const QString& cause) {
        notices.post({"may-sleep", Severity::Warning, Text::of(maySleepWarning, cause)});
    });
    QObject::connect(&session, &SessionHandle::statusChanged, guard, [awake, guard, &session, &notices] {
        if (session.isLive()) return;
        notices.withdraw("may-sleep");
        guard->deleteLater();
    });
}

}  // namespace fsuscope::ui
