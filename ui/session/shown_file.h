#pragma once

#include <QObject>

namespace fsuscope::ui {

struct FileToShow {
    QString name{};
    QString path{};      ///< The file on disk, if `bytes` is not used.
    QByteArray bytes{};  ///< The fetched contents, if there is no `path`.
};

/// The unit's file that a tab's Files page shows. It can be chosen before that page is built.
class ShownFile : public QObject {
    Q_OBJECT

public:
    const FileToShow& file() const { return file_; }

    void show(FileToShow file) {
        file_ = std::move(file);
        emit changed();
    }

signals:
    void changed();

private:
    FileToShow file_;
};

}  // namespace fsuscope::ui
