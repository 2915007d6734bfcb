#pragma once

#include <QStringList>

#include "core/base/result.h"

namespace fsuscope {

/// Decides whether an output may take the place of what has its name.
struct OutputGuard {
    bool replace = false;    ///< The user has said that it may.
    QStringList inputs{};    ///< The files that the same command reads.
    QString session{};       ///< The one that it records into, which may not be there yet.
    QString howToReplace{};  ///< Ends a refusal that `replace` would lift.

    /// For a name that the user gave to a dialog, which asked before replacing.
    static OutputGuard confirmed() { return {.replace = true}; }

    /// An input and a session are replaced only with `replace`, and a session in use never.
    Result<> check(const QString& path) const;
    /// For a download that is whole in `fetched`. What is at `path` must be the same bytes, or their beginning.
    Result<> checkFetched(const QString& path, const QString& fetched) const;
    /// The same, as far as a download's first bytes can tell.
    Result<> checkFetching(const QString& path, QByteArrayView first) const;
    /// For a result with no rows, where the file at `path` has some.
    Result<> checkEmptied(const QString& path) const;
};

}  // namespace fsuscope
