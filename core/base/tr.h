#pragma once

#include <QCoreApplication>

namespace fsuscope {

/// The one translation context. Tables mark their text with QT_TRANSLATE_NOOP("Tr", …).
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

}  // namespace fsuscope
