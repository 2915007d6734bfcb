#pragma once

#include <QImage>

#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// By its name.
bool isPicture(const RemoteEntry& entry);
/// JPEG, PNG, BMP or GIF, by its bytes. With `within`, no larger than that. Any thread may call it.
Result<QImage> readPicture(const QByteArray& bytes, QSize within = {});

/// The picture alone, as large as fits.
QWidget* makeFittedPicture(const QImage& image);
QWidget* makePictureView(const QImage& image);
/// Fetches those in sight, one at a time.
QWidget* makeThumbnails(SessionHandle& session, std::vector<RemoteEntry> pictures,
                        std::function<void(const RemotePath&)> chosen);

}  // namespace fsuscope::ui
