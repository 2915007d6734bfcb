#include "core/protocol/field_difference.h"

#include <QHash>

namespace fsuscope {
namespace {

/// Whole, where valueText() cuts it: a difference may lie at the end.
QString wholeTextOf(const FieldNode& field) {
    return field.shown.isEmpty() && field.value.typeId() == QMetaType::QString ? field.value.toString()
                                                                               : field.valueText();
}

/// What tells an item from the others in its list.
QStringList itemIdsOf(const FieldNode& item) {
    static const QStringList kNames{"ID", "DeviceID", "SignalID", "SignalNumber"};
    QStringList ids;
    for (const FieldNode& field : item.children) {
        if (!field.children.empty() || !kNames.contains(field.name, Qt::CaseInsensitive)) continue;
        // A device in a request has its own ID, and then a list of signals that are called ID too.
        if (field.name == item.children.front().name && !ids.isEmpty()) break;
        ids << field.valueText();
    }
    return ids;
}

QString itemLabelOf(const FieldNode& field) {
    return (QStringList{field.name} + itemIdsOf(field)).join(' ').trimmed();
}

class FieldPairing {
public:
    void pair(const std::vector<FieldNode>& first, const std::vector<FieldNode>& second, const QString& within) {
        QHash<QString, QList<const FieldNode*>> waiting;
        for (const FieldNode& field : second) waiting[keyOf(field)] << &field;
        for (const FieldNode& field : first) {
            QList<const FieldNode*>& same = waiting[keyOf(field)];
            add(&field, same.isEmpty() ? nullptr : same.takeFirst(), within);
        }
        for (const FieldNode& field : second) {
            QList<const FieldNode*>& left = waiting[keyOf(field)];
            if (!left.isEmpty() && left.first() == &field) add(nullptr, left.takeFirst(), within);
        }
    }

    std::vector<FieldPair> pairs{};

private:
    static QString keyOf(const FieldNode& field) { return itemLabelOf(field).toLower(); }

    void add(const FieldNode* first, const FieldNode* second, const QString& within) {
        static const std::vector<FieldNode> kNone;
        const FieldNode& either = first ? *first : *second;
        const auto text = [](const FieldNode* field) {
            return field ? std::optional(wholeTextOf(*field)) : std::nullopt;
        };
        const auto& inFirst = first ? first->children : kNone;
        const auto& inSecond = second ? second->children : kNone;
        if ((inFirst.empty() && inSecond.empty()) || !text(first).value_or("").isEmpty() ||
            !text(second).value_or("").isEmpty())
            pairs.push_back({either.name, within, text(first), text(second)});
        if (inFirst.empty() && inSecond.empty()) return;
        // A wrapper says nothing once the item within it is named.
        const bool inItem = std::exchange(inItem_, inItem_ || !itemIdsOf(either).isEmpty());
        pair(inFirst, inSecond, inItem ? within + " › " + itemLabelOf(either) : itemLabelOf(either));
        inItem_ = inItem;
    }

    bool inItem_ = false;
};

}  // namespace

std::vector<FieldPair> pairFields(const std::vector<FieldNode>& first, const std::vector<FieldNode>& second) {
    FieldPairing pairing;
    pairing.pair(first, second, {});
    return std::move(pairing.pairs);
}

}  // namespace fsuscope
