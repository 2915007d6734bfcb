#include "ui/common/style.h"

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QEvent>
#include <QProxyStyle>

namespace fsuscope::ui {
namespace {

class WheelSafeStyle : public QProxyStyle {
public:
    WheelSafeStyle() : QProxyStyle("Fusion") {}

    using QProxyStyle::polish;
    void polish(QWidget* widget) override {
        QProxyStyle::polish(widget);
        if (!qobject_cast<QComboBox*>(widget) && !qobject_cast<QAbstractSpinBox*>(widget)) return;
        if (widget->focusPolicy() == Qt::WheelFocus) widget->setFocusPolicy(Qt::StrongFocus);
        widget->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() != QEvent::Wheel) return false;
        event->ignore();  // Passes the wheel event on to the scrolling parent.
        return true;
    }
};

}  // namespace

QStyle* makeStyle() {
    return new WheelSafeStyle;
}

}  // namespace fsuscope::ui
