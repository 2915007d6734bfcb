#pragma once

#include "core/scdb/connection.h"

namespace fsuscope::scdb {

/// Opens a database that we made, or makes one where there is none or an empty one. It refuses any other, untouched.
Result<std::unique_ptr<Connection>> openOwn(const Address& address);

/// What must go on counting after the upper SC has deleted the rows that had the numbers.
struct Counters {
    qint64 synNo = 0;
    qint64 serialNo = 0;
    Instant heldAt = 0;  ///< When a lower SC that is still running last wrote.
};

/// Within a transaction, it keeps any other writer waiting.
Result<Counters> readCounters(Connection& database);
Result<> writeCounters(Connection& database, const Counters& counters);

}  // namespace fsuscope::scdb
