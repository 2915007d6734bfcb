#pragma once

#include <QByteArray>
#include <QSet>
#include <QString>
#include <optional>

#include "core/base/time.h"

namespace fsuscope {

/// Bytes, because a name may be GBK, and must go back to the server as it came.
using RemotePath = QByteArray;

/// A file that is still being written has this after its name (4.5 §5.1).
inline constexpr char kUnfinishedSuffix[] = ".tmp";

struct RemoteEntry {
    RemotePath path{};
    QByteArray name{};  ///< As the server listed it, so it may hold anything.
    qint64 size = 0;
    std::optional<Instant> modified{};
    bool directory = false;
    bool link = false;
    bool special = false;  ///< A device, a pipe or a dangling link: there is nothing to copy.

    QString identity{};  ///< Where the server gives one. A link that is listed as what it leads to has the same.
    std::optional<quint32> mode{};  ///< Its permission bits, where the service can also set them.
    bool sized = true;              ///< Some FTP servers tell no size. It is then 0.

    QString shownName() const;
    bool unfinished() const { return !directory && name.toLower().endsWith(kUnfinishedSuffix); }
};

/// Counts what one listing holds, or all the listings of a download: a faulty server can list without end.
class ListingSize {
public:
    static constexpr qint64 kMostEntries = 1'000'000;
    static constexpr qint64 kMostBytes = 128L * 1024 * 1024;

    void add(const RemoteEntry& entry) {
        ++entries_;
        bytes_ += entry.path.size() + entry.identity.size();
    }
    bool isOver() const { return entries_ > kMostEntries || bytes_ > kMostBytes; }

private:
    qint64 entries_ = 0;
    qint64 bytes_ = 0;
};

RemotePath joinPath(const RemotePath& folder, const QByteArray& name);
RemotePath parentOf(const RemotePath& path);
QByteArray lastPartOf(const RemotePath& path);
/// Each part is decoded alone: one path may mix UTF-8 and GBK.
QString shownPath(const RemotePath& path);

/// Whether a name that the user typed stays within its folder.
bool isPlainName(const QString& name);

/// One harmless name on any system: no separator, no "..", nothing that Windows forbids or reserves.
QString safeLocalName(const QString& name);
/// The same, numbered if need be: Windows takes a.log and A.LOG for one file, and two names may be made safe alike.
QString unusedLocalName(const QString& name, QSet<QString>& taken);

}  // namespace fsuscope
