#pragma once

#include <QStringList>

#include "core/base/result.h"

namespace fsuscope {

/// Decides whether an output may take the place of what has its name.
struct OutputGuard {
    bool replace = false;    ///< The user has said that it may.
    QStringList inputs{};    ///< The files that the same command reads.
    QString session{};       ///< The session that it records into, which may not exist yet.
    QString howToReplace{};  ///< A hint to add to a refusal, where `replace` would allow it.

    /// For a name that the user gave to a dialog, which asked before replacing.
    static OutputGuard confirmed() { return {.replace = true}; }

    /// An input and a session are replaced only with `replace`, and a session in use never.
    Result<> check(const QString& path) const;
    /// For a download that is whole in `fetched`. What is at `path` must be the same bytes, or their beginning.
    Result<> checkFetched(const QString& path, const QString& fetched) const;
    /// The same check before a download is complete, on its first bytes.
    Result<> checkFetching(const QString& path, QByteArrayView first) const;
    /// For a result with no rows, where the file at `path` has some.
    Result<> checkEmptied(const QString& path) const;
};

}  // namespace fsuscope
