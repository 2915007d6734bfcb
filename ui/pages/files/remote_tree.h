#pragma once

#include <QTreeWidget>

#include "ui/session/notices.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

using RemoteEntries = std::vector<RemoteEntry>;

/// The unit's folders, each listed when it is first opened.
class RemoteTree : public QTreeWidget {
    Q_OBJECT

public:
    static constexpr char kMimeType[] = "application/x-fsuscope-remote-files";

    explicit RemoteTree(SessionHandle& session, Notices& notices);

    /// Without those that lie in a selected folder.
    RemoteEntries selected() const;
    /// The selected folder, or the selected file's.
    RemotePath currentFolder() const;
    void select(const RemotePath& path);
    /// Lists again every folder that has been listed.
    void refresh();
    /// Shows the folder above the topmost one.
    void goUp();
    void search(const QString& text);

signals:
    void fileChosen(const fsuscope::RemoteEntry& file, bool insisted);
    void folderChosen(const QByteArray& folder, const fsuscope::ui::RemoteEntries& contents);
    void topChanged(const QByteArray& folder);
    void filesDropped(const QStringList& local, const QByteArray& folder);

protected:
    void startDrag(Qt::DropActions) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    class Item;

    void relabel();
    void begin();
    Item* itemFor(const RemotePath& path) const;
    RemotePath folderOf(const QTreeWidgetItem* item) const;
    void list(const RemotePath& folder);
    void fill(const RemotePath& folder, const RemoteEntries& entries);
    void announce(bool insisted);
    bool filter(QTreeWidgetItem* item);

    SessionHandle& session_;
    Notices& notices_;
    std::optional<RemotePath> root_;
    bool wentUp_ = false;
    QString searched_;
    bool begun_ = false;
    bool filling_ = false;
    int connection_ = 0;  ///< An earlier connection's listings are stale.
};

}  // namespace fsuscope::ui
