#pragma once

#include <QHash>
#include <QRawFont>

class QTextDocument;

namespace fsuscope::commission {

/// Makes a PDF's text copy out as it was written. A Chinese font has one glyph for 山 and for the radical ⼭, and Qt
/// tells the PDF's reader the lowest character of each glyph, which is the radical. A space becomes a tab likewise.
class PdfText {
public:
    /// Notes the characters and fonts of a document.
    void add(const QTextDocument& document);
    /// Corrects the PDF's ToUnicode maps in place, so that no offset in it changes.
    void mend(QByteArray& pdf) const;

private:
    QHash<char16_t, qsizetype> counts_;
    QHash<QString, QRawFont> fonts_;
};

}  // namespace fsuscope::commission
