#include "ui/pages/incidents/analysis_bar.h"

#include <QProgressBar>

#include "ui/common/dialogs.h"
#include "ui/pages/incidents/incident_words.h"
#include "ui/session/session_widgets.h"

namespace fsuscope::ui {
namespace {

Text whyNoAnswer(const SessionAnalysis& analysis) {
    if (analysis.isRunning()) return Text::tr("Looking for incidents…");
    if (analysis.failure().isEmpty()) return Text::tr("The analysis was stopped, so there is no answer yet.");
    return Text::tr("The analysis failed, so there is no answer: %1").arg(analysis.failure());
}

}  // namespace

QWidget* makeAnswerBar(SessionAnalysis& analysis, IncidentActions& actions) {
    auto* sign = new QLabel;
    QLabel* answer = makeLabel({}, Look::Heading, "answer");
    QLabel* extent = makeLabel({}, Look::Muted, "extent");
    extent->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QPushButton* gaps = makeButton(Text::tr("Not all could be judged…"), "analysisGaps", sign, [sign, &analysis] {
        tell(sign, Text::tr("What could not be judged"), gapsOf(*analysis.result()).mid(0, 12).join("\n\n"));
    });
    gaps->setIcon(icon(Icon::Warning, Tone::Warning));
    QHBoxLayout* row = makeRow(
        {sign, answer, extent, gaps,
         makeButton(Text::tr("Save the report…"), "saveIncidentReport", sign, [&actions] { actions.saveReport({}); })});
    row->setStretchFactor(extent, 1);
    const auto show = [=, &analysis] {
        const SessionAnalysis::Shared& found = analysis.result();
        if (!found) return;
        const Tone tone = toneOf(*found);
        bindIcon(sign, tone == Tone::Good ? Icon::Check : Icon::Warning, tone, 22);
        bindText(answer, Text([found] { return answerOf(*found); }));
        bindText(extent, Text([found] { return extentOf(*found); }));
        gaps->setHidden(gapsOf(*found).isEmpty());
    };
    QWidget* bar = wrap(row);
    QObject::connect(&analysis, &SessionAnalysis::changed, bar, show);
    show();
    return bar;
}

QWidget* makeAnalysisProgress(const SessionHandle& session, SessionAnalysis& analysis) {
    auto* panel = new QWidget;
    QLabel* state = makeParagraph({}, Look::Muted, "noAnswer");
    state->setAlignment(Qt::AlignCenter);
    auto* bar = new QProgressBar;
    bar->setTextVisible(false);
    setZoomedWidth(bar, 360);
    QPushButton* button = makeButton({}, "toggleAnalysis", panel,
                                     [&analysis] { analysis.isRunning() ? analysis.cancel() : analysis.start(); });
    QVBoxLayout* column = makeColumn(panel, 30);
    column->addStretch();
    column->addWidget(state);
    column->addWidget(bar, 0, Qt::AlignCenter);
    column->addWidget(button, 0, Qt::AlignCenter);
    column->addStretch();

    auto* tick = new QTimer(panel);
    QObject::connect(tick, &QTimer::timeout, bar, [bar, &analysis] { bar->setValue(analysis.percentDone()); });
    const auto show = [=, &session, &analysis] {
        bindText(state, emptyText(session, whyNoAnswer(analysis)));
        bindText(button, analysis.isRunning() ? Text::tr("Cancel") : Text::tr("Analyse again"));
        button->setHidden(session.isEmpty());
        bar->setHidden(!analysis.isRunning());
        analysis.isRunning() ? tick->start(200) : tick->stop();
    };
    QObject::connect(&analysis, &SessionAnalysis::changed, panel, show);
    show();
    return panel;
}

}  // namespace fsuscope::ui
