#include "ui/pages/alarms/alarm_lives.h"

#include <QElapsedTimer>

namespace fsuscope::ui {
namespace {

constexpr int kLivesPauseMs = 500;

enum LifeColumn { StepTime, StepText, StepMessage, StepLastMessage };

TableCell cellOfStep(const incidents::Clue& step, int column) {
    switch (column) {
        case StepTime: return {.value = formatInstant(step.at), .order = step.at};
        case StepText: return {.value = step.text(), .toolTip = step.text()};
        case StepMessage: return messageLink(step.messages.empty() ? 0 : step.messages.front());
        default: return messageLink(step.messages.size() > 1 ? step.messages.back() : 0);
    }
}

}  // namespace

AlarmLives::AlarmLives(SessionHandle& session, QWidget* page) : QObject(page), session_(session), pause_(this) {
    connect(&session, &SessionHandle::saved, this, [this] { stale_ = true; });
    connect(&session, &SessionHandle::reopened, this, &AlarmLives::read);
    connect(&pause_, &QTimer::timeout, this, [this, page] {
        if (stale_ && page->isVisible()) read();
    });
    read();
}

void AlarmLives::read() {
    stale_ = false;
    QElapsedTimer took;
    took.start();
    // Should the query fail, it is tried again after this.
    pause_.start(60 * kLivesPauseMs);
    const auto job = [](SessionReader& file) {
        return incidents::readAlarmLives(file).and_then([&](std::vector<incidents::AlarmLife> lives) {
            return file.trafficSpan().map([&](Span span) { return std::pair(std::move(lives), span.to); });
        });
    };
    session_.query(this, job, [this, took](auto found) {
        std::tie(lives_, lastTimed_) = std::move(found);
        // The longer a session takes to read, the less often it is.
        pause_.start(std::max(kLivesPauseMs, 5 * static_cast<int>(took.elapsed())));
        emit changed();
    });
}

const incidents::AlarmLife* AlarmLives::of(size_t episode) const {
    const auto& episodes = session_.site().episodes();
    const bool known = episode < lives_.size() && episode < episodes.size() &&
                       alarmKey(lives_[episode].episode.event().key) == alarmKey(episodes[episode].event().key);
    return known ? &lives_[episode] : nullptr;
}

std::optional<Instant> AlarmLives::until() const {
    if (session_.isReceiving()) return session_.span().to;
    // Not the session's span: that takes in what had no time, and was stored at the time of the import.
    return lastTimed_ != 0 ? std::optional(lastTimed_) : std::nullopt;
}

AlarmLifePanel::AlarmLifePanel(const SessionHandle& session, const AlarmLives& lives, Navigator& navigator)
    : session_(session),
      lives_(lives),
      model_(new ComputedModel(this,
                               {{Text::tr("Time"), 190},
                                {Text::tr("What happened"), 300, true},
                                {Text::tr("Message"), 90},
                                {Text::tr("Last message"), 110}},
                               0, [this](size_t row, int column) { return cellOfStep(steps_[row], column); })),
      heading_(makeLabel({}, Look::Heading, "alarmLifeHeading")) {
    auto* table = new TablePanel(model_, "alarmLife");
    table->searchBox()->setProperty("search", false);  // Ctrl+F is for the alarms.
    table->view()->sortByColumn(StepTime, Qt::AscendingOrder);
    table->setEmptyText(Text::tr("Choose an alarm to see its reports, the SC's answers, and what its point read."));
    heading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* column = makeColumn(this);
    column->addWidget(heading_);
    column->addWidget(table);
    connect(table, &TablePanel::messageWanted, &navigator, &Navigator::showMessage);
    connect(&lives, &AlarmLives::changed, this, &AlarmLifePanel::refresh);
    followAppearance(this, [this] { refresh(); });
}

void AlarmLifePanel::showEpisode(std::optional<size_t> episode) {
    episode_ = episode;
    refresh();
}

void AlarmLifePanel::refresh() {
    const incidents::AlarmLife* life = episode_ ? lives_.of(*episode_) : nullptr;
    std::vector<incidents::Clue> steps = life ? life->steps() : std::vector<incidents::Clue>();
    model_->setRowCount(std::min(steps.size(), steps_.size()));
    steps_ = std::move(steps);
    model_->setRowCount(steps_.size());
    model_->allChanged();
    heading_->setText(life ? Tr::tr("The life of “%1”").arg(session_.site().textOf(life->episode.event())) + " · " +
                                 agreementLabel(life->agreement())
                           : Tr::tr("An alarm's life"));
}

}  // namespace fsuscope::ui
