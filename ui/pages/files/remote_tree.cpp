#include "ui/pages/files/remote_tree.h"

#include <QDrag>
#include <QHeaderView>
#include <QScopedValueRollback>

#include "core/base/findings/files.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/link/files/unit_folders.h"
#include "ui/common/containers.h"
#include "ui/common/drops.h"
#include "ui/common/widgets.h"
#include "ui/pages/files/browse.h"
#include "ui/pages/files/picture_views.h"

namespace fsuscope::ui {
namespace {

enum TreeColumn { Name, Size, Modified };

using Listing = std::pair<RemotePath, RemoteEntries>;

/// The folder that holds the unit's six, which is seldom the login folder.
FileResult<Listing> listTop(FileLink& link) {
    return findUnitFolders(link).and_then([&](const UnitFolders& folders) -> FileResult<Listing> {
        const RemotePath top = folders.empty() ? link.home() : parentOf(folders.begin()->second);
        auto entries = link.list(top);
        if (entries || !link.usable()) return entries.map([&](const RemoteEntries& all) { return Listing{top, all}; });
        // Some servers let this folder be entered but not listed. Show the folders that were found in it.
        RemoteEntries known;
        for (const auto& [folder, path] : folders)
            known.push_back({.path = path, .name = lastPartOf(path), .directory = true});
        return known.empty() ? FileResult<Listing>(tl::unexpected(entries.error())) : Listing{top, known};
    });
}

}  // namespace

class RemoteTree::Item : public QTreeWidgetItem {
public:
    void show(const RemoteEntry& listed) {
        entry = listed;
        setText(Name, singleLine(entry.shownName()));
        setText(Size, (entry.unfinished()                ? Tr::tr("Unfinished")
                       : entry.directory || !entry.sized ? QString()
                                                         : formatSize(entry.size)) +
                          QChar::Nbsp);
        setText(Modified, entry.modified ? formatInstant(*entry.modified).mid(5, 11) : QString());
        setToolTip(Name, plainToolTip(shownPath(entry.path) +
                                      (entry.unfinished()
                                           ? '\n' + Tr::tr("It is still being written, or its transfer broke off.")
                                           : QString())));
        setToolTip(Modified, entry.modified ? formatInstant(*entry.modified) : QString());
        setTextAlignment(Size, Qt::AlignRight | Qt::AlignVCenter);
        setIcon(Name, entry.directory      ? ui::icon(Icon::Folder, Tone::Accent)
                      : entry.unfinished() ? ui::icon(Icon::Waiting, Tone::Warning)
                                           : ui::icon(isPicture(entry) ? Icon::Picture : Icon::File));
        if (entry.unfinished()) setForeground(Name, color(Tone::Muted));
        setForeground(Size, color(entry.unfinished() ? Tone::Warning : Tone::Muted));
        setForeground(Modified, color(Tone::Muted));
        setChildIndicatorPolicy(entry.directory ? ShowIndicator : DontShowIndicator);
    }

    bool operator<(const QTreeWidgetItem& item) const override {
        const RemoteEntry& other = static_cast<const Item&>(item).entry;
        const int column = treeWidget() ? treeWidget()->sortColumn() : Name;
        if (entry.directory != other.directory) return entry.directory;
        if (column == Size && entry.size != other.size) return entry.size < other.size;
        if (column == Modified && entry.modified != other.modified) return entry.modified < other.modified;
        return text(Name).compare(item.text(Name), Qt::CaseInsensitive) < 0;
    }

    RemoteEntry entry;
    bool asked = false;
    bool listed = false;
};

RemoteTree::RemoteTree(SessionHandle& session, Notices& notices) : session_(session), notices_(notices) {
    setObjectName("remoteTree");
    followAppearance(this, &RemoteTree::relabel);
    headerItem()->setTextAlignment(Size, Qt::AlignRight | Qt::AlignVCenter);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(Name, QHeaderView::Stretch);
    keepColumnWidths(header(), [this](int column) {
        const auto width = [this](const QString& text) { return fontMetrics().horizontalAdvance(text) + 14; };
        return column == Size ? qMax(width(Tr::tr("Unfinished")), width("000.0 MB")) : width("00-00 00:00");
    });
    setTextElideMode(Qt::ElideMiddle);  // Names differ at their ends.
    setUniformRowHeights(true);
    setExpandsOnDoubleClick(false);  // The first click has opened the folder already.
    setIndentation(14);
    setSelectionMode(ExtendedSelection);
    setDragDropMode(DragDrop);
    setStyleSheet("QTreeView::item { padding: 2px 0; }");
    setSortingEnabled(true);
    sortByColumn(Name, Qt::AscendingOrder);

    connect(this, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* opened) {
        if (auto* item = static_cast<Item*>(opened); !std::exchange(item->asked, true)) list(item->entry.path);
    });
    connect(this, &QTreeWidget::currentItemChanged, this, [this] { announce(false); });
    connect(this, &QTreeWidget::itemClicked, this, [this](QTreeWidgetItem* item) {
        if (selectedItems().size() == 1 && static_cast<Item*>(item)->entry.directory) item->setExpanded(true);
    });
    connect(this, &QTreeWidget::itemActivated, this, [this] { announce(true); });
    connect(&session_, &SessionHandle::filesChanged, this, &RemoteTree::begin);
    connect(&session_, &SessionHandle::folderChanged, this, [this](const RemotePath& folder) {
        const Item* item = itemFor(folder);
        if (folder == root_ || (item && item->asked)) list(folder);
    });
    begin();
}

void RemoteTree::relabel() {
    setHeaderLabels({root_ ? shownPath(*root_) : Tr::tr("Name"), Tr::tr("Size"), Tr::tr("Modified")});
    std::vector<Item*> items;  // An item that changes may be moved.
    for (QTreeWidgetItemIterator each(this); *each; ++each) items.push_back(static_cast<Item*>(*each));
    for (Item* item : items) item->show(item->entry);
}

void RemoteTree::begin() {
    if (std::exchange(begun_, filesAreOpen(session_)) == filesAreOpen(session_)) return;
    const QScopedValueRollback filling(filling_, true);
    clear();
    root_.reset();
    wentUp_ = false;
    ++connection_;
    if (begun_) refresh();
}

void RemoteTree::refresh() {
    for (QTreeWidgetItemIterator each(this); *each; ++each) {
        if (const auto* item = static_cast<Item*>(*each); item->asked) list(item->entry.path);
    }
    if (wentUp_ && root_) return list(*root_);
    browse<Listing>(session_, this, listTop, [this, connection = connection_](const FileResult<Listing>& top) {
        if (connection != connection_) return;
        if (!top) return notices_.fail(withAdvice(top.error()));
        root_ = top->first;
        fill(top->first, top->second);
    });
}

void RemoteTree::goUp() {
    const RemotePath above = parentOf(root_.value_or("/"));
    browse<RemoteEntries>(
        session_, this, [above](FileLink& link) { return link.list(above); },
        [this, above, connection = connection_](const FileResult<RemoteEntries>& entries) {
            if (connection != connection_) return;
            if (!entries) return notices_.fail(withAdvice(entries.error()));
            clear();
            root_ = above;
            wentUp_ = true;
            fill(above, *entries);
        });
}

RemoteTree::Item* RemoteTree::itemFor(const RemotePath& path) const {
    const QTreeWidgetItem* folder = invisibleRootItem();
    for (int i = 0; i < folder->childCount(); ++i) {
        auto* item = static_cast<Item*>(folder->child(i));
        if (item->entry.path == path) return item;
        if (!item->entry.directory || !path.startsWith(item->entry.path + '/')) continue;
        folder = item;
        i = -1;
    }
    return nullptr;
}

void RemoteTree::list(const RemotePath& folder) {
    browse<RemoteEntries>(
        session_, this, [folder](FileLink& link) { return link.list(folder); },
        [this, folder, connection = connection_](const FileResult<RemoteEntries>& entries) {
            if (connection != connection_) return;
            if (entries) return fill(folder, *entries);
            Item* item = itemFor(folder);
            if (item) item->asked = false;
            if (item) item->setExpanded(false);
            if (entries.error().id != finding::kFilesNotFound || !item || !item->listed)
                notices_.fail(withAdvice(entries.error()));
        });
}

// In place, so that what is open and selected stays so.
void RemoteTree::fill(const RemotePath& folder, const RemoteEntries& entries) {
    QTreeWidgetItem* parent = folder == root_ ? invisibleRootItem() : itemFor(folder);
    if (!parent) return;
    {
        const QScopedValueRollback filling(filling_, true);
        QMultiHash<QByteArray, Item*> old;
        for (int i = 0; i < parent->childCount(); ++i)
            old.insert(static_cast<Item*>(parent->child(i))->entry.name, static_cast<Item*>(parent->child(i)));
        QList<QTreeWidgetItem*> added;
        setSortingEnabled(false);
        for (const RemoteEntry& entry : entries) {
            Item* item = old.take(entry.name);
            if (!item) added << (item = new Item);
            item->show(entry);
        }
        // Qt would select a neighbour of a removed item, and the next Delete would then hit that.
        if (std::ranges::count(old, currentItem()) > 0) setCurrentItem(folder == root_ ? nullptr : parent);
        qDeleteAll(old);
        parent->addChildren(added);
        setSortingEnabled(true);
        if (folder != root_) static_cast<Item*>(parent)->listed = true;
        if (!searched_.isEmpty()) search(searched_);
    }
    if (folder == root_) headerItem()->setText(Name, shownPath(folder));
    if (folder == root_) emit topChanged(folder);
    if (parent == currentItem()) announce(false);
}

void RemoteTree::announce(bool insisted) {
    auto* item = static_cast<Item*>(currentItem());
    if (!item || filling_) return;
    if (!item->entry.directory) return emit fileChosen(item->entry, insisted);
    if (!std::exchange(item->asked, true)) list(item->entry.path);
    if (!item->listed) return;
    RemoteEntries contents;
    for (int i = 0; i < item->childCount(); ++i) contents.push_back(static_cast<Item*>(item->child(i))->entry);
    emit folderChosen(item->entry.path, contents);
}

RemoteEntries RemoteTree::selected() const {
    RemoteEntries entries;
    for (const QTreeWidgetItem* item : selectedItems()) {
        const QTreeWidgetItem* above = item->parent();
        while (above && !above->isSelected()) above = above->parent();
        if (!above && !item->isHidden()) entries.push_back(static_cast<const Item*>(item)->entry);
    }
    return entries;
}

RemotePath RemoteTree::folderOf(const QTreeWidgetItem* item) const {
    if (!item) return root_.value_or(session_.files().home);
    const RemoteEntry& entry = static_cast<const Item*>(item)->entry;
    return entry.directory ? entry.path : parentOf(entry.path);
}

RemotePath RemoteTree::currentFolder() const {
    return folderOf(currentItem());
}

void RemoteTree::select(const RemotePath& path) {
    if (Item* item = itemFor(path)) setCurrentItem(item);
}

void RemoteTree::search(const QString& text) {
    searched_ = text.trimmed();
    filter(invisibleRootItem());
}

// Folders stay, since what they hold may not have been listed.
bool RemoteTree::filter(QTreeWidgetItem* item) {
    for (int i = 0; i < item->childCount(); ++i) item->child(i)->setHidden(!filter(item->child(i)));
    return item == invisibleRootItem() || static_cast<Item*>(item)->entry.directory ||
           item->text(Name).contains(searched_, Qt::CaseInsensitive);
}

void RemoteTree::startDrag(Qt::DropActions) {
    auto* mime = new QMimeData;
    mime->setData(kMimeType, {});
    auto* drag = new QDrag(this);
    drag->setMimeData(mime);
    drag->setPixmap(icon(Icon::Download, Tone::Accent).pixmap(28));
    drag->exec(Qt::CopyAction);
}

void RemoteTree::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFilesIn(*event->mimeData()).isEmpty()) acceptAsCopy(*event);
}

void RemoteTree::dragMoveEvent(QDragMoveEvent* event) {
    acceptAsCopy(*event);
}

void RemoteTree::dropEvent(QDropEvent* event) {
    acceptAsCopy(*event);
    emit filesDropped(localFilesIn(*event->mimeData()), folderOf(itemAt(event->position().toPoint())));
}

}  // namespace fsuscope::ui
