#include "ui/pages/traffic/sequence_diagram.h"

#include "core/base/tr.h"
#include "core/conversation/b_messages.h"
#include "core/lessons/explanation.h"
#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace fsuscope::ui {
namespace {

constexpr int kArrowRoom = 9;

/// Where the parties' lines stand. Only a session that relays has the real SC's apart from ours.
struct Lifelines {
    int realSc;
    int us;
    int device;
};

void drawArrow(QPainter& painter, const QColor& ink, bool dashed, int from, int to, int y) {
    const int forward = to > from ? 1 : -1;
    const int tip = to - 2 * forward;
    const int back = tip - 9 * forward;
    painter.setPen(QPen(ink, 1, dashed ? Qt::DashLine : Qt::SolidLine));
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.drawLine(from, y, to, y);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    painter.drawPolygon(
        QPolygonF(QList<QPointF>{QPointF(tip, y + 0.5), QPointF(back, y - 3.5), QPointF(back, y + 4.5)}));
}

class ArrowDelegate : public QStyledItemDelegate {
public:
    explicit ArrowDelegate(MessageListModel* model) : QStyledItemDelegate(model), model_(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QRect area = option.rect;
        painter->save();
        if (option.state & QStyle::State_Selected) painter->fillRect(area, tint(color(Tone::Accent)));
        const int left = area.left() + zoomed(model_->relays() ? 76 : 44);
        const Lifelines lines = model_->relays() ? Lifelines{left, left + zoomed(130), left + zoomed(380)}
                                                 : Lifelines{left, left, left + zoomed(300)};
        painter->setPen(QPen(color(Tone::Muted), 2));
        for (const int x : {lines.realSc, lines.us, lines.device})
            painter->drawLine(x, area.top(), x, area.bottom() + 1);
        if (const ListedMessage* message = model_->summaryAt(index.row()))
            paintMessage(*painter, *message, area, lines);
        painter->restore();
    }

private:
    QString leftPartyOf(const ListedMessage& message) const {
        if (!model_->relays()) return "SC";
        if (message.relayed || isOfDelivery(message)) return Tr::tr("Real SC");
        // A frame may have been overheard, so it need not be ours.
        return message.isFrame() ? QString() : Tr::tr("This computer");
    }

    void paintMessage(QPainter& painter, const ListedMessage& message, const QRect& area,
                      const Lifelines& lines) const {
        const auto write = [&](int from, int to, Qt::Alignment side, const QString& text, int lift = 0) {
            painter.drawText(QRect(from, area.top(), to - from, area.height() - lift),
                             static_cast<int>(side | Qt::AlignVCenter),
                             painter.fontMetrics().elidedText(text, Qt::ElideRight, to - from));
        };
        const bool delivery = isOfDelivery(message);
        const QString party = delivery ? QString() : lessons::partyOf(message);
        const int words = lines.device + std::max(zoomed(60), painter.fontMetrics().horizontalAdvance(party) + 28);
        painter.setPen(color(Tone::Muted));
        write(area.left(), (message.relayed || delivery ? lines.realSc : lines.us) - 8, Qt::AlignRight,
              leftPartyOf(message));
        write(lines.device + 8, words, Qt::AlignLeft, party);
        if (delivery) write(lines.us + 8, lines.device - 8, Qt::AlignLeft, Tr::tr("This computer, delivering"));
        const bool isReply = message.request != 0 || message.isReply;
        const QString timing = message.roundTripMs ? QString("%1 ms  ").arg(*message.roundTripMs) : QString();
        write(words, area.right(), Qt::AlignLeft,
              message.isFrame() ? message.holds
              : isReply         ? timing + message.holds
                                : lessons::purposeOf(message));

        const QColor ink = color(message.worst > Severity::Info ? toneOf(*message.worst)
                                 : message.outgoing             ? Tone::Accent
                                                                : Tone::Text);
        painter.setPen(ink);
        if (delivery) {
            write(lines.realSc + 2, lines.us - 2, Qt::AlignHCenter, message.name, 8);
        } else {
            write(lines.us + 12, lines.device - 12, Qt::AlignHCenter, message.name, 8);
        }
        // Its ends are those of an outgoing message.
        const auto leg = [&](int sender, int receiver) {
            drawArrow(painter, ink, isReply, message.outgoing ? sender : receiver, message.outgoing ? receiver : sender,
                      area.bottom() - 6);
        };
        if (delivery) return leg(lines.us, lines.realSc);
        // What we could not pass on ends at our line.
        const bool held = message.relayed && model_->stoppedHere(message.id);
        if (held && !message.outgoing) write(lines.realSc + 8, lines.us - 8, Qt::AlignHCenter, Tr::tr("Not passed on"));
        if (!held || !message.outgoing) leg(lines.us, lines.device);
        if (message.relayed && (!held || message.outgoing)) leg(lines.realSc, lines.us);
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
