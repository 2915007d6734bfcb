#include "ui/pages/acceptance/restore_banner.h"

#include "core/commission/pending_restores.h"
#include "ui/review/write_gate.h"
#include "ui/session/commands/unit_commands.h"

namespace fsuscope::ui {
namespace {

using commission::PendingRestore;

constexpr char kRestoreBanner[] = "pending-restore";

void reportRestore(Notices& notices, ChangeState state) {
    const Text text = Text::tr("Restoring it: %1").arg(Text([state] { return stateLabel(state); }));
    if (state != ChangeState::Verified && state != ChangeState::Skipped) return notices.fail(text);
    notices.withdraw(kRestoreBanner);
    notices.report(text);
}

void askToRestore(QWidget& view, SessionHandle& session, Notices& notices, const PendingRestore& owed) {
    auto* dialog = new ActionDialog(&view, "restoreThreshold", Text::tr("Restore the threshold"), Text::tr("Restore"));
    dialog->body()->addWidget(makeParagraph(
        owed.text() + "\n\n" + Text::tr("It is put back only if it still has a value that the check gave it.")));
    obeyLock(dialog, session);
    dialog->ask([&session, &notices, owed] {
        command::restoreThreshold(session, owed, {&notices, std::bind_front(reportRestore, std::ref(notices))});
    });
}

}  // namespace

void offerRestores(QWidget& view, SessionHandle& session, Commissioning& work, Notices& notices,
                   const Navigator& navigator, const QString& dataFolder) {
    const auto refresh = [&view, &session, &work, &notices, dataFolder] {
        if (work.progress()) return;
        const auto all = commission::PendingRestores(dataFolder).all();
        if (!all) return notices.post({kRestoreBanner, Severity::Warning, all.error()});
        if (all->empty()) return notices.withdraw(kRestoreBanner);
        const auto own = std::ranges::find(*all, session.site().unit().id, &PendingRestore::unitId);
        if (own == all->end() || session.status().link != LinkState::Online)
            return notices.post({kRestoreBanner, Severity::Warning,
                                 Text::of(&PendingRestore::text, all->front()) + ' ' +
                                     Text::tr("Connect to that unit to restore it.")});
        notices.post({kRestoreBanner, Severity::Warning, Text::of(&PendingRestore::text, *own), Text::tr("Restore…"),
                      [&view, &session, &notices, owed = *own] { askToRestore(view, session, notices, owed); }});
    };
    QObject::connect(&session, &SessionHandle::statusChanged, &notices, refresh);
    QObject::connect(&work, &Commissioning::runEnded, &notices, refresh);
    QObject::connect(&navigator, &Navigator::cameForward, &notices, refresh);
    refresh();
}

}  // namespace fsuscope::ui
