#include "core/sheet/books/xml.h"

#include "core/sheet/books/refusal.h"

namespace fsuscope::sheet {

bool named(const char* name, std::string_view wanted) {
    const std::string_view whole(name);
    return whole.substr(whole.find(':') + 1) == wanted;
}

std::vector<pugi::xml_node> all(pugi::xml_node parent, std::string_view name) {
    std::vector<pugi::xml_node> found;
    for (const pugi::xml_node node : parent.children()) {
        if (named(node.name(), name)) found.push_back(node);
    }
    return found;
}

pugi::xml_node one(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node node) { return named(node.name(), name); });
}

pugi::xml_attribute attribute(pugi::xml_node node, std::string_view name) {
    return node.find_attribute([&](pugi::xml_attribute each) { return named(each.name(), name); });
}

QString valueOf(pugi::xml_node node, std::string_view name) {
    return QString::fromUtf8(attribute(node, name).value());
}

qint64 countOf(pugi::xml_node node, std::string_view name, qint64 usual, qint64 least) {
    const qint64 count = attribute(node, name).as_llong(usual);
    if (count < least) throw Refusal::damaged();
    return qMin<qint64>(count, 1 << 30);
}

int deeper(int depth) {
    constexpr int kDeepest = 32;
    if (depth == kDeepest) throw Refusal::damaged();
    return depth + 1;
}

pugi::xml_document XmlParser::parse(const QByteArray& bytes, Spaces spaces, pugi::xml_encoding encoding) {
    // Each tag and attribute takes many times its own size as a node.
    constexpr qint64 kMostMarkup = 6'000'000;
    if ((markup_ += bytes.count('<') + bytes.count('=')) > kMostMarkup) throw Refusal::tooLarge();
    pugi::xml_document document;
    const unsigned options = spaces == Spaces::All ? pugi::parse_ws_pcdata : pugi::parse_ws_pcdata_single;
    const pugi::xml_parse_result result = document.load_buffer(bytes.constData(), static_cast<size_t>(bytes.size()),
                                                               pugi::parse_default | options, encoding);
    if (!result) throw result.status == pugi::status_out_of_memory ? Refusal::tooLarge() : Refusal::damaged();
    return document;
}

}  // namespace fsuscope::sheet
