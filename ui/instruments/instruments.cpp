#include "ui/instruments/instruments.h"

#include <QPlainTextEdit>

#include "core/base/findings/frames.h"
#include "ui/instruments/link_form.h"
#include "ui/review/write_gate.h"
#include "ui/session/commands/instrument_commands.h"
#include "ui/session/commands/write_commands.h"

namespace fsuscope::ui {
namespace {

constexpr qsizetype kMostLinesUnscrolled = 12;

QWidget* makeLines(const QStringList& lines) {
    if (lines.size() <= kMostLinesUnscrolled) return makeParagraph(lines.join('\n'), Look::Plain, "lines");
    auto* list = new QPlainTextEdit;
    list->setObjectName("lines");
    list->setPlainText(lines.join('\n'));
    list->setReadOnly(true);
    return list;
}

void confirmReviewed(QWidget* parent, Workspace& workspace, const Offer& offer, const Write& reviewed) {
    if (reviewed.problem || !reviewed.hasPlanned()) return reportWrite(workspace, reviewed);
    SessionHandle& session = workspace.session();
    auto* dialog = new ActionDialog(parent, "confirmWrite", offer.title, Tr::tr("Send"));
    dialog->body()->addWidget(makeLines(offer.lines(reviewed)));
    dialog->body()->addWidget(makeParagraph(Tr::tr("It is sent once, and recorded in the journal."), Look::Muted));
    const QString drift = reviewed.drifted ? Tr::tr("The unit changed meanwhile, so nothing was written.") : QString();
    QLabel* caution = makeParagraph((drift + '\n' + warningsOf(reviewed)).trimmed(), Look::Plain, "warning");
    setTextColor(caution, color(Tone::Warning));
    dialog->body()->addWidget(caution);
    caution->setHidden(caution->text().isEmpty());
    WriteGate* gate = obeyLock(dialog, session);
    gate->present(reviewed);
    dialog->ask([=, &workspace, &session] {
        // The outcome matters even if the page has been rebuilt by then.
        const Callback<Write> done{&session, [=, &workspace, page = QPointer(parent)](const Write& ended) {
                                       if (page) offer.busy(false);
                                       if (page && ended.drifted) return confirmReviewed(page, workspace, offer, ended);
                                       reportWrite(workspace, ended);
                                   }};
        offer.busy(true);
        command::applyWrite(session, reviewed, gate->consent(), done);
    });
}

}  // namespace

QJsonObject remembered(const Workspace& workspace, const QString& name) {
    return QJsonObject::fromVariantMap(workspace.services().settings.value("links/" + name).toMap());
}

void remember(Workspace& workspace, const QString& name, const QJsonObject& settings) {
    if (!workspace.session().isDemo()) workspace.services().settings.setValue("links/" + name, settings.toVariantMap());
}

void openInstrument(Workspace& asking, const QString& page,
                    const std::function<void(SessionHandle&, const Opened&)>& open) {
    asking.tab.opener.record(Workspace::pageNamed(page), [open](const Recording& started) {
        Workspace& workspace = Workspace::of(started);
        SessionHandle& session = workspace.session();
        const Callback<Result<>> opened{&session, [&workspace](const Result<>& result) {
                                            if (!result) workspace.fail(result.error());
                                        }};
        open(session, opened);
    });
}

void offerWrite(QWidget* parent, Workspace& workspace, const Offer& offer) {
    SessionHandle& session = workspace.session();
    const Callback<Write> done{parent, [=, &workspace](const Write& reviewed) {
                                   offer.busy(false);
                                   confirmReviewed(parent, workspace, offer, reviewed);
                               }};
    offer.busy(true);
    command::reviewWrite(session, offer.write, done);
}

void reportProblem(Workspace& workspace, const Finding& problem) {
    if (problem.id == finding::kPortCancelled) return;
    Notice notice{"failure", Severity::Error, problem.text() + ' ' + problem.advice()};
    if (problem.message) {
        notice.actionLabel = Tr::tr("Show the message");
        notice.action = [&workspace, id = problem.message] { emit workspace.messageWanted(id); };
    }
    emit workspace.noticed(notice);
}

void reportWrite(Workspace& workspace, const Write& ended) {
    if (ended.problem) return reportProblem(workspace, *ended.problem);
    if (ended.drifted) return workspace.fail(Tr::tr("The unit changed meanwhile, so nothing was written."));
    if (ended.plan.empty()) return workspace.report(Tr::tr("There is nothing to change."));
    const auto worst = std::ranges::max_element(ended.plan, {}, &Change::state);
    if (const auto why = std::ranges::find(worst->notes, Severity::Error, &Finding::severity);
        why != worst->notes.end())
        return reportProblem(workspace, *why);
    const QString notes = worst->notesText();
    const QString words =
        (Tr::tr("%1: %2").arg(subjectLabel(worst->subject), stateLabel(worst->state)) + "  " + notes).trimmed();
    worst->state >= ChangeState::Refused ? workspace.fail(words) : workspace.report(words);
}

void chooseLineToTap(QWidget* parent, Workspace& workspace) {
    using Kind = LinkSettings::Kind;
    auto* dialog = new ActionDialog(dialogOwner(parent), "tap", Tr::tr("Listen to a serial line"), Tr::tr("Listen"));
    auto* form =
        new LinkForm(LinkSettings::fromJson(remembered(workspace, "tap"), {.kind = Kind::Serial, .listenOnly = true}),
                     {Kind::Serial});
    dialog->body()->addWidget(makeParagraph(
        Tr::tr("Nothing is ever sent. Door, rectifier, tunnel and 5AA5 frames are decoded on the Traffic page."),
        Look::Muted));
    dialog->body()->addWidget(form);
    dialog->ask([form, &workspace] {
        const LinkSettings link = form->settings();
        remember(workspace, "tap", link.toJson());
        emit workspace.messageWanted(0);
        openInstrument(workspace, "traffic",
                       [link](SessionHandle& session, const Opened& done) { command::openTap(session, link, done); });
    });
}

}  // namespace fsuscope::ui
