#include "ui/shell/status_strip.h"

#include <QPainter>
#include <algorithm>

#include "core/base/text.h"
#include "ui/common/throttle.h"
#include "ui/review/write_gate.h"
#include "ui/session/commands/write_commands.h"
#include "ui/session/commissioning.h"
#include "ui/shell/link_look.h"
#include "ui/shell/unit_chooser.h"

namespace fsuscope::ui {
namespace {

/// Ends its text with "…" where it has no room for all.
class UnitLabel : public QLabel {
public:
    UnitLabel() {
        setObjectName("unit");
        setTextFormat(Qt::PlainText);
        setProperty("look", "heading");
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter(this).drawText(rect(), Qt::AlignVCenter, fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }
};

QStringList notesOnMode(const SessionHandle& session) {
    const Profile& profile = session.profile();
    if (profile.mode == Mode::Relay) {
        QStringList notes{Tr::tr("We are relaying: the site is cut off if we stop.")};
        if (!session.tokenKey().password) notes << Tr::tr("With no password, we do not poll.");
        if (profile.rewritesSteering) notes << Tr::tr("SCIP and SET_IP are rewritten.");
        return notes;
    }
    QStringList notes{session.isDemo()
                          ? Tr::tr("We are the SC. At a real site, the real SC would be getting no alarms.")
                          : Tr::tr("We are the SC: the real SC is getting no alarms.")};
    if (profile.acceptAny) notes << Tr::tr("Any credentials are accepted.");
    if (profile.syncAfterLogin) notes << Tr::tr("Each LOGIN sets the unit's clock and heartbeat.");
    return notes;
}

}  // namespace

StatusStrip::StatusStrip(SessionHandle& session, const Commissioning& work)
    : session_(session),
      work_(work),
      link_(new Chip("link")),
      unit_(new UnitLabel),
      simulated_(new Chip("simulated")),
      clock_(new Chip("clock")),
      lock_(makeButton({}, "lock", this, [this] { toggleLock(); })),
      mode_(new Chip("mode")),
      realSc_(new Chip("realScState")) {
    setObjectName("strip");
    // On a narrow screen these give way first. The strip never widens the window.
    unit_->setMinimumWidth(40);
    clock_->setMinimumWidth(30);
    setMinimumWidth(1);
    QHBoxLayout* row = makeRow({link_, makeUnitChooser(session), unit_, simulated_, nullptr});
    row->setStretchFactor(unit_, 1000);  // It has the spare room, as far as its text needs it.
    for (const size_t level : {1U, 2U, 3U, 4U, 0U})
        row->addWidget(alarms_.at(level) = new Chip(qPrintable("level" + QString::number(level))));
    row->addWidget(clock_);
    row->addWidget(lock_);
    row->setSpacing(6);
    QVBoxLayout* column = makeColumn(this);
    column->setContentsMargins(12, 6, 12, 6);
    column->setSpacing(4);
    column->addLayout(row);
    column->addLayout(makeRow({realSc_, mode_, nullptr}));
    connect(&session_, &SessionHandle::statusChanged, this, &StatusStrip::refresh);
    connect(&session_, &SessionHandle::instrumentsChanged, this, &StatusStrip::refresh);
    connect(&session_, &SessionHandle::filesChanged, this, &StatusStrip::refresh);
    connect(&session_, &SessionHandle::updated, this,
            [soon = throttled(this, 200, [this] { refresh(); })](const SiteUpdate& update) {
                if (update.unit || !update.alarms.empty() || !update.devices.empty() || !update.thresholds.empty())
                    soon();
            });
    connect(&work_, &Commissioning::paperworkChanged, this, &StatusStrip::refresh);
    followAppearance(this, &StatusStrip::refresh);
}

void StatusStrip::refresh() {
    const Site& site = session_.site();
    const LinkLook link = linkLookOf(session_);
    link_->set(link.text, link.icon, link.tone, true);
    showAlarms();
    showMode();
    showRealSc();
    const QString name = work_.paperwork().nameOf(site);
    // The ID goes first, so that it is the name that gives way on a narrow screen.
    unit_->setText(singleLine(site.unit().id.left(30) + "  " + name).trimmed());
    unit_->setMaximumWidth(std::max(unit_->minimumWidth(), unit_->sizeHint().width() + 2));
    unit_->setVisible(!unit_->text().isEmpty() && !session_.hasSeveralUnits());
    unit_->setToolTip(plainToolTip(name));
    simulated_->set(Tr::tr("Simulated"), Icon::Play, Tone::Accent, true);
    simulated_->setVisible(site.unit().simulated);

    const auto& clock = site.unit().clock;
    const bool off = clock && clock->tooLarge();
    clock_->set(clock ? Tr::tr("%1 (from %2)").arg(clock->text(), clock->sourceLabel()) : Tr::tr("Clock unknown"),
                Icon::Clock, off ? Tone::Warning : Tone::Muted, off);
    clock_->setToolTip(Tr::tr("How far the unit's clock is ahead of this computer's"));
    clock_->setVisible(session_.isLive() || !site.unit().id.isEmpty());

    const bool open = session_.isUnlocked();
    lock_->setText(open ? Tr::tr("Writes unlocked") : Tr::tr("Writes locked"));
    lock_->setIcon(open ? icon(Icon::Unlocked, Tone::Bad) : icon(Icon::Locked));
    lock_->setStyleSheet(open ? QString("color: %1; border-color: %1; background: %2;")
                                    .arg(color(Tone::Bad).name(), tint(color(Tone::Bad)).name())
                              : QString());
    lock_->setEnabled((session_.isLive() && !site.unit().id.isEmpty()) ||
                      session_.files().state == FilesStatus::State::Open || session_.instruments().door.channel.open ||
                      session_.instruments().lines.channel.open || session_.instruments().upper.open() ||
                      session_.instruments().bus.channel.open || open);
}

void StatusStrip::showAlarms() {
    const std::array<int, 5> counts = session_.site().activeAlarms();
    for (int level = 0; level < 5; ++level) {
        const int count = counts.at(static_cast<size_t>(level));
        Chip* chip = alarms_.at(static_cast<size_t>(level));
        chip->set(Tr::tr("%1: %2").arg(levelLabel(level), QString::number(count)),
                  count > 0 ? std::optional(Icon::Bell) : std::nullopt,
                  count > 0 ? ThemeColor::ofLevel(level) : ThemeColor(Tone::Muted), count > 0);
        chip->setVisible(count > 0 || (level > 0 && (session_.isLive() || session_.instruments().upper.open() ||
                                                     !session_.site().unit().id.isEmpty())));
    }
}

void StatusStrip::showMode() {
    const bool warns = session_.profile().mode == Mode::BeSc && !session_.isDemo();
    mode_->set(notesOnMode(session_).join("  "), Icon::Warning, warns ? Tone::Warning : Tone::Muted, warns);
    mode_->setVisible(session_.isLive() && session_.profile().listens());
}

void StatusStrip::showRealSc() {
    const RelayStatus& relay = session_.status().relay;
    const LinkLook look = realScLookOf(session_.status());
    const auto when = [](Instant at) { return at == 0 ? QString("—") : formatInstant(at).mid(11, 8); };
    realSc_->set(look.text, look.icon, look.tone, true);
    realSc_->setToolTip(plainToolTip(Tr::tr("%1\nIt last answered: %2\nIt last called the unit: %3")
                                         .arg(relay.sc, when(relay.scAnsweredAt), when(relay.scCalledAt))));
    realSc_->setVisible(session_.isLive() && relay.active());
}

void StatusStrip::toggleLock() {
    if (!session_.isUnlocked()) return confirmUnlock(this, session_);
    command::lockWrites(session_);
}

}  // namespace fsuscope::ui
