#include "ui/pages/start/start_lists.h"

#include <QDir>
#include <QListWidget>
#include <QLocale>

#include "core/analysis/run_record.h"
#include "core/base/text.h"
#include "ui/common/widgets.h"
#include "ui/pages/start/site_table.h"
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

/// Whose session it is, and how it came out.
struct SessionGist {
    QStringList words{};
    std::optional<commission::SiteState> state{};  ///< Only where the checks were run.
};

Result<SessionGist> readSessionGist(const QString& path) {
    const auto file = SessionReader::open(path);
    if (!file) return failure(file.error());
    const auto units = (*file)->units();
    const auto runs = (*file)->attachments(commission::RunRecord::kAttachmentKind);
    const auto paperwork = commission::readPaperwork(**file);
    if (!units || !runs || !paperwork)
        return failure(!units ? units.error() : !runs ? runs.error() : paperwork.error());
    if (units->size() > 1) return SessionGist{{Tr::tr("Units: %1").arg(units->size())}};
    if (units->empty() || units->front().id.isEmpty()) return SessionGist();
    const UnitInfo& unit = units->front();
    const QString name = paperwork->siteName.isEmpty() ? unit.facts.text(Role::SiteName) : paperwork->siteName;
    // Without a run there is no verdict, so a long capture need not be read through.
    if (runs->empty()) return SessionGist{{name, unit.id, Tr::tr("Not checked")}};
    return commission::readVisit(path).map([&](const commission::SiteVisit& visit) {
        return SessionGist{{name, unit.id, siteStateLabel(visit.state)}, visit.state};
    });
}

QString recentSessionText(const QString& path, QStringList words) {
    const QFileInfo file(path);
    const ZoneScope notTheTabs(Zone::ofComputer());
    words.removeAll(QString());
    const QString first = words.isEmpty() ? file.completeBaseName() : singleLine(words.join("  ·  "));
    return first + '\n' + formatInstant(file.lastModified().toMSecsSinceEpoch()).chopped(3) + "  ·  " +
           QLocale::c().formattedDataSize(file.size(), 1, QLocale::DataSizeSIFormat);
}

/// One row after the other, and no further once the list is out of sight or has been filled anew.
void describeSessionsFrom(Worker& reader, QListWidget* list, int row) {
    if (row >= list->count()) return;
    const QPersistentModelIndex index(list->model()->index(row, 0));
    const QString path = index.data(Qt::UserRole).toString();
    reader.run(
        list, [path] { return readSessionGist(path); },
        [&reader, list, index, path](const Result<SessionGist>& gist) {
            if (!index.isValid() || !list->isVisible()) return;
            QListWidgetItem* item = list->item(index.row());
            item->setText(recentSessionText(
                path,
                gist ? gist->words : QStringList{QFileInfo(path).completeBaseName(), Tr::tr("Could not be read")}));
            if (gist && gist->state) item->setIcon(icon(iconOfSiteState(*gist->state), toneOf(*gist->state)));
            describeSessionsFrom(reader, list, index.row() + 1);
        });
}

}  // namespace

QWidget* makeRecentSessionsCard(const Services& services, SessionOpener& opener) {
    const auto fill = [&services](QListWidget* list) {
        for (const QString& path : recentSessions(services)) {
            auto* item = new QListWidgetItem(icon(Icon::Folder), recentSessionText(path, {}), list);
            // A Chinese font's lines are taller than the list reckons, and the second would be cut.
            item->setSizeHint({0, list->fontMetrics().height() * 3 + 12});
            item->setData(Qt::UserRole, path);
            item->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
        }
        describeSessionsFrom(*services.reader, list, 0);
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
            const QString how = profile.mode == Mode::Watch ? Tr::tr("Watch") + ' ' + profile.url
                                : profile.mode == Mode::Relay
                                    ? Tr::tr("Relay") + ' ' + profile.scUrl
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
