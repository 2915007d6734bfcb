#include "ui/shell/credentials_dialog.h"

#include <QFormLayout>
#include <algorithm>

#include "core/commission/hand_back.h"
#include "ui/common/dialogs.h"
#include "ui/session/navigator.h"
#include "ui/session/session_opener.h"

namespace fsuscope::ui {
namespace {

/// The unit stays pointed at us, so only alarms that the real SC lacks would be left behind.
bool owesNothing(const SessionHandle& session) {
    const auto& episodes = session.site().episodes();
    if (session.profile().mode == Mode::Relay)
        return redirections(session.site(), session.profile().realSc).isEmpty() &&
               std::ranges::none_of(episodes, [](const Episode& each) { return each.missedBySc(); });
    return session.profile().mode == Mode::BeSc && !session.status().loggedIn && episodes.empty();
}

void reconnectWith(const PageContext& tab, Profile profile, const std::optional<QString>& password) {
    if (profile.listens()) profile.port = tab.session.status().port;  // The unit is pointed at it.
    tab.opener.leave(owesNothing(tab.session) ? SessionOpener::Ask::Never : SessionOpener::Ask::First,
                     [&tab, profile, password] {
                         tab.profiles.draft().profile = profile;
                         if (password) tab.profiles.draft().password = *password;
                         emit tab.profiles.changed();
                         tab.opener.connectDraft();
                     });
}

void correctInRelay(const PageContext& tab, const QString& user, const QString& password) {
    tab.session.correctRelayCredentials(user, password);
    tab.profiles.draft().profile.user = user;
    tab.profiles.draft().password = password;
    emit tab.profiles.changed();
    tab.notices.withdraw("relay-password");
}

}  // namespace

void correctCredentials(const PageContext& tab, const Finding& refusal) {
    const bool relays = tab.session.profile().mode == Mode::Relay;
    auto* dialog = new ActionDialog(&tab.view, "credentials", Tr::tr("Correct the password"),
                                    relays ? Tr::tr("Use this password") : Tr::tr("Connect again"));
    QLineEdit* user = makeEdit("user");
    user->setText(tab.session.profile().user);
    QLineEdit* password = makeEdit("password");
    password->setEchoMode(QLineEdit::Password);
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("User name"), user);
    form->addRow(Tr::tr("Password"), password);
    dialog->body()->addWidget(makeParagraph(refusal.text()));
    dialog->body()->addLayout(form);
    dialog->body()->addWidget(makeParagraph(
        relays
            ? Tr::tr("Type what is set in the unit. Relaying goes on, and nothing in the unit is changed.")
            : Tr::tr("Type what is set in the unit. A new session starts with it, and nothing in the unit is changed."),
        Look::Muted));
    if (refusal.message) {
        dialog->buttons()->insertWidget(
            0, makeButton(Tr::tr("Show the message"), "showMessage", dialog, [dialog, &tab, id = refusal.message] {
                dialog->reject();
                tab.navigator.showMessage(id);
            }));
    }
    dialog->actionButton()->setEnabled(false);
    QObject::connect(password, &QLineEdit::textChanged, dialog,
                     [dialog](const QString& typed) { dialog->actionButton()->setEnabled(!typed.isEmpty()); });
    password->setFocus();
    dialog->ask([&tab, relays, user, password] {
        if (relays) return correctInRelay(tab, user->text().trimmed(), password->text());
        Profile profile = tab.session.profile();
        profile.user = user->text().trimmed();
        reconnectWith(tab, profile, password->text());
    });
}

void offerRewriting(const PageContext& tab) {
    confirm(
        &tab.view, Tr::tr("Rewrite SCIP and SET_IP to our address"),
        Tr::tr("The unit will be told to report to this computer, in place of the address that the real SC gives. That "
               "goes on the hand-back list. Relaying goes on, and it takes effect at the unit's next LOGIN."),
        Tr::tr("Rewrite them"), [&tab] {
            tab.session.rewriteSteering();
            tab.profiles.draft().profile.rewritesSteering = true;
            emit tab.profiles.changed();
        });
}

void reconnectWithOldTls(const PageContext& tab) {
    Profile profile = tab.session.profile();
    profile.oldTls = true;
    reconnectWith(tab, profile, std::nullopt);
}

}  // namespace fsuscope::ui
