#include "ui/pages/files/picture_views.h"

#include <QBuffer>
#include <QCheckBox>
#include <QImageReader>
#include <QListWidget>
#include <QPainter>

#include "core/base/findings/files.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/link/files/download.h"
#include "ui/common/containers.h"
#include "ui/common/widgets.h"
#include "ui/pages/files/browse.h"

namespace fsuscope::ui {
namespace {

constexpr QSize kThumbnail(208, 130);
constexpr qint64 kLargestForThumbnail = 8L * 1024 * 1024;

class Canvas : public QWidget {
public:
    explicit Canvas(const QImage& image) : picture_(QPixmap::fromImage(image)) { setObjectName("picture"); }

protected:
    void paintEvent(QPaintEvent*) override {
        QRect place({}, picture_.size().scaled(size().boundedTo(picture_.size()), Qt::KeepAspectRatio));
        place.moveCenter(rect().center());
        QPainter painter(this);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawPixmap(place, picture_);
    }

private:
    QPixmap picture_;
};

class Thumbnails : public QListWidget {
public:
    Thumbnails(SessionHandle& session, std::vector<RemoteEntry> pictures)
        : session_(session), pictures_(std::move(pictures)), asked_(pictures_.size()) {
        setObjectName("thumbnails");
        setViewMode(IconMode);
        setMovement(Static);
        setResizeMode(Adjust);
        setUniformItemSizes(true);
        setIconSize(kThumbnail);
        setSpacing(8);
        setTextElideMode(Qt::ElideMiddle);
        setCursor(Qt::PointingHandCursor);
        const QIcon waiting = framed(icon(Icon::Picture, Tone::Border).pixmap(48).toImage());
        for (const RemoteEntry& picture : pictures_)
            new QListWidgetItem(waiting, singleLine(picture.shownName()), this);
        followAppearance(this, [this] {
            for (int i = 0; i < count(); ++i) item(i)->setSizeHint(kThumbnail + QSize(12, zoomed(32)));
        });
    }

    const RemoteEntry& entryOf(const QListWidgetItem* item) const { return pictures_[static_cast<size_t>(row(item))]; }

protected:
    void paintEvent(QPaintEvent* event) override {
        QListWidget::paintEvent(event);
        fetchNext();
    }

private:
    static QIcon framed(const QImage& image) {
        QPixmap frame(kThumbnail);
        frame.fill(Qt::transparent);
        QPainter(&frame).drawImage((kThumbnail.width() - image.width()) / 2, (kThumbnail.height() - image.height()) / 2,
                                   image);
        return frame;
    }

    void fetchNext() {
        for (int i = 0; i < count() && !fetching_; ++i) {
            const auto index = static_cast<size_t>(i);
            if (asked_[index] || !visualItemRect(item(i)).intersects(viewport()->rect())) continue;
            asked_[index] = fetching_ = true;
            const auto job = [picture = pictures_[index]](FileLink& link) {
                return readRemote(link, picture, kLargestForThumbnail).and_then([](const QByteArray& bytes) {
                    return readPicture(bytes, kThumbnail).map_error([](const QString& cause) {
                        return makeFinding(finding::kFilesLocal, {cause});
                    });
                });
            };
            browse<QImage>(session_, this, job, [this, i](const FileResult<QImage>& image) {
                fetching_ = false;
                item(i)->setIcon(framed(image.value_or(icon(Icon::Warning, Tone::Warning).pixmap(48).toImage())));
                item(i)->setToolTip(plainToolTip(image ? item(i)->text() : image.error().text()));
                item(i)->setData(Qt::UserRole, image.has_value());
                fetchNext();
            });
        }
    }

    SessionHandle& session_;
    std::vector<RemoteEntry> pictures_;
    std::vector<bool> asked_;
    bool fetching_ = false;
};

}  // namespace

bool isPicture(const RemoteEntry& entry) {
    return !entry.directory && QByteArrayList{"jpg", "jpeg", "png", "bmp", "gif"}.contains(
                                   entry.name.mid(entry.name.lastIndexOf('.') + 1).toLower());
}

Result<QImage> readPicture(const QByteArray& bytes, QSize within) {
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer);
    const bool known = QByteArrayList{"jpeg", "png", "bmp", "gif"}.contains(reader.format());
    if (known && within.isValid())
        reader.setScaledSize(reader.size().scaled(within.boundedTo(reader.size()), Qt::KeepAspectRatio));
    const QImage image = known ? reader.read() : QImage();
    return image.isNull() ? failure(Tr::tr("It is not a picture that can be shown, or it is damaged."))
                          : Result<QImage>(image);
}

QWidget* makeFittedPicture(const QImage& image) {
    return new Canvas(image);
}

QWidget* makePictureView(const QImage& image) {
    auto* canvas = new Canvas(image);
    QScrollArea* scroll = makeScrollArea(canvas);
    QCheckBox* whole = makeCheckBox(Text::tr("Actual size"), "actualSize");
    QObject::connect(whole, &QCheckBox::toggled, canvas,
                     [canvas, size = image.size()](bool on) { canvas->setMinimumSize(on ? size : QSize(0, 0)); });
    QVBoxLayout* column = makeColumn(nullptr);
    column->addLayout(
        makeRow({makeLabel(QString("%1 × %2").arg(image.width()).arg(image.height()), Look::Muted, "pictureSize"),
                 whole, nullptr}));
    column->addWidget(scroll);
    return wrap(column);
}

QWidget* makeThumbnails(SessionHandle& session, std::vector<RemoteEntry> pictures,
                        std::function<void(const RemotePath&)> chosen) {
    auto* list = new Thumbnails(session, std::move(pictures));
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
        QObject::connect(list, signal, list,
                         [list, chosen](const QListWidgetItem* item) { chosen(list->entryOf(item).path); });
    return list;
}

}  // namespace fsuscope::ui
