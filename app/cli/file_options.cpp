#include "app/cli/file_options.h"

#include <algorithm>

#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/roles/sc/profile.h"
#include "core/scdb/address.h"

namespace fsuscope::cli {
namespace {

/// A command that fills a folder guards each file in it by itself.
bool isOutput(const Option& option) {
    if (option.valueName == std::string_view("DIR")) return false;
    return QStringList{"--out", "--report", "--capture", "--picture"}.contains(option.name);
}

/// Whether a download may replace a local file is known only once it has been fetched.
bool isDownload(const Option& option) {
    return option.valueName == std::string_view("LOCAL");
}

bool isInput(const Option& option) {
    return QStringList{"FILE",   "FILE|NAME", "POINT=FILE", "ADDRESS=NAME|TABLE", "TABLE", "SESSION",
                       "BEFORE", "NOW",       "DATABASE"}
        .contains(option.valueName);
}

QStringList valuesOf(const Option& option) {
    QStringList values;
    if (auto* const* one = std::get_if<QString*>(&option.target)) values << **one;
    if (auto* const* many = std::get_if<QStringList*>(&option.target)) values = **many;
    values.removeAll(QString());
    if (std::string_view(option.valueName).find('=') != std::string_view::npos) {
        for (QString& value : values) value = value.section('=', 1);
    }
    if (option.valueName == std::string_view("DATABASE")) {
        for (QString& value : values) value = scdb::Address::parse(value).value_or(scdb::Address()).name;
    }
    return values;
}

/// Files that commands read without an option naming them: our own stores, and the keys that profiles name.
QStringList standingInputs() {
    const QString folder = platform::dataFolder() + '/';
    QStringList files;
    for (const char* name :
         {"profiles.json", "pins.json", "dictionary.json", "pending-restores.json", "walk-tests.json", "settings.ini",
          "sc-identity.pem", "simulator-identity.pem", "simulator-host-key"})
        files << folder + name;
    for (const Profile& profile : ProfileStore(files.first()).load().value_or(std::vector<Profile>()))
        files << profile.certificateFile << profile.keyFile << profile.files.keyFile;
    return files;
}

bool writesFiles(const Command& command) {
    return std::ranges::any_of(command.options, [](const Option& o) { return isOutput(o) || isDownload(o); });
}

}  // namespace

void offerReplace(Command& command) {
    const auto offered = [](const Option& option) { return option.name == std::string_view("--replace"); };
    if (!writesFiles(command) || std::ranges::any_of(command.options, offered)) return;
    const auto replace = std::make_shared<bool>(false);
    command.options.push_back(
        {"--replace", replace.get(), "",
         std::ranges::any_of(command.options, isDownload)
             ? Tr::tr("Let a download replace a different file of the same name")
             : Tr::tr("Let the output replace an input or a session, or an empty table replace one with rows")});
    command.run = [replace, run = std::move(command.run)](Output& output) { return run(output); };  // Owns `replace`.
}

Result<OutputGuard> guardOutputs(const Command& command) {
    if (!writesFiles(command)) return OutputGuard();
    OutputGuard guard{.replace = isSet(command, u"--replace"),
                      .inputs = standingInputs(),
                      .howToReplace = Tr::tr("To overwrite it, add --replace.")};
    QStringList outputs;
    for (const Option& option : command.options) {
        if (option.name == std::string_view("--session")) {
            guard.session = valuesOf(option).value(0);
        } else if (isOutput(option) || isInput(option)) {
            (isOutput(option) ? outputs : guard.inputs) << valuesOf(option);
        }
    }
    for (const QString& output : outputs) {
        if (const auto allowed = guard.check(output); !allowed) return failure(allowed.error());
    }
    return guard;
}

bool isSet(const Command& command, QStringView flag) {
    return std::ranges::any_of(command.options, [&](const Option& option) {
        auto* const* given = std::get_if<bool*>(&option.target);
        return given && **given && flag == QLatin1String(option.name);
    });
}

}  // namespace fsuscope::cli
