#pragma once

#include <QTemporaryDir>

#include "core/base/worker.h"
#include "core/protocol/unitfiles/unit_file.h"
#include "ui/common/widgets.h"
#include "ui/session/services.h"
#include "ui/session/session_handle.h"
#include "ui/session/shown_file.h"

namespace fsuscope::ui {

/// Shows a file as what it is, or a folder's pictures.
class FileViewer : public QWidget {
    Q_OBJECT

public:
    using MakeUnitFileView = std::function<QWidget*(unitfiles::UnitFile)>;

    FileViewer(SessionHandle& session, const Services& services, ShownFile& shownFile, MakeUnitFileView makeView);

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

    SessionHandle& session_;
    const Services& services_;
    ShownFile& shownFile_;
    MakeUnitFileView makeView_;
    QLabel* title_;
    QWidget* body_ = nullptr;
    std::shared_ptr<std::atomic<int>> requests_ = std::make_shared<std::atomic<int>>(0);
    Worker worker_{"file reader"};
};

}  // namespace fsuscope::ui
