#pragma once

#include "ui/pages/traffic/message_list_model.h"

#include <QPushButton>
#include <QTableView>

namespace fsuscope::ui {

/// A switch that draws the message list as a sequence diagram. It shows the messages that the list's filters leave.
QPushButton* makeSequenceSwitch(QTableView* view, MessageListModel* model);

}  // namespace fsuscope::ui
