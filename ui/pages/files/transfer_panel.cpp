#include "ui/pages/files/transfer_panel.h"

#include <QDir>
#include <QPainter>
#include <QPlainTextEdit>
#include <QStyledItemDelegate>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "ui/common/dialogs.h"
#include "ui/common/drops.h"
#include "ui/pages/files/browse.h"
#include "ui/pages/files/file_actions.h"
#include "ui/pages/files/remote_tree.h"
#include "ui/session/commands/file_commands.h"

namespace fsuscope::ui {
namespace {

using State = Transfer::State;
enum TransferColumn { What, Where, Status, Share, Amount, Remarks };

bool resumable(const Transfer& transfer) {
    return transfer.ended() && transfer.state != State::Done;
}

class ShareBar : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QString displayText(const QVariant&, const QLocale&) const override { return {}; }
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        QRectF bar(option.rect.x() + 6, option.rect.center().y() - 2, option.rect.width() - 12, 6);
        painter->fillRect(bar, color(Tone::Border));
        bar.setWidth(bar.width() * index.data(TableModel::OrderRole).toDouble() / 100);
        painter->fillRect(bar, index.data(Qt::ForegroundRole).value<QColor>());
    }
};

}  // namespace

class TransferPanel::Model : public TableModel {
public:
    explicit Model(QObject* parent)
        : TableModel(parent, {{Text::tr("Transfer"), 200, true},
                              {Text::tr("On this computer"), 200, true},
                              {Text::tr("State"), 110},
                              {Text::tr("Progress"), 110},
                              {Text::tr("Amount"), 200},
                              {Text::tr("Remarks"), 200, true}}) {}

    void take(const std::vector<Transfer>& fresh) {
        for (size_t row = transfers.size(); row-- > 0;) {
            if (!std::ranges::binary_search(fresh, transfers[row].id, {}, &Transfer::id))
                dropRow(static_cast<int>(row),
                        [&] { transfers.erase(transfers.begin() + static_cast<std::ptrdiff_t>(row)); });
        }
        transfers = fresh;
        setRowCount(transfers.size());
        allChanged();
    }

    TableCell cell(int row, int column) const override {
        // Indexed by State.
        constexpr std::array<std::pair<Icon, Tone>, 5> kLooks{{{Icon::Waiting, Tone::Muted},
                                                               {Icon::Play, Tone::Accent},
                                                               {Icon::Check, Tone::Good},
                                                               {Icon::Cross, Tone::Bad},
                                                               {Icon::Warning, Tone::Warning}}};
        const Transfer& transfer = transfers[static_cast<size_t>(row)];
        const auto [picture, tone] = kLooks.at(static_cast<size_t>(transfer.state));
        switch (column) {
            case What:
                return {.value = transfer.kind == Transfer::Kind::Bundle ? Tr::tr("Support bundle")
                                 : transfer.kind == Transfer::Kind::Gaps ? Tr::tr("Fill gaps") + "  " + transfer.remote
                                                                         : transfer.remote,
                        .icon = transfer.kind == Transfer::Kind::Upload ? Icon::Upload : Icon::Download};
            case Where: return {transfer.quiet ? Tr::tr("For viewing") : QDir::toNativeSeparators(transfer.local)};
            case Status: return {.value = transfer.stateLabel(), .color = color(tone), .icon = picture};
            case Share:
                return {.value = transfer.state == State::Done
                                     ? 100.0
                                     : static_cast<double>(
                                           std::lround(100.0 * static_cast<double>(transfer.bytes) /
                                                       static_cast<double>(qMax<qint64>(1, transfer.totalBytes)))),
                        .color = color(tone)};
            case Amount: return {transfer.amountText()};
            default: return remarks(transfer);
        }
    }

    std::vector<Transfer> transfers;

private:
    static TableCell remarks(const Transfer& transfer) {
        if (transfer.state == State::Running) return {formatSize(qRound64(transfer.bytesPerSecond)) + "/s"};
        if (transfer.problem)
            return {.value = transfer.problem->text(), .color = color(toneOf(transfer.problem->severity()))};
        if (transfer.notes.size() > 1)
            return {.value = Tr::tr("Remarks: %1. Double-click to read them.").arg(transfer.notes.size())};
        if (!transfer.notes.empty()) return {transfer.notes.front().text()};
        return {transfer.resumedBytes > 0 ? Tr::tr("Resumed after %1").arg(formatSize(transfer.resumedBytes))
                                          : QString()};
    }
};

TransferPanel::TransferPanel(SessionHandle& session, QSettings& settings)
    : session_(session),
      settings_(settings),
      model_(new Model(this)),
      table_(new TablePanel(model_, "transfers")),
      hint_(makeParagraph({}, Look::Muted, "dropHint")),
      cancel_(makeButton(Text::tr("Cancel"), "cancelTransfer", this, [this] { forChosen(command::cancelTransfer); })),
      resume_(makeButton(Text::tr("Resume"), "resumeTransfer", this, [this] { forChosen(command::resumeTransfer); })) {
    setObjectName("transferPanel");
    setAcceptDrops(true);
    table_->view()->setItemDelegateForColumn(Share, new ShareBar(this));
    table_->view()->setTextElideMode(Qt::ElideMiddle);
    table_->addTool(makeLabel(Text::tr("Transfers"), Look::Heading), TablePanel::Place::Start);
    table_->addTool(cancel_);
    table_->addTool(resume_);
    table_->addTool(makeButton(Text::tr("Clear those that have ended"), "clearTransfers", this,
                               [this] { command::clearEndedTransfers(session_); }));
    hint_->setAlignment(Qt::AlignCenter);
    followAppearance(this, [this] {
        table_->setFixedHeight(zoomed(158));
        hint_->setStyleSheet(
            QString("border: 1px dashed %1; border-radius: 6px; padding: 6px;").arg(color(Tone::Muted).name()));
    });
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(table_);
    column->addWidget(hint_);
    connect(&session_, &SessionHandle::transfersChanged, this, &TransferPanel::refresh);
    connect(&session_, &SessionHandle::filesChanged, this, &TransferPanel::refresh);
    connect(table_->view()->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TransferPanel::refresh,
            Qt::QueuedConnection);
    connect(table_->view(), &QTableView::doubleClicked, this,
            [this](const QModelIndex& index) { showDetails(table_->modelRow(index)); });
    refresh();
}

void TransferPanel::refresh() {
    const bool grows = session_.transfers().size() > model_->transfers.size();
    model_->take(session_.transfers());
    if (grows) table_->view()->scrollToBottom();
    const std::vector<Transfer> some = chosen();
    cancel_->setEnabled(!std::ranges::all_of(some, &Transfer::ended));
    resume_->setEnabled(filesAreOpen(session_) && std::ranges::any_of(some, resumable));
    table_->setHidden(model_->transfers.empty());
    hint_->setVisible(model_->transfers.empty() && filesAreOpen(session_));
    bindText(hint_,
             Text::tr("Drag the unit's files here to download them into %1. Drop your own on a folder to upload them.")
                 .arg(QDir::toNativeSeparators(downloadFolder(settings_))));
}

std::vector<Transfer> TransferPanel::chosen() const {
    std::vector<Transfer> some;
    for (const int row : table_->selectedRows()) some.push_back(model_->transfers[static_cast<size_t>(row)]);
    return some.empty() ? model_->transfers : some;
}

void TransferPanel::forChosen(void (*action)(SessionHandle&, qint64)) {
    for (const Transfer& transfer : chosen()) action(session_, transfer.id);
}

void TransferPanel::showDetails(int row) {
    const Transfer& transfer = model_->transfers[static_cast<size_t>(row)];
    QStringList lines{transfer.remote, QDir::toNativeSeparators(transfer.local), transfer.amountText()};
    if (transfer.problem) lines << withAdvice(*transfer.problem).toString();
    for (const Finding& finding : transfer.notes) lines << withAdvice(finding).toString();
    lines.removeAll(QString());
    lines.removeDuplicates();
    listLines(this, "transferDetails", transfer.stateLabel(), lines);
}

void TransferPanel::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->hasFormat(RemoteTree::kMimeType)) acceptAsCopy(*event);
}

void TransferPanel::dropEvent(QDropEvent* event) {
    acceptAsCopy(*event);
    emit remoteFilesDropped();
}

}  // namespace fsuscope::ui
