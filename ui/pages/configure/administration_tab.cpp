#include "ui/pages/configure/administration_tab.h"

#include <QGridLayout>
#include <QPlainTextEdit>

#include "core/writes/actions.h"
#include "ui/common/widgets.h"
#include "ui/review/review_dialog.h"

namespace fsuscope::ui {
namespace {

using binterface::Dialect;
using Make = std::function<Result<Change>(const Dialect&)>;

QFrame* makeActionCard(Workspace& workspace, Subject subject, const QString& explanation,
                       const std::vector<QWidget*>& fields, Make make) {
    QFrame* card = makeCard(subjectLabel(subject));
    card->setObjectName(subjectName(subject) + "Card");
    auto* column = static_cast<QVBoxLayout*>(card->layout());
    column->addWidget(makeParagraph(explanation, Look::Muted));
    for (QWidget* field : fields) column->addWidget(field);
    QLabel* problem = makeParagraph({}, Look::Plain, "problem");
    setTextColor(problem, color(Tone::Bad));
    column->addStretch();
    QHBoxLayout* foot = makeRow({problem, makeButton(Tr::tr("Review…"), "reviewAction", card, [=, &workspace] {
                                     const auto change = make(*workspace.session().dialect());
                                     problem->setText(change ? QString() : change.error());
                                     if (change) reviewAndSend(card, workspace, subjectLabel(subject), {*change});
                                 })});
    foot->setStretch(0, 1);
    column->addLayout(foot);

    workspace.enableWhileLive(card);
    card->setProperty("operation", static_cast<int>(writeOperationOf(subject)));
    return card;
}

QFrame* makeCredentialsCard(Workspace& workspace, Subject subject, const QString& explanation) {
    QLineEdit* user = makeEdit("newUser", Tr::tr("New user name"));
    QLineEdit* password = makeEdit("newPassword", Tr::tr("New password"));
    QLineEdit* again = makeEdit("passwordAgain", Tr::tr("The same again"));
    for (QLineEdit* edit : {password, again}) edit->setEchoMode(QLineEdit::Password);
    return makeActionCard(workspace, subject, explanation, {user, password, again},
                          [=](const Dialect& dialect) -> Result<Change> {
                              if (password->text() != again->text())
                                  return failure(Tr::tr("The two passwords differ."));
                              return actions::credentials(dialect, subject, user->text(), password->text());
                          });
}

}  // namespace

QWidget* makeAdministrationTab(Workspace& workspace) {
    QLineEdit* seconds = makeEdit("seconds", "120");
    QLineEdit* collector = makeEdit("collector", Tr::tr("IP address"));
    auto* addresses = new QPlainTextEdit;
    addresses->setObjectName("allowed");
    addresses->setPlaceholderText(Tr::tr("One address a line"));
    addresses->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    addresses->setMinimumHeight(88);
    const std::vector<QFrame*> cards{
        makeActionCard(workspace, Subject::Clock, Tr::tr("Set the unit's clock to this computer's"), {},
                       [](const Dialect&) { return actions::syncClock(); }),
        makeActionCard(workspace, Subject::Heartbeat,
                       Tr::tr("How often the unit expects a status request. The old value cannot be read."), {seconds},
                       [seconds](const Dialect& dialect) { return actions::heartbeat(dialect, seconds->text()); }),
        makeActionCard(workspace, Subject::Reboot,
                       Tr::tr("The site is not monitored while the unit restarts. We watch until it is back."), {},
                       [](const Dialect&) { return actions::reboot(); }),
        makeCredentialsCard(workspace, Subject::Login,
                            Tr::tr("What the unit logs in and signs with. The real SC must be changed too.")),
        makeCredentialsCard(workspace, Subject::FileLogin,
                            Tr::tr("What the SC fetches files with. The real SC must be changed too.")),
        makeActionCard(
            workspace, Subject::AllowList,
            Tr::tr("Who may call the unit. It replaces the old list; an empty one admits everyone."), {addresses},
            [addresses](const Dialect& dialect) { return actions::allowList(dialect, addresses->toPlainText()); }),
        makeActionCard(
            workspace, Subject::Collector,
            Tr::tr("SET_IP. The unit may report nothing until it has had one. The old address cannot be read."),
            {collector},
            [collector](const Dialect& dialect) { return actions::collector(dialect, collector->text()); })};
    auto* grid = new QGridLayout;
    grid->setContentsMargins(0, 8, 0, 0);
    grid->setSpacing(12);
    for (int column = 0; column < 3; ++column) grid->setColumnStretch(column, 1);
    grid->setRowStretch(2, 1);
    QWidget* tab = wrap(grid);
    const auto arrange = [=, &session = workspace.session()] {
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
    QObject::connect(&workspace.session(), &SessionHandle::statusChanged, tab, arrange);
    arrange();
    return tab;
}

}  // namespace fsuscope::ui
