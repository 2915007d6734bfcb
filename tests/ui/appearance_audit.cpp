#include "tests/ui/appearance_audit.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QCoreApplication>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTabBar>
#include <QTableView>
#include <QTextEdit>

#include "tests/ui/layout_audit.h"

namespace fsuscope::test {
namespace {

constexpr int kMostRowsCompared = 25;

QString pathOf(const QWidget* widget) {
    QStringList names{widget->metaObject()->className()};
    for (; widget; widget = widget->parentWidget()) {
        if (!widget->objectName().isEmpty() && !widget->objectName().startsWith("qt_")) names << widget->objectName();
    }
    return names.mid(0, 4).join(' ');
}

QString masked(QString text) {
    static const QRegularExpression varying(
        R"(SHA256:\S+|\w+_ACK|[0-9a-fA-F]{8,}|\b[0-9A-F]{2}\b|[-+−]?\d[\d.]*|/tmp/[\w/.-]+)");
    return text.replace(varying, "#");
}

/// The colour of an icon's strokes.
QString inkOf(const QPixmap& pixmap) {
    const QImage image = pixmap.toImage();
    for (int i = 0; i < image.width() * image.height(); ++i) {
        if (const QColor dot = image.pixelColor(i % image.width(), i / image.width()); dot.alpha() == 255)
            return dot.name();
    }
    return {};
}

/// Their rows are what the demo happened to send, or when.
bool holdsLiveRows(const QWidget* view) {
    static const QRegularExpression live(R"(\b(messages|alarms|simPoints|monitors|photos|curves)\b)");
    return pathOf(view).contains(live);
}

void addCells(const QAbstractItemModel* model, const QModelIndex& parent, QStringList& lines) {
    for (int row = 0; row < std::min(model->rowCount(parent), kMostRowsCompared); ++row) {
        for (int column = 0; model->hasIndex(row, column, parent); ++column) {
            const QModelIndex cell = model->index(row, column, parent);
            lines << "cell " + masked(cell.data().toString() + " | " + cell.data(Qt::ToolTipRole).toString()) + ' ' +
                         cell.data(Qt::ForegroundRole).value<QBrush>().color().name() + ' ' +
                         QString::number(cell.data(Qt::SizeHintRole).toSize().height());
            if (model->hasChildren(cell)) addCells(model, cell, lines);
        }
    }
}

void addSections(const QHeaderView* header, QStringList& lines) {
    for (int i = 0; i < header->count(); ++i) {
        const bool fixed = header->sectionResizeMode(i) == QHeaderView::Interactive &&
                           !(header->stretchLastSection() && i + 1 == header->count());
        lines << "header " + masked(header->model()->headerData(i, header->orientation()).toString()) + ' ' +
                     QString::number(fixed ? header->sectionSize(i) : 0);
    }
}

void addActions(const QWidget* widget, QStringList& lines) {
    for (const QAction* action : widget->actions()) {
        lines << "action " + masked(action->text());
        if (const auto* menu = action->menu()) addActions(menu, lines);
    }
}

void addItems(const QWidget* widget, QStringList& lines) {
    if (const auto* box = qobject_cast<const QComboBox*>(widget)) {
        if (!holdsLiveRows(box)) addCells(box->model(), {}, lines);
    } else if (const auto* bar = qobject_cast<const QTabBar*>(widget)) {
        for (int i = 0; i < bar->count(); ++i)
            lines << "tab " + masked(bar->tabText(i) + " | " + bar->tabToolTip(i)) + bar->tabTextColor(i).name();
    } else if (const auto* header = qobject_cast<const QHeaderView*>(widget)) {
        addSections(header, lines);
    } else if (const auto* view = qobject_cast<const QAbstractItemView*>(widget); view && !holdsLiveRows(view)) {
        addCells(view->model(), {}, lines);
    }
    if (const auto* table = qobject_cast<const QTableView*>(widget))
        lines << "row height " + QString::number(table->verticalHeader()->defaultSectionSize());
}

void addDocument(const QTextEdit* edit, QStringList& lines) {
    static const QRegularExpression style(R"(color:#\w+|font-size:\w+)");
    if (pathOf(edit).contains("preview")) return;  // The report is of the moment.
    for (const QString& line : edit->toPlainText().split('\n')) lines << "line " + masked(line);
    for (const auto& each : style.globalMatch(edit->toHtml())) lines << each.captured();
}

QStringList linesOf(const QWidget* widget) {
    QStringList lines;
    for (const char* name : {"text", "toolTip", "placeholderText", "accessibleName", "prefix", "suffix",
                             "specialValueText", "windowTitle"}) {
        if (const QString text = widget->property(name).toString(); !text.isEmpty())
            lines << name + (' ' + masked(text));
    }
    lines << "style " + widget->styleSheet() << "font " + QString::number(widget->font().pointSizeF());
    for (const auto role : {widget->foregroundRole(), QPalette::Base, QPalette::Highlight})
        lines << "colour " + widget->palette().color(QPalette::Active, role).name();
    if (widget->minimumWidth() == widget->maximumWidth()) lines << "width " + QString::number(widget->width());
    if (widget->minimumHeight() == widget->maximumHeight()) lines << "height " + QString::number(widget->height());
    // These keep the size that they ask for, and may forget to work it out again.
    if ((widget->inherits("QComboBox") && !holdsLiveRows(widget)) || widget->inherits("QAbstractSpinBox"))
        lines << "wanted width " + QString::number(widget->sizeHint().width());
    if (const auto* label = qobject_cast<const QLabel*>(widget)) lines << "icon " + inkOf(label->pixmap());
    if (const auto* edit = qobject_cast<const QTextEdit*>(widget)) addDocument(edit, lines);
    addActions(widget, lines);
    addItems(widget, lines);
    return lines;
}

std::optional<QString> stateOf(const QWidget* widget) {
    if (const auto* edit = qobject_cast<const QLineEdit*>(widget)) return edit->text();
    if (const auto* edit = qobject_cast<const QPlainTextEdit*>(widget); edit && !edit->isReadOnly())
        return edit->toPlainText();
    if (const auto* button = qobject_cast<const QAbstractButton*>(widget)) return QString::number(button->isChecked());
    if (const auto* header = qobject_cast<const QHeaderView*>(widget))
        return QString::number(header->sortIndicatorSection());
    if (const auto* view = qobject_cast<const QAbstractItemView*>(widget)) {
        const QModelIndexList selected = view->selectionModel()->selectedIndexes();
        if (holdsLiveRows(view)) return QString::number(selected.size());
        return QString("row %1, scrolled to %2").arg(selected.value(0).row()).arg(view->verticalScrollBar()->value());
    }
    if (widget->inherits("QComboBox") || widget->inherits("QTabBar"))
        return widget->property("currentIndex").toString();
    return {};
}

}  // namespace

QSet<QString> appearanceOf(QWidget* window) {
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    QSet<QString> all;
    for (const QString& flaw : flawsOf(window)) all << masked(flaw);
    for (const QWidget* widget : window->findChildren<QWidget*>()) {
        // Scroll bars come and go with the number of rows.
        if (!widget->isVisible() || widget->inherits("QScrollBar") || widget->objectName().startsWith("qt_scrollarea"))
            continue;
        for (const QString& line : linesOf(widget)) all << pathOf(widget) + ": " + line;
    }
    return all;
}

QStringList differencesOf(const QSet<QString>& seen, const QSet<QString>& wanted) {
    QStringList lines;
    for (const QString& line : seen - wanted) lines << line.left(300) + "  (only in place)";
    for (const QString& line : wanted - seen) lines << line.left(300) + "  (only when fresh)";
    lines.sort();
    return lines;
}

Inputs inputsOf(const QWidget* window) {
    Inputs inputs;
    for (QWidget* widget : window->findChildren<QWidget*>()) {
        if (const auto state = stateOf(widget); state && widget->isVisible())
            inputs.push_back({widget, pathOf(widget), *state});
    }
    return inputs;
}

QStringList lostSince(const Inputs& before) {
    QStringList lost;
    for (const Input& input : before) {
        if (!input.widget) {
            lost << input.name + " was deleted";
        } else if (const QString now = stateOf(input.widget).value_or(QString()); now != input.state) {
            lost << input.name + " had " + input.state + ", and has " + now;
        }
    }
    return lost;
}

}  // namespace fsuscope::test
