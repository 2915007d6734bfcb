#include "ui/instruments/instruments.h"

#include <QCheckBox>
#include <QPlainTextEdit>

#include "ui/instruments/link_form.h"
#include "ui/review/review_dialog.h"

namespace fsuscope::ui {
namespace {

constexpr qsizetype kMostLinesUnscrolled = 12;

}  // namespace

QJsonObject remembered(const Workspace& workspace, const QString& name) {
    return QJsonObject::fromVariantMap(workspace.services().settings.value("links/" + name).toMap());
}

void remember(Workspace& workspace, const QString& name, const QJsonObject& settings) {
    if (!workspace.session().isDemo()) workspace.services().settings.setValue("links/" + name, settings.toVariantMap());
}

void openInstrument(Workspace& workspace, const QString& page, const std::function<Result<>(MiniSc&)>& open) {
    workspace.record(page, [&workspace, open] {
        Session& session = workspace.session();
        const auto opened = session.reply<Result<>>(&session, [&workspace](const Result<>& result) {
            if (!result) workspace.fail(result.error());
        });
        session.command([=](MiniSc& sc) { opened(open(sc)); });
    });
}

void confirmWrite(QWidget* parent, Session& session, const QString& title, const QStringList& lines,
                  const QString& warning, std::function<void()> send) {
    auto* dialog = new ActionDialog(parent, "confirmWrite", title, Tr::tr("Send"));
    if (lines.size() <= kMostLinesUnscrolled) {
        dialog->body()->addWidget(makeParagraph(lines.join('\n'), Look::Plain, "lines"));
    } else {
        auto* list = new QPlainTextEdit;
        list->setObjectName("lines");
        list->setPlainText(lines.join('\n'));
        list->setReadOnly(true);
        dialog->body()->addWidget(list);
    }
    dialog->body()->addWidget(makeParagraph(Tr::tr("It is sent once, and recorded in the journal."), Look::Muted));
    auto* sure = new QCheckBox(Tr::tr("I have read the warnings, and these changes are as I mean them"));
    sure->setObjectName("sure");
    QLabel* caution = makeParagraph(warning, Look::Plain, "warning");
    setTextColor(caution, color(Tone::Warning));
    for (QWidget* part : std::initializer_list<QWidget*>{caution, sure}) {
        dialog->body()->addWidget(part);
        part->setHidden(warning.isEmpty());
    }
    QObject::connect(sure, &QCheckBox::toggled, dialog,
                     obeyLock(dialog, session, [=] { return warning.isEmpty() || sure->isChecked(); }));
    dialog->ask(std::move(send));
}

void reportProblem(Workspace& workspace, const Finding& problem) {
    if (problem.id == u"port.cancelled") return;
    Notice notice{"failure", Severity::Error, problem.text() + ' ' + problem.advice()};
    if (problem.message) {
        notice.actionLabel = Tr::tr("Show the message");
        notice.action = [&workspace, id = problem.message] { emit workspace.messageWanted(id); };
    }
    emit workspace.noticed(notice);
}

void reportWrite(Workspace& workspace, const Plan& plan, const std::optional<Finding>& problem) {
    if (problem) return reportProblem(workspace, *problem);
    if (plan.empty()) return workspace.report(Tr::tr("There is nothing to change."));
    const auto worst = std::ranges::max_element(plan, {}, &Change::state);
    const QString notes = worst->state == ChangeState::Verified || worst->notes.empty() ||
                                  worst->notes.back().id == u"line.may-lose-contact"
                              ? QString()
                              : worst->notes.back().text();
    const QString words =
        (Tr::tr("%1: %2").arg(subjectLabel(worst->subject), stateLabel(worst->state)) + "  " + notes).trimmed();
    worst->state >= ChangeState::Refused ? workspace.fail(words) : workspace.report(words);
}

void chooseLineToTap(QWidget* parent, Workspace& workspace) {
    using Kind = LinkSettings::Kind;
    auto* dialog = new ActionDialog(parent->window(), "tap", Tr::tr("Listen to a serial line"), Tr::tr("Listen"));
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
        openInstrument(workspace, "traffic", [link](MiniSc& sc) { return sc.tap().open(link); });
    });
}

}  // namespace fsuscope::ui
