#include "ui/common/field_tree.h"

#include <QHeaderView>
#include <algorithm>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "ui/common/containers.h"
#include "ui/common/widgets.h"

namespace fsuscope::ui {
namespace {

/// A closed item shows its first values, so that one can be found among a thousand.
QString summaryOf(const FieldNode& node) {
    QStringList values;
    for (const FieldNode& child : node.children) {
        if (child.value.isValid() && values.size() < 4) values << child.valueText();
    }
    return values.join(" · ");
}

}  // namespace

class FieldTree::Model : public QAbstractItemModel {
public:
    using QAbstractItemModel::QAbstractItemModel;

    void reset(std::vector<FieldNode> fields) {
        beginResetModel();
        root_.children = std::move(fields);
        parents_.clear();
        endResetModel();
    }

    const FieldNode& node(const QModelIndex& index) const {
        return index.isValid() ? *static_cast<const FieldNode*>(index.constInternalPointer()) : root_;
    }

    QModelIndex index(int row, int column, const QModelIndex& parent) const override {
        if (!hasIndex(row, column, parent)) return {};
        const FieldNode* child = &node(parent).children[static_cast<size_t>(row)];
        parents_.insert(child, parent);
        return createIndex(row, column, child);
    }

    QModelIndex parent(const QModelIndex& child) const override { return parents_.value(&node(child)); }
    int rowCount(const QModelIndex& parent) const override {
        return parent.column() > 0 ? 0 : static_cast<int>(node(parent).children.size());
    }
    int columnCount(const QModelIndex&) const override { return 3; }

    QVariant headerData(int section, Qt::Orientation, int role) const override {
        return role == Qt::DisplayRole ? QStringList{Tr::tr("Field"), Tr::tr("Value"), Tr::tr("Meaning")}.value(section)
                                       : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid()) return {};
        const FieldNode& field = node(index);
        if (role == Qt::ForegroundRole && (index.column() == 2 || (index.column() == 1 && !field.value.isValid())))
            return color(Tone::Muted);
        if (role == Qt::ToolTipRole && index.column() == 2) return plainToolTip(field.meaning);
        if (role != Qt::DisplayRole) return {};
        if (index.column() == 1)
            return field.value.isValid() || !field.shown.isEmpty() ? field.valueText() : summaryOf(field);
        return index.column() == 0 ? field.name : field.meaning;
    }

private:
    FieldNode root_;
    mutable QHash<const FieldNode*, QModelIndex> parents_;
};

FieldTree::FieldTree() : model_(new Model(this)) {
    setObjectName("fields");
    setModel(model_);
    setUniformRowHeights(true);
    setIndentation(14);
    keepColumnWidths(header(), [](int column) { return zoomed(column == 0 ? 190 : column == 1 ? 150 : 100); });
}

void FieldTree::setFields(std::vector<FieldNode> fields) {
    model_->reset(std::move(fields));
    // The content is the last top-level field that has children. Expand it, down through its first item.
    const auto branches = [](const FieldNode& child) { return !child.children.empty() && child.name != u"LENGTH"; };
    for (QModelIndex at;;) {
        const auto& children = model_->node(at).children;
        auto branch = std::ranges::find_if(children, branches);
        if (branch == children.end()) break;
        if (!at.isValid()) branch = std::prev(std::find_if(children.rbegin(), children.rend(), branches).base());
        at = model_->index(static_cast<int>(branch - children.begin()), 0, at);
        expand(at);
    }
}

const std::vector<FieldNode>& FieldTree::fields() const {
    return model_->node({}).children;
}

const FieldNode* FieldTree::fieldAt(const QPoint& place) const {
    const QModelIndex index = indexAt(place).isValid() ? indexAt(place) : currentIndex();
    return index.isValid() ? &model_->node(index) : nullptr;
}

void FieldTree::selectAt(View view, qint64 offset) {
    // A payload's fields count bytes in the decoded payload, but their parent counts them on the wire.
    const std::function<QModelIndex(const QModelIndex&)> innermost = [&](const QModelIndex& parent) {
        for (int row = 0; const FieldNode& node : model_->node(parent).children) {
            const bool holds = node.range.view == view && offset >= node.range.offset && offset < node.range.end();
            if (holds || (node.range.view != view && !node.children.empty())) {
                const QModelIndex index = model_->index(row, 0, parent);
                if (const QModelIndex inner = innermost(index); inner.isValid() || holds)
                    return inner.isValid() ? inner : index;
            }
            ++row;
        }
        return QModelIndex();
    };
    const QModelIndex at = innermost({});
    setCurrentIndex(at);
    scrollTo(at);
}

void FieldTree::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTreeView::currentChanged(current, previous);
    if (current.isValid()) emit fieldSelected(model_->node(current).range);
}

}  // namespace fsuscope::ui
