#pragma once

#include <QTreeView>

#include "core/protocol/field_node.h"

namespace fsuscope::ui {

/// A message's fields, each with its value and meaning.
class FieldTree : public QTreeView {
    Q_OBJECT

public:
    FieldTree();

    void setFields(std::vector<FieldNode> fields);
    const std::vector<FieldNode>& fields() const;
    /// At that place in the viewport, or else the current one. Null where there is neither.
    const FieldNode* fieldAt(const QPoint& place) const;
    /// Selects the innermost field that holds this byte.
    void selectAt(View view, qint64 offset);

signals:
    void fieldSelected(const fsuscope::ByteRange& range);

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    class Model;
    Model* model_;
};

}  // namespace fsuscope::ui
