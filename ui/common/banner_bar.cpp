#include "ui/common/banner_bar.h"

#include <QToolButton>
#include <algorithm>

#include "ui/common/widgets.h"

namespace fsuscope::ui {
namespace {

constexpr size_t kMostShown = 3;

}  // namespace

BannerBar::BannerBar() {
    setObjectName("banners");
    QVBoxLayout* column = makeColumn(this);
    column->setContentsMargins(12, 10, 12, 0);
    column->setSpacing(4);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();
}

void BannerBar::post(const Notice& notice) {
    const auto known = std::ranges::find(shown_, notice.key, &Shown::key);
    const QString words = notice.text.toString();
    if (closed_.value(notice.key).toString() == words || (known != shown_.end() && known->text.toString() == words))
        return;
    remove(notice.key);

    const Tone tone = toneOf(notice.severity);
    auto* banner = new QFrame;
    banner->setObjectName("banner." + notice.key);
    followAppearance(banner, [banner, tone] {
        banner->setStyleSheet(QString(".QFrame { background: %1; border-radius: 6px; }").arg(tint(color(tone)).name()));
    });
    auto* picture = new QLabel;
    bindIcon(picture, iconOf(notice.severity), tone, 18);
    QHBoxLayout* row = makeRow({picture});
    row->setContentsMargins(10, 5, 6, 5);
    row->addWidget(makeParagraph(notice.text, Look::Plain, "bannerText"), 1);
    if (notice.action) row->addWidget(makeButton(notice.actionLabel, "bannerAction", this, notice.action));
    auto* close = new QToolButton;
    close->setObjectName("bannerClose");
    close->setText("×");
    close->setAutoRaise(true);
    bindAccessibleName(close, Text::tr("Close"));
    connect(close, &QToolButton::clicked, this, [this, notice] {
        closed_[notice.key] = notice.text;
        remove(notice.key);
    });
    row->addWidget(close);
    banner->setLayout(row);
    layout()->addWidget(banner);
    shown_.push_back({notice, banner});
    if (shown_.size() > kMostShown) {
        remove(std::ranges::find_if(shown_, [](const Shown& s) { return s.key != "storage"; })->key);
    }
    show();
}

std::vector<Notice> BannerBar::notices() const {
    return {shown_.begin(), shown_.end()};
}

void BannerBar::withdraw(const QString& key) {
    closed_.remove(key);
    remove(key);
}

// `key` may be the entry's own, so it is not used once that is erased.
void BannerBar::remove(const QString& key) {
    const auto found = std::ranges::find(shown_, key, &Shown::key);
    if (found == shown_.end()) return;
    found->widget->hide();
    found->widget->setObjectName({});
    found->widget->deleteLater();
    shown_.erase(found);
    setHidden(shown_.empty());
}

}  // namespace fsuscope::ui
