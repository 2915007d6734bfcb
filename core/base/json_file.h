#pragma once

#include <QJsonObject>

#include "core/base/result.h"

namespace fsuscope {

/// Reads a JSON object with a `version` no later than ours. A file that does not exist reads as an empty object.
Result<QJsonObject> readJsonFile(const QString& path, int version);

Result<> writeJsonFile(const QString& path, int version, QJsonObject object);

/// Writes all of the file or none of it, making its folder if need be.
Result<> writeWholeFile(const QString& path, const QByteArray& bytes, bool ownerOnly = false);

Result<QByteArray> readWholeFile(const QString& path);

QString cannotWrite(const QString& path, const QString& cause);

}  // namespace fsuscope
