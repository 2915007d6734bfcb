#include "ui/pages/traffic/message_list_model.h"

#include <algorithm>
#include <array>

#include "core/base/tr.h"
#include "core/store/table_rows.h"
#include "ui/common/appearance.h"

namespace fsuscope::ui {
namespace {

constexpr int kPageRows = 200;

std::vector<TableColumn> listColumns() {
    using enum MessageListModel::Column;
    constexpr std::array kWidths = {48, 98, 88, 150, 160, 56, 60, 50, 125, 84};
    std::vector<TableColumn> columns;
    for (size_t i = 0; i < kWidths.size(); ++i) {
        const auto header = [i] { return rows::messageHeaders().at(static_cast<qsizetype>(i)); };
        columns.push_back({header, kWidths.at(i), i == Outcome, i == Number || i == RoundTrip || i == Size});
    }
    return columns;
}

}  // namespace

MessageListModel::MessageListModel(SessionHandle& session, QObject* parent)
    : TableModel(parent, listColumns()), session_(session) {
    catchUp_.setSingleShot(true);
    connect(&catchUp_, &QTimer::timeout, this, [this] { fetching_ ? catchUp_.start() : fetchIds(false); });
    connect(&session, &SessionHandle::saved, this, [this] {
        if (!catchUp_.isActive()) catchUp_.start(150);
    });
    // A request is marked afterwards where no reply came.
    connect(&session, &SessionHandle::found, this, [this](const Finding& finding) {
        if (MessageSummary* row = rows_.object(finding.message)) {
            row->worst = std::max(row->worst, std::optional(finding.severity()));
            allChanged();
        }
    });
    const auto forgetRows = [this] {
        ++edition_;
        rows_.clear();
        pagesComing_.clear();
    };
    const auto readAgain = [this, forgetRows] {
        forgetRows();
        allChanged();
    };
    connect(&session, &SessionHandle::frameOptionsChanged, this, readAgain);
    onAppearanceChange(this, readAgain);  // A frame's summary is translated as it is read.
    connect(&session, &SessionHandle::reopened, this, [this, forgetRows] {
        forgetRows();
        fetchIds(true);
    });
    fetchIds(true);
}

void MessageListModel::setFilter(MessageFilter filter) {
    filter.order = filter_.order;
    filter.descending = filter_.descending;
    filter_ = std::move(filter);
    fetchIds(true);
}

void MessageListModel::sort(int column, Qt::SortOrder order) {
    using enum MessageFilter::Order;
    constexpr std::array kOrders = {Arrival, Arrival, Direction, Device, Name, Result, RoundTrip, Size, Peer, Worst};
    filter_.order = column < 0 ? Arrival : kOrders.at(static_cast<size_t>(column));
    filter_.descending = column >= 0 && order == Qt::DescendingOrder;
    fetchIds(true);
}

void MessageListModel::fetchIds(bool rebuild) {
    if (session_.isEmpty()) return;
    const bool appends = !rebuild && filter_.order == MessageFilter::Order::Arrival && !filter_.descending;
    const qint64 after = appends && !ids_.empty() ? ids_.back() : 0;
    fetching_ = true;
    const auto job = [filter = filter_, after](SessionReader& file) { return file.messageIds(filter, after); };
    session_.query(this, job, [this, appends, generation = ++generation_](std::vector<qint64> ids) {
        if (generation != generation_) return;
        fetching_ = false;
        if (appends) {
            ids_.insert(ids_.end(), ids.begin(), ids.end());
        } else {
            setRowCount(std::min(ids.size(), ids_.size()));
            ids_ = std::move(ids);
            allChanged();
        }
        setRowCount(ids_.size());
        emit caughtUp(!appends);
    });
}

void MessageListModel::fetchPage(int page) {
    const auto first = ids_.begin() + std::min<qint64>(qint64(page) * kPageRows, std::ssize(ids_));
    const std::vector<qint64> ids(first, first + std::min<qint64>(kPageRows, ids_.end() - first));
    session_.query(
        this, [ids](SessionReader& file) { return file.summaries(ids); },
        [this, page, edition = edition_](const std::vector<MessageSummary>& found) {
            if (edition != edition_) return;
            pagesComing_.remove(page);
            for (const MessageSummary& summary : found)
                rows_.insert(summary.id, new ListedMessage{summary, summary.result});
            if (!found.empty()) allChanged();
        });
}

int MessageListModel::rowOf(qint64 id) const {
    const auto found = std::ranges::find(ids_, id);
    return found == ids_.end() ? -1 : static_cast<int>(found - ids_.begin());
}

TableCell MessageListModel::cell(int row, int column) const {
    const ListedMessage* message = rows_.object(idAt(row));
    if (!message) {
        if (auto* self = const_cast<MessageListModel*>(this); !pagesComing_.contains(row / kPageRows)) {
            self->pagesComing_.insert(row / kPageRows);
            self->fetchPage(row / kPageRows);
        }
        return column == Number ? TableCell{static_cast<double>(idAt(row))} : TableCell();
    }
    TableCell cell{rows::ofMessage(*message)[static_cast<size_t>(column)]};
    if (column == Time || column == Device || column == Name || column == Outcome || column == Peer)
        cell.toolTip = std::get<QString>(cell.value);
    if (column == Time) cell.text = cell.toolTip.right(12);
    if (column == RoundTrip) cell.message = message->request;
    if (column == RoundTrip && message->request) cell.toolTip = Tr::tr("It answers message %1.").arg(message->request);
    if (column == RoundTrip && message->request && !message->roundTripMs)
        cell.text = '#' + QString::number(message->request);
    if (column == Direction && !message->isSkipped())
        cell.text = (message->outgoing ? "→ " : "← ") + std::get<QString>(cell.value);
    if ((column != Name && column != Outcome) || message->unregistered || message->isSkipped())
        cell.color = color(Tone::Muted);
    if (column == Remarks && message->worst) {
        cell.color = color(toneOf(*message->worst));
        cell.icon = iconOf(*message->worst);
    }
    return cell;
}

}  // namespace fsuscope::ui
