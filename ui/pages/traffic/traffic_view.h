#pragma once

#include "ui/common/table_panel.h"
#include "ui/pages/traffic/message_filters.h"
#include "ui/pages/traffic/message_list_model.h"
#include "ui/pages/traffic/message_view.h"

namespace fsuscope::ui {

/// Every message of a session, and the chosen one in full.
class TrafficView : public QWidget {
public:
    /// `listHeight` is the list's share of a height of 640.
    TrafficView(SessionHandle& session, const char* name, int listHeight);

    TablePanel* table() const { return table_; }
    void reveal(qint64 id);

protected:
    void showEvent(QShowEvent*) override;

private:
    void caughtUp(bool rebuilt);
    void select(qint64 id, bool scroll);

    SessionHandle& session_;
    MessageListModel* model_;
    TablePanel* table_;
    MessageFilters* filters_;
    MessageView* detail_;
    qint64 revealing_ = 0;
    bool following_;
};

}  // namespace fsuscope::ui
