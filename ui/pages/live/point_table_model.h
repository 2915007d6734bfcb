#pragma once

#include "ui/common/table_model.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// The site's points, a row each, in the site's order.
class PointTableModel : public TableModel {
public:
    enum Column { Name, Value, Unit, State, Age, DeviceName, Type, Id, Message };

    PointTableModel(SessionHandle& session, QObject* parent);

    TableCell cell(int row, int column) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    QMimeData* mimeData(const QModelIndexList& indexes) const override;

private:
    const Point& pointAt(int row) const { return session_.site().points()[static_cast<size_t>(row)]; }
    TableCell valueCell(const Point& point) const;
    TableCell stateCell(const Point& point) const;
    bool stale() const;
    /// Whether a point has gone, or changed its type, since the last call.
    bool noteKinds();

    SessionHandle& session_;
    int namesRevision_ = session_.site().namesRevision();
    QTimer ageing_{this};
    std::vector<std::pair<PointType, bool>> kinds_;
};

}  // namespace fsuscope::ui
