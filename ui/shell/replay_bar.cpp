#include "ui/shell/replay_bar.h"

#include "core/base/tr.h"
#include "ui/common/widgets.h"
#include "ui/session/commands/lesson_commands.h"

#include <QComboBox>
#include <QProgressBar>

namespace fsuscope::ui {

QWidget* makeReplayBar(SessionHandle& session) {
    auto* bar = new QWidget;
    auto* speed = new QComboBox;
    speed->setObjectName("replaySpeed");
    for (const int factor : {1, 2, 5, 20, 60}) speed->addItem(QString("%1 ×").arg(factor), factor);
    const auto playOn = [&session, speed] { command::playReplay(session, speed->currentData().toDouble()); };
    QPushButton* play = primary(makeButton({}, "replayPlay", bar, [&session, playOn] {
        session.replay()->playing ? command::pauseReplay(session) : playOn();
    }));
    QPushButton* step =
        makeButton(Text::tr("Next message"), "replayStep", bar, [&session] { command::stepReplay(session); });
    QObject::connect(speed, &QComboBox::activated, bar, [&session, playOn] {
        if (session.replay()->playing) playOn();
    });
    auto* progress = new QProgressBar;
    progress->setTextVisible(false);
    progress->setMaximumHeight(8);
    QLabel* place = makeLabel({}, Look::Plain, "replayPlace");
    const auto show = [=, &session] {
        const ReplayStatus& status = *session.replay();
        play->setText(status.playing ? Tr::tr("Pause") : Tr::tr("Play"));
        for (QWidget* button : {play, step}) button->setEnabled(!status.ended() && session.isRecording());
        progress->setRange(0, std::max(1, static_cast<int>(status.count)));
        progress->setValue(static_cast<int>(status.position));
        place->setText(
            QString("%1 / %2  %3")
                .arg(status.position)
                .arg(status.count)
                .arg(status.problem.isEmpty() && status.at != 0 ? formatInstant(status.at) : status.problem));
    };
    QObject::connect(&session, &SessionHandle::replayChanged, bar, show);
    followAppearance(bar, show);
    makeColumn(bar)->addLayout(
        makeRow({makeLabel(Text::tr("Replay"), Look::Heading), play, step, speed, progress, place}));
    bar->layout()->setContentsMargins(12, 6, 12, 0);
    return bar;
}

}  // namespace fsuscope::ui
