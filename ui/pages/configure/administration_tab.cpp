#include "ui/pages/configure/administration_tab.h"

#include <QGridLayout>
#include <QPlainTextEdit>

#include "core/writes/actions.h"
#include "ui/common/widgets.h"
#include "ui/session/session_widgets.h"

namespace fsuscope::ui {
namespace {

using binterface::Dialect;
using Make = std::function<Result<Change>(const Dialect&)>;

QFrame* makeActionCard(const SessionHandle& session, WriteReview& review, Subject subject, const Text& explanation,
                       const std::vector<QWidget*>& fields, Make make) {
    QFrame* card = makeCard(Text::of(subjectLabel, subject));
    card->setObjectName(subjectName(subject) + "Card");
    auto* column = static_cast<QVBoxLayout*>(card->layout());
    column->addWidget(makeParagraph(explanation, Look::Muted));
    for (QWidget* field : fields) column->addWidget(field);
    QLabel* problem = makeParagraph({}, Look::Plain, "problem");
    setTextColor(problem, Tone::Bad);
    column->addStretch();
    QHBoxLayout* foot = makeRow({problem, makeButton(Text::tr("Review…"), "reviewAction", card, [=, &session, &review] {
                                     const auto change = make(*session.dialect());
                                     problem->setText(change ? QString() : change.error());
                                     if (change) review.offer(card, subjectLabel(subject), {*change});
                                 })});
    foot->setStretch(0, 1);
    column->addLayout(foot);

    enableWhileLive(card, session);
    card->setProperty("operation", static_cast<int>(writeOperationOf(subject)));
    return card;
}

QFrame* makeCredentialsCard(const SessionHandle& session, WriteReview& review, Subject subject,
                            const Text& explanation) {
    QLineEdit* user = makeEdit("newUser", Text::tr("New user name"));
    QLineEdit* password = makeEdit("newPassword", Text::tr("New password"));
    QLineEdit* again = makeEdit("passwordAgain", Text::tr("The same again"));
    for (QLineEdit* edit : {password, again}) edit->setEchoMode(QLineEdit::Password);
    return makeActionCard(session, review, subject, explanation, {user, password, again},
                          [=](const Dialect& dialect) -> Result<Change> {
                              if (password->text() != again->text())
                                  return failure(Tr::tr("The two passwords differ."));
                              return actions::credentials(dialect, subject, user->text(), password->text());
                          });
}

}  // namespace

QWidget* makeAdministrationTab(const SessionHandle& session, WriteReview& review) {
    QLineEdit* seconds = makeEdit("seconds", "120");
    QLineEdit* collector = makeEdit("collector", Text::tr("IP address"));
    auto* addresses = new QPlainTextEdit;
    addresses->setObjectName("allowed");
    bindPlaceholder(addresses, Text::tr("One address a line"));
    addresses->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    addresses->setMinimumHeight(88);
    const std::vector<QFrame*> cards{
        makeActionCard(session, review, Subject::Clock, Text::tr("Set the unit's clock to this computer's"), {},
                       [](const Dialect&) { return actions::syncClock(); }),
        makeActionCard(session, review, Subject::Heartbeat,
                       Text::tr("How often the unit expects a status request. The old value cannot be read."),
                       {seconds},
                       [seconds](const Dialect& dialect) { return actions::heartbeat(dialect, seconds->text()); }),
        makeActionCard(session, review, Subject::Reboot,
                       Text::tr("The site is not monitored while the unit restarts. We watch until it is back."), {},
                       [](const Dialect&) { return actions::reboot(); }),
        makeCredentialsCard(session, review, Subject::Login,
                            Text::tr("What the unit logs in and signs with. The real SC must be changed too.")),
        makeCredentialsCard(session, review, Subject::FileLogin,
                            Text::tr("What the SC fetches files with. The real SC must be changed too.")),
        makeActionCard(
            session, review, Subject::AllowList,
            Text::tr("Who may call the unit. It replaces the old list; an empty one admits everyone."), {addresses},
            [addresses](const Dialect& dialect) { return actions::allowList(dialect, addresses->toPlainText()); }),
        makeActionCard(
            session, review, Subject::Collector,
            Text::tr("SET_IP. The unit may report nothing until it has had one. The old address cannot be read."),
            {collector},
            [collector](const Dialect& dialect) { return actions::collector(dialect, collector->text()); })};
    auto* grid = new QGridLayout;
    grid->setContentsMargins(0, 8, 0, 0);
    grid->setSpacing(12);
    for (int column = 0; column < 3; ++column) grid->setColumnStretch(column, 1);
    grid->setRowStretch(2, 1);
    QWidget* tab = wrap(grid);
    const auto arrange = [=, &session] {
        const Dialect& dialect = session.dialect() ? *session.dialect() : binterface::dialectOfFiles();
        int shown = 0;
        for (QFrame* card : cards) {
            const bool has = dialect.spec(static_cast<binterface::Operation>(card->property("operation").toInt()));
            grid->removeWidget(card);
            grid->addWidget(card, has ? shown / 3 : 0, has ? shown % 3 : 0);
            card->setVisible(has);
            shown += has;
        }
        if (!collector->isModified()) collector->setText(session.status().reachedAt);
    };
    QObject::connect(&session, &SessionHandle::statusChanged, tab, arrange);
    arrange();
    return tab;
}

}  // namespace fsuscope::ui
