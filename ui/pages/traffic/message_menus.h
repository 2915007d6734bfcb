#pragma once

#include <QMenu>

#include "ui/pages/traffic/message_filters.h"
#include "ui/pages/traffic/message_view.h"

namespace fsuscope::ui {

/// The right-click menus of the list's rows and of a message's fields.
class MessageMenus : public QObject {
public:
    /// A row's menu ends with the table's own actions.
    MessageMenus(SessionHandle& session, MessageListModel* model, TablePanel* table, MessageFilters* filters,
                 MessageView* detail);

private:
    void openForRow(const QModelIndex& cell, const QPoint& where);
    void openForField(const FieldNode& field, const QPoint& where);
    QMenu* makeMenu() const;
    void addCellFilters(QMenu* menu, const OpenedMessage& message, int column);
    void addFilter(QMenu* menu, const QString& condition);
    /// The condition, and its opposite.
    void addFilterPair(QMenu* menu, const QString& condition);
    void addFollowing(QMenu* menu, const MessageSummary& message, const std::vector<FieldNode>& serials);
    void addComparing(QMenu* menu, qint64 id);

    SessionHandle& session_;
    MessageListModel* model_;
    TablePanel* table_;
    MessageFilters* filters_;
    MessageView* detail_;
    qint64 held_ = 0;  ///< The message that waits to be compared.
};

}  // namespace fsuscope::ui
