#include <QBuffer>
#include <QDir>
#include <QImageReader>
#include <QPainter>

#include "core/analysis/walk_test.h"
#include "core/base/tr.h"

namespace fsuscope::commission {

Result<QByteArray> readPhoto(const QString& path) {
    constexpr int kPhotoPixels = 1600;
    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    reader.setAutoTransform(true);
    if (const QSize size = reader.size(); std::max(size.width(), size.height()) > kPhotoPixels)
        reader.setScaledSize(size.scaled(kPhotoPixels, kPhotoPixels, Qt::KeepAspectRatio).expandedTo({1, 1}));
    const QImage image = reader.read();
    if (image.isNull())
        return failure(Tr::tr("%1 is not a picture that can be read: %2")
                           .arg(QDir::toNativeSeparators(path), reader.errorString()));
    QImage opaque(image.size(), QImage::Format_RGB32);
    opaque.fill(Qt::white);
    QPainter(&opaque).drawImage(0, 0, image);
    QBuffer buffer;
    opaque.save(&buffer, "JPEG", 85);
    return buffer.data();
}

}  // namespace fsuscope::commission
