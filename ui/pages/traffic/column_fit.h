#pragma once

#include <QTableView>

#include "ui/pages/traffic/message_list_model.h"

namespace fsuscope::ui {

/// Widens the list's columns to the rows that have been read, so that no time, name or address is cut off. A column
/// that the user has narrowed stays so until something wider comes.
void fitColumnsToRows(QTableView* view, MessageListModel* model);

}  // namespace fsuscope::ui
