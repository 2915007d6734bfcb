#include "ui/instruments/instruments.h"

#include <QPlainTextEdit>

#include "core/base/findings/frames.h"
#include "ui/common/dialog_owner.h"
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

}  // namespace

QJsonObject InstrumentLinks::remembered(const QString& name) const {
    return QJsonObject::fromVariantMap(settings_.value("links/" + name).toMap());
}

void InstrumentLinks::remember(const QString& name, const QJsonObject& link) const {
    if (!session_.isDemo()) settings_.setValue("links/" + name, link.toVariantMap());
}

void InstrumentLinks::open(const Page& page, const std::function<void(SessionHandle&, const Opened&)>& command) const {
    opener_.record(page, [command](const Recording& started) {
        const auto tellFailure = [&notices = started.notices](const Result<>& opened) {
            if (!opened) notices.fail(opened.error());
        };
        command(started.session, {&started.notices, tellFailure});
    });
}

void InstrumentWrites::offer(QWidget* parent, const Offer& offer) const {
    const auto reviewed = [=, *this](const Write& write) {
        offer.busy(false);
        confirm(parent, offer, write);
    };
    offer.busy(true);
    command::reviewWrite(session_, offer.write, {parent, reviewed});
}

void InstrumentWrites::confirm(QWidget* parent, const Offer& offer, const Write& reviewed) const {
    if (reviewed.problem || !reviewed.hasPlanned()) return report(reviewed);
    auto* dialog = new ActionDialog(parent, "confirmWrite", offer.title, Text::tr("Send"));
    dialog->body()->addWidget(makeLines(offer.lines(reviewed)));
    dialog->body()->addWidget(makeParagraph(Text::tr("It is sent once, and recorded in the journal."), Look::Muted));
    const QString drift = reviewed.drifted ? Tr::tr("The unit changed meanwhile, so nothing was written.") : QString();
    QLabel* caution = makeParagraph((drift + '\n' + warningsOf(reviewed)).trimmed(), Look::Plain, "warning");
    setTextColor(caution, Tone::Warning);
    dialog->body()->addWidget(caution);
    caution->setHidden(caution->text().isEmpty());
    WriteGate* gate = obeyLock(dialog, session_);
    gate->present(reviewed);
    dialog->ask([=, *this] { send(parent, offer, reviewed, gate->consent()); });
}

void InstrumentWrites::send(QWidget* parent, const Offer& offer, const Write& reviewed, Consent consent) const {
    // The outcome is told even if `parent` has gone by then.
    const auto ended = [*this, offer, page = QPointer(parent)](const Write& write) {
        if (page) offer.busy(false);
        page&& write.drifted ? confirm(page, offer, write) : report(write);
    };
    offer.busy(true);
    command::applyWrite(session_, reviewed, consent, {&notices_, ended});
}

void InstrumentWrites::reportProblem(const Finding& problem) const {
    if (problem.id == finding::kPortCancelled) return;
    Notice notice{"failure", Severity::Error, withAdvice(problem)};
    if (problem.message) {
        notice.actionLabel = Text::tr("Show the message");
        notice.action = [&navigator = navigator_, id = problem.message] { navigator.showMessage(id); };
    }
    notices_.answer(notice);
}

void InstrumentWrites::report(const Write& ended) const {
    if (ended.problem) return reportProblem(*ended.problem);
    if (ended.drifted) return notices_.fail(Text::tr("The unit changed meanwhile, so nothing was written."));
    if (ended.plan.empty()) return notices_.report(Text::tr("There is nothing to change."));
    const auto worst = std::ranges::max_element(ended.plan, {}, &Change::state);
    if (const auto why = std::ranges::find(worst->notes, Severity::Error, &Finding::severity);
        why != worst->notes.end())
        return reportProblem(*why);
    const Text words = [change = *worst] {
        return (Tr::tr("%1: %2").arg(subjectLabel(change.subject), stateLabel(change.state)) + "  " +
                change.notesText())
            .trimmed();
    };
    worst->state >= ChangeState::Refused ? notices_.fail(words) : notices_.report(words);
}

void chooseLineToTap(QWidget* parent, const InstrumentLinks& links, Navigator& navigator) {
    using Kind = LinkSettings::Kind;
    auto* dialog =
        new ActionDialog(dialogOwner(parent), "tap", Text::tr("Listen to a serial line"), Text::tr("Listen"));
    auto* form = new LinkForm(
        LinkSettings::fromJson(links.remembered("tap"), {.kind = Kind::Serial, .listenOnly = true}), {Kind::Serial});
    dialog->body()->addWidget(makeParagraph(
        Text::tr("Nothing is ever sent. Door, rectifier, tunnel and 5AA5 frames are decoded on the Traffic page."),
        Look::Muted));
    dialog->body()->addWidget(form);
    dialog->ask([form, links, &navigator] {
        const LinkSettings link = form->settings();
        links.remember("tap", link.toJson());
        navigator.showMessage(0);
        links.open(pages::kTraffic,
                   [link](SessionHandle& session, const Opened& done) { command::openTap(session, link, done); });
    });
}

}  // namespace fsuscope::ui
