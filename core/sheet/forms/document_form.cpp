#include "core/sheet/books/relations.h"
#include "core/sheet/forms/fillers.h"

namespace fsuscope::sheet {
namespace {

/// The list that a paragraph names, or the paragraphs of a row. A table within the row repeats by itself.
Repeat repeatOfBlock(pugi::xml_node block, Placeholders& placeholders) {
    Repeat repeat;
    for (const pugi::xml_node paragraph :
         named(block.name(), "p") ? std::vector{block} : outermost(block, {"p", "tbl"})) {
        if (named(paragraph.name(), "p")) placeholders.addRepeat(repeat, textOfPieces(piecesOf(paragraph)));
    }
    return repeat;
}

/// Word shows a line break within text as a space.
void breakLines(pugi::xml_node piece) {
    const QStringList lines = QString::fromUtf8(piece.text().get()).split('\n');
    if (lines.size() == 1 || std::string_view(piece.name()) == "a:t") return;
    setPieceText(piece, lines.first());
    pugi::xml_node run = piece.parent();
    for (const QString& line : lines.sliced(1)) {
        piece = run.insert_child_after(piece.name(), run.insert_child_after(nameLike(piece, "br").c_str(), piece));
        setPieceText(piece, line);
    }
}

/// A copy may not have the ids of its original, and a label that is merged downwards goes on beside it.
void makeFollower(pugi::xml_node copy, Placeholders& placeholders) {
    for (pugi::xml_node mark : outermost(copy, {"bookmarkStart", "bookmarkEnd"})) mark.parent().remove_child(mark);
    copy.remove_attribute(attribute(copy, "paraId"));
    for (pugi::xml_node paragraph : outermost(copy, {"p"})) paragraph.remove_attribute(attribute(paragraph, "paraId"));
    for (pugi::xml_node cell : all(copy, "tc")) {
        pugi::xml_node merge = one(one(cell, "tcPr"), "vMerge");
        if (valueOf(merge, "val") != u"restart" || !repeatOfBlock(cell, placeholders).list.isEmpty()) continue;
        merge.remove_attributes();
        for (const pugi::xml_node piece : outermost(cell, {"t"})) setPieceText(piece, {});
    }
}

void fillBlocks(pugi::xml_node parent, Placeholders& placeholders, std::optional<size_t> item, int depth);

void fillBlock(pugi::xml_node block, Placeholders& placeholders, size_t item, int depth) {
    if (!named(block.name(), "p")) return fillBlocks(block, placeholders, item, depth);
    if (const TextPieces pieces = piecesOf(block); placeholders.fill(pieces, item))
        std::ranges::for_each(pieces, breakLines);
    fillBlocks(block, placeholders, std::nullopt, depth);  // Its text boxes.
}

/// With an `item`, the paragraphs belong to a row that has been repeated for them.
void fillBlocks(pugi::xml_node parent, Placeholders& placeholders, std::optional<size_t> item, int depth) {
    for (const pugi::xml_node block : outermost(parent, {"p", "tr", "tbl"})) {
        if (named(block.name(), "tbl")) {
            fillBlocks(block, placeholders, std::nullopt, deeper(depth));
        } else if (item && named(block.name(), "p")) {
            fillBlock(block, placeholders, *item, deeper(depth));
        } else {
            const size_t count = repeatOfBlock(block, placeholders).count;
            placeholders.willCopy(block, count - 1);
            std::vector copies{block};
            while (copies.size() < count) {
                copies.push_back(block.parent().insert_copy_after(block, copies.back()));
                makeFollower(copies.back(), placeholders);
            }
            for (size_t i = 0; i < count; ++i) fillBlock(copies[i], placeholders, i, deeper(depth));
        }
    }
}

}  // namespace

void fillParagraphs(pugi::xml_node parent, Placeholders& placeholders) {
    fillBlocks(parent, placeholders, std::nullopt, 0);
}

void fillDocument(FormParts& parts, const QString& main, Placeholders& placeholders) {
    const Relations relations(parts.package(), main);
    fillParagraphs(parts.open(main), placeholders);
    for (const char* type : {"header", "footer", "footnotes", "endnotes"}) {
        for (const QString& name : relations.allOfType(type)) fillParagraphs(parts.open(name), placeholders);
    }
}

}  // namespace fsuscope::sheet
