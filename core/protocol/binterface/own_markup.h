#pragma once

#include "core/protocol/binterface/schema.h"
#include "core/protocol/xml/document.h"

/// How an item keeps what the unit wrote, so that a write changes nothing else.
namespace fsuscope::binterface {

/// Keeps the original markup in the entry if writing its text would not reproduce it.
void keepMarkup(Fields::Entry& entry, const xml::Document& document, pugi::xml_attribute attribute);
void keepMarkup(Fields::Entry& entry, const xml::Document& document, pugi::xml_node element);

/// An element with all that it holds, or a piece of text. Each of the known `items` in it leaves a slot.
Fields::Entry unknownEntry(const xml::Document& document, pugi::xml_node node, std::span<const Record> items);
Fields::Entry namespaceEntry(pugi::xml_attribute declaration);
/// A prefix that the item uses may be declared on an element that does not go back with it.
void addOuterNamespaces(Fields& fields, const xml::Document& document, pugi::xml_node item);

/// Where a known item stands in an unknown element: <?item PLACE?>.
inline constexpr char kSlotStart[] = "<?item ";
inline constexpr char kSlotEnd[] = "?>";
/// The item's name in Fields::Own::before and in a slot.
QString placeOf(const Record& item);

/// A masked document's value, with our masks.
QString withMasks(const QString& value);
QString clearValueOf(const xml::Document& document, pugi::xml_attribute attribute);
QString clearValueOf(const xml::Document& document, pugi::xml_node element);

/// Records which known part follows each unknown part of an element, and numbers unknown parts of the same name.
class Places {
public:
    explicit Places(Fields& fields) : fields_(fields) {}

    /// The last entry stands before whatever known thing comes next.
    void wait() { waiting_.push_back(fields_.entries().size() - 1); }
    void reach(const QString& place);

private:
    Fields& fields_;
    std::vector<size_t> waiting_;
    QHash<QString, int> counts_;
};

}  // namespace fsuscope::binterface
