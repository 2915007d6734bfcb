#include "core/protocol/xml/document.h"

#include <algorithm>
#include <sstream>

#include "core/base/findings/xml.h"
#include "core/base/text.h"

namespace fsuscope::xml {
namespace {

struct Markup {
    enum Kind { Open, Close, Empty, Doctype, Other } kind;
    size_t end;
    int attributes = 0;
};

/// Steps over the tag, comment or section that starts at `at`, building nothing.
Markup markupAt(std::string_view text, size_t at) {
    const std::string_view rest = text.substr(at);
    const auto until = [&](Markup::Kind kind, std::string_view close) {
        const size_t found = text.find(close, at + 2);
        return Markup{kind, found == std::string_view::npos ? text.size() : found + close.size()};
    };
    if (rest.starts_with("</")) return until(Markup::Close, ">");
    if (rest.starts_with("<?")) return until(Markup::Other, "?>");
    if (rest.starts_with("<!--")) return until(Markup::Other, "-->");
    if (rest.starts_with("<![CDATA[")) return until(Markup::Other, "]]>");
    if (rest.starts_with("<!")) return until(Markup::Doctype, ">");
    int attributes = 0;
    for (size_t i = at + 1; i < text.size(); ++i) {
        if (text[i] == '>') return {text[i - 1] == '/' ? Markup::Empty : Markup::Open, i + 1, attributes};
        if (text[i] != '"' && text[i] != '\'') continue;
        ++attributes;
        for (const char quote = text[i++]; i < text.size() && text[i] != quote;) ++i;
    }
    return {Markup::Other, text.size(), attributes};
}

/// Gives `visit` the start and end of each text, attribute value, comment and CDATA section.
template <typename Visit>
void forEachValue(std::string_view text, Visit visit) {
    for (size_t at = 0; at < text.size();) {
        const size_t open = std::min(text.find('<', at), text.size());
        visit(at, open);
        if (open == text.size()) return;
        const Markup markup = markupAt(text, open);
        const std::string_view tag = text.substr(open, markup.end - open);
        if (tag.starts_with("<![CDATA[")) visit(open + 9, markup.end - 3);
        if (tag.starts_with("<!--")) visit(open + 4, markup.end - 3);
        for (size_t quote = 0, left = static_cast<size_t>(markup.attributes); left > 0; --left) {
            const size_t first = tag.find_first_of("\"'", quote) + 1;
            quote = std::min(tag.find(tag[first - 1], first), tag.size()) + 1;
            visit(open + first, open + quote - 1);
        }
        at = markup.end;
    }
}

}  // namespace

// Checked before parsing, so that refusing costs one pass and no memory.
bool Document::withinLimits(Findings& findings) const {
    const std::string_view text = asView(text_);
    int depth = 0;
    qint64 nodes = 0;
    for (size_t at = text.find('<'); at != std::string_view::npos;) {
        const Markup markup = markupAt(text, at);
        const ByteRange range{view_, static_cast<qint64>(at), static_cast<qint64>(markup.end - at)};
        if (markup.kind == Markup::Doctype) note(findings, finding::kXmlDoctype, {}, range);
        if (markup.kind == Markup::Open) ++depth;
        if (markup.kind == Markup::Close) depth = std::max(0, depth - 1);
        if (markup.kind != Markup::Close) nodes += 1 + markup.attributes;
        if (depth > kMaxDepth) {
            note(findings, finding::kXmlTooDeep, {QString::number(kMaxDepth)}, range);
            return false;
        }
        if (nodes > kMaxNodes) {
            note(findings, finding::kXmlTooManyNodes, {QString::number(kMaxNodes)}, range);
            return false;
        }
        at = text.find('<', markup.end);
    }
    return true;
}

bool Document::load(const QByteArray& utf8, View view, Findings& findings) {
    text_ = clear_ = utf8;
    view_ = view;
    if (!withinLimits(findings)) return false;
    const auto result = parse();
    if (!result) {
        const qint64 offset = std::clamp<qint64>(result.offset, 0, std::max<qint64>(0, utf8.size() - 1));
        note(findings, finding::kXmlMalformed, {result.description()},
             {view, offset, std::min<qint64>(1, utf8.size())});
    }
    return result;
}

pugi::xml_parse_result Document::parse() {
    scratch_ = text_;
    return document_.load_buffer_inplace(scratch_.data(), static_cast<size_t>(scratch_.size()), pugi::parse_default,
                                         pugi::encoding_utf8);
}

void Document::mask(const std::vector<ByteRange>& secrets) {
    if (secrets.empty()) return;
    const std::string_view clear = asView(clear_);
    auto next = secrets.begin();
    forEachValue(clear, [&](size_t from, size_t to) {
        while (next != secrets.end() && static_cast<size_t>(next->end()) <= from) ++next;
        for (auto secret = next; secret != secrets.end() && static_cast<size_t>(secret->offset) < to; ++secret) {
            const size_t first = std::max(from, static_cast<size_t>(secret->offset));
            const size_t last = std::max(first, std::min(to, static_cast<size_t>(secret->end())));
            if (const std::string_view value = trimmed(clear.substr(first, last - first)); !value.empty())
                std::fill_n(text_.data() + (value.data() - clear.data()), value.size(), kMasked);
        }
    });
    parse();
}

ByteRange Document::elementAt(qint64 offset) const {
    const std::string_view text = asView(text_);
    int depth = 0;
    auto end = static_cast<size_t>(offset);
    for (size_t at = end; at < text.size(); at = text.find('<', end)) {
        const Markup markup = markupAt(text, at);
        end = markup.end;
        depth += markup.kind == Markup::Open ? 1 : markup.kind == Markup::Close ? -1 : 0;
        if (depth <= 0) break;
    }
    return {view_, offset, static_cast<qint64>(end) - offset};
}

ByteRange Document::rangeOf(pugi::xml_node element) const {
    const ByteRange whole = elementAt(offsetOf(element));
    if (firstElement(element) || !element.first_child()) return whole;
    const auto start = static_cast<qint64>(markupAt(asView(text_), static_cast<size_t>(whole.offset)).end);
    return {view_, start, text_.lastIndexOf('<', whole.end() - 1) - start};
}

ByteRange Document::rangeOf(pugi::xml_attribute attribute) const {
    const qint64 name = attribute.name() - scratch_.constData();
    const ByteRange value = markupOf(attribute);
    return value.length > 0 ? value : ByteRange{view_, name, value.end() + 1 - name};
}

ByteRange Document::markupOf(pugi::xml_attribute attribute) const {
    const auto name = static_cast<size_t>(attribute.name() - scratch_.constData());
    const auto open = static_cast<qint64>(asView(text_).find_first_of("\"'", name));
    return {view_, open + 1, text_.indexOf(text_[open], open + 1) - open - 1};
}

ByteRange Document::markupOf(pugi::xml_node node) const {
    if (node.type() == pugi::node_element) return elementAt(offsetOf(node));
    const qint64 start = node.value() - scratch_.constData();
    if (node.type() == pugi::node_cdata) return {view_, start - 9, text_.indexOf("]]>", start) - start + 12};
    return {view_, start, text_.indexOf('<', start) - start};
}

std::string_view localName(const char* name) {
    const std::string_view whole(name);
    return whole.substr(whole.find(':') + 1);
}

pugi::xml_node child(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node node) { return equalsIgnoringCase(localName(node.name()), name); });
}

pugi::xml_node firstElement(pugi::xml_node parent) {
    return parent.find_child([](pugi::xml_node node) { return node.type() == pugi::node_element; });
}

std::string textOf(pugi::xml_node element) {
    std::string text;
    for (const pugi::xml_node node : element.children()) text += node.value();
    return text;
}

QByteArray escape(const QString& text) {
    QString safe;
    safe.reserve(text.size());
    for (const QChar c : text) {
        switch (c.unicode()) {
            case '&': safe += u"&amp;"; break;
            case '<': safe += u"&lt;"; break;
            case '>': safe += u"&gt;"; break;
            case '"': safe += u"&quot;"; break;
            case '\t': safe += u"&#9;"; break;
            case '\n': safe += u"&#10;"; break;
            case '\r': safe += u"&#13;"; break;
            default: safe += c.unicode() < 0x20 || c.unicode() >= 0xFFFE ? QChar(' ') : c;
        }
    }
    return safe.toUtf8();
}

QString unescape(const QString& markup) {
    pugi::xml_document document;
    const QByteArray element = "<a>" + markup.toUtf8() + "</a>";
    if (!document.load_string(element.constData())) return markup;
    return QString::fromStdString(textOf(document.document_element()));
}

QByteArray escapeStrayBrackets(const QByteArray& utf8) {
    const std::string_view text = asView(utf8);
    QByteArray mended;
    for (size_t at = 0; at < text.size(); ++at) {
        bool stray = false;
        if (text[at] == '<' && at + 1 < text.size()) {
            const auto next = static_cast<uchar>(text[at + 1]);
            const size_t bracket = text.find_first_of("<>", at + 1);
            const bool named = (next < 0x80 && QChar::isLetter(next)) || next == '_' || next == '/';
            stray =
                next != '!' && next != '?' && (!named || (bracket != std::string_view::npos && text[bracket] == '<'));
        }
        stray ? mended.append("&lt;") : mended.append(text[at]);
    }
    return mended;
}

QByteArray nameElements(const QByteArray& utf8, std::string_view attribute, const QByteArray& name) {
    const std::string_view text = asView(utf8);
    QByteArray mended;
    qsizetype copied = 0;
    for (size_t at = text.find('<'); at != std::string_view::npos; at = text.find('<', at + 1)) {
        const size_t first = std::min(text.find_first_not_of(' ', at + 1), text.size());
        const size_t past = text.find_first_not_of(' ', first + attribute.size());
        if (past == std::string_view::npos || text[past] != '=' ||
            !equalsIgnoringCase(text.substr(first, attribute.size()), attribute))
            continue;
        const Markup tag = markupAt(text, at);
        if (tag.kind == Markup::Other) break;
        mended += utf8.mid(copied, static_cast<qsizetype>(at) - copied) + '<' + name + ' ' +
                  utf8.mid(static_cast<qsizetype>(first), static_cast<qsizetype>(tag.end - first) - 1) +
                  (tag.kind == Markup::Empty ? ">" : "/>");
        copied = static_cast<qsizetype>(tag.end);
        at = tag.end - 1;
    }
    return mended + utf8.mid(copied);
}

QByteArray matchEndTags(const QByteArray& utf8) {
    const std::string_view text = asView(utf8);
    const auto singular = [](std::string_view name) { return name.substr(0, name.size() - name.ends_with('s')); };
    std::vector<std::string_view> open;
    QByteArray mended;
    size_t copied = 0;
    for (size_t at = text.find('<'); at != std::string_view::npos && open.size() <= kMaxDepth;) {
        const Markup tag = markupAt(text, at);
        const size_t first = at + (tag.kind == Markup::Close ? 2 : 1);
        const std::string_view inner = text.substr(first, tag.end - first);
        const std::string_view name = inner.substr(0, inner.find_first_of(" \t\r\n>"));
        if (tag.kind == Markup::Open) open.push_back(name);
        if (tag.kind == Markup::Close && !open.empty()) {
            if (name != open.back() && equalsIgnoringCase(singular(name), singular(open.back()))) {
                mended.append(text.substr(copied, first - copied)).append(open.back());
                copied = first + name.size();
            }
            open.pop_back();
        }
        at = text.find('<', tag.end);
    }
    return mended.append(text.substr(copied));
}

QString formatted(const QByteArray& utf8, bool forEditing) {
    Document document;
    Findings ignored;
    if (!document.load(utf8, View::Payload, ignored)) return QString::fromUtf8(utf8);
    std::ostringstream out;
    document.root().print(out, "  ", pugi::format_default | (forEditing ? pugi::format_no_empty_element_tags : 0));
    return QString::fromStdString(out.str());
}

}  // namespace fsuscope::xml
