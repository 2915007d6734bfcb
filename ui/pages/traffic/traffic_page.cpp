#include "ui/pages/traffic/traffic_page.h"

#include <QTabBar>
#include <QTabWidget>

#include "ui/instruments/instruments.h"
#include "ui/pages/traffic/paste_panel.h"
#include "ui/session/commands/instrument_commands.h"
#include "ui/session/session_files.h"

namespace fsuscope::ui {

TrafficPage::TrafficPage(Workspace& workspace) {
    auto* view = new TrafficView(workspace.session(), "messages", 290);
    view->table()->setEmptyText(workspace.emptyText(Tr::tr("No messages to show.")));
    connect(view->table(), &TablePanel::exportWanted, this, [this, &workspace] {
        exportSessionPart(this, workspace.session(), workspace.tab.notices, SessionPart::Messages);
    });
    auto* paste = new PastePanel(workspace);

    auto* tabs = new QTabWidget;
    tabs->setObjectName("trafficTabs");
    tabs->addTab(view, Tr::tr("This session"));
    tabs->addTab(paste, Tr::tr("Paste and decode"));
    for (QWidget* page : std::initializer_list<QWidget*>{view, paste}) page->layout()->setContentsMargins(0, 6, 0, 0);
    SessionHandle& session = workspace.session();
    QPushButton* tap = makeButton({}, "tapLine", this, [this, &workspace, &session] {
        session.instruments().tap.open ? command::closeTap(session) : chooseLineToTap(this, workspace);
    });
    const auto showTap = [tap, &session] {
        const ChannelStatus& line = session.instruments().tap;
        tap->setText(line.open ? Tr::tr("Stop listening to %1").arg(line.settings.serialPort.right(24))
                               : Tr::tr("Listen to a serial line…"));
    };
    connect(&session, &SessionHandle::instrumentsChanged, this, showTap);
    showTap();
    QHBoxLayout* corner = makeRow(
        {tap,
         makeButton(Tr::tr("Open a capture or log…"), "openCapture", this,
                    [this, &workspace] { chooseFileToShow(this, workspace); }),
         makeButton(Tr::tr("Read as…"), "readAs", this, [&workspace] { workspace.tab.opener.chooseReading(); })});
    tabs->setCornerWidget(wrap(corner));

    if (workspace.session().isEmpty()) tabs->setCurrentWidget(paste);
    makeColumn(this, 12)->addWidget(tabs);
    layout()->setContentsMargins(12, 6, 12, 12);

    connect(&workspace.tab.navigator, &Navigator::messageWanted, this, [tabs, view](qint64 id) {
        tabs->setCurrentWidget(view);
        if (id != 0) view->reveal(id);
    });
    connect(&workspace.tab.navigator, &Navigator::pasteWanted, this, [tabs, paste](const QString& text) {
        tabs->setCurrentWidget(paste);
        if (!text.isEmpty()) paste->editor()->setPlainText(text);
        paste->editor()->setFocus();
    });
}

}  // namespace fsuscope::ui
