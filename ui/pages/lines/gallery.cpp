#include "ui/pages/lines/gallery.h"

#include <QListWidget>

#include "ui/common/widgets.h"
#include "ui/pages/files/picture_views.h"
#include "ui/pages/traffic/assembly_view.h"

namespace fsuscope::ui {
namespace {

using frames::Assembly;

constexpr QSize kGalleryThumbnail(96, 72);

class Gallery : public QWidget {
public:
    Gallery(SessionHandle& session, Navigator& navigator, bool photos)
        : session_(session), photos_(photos), list_(new QListWidget), row_(makeRow({list_})) {
        list_->setObjectName(photos ? "photos" : "curves");
        list_->setIconSize(photos ? kGalleryThumbnail : QSize(20, 20));
        setZoomedWidth(list_, 330);
        list_->setSpacing(2);
        list_->setUniformItemSizes(true);
        list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        list_->viewport()->installEventFilter(this);
        row_->setContentsMargins(0, 8, 0, 0);
        setLayout(row_);
        QLabel* empty = makeParagraph(photos ? Text::tr("No photo has come yet. Ask for one under Commands.")
                                             : Text::tr("No waveform or track has come yet."),
                                      Look::Muted);
        empty->setAlignment(Qt::AlignCenter);
        setView(empty);
        connect(list_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) { showItem(item); });
        connect(list_, &QListWidget::itemActivated, this,
                [&navigator](const QListWidgetItem* item) { navigator.showMessage(idOf(item)); });
        onAppearanceChange(this, [this] {
            for (int row = 0; row < list_->count(); ++row) list_->item(row)->setSizeHint(itemSize());
        });
        relist_.setSingleShot(true);
        connect(&relist_, &QTimer::timeout, this, &Gallery::relist);
        connect(&session_, &SessionHandle::saved, this, [this] {
            if (isVisible() && !relist_.isActive()) relist_.start(500);
        });
    }

protected:
    void showEvent(QShowEvent*) override { relist(); }

    /// Only the thumbnails in sight are made.
    bool eventFilter(QObject*, QEvent* event) override {
        for (int row = 0; photos_ && event->type() == QEvent::Paint && row < list_->count(); ++row) {
            QListWidgetItem* item = list_->item(row);
            if (!list_->visualItemRect(item).intersects(list_->viewport()->rect()) || thumbnailed_.contains(idOf(item)))
                continue;
            thumbnailed_.insert(idOf(item));
            const auto job = [id = idOf(item)](SessionReader& file) {
                return file.assembly(id).map([](const auto& photo) {
                    return photo ? readPicture(photo->bytes(), kGalleryThumbnail).value_or(QImage()) : QImage();
                });
            };
            session_.query(this, job, [item](const QImage& image) {
                if (image.isNull()) return;
                QIcon picture(QPixmap::fromImage(image));
                picture.addPixmap(QPixmap::fromImage(image), QIcon::Selected);
                item->setIcon(picture);
            });
        }
        return false;
    }

private:
    static qint64 idOf(const QListWidgetItem* item) { return item->data(Qt::UserRole).toLongLong(); }

    void setView(QWidget* view) {
        delete std::exchange(view_, view);
        row_->addWidget(view, 1);
    }

    void relist() {
        session_.query(
            this, [](SessionReader& file) { return file.assemblies(); },
            [this](const std::vector<Assembly>& all) {
                const bool follows = list_->currentRow() <= 0;
                for (const Assembly& each : all) {
                    if ((each.kind == Assembly::Kind::Photo) == photos_ && !listed_.contains(each.id)) add(each);
                }
                if (follows) list_->setCurrentRow(0);
            });
    }

    void add(const Assembly& each) {
        listed_.insert(each.id);
        const Text what = (photos_ ? Text::tr("Camera") : Text::of(&Assembly::kindLabel, each)) + ' ' +
                          QString::number(each.channel) + (each.whole() ? QString() : " · " + Text::tr("Incomplete"));
        auto* item = new QListWidgetItem(icon(photos_ ? Icon::Picture : Icon::Chart), {});
        item->setData(Qt::UserRole, each.id);
        item->setSizeHint(itemSize());
        list_->insertItem(0, item);
        bindItem(list_->model(), list_->indexFromItem(item),
                 each.takenAt.value_or(WallTime::local(each.at)).toString() + '\n' + each.device + '\n' + what);
    }

    QSize itemSize() const {
        return {0, std::max(photos_ ? kGalleryThumbnail.height() + 6 : 0, 3 * fontMetrics().height() + 16)};
    }

    void showItem(const QListWidgetItem* item) {
        if (!item) return;
        const auto job = [id = idOf(item)](SessionReader& file) {
            return file.assembly(id).map(
                [](const auto& found) { return ShownAssembly::of(found.value_or(Assembly())); });
        };
        session_.query(this, job, [this](const ShownAssembly& shown) { setView(makeAssemblyView(shown)); });
    }

    SessionHandle& session_;
    bool photos_;
    QListWidget* list_;
    QHBoxLayout* row_;
    QWidget* view_ = nullptr;
    QSet<qint64> listed_;
    QSet<qint64> thumbnailed_;
    QTimer relist_{this};
};

}  // namespace

QWidget* makeGallery(SessionHandle& session, Navigator& navigator, bool photos) {
    return new Gallery(session, navigator, photos);
}

}  // namespace fsuscope::ui
