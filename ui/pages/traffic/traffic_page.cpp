#include "ui/pages/traffic/traffic_page.h"

#include <QTabBar>
#include <QTabWidget>

#include "ui/session/commands/instrument_commands.h"
#include "ui/session/session_files.h"
#include "ui/session/session_widgets.h"

namespace fsuscope::ui {

QWidget* makeSourceButtons(SessionHandle& session, SessionOpener& opener,
                           const std::function<void(QWidget*)>& chooseLine) {
    auto* row = new QWidget;
    QPushButton* tap = makeButton({}, "tapLine", row, [row, chooseLine, &session] {
        session.instruments().tap.open ? command::closeTap(session) : chooseLine(row);
    });
    const auto showTap = [tap, &session] {
        const ChannelStatus& line = session.instruments().tap;
        tap->setText(line.open ? Tr::tr("Stop listening to %1").arg(line.settings.serialPort.right(24))
                               : Tr::tr("Listen to a serial line…"));
    };
    QObject::connect(&session, &SessionHandle::instrumentsChanged, row, showTap);
    followAppearance(row, showTap);
    row->setLayout(makeRow(
        {tap, makeButton(Text::tr("Open a capture or log…"), "openCapture", row, [&opener] { opener.chooseFile(); }),
         makeButton(Text::tr("Read as…"), "readAs", row, [&opener] { opener.chooseReading(); })}));
    return row;
}

TrafficPage::TrafficPage(SessionHandle& session, Navigator& navigator, Notices& notices, PastePanel* paste,
                         QWidget* sourceButtons) {
    auto* view = new TrafficView(session, "messages", 290);
    view->table()->setEmptyText(emptyText(session, Text::tr("No messages to show.")));
    connect(view->table(), &TablePanel::exportWanted, this,
            [this, &session, &notices] { exportSessionPart(this, session, notices, SessionPart::Messages); });

    auto* tabs = new QTabWidget;
    tabs->setObjectName("trafficTabs");
    addTab(tabs, view, Text::tr("This session"));
    addTab(tabs, paste, Text::tr("Paste and decode"));
    for (QWidget* page : std::initializer_list<QWidget*>{view, paste}) page->layout()->setContentsMargins(0, 6, 0, 0);
    tabs->setCornerWidget(sourceButtons);

    if (session.isEmpty()) tabs->setCurrentWidget(paste);
    makeColumn(this, 12)->addWidget(tabs);
    layout()->setContentsMargins(12, 6, 12, 12);

    connect(&navigator, &Navigator::messageWanted, this, [tabs, view](qint64 id) {
        tabs->setCurrentWidget(view);
        if (id != 0) view->reveal(id);
    });
    connect(&navigator, &Navigator::pasteWanted, this, [tabs, paste](const QString& text) {
        tabs->setCurrentWidget(paste);
        if (!text.isEmpty()) paste->editor()->setPlainText(text);
        paste->editor()->setFocus();
    });
}

}  // namespace fsuscope::ui
