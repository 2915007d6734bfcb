#pragma once

#include <QtGlobal>

/// Advice that findings of several subjects share.
namespace fsuscope::finding {

inline constexpr const char* kRestWasRead = QT_TRANSLATE_NOOP("Tr", "The rest was read.");
inline constexpr const char* kCheckLine =
    QT_TRANSLATE_NOOP("Tr", "Nothing was taken from it. Look for noise on the line, or a slip in copying.");
inline constexpr const char* kHarmless = QT_TRANSLATE_NOOP("Tr", "There is nothing to do.");

}  // namespace fsuscope::finding
