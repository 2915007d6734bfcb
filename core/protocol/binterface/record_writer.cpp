#include "core/protocol/binterface/record_writer.h"

#include <map>
#include <set>

#include "core/protocol/binterface/own_markup.h"

namespace fsuscope::binterface {
namespace {

using Shape = Field::Shape;

/// Without its path, brackets and number.
QByteArray nameIn(const QString& spelling) {
    const QString name = spelling.section('/', -1);
    return (name.startsWith('<') ? name.mid(1, name.indexOf('>') - 1) : name).toUtf8();
}

QByteArray nameOf(const Field& field, const Record& record) {
    if (const Fields::Entry* own = field.shape == Shape::List ? record.fields.find(Role::Element) : nullptr)
        return own->text.toUtf8();
    const Fields::Entry* entry =
        field.count == 0 && field.datum.role != Role::Detail ? record.fields.find(field.datum.role) : nullptr;
    if (entry && !entry->spelling.isEmpty()) return nameIn(entry->spelling);
    return {field.name.data(), static_cast<qsizetype>(field.name.size())};
}

QByteArray valueOf(const Field& field, const Record& record) {
    const Fields::Entry* entry = record.fields.find(field.datum.role);
    if (entry) return markupOf(*entry);
    return field.nullWhenEmpty ? "NULL" : "";
}

bool hasContent(const Field& field, const Record& record) {
    if (field.shape == Shape::List) {
        return std::ranges::any_of(record.children, [&](const Record& child) { return child.item == field.item; });
    }
    if (field.shape != Shape::Group) return record.fields.find(field.datum.role) != nullptr;
    return std::ranges::any_of(field.children(), [&](const Field& child) { return hasContent(child, record); });
}

/// An element's attributes, or children, that the table has no position for. Each is written, in order, before the
/// known part that it preceded.
class Strays {
public:
    Strays(const Field& field, const Record& record, bool elements) {
        for (const Fields::Entry& entry : record.fields.entries()) {
            if (entry.isElement() != elements || (entry.role != Role::Unknown && !elements) || !isIn(field, entry))
                continue;
            entries_.push_back(&entry);
            if (entry.own && !entry.own->before.isEmpty()) ends_[entry.own->before] = entries_.size();
        }
    }

    bool empty() const { return entries_.empty(); }
    /// The strays to write before `place`, including earlier ones whose own place no longer exists.
    std::span<const Fields::Entry* const> before(const QString& place) { return upTo(ends_.value(place)); }
    std::span<const Fields::Entry* const> rest() { return upTo(entries_.size()); }

private:
    static bool isIn(const Field& field, const Fields::Entry& entry) {
        if (entry.role != Role::Unknown)
            return std::ranges::any_of(field.children(),
                                       [&](const Field& child) { return child.datum.role == entry.role; });
        if (!entry.spelling.contains('/')) return field.shape == Shape::List;
        return field.shape == Shape::Group && entry.spelling.section('/', 0, 0) == asString(field.name);
    }

    std::span<const Fields::Entry* const> upTo(size_t end) {
        const size_t first = std::exchange(next_, std::max(next_, end));
        return std::span(entries_).subspan(first, next_ - first);
    }

    std::vector<const Fields::Entry*> entries_;
    QHash<QString, size_t> ends_;
    size_t next_ = 0;
};

const Field* listFor(std::span<const Field> fields, Item item) {
    for (const Field& field : fields) {
        if (field.shape == Shape::List && field.item == item) return &field;
        if (const Field* inner = field.shape == Shape::Group ? listFor(field.children(), item) : nullptr) return inner;
    }
    return nullptr;
}

/// Writes one record: an item, or the message.
class Writer {
public:
    Writer(const Record& record, Form form) : record_(record), form_(form) {
        std::multimap<QString, const Record*> items;
        for (const Fields::Entry& entry : record.fields.entries()) {
            if (entry.role != Role::Unknown || !entry.isElement()) continue;
            const QByteArray markup = markupOf(entry);
            for (qsizetype at = markup.indexOf(kSlotStart); at >= 0; at = markup.indexOf(kSlotStart, at + 1)) {
                if (slots_.empty()) {
                    for (const Record& item : record.children) items.emplace(placeOf(item), &item);
                }
                const auto [first, last] = items.equal_range(placeAt(markup, at));
                slots_[{&entry, at}] = first == last ? nullptr : first->second;
                if (first != last) slotted_.insert(items.extract(first).mapped());
            }
        }
    }

    QByteArray element(const Field& field) {
        const size_t before = written_;
        const QByteArray name = nameOf(field, record_);
        const QByteArray inner =
            field.count == 0 && field.shape != Shape::Group ? valueOf(field, record_) : children(field);
        const QByteArray tag = (name + attributes(field, written_ - before)).trimmed();
        return '<' + tag + (inner.isEmpty() ? QByteArray("/>") : '>' + inner + "</" + name + '>');
    }

private:
    static QString placeAt(const QByteArray& markup, qsizetype slot) {
        const qsizetype start = slot + qsizetype(std::size(kSlotStart)) - 1;
        return QString::fromUtf8(markup.mid(start, markup.indexOf(kSlotEnd, start) - start));
    }

    bool isWritten(const Field& child) const {
        const bool mayLack = !child.required || (record_.fromUnit && child.shape == Shape::Attribute);
        return (!mayLack || hasContent(child, record_)) && (child.form == Form::Both || child.form == form_);
    }

    QByteArray attributes(const Field& field, size_t items) const {
        QByteArray out;
        Strays strays(field, record_, false);
        const auto add = [&](std::span<const Fields::Entry* const> entries) {
            for (const Fields::Entry* entry : entries)
                out += ' ' + nameIn(entry->spelling) + "=\"" + markupOf(*entry) + '"';
        };
        for (const Field& child : field.children()) {
            if (child.shape != Shape::Attribute || !isWritten(child)) continue;
            if (const Fields::Entry* entry = record_.fields.find(child.datum.role); entry && entry->isElement())
                continue;
            if (!strays.empty()) add(strays.before(asString(child.name)));
            const bool counts = child.datum.role == Role::Count && !slotted_.empty();
            out += ' ' + nameOf(child, record_) + "=\"" +
                   (counts ? QByteArray::number(qulonglong(items)) : valueOf(child, record_)) + '"';
        }
        add(strays.rest());
        return out;
    }

    QByteArray children(const Field& field) {
        QByteArray out;
        Strays strays(field, record_, true);
        const auto add = [&](std::span<const Fields::Entry* const> entries) {
            for (const Fields::Entry* entry : entries) out += stray(field, *entry);
        };
        for (const Field& child : field.children()) {
            if (child.shape == Shape::Attribute || !isWritten(child)) continue;
            if (child.shape != Shape::List) {
                if (!strays.empty()) add(strays.before(asString(child.name)));
                out += element(child);
                continue;
            }
            for (const Record& item : record_.children) {
                if (item.item != child.item || slotted_.contains(&item)) continue;
                if (!strays.empty()) add(strays.before(placeOf(item)));
                out += write(child, item);
            }
        }
        add(strays.rest());
        return out;
    }

    QByteArray write(const Field& list, const Record& item) {
        ++written_;
        return Writer(item, form_).element(list);
    }

    QByteArray stray(const Field& parent, const Fields::Entry& entry) {
        const QByteArray markup = markupOf(entry);
        if (entry.role != Role::Unknown)
            return '<' + nameIn(entry.spelling) + '>' + markup + "</" + nameIn(entry.spelling) + '>';
        QByteArray out;
        qsizetype copied = 0;
        for (qsizetype at = markup.indexOf(kSlotStart); at >= 0; at = markup.indexOf(kSlotStart, copied)) {
            const qsizetype end = markup.indexOf(kSlotEnd, at);
            if (end < 0) break;
            out += markup.mid(copied, at - copied);
            copied = end + 2;
            const Record* item = slots_[{&entry, at}];
            if (const Field* list = item ? listFor(parent.children(), item->item) : nullptr) out += write(*list, *item);
        }
        return out + markup.mid(copied);
    }

    const Record& record_;
    Form form_;
    std::map<std::pair<const Fields::Entry*, qsizetype>, const Record*> slots_;
    std::set<const Record*> slotted_;
    size_t written_ = 0;
};

}  // namespace

QByteArray markupOf(const Fields::Entry& entry) {
    if (entry.own && !entry.own->clear.isEmpty()) return entry.own->clear.toUtf8();
    if (entry.own && !entry.own->markup.isEmpty()) return entry.own->markup.toUtf8();
    return entry.role == Role::Unknown && entry.isElement() ? entry.text.toUtf8() : xml::escape(entry.text);
}

QByteArray writeRecord(const MessageSpec& spec, bool isReply, const Record& record) {
    const QByteArray root = isReply ? "Response" : "Request";
    QByteArray out = R"(<?xml version="1.0" encoding="UTF-8"?><)" + root + "><PK_Type><Name>" +
                     spec.fullName(isReply).toLatin1() + "</Name>";
    if (spec.code != 0) out += "<Code>" + QByteArray::number(spec.code + isReply) + "</Code>";
    out += "</PK_Type>";
    out += Writer(record, record.fields.find(Role::Edition) ? Form::Later : Form::Earlier)
               .element(group("Info", spec.fields(isReply)));
    return out + "</" + root + '>';
}

}  // namespace fsuscope::binterface
