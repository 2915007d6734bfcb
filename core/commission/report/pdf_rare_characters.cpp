#include "core/commission/report/pdf_rare_characters.h"

#include <QBuffer>
#include <QHash>
#include <QPainter>
#include <QPdfWriter>
#include <QSet>
#include <QtEndian>
#include <vector>

namespace fsuscope::commission {
namespace {

struct EmbeddedFont {
    QByteArrayList outlines{};  ///< By the glyph's number in the PDF.
    QByteArray map{};           ///< Its ToUnicode, and …
    QByteArray mapObject{};     ///< … the number of that object.
};

/// What is between two marks. It moves `at` past them.
QByteArray takeBetween(const QByteArray& pdf, qsizetype& at, QByteArrayView before, QByteArrayView after) {
    const qsizetype from = pdf.indexOf(before, at);
    const qsizetype to = from < 0 ? -1 : pdf.indexOf(after, from + before.size());
    at = to < 0 ? pdf.size() : to + after.size();
    return to < 0 ? QByteArray() : pdf.mid(from + before.size(), to - from - before.size());
}

qsizetype numberInFont(const QByteArray& bytes, qsizetype at, qsizetype size) {
    return bytes.mid(at, size).toHex().toUInt(nullptr, 16);
}

QByteArrayList outlinesOf(const QByteArray& trueType) {
    QHash<QByteArray, QByteArray> tables;
    for (qsizetype i = 0, entry = 12; i < numberInFont(trueType, 4, 2); ++i, entry += 16) {
        tables[trueType.mid(entry, 4)] =
            trueType.mid(numberInFont(trueType, entry + 8, 4), numberInFont(trueType, entry + 12, 4));
    }
    // A small font has short offsets, which count pairs of bytes.
    const qsizetype step = numberInFont(tables["head"], 50, 2) == 0 ? 2 : 4;
    const QByteArray places = tables["loca"];
    const auto place = [&](qsizetype at) { return numberInFont(places, at, step) * (step == 2 ? 2 : 1); };
    QByteArrayList outlines;
    for (qsizetype at = 0; at + 2 * step <= places.size(); at += step)
        outlines << tables["glyf"].mid(place(at), place(at + step) - place(at));
    return outlines;
}

std::vector<EmbeddedFont> embeddedFonts(const QByteArray& pdf) {
    std::vector<EmbeddedFont> fonts;
    for (qsizetype at = 0; (at = pdf.indexOf("\n/FontFile2 ", at)) >= 0;) {
        QByteArray size(4, 0);
        qToBigEndian(takeBetween(pdf, at, "/Length1 ", "\n").trimmed().toUInt(), size.data());
        EmbeddedFont& font = fonts.emplace_back();
        font.outlines = outlinesOf(qUncompress(size + takeBetween(pdf, at, "stream\n", "\nendstream\nendobj")));
        font.map = takeBetween(pdf, at, "\nstream\n", "endstream");
        font.mapObject = takeBetween(pdf, at, "/ToUnicode ", " ");
    }
    return fonts;
}

QByteArray pdfOfOneCharacter(const QString& character, QFont font) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    QPainter painter(&writer);
    for (const bool bold : {false, true}) {
        font.setBold(bold);
        painter.setFont(font);
        painter.drawText(500, 500, character);
    }
    painter.end();
    return bytes.data();
}

/// Qt does not say what number it gave a glyph, so each is known by the outline that it has in a PDF of its own.
QHash<QByteArray, QString> rareCharactersByOutline(const QString& text, const QFont& font) {
    QHash<QByteArray, QString> characters;
    QSet<QString> seen;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (!text[i].isHighSurrogate()) continue;
        const QString character = text.mid(i, 2);
        if (seen.contains(character)) continue;
        seen << character;
        for (const EmbeddedFont& each : embeddedFonts(pdfOfOneCharacter(character, font))) {
            // The first glyph is the box for what a font lacks.
            if (each.outlines.size() == 2) characters[each.outlines.last()] = character;
        }
    }
    characters.remove({});
    return characters;
}

QByteArray mapEntries(const EmbeddedFont& font, const QHash<QByteArray, QString>& characters) {
    QString entries;
    for (qsizetype glyph = 1; glyph < font.outlines.size(); ++glyph) {
        const QString character = characters.value(font.outlines[glyph]);
        if (character.size() != 2) continue;
        entries += QString::asprintf("1 beginbfchar\n<%04X> <%04X%04X>\nendbfchar\n", static_cast<uint>(glyph),
                                     uint{character[0].unicode()}, uint{character[1].unicode()});
    }
    return entries.toLatin1();
}

}  // namespace

void addRareCharacters(QByteArray& pdf, const QString& text, const QFont& font) {
    const QHash<QByteArray, QString> characters = rareCharactersByOutline(text, font);
    if (characters.isEmpty()) return;
    qsizetype at = pdf.lastIndexOf("trailer\n");
    const QByteArray trailer = takeBetween(pdf, at, "<<", ">>\nstartxref");
    const QByteArray previous = takeBetween(pdf, at, "\n", "\n");
    QByteArray places;
    for (EmbeddedFont& each : embeddedFonts(pdf)) {
        const QByteArray entries = mapEntries(each, characters);
        if (entries.isEmpty()) continue;
        each.map.replace("endcodespacerange\n", QByteArray("endcodespacerange\n" + entries));
        places += each.mapObject + " 1\n" + QByteArray::number(pdf.size()).rightJustified(10, '0') + " 00000 n \n";
        pdf += each.mapObject + " 0 obj\n<< /Length " + QByteArray::number(each.map.size()) + " >>\nstream\n" +
               each.map + "\nendstream\nendobj\n";
    }
    if (places.isEmpty()) return;
    const QByteArray start = QByteArray::number(pdf.size());
    pdf += "xref\n0 1\n0000000000 65535 f \n" + places + "trailer\n<<" + trailer + "/Prev " + previous +
           "\n>>\nstartxref\n" + start + "\n%%EOF\n";
}

}  // namespace fsuscope::commission
