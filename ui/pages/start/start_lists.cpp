#include "ui/pages/start/start_lists.h"

#include <QDir>
#include <QListWidget>
#include <QLocale>

#include "ui/common/widgets.h"
#include "ui/session/recent_sessions.h"

namespace fsuscope::ui {
namespace {

class ChoiceList : public QListWidget {
public:
    /// `chosen` is given the item's Qt::UserRole.
    ChoiceList(const char* name, Text whenEmpty, std::function<void(QListWidget*)> fill,
               const std::function<void(const QVariant&)>& chosen)
        : whenEmpty_(std::move(whenEmpty)), fill_(std::move(fill)) {
        setObjectName(name);
        // Where an item has padding and no border is named, Qt draws its icon a second time, beside the first.
        setStyleSheet(
            "QListWidget { border: none; } QListWidget::item { border: none; padding: 6px 4px; }"
            "QListWidget::item:selected { background: palette(highlight); color: palette(highlighted-text); }");
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setCursor(Qt::PointingHandCursor);
        for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
            connect(this, signal, this, [this, chosen](const QListWidgetItem* item) {
                // On some desktops one click sends both signals. The first has by then led away from this page.
                if (item->flags() && isVisible()) chosen(item->data(Qt::UserRole));
            });
        }
        onAppearanceChange(this, [this] {
            if (isVisible()) relist();
        });
    }

protected:
    void showEvent(QShowEvent*) override { relist(); }

private:
    void relist() {
        clear();
        fill_(this);
        if (count() == 0) (new QListWidgetItem(whenEmpty_.toString(), this))->setFlags(Qt::NoItemFlags);
    }

    Text whenEmpty_;
    std::function<void(QListWidget*)> fill_;
};

QWidget* inCard(const Text& heading, QWidget* list) {
    QFrame* card = makeCard(heading);
    card->layout()->addWidget(list);
    return card;
}

}  // namespace

QWidget* makeRecentSessionsCard(const Services& services, SessionOpener& opener) {
    const auto fill = [&services](QListWidget* list) {
        for (const QString& path : recentSessions(services)) {
            const QFileInfo file(path);
            const QString size = QLocale::c().formattedDataSize(file.size(), 1, QLocale::DataSizeSIFormat);
            auto* item = new QListWidgetItem(icon(Icon::Folder), file.completeBaseName() + "  ·  " + size, list);
            item->setData(Qt::UserRole, path);
            item->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
        }
    };
    return inCard(Text::tr("Recent sessions"),
                  new ChoiceList("recentSessions", Text::tr("Each connection is recorded, and will be listed here."),
                                 fill, [&opener](const QVariant& path) { opener.openFile(path.toString()); }));
}

QWidget* makeSavedProfilesCard(Profiles& profiles, Navigator& navigator, Notices& notices) {
    const auto fill = [&profiles, &notices](QListWidget* list) {
        const auto saved = profiles.saved();
        if (!saved) return notices.fail(saved.error());
        for (const Profile& profile : *saved) {
            const QString how = profile.mode == Mode::Watch
                                    ? Tr::tr("Watch") + ' ' + profile.url
                                    : Tr::tr("Be the SC") + " :" + QString::number(profile.port);
            (new QListWidgetItem(icon(Icon::Plug), profile.name + "  ·  " + how, list))
                ->setData(Qt::UserRole, profile.toJson());
        }
    };
    const auto use = [&navigator](const QVariant& profile) {
        navigator.prepareConnection(Profile::fromJson(profile.toJsonObject()));
    };
    return inCard(
        Text::tr("Saved profiles"),
        new ChoiceList("savedProfiles", Text::tr("Save a profile on the Connect page to find it here."), fill, use));
}

}  // namespace fsuscope::ui
