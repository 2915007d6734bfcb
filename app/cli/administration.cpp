#include "app/cli/plan_run.h"
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/writes/actions.h"

// The commands that each make one change to the unit itself.
namespace fsuscope::cli {
namespace {

using binterface::Dialect;

struct AdministrationArguments : WriteArguments {
    QString value{};
    QStringList addresses{};
    bool everyone = false;
    double waitSeconds = 300;
};

Command command(const char* name, const QString& summary,
                const std::function<std::vector<Option>(AdministrationArguments&)>& options,
                std::function<Result<Change>(const Dialect&, const AdministrationArguments&)> make) {
    const auto a = std::make_shared<AdministrationArguments>();
    return {name, summary, options(*a) + a->writeOptions(), [a, make = std::move(make)](Output& output) {
                PlanMaker maker = singleChange([&](const Dialect& dialect) { return make(dialect, *a); });
                maker.options.rebootWaitMs = qRound(a->waitSeconds * 1000);
                return runPlan(*a, output, maker);
            }};
}

Result<QString> newPassword(const char* variable) {
    if (qEnvironmentVariableIsSet(variable)) return qEnvironmentVariable(variable);
    const auto first = platform::askSecret(Tr::tr("New password") + ": ");
    if (!first) return failure(Tr::tr("Put the new password in %1.").arg(variable));
    if (first != platform::askSecret(Tr::tr("The same again") + ": "))
        return failure(Tr::tr("The two passwords differ."));
    return *first;
}

Command credentialsCommand(const char* name, const QString& summary, Subject subject, const char* variable) {
    return command(
        name, summary.arg(variable),
        [](AdministrationArguments& a) {
            return std::vector<Option>{{"name", &a.value, "NAME", Tr::tr("New user name"), true}};
        },
        [=](const Dialect& dialect, const AdministrationArguments& a) {
            return newPassword(variable).and_then(
                [&](const QString& password) { return actions::credentials(dialect, subject, a.value, password); });
        });
}

}  // namespace

std::vector<Command> administrationCommands() {
    using Options = std::vector<Option>;
    return {command(
                "sync-time", Tr::tr("Set the unit's clock to this computer's"),
                [](AdministrationArguments&) { return Options(); },
                [](const Dialect&, const AdministrationArguments&) { return actions::syncClock(); }),
            command(
                "set-heartbeat", Tr::tr("Set the unit's heartbeat interval"),
                [](AdministrationArguments& a) {
                    return Options{{"seconds", &a.value, "SECONDS", Tr::tr("Heartbeat interval (s)"), true}};
                },
                [](const Dialect& dialect, const AdministrationArguments& a) {
                    return actions::heartbeat(dialect, a.value);
                }),
            credentialsCommand("set-login", Tr::tr("Change the login; the password comes from %1"), Subject::Login,
                               "FSUSCOPE_NEW_PASSWORD"),
            credentialsCommand("set-files-login", Tr::tr("Change the SFTP/FTP login; the password comes from %1"),
                               Subject::FileLogin, "FSUSCOPE_FILES_PASSWORD"),
            command(
                "set-white-list", Tr::tr("Replace the unit's IP white list"),
                [](AdministrationArguments& a) {
                    return Options{{"addresses", &a.addresses, "ADDR", Tr::tr("IP address")},
                                   {"--everyone", &a.everyone, "", Tr::tr("Empty the list, which admits everyone")}};
                },
                [](const Dialect& dialect, const AdministrationArguments& a) -> Result<Change> {
                    if (a.addresses.join("").trimmed().isEmpty() != a.everyone)
                        return failure(Tr::tr("Give either addresses or --everyone."));
                    return actions::allowList(dialect, a.addresses.join(' '));
                }),
            command(
                "set-ip", Tr::tr("Tell the unit where to report (SET_IP)"),
                [](AdministrationArguments& a) {
                    return Options{{"address", &a.value, "ADDR", Tr::tr("Address to report to"), true}};
                },
                [](const Dialect& dialect, const AdministrationArguments& a) {
                    return actions::collector(dialect, a.value);
                }),
            command(
                "reboot", Tr::tr("Restart the unit, and watch it return"),
                [](AdministrationArguments& a) {
                    return Options{{"--wait",
                                    &a.waitSeconds,
                                    "SECONDS",
                                    Tr::tr("How long to wait for it (300); 0 does not wait"),
                                    false,
                                    {},
                                    0,
                                    86400}};
                },
                [](const Dialect&, const AdministrationArguments&) { return actions::reboot(); })};
}

}  // namespace fsuscope::cli
