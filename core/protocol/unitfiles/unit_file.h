#pragma once

#include <QByteArray>
#include <vector>

#include "core/base/finding.h"
#include "core/base/result.h"
#include "core/site/model.h"

/// The files that a unit keeps for its SC (4.5 §5.6).
namespace fsuscope::unitfiles {

enum class Kind { Devices, Measurements, Alarms, Picture, Text, Other };

struct LineFinding {
    int line = 0;  ///< 0 where it is about the whole file.
    Finding finding{};

    QString text() const;
};

struct UnitFile {
    static constexpr size_t kMostListed = 1000;

    Kind kind = Kind::Other;
    QString unitId{};  ///< From its name, where that is as specified.
    std::vector<Device> devices{};
    std::vector<Sample> samples{};
    std::vector<Alarm> alarms{};
    QHash<PointKey, QString> descriptions{};
    std::vector<LineFinding> findings{};  ///< Only the first findings are kept.
    qint64 badLines = 0;

    /// The line is left out, and the rest is read.
    void reject(int line, const QString& cause);
};

/// Decides by the file's first bytes, or failing that by its name.
Kind kindOf(const QString& name, const QByteArray& head);

/// For the first three kinds. It fails only where nothing at all can be read.
Result<UnitFile> parse(const QString& name, const QByteArray& bytes);
Result<UnitFile> read(const QString& path);

/// When a performance file was written, by its name.
std::optional<WallTime> timeInName(const QString& name);

}  // namespace fsuscope::unitfiles
