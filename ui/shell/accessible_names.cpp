#include "ui/shell/accessible_names.h"

#include <QAbstractButton>
#include <QAbstractScrollArea>
#include <QFormLayout>
#include <QLabel>
#include <QTabWidget>

#include "ui/common/bindings.h"

namespace fsuscope::ui {
namespace {

QString textOf(QLayoutItem* item) {
    const auto* label = item ? qobject_cast<QLabel*>(item->widget()) : nullptr;
    return label ? label->text() : QString();
}

/// `outer` is the label of the form's row that the layout fills.
QString labelIn(const QLayout* layout, const QWidget* widget, const QString& outer) {
    const auto* form = qobject_cast<const QFormLayout*>(layout);
    for (int i = 0; layout && i < layout->count(); ++i) {
        QString label = outer;
        if (form) {
            int row = 0;
            QFormLayout::ItemRole role{};
            form->getItemPosition(i, &row, &role);
            label = textOf(form->itemAt(row, QFormLayout::LabelRole));
        } else if (const QString before = i > 0 ? textOf(layout->itemAt(i - 1)) : QString();
                   !before.isEmpty() && layout->inherits("QHBoxLayout")) {
            label = before;
        }
        QLayoutItem* item = layout->itemAt(i);
        if (item->widget() == widget) return label;
        if (QString found = labelIn(item->layout(), widget, label); !found.isEmpty()) return found;
    }
    return {};
}

QString labelOf(const QWidget* widget) {
    QString label;
    // A form's row may be a widget that holds several.
    for (int depth = 0; depth < 2 && label.isEmpty() && !widget->isWindow(); ++depth, widget = widget->parentWidget())
        label = labelIn(widget->parentWidget()->layout(), widget, {});
    return label;
}

QString titleAround(const QWidget* inner) {
    const QWidget* widget = inner;
    for (; !widget->isWindow(); widget = widget->parentWidget()) {
        if (widget != inner && !widget->accessibleName().isEmpty()) return widget->accessibleName();
        if (widget->property("card").toBool() && !textOf(widget->layout()->itemAt(0)).isEmpty())
            return textOf(widget->layout()->itemAt(0));
        const auto* tabs = qobject_cast<QTabWidget*>(widget->parentWidget()->parentWidget());
        if (tabs && tabs->indexOf(widget) >= 0) return tabs->tabText(tabs->indexOf(widget));
    }
    return widget->windowTitle();
}

QString wordsFor(const QWidget* widget) {
    QString name = qobject_cast<const QAbstractScrollArea*>(widget) ? QString() : labelOf(widget);
    if (name.isEmpty()) name = widget->property("placeholderText").toString();
    if (name.isEmpty()) name = widget->toolTip();
    return name.isEmpty() ? titleAround(widget) : name;
}

}  // namespace

void nameForScreenReaders(QWidget* widget) {
    const auto* button = qobject_cast<QAbstractButton*>(widget);
    if ((widget->focusPolicy() & Qt::TabFocus) == 0 || widget->focusProxy() || !widget->accessibleName().isEmpty() ||
        (button && !button->text().isEmpty()) || widget->inherits("QTabBar"))
        return;
    bindAccessibleName(widget, Text::of(wordsFor, widget));
}

}  // namespace fsuscope::ui
