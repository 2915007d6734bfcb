#include "tests/ui/layout_audit.h"

#include "core/base/tr.h"
#include "ui/common/tab_order.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>

namespace fsuscope::test {
namespace {

QString describe(const QWidget* widget) {
    QStringList names{widget->metaObject()->className(), '"' + widget->property("text").toString().left(50) + '"'};
    for (; widget; widget = widget->parentWidget()) {
        if (!widget->objectName().isEmpty() && !widget->objectName().startsWith("qt_")) names << widget->objectName();
    }
    return names.join(' ');
}

bool isCutOff(const QWidget* widget) {
    const auto* label = qobject_cast<const QLabel*>(widget);
    if (label && label->wordWrap())
        return !label->text().isEmpty() && label->height() < label->heightForWidth(label->width());
    if (label && label->sizePolicy().horizontalPolicy() == QSizePolicy::Ignored)
        return false;  // It gives way on purpose.
    if (const auto* bar = qobject_cast<const QTabBar*>(widget)) return bar->width() < bar->sizeHint().width();
    if (const auto* header = qobject_cast<const QHeaderView*>(widget)) {
        for (int column = 0; column < header->count(); ++column) {
            const QString title = header->model()->headerData(column, header->orientation()).toString();
            if (!header->isSectionHidden(column) &&
                header->sectionSize(column) < header->fontMetrics().horizontalAdvance(title) + 12)
                return true;
        }
    }
    if (!label && !widget->inherits("QAbstractButton")) return false;
    return !widget->property("text").toString().isEmpty() &&
           (widget->width() < widget->sizeHint().width() || widget->height() < widget->sizeHint().height());
}

bool overflows(const QWidget* widget) {
    const auto* scroll = qobject_cast<const QScrollArea*>(widget);
    return scroll && (scroll->horizontalScrollBar()->maximum() > 0 ||
                      (scroll->objectName() == u"pageScroll" && scroll->verticalScrollBar()->maximum() > 0));
}

bool isControl(const QWidget* widget) {
    return widget->isEnabled() && (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy();
}

bool hasName(QWidget* widget) {
    // Qt gives a combo box's value for its name, and a tab bar has its tabs' names.
    if (widget->inherits("QComboBox")) return !widget->accessibleName().isEmpty();
    return widget->inherits("QTabBar") ||
           !QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty();
}

QStringList wordsOn(const QWidget* widget) {
    QStringList words{widget->toolTip(), widget->accessibleName(), widget->property("placeholderText").toString()};
    if (!widget->inherits("QLineEdit")) words << widget->property("text").toString();
    if (const auto* box = qobject_cast<const QComboBox*>(widget)) {
        for (int i = 0; i < box->count(); ++i) words << box->itemText(i);
    } else if (const auto* bar = qobject_cast<const QTabBar*>(widget)) {
        for (int i = 0; i < bar->count(); ++i) words << bar->tabText(i);
    } else if (const auto* header = qobject_cast<const QHeaderView*>(widget)) {
        for (int i = 0; i < header->count(); ++i)
            words << header->model()->headerData(i, header->orientation()).toString();
    }
    return words;
}

}  // namespace

QStringList flawsOf(QWidget* window) {
    QStringList flaws;
    const QWidgetList stops = ui::tabStops(window);
    for (QWidget* widget : window->findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->window() != window) continue;
        if (isCutOff(widget)) flaws << "cut off: " + describe(widget);
        if (overflows(widget)) flaws << "does not fit: " + describe(widget);
        if (isControl(widget) && !stops.contains(widget)) flaws << "missed by Tab: " + describe(widget);
        if (isControl(widget) && !hasName(widget)) flaws << "no name: " + describe(widget);
        for (const QString& words : wordsOn(widget)) {
            if (!words.isEmpty() && Tr::tr(words.toUtf8()) != words)
                flaws << "left in English: " + words + " in " + describe(widget);
        }
    }
    return flaws;
}

}  // namespace fsuscope::test
