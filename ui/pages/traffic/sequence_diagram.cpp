#include "ui/pages/traffic/sequence_diagram.h"

#include "core/base/tr.h"
#include "core/lessons/explanation.h"
#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace fsuscope::ui {
namespace {

constexpr int kArrowRoom = 9;

class ArrowDelegate : public QStyledItemDelegate {
public:
    explicit ArrowDelegate(MessageListModel* model) : QStyledItemDelegate(model), model_(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const ListedMessage* message = model_->summaryAt(index.row());
        const QRect area = option.rect;
        painter->save();
        if (option.state & QStyle::State_Selected) painter->fillRect(area, tint(color(Tone::Accent)));
        const int left = area.left() + zoomed(44);
        const int right = left + zoomed(300);
        painter->setPen(QPen(color(Tone::Muted), 2));
        for (const int x : {left, right}) painter->drawLine(x, area.top(), x, area.bottom() + 1);
        if (message) paintMessage(*painter, *message, area, left, right);
        painter->restore();
    }

private:
    static void paintMessage(QPainter& painter, const ListedMessage& message, const QRect& area, int left, int right) {
        const auto write = [&](int from, int to, Qt::Alignment side, const QString& text, int lift = 0) {
            painter.drawText(QRect(from, area.top(), to - from, area.height() - lift),
                             static_cast<int>(side | Qt::AlignVCenter),
                             painter.fontMetrics().elidedText(text, Qt::ElideRight, to - from));
        };
        const QString party = lessons::partyOf(message);
        const int words = right + std::max(zoomed(60), painter.fontMetrics().horizontalAdvance(party) + 28);
        painter.setPen(color(Tone::Muted));
        write(area.left(), left - 8, Qt::AlignRight, "SC");
        write(right + 8, words, Qt::AlignLeft, party);
        const bool isReply = message.request != 0 || message.isReply;
        const QString timing = message.roundTripMs ? QString("%1 ms  ").arg(*message.roundTripMs) : QString();
        write(words, area.right(), Qt::AlignLeft,
              message.isFrame() ? message.holds
              : isReply         ? timing + message.holds
                                : lessons::purposeOf(message));

        const QColor ink = color(message.worst > Severity::Info ? toneOf(*message.worst)
                                 : message.outgoing             ? Tone::Accent
                                                                : Tone::Text);
        const int y = area.bottom() - 6;
        const int tip = message.outgoing ? right - 2 : left + 2;
        const int back = tip + (message.outgoing ? -9 : 9);
        painter.setPen(ink);
        write(left + 12, right - 12, Qt::AlignHCenter, message.name, 8);
        painter.setPen(QPen(ink, 1, isReply ? Qt::DashLine : Qt::SolidLine));
        painter.drawLine(left, y, right, y);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(ink);
        painter.drawPolygon(
            QPolygonF(QList<QPointF>{QPointF(tip, y + 0.5), QPointF(back, y - 3.5), QPointF(back, y + 4.5)}));
    }

    MessageListModel* model_;
};

}  // namespace

QPushButton* makeSequenceSwitch(QTableView* view, MessageListModel* model) {
    auto* button = new QPushButton;
    bindText(button, Text::tr("Sequence diagram"));
    button->setObjectName("sequence");
    button->setCheckable(true);
    QObject::connect(button, &QPushButton::toggled, view,
                     [view, delegate = new ArrowDelegate(model), columns = QByteArray()](bool on) mutable {
                         QHeaderView* header = view->horizontalHeader();
                         view->setItemDelegateForColumn(MessageListModel::Name, on ? delegate : nullptr);

                         if (on) {
                             columns = header->saveState();
                             for (int column = MessageListModel::Time + 1; column < header->count(); ++column)
                                 header->setSectionHidden(column, column != MessageListModel::Name);
                             header->setSectionResizeMode(MessageListModel::Name, QHeaderView::Stretch);
                         } else {
                             header->restoreState(columns);
                         }
                         QHeaderView* rows = view->verticalHeader();
                         rows->setDefaultSectionSize(rows->defaultSectionSize() + (on ? kArrowRoom : -kArrowRoom));
                     });
    // The table has just set its usual row height again.
    onAppearanceChange(button, [button, rows = view->verticalHeader()] {
        if (button->isChecked()) rows->setDefaultSectionSize(rows->defaultSectionSize() + kArrowRoom);
    });
    return button;
}

}  // namespace fsuscope::ui
