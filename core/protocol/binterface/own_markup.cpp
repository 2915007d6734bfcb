#include "core/protocol/binterface/own_markup.h"

#include <algorithm>

#include "core/base/secrets.h"
#include "core/base/text.h"
#include "core/protocol/binterface/message_text.h"

namespace fsuscope::binterface {
namespace {

using Own = Fields::Own;

QString cut(const QByteArray& text, ByteRange range) {
    return asString(asView(text).substr(static_cast<size_t>(range.offset), static_cast<size_t>(range.length)));
}

std::shared_ptr<const Own> ownOf(const QString& markup, const QString& clear) {
    const bool masked = markup.contains(QLatin1Char(xml::kMasked));
    return std::make_shared<Own>(Own{withMasks(markup), {}, masked, masked ? clear : QString()});
}

ByteRange contentOf(const xml::Document& document, pugi::xml_node leaf) {
    return leaf.first_child() ? document.rangeOf(leaf) : ByteRange();
}

QString shown(std::string_view value) {
    return QString::fromUtf8(xml::escape(withMasks(withoutOwnBytes(asString(value).simplified()))));
}

bool isAmong(const xml::Document& document, pugi::xml_node element, std::span<const Record> items) {
    return std::ranges::binary_search(items, document.offsetOf(element), {}, &Record::offset);
}

/// A canonical form, equal for equivalent markup. Known items are compared separately, so they are left out.
QString canonical(const xml::Document& document, pugi::xml_node node, std::span<const Record> items) {
    if (node.type() != pugi::node_element) return shown(node.value());
    if (isAmong(document, node, items)) return {};
    const QString name = withoutOwnBytes(node.name());
    QStringList tag;
    for (const pugi::xml_attribute attribute : node.attributes())
        tag << withoutOwnBytes(attribute.name()) + "=\"" + shown(attribute.value()) + '"';
    tag.sort();
    tag.prepend(name);
    QString inner;
    if (xml::firstElement(node)) {
        for (const pugi::xml_node child : node.children()) inner += canonical(document, child, items);
    } else {
        inner = shown(xml::textOf(node));
    }
    return '<' + tag.join(' ') + (inner.isEmpty() ? QString("/>") : '>' + inner + "</" + name + '>');
}

QString withSlots(const xml::Document& document, const QByteArray& text, ByteRange whole,
                  std::span<const Record> items) {
    QString markup;
    qint64 copied = whole.offset;
    for (const Record& item : items) {
        markup += cut(text, {whole.view, copied, item.offset - copied}) + kSlotStart + placeOf(item) + kSlotEnd;
        copied = document.elementAt(item.offset).end();
    }
    return markup + cut(text, {whole.view, copied, whole.end() - copied});
}

}  // namespace

void keepMarkup(Fields::Entry& entry, const xml::Document& document, pugi::xml_attribute attribute) {
    const ByteRange range = document.markupOf(attribute);
    // The value is written back in double quotes, whichever quotes it came in.
    const auto quotable = [&](const QByteArray& text) { return cut(text, range).replace('"', "&quot;"); };
    const QString markup = quotable(document.text());
    if (markup == entry.text || markup.toUtf8() == xml::escape(entry.text)) return;
    entry.own = ownOf(markup, quotable(document.clearText()));
}

void keepMarkup(Fields::Entry& entry, const xml::Document& document, pugi::xml_node element) {
    const ByteRange range = contentOf(document, element);
    entry.spelling = '<' + asString(element.name()) + '>';
    entry.own = ownOf(cut(document.text(), range), cut(document.clearText(), range));
}

Fields::Entry unknownEntry(const xml::Document& document, pugi::xml_node node, std::span<const Record> items) {
    const ByteRange range = document.markupOf(node);
    return {Role::Unknown, canonical(document, node, items), '<' + asString(node.name()) + '>',
            ownOf(withSlots(document, document.text(), range, items),
                  withSlots(document, document.clearText(), range, items))};
}

Fields::Entry namespaceEntry(pugi::xml_attribute declaration) {
    return {Role::Unknown, withMasks(declaration.value()), declaration.name()};
}

void addOuterNamespaces(Fields& fields, const xml::Document& document, pugi::xml_node item) {
    constexpr std::string_view kDeclares = "xmlns:";
    constexpr int kMostAttributes = 32;
    QString markup;
    for (pugi::xml_node outer = item.parent(); outer; outer = outer.parent()) {
        int left = kMostAttributes;
        for (pugi::xml_attribute each = outer.first_attribute(); each && left-- > 0; each = each.next_attribute()) {
            const std::string_view name = each.name();
            if (!name.starts_with(kDeclares) || fields.findUnknown(asString(name))) continue;
            if (markup.isEmpty()) markup = cut(document.text(), document.markupOf(item));
            const QString prefix = asString(name.substr(kDeclares.size())) + ':';
            if (markup.contains('<' + prefix) || markup.contains(' ' + prefix)) fields.add(namespaceEntry(each));
        }
    }
}

QString placeOf(const Record& item) {
    const QString key =
        item.fields.text(Role::SignalId) + '.' + PointKey::normalNumber(item.fields.text(Role::SignalNumber));
    return QString::fromLatin1(key.toUtf8().toPercentEncoding());
}

QString withMasks(const QString& value) {
    const QLatin1Char mark(xml::kMasked);
    QString masked;
    qsizetype copied = 0;
    for (qsizetype at = value.indexOf(mark); at >= 0; at = value.indexOf(mark, copied)) {
        masked += QStringView(value).sliced(copied, at - copied);
        for (copied = at; copied < value.size() && value[copied] == mark;) ++copied;
        masked += QString(copied - at == kDigestDigits ? kDigestDigits : kMask.size(), '*');
    }
    return copied == 0 ? value : masked + value.mid(copied);
}

QString clearValueOf(const xml::Document& document, pugi::xml_attribute attribute) {
    return withoutOwnBytes(xml::unescape(cut(document.clearText(), document.markupOf(attribute)))).trimmed();
}

QString clearValueOf(const xml::Document& document, pugi::xml_node element) {
    if (xml::firstElement(element)) return {};
    return withoutOwnBytes(xml::unescape(cut(document.clearText(), contentOf(document, element)))).trimmed();
}

void Places::reach(const QString& place) {
    for (const size_t index : std::exchange(waiting_, {})) {
        Fields::Entry& entry = fields_.at(index);
        if (const int count = ++counts_[entry.spelling]; count > 1) entry.spelling += QString::number(count);
        if (place.isEmpty()) continue;
        Own own = entry.own ? *entry.own : Own();
        own.before = place;
        entry.own = std::make_shared<Own>(std::move(own));
    }
}

}  // namespace fsuscope::binterface
