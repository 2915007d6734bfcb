#include "ui/pages/incidents/incident_pane.h"

#include <QScrollBar>

#include "ui/common/widgets.h"
#include "ui/pages/incidents/incident_html.h"
#include "ui/pages/incidents/incident_words.h"

namespace fsuscope::ui {

IncidentPane::IncidentPane(const SessionHandle& session, Navigator& navigator, IncidentActions& actions)
    : session_(session), navigator_(navigator), actions_(actions), text_(new QTextBrowser), buttons_(new QGridLayout) {
    text_->setObjectName("story");
    bindAccessibleName(text_, Text::tr("What happened"));
    text_->setOpenLinks(false);
    text_->document()->setDocumentMargin(12);
    connect(text_, &QTextBrowser::anchorClicked, this, &IncidentPane::follow);
    buttons_->setSpacing(6);
    addCommands();
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(text_, 1);
    column->addLayout(buttons_);
    connect(&session, &SessionHandle::notesChanged, this, &IncidentPane::refresh);
    followAppearance(this, &IncidentPane::refresh);
}

void IncidentPane::addCommand(const Text& text, const char* name, std::function<bool()> applies,
                              std::function<void()> act) {
    QPushButton* button = makeButton(text, name, this, act);
    QAction* action = makeAction(this, text, {}, this, std::move(act));
    if (commands_.isEmpty()) primary(button);
    buttons_->addWidget(button, static_cast<int>(commands_.size() / 2), static_cast<int>(commands_.size() % 2));
    commands_ << action;
    updates_.emplace_back([=, applies = std::move(applies)] {
        for (QObject* control : std::initializer_list<QObject*>{button, action}) {
            control->setProperty("enabled", applies());
            bindText(control, text);
        }
    });
}

void IncidentPane::addCommands() {
    const auto any = [this] { return target().has_value(); };
    const auto choosable = [this] { return actions_.canChoose(unit()); };
    const Text bookmark = [this] {
        return target() && !session_.noteOn(*target()).isEmpty() ? Tr::tr("Remove the bookmark")
                                                                 : Tr::tr("Add a bookmark");
    };
    addCommand(Text::tr("Show its messages"), "showEvidence", any, [this] { showTraffic(); });
    addCommand(Text::tr("Chart CPU and memory"), "chartHealth", choosable, [this] { actions_.chart(unit()); });
    addCommand(Text::tr("Write a note…"), "noteIncident", any, [this] { actions_.editNote(*target()); });
    addCommand(bookmark, "bookmarkIncident", any, [this] { actions_.toggleBookmark(*target()); });
    addCommand(
        Text::tr("Save this unit's report…"), "saveUnitReport", [this] { return !unit().isEmpty(); },
        [this] { actions_.saveReport(unit()); });
    addCommand(Text::tr("Save this unit alone…"), "saveUnitCopy", choosable, [this] { actions_.saveCopy(unit()); });
}

void IncidentPane::tellOf(const IncidentIndex& index, int unitRow, int incidentRow) {
    const std::optional<NoteTarget> before = target();
    index_ = index;
    unit_ = unitRow < 0 ? nullptr : &index_.unitAt(unitRow);
    incident_ = incidentRow < 0 ? nullptr : &index_.incidentAt(incidentRow);
    refresh();
    if (target() != before) text_->verticalScrollBar()->setValue(0);
}

QString IncidentPane::unit() const {
    if (incident_ && !incident_->unit.isEmpty()) return incident_->unit;
    return unit_ ? unit_->unit : QString();
}

std::optional<NoteTarget> IncidentPane::target() const {
    if (incident_) return noteTargetOf(*incident_);
    return unit_ ? std::optional(noteTargetOf(*unit_)) : std::nullopt;
}

void IncidentPane::refresh() {
    const ZoneScope zone(session_.zone());
    for (const auto& update : updates_) update();
    const QString note = target() ? session_.noteOn(*target()).text : QString();
    const QString html = incident_ ? incidentHtml(index_, *incident_, note)
                         : unit_   ? unitHtml(index_, *unit_, note)
                                   : analysisHtml(index_.analysis());
    if (std::exchange(html_, html) == html) return;
    const int place = text_->verticalScrollBar()->value();
    text_->setHtml(html);
    text_->verticalScrollBar()->setValue(place);
}

void IncidentPane::follow(const QUrl& link) {
    const qint64 number = link.path().toLongLong();
    if (link.scheme() == u"incident") return emit incidentWanted(static_cast<int>(number));
    if (!incident_) return;
    if (link.scheme() == u"message") return showMessages(incident_->messages(), number);
    showMessages(incident_->evidence.at(static_cast<size_t>(number)).messages);
}

void IncidentPane::showMessages(const std::vector<qint64>& ids, qint64 first) {
    const Text title = [incident = *incident_] { return kindLabel(incident.kind) + " · " + subjectOf(incident); };
    navigator_.showMessages(ids, title, first);
}

void IncidentPane::showTraffic() {
    if (!incident_) return navigator_.showStretch(unit(), std::nullopt);
    // A connection that was refused leaves no message.
    if (incident_->messages().empty())
        return navigator_.showStretch(incident_->unit, Span{incident_->start, incident_->end});
    showMessages(incident_->messages());
}

}  // namespace fsuscope::ui
