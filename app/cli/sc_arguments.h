#pragma once

#include "app/cli/command.h"
#include "core/protocol/cinterface/message.h"
#include "core/scdb/address.h"

namespace fsuscope::cli {

/// The options that say how we write on the C interface.
struct WireFormatArguments {
    QString crcName{};
    QString charsetName{};
    double heartbeatSeconds = 20;

    std::vector<Option> scFormatOptions();
    std::optional<cinterface::Crc> crc() const;
    std::optional<cinterface::Charset> charset() const;
};

/// A password from the environment, or else from a prompt. Empty where there is neither.
QString secretFrom(const char* variable, const QString& prompt);

QString databaseHelp();
/// Parses the address, and adds the password if the database is on a server.
Result<scdb::Address> databaseAt(const QString& typed);

}  // namespace fsuscope::cli
