#include <QFile>
#include <limits>

#include "app/cli/command.h"
#include "app/cli/output.h"
#include "app/cli/stored_input.h"
#include "core/base/tr.h"

namespace fsuscope::cli {
namespace {

struct CopyArguments {
    QString session{};
    QString out{};
    QString unitId{};
    QString from{};
    QString to{};
    bool replace = false;
    bool keepCards = false;
};

Result<Instant> instantOf(const QString& text, Instant whenEmpty) {
    if (text.isEmpty()) return whenEmpty;
    auto time = WallTime::parse(text);
    if (!time) time = WallTime::parse(text + ":00");
    if (!time) return failure(Tr::tr("\"%1\" is not a time. Write it as YYYY-MM-DD hh:mm:ss.").arg(text));
    return time->asLocalInstant();
}

Result<std::optional<Span>> spanOf(const CopyArguments& arguments) {
    const auto from = instantOf(arguments.from, 0);
    const auto to = instantOf(arguments.to, std::numeric_limits<Instant>::max() / 2);
    if (!from || !to) return failure(from ? to.error() : from.error());
    if (*from > *to) return failure(Tr::tr("The range ends before it begins."));
    if (arguments.from.isEmpty() && arguments.to.isEmpty()) return std::nullopt;
    return Span{*from, *to + 999};
}

Result<> copy(const CopyArguments& arguments) {
    if (!arguments.replace && QFile::exists(arguments.out))
        return failure(Tr::tr("%1 exists. To overwrite it, add --replace.").arg(arguments.out));
    return openSession(arguments.session, arguments.unitId)
        .and_then([&](const std::shared_ptr<SessionReader>& session) {
            return session->saveCopy(arguments.out, *spanOf(arguments), {},
                                     arguments.keepCards ? CardNumbers::Kept : CardNumbers::Masked);
        });
}

}  // namespace

Command copyCommand() {
    const auto a = std::make_shared<CopyArguments>();
    return {"copy",
            Tr::tr("Save a session, or a stretch of it, as one file to e-mail"),
            {{"session", &a->session, "FILE", Tr::tr("The session"), true},
             {"--out", &a->out, "FILE", Tr::tr("The copy"), true},
             unitOption(&a->unitId, Tr::tr("Keep this unit alone")),
             {"--replace", &a->replace, "", Tr::tr("Overwrite a file of that name")},
             {"--keep-cards", &a->keepCards, "", Tr::tr("Do not mask door card numbers")},
             {"--from", &a->from, "TIME", Tr::tr("Leave out what came before this time")},
             {"--to", &a->to, "TIME", Tr::tr("Leave out what came after this time")}},
            [a](const Output& output) -> int {
                if (const auto done = copy(*a); !done) return Output::fail(BadUsage, done.error());
                output.result(JsonRecord("session").text("file", a->out), Tr::tr("Saved %1").arg(a->out));
                return Done;
            },
            [a] { return spanOf(*a).map([](const std::optional<Span>&) {}); }};
}

}  // namespace fsuscope::cli
