#include "ui/shell/layout_memory.h"

#include "ui/common/theme.h"

#include <QEvent>
#include <QHeaderView>
#include <QSplitter>

namespace fsuscope::ui {
namespace {

constexpr char kGroup[] = "layout";

QString keyOf(const QWidget* widget) {
    QStringList names;
    for (; !widget->isWindow(); widget = widget->parentWidget()) {
        if (!widget->objectName().isEmpty() && !widget->objectName().startsWith("qt_"))
            names.prepend(widget->objectName());
    }
    return QString(kGroup) + '/' + widget->objectName() + names.join('.');
}

void rememberSplit(QSplitter* splitter, QSettings& settings) {
    const QString key = keyOf(splitter);
    splitter->restoreState(settings.value(key).toByteArray());
    QObject::connect(splitter, &QSplitter::splitterMoved, &settings,
                     [splitter, key, &settings] { settings.setValue(key, splitter->saveState()); });
}

/// Only a width that the user has dragged is kept: the others follow the language and the size of the text.
class ColumnMemory : public QObject {
public:
    ColumnMemory(QHeaderView* header, QSettings& settings) : QObject(header) {
        // A table has other columns in another dialect.
        const QString key = keyOf(header) + '.' + QString::number(header->count()) + '.';
        for (int column = 0; column < header->count(); ++column) {
            if (const int width = settings.value(key + QString::number(column)).toInt(); width > 0)
                header->resizeSection(column, zoomed(width));
        }
        header->viewport()->installEventFilter(this);
        connect(header, &QHeaderView::sectionResized, this, [this, header, key, &settings](int column, int, int width) {
            if (dragging_ && header->sectionResizeMode(column) == QHeaderView::Interactive)
                settings.setValue(key + QString::number(column), width * 100 / zoomed(100));
        });
    }

protected:
    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseButtonDblClick) dragging_ = true;
        if (event->type() == QEvent::MouseButtonRelease) dragging_ = false;
        return false;
    }

private:
    bool dragging_ = false;
};

}  // namespace

void rememberLayout(QWidget* widget, QSettings& settings) {
    if (auto* splitter = qobject_cast<QSplitter*>(widget)) rememberSplit(splitter, settings);
    if (auto* header = qobject_cast<QHeaderView*>(widget)) new ColumnMemory(header, settings);
}

void forgetLayouts(QSettings& settings) {
    settings.remove(kGroup);
}

}  // namespace fsuscope::ui
