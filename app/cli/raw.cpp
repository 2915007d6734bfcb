#include <algorithm>

#include "app/cli/plan_run.h"
#include "app/cli/records.h"
#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/binterface/raw_request.h"
#include "core/roles/sc/sc_role.h"
#include "core/writes/actions.h"

namespace fsuscope::cli {
namespace {

struct RawArguments : WriteArguments {
    QString what{};
};

int printTemplate(const RawArguments& arguments, const Output& output) {
    const binterface::Dialect& dialect = *arguments.profile.formats().front().dialect;
    QStringList names;
    for (const binterface::MessageSpec& spec : dialect.messages()) {
        names << spec.fullName(false);
        if (names.last() != arguments.what.toUpper()) continue;
        const QString xml = requestTemplate(spec, {arguments.profile.unitId}).trimmed();
        if (output.json()) Output::line(JsonRecord("template").text("type", names.last()).text("xml", xml));
        for (const QString& line : output.json() ? QStringList() : xml.split('\n')) Output::line(line);
        return Done;
    }
    return Output::fail(BadUsage, Tr::tr("\"%1\" is not one of: %2").arg(arguments.what, names.join(", ")));
}

void printReply(const StoredMessage& stored, const Output& output) {
    const OpenedMessage message = openMessage(stored);
    if (output.json()) return Output::line(messageRecord(message));
    for (const QString& line : xml::formatted(message.payload).trimmed().split('\n')) Output::line(line);
}

int sendRaw(const RawArguments& arguments, Output& output) {
    const auto bytes = readWholeFile(arguments.what);
    if (!bytes) return Output::fail(BadUsage, bytes.error());
    const QByteArray payload = decodeText(*bytes).utf8;
    const auto isRead = [&](const binterface::Dialect* dialect) { return inspectRaw(*dialect, payload).isRead; };
    const auto watch = [&output](Session& session) {
        QObject::connect(&scOf(session).client(), &UnitClient::rawAnswered, &session,
                         [&output](const StoredMessage& reply) { printReply(reply, output); });
    };
    if (std::ranges::any_of(binterface::allDialects(), isRead)) {
        return runAgainstUnit(arguments, output, [&](Session& session) {
            watch(session);
            scOf(session).client().send({.raw = payload}, &session,
                                        [](const UnitReply& reply) { QCoreApplication::exit(exitCodeOf(reply)); });
        });
    }
    PlanMaker maker = singleChange(
        [&](const binterface::Dialect& dialect) { return actions::raw(dialect, QString::fromUtf8(payload)); });
    maker.prepare = watch;
    return runPlan(arguments, output, maker);
}

}  // namespace

Command templateCommand() {
    const auto a = std::make_shared<RawArguments>();
    return {"template",
            Tr::tr("Print a request to fill in and send with raw"),
            {{"name", &a->what, "NAME", Tr::tr("Message name"), true},
             {"--id", &a->profile.unitId, "FSUID", Tr::tr("The unit's ID")},
             a->formatOptions().front()},
            [a](Output& output) { return printTemplate(*a, output); }};
}

Command rawCommand() {
    const auto a = std::make_shared<RawArguments>();
    return {"raw", Tr::tr("Sign, wrap and send a request from a file; all but reads need --write"),
            std::vector<Option>{{"file", &a->what, "FILE", Tr::tr("The request's XML"), true}} + a->writeOptions(),
            [a](Output& output) { return sendRaw(*a, output); }};
}

}  // namespace fsuscope::cli
