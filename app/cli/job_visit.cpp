#include <QDir>

#include "app/cli/file_options.h"
#include "app/cli/job.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/commission/jobs/visit_start.h"
#include "core/store/session_writer.h"

/// --job fills in the options that the user left out, and begins the session. The command then runs as ever.
namespace fsuscope::cli {
namespace {

using namespace commission;

QString typedJob;

/// Null where the command has no such option, or its value is not one text.
QString* textOption(const Command& command, std::string_view name) {
    const auto option = std::ranges::find_if(command.options, [&](const Option& each) { return each.name == name; });
    auto* const* text = option == command.options.end() ? nullptr : std::get_if<QString*>(&option->target);
    return text ? *text : nullptr;
}

/// Whether a file was named in place of a unit.
bool readsStoredInput(const Command& command) {
    return std::ranges::any_of(command.options, [](const Option& option) {
        if (option.required || !QStringList{"file", "now"}.contains(option.name)) return false;
        auto* const* one = std::get_if<QString*>(&option.target);
        return one ? !(*one)->isEmpty() : !std::get<QStringList*>(option.target)->isEmpty();
    });
}

void fillInFrom(const JobSite& site, const Command& command) {
    for (const auto& [name, value] : {std::pair("--fsu", site.url), std::pair("--dialect", site.dialect),
                                      std::pair("--user", site.user), std::pair("--files", site.filesUrl)}) {
        if (QString* target = textOption(command, name); target && target->isEmpty()) *target = value;
    }
}

Result<std::vector<Attachment>> startOfCommand(const JobFolder& job, const Command& command) {
    const QString unitId = *textOption(command, "--id");
    const std::string_view name = command.name;
    if (unitId.isEmpty() && name != "listen" && name != "relay")
        return failure(Tr::tr("With --job, name the site with --id FSUID."));
    if (unitId.isEmpty())
        return job.paperworkFor({}).map([](const Paperwork& work) { return work.attachmentsSince({}); });
    const auto site = job.site(unitId);
    if (!site) return failure(site.error());
    fillInFrom(*site, command);
    return startOfVisit(job, *site).and_then([&](VisitStart start) {
        const bool goesOn = name == "walk" && !isSet(command, u"--afresh");
        return (goesOn ? walkTestOf(standingOf(job, *site)) : WalkTest()).map([&](WalkTest walk) {
            std::ranges::move(walk.takeAttachments(), std::back_inserter(start.attachments));
            return start.attachments;
        });
    });
}

Result<> beginSession(const QString& path, const std::vector<Attachment>& attachments) {
    const Entry first{.attachments = attachments};
    return SessionWriter::open(path, {givenZone(), Zone::ofComputer()}).and_then([&](const auto& writer) {
        return writer->write({&first, 1});
    });
}

/// Gives the session's path.
Result<QString> beginVisit(const QString& folder, const Command& command) {
    QString& session = *textOption(command, "--session");
    if (!session.isEmpty()) return failure(Tr::tr("Give --job or --session, not both."));
    if (readsStoredInput(command))
        return failure(Tr::tr("--job is for a visit. To put a session into a job, use job add."));
    return JobFolder::open(folder).and_then([&](const JobFolder& job) {
        return startOfCommand(job, command).and_then([&](const std::vector<Attachment>& attachments) {
            return job.newSession(*textOption(command, "--id")).and_then([&](const QString& path) {
                return beginSession(path, attachments).map([&] { return session = path; });
            });
        });
    });
}

int visitInJob(const QString& folder, const Command& command, Output& output) {
    const auto session = beginVisit(folder, command);
    if (!session) return Output::fail(BadUsage, session.error());
    Output::say(Tr::tr("Recording into %1").arg(QDir::toNativeSeparators(*session)));
    const int code = command.run(output);
    const auto last = SessionReader::open(*session).and_then([](const auto& reader) { return reader->lastTraffic(); });
    // A command that was refused before it began was no visit.
    if (code == BadUsage && last == Instant{0}) QFile::remove(*session);
    return code;
}

}  // namespace

QString givenJob() {
    return typedJob;
}

void offerJob(Command& command) {
    const QStringList others{"simulate", "demo", "diagnose"};
    if (!textOption(command, "--fsu") || !textOption(command, "--session") || others.contains(command.name)) return;
    command.run = [plain = command](Output& output) {
        return typedJob.isEmpty() ? plain.run(output) : visitInJob(typedJob, plain, output);
    };
    command.options.push_back(
        {"--job", &typedJob, "FOLDER", Tr::tr("Take the site with --id from this job, and record into it")});
}

}  // namespace fsuscope::cli
