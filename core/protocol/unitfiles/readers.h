#pragma once

#include "core/protocol/unitfiles/unit_file.h"

/// One reader for each kind, and what they share.
namespace fsuscope::unitfiles {

Result<> readDevices(const QByteArray& bytes, UnitFile& file);
Result<> readMeasurements(const QByteArray& bytes, UnitFile& file);
Result<> readAlarms(const QString& text, UnitFile& file);

bool looksLikeMeasurements(const QString& head);

/// Restores leading zeros that a spreadsheet dropped. Fails for an ID that a spreadsheet has rounded.
Result<PointKey> readKey(const QString& device, const QString& signal, const QString& number);
Result<WallTime> readTime(const QString& text);

}  // namespace fsuscope::unitfiles
