#pragma once

#include <pugixml.hpp>
#include <string>

#include "core/base/finding.h"

namespace fsuscope::xml {

inline constexpr int kMaxDepth = 32;
/// Elements and attributes together. 16 MiB of samples has about a million.
inline constexpr qint64 kMaxNodes = 1'500'000;

/// Stands for each byte of a secret in a masked document. XML has no such character.
inline constexpr char kMasked = '\x1A';

/// Parsed UTF-8 XML whose nodes know their bytes. No DTD entity is expanded.
class Document {
public:
    /// False, with a finding, where the text is not XML or is beyond the limits. Ranges will name `view`.
    bool load(const QByteArray& utf8, View view, Findings& findings);

    /// Overwrites the values within these ranges, which must be in order, and leaves the markup round them. Nodes that
    /// were taken before are no longer valid.
    void mask(const std::vector<ByteRange>& secrets);

    const QByteArray& text() const { return text_; }
    /// The same bytes before they were masked.
    const QByteArray& clearText() const { return clear_; }

    pugi::xml_node root() const { return document_.document_element(); }

    qint64 offsetOf(pugi::xml_node element) const { return element.name() - scratch_.constData() - 1; }
    /// From an element's "<" to the end of its closing tag.
    ByteRange elementAt(qint64 offset) const;
    /// The text of a leaf, or the whole element where it has none or has children.
    ByteRange rangeOf(pugi::xml_node element) const;
    /// The value, or the whole attribute where that is empty.
    ByteRange rangeOf(pugi::xml_attribute attribute) const;
    /// As it was written: an attribute's value, a whole element, or a piece of text or CDATA.
    ByteRange markupOf(pugi::xml_attribute attribute) const;
    ByteRange markupOf(pugi::xml_node node) const;

private:
    bool withinLimits(Findings& findings) const;
    pugi::xml_parse_result parse();

    QByteArray text_;
    QByteArray clear_;
    QByteArray scratch_;  ///< Parsed in place, so a node's pointer gives its offset.
    View view_ = View::Payload;
    pugi::xml_document document_;
};

std::string_view localName(const char* name);
/// By local name, ignoring case.
pugi::xml_node child(pugi::xml_node parent, std::string_view name);
pugi::xml_node firstElement(pugi::xml_node parent);
/// Its character data and CDATA sections, joined.
std::string textOf(pugi::xml_node element);

/// Safe as an element's text or an attribute's value. Characters that XML cannot hold become spaces.
QByteArray escape(const QString& text);

/// The text that this markup, from between two tags or two quotes, stands for.
QString unescape(const QString& markup);

/// Escapes each "<" that begins no tag: one before a digit, a sign or Chinese text, or before the next "<".
QByteArray escapeStrayBrackets(const QByteArray& utf8);

/// Gives `name` to each element that begins with its attribute, as <Id="1" Value="2"/> does, and closes it.
QByteArray nameElements(const QByteArray& utf8, std::string_view attribute, const QByteArray& name);

/// Respells each end tag that differs from its start tag only in case or by a last "s".
QByteArray matchEndTags(const QByteArray& utf8);

/// Indented for reading. Text that is not XML comes back as it is.
/// `forEditing` gives an empty element both its tags.
QString formatted(const QByteArray& utf8, bool forEditing = false);

}  // namespace fsuscope::xml
