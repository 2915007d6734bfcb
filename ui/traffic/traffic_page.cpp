#include "ui/traffic/traffic_page.h"

#include <QHeaderView>
#include <QScrollBar>
#include <QSplitter>

#include "ui/session/session_files.h"

namespace fsuscope::ui {

TrafficPage::TrafficPage(Workspace& workspace)
    : model_(new MessageListModel(workspace.session(), this)),
      table_(new TablePanel(model_, "messages", true)),
      shown_(new QComboBox),
      detail_(new MessageView(workspace.session())) {
    shown_->setObjectName("shownMessages");
    shown_->addItems({Tr::tr("All messages"), Tr::tr("With warnings or errors"), Tr::tr("Unregistered traffic")});
    table_->addTool(shown_);
    table_->setEmptyText(workspace.emptyText(Tr::tr("No messages to show.")));
    const auto refilter = [this] {
        model_->setFilter(table_->searchBox()->text(), static_cast<MessageFilter::Show>(shown_->currentIndex()));
    };
    connect(shown_, &QComboBox::currentIndexChanged, this, refilter);
    connect(table_->searchBox(), &QLineEdit::textChanged, this, refilter);
    connect(table_, &TablePanel::exportWanted, this,
            [this, &workspace] { exportSessionPart(this, workspace, SessionPart::Messages); });

    QScrollBar* bar = table_->view()->verticalScrollBar();
    connect(bar, &QScrollBar::valueChanged, this, [this, bar](int value) { following_ = value == bar->maximum(); });
    connect(table_->view()->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (current.isValid() &&
                    (table_->view()->hasFocus() || table_->view()->underMouse() || !detail_->shownId()))
                    detail_->load(model_->idAt(current.row()));
            });
    connect(table_->view(), &QTableView::pressed, this,
            [this](const QModelIndex& index) { detail_->load(model_->idAt(index.row())); });
    connect(model_, &MessageListModel::caughtUp, this, &TrafficPage::caughtUp);
    connect(detail_, &MessageView::messageWanted, this, &TrafficPage::reveal);
    connect(&workspace, &Workspace::messageWanted, this, &TrafficPage::reveal);

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(table_);
    splitter->addWidget(detail_);
    splitter->setHandleWidth(8);
    splitter->setSizes({290, 350});
    makeColumn(this, 12)->addWidget(splitter);
}

void TrafficPage::showEvent(QShowEvent*) {
    caughtUp(false);
}

void TrafficPage::reveal(qint64 id) {
    revealing_ = id;
    detail_->load(id);
    if (model_->rowOf(id) >= 0) return caughtUp(false);
    table_->searchBox()->clear();
    shown_->setCurrentIndex(0);
}

void TrafficPage::select(qint64 id, bool scroll) {
    const QModelIndex row = model_->index(model_->rowOf(id), 0);
    QTableView* view = table_->view();
    view->setAutoScroll(false);
    view->selectionModel()->setCurrentIndex(row, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    view->setAutoScroll(true);
    if (scroll) view->scrollTo(row, QAbstractItemView::PositionAtCenter);
}

void TrafficPage::caughtUp(bool rebuilt) {
    if (!isVisible()) return;
    if (revealing_ && model_->rowOf(revealing_) >= 0) {
        select(std::exchange(revealing_, 0), true);
        following_ = false;
        return;
    }
    if (!detail_->shownId() && model_->rowCount() > 0) select(model_->idAt(model_->rowCount() - 1), false);
    if (rebuilt) select(detail_->shownId(), false);
    if (following_ && table_->view()->horizontalHeader()->sortIndicatorSection() < 0) table_->view()->scrollToBottom();
}

}  // namespace fsuscope::ui
