#include "ui/pages/traffic/message_list_model.h"

#include <algorithm>
#include <array>

#include "core/base/findings/http.h"
#include "core/base/tr.h"
#include "core/conversation/b_messages.h"
#include "core/protocol/device_label.h"
#include "core/protocol/http/findings.h"
#include "core/roles/relay/relay_findings.h"
#include "core/store/table_rows.h"
#include "ui/common/appearance.h"

namespace fsuscope::ui {
namespace {

// Each row is decoded for its summary, so a page is little more than a screenful.
constexpr int kPageRows = 40;

std::vector<TableColumn> listColumns() {
    using enum MessageListModel::Column;
    constexpr std::array kWidths = {48, 92, 60, 70, 90, 110, 56, 46, 60, 76, 50};
    std::vector<TableColumn> columns;
    for (size_t i = 0; i < kWidths.size(); ++i) {
        const auto header = [i] { return rows::messageHeaders().at(static_cast<qsizetype>(i)); };
        columns.push_back(
            {header, kWidths.at(i), i == Outcome, i == Number || i == RoundTrip || i == Size || i == Place});
    }
    columns.push_back({Text::tr("Gap"), 68, false, true});
    return columns;
}

bool saysNothingLeft(const Finding& found) {
    using namespace finding;
    return found.id.isAnyOf(
        {kRelayUnreachable, kScCertificateChanged, kLinkUnreachable, kTlsChanged, kLinkTls, kLinkOldTls});
}

struct ReadRows {
    std::vector<ListedMessage> rows{};
    QSet<qint64> stopped{};
};

/// A message whose bytes cannot be read says so in its own row, and does not blank those around it.
void readListed(SessionReader& file, qint64 id, ReadRows& read) {
    if (const auto stored = file.message(id)) {
        read.rows.push_back(listMessage(*stored, file.frameOptions()));
        if (std::ranges::any_of(stored->findings, saysNothingLeft)) read.stopped << id;
    } else {
        const auto known = file.summaries({id});
        read.rows.push_back(
            {known && !known->empty() ? known->front() : MessageSummary{.id = id, .timing = Timing::None},
             stored.error()});
    }
}

QString gapText(qint64 ms) {
    const qint64 size = qAbs(ms);
    return (ms < 0 ? "−" : "+") + (size < 1000     ? QString("%1 ms").arg(size)
                                   : size < 60'000 ? QString("%1 s").arg(static_cast<double>(size) / 1000, 0, 'f', 1)
                                                   : formatDuration(size / 1000));
}

}  // namespace

MessageListModel::MessageListModel(SessionHandle& session, const MessageNotes& notes, QObject* parent)
    : TableModel(parent, listColumns()), session_(session), notes_(notes) {
    catchUp_.setSingleShot(true);
    connect(&catchUp_, &QTimer::timeout, this, [this] {
        const bool inArrival = choice_.among.order == MessageFilter::Order::Arrival && !choice_.among.descending;
        run_ ? catchUp_.start() : startSearch(inArrival ? Fill::Append : Fill::Swap);
    });
    connect(&session, &SessionHandle::saved, this, [this] {
        if (!catchUp_.isActive()) catchUp_.start(150);
    });
    // A request is marked afterwards where no reply came.
    connect(&session, &SessionHandle::found, this, [this](const Finding& finding) {
        if (saysNothingLeft(finding)) stopped_ << finding.message;
        if (ListedMessage* row = rows_.object(finding.message)) {
            row->worst = std::max(row->worst, std::optional(finding.severity()));
            allChanged();
        }
    });
    connect(&notes, &MessageNotes::changed, this, [this] { allChanged(); });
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
    onAppearanceChange(this, readAgain);  // A summary is translated as it is read.
    connect(&session, &SessionHandle::reopened, this, [this, forgetRows] {
        forgetRows();
        setRowCount(0);
        ids_.clear();
        startSearch(Fill::Afresh);
    });
    startSearch(Fill::Afresh);
}

void MessageListModel::choose(MessageChoice choice) {
    choice.among.order = choice_.among.order;
    choice.among.descending = choice_.among.descending;
    choice_ = std::move(choice);
    startSearch(Fill::Afresh);
}

void MessageListModel::sort(int column, Qt::SortOrder order) {
    using enum MessageFilter::Order;
    constexpr std::array kOrders = {Arrival,   Arrival, Direction, Device, Name,    Result,
                                    RoundTrip, Size,    Peer,      Worst,  Arrival, Arrival};
    choice_.among.order = column < 0 ? Arrival : kOrders.at(static_cast<size_t>(column));
    choice_.among.descending = column >= 0 && order == Qt::DescendingOrder;
    startSearch(Fill::Afresh);
}

void MessageListModel::startSearch(Fill fill) {
    if (session_.isEmpty()) return;
    searching_ = fill == Fill::Afresh;
    run_.reset(new Run{MessageSearch(choice_.filter, choice_.among, fill == Fill::Append ? searchedTo_ : 0), fill});
    searchOn(run_);
}

void MessageListModel::searchOn(const std::shared_ptr<Run>& run) {
    using Step = fsuscope::Result<MessageSearch::Step>;
    const auto job = [run](SessionReader& file) {
        return fsuscope::Result<Step>(tl::in_place, run->search.next(file));
    };
    session_.query(this, job, [this, run](Step step) {
        if (run != run_) return;
        if (!step || step->finished()) run_.reset();
        if (!step) return giveUp(*run, step.error());
        take(*run, std::move(*step));
        if (run == run_) searchOn(run);
    });
}

void MessageListModel::giveUp(const Run& run, const QString& cause) {
    if (run.fill == Fill::Afresh) {
        setRowCount(0);  // They are the last choice's, and would pass for this one's.
        ids_.clear();
    }
    emit progressed(Text::tr("Incomplete"));
    emit session_.failed(cause);
}

void MessageListModel::take(Run& run, MessageSearch::Step step) {
    if (choice_.only) std::erase_if(step.ids, [this](qint64 id) { return !choice_.only->contains(id); });
    run.found.insert(run.found.end(), step.ids.begin(), step.ids.end());
    if (run.fill == Fill::Swap && !step.finished()) return;
    const bool rebuilt = std::exchange(run.fill, Fill::Append) != Fill::Append;
    if (rebuilt) {
        setRowCount(std::min(run.found.size(), ids_.size()));
        ids_ = std::exchange(run.found, {});
        allChanged();
    } else {
        ids_.insert(ids_.end(), run.found.begin(), run.found.end());
        run.found.clear();
    }
    setRowCount(ids_.size());
    searchedTo_ = step.lastId;
    const bool chosen = std::exchange(searching_, searching_ && !step.finished());
    if (chosen)
        emit progressed(searching_ ? Text::tr("Searching: %1 %").arg(step.searched * 100 / step.total) : Text());
    emit caughtUp(rebuilt || chosen);
}

void MessageListModel::fetchPage(int page) {
    // With the row before it, from which its first row's gap is counted.
    const auto at = [this](qint64 row) { return ids_.begin() + std::clamp<qint64>(row, 0, std::ssize(ids_)); };
    std::vector<qint64> ids(at(qint64(page) * kPageRows - 1), at(qint64(page + 1) * kPageRows));
    std::erase_if(ids, [this](qint64 id) { return rows_.contains(id); });
    const auto job = [ids](SessionReader& file) -> fsuscope::Result<ReadRows> {
        ReadRows found;
        for (const qint64 id : ids) readListed(file, id, found);
        return found;
    };
    session_.query(this, job, [this, page, edition = edition_](const ReadRows& found) {
        if (edition != edition_) return;
        pagesComing_.remove(page);
        for (const ListedMessage& message : found.rows) rows_.insert(message.id, new ListedMessage(message));
        stopped_ += found.stopped;
        sawRelayed_ = sawRelayed_ || std::ranges::any_of(found.rows, [](const ListedMessage& row) {
                          return row.relayed || isOfDelivery(row);
                      });
        emit rowsRead(found.rows);
        allChanged();
    });
}

bool MessageListModel::relays() const {
    return sawRelayed_ || !session_.site().unit().relayedTo.isEmpty();
}

int MessageListModel::rowOf(qint64 id) const {
    const auto found = std::ranges::find(ids_, id);
    return found == ids_.end() ? -1 : static_cast<int>(found - ids_.begin());
}

QString MessageListModel::timeOf(const MessageSummary& message) const {
    constexpr qint64 kDay = 86'400;
    const Span span = session_.span();
    const bool severalDays =
        span.from != 0 && WallTime::local(span.from).seconds / kDay != WallTime::local(span.to).seconds / kDay;
    return formatAsKnown(message.at, message.timing).right(severalDays ? 18 : 12);
}

TableCell MessageListModel::gapCell(int row, const MessageSummary& message) const {
    const MessageSummary* above = row > 0 ? summaryAt(row - 1) : nullptr;
    if (!above || above->timing != message.timing || message.timing == Timing::None) return {};
    const qint64 ms = message.at - above->at;
    return {.value = static_cast<double>(ms) / 1000,
            .text = gapText(ms),
            .color = color(Tone::Muted),
            .toolTip = Tr::tr("%1 s since the row above").arg(static_cast<double>(ms) / 1000, 0, 'f', 3)};
}

void MessageListModel::markNote(TableCell& cell, qint64 id, int column) const {
    if (!notes_.has(id)) return;
    cell.background = tint(color(Tone::Warning));
    if (column != Outcome) return;
    cell.icon = Icon::Bookmark;
    if (const QString note = notes_.textOf(id); !note.isEmpty())
        cell.toolTip = cell.text = Tr::tr("[%1] %2").arg(note, std::get<QString>(cell.value));
}

TableCell MessageListModel::cell(int row, int column) const {
    const ListedMessage* message = summaryAt(row);
    if (!message || (row > 0 && !summaryAt(row - 1))) {
        if (auto* self = const_cast<MessageListModel*>(this); !pagesComing_.contains(row / kPageRows)) {
            self->pagesComing_.insert(row / kPageRows);
            self->fetchPage(row / kPageRows);
        }
        if (!message) return column == Number ? TableCell{static_cast<double>(idAt(row))} : TableCell();
    }
    TableCell cell =
        column == Gap ? gapCell(row, *message) : TableCell{rows::ofMessage(*message)[static_cast<size_t>(column)]};
    if (column == Time || column == Device || column == Name || column == Outcome || column == Peer)
        cell.toolTip = std::get<QString>(cell.value);
    if (column == Device && isBusDevice(message->device)) {
        cell.text = deviceLabel(message->device);
        cell.toolTip = cell.text + '\n' + message->device;
    }
    if (column == Time) cell.text = timeOf(*message);
    if (column == Place && message->place)
        cell.toolTip = Tr::tr("Its line in a log, or its packet in a capture. In Wireshark, press Ctrl+G and type %1.")
                           .arg(message->place);
    if (column == RoundTrip) cell.message = message->request;
    if (column == RoundTrip && message->request) cell.toolTip = Tr::tr("It answers message %1.").arg(message->request);
    if (column == RoundTrip && message->request && !message->roundTripMs)
        cell.text = '#' + QString::number(message->request);
    if (column == Direction && !message->isSkipped() && !message->relayed)
        cell.text = (message->outgoing ? "→ " : "← ") + std::get<QString>(cell.value);
    if ((column != Name && column != Outcome) || message->unregistered || message->isSkipped())
        cell.color = color(Tone::Muted);
    if (column == Remarks && message->worst) {
        cell.color = color(toneOf(*message->worst));
        cell.icon = iconOf(*message->worst);
    }
    markNote(cell, message->id, column);
    return cell;
}

}  // namespace fsuscope::ui
