#pragma once

#include <QFont>

namespace fsuscope::commission {

/// Qt tells a PDF's reader of no character beyond U+FFFF, so the 𠮷 of a place's name would copy out as nothing. This
/// appends the missing entries as an update of the file (ISO 32000-1 §7.5.6). `text` is all that was set in `font`.
void addRareCharacters(QByteArray& pdf, const QString& text, const QFont& font);

}  // namespace fsuscope::commission
