#pragma once

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QTabWidget>

#include "ui/common/appearance.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"

/// Qt's setters, for what must follow the language, the theme and the zoom.
namespace fsuscope::ui {

/// The binding lasts until the property is bound or set again.
void bindProperty(QObject* object, const char* name, const Text& text);
/// Of a label, a button or an action.
void bindText(QObject* object, const Text& text);
void bindToolTip(QObject* object, const Text& text);
void bindPlaceholder(QWidget* widget, const Text& text);
void bindAccessibleName(QWidget* widget, const Text& text);

/// The text of an item of a combo box, a list widget or a tree widget.
void bindItem(QAbstractItemModel* model, const QModelIndex& index, const Text& text);
void addItem(QComboBox* box, const Text& text, const QVariant& data = {});
void addItems(QComboBox* box, std::initializer_list<Text> texts);
QListWidgetItem* addItem(QListWidget* list, const Text& text);

/// At the end, unless an index is given. It gives the tab's index.
int addTab(QTabWidget* tabs, QWidget* page, const Text& title, int index = -1);
void bindTabText(QTabWidget* tabs, QWidget* page, const Text& title);

void addRow(QFormLayout* form, const Text& label, QWidget* field);
void addRow(QFormLayout* form, const Text& label, QLayout* fields);

void setTextColor(QWidget* label, const ThemeColor& color);
void bindIcon(QLabel* label, Icon which, const ThemeColor& color, int size);
/// Sets a fixed width that scales with the zoom. `width` is the width at 100 %.
void setZoomedWidth(QWidget* widget, int width);
void useMonospaceFont(QWidget* widget);

}  // namespace fsuscope::ui
