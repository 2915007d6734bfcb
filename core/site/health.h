#pragma once

#include "core/site/model.h"

namespace fsuscope {

/// How the unit itself is doing. These are charted like points, and kept apart from those that a site is judged by.
enum class Health { Cpu, Memory, Disk, ReplyTime };

/// The key by which its readings are stored and charted.
PointKey healthKey(Health measure);
bool isHealth(const PointKey& key);
Sample healthSample(Health measure, double value, Instant at, qint64 message);

QString healthName(const PointKey& key);
/// "%" or "ms".
QString healthUnit(const PointKey& key);

}  // namespace fsuscope
