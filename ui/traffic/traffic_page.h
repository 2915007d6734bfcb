#pragma once

#include <QComboBox>

#include "ui/common/table_panel.h"
#include "ui/session/workspace.h"
#include "ui/traffic/message_list_model.h"
#include "ui/traffic/message_view.h"

namespace fsuscope::ui {

/// Every message of the session, and the chosen one in full.
class TrafficPage : public QWidget {
public:
    explicit TrafficPage(Workspace& workspace);

protected:
    void showEvent(QShowEvent*) override;

private:
    void reveal(qint64 id);
    void caughtUp(bool rebuilt);
    void select(qint64 id, bool scroll);

    MessageListModel* model_;
    TablePanel* table_;
    QComboBox* shown_;
    MessageView* detail_;
    qint64 revealing_ = 0;
    bool following_ = true;
};

}  // namespace fsuscope::ui
