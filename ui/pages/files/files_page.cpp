#include "ui/pages/files/files_page.h"

#include <QApplication>
#include <QClipboard>
#include <QStackedWidget>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/sheet/sheet_writer.h"
#include "ui/common/containers.h"
#include "ui/common/dialogs.h"
#include "ui/pages/files/browse.h"
#include "ui/pages/files/file_actions.h"
#include "ui/pages/files/file_viewer.h"
#include "ui/pages/files/remote_tree.h"
#include "ui/pages/files/transfer_panel.h"
#include "ui/pages/files/upgrade_dialog.h"
#include "ui/session/commands/file_commands.h"

namespace fsuscope::ui {

FilesPage::FilesPage(SessionHandle& session, QSettings& settings, Notices& notices, SessionOpener& opener,
                     QWidget* login, FileViewer* viewer)
    : session_(session),
      settings_(settings),
      notices_(notices),
      opener_(opener),
      tree_(new RemoteTree(session, notices)) {
    auto* left = new QStackedWidget;
    left->addWidget(login);
    left->addWidget(makeBrowser());
    const auto showState = [this, left] { left->setCurrentIndex(filesAreOpen(session_) ? 1 : 0); };
    connect(&session_, &SessionHandle::filesChanged, this, showState);
    showState();

    connect(tree_, &RemoteTree::fileChosen, viewer, &FileViewer::showRemote);
    connect(tree_, &RemoteTree::folderChosen, viewer, &FileViewer::showFolder);
    connect(viewer, &FileViewer::pictureChosen, tree_, &RemoteTree::select);
    QSplitter* splitter = makeSplitter("filesSplit", Qt::Horizontal, {{left, 430}, {viewer, 770}}, viewer);

    auto* transfers = new TransferPanel(session, settings);
    connect(transfers, &TransferPanel::remoteFilesDropped, this,
            [this] { downloadInto(this, session_, notices_, tree_->selected(), downloadFolder(settings_)); });
    connect(tree_, &RemoteTree::filesDropped, this, [this](const QStringList& local, const RemotePath& folder) {
        confirmUpload(this, session_, notices_, local, folder);
    });

    QVBoxLayout* column = makeColumn(this, 12);
    column->addLayout(makeTopBar());
    column->addWidget(splitter, 1);
    column->addWidget(transfers);
}

QLayout* FilesPage::makeTopBar() {
    auto* state = new Chip("filesState");
    QPushButton* close =
        makeButton(Text::tr("Disconnect"), "closeFiles", this, [this] { command::closeFiles(session_); });
    QPushButton* gaps =
        makeButton(Text::tr("Fill gaps…"), "fillGaps", this, [this] { askToFillGaps(this, session_, notices_); });
    QPushButton* bundle =
        makeButton(Text::tr("Support bundle…"), "bundle", this, [this] { chooseBundle(this, session_, notices_); });
    QPushButton* upgrade =
        makeButton(Text::tr("Upgrade…"), "upgrade", this, [this] { chooseUpgrade(this, session_, notices_); });
    const auto refresh = [=, this] {
        const bool open = filesAreOpen(session_);
        state->set(open ? singleLine(session_.files().settings.url()).left(60)
                        : Text::tr("The file service is not connected."),
                   open ? Icon::Check : Icon::Plug, open ? Tone::Good : Tone::Muted, open);
        close->setVisible(open);
        const binterface::Dialect* dialect = session_.isLive() ? session_.dialect() : nullptr;
        const bool asksUnit = dialect && !dialect->traits().unitFolders;
        gaps->setVisible(!asksUnit || dialect->spec(binterface::Operation::ReadHistory));
        gaps->setEnabled(open || asksUnit);
        bundle->setEnabled(open);
        upgrade->setEnabled(open && session_.isLive() && session_.dialect());
        bindToolTip(upgrade, session_.isLive() ? QString() : Text::tr("Connect to the unit first."));
    };
    QLayout* row =
        makeRow({state, close, nullptr,
                 makeButton(Text::tr("Open from disk…"), "openFromDisk", this, [this] { opener_.chooseFile(); }), gaps,
                 bundle, upgrade});
    connect(&session_, &SessionHandle::filesChanged, this, refresh);
    connect(&session_, &SessionHandle::statusChanged, this, refresh);
    QTimer::singleShot(0, this, refresh);  // Not before they have a parent, or each would be a window.
    return row;
}

QWidget* FilesPage::makeBrowser() {
    QHBoxLayout* buttons = makeRow({});
    tree_->setContextMenuPolicy(Qt::ActionsContextMenu);
    // Each is in the context menu too. It needs between `fewest` and `most` files selected.
    const auto add = [&](const Text& label, const char* name, const QKeySequence& keys, size_t fewest, size_t most,
                         const std::function<void()>& job) {
        QAction* action = makeAction(tree_, label, keys, this, job);
        action->setShortcutContext(Qt::WidgetShortcut);
        QPushButton* button = makeButton(label, name, this, job);
        const auto refresh = [=, this] {
            const size_t count = tree_->selected().size();
            action->setEnabled(count >= fewest && count <= most);
            button->setEnabled(action->isEnabled());
        };
        connect(tree_, &QTreeWidget::itemSelectionChanged, this, refresh);
        refresh();
        buttons->addWidget(button);
        return button;
    };
    primary(add(Text::tr("Download…"), "download", {}, 1, SIZE_MAX,
                [this] { chooseDownload(this, session_, settings_, notices_, tree_->selected()); }));
    add(Text::tr("Upload…"), "uploadFiles", {}, 0, SIZE_MAX, [this] {
        chooseFilesToOpen(this, [this](const QStringList& local) {
            confirmUpload(this, session_, notices_, local, tree_->currentFolder());
        });
    });
    add(Text::tr("Rename…"), "renameFile", Qt::Key_F2, 1, 1,
        [this] { confirmRename(this, session_, notices_, tree_->selected().at(0)); });
    add(Text::tr("Delete…"), "deleteFiles", QKeySequence::Delete, 1, SIZE_MAX,
        [this] { confirmDelete(this, session_, notices_, tree_->selected()); });
    makeAction(tree_, Text::tr("Copy with headers"), QKeySequence::Copy, this, [this] {
        QString text = sheet::delimitedLine({Tr::tr("Name"), Tr::tr("Size"), Tr::tr("Modified")}, '\t') + '\n';
        for (const RemoteEntry& entry : tree_->selected())
            text += sheet::delimitedLine({shownPath(entry.path), static_cast<double>(entry.size),
                                          entry.modified ? formatInstant(*entry.modified) : QString()},
                                         '\t') +
                    '\n';
        QApplication::clipboard()->setText(text);
    })->setShortcutContext(Qt::WidgetShortcut);

    QLineEdit* search = makeSearchBox("fileSearch", Text::tr("Search the open folders"));
    connect(search, &QLineEdit::textChanged, tree_, &RemoteTree::search);
    QPushButton* refresh = makeButton(Text::tr("Refresh"), "refreshFiles", this, [this] { tree_->refresh(); });
    refresh->setShortcut(QKeySequence::Refresh);
    QVBoxLayout* column = makeColumn(nullptr);
    QPushButton* up = makeButton(Text::tr("Up"), "goUp", this, [this] { tree_->goUp(); });
    up->hide();
    connect(tree_, &RemoteTree::topChanged, up, [up](const RemotePath& top) { up->setVisible(top != "/"); });
    column->addLayout(makeRow({up, search, refresh}));
    column->addWidget(tree_);
    column->addLayout(buttons);
    return wrap(column);
}

}  // namespace fsuscope::ui
