#pragma once

#include <QLockFile>
#include <memory>

/// Recognises session files, so that other output does not overwrite one.
namespace fsuscope {

inline constexpr qint32 kSessionApplicationId = 0x46535553;  // "FSUS"

/// Where a path leads through its links, whether or not there is a file yet.
QString resolvedPath(const QString& path);
/// One file under two names, or two spellings of a name that no file has yet.
bool samePlace(const QString& a, const QString& b);

/// By its content, whatever its name.
bool isSessionFile(const QString& path);
/// For the name of a -wal, -shm, -journal or .lock file, the file that it would belong to. Otherwise empty.
QString ownerOfSideFile(const QString& path);

/// Held for as long as a program writes the session. One left by a killed program is taken over.
std::unique_ptr<QLockFile> lockFileFor(const QString& sessionPath);

/// For as long as it lives, no output of this program takes the session's place.
class SessionInUse {
public:
    explicit SessionInUse(const QString& path);
    ~SessionInUse();
    Q_DISABLE_COPY_MOVE(SessionInUse)

    static bool includes(const QString& path);

private:
    QString path_;
};

}  // namespace fsuscope
