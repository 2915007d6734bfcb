#include "app/cli/unit_arguments.h"

#include <QDir>
#include <algorithm>

#include "app/cli/event_loop.h"
#include "core/base/findings/http.h"
#include "core/base/findings/logins.h"
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/commission/hand_back.h"
#include "core/site/dictionary_import.h"
#include "core/store/session_export.h"
#include "core/store/session_writer.h"

namespace fsuscope::cli {
namespace {

ProfileStore savedProfiles() {
    return ProfileStore(platform::dataFolder() + "/profiles.json");
}

void keepHabitsInProfile(ScRole& sc) {
    if (sc.profile().name.isEmpty()) return;
    QObject::connect(&sc, &ScRole::statusChanged, &sc, [&sc, kept = Learnt()](const ScStatus& status) mutable {
        const Learnt now{status.unitId, status.format};
        if (!status.formatWorks || std::exchange(kept, now) == now) return;
        if (const auto saved = savedProfiles().learn(sc.profile().name, now); !saved) Output::say(saved.error());
    });
}

}  // namespace

std::vector<Option> operator+(std::vector<Option> first, const std::vector<Option>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

std::vector<Option> UnitArguments::formatOptions() {
    QStringList dialects;
    for (const auto* dialect : binterface::allDialects()) dialects << dialect->traits().id;
    return {{"--dialect", &profile.dialect, "", Tr::tr("The operator and edition"), false, dialects},
            {"--envelope",
             &envelope,
             "",
             Tr::tr("Bare XML or SOAP, where it is not the edition's own"),
             false,
             {"bare", "soap"}},
            {"--token-form", &tokenForm, "", Tr::tr("What the token is computed over"), false, {"raw", "hex", "none"}}};
}

std::vector<Option> UnitArguments::options() {
    return std::vector<Option>{
               {"--fsu", &profile.url, "URL", Tr::tr("The unit's address")},
               {"--id", &profile.unitId, "FSUID", Tr::tr("The unit's ID")},
               {"--user", &profile.user, "NAME", Tr::tr("The user name that the unit logs in with")},
               {"--device", &profile.devices, "ID", Tr::tr("Only this device; may be repeated")},
               {"--session", &session, "FILE", Tr::tr("Record into this session")},
               {"--profile", &profileName, "NAME", Tr::tr("Start from a profile saved in the window")},
               replyTimeoutOption(&timeoutSeconds),
               {"--encoding", &encoding, "", Tr::tr("The text encoding to send; by default, the unit's own"), false,
                textEncodingNames()},
               {"--typed-part", &profile.typedPart, "", Tr::tr("Put xsi:type on the SOAP part")},
               {"--omit-set-value", &profile.omitSetValue, "", Tr::tr("Unicom: send limits without the set value")},
               {"--old-algorithms", &profile.oldTls, "",
                Tr::tr("Allow TLS 1.0 and 1.1; for SFTP, ssh-rsa, SHA-1 key exchange and CBC")},
               {"--unit-replaced", &unitReplaced, "", Tr::tr("The unit was replaced: pin its new certificate")}} +
           formatOptions();
}

Option replyTimeoutOption(double* seconds) {
    return {"--timeout", seconds, "SECONDS", Tr::tr("How long to wait for a reply (15)"), false, {}, 0.05, 3600};
}

Option UnitArguments::pollOption() {
    return {"--poll", &profile.pollSeconds, "SECONDS", Tr::tr("Time between polls (10)"), false, {}, 0.05, 86400};
}

int UnitArguments::timeoutMs(int otherwise) const {
    return timeoutSeconds > 0 ? qRound(timeoutSeconds * 1000) : otherwise;
}

Result<Profile> UnitArguments::chosenProfile() const {
    QJsonObject given = profile.toJson();
    given["envelope"] = envelope;
    given["token"] = tokenForm;
    given["encoding"] = encoding;
    given["zone"] = givenZoneName();
    if (profileName.isEmpty()) return Profile::fromJson(given);
    const auto saved = savedProfiles().load();
    if (!saved) return failure(saved.error());
    const auto found = std::ranges::find(*saved, profileName, &Profile::name);
    if (found == saved->end()) return failure(Tr::tr("There is no saved profile \"%1\".").arg(profileName));
    QJsonObject merged = found->toJson();
    const QJsonObject defaults = Profile().toJson();
    for (const QString& key : given.keys()) {
        if (given[key] != defaults[key]) merged[key] = given[key];
    }
    return Profile::fromJson(merged);
}

QString journalSession(const QString& unitId) {
    // A script may start several in one second.
    const QString label = unitId.left(30) + '_' + QString::number(QCoreApplication::applicationPid());
    QString path = newSessionPath(platform::dataFolder() + "/sessions", label, systemNow());
    Output::say(Tr::tr("Recording into %1").arg(QDir::toNativeSeparators(path)));
    return path;
}

std::optional<QString> passwordFromUser() {
    if (qEnvironmentVariableIsSet("FSUSCOPE_PASSWORD")) return qEnvironmentVariable("FSUSCOPE_PASSWORD");
    const auto typed = platform::askSecret(Tr::tr("The unit's password: "));
    return typed && !typed->isEmpty() ? typed : std::nullopt;
}

Result<ScOptions> UnitArguments::scOptions(Mode mode) const {
    auto chosen = chosenProfile();
    if (!chosen) return failure(chosen.error());
    chosen->mode = mode;
    if (mode == Mode::Watch && (chosen->url.isEmpty() || chosen->unitId.isEmpty())) {
        return failure(Tr::tr("Name the unit with --fsu URL and --id FSUID, or with --profile NAME."));
    }
    if (mode == Mode::Relay && chosen->scUrl.isEmpty()) return failure(Tr::tr("Name the real SC with --sc URL."));
    if (const auto checked = chosen->check(); !checked) return failure(checked.error());
    const bool signs =
        std::ranges::any_of(chosen->formats(), [](const auto& m) { return m.token != binterface::TokenForm::None; });
    return ScOptions{.profile = *chosen,
                     .password = signs || chosen->listens() ? passwordFromUser() : std::nullopt,
                     .session = {.file = session, .dataFolder = platform::dataFolder(), .timeoutMs = timeoutMs()},
                     .scTimeoutMs = timeoutMs(ScOptions().scTimeoutMs)};
}

void useImportedNames(Session& session) {
    const auto imported = loadImportedDictionary(importedDictionaryFile(platform::dataFolder()));
    imported ? session.setImportedNames(*imported) : Output::say(imported.error());
}

Result<std::unique_ptr<Session>> openAsSc(const ScOptions& options, bool unitReplaced) {
    return ScRole::openSession(options, [unitReplaced](Session& session) {
        if (scOf(session).relay()) Output::neverWait();
        useImportedNames(session);
        keepHabitsInProfile(scOf(session));
        if (unitReplaced) scOf(session).trustNewCertificate();
        return Result<>();
    });
}

void printFindings(Session& session, Output& output) {
    QObject::connect(&session.recorder(), &Recorder::found, &session,
                     [&output](const Finding& finding) { output.finding(finding); });
}

void printHandBack(Session& session) {
    const ScRole& sc = scOf(session);
    auto list = handBackOwed(session.site(), sc.profile(), sc.status());
    if (list && !session.file().isEmpty()) {
        // Only the file has the alarms of earlier runs, and only we have those that a full disk did not take.
        const auto stored =
            SessionReader::open(session.file()).and_then([](const auto& file) { return loadSite(*file); });
        const auto whole = stored ? handBackOwed(*stored, sc.profile(), sc.status()) : std::nullopt;
        if (whole && whole->alarms.size() > list->alarms.size()) {
            list->alarms = whole->alarms;
            list->alarmLines = whole->alarmLines;
            list->alarmsHeading = whole->alarmsHeading;
        }
    }
    for (const QString& line : list ? list->text().split('\n') : QStringList()) Output::say(line);
    if (!list || list->alarms.empty() || session.file().isEmpty()) return;
    const QString command = "fsuscope-cli deliver \"" + QDir::toNativeSeparators(session.file()) + "\" --sc URL";
    Output::say(Tr::tr("To send them to the real SC: %1").arg(command));
}

int exitCodeOf(const UnitReply& reply) {
    if (!reply.problem) return Done;
    return reply.problem->id.topic() == Topic::Link || reply.problem->id == finding::kHttpTruncated ? NoAnswer
                                                                                                    : Refused;
}

int runAgainstUnit(const UnitArguments& arguments, Output& output, const SessionWork& work) {
    const auto options = arguments.scOptions(Mode::Watch);
    return options ? runAgainstUnit(*options, arguments.unitReplaced, output, work)
                   : Output::fail(BadUsage, options.error());
}

int runAgainstUnit(ScOptions options, bool unitReplaced, Output& output, const SessionWork& work) {
    options.poll = false;
    const auto opened = openAsSc(options, unitReplaced);
    if (!opened) return Output::fail(BadUsage, opened.error());
    Session& session = **opened;
    printFindings(session, output);
    scOf(session).reach(Priority::User, [&](const std::optional<UnitReply>& failed) {
        if (scOf(session).status().unsignedRequests) output.finding(makeFinding(finding::kTokenNoKey));
        if (!failed) return work(session);
        output.finding(*failed->problem);
        QCoreApplication::exit(exitCodeOf(*failed));
    });
    return closeWith(session, runEventLoop(0, NoAnswer));
}

int runWithoutUnit(const SessionOptions& options, Output& output, const SessionWork& work) {
    const auto opened = Session::open(options);
    if (!opened) return Output::fail(BadUsage, opened.error());
    Session& session = **opened;
    useImportedNames(session);
    printFindings(session, output);
    if (!options.unitId.isEmpty()) session.adoptUnit(options.unitId);
    QTimer::singleShot(0, &session, [&] { work(session); });
    return closeWith(session, runEventLoop(0, NoAnswer));
}

int closeWith(Session& session, int code) {
    const Result<> closed = session.close();
    return closed ? code : Output::fail(qMax<int>(code, Refused), closed.error());
}

}  // namespace fsuscope::cli
