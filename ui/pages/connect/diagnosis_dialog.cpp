#include "ui/pages/connect/diagnosis_dialog.h"

#include "core/base/tr.h"
#include "core/commission/diagnosis/diagnosis.h"
#include "ui/common/check_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#include <QScrollBar>
#include <QTextBrowser>

namespace fsuscope::ui {
namespace {

using namespace commission;

DiagnosisOptions optionsOf(const SessionHandle& session, const Draft& draft, const QString& dataFolder) {
    const auto given = [](const QString& secret) { return secret.isEmpty() ? std::nullopt : std::optional(secret); };
    DiagnosisOptions options{
        {.profile = draft.profile, .password = given(draft.password), .session = {.dataFolder = dataFolder}},
        given(draft.filesPassword)};
    if (!session.isLive()) return options;
    options.sc.profile = session.profile();
    options.sc.password = session.tokenKey().password;
    const ScStatus& status = session.status();
    if (status.port == 0) return options;
    options.sc.profile.port = status.port;
    // With no address to call, we have sent nothing, so any finding shows that something called us.
    const bool strays = session.profile().url.isEmpty() && !session.findingKinds().empty();
    options.heard = {!status.caller.isEmpty() || strays, status.loggedIn || session.site().unit().reportingSince != 0,
                     session.findingKinds(), session.profile().url.isEmpty() ? status.trouble : std::nullopt};
    // A session tells what it refused, but not whether the unit used TLS or a token.
    options.heard->unseen = {"caller-tls", "caller-token"};
    if (!status.loggedIn) options.heard->unseen << "caller-password";
    return options;
}

}  // namespace

void showDiagnosis(QWidget* parent, const SessionHandle& session, const Draft& draft, const QString& dataFolder) {
    auto* dialog = new ActionDialog(parent, "diagnosis", Tr::tr("Why is it not connecting?"), Tr::tr("Try again"));
    auto* steps = new QTextBrowser;
    steps->setObjectName("steps");
    steps->setMinimumSize(680, 440);
    steps->document()->setDocumentMargin(10);
    QLabel* state = makeParagraph(Text::tr("Trying…"), Look::Heading, "conclusion");
    dialog->body()->addWidget(steps, 1);
    dialog->body()->addWidget(state);
    dialog->cancelButton()->setText(Tr::tr("Close"));

    auto* diagnosis = new Diagnosis(optionsOf(session, draft, dataFolder));
    diagnosis->setParent(dialog);
    const auto failed = std::make_shared<QString>();
    QObject::connect(diagnosis, &Diagnosis::listening, dialog,
                     [state] { state->setText(Tr::tr("Waiting up to a minute for the unit to call…")); });
    QObject::connect(diagnosis, &Diagnosis::stepped, dialog, [steps, failed](const Check& step) {
        steps->append(checkHtml(step));
        steps->verticalScrollBar()->setValue(steps->verticalScrollBar()->maximum());
        if (step.verdict == commission::Verdict::Fail) *failed = step.title;
    });
    QObject::connect(diagnosis, &Diagnosis::finished, dialog, [state, failed] {
        state->setText(failed->isEmpty() ? Tr::tr("Nothing stands in the way.")
                                         : Tr::tr("It stops at: %1").arg(*failed));
        setTextColor(state, failed->isEmpty() ? Tone::Good : Tone::Bad);
    });
    diagnosis->start();
    dialog->ask([parent, &session, &draft, dataFolder] {
        QTimer::singleShot(
            50, parent, [parent, &session, &draft, dataFolder] { showDiagnosis(parent, session, draft, dataFolder); });
    });
}

}  // namespace fsuscope::ui
