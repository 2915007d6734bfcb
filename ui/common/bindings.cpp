#include "ui/common/bindings.h"

#include <QAbstractButton>
#include <memory>

namespace fsuscope::ui {
namespace {

constexpr int kBoundTextRole = Qt::UserRole + 1000;

void setKeepingShortcut(QObject* object, const char* name, const QString& value) {
    // A button's setText() puts the text's mnemonic in place of its shortcut.
    auto* button = qobject_cast<QAbstractButton*>(object);
    const QKeySequence keys = button ? button->shortcut() : QKeySequence();
    const bool own = button && keys != QKeySequence::mnemonic(button->text());
    object->setProperty(name, value);
    if (own) button->setShortcut(keys);
}

void findBoundItems(const QAbstractItemModel* model, const QModelIndex& parent, QList<QPersistentModelIndex>& found) {
    for (int row = 0; row < model->rowCount(parent); ++row) {
        for (int column = 0; model->hasIndex(row, column, parent); ++column) {
            const QModelIndex index = model->index(row, column, parent);
            if (index.data(kBoundTextRole).isValid()) found << index;
            if (model->hasChildren(index)) findBoundItems(model, index, found);
        }
    }
}

void translateItems(QAbstractItemModel* model) {
    QList<QPersistentModelIndex> bound;  // A sorted list moves its items as they change.
    findBoundItems(model, {}, bound);
    for (const QPersistentModelIndex& index : bound)
        model->setData(index, index.data(kBoundTextRole).value<Text>().toString(), Qt::DisplayRole);
}

QLabel* makeRowLabel(const Text& text) {
    auto* label = new QLabel;
    bindText(label, text);
    return label;
}

}  // namespace

void bindProperty(QObject* object, const char* name, const Text& text) {
    if (text.isVerbatim()) {
        followAppearance(object, name, nullptr);
        return setKeepingShortcut(object, name, text.toString());
    }
    followAppearance(object, name, [object, name, text, given = std::make_shared<QVariant>()] {
        if (given->isValid() && object->property(name) != *given) return;
        setKeepingShortcut(object, name, text.toString());
        *given = object->property(name);
    });
}

void bindText(QObject* object, const Text& text) {
    bindProperty(object, "text", text);
}

void bindToolTip(QObject* object, const Text& text) {
    bindProperty(object, "toolTip", text);
}

void bindPlaceholder(QWidget* widget, const Text& text) {
    bindProperty(widget, "placeholderText", text);
}

void bindAccessibleName(QWidget* widget, const Text& text) {
    bindProperty(widget, "accessibleName", text);
}

void bindItem(QAbstractItemModel* model, const QModelIndex& index, const Text& text) {
    model->setData(index, text.isVerbatim() ? QVariant() : QVariant::fromValue(text), kBoundTextRole);
    model->setData(index, text.toString(), Qt::DisplayRole);
    if (model->property("translatesItems").toBool()) return;
    model->setProperty("translatesItems", true);
    onAppearanceChange(model, [model] { translateItems(model); });
}

void addItem(QComboBox* box, const Text& text, const QVariant& data) {
    box->addItem(text.toString(), data);
    bindItem(box->model(), box->model()->index(box->count() - 1, 0), text);
    // By default, a box keeps the width that its first texts needed.
    if (box->sizeAdjustPolicy() == QComboBox::AdjustToContentsOnFirstShow)
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
}

void addItems(QComboBox* box, std::initializer_list<Text> texts) {
    for (const Text& text : texts) addItem(box, text);
}

QListWidgetItem* addItem(QListWidget* list, const Text& text) {
    auto* item = new QListWidgetItem(text.toString(), list);
    bindItem(list->model(), list->indexFromItem(item), text);
    return item;
}

int addTab(QTabWidget* tabs, QWidget* page, const Text& title, int index) {
    index = tabs->insertTab(index, page, title.toString());
    bindTabText(tabs, page, title);
    return index;
}

void bindTabText(QTabWidget* tabs, QWidget* page, const Text& title) {
    followAppearance(page, "tabText", [=] { tabs->setTabText(tabs->indexOf(page), title.toString()); });
}

void addRow(QFormLayout* form, const Text& label, QWidget* field) {
    QLabel* shown = makeRowLabel(label);
    shown->setBuddy(field);
    form->addRow(shown, field);
}

void addRow(QFormLayout* form, const Text& label, QLayout* fields) {
    form->addRow(makeRowLabel(label), fields);
}

void setTextColor(QWidget* label, const ThemeColor& color) {
    followAppearance(label, "textColor", [label, color] {
        const QString sheet = "QLabel { color: " + color.toColor().name() + "; }";
        if (label->styleSheet() != sheet) label->setStyleSheet(sheet);
    });
}

void bindIcon(QLabel* label, Icon which, const ThemeColor& color, int size) {
    followAppearance(label, "icon", [=] { label->setPixmap(icon(which, color).pixmap(size)); });
}

void setZoomedWidth(QWidget* widget, int width) {
    followAppearance(widget, "width", [widget, width] { widget->setFixedWidth(zoomed(width)); });
}

void useMonospaceFont(QWidget* widget) {
    followAppearance(widget, "font", [widget] { widget->setFont(monospaceFont()); });
}

}  // namespace fsuscope::ui
