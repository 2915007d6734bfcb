#include "core/store/field_places.h"

#include <algorithm>

#include "core/protocol/binterface/dialect.h"
#include "core/site/health.h"

namespace fsuscope {
namespace {

using FieldList = std::vector<FieldNode>;

const FieldNode* fieldNamed(const FieldList& fields, std::initializer_list<QStringView> names) {
    const auto found = std::ranges::find_if(fields, [&](const FieldNode& field) {
        return field.children.empty() && std::ranges::find(names, field.name) != names.end();
    });
    return found == fields.end() ? nullptr : &*found;
}

class ValueFinder {
public:
    ValueFinder(const binterface::Dialect* dialect, PointKey point, QString serial)
        : dialect_(dialect), point_(std::move(point)), serial_(std::move(serial)) {}

    void visit(const FieldList& fields) {
        around_.push_back(&fields);
        for (const FieldNode& field : fields) {
            if (!field.children.empty()) {
                visit(field.children);
            } else if (field.name.startsWith(point_.signal)) {
                considerNamed(field);
            } else if (const QString id = field.valueText();
                       (dialect_ ? dialect_->signalOf(id) : id) == point_.signal) {
                considerListed(field);
            }
        }
        around_.pop_back();
    }

    std::optional<ByteRange> best{};

private:
    /// A frame's point is named after its field, to which a repeated one adds its number: Voltage2, or Voltage1_2.
    void considerNamed(const FieldNode& field) {
        const QString suffix = field.name.mid(point_.signal.size());
        if (suffix.isEmpty()) return offer(field, 1);
        if (suffix[0].isDigit() && suffix.section('_', -1).toInt() == point_.number.toInt()) offer(field, 2);
    }

    /// Several devices have the same signal, and a device has it under several numbers.
    void considerListed(const FieldNode& id) {
        const FieldNode* number = fieldNamed(*around_.back(), {u"SignalNumber"});
        const bool sameNumber = number && PointKey::normalNumber(number->valueText()) == point_.number;
        const FieldNode* value =
            fieldNamed(*around_.back(), {u"MeasuredVal", u"Value", u"EventValue", u"TriggerVal", u"SetValue"});
        offer(value ? *value : id,
              1 + (sameNumber ? 1 : 0) + (isAround(point_.device) ? 2 : 0) + (isAround(serial_) ? 4 : 0));
    }

    bool isAround(const QString& text) const {
        return !text.isEmpty() && std::ranges::any_of(around_, [&](const FieldList* fields) {
            // A long list has its items, and no values of its own after them.
            const auto end = fields->begin() + std::min<qsizetype>(std::ssize(*fields), kMostOwnFields);
            return std::any_of(fields->begin(), end, [&](const FieldNode& each) { return each.valueText() == text; });
        });
    }

    void offer(const FieldNode& field, int score) {
        if (score <= score_) return;
        score_ = score;
        best = field.range;
    }

    static constexpr qsizetype kMostOwnFields = 24;

    const binterface::Dialect* dialect_;
    PointKey point_;
    QString serial_;
    std::vector<const FieldList*> around_;
    int score_ = 0;
};

std::optional<ByteRange> placeOfLoad(const OpenedMessage& message, const PointKey& point) {
    for (const auto& [measure, name] :
         {std::pair(Health::Cpu, "CPUUsage"), {Health::Memory, "MEMUsage"}, {Health::Disk, "HardDiskUsage"}}) {
        if (point == healthKey(measure)) return placeOfValue(message, {{}, name});
    }
    return std::nullopt;
}

}  // namespace

std::optional<ByteRange> placeOfValue(const OpenedMessage& message, const PointKey& point, const QString& serial) {
    if (point.signal.isEmpty()) return std::nullopt;
    if (isHealth(point)) return placeOfLoad(message, point);
    ValueFinder finder(binterface::findDialect(message.stored.summary.dialect), point.withoutSite(), serial);
    finder.visit(message.fields);
    return finder.best;
}

std::vector<FieldNode> alarmSerialsIn(const std::vector<FieldNode>& fields, const std::optional<ByteRange>& within) {
    std::vector<FieldNode> serials;
    for (const FieldNode& field : fields) {
        const FieldNode* serial = fieldNamed(field.children, {u"SerialNo"});
        if (!serial) {
            std::ranges::move(alarmSerialsIn(field.children, within), std::back_inserter(serials));
        } else if (!within || (within->view == field.range.view && within->offset >= field.range.offset &&
                               within->offset < field.range.end())) {
            serials.push_back(*serial);
        }
    }
    return serials;
}

}  // namespace fsuscope
