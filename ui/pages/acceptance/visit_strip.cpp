#include "ui/pages/acceptance/visit_strip.h"

#include <algorithm>

#include "core/commission/hand_back.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

namespace fsuscope::ui {

using commission::VisitStep;

VisitStrip::VisitStrip(SessionHandle& session, Commissioning& work, SiteJudge& judge, Navigator& navigator,
                       SessionOpener& opener)
    : session_(session),
      work_(work),
      navigator_(navigator),
      opener_(opener),
      next_(makeParagraph({}, Look::Muted, "nextStep")) {
    setObjectName("visitSteps");
    QHBoxLayout* row = makeRow({});
    row->setSpacing(4);
    for (int index = 0; index <= static_cast<int>(VisitStep::Kind::HandBack); ++index) {
        const VisitStep step{static_cast<VisitStep::Kind>(index)};
        steps_.push_back(step);
        buttons_.push_back(makeButton(Text::of(&VisitStep::title, step), qPrintable("step." + step.id()), this,
                                      [this, kind = step.kind] { goTo(kind); }));
        buttons_.back()->setIcon(icon(Icon::Waiting, Tone::Accent));
        if (index > 0) row->addWidget(makeLabel("›", Look::Muted));
        row->addWidget(buttons_.back());
    }
    row->addSpacing(10);
    row->addWidget(next_, 1);
    makeColumn(this)->addLayout(row);
    connect(&judge, &SiteJudge::judged, this, [this](const JudgedSite& site) { present(site.steps); });
}

void VisitStrip::present(const commission::VisitSteps& steps) {
    // Indexed by VisitStep::State.
    constexpr std::array<std::pair<Icon, Tone>, 4> kLooks{{{Icon::Waiting, Tone::Accent},
                                                           {Icon::Cross, Tone::Bad},
                                                           {Icon::Check, Tone::Good},
                                                           {Icon::Info, Tone::Muted}}};
    steps_ = steps;
    for (size_t index = 0; index < steps_.size(); ++index) {
        const VisitStep& step = steps_[index];
        const auto [picture, tone] = kLooks.at(static_cast<size_t>(step.state));
        const QString words = Tr::tr("%1: %2").arg(step.stateLabel(), step.text);
        buttons_[index]->setIcon(icon(picture, tone));
        buttons_[index]->setToolTip(plainToolTip(words));
        buttons_[index]->setAccessibleDescription(words);
    }
    const auto next = std::ranges::find_if(steps_, &VisitStep::isLeft);
    next_->setText(next == steps_.end() ? commission::whatIsLeft(steps_)
                                        : Tr::tr("Steps left: %1. Next: %2")
                                              .arg(std::ranges::count_if(steps_, &VisitStep::isLeft))
                                              .arg(next->title()));
    next_->setToolTip(plainToolTip(commission::whatIsLeft(steps_)));
}

void VisitStrip::goTo(VisitStep::Kind step) {
    switch (step) {
        case VisitStep::Kind::Connect: return navigator_.show(pages::kConnect);
        case VisitStep::Kind::Thresholds: return navigator_.editThreshold({});
        case VisitStep::Kind::HandBack: return handBack();
        default: emit tabWanted(step);
    }
}

void VisitStrip::handBack() {
    const VisitStep& step = steps_.back();
    const auto owed = [this] { return handBackOwed(session_.site(), session_.profile(), session_.status(), 0); };
    if (session_.isLive() && owed()) return opener_.leave(SessionOpener::Ask::First, {});
    if (step.state != VisitStep::State::ToDo) return tell(this, step.title(), step.text);
    constexpr size_t kMostAlarms = 10;
    const auto list = handBackFor(session_.site(), {}, session_.profile().realSc, kMostAlarms);
    const QString more = list && list->alarms.size() > kMostAlarms ? "\n   …" : "";
    confirm(this, Tr::tr("Hand the unit back to the real SC"), list ? list->text() + more : step.text,
            Tr::tr("I have handed it back"), [this] { work_.noteHandBack(); });
}

}  // namespace fsuscope::ui
