#include "ui/pages/traffic/message_menus.h"

#include <QApplication>
#include <QClipboard>

#include "core/store/field_places.h"
#include "ui/pages/traffic/message_comparison.h"

namespace fsuscope::ui {
namespace {

constexpr size_t kMostFollowed = 8;

/// A device's text, short and with no accelerator in it.
QString menuWords(const QString& text) {
    return singleLine(text.size() > 60 ? text.left(60) + u'…' : text).replace('&', "&&");
}

void addMenuItem(QMenu* menu, const QString& text, std::function<void()> chosen) {
    makeAction(menu, text, {}, menu->parent(), std::move(chosen));
}

}  // namespace

MessageMenus::MessageMenus(SessionHandle& session, MessageListModel* model, TablePanel* table, MessageFilters* filters,
                           MessageView* detail)
    : QObject(table), session_(session), model_(model), table_(table), filters_(filters), detail_(detail) {
    QTableView* list = table->view();
    list->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(list, &QWidget::customContextMenuRequested, this, [this, list](const QPoint& at) {
        const QModelIndex cell = list->indexAt(at);
        openForRow(cell.isValid() ? cell : list->currentIndex(), list->viewport()->mapToGlobal(at));
    });
    FieldTree* fields = detail->fields();
    fields->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(fields, &QWidget::customContextMenuRequested, this, [this, fields](const QPoint& at) {
        if (const FieldNode* field = fields->fieldAt(at)) openForField(*field, fields->viewport()->mapToGlobal(at));
    });
    connect(&session, &SessionHandle::reopened, this, [this] { held_ = 0; });
}

QMenu* MessageMenus::makeMenu() const {
    auto* menu = new QMenu(table_);
    menu->setObjectName("messageMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return menu;
}

void MessageMenus::openForRow(const QModelIndex& cell, const QPoint& where) {
    if (!cell.isValid()) return;
    const qint64 id = model_->idAt(cell.row());
    detail_->load(id);
    session_.query(
        this, [id](SessionReader& file) { return file.openMessage(id); },
        [this, id, column = cell.column(), where](const OpenedMessage& message) {
            QMenu* menu = makeMenu();
            addCellFilters(menu, message, column);
            addFollowing(menu, message.stored.summary, alarmSerialsIn(message.fields));
            addComparing(menu, id);
            menu->addSeparator();
            menu->addActions(table_->view()->actions());
            menu->popup(where);
        });
}

void MessageMenus::openForField(const FieldNode& field, const QPoint& where) {
    QMenu* menu = makeMenu();
    addFilterPair(menu, conditionFor(field));
    if (field.value.typeId() == QMetaType::Double && field.shown.isEmpty()) {
        for (const char* comparison : {">=", "<="})
            addFilter(menu, conditionFor(field.name, field.valueText(), comparison));
    }
    addFollowing(menu, detail_->shown(), alarmSerialsIn(detail_->fields()->fields(), field.range));
    addComparing(menu, detail_->shownId());
    if (field.value.isValid()) {
        menu->addSeparator();
        const QString text = field.value.typeId() == QMetaType::QString ? field.value.toString() : field.valueText();
        addMenuItem(menu, Tr::tr("Copy the value"), [text] { QApplication::clipboard()->setText(text); });
    }
    menu->popup(where);
}

void MessageMenus::addCellFilters(QMenu* menu, const OpenedMessage& message, int column) {
    using enum MessageListModel::Column;
    const MessageSummary& m = message.stored.summary;
    if ((column == Time || column == Gap) && m.timing == Timing::Exact) {
        for (const char* comparison : {">=", "<="})
            addFilter(menu, conditionFor("time", formatInstantExactly(m.at), comparison));
    } else if (column == Direction && !m.isSkipped()) {
        addFilter(menu, conditionFor("direction", m.outgoing ? "sent" : "received"));
    } else if ((column == Device || column == Peer) && !m.device.isEmpty()) {
        addFilterPair(menu, conditionFor("unit", m.device));
    } else if (column == RoundTrip && m.roundTripMs) {
        addFilter(menu, conditionFor("reply_ms", QString::number(*m.roundTripMs), ">="));
    } else if (column == Remarks && !message.stored.findings.empty()) {
        for (const Finding& finding : message.stored.findings)
            addFilterPair(menu, conditionFor("finding", finding.id.name()));
    } else {
        addFilterPair(menu, conditionFor("type", m.name));
    }
}

void MessageMenus::addFilter(QMenu* menu, const QString& condition) {
    addMenuItem(menu, Tr::tr("Keep only %1").arg(menuWords(condition)),
                [this, condition] { filters_->narrow(condition); });
}

void MessageMenus::addFilterPair(QMenu* menu, const QString& condition) {
    addFilter(menu, condition);
    addMenuItem(menu, Tr::tr("Leave out %1").arg(menuWords(condition)),
                [this, condition] { filters_->narrow("not " + condition); });
}

void MessageMenus::addFollowing(QMenu* menu, const MessageSummary& message, const std::vector<FieldNode>& serials) {
    menu->addSeparator();
    // A door's frame has a device of its own, behind the unit that carries it.
    QStringList units{message.device, message.unit};
    units.removeAll(QString());
    units.removeDuplicates();
    for (const QString& unit : units) {
        addMenuItem(menu, Tr::tr("Follow unit %1").arg(menuWords(unit)),
                    [this, unit] { filters_->showMatching(conditionFor("unit", unit)); });
    }
    const QString ofUnit = units.isEmpty() ? QString() : conditionFor("unit", units.first());
    // Of a longer list, an alarm is followed from its own fields.
    QSet<QString> offered;
    for (const FieldNode& serial : serials) {
        if (serial.valueText().isEmpty() || offered.contains(serial.valueText())) continue;
        if (static_cast<size_t>(offered.size()) == kMostFollowed) break;
        offered << serial.valueText();
        addMenuItem(menu, Tr::tr("Follow alarm no. %1").arg(menuWords(serial.valueText())),
                    [this, filter = bothFilters(ofUnit, conditionFor(serial))] { filters_->showMatching(filter); });
    }
}

void MessageMenus::addComparing(QMenu* menu, qint64 id) {
    menu->addSeparator();
    const auto offer = [&](qint64 first, qint64 second) {
        addMenuItem(menu, Tr::tr("Compare #%1 with #%2").arg(first).arg(second),
                    [this, first, second] { compareMessages(table_, session_, first, second); });
    };
    if (const std::vector<int> rows = table_->selectedRows(); rows.size() == 2)
        return offer(model_->idAt(rows[0]), model_->idAt(rows[1]));
    if (held_ != 0 && held_ != id) offer(held_, id);
    addMenuItem(menu, Tr::tr("Choose for comparing"), [this, id] { held_ = id; });
}

}  // namespace fsuscope::ui
