#pragma once

#include "core/protocol/unitfiles/unit_file.h"

/// One reader for each kind, and what they share.
namespace fsuscope::unitfiles {

Result<> readDevices(const QByteArray& bytes, UnitFile& file);
Result<> readMeasurements(const QByteArray& bytes, UnitFile& file);
Result<> readAlarms(const QString& text, UnitFile& file);

bool looksLikeMeasurements(const QString& head);

/// With the zeros that a spreadsheet has dropped put back. It fails for an ID that one has rounded.
Result<PointKey> readKey(const QString& device, const QString& signal, const QString& number);
Result<WallTime> readTime(const QString& text);

}  // namespace fsuscope::unitfiles
