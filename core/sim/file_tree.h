#pragma once

#include <QTemporaryDir>

#include "core/site/model.h"

namespace fsuscope::sim {

/// The simulated unit's files, in a temporary folder that goes with it.
class FileTree {
public:
    /// Without `unitFolders` it keeps only pictures and logs, and takes upgrades in its root.
    FileTree(QString unitId, WallTime now, bool unitFolders);

    QString root() const { return folder_.path(); }

    void writeDevices(const std::vector<Device>& devices) const;
    /// One file, named for `at`.
    void writeMeasurements(const std::vector<Sample>& samples, WallTime at) const;
    void logAlarm(const Alarm& alarm) const;
    void log(const QString& line, WallTime at) const;

    /// Empties the upgrade folder of its finished files, and gives the last one's name without its ending.
    QString takeUpgrade() const;

private:
    void write(const QString& path, const QByteArray& bytes, WallTime at) const;
    void append(const QString& path, const QString& line) const;

    QTemporaryDir folder_;
    QString unitId_;
    bool unitFolders_;
};

}  // namespace fsuscope::sim
