#include "ui/pages/traffic/traffic_view.h"

#include <QHeaderView>
#include <QScrollBar>

#include "ui/common/containers.h"
#include "ui/pages/traffic/sequence_diagram.h"

namespace fsuscope::ui {

TrafficView::TrafficView(SessionHandle& session, const char* name, int listHeight)
    : session_(session),
      model_(new MessageListModel(session, this)),
      table_(new TablePanel(model_, name, true)),
      filters_(new MessageFilters(session, table_)),
      detail_(new MessageView(session)),
      following_(session.isRecording()) {
    connect(filters_, &MessageFilters::changed, this, [this] { model_->setFilter(filters_->filter()); });
    connect(detail_, &MessageView::findingWanted, filters_, &MessageFilters::showFinding);

    QScrollBar* bar = table_->view()->verticalScrollBar();
    connect(bar, &QScrollBar::valueChanged, this,
            [this, bar](int value) { following_ = session_.isRecording() && value == bar->maximum(); });
    connect(table_->view()->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (current.isValid() &&
                    (table_->view()->hasFocus() || table_->view()->underMouse() || !detail_->shownId()))
                    detail_->load(model_->idAt(current.row()));
            });
    connect(table_->view(), &QTableView::pressed, this,
            [this](const QModelIndex& index) { detail_->load(model_->idAt(index.row())); });
    connect(model_, &MessageListModel::caughtUp, this, &TrafficView::caughtUp);
    connect(table_, &TablePanel::messageWanted, this, &TrafficView::reveal);
    connect(detail_, &MessageView::messageWanted, this, &TrafficView::reveal);

    table_->addTool(makeSequenceSwitch(table_->view(), model_), TablePanel::Place::End);

    QSplitter* splitter =
        makeSplitter("trafficSplit", Qt::Vertical, {{table_, listHeight}, {detail_, 640 - listHeight}});
    makeColumn(this)->addWidget(splitter);
}

void TrafficView::showEvent(QShowEvent*) {
    caughtUp(false);
}

void TrafficView::reveal(qint64 id) {
    revealing_ = id;
    detail_->load(id);
    if (model_->rowOf(id) >= 0) return caughtUp(false);
    filters_->clear();
}

void TrafficView::select(qint64 id, bool scroll) {
    const QModelIndex row = model_->index(model_->rowOf(id), 0);
    QTableView* view = table_->view();
    view->setAutoScroll(false);
    view->selectionModel()->setCurrentIndex(row, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    view->setAutoScroll(true);
    if (scroll) view->scrollTo(row, QAbstractItemView::PositionAtCenter);
}

void TrafficView::caughtUp(bool rebuilt) {
    if (!isVisible()) return;
    if (revealing_ && model_->rowOf(revealing_) >= 0) {
        select(std::exchange(revealing_, 0), true);
        following_ = false;
        return;
    }
    if (!detail_->shownId() && model_->rowCount() > 0) {
        detail_->load(model_->idAt(following_ ? model_->rowCount() - 1 : 0));
        rebuilt = true;
    }
    if (rebuilt) select(detail_->shownId(), false);
    if (following_ && table_->view()->horizontalHeader()->sortIndicatorSection() < 0) table_->view()->scrollToBottom();
}

}  // namespace fsuscope::ui
