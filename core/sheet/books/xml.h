#pragma once

#include <QString>
#include <pugixml.hpp>
#include <string_view>
#include <vector>

/// A workbook's XML. Names match whatever prefix their writer chose.
namespace fsuscope::sheet {

bool named(const char* name, std::string_view wanted);
std::vector<pugi::xml_node> all(pugi::xml_node parent, std::string_view name);
pugi::xml_node one(pugi::xml_node parent, std::string_view name);
pugi::xml_attribute attribute(pugi::xml_node node, std::string_view name);
/// Empty where there is no such attribute.
QString valueOf(pugi::xml_node node, std::string_view name);
/// A count or an index. It refuses one below `least`, and is small enough to be summed and multiplied.
qint64 countOf(pugi::xml_node node, std::string_view name, qint64 usual, qint64 least = 1);

/// One level further down, for a function that calls itself. It refuses nesting that no writer produces.
int deeper(int depth);

/// Which runs of white space are text: those that are all of an element, or also those between elements.
enum class Spaces { Lone, All };

/// Parses the documents of one workbook, under one limit.
class XmlParser {
public:
    pugi::xml_document parse(const QByteArray& bytes, Spaces spaces, pugi::xml_encoding encoding = pugi::encoding_auto);

private:
    qint64 markup_ = 0;
};

}  // namespace fsuscope::sheet
