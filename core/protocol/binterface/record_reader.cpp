#include "core/protocol/binterface/record_reader.h"

#include <algorithm>
#include <array>

#include "core/base/findings/b_interface.h"
#include "core/base/findings/dialects.h"
#include "core/base/findings/xml.h"
#include "core/base/quantity.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/binterface/message_text.h"
#include "core/protocol/binterface/own_markup.h"

namespace fsuscope::binterface {
namespace {

using Shape = Field::Shape;
using Tree = std::vector<FieldNode>*;

bool isBlank(const QString& text) {
    return text.isEmpty() || (text.size() == 4 && text.compare(u"NULL", Qt::CaseInsensitive) == 0);
}

const Choice* choiceFor(const Datum& datum, const QString& text) {
    const auto found = std::ranges::find_if(datum.choices, [&](const Choice& choice) {
        return QAnyStringView::equal(text,
                                     QUtf8StringView(choice.code.data(), static_cast<qsizetype>(choice.code.size())));
    });
    return found == datum.choices.end() ? nullptr : &*found;
}

const FindingKind* faultOf(const Datum& datum, const QString& text) {
    if (isBlank(text)) return nullptr;
    switch (datum.format) {
        case Format::Text:
        case Format::Secret:
            return datum.maxBytes > 0 && text.size() * 3 > datum.maxBytes && text.toUtf8().size() > datum.maxBytes
                       ? &finding::kFieldTooLong
                       : nullptr;
        case Format::Integer:
            return std::ranges::all_of(text, [](QChar c) { return c >= u'0' && c <= u'9'; })
                       ? nullptr
                       : &finding::kFieldNotNumber;
        case Format::NumberOrText:
            return !parseNumber(text) && parseQuantity(text) ? &finding::kFieldWithUnit : nullptr;
        case Format::Real:
            return parseNumber(text)     ? nullptr
                   : parseQuantity(text) ? &finding::kFieldWithUnit
                                         : &finding::kFieldNotNumber;
        case Format::Time:
            return text.size() == 19 && text[4] == u'-' && text[10] == u' ' && WallTime::parse(text)
                       ? nullptr
                       : &finding::kFieldBadTime;
        case Format::Choice: {
            const Choice* choice = choiceFor(datum, text);
            return choice ? choice->finding : &finding::kFieldBadChoice;
        }
    }
    return nullptr;
}

QStringList argumentsOf(const QString& name, const Datum& datum, const QString& text) {
    if (datum.format != Format::Text && datum.format != Format::Secret) return {name, text};
    return {name, QString::number(text.toUtf8().size()), QString::number(datum.maxBytes)};
}

const Field* direct(std::span<const Field> fields, std::string_view name, bool isAttribute = false) {
    // A device in a request has both an attribute and elements named ID.
    for (const Field& field : fields) {
        if (field.name == name && (field.shape == Shape::Attribute) == isAttribute) return &field;
    }
    const Field* found = nullptr;
    for (const Field& field : fields) {
        if (!equalsIgnoringCase(field.name, name) && !equalsIgnoringCase(field.alias, name) &&
            !equalsIgnoringCase(field.slip, name))
            continue;
        if (!found || (field.shape == Shape::Attribute) == isAttribute) found = &field;
    }
    return found;
}

/// For an element whose wrapper was left out. An item that fits two lists is not guessed at.
void nested(std::span<const Field> fields, std::string_view name, std::vector<const Field*>& found) {
    for (const Field& field : fields) {
        if (field.shape != Shape::Group) continue;
        if (const Field* inner = direct(field.children(), name)) found.push_back(inner);
        nested(field.children(), name, found);
    }
}

/// Whether a write sends such an item back whole.
bool goesBack(Item item) {
    return item == Item::Device || item == Item::Signal || item == Item::Threshold || item == Item::StorageRule;
}

bool isLeaf(pugi::xml_node element) {
    return !xml::firstElement(element) && !element.first_attribute();
}

class Reader {
public:
    Reader(const xml::Document& document, Findings& findings, bool withItems)
        : document_(document), findings_(findings), withItems_(withItems) {}

    void readInto(Record& record, pugi::xml_node element, std::span<const Field> fields, Tree tree) {
        quint64 seen = 0;
        readChildren(record, element, fields, seen, tree);
        for (const Field& field : fields) {
            if (!field.required || field.shape == Shape::Group || (seen >> (&field - fields.data()) & 1U)) continue;
            if (!record.fields.find(field.datum.role)) {
                report(finding::kFieldMissing, element, [&] {
                    return QStringList{asString(field.name), element.name()};
                });
            }
        }
    }

private:
    /// A field's last faultless value. In a list, most fields repeat from one item to the next.
    struct Repeat {
        const Field* field = nullptr;
        std::string raw{};
        QString text{};
    };

    /// Computes the range and the arguments only for the first finding with each id.
    template <typename Node, typename Arguments>
    void report(const FindingId& id, Node node, Arguments arguments) {
        const bool first = !findFinding(findings_, id);
        note(findings_, id, first ? arguments() : QStringList(), first && node ? document_.rangeOf(node) : ByteRange());
    }

    template <typename Node>
    void reportName(const FindingId& id, Node node) {
        report(id, node, [&] { return QStringList{QString::fromUtf8(node.name())}; });
    }

    void readChildren(Record& record, pugi::xml_node element, std::span<const Field> fields, quint64& seen, Tree tree) {
        const auto match = [&](auto node) {
            const std::string_view name = xml::localName(node.name());
            const Field* field = direct(fields, name, std::is_same_v<decltype(node), pugi::xml_attribute>);
            if (!field) return field;
            seen |= quint64(1) << (field - fields.data());
            if (name != field->name && name != field->alias) {
                report(finding::kFieldSpelling, node, [&] {
                    return QStringList{asString(name), asString(field->name)};
                });
            }
            return field;
        };
        const bool keeps = goesBack(record.item);
        Places places(record.fields);
        for (const pugi::xml_attribute attribute : element.attributes()) {
            const Field* field = nullptr;
            if (std::string_view(attribute.name()).starts_with("xmlns")) {
                if (keeps) record.fields.add(namespaceEntry(attribute));
            } else {
                const quint64 before = seen;
                field = match(attribute);
                if (field && field->shape != Shape::Attribute && field->shape != Shape::Element) field = nullptr;
                if (keeps && seen == before) field = nullptr;
                if (field && field->shape != Shape::Attribute) reportName(finding::kFieldMisplaced, attribute);
                readValue(record, attribute, attribute.value(), field, tree);
            }
            if (keeps) field ? places.reach(asString(field->name)) : places.wait();
        }
        places.reach({});
        for (const pugi::xml_node child : element.children()) {
            if (child.type() == pugi::node_element) {
                const quint64 before = seen;
                const Field* field = match(child);
                if (keeps) {
                    keepChild(record, child, field, fields, seen == before, places, tree);
                } else {
                    readChild(record, child, field, fields, tree);
                }
            } else if (keeps && element != textRead_ && !trimmed(child.value()).empty()) {
                record.fields.add(unknownEntry(document_, child, {}));
                places.wait();
            }
        }
        if (keeps) places.reach({});
    }

    void readChild(Record& record, pugi::xml_node child, const Field* field, std::span<const Field> fields, Tree tree) {
        if (field && field->shape == Shape::Attribute) reportName(finding::kFieldMisplaced, child);
        if (!field) field = misplaced(child, fields);
        field ? readElement(record, child, *field, tree) : readUnknown(record, child, fields, tree);
    }

    void readUnknown(Record& record, pugi::xml_node element, std::span<const Field> fields, Tree tree) {
        Record inner;
        if (isLeaf(element)) return readValue(inner, element, xml::textOf(element), nullptr, tree);
        reportName(finding::kFieldUnknown, element);
        // An unknown wrapper may hold lists that we know. Its other fields must not pass for the item's own.
        quint64 ignored = 0;
        readChildren(inner, element, fields, ignored, branch(tree, element));
        if (goesBack(record.item))
            std::erase_if(inner.children, [](const Record& item) { return !item.fields.find(Role::SignalId); });
        std::ranges::move(inner.children, std::back_inserter(record.children));
    }

    /// An element in an item that goes back. Whatever the table cannot write again as it came is kept as unknown.
    void keepChild(Record& record, pugi::xml_node child, const Field* field, std::span<const Field> fields, bool again,
                   Places& places, Tree tree) {
        const size_t first = record.children.size();
        if (!field && (field = misplaced(child, fields)) && field->shape != Shape::List) field = nullptr;
        if (field && field->shape != Shape::List && (again || (field->shape != Shape::Group && !isLeaf(child))))
            field = nullptr;
        field ? readChild(record, child, field, fields, tree) : readUnknown(record, child, fields, tree);
        if (field && field->shape == Shape::Group) return places.reach(asString(field->name));
        if (field && field->shape != Shape::List) return places.wait();
        if (field && !record.children.back().fields.text(Role::SignalId).isEmpty())
            return places.reach(placeOf(record.children.back()));
        record.fields.add(
            unknownEntry(document_, child, std::span(record.children).subspan(field ? record.children.size() : first)));
        places.wait();
    }

    const Field* misplaced(pugi::xml_node child, std::span<const Field> fields) {
        std::vector<const Field*> found;
        nested(fields, xml::localName(child.name()), found);
        const auto sameList = [&](const Field* other) {
            return other->shape == Shape::List && other->item == found.front()->item;
        };
        if (found.size() != 1 && (found.empty() || !std::ranges::all_of(found, sameList))) return nullptr;
        reportName(finding::kFieldMisplaced, child);
        return found.front();
    }

    void readElement(Record& record, pugi::xml_node element, const Field& field, Tree tree) {
        if (field.shape == Shape::Group) {
            const size_t before = record.fields.entries().size();
            readInto(record, element, field.children(), branch(tree, element));
            return record.fields.nestUnknown(before, asString(field.name));
        }
        if (field.shape != Shape::List) return readValue(record, element, xml::textOf(element), &field, tree);
        if (!withItems_) return;
        Record item{.item = field.item, .offset = document_.offsetOf(element)};
        item.fields.reserve(field.count);
        if (field.count == 0) {
            readValue(item, element, xml::textOf(element), &field, tree);
        } else {
            const Tree inner = branch(tree, element);
            if (const std::string_view name = xml::localName(element.name()); name == field.alias) {
                item.fields.add({Role::Element, asString(name)});
                // Under its other name, an item may have its first field as its text.
                if (const std::string text = xml::textOf(element); !trimmed(text).empty()) {
                    readValue(item, element, text, field.first, inner);
                    textRead_ = element;
                }
            }
            readInto(item, element, field.children(), inner);
            if (goesBack(item.item) && item.item != Item::Signal) addOuterNamespaces(item.fields, document_, element);
        }
        record.children.push_back(std::move(item));
    }

    template <typename Node>
    void readValue(Record& record, Node node, std::string_view raw, const Field* field, Tree tree) {
        Repeat& last = repeats_.at(reinterpret_cast<quintptr>(field) / sizeof(Field) % repeats_.size());
        const bool repeated = field && last.field == field && last.raw == raw;
        QString text = repeated ? last.text : asString(trimmed(raw));
        const bool ascii = repeated || (isAscii(raw) && raw.find(xml::kMasked) == std::string_view::npos);
        if (!ascii) {
            text = withoutOwnBytes(text);
            if (auto mended = undoDoubleEncoding(text)) {
                reportName(finding::kTextDoubleEncoded, node);
                text = *mended;
            }
        }
        const QString shortMasks = ascii ? QString() : withMasks(text);
        if (!ascii) text.replace(QLatin1Char(xml::kMasked), '*');
        const std::string_view name = field ? xml::localName(node.name()) : node.name();
        if (!field) {
            reportName(finding::kFieldUnknown, node);
        } else if (const FindingKind* fault = repeated ? nullptr : faultOf(field->datum, text)) {
            report(*fault, node, [&] { return argumentsOf(asString(field->name), field->datum, text); });
        } else if (ascii && !repeated) {
            last.field = field;
            last.raw = raw;
            last.text = text;
        }
        if (tree) tree->push_back(leaf(field ? field->name : name, field, text, document_.rangeOf(node)));
        Fields::Entry entry{field ? field->datum.role : Role::Unknown, ascii ? text : shortMasks,
                            field && name == field->name ? QString() : asString(name)};
        if (entry.role == Role::Password) {
            entry.text = clearValueOf(document_, node);
        } else if (goesBack(record.item) && !isItemItself(record, node)) {
            keepMarkup(entry, document_, node);
        }
        record.fields.add(std::move(entry));
    }

    static bool isItemItself(const Record&, pugi::xml_attribute) { return false; }
    bool isItemItself(const Record& item, pugi::xml_node node) const { return document_.offsetOf(node) == item.offset; }

    static FieldNode leaf(std::string_view name, const Field* field, const QString& text, ByteRange range) {
        FieldNode node{asString(name), text, {}, range};
        if (!field) return node;
        const Datum& datum = field->datum;
        const Choice* choice = choiceFor(datum, text);
        node.meaning = choice ? Tr::tr("%1: %2").arg(Tr::tr(datum.label), Tr::tr(choice->label)) : Tr::tr(datum.label);
        const bool numeric = datum.format == Format::Real || datum.format == Format::Choice ||
                             (datum.format == Format::Integer && datum.role != Role::SignalNumber);
        if (const auto number = parseNumber(text); number && (numeric || datum.format == Format::NumberOrText))
            node.value = *number;
        if (numeric && isBlank(text)) node.value.clear();
        return node;
    }

    Tree branch(Tree tree, pugi::xml_node element) {
        if (!tree) return nullptr;
        tree->push_back(
            {asString(xml::localName(element.name())), {}, {}, document_.elementAt(document_.offsetOf(element))});
        return &tree->back().children;
    }

    const xml::Document& document_;
    Findings& findings_;
    bool withItems_;
    pugi::xml_node textRead_;  ///< The last item whose text was its first field.
    std::array<Repeat, 16> repeats_{};
};

}  // namespace

Record readRecord(const xml::Document& document, pugi::xml_node info, std::span<const Field> fields, Findings& findings,
                  std::vector<FieldNode>* tree, bool withItems) {
    Record record;
    Reader(document, findings, withItems).readInto(record, info, fields, tree);
    return record;
}

std::optional<Finding> checkValue(const QString& name, const Datum& datum, const QString& text) {
    const FindingKind* fault = faultOf(datum, text);
    if (!fault) return std::nullopt;
    return makeFinding(*fault, argumentsOf(name, datum, text));
}

}  // namespace fsuscope::binterface
