#pragma once

#include <QComboBox>

#include "ui/common/table_panel.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// The boxes above the list of messages, which offer the devices and types that the session has.
class MessageFilters : public QObject {
    Q_OBJECT
public:
    MessageFilters(SessionHandle& session, TablePanel* table);

    MessageFilter filter() const;
    void clear();
    /// Only the messages with a finding of this id.
    void showFinding(const QString& id);

signals:
    void changed();

private:
    QComboBox* addBox(const char* name, std::initializer_list<Text> items, int width);
    void fetchKinds();

    SessionHandle& session_;
    TablePanel* table_;
    QComboBox* device_;
    QComboBox* type_;
    QComboBox* direction_;
    QComboBox* shown_;
    QTimer refetch_{this};
};

}  // namespace fsuscope::ui
