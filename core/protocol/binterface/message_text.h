#pragma once

#include "core/base/finding.h"
#include "core/site/unit_info.h"

/// A unit's habits with text: a wrong declaration, a name cut in mid-character, a field in another encoding, and text
/// that was encoded twice.
namespace fsuscope::binterface {

/// What one message shows of its sender's encoding.
struct EncodingClues {
    int utf8 = 0;  ///< How many distinct fields are Chinese in UTF-8.
    int gbk = 0;
    std::optional<TextEncoding> declared{};  ///< Set if the message declares a GB encoding.
    bool ambiguous = false;                  ///< A field is valid as both UTF-8 and GBK.
};

/// Once Chinese text has proven the unit's encoding, no declaration and no single field changes it.
UnitEncoding encodingAfter(UnitEncoding before, const EncodingClues& clues);

struct MessageText {
    QByteArray utf8{};
    /// Set if a field would not survive re-encoding in `encoding`: the text with a stand-in for each of its bytes.
    QByteArray withOwnBytes{};
    TextEncoding encoding = TextEncoding::Utf8;
    EncodingClues clues{};
    Findings findings{};
};

MessageText readMessageText(const QByteArray& body, UnitEncoding sender = {}, const QByteArray& contentType = {});
/// The stand-ins become the text that their bytes read as.
QString withoutOwnBytes(const QString& text);
/// The text as it was before its bytes were taken for Latin-1 and encoded again, if that is what happened to it.
std::optional<QString> undoDoubleEncoding(const QString& text);

QByteArray declaredName(TextEncoding encoding);
/// With a declaration that is true of the bytes that will be sent.
QByteArray withDeclaration(const QByteArray& xml, TextEncoding encoding);
/// The stand-ins become their bytes again.
QByteArray writeMessageText(const QByteArray& utf8, TextEncoding encoding);
/// The first character that the encoding cannot hold, or nothing.
QString unwritableIn(const QString& text, TextEncoding encoding);

}  // namespace fsuscope::binterface
