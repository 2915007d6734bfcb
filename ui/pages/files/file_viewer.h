#pragma once

#include <QTemporaryDir>

#include "core/base/worker.h"
#include "ui/common/widgets.h"
#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// Shows a file as what it is, or a folder's pictures.
class FileViewer : public QWidget {
    Q_OBJECT

public:
    explicit FileViewer(Workspace& workspace);

    /// A large one is fetched only where the user `insisted`.
    void showRemote(const RemoteEntry& file, bool insisted);
    void showFolder(const RemotePath& folder, const std::vector<RemoteEntry>& contents);

signals:
    void pictureChosen(const QByteArray& path);

private:
    struct Contents;

    static Result<Contents> read(const FileToShow& file);
    void load();
    void present(Contents contents);
    void fetchLarge(const RemoteEntry& file);
    /// Gives a check of whether something else has been asked for since.
    std::function<bool()> begin(const QString& title);
    void say(const Text& words, Tone tone = Tone::Muted, QPushButton* button = nullptr);
    void setBody(QWidget* body);

    Workspace& workspace_;
    SessionHandle& session_;
    QLabel* title_;
    QWidget* body_ = nullptr;
    std::shared_ptr<std::atomic<int>> requests_ = std::make_shared<std::atomic<int>>(0);
    Worker worker_{"file reader"};
};

}  // namespace fsuscope::ui
