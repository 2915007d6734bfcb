#pragma once

#include <QByteArray>
#include <vector>

#include "core/site/model.h"

/// The blobs of a session file. docs/sessions.md gives their layout. Unpacking throws std::runtime_error on damage.
namespace fsuscope::store {

QByteArray compress(const QByteArray& bytes);
QByteArray decompress(const QByteArray& packed);

struct PointReading {
    qint64 point = 0;
    Reading reading{};
};

/// Each reading is stored as its difference from the one before, so a block of one point takes a few bytes each.
QByteArray packReadings(const std::vector<PointReading>& readings);
std::vector<PointReading> unpackReadings(const QByteArray& packed);

}  // namespace fsuscope::store
