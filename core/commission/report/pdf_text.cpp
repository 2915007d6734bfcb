#include "core/commission/report/pdf_text.h"

#include <QAbstractTextDocumentLayout>
#include <QGlyphRun>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>
#include <QTextLayout>

namespace fsuscope::commission {
namespace {

quint32 glyphIn(const QRawFont& font, char16_t character) {
    return font.glyphIndexesForString(QChar(character)).value(0);
}

/// Where each single character is in a map: the last of "<0001> <0001> <5C71>", and all of "… [<5C71> <7AD9> ]".
std::vector<qsizetype> charactersInMap(const QByteArray& map) {
    static const QRegularExpression range(R"(<(\w{4})> <(\w{4})> (\[[^\]]*\]|<\w{4}>))");
    std::vector<qsizetype> places;
    for (const QRegularExpressionMatch& match : range.globalMatch(QString::fromLatin1(map))) {
        if (map[match.capturedStart(3)] != '[' && match.captured(1) != match.captured(2)) continue;
        for (qsizetype at = match.capturedStart(3); at < match.capturedEnd(3); ++at) {
            if (map[at] == '<') places.push_back(at + 1);
        }
    }
    return places;
}

}  // namespace

void PdfText::add(const QTextDocument& document) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        bool news = false;
        for (const QChar character : block.text()) {
            if (!character.isSurrogate() && counts_[character.unicode()]++ == 0) news = true;
        }
        if (!news) continue;
        document.documentLayout()->blockBoundingRect(block);  // Lays it out.
        for (const QGlyphRun& run : block.layout()->glyphRuns(0, block.length()))
            fonts_.insert(run.rawFont().familyName(), run.rawFont());
    }
}

void PdfText::mend(QByteArray& pdf) const {
    // Where the text has two characters of one glyph, the commoner stands for both.
    std::vector<std::pair<QRawFont, QHash<quint32, char16_t>>> written;
    for (const QRawFont& font : fonts_) {
        QHash<quint32, char16_t>& characters = written.emplace_back(font, QHash<quint32, char16_t>()).second;
        for (const auto& [character, count] : counts_.asKeyValueRange()) {
            char16_t& best = characters[glyphIn(font, character)];
            if (std::pair(count, character) > std::pair(counts_.value(best), best)) best = character;
        }
        characters.remove(0);
    }
    const auto asWritten = [&](char16_t told) {
        for (const auto& [font, characters] : written) {
            if (const char16_t character = characters.value(glyphIn(font, told), told); character != told)
                return character;
        }
        return told;
    };
    for (qsizetype from = 0; (from = pdf.indexOf("\nendcodespacerange\n", from)) >= 0; ++from) {
        for (const qsizetype at : charactersInMap(pdf.mid(from, pdf.indexOf("endcmap", from) - from))) {
            const char16_t told = pdf.mid(from + at, 4).toUShort(nullptr, 16);
            pdf.replace(from + at, 4, QByteArray::number(asWritten(told), 16).rightJustified(4, '0').toUpper());
        }
    }
}

}  // namespace fsuscope::commission
