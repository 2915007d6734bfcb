#include "app/cli/sc_arguments.h"

#include "core/base/platform.h"
#include "core/base/tr.h"

namespace fsuscope::cli {
namespace {

template <typename Enum>
std::optional<Enum> chosen(const QStringList& names, const QString& name) {
    return names.contains(name) ? std::optional(static_cast<Enum>(names.indexOf(name))) : std::nullopt;
}

}  // namespace

std::vector<Option> WireFormatArguments::scFormatOptions() {
    return {{"--crc", &crcName, "", Tr::tr("The CRC to send; by default, the peer's"), false, cinterface::crcNames()},
            {"--encoding", &charsetName, "", Tr::tr("The text encoding to send; by default, the peer's, or GBK"), false,
             cinterface::charsetNames()},
            {"--heartbeat",
             &heartbeatSeconds,
             "SECONDS",
             Tr::tr("The silence before a heartbeat, and the wait for its answer (20)"),
             false,
             {},
             0.05,
             3600}};
}

std::optional<cinterface::Crc> WireFormatArguments::crc() const {
    return chosen<cinterface::Crc>(cinterface::crcNames(), crcName);
}

std::optional<cinterface::Charset> WireFormatArguments::charset() const {
    return chosen<cinterface::Charset>(cinterface::charsetNames(), charsetName);
}

QString secretFrom(const char* variable, const QString& prompt) {
    return qEnvironmentVariableIsSet(variable) ? qEnvironmentVariable(variable)
                                               : platform::askSecret(prompt).value_or(QString());
}

QString databaseHelp() {
    return Tr::tr("A SQLite file, mysql://USER@HOST/NAME, postgresql://USER@HOST/NAME or odbc:USER@SOURCE");
}

Result<scdb::Address> databaseAt(const QString& typed) {
    return scdb::Address::parse(typed).map([](scdb::Address address) {
        if (address.engine != scdb::Address::Engine::Sqlite)
            address.password = secretFrom("FSUSCOPE_DB_PASSWORD", Tr::tr("The database's password: "));
        return address;
    });
}

}  // namespace fsuscope::cli
