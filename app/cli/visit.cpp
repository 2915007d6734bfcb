#include "app/cli/visit.h"

#include <QRegularExpression>
#include <QUrl>
#include <map>

#include "app/cli/job.h"
#include "app/cli/stored_input.h"
#include "core/analysis/checks.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/commission/remedy.h"
#include "core/commission/visit.h"
#include "core/commission/walk_store.h"
#include "core/store/session_export.h"
#include "core/store/session_writer.h"

namespace fsuscope::cli {
namespace {

using namespace commission;

/// A unit chooses its own ID and address, so no shell may take them for more than a word.
QString shellLine(QStringList words) {
    static const QRegularExpression plain(QRegularExpression::anchoredPattern(R"([\p{L}\p{N}_./:+=-]+)"));
    for (QString& word : words) {
        if (!plain.match(word).hasMatch()) word = '\'' + word.replace('\'', R"('\'')") + '\'';
    }
    return singleLine(words.join(' '));
}

/// The options that reach the unit as this run did, and set its clock by the same zone.
QStringList optionsToReach(const UnitInfo& unit, const Zone& zone, const UnitArguments& given) {
    QStringList words;
    const auto add = [&](const char* option, const QString& value) {
        if (!value.isEmpty()) words << option << value;
    };
    add("--fsu", QUrl(unit.url).toString(QUrl::RemoveUserInfo));
    add("--id", unit.id);
    add("--dialect", unit.dialect);
    add("--zone", zone.name());
    add("--job", givenJob());
    add("--profile", given.profileName);
    add("--user", given.profile.user);
    add("--envelope", given.envelope);
    add("--token-form", given.tokenForm);
    add("--encoding", given.encoding);
    for (const QString& device : given.profile.devices) add("--device", device);
    if (given.profile.typedPart) words << "--typed-part";
    if (given.profile.omitSetValue) words << "--omit-set-value";
    if (given.profile.oldTls) words << "--old-algorithms";
    return words;
}

/// Empty where no one command does it.
QStringList commandOf(Remedy remedy, const QString& templateFile) {
    switch (remedy) {
        case Remedy::SetClock: return {"sync-time"};
        case Remedy::Restart: return {"reboot"};
        case Remedy::ApplyTemplate: return {"apply", templateFile};
        case Remedy::EditThresholds: break;
    }
    return {};
}

struct StepArguments : ReportArguments {
    QString file{};
    QString unitId{};
    bool handedBack = false;
};

Result<> keepMark(const QString& sessionFile, const QString& unitId, const Attachment& mark) {
    const Entry entry{.attachments = {mark}, .unit = unitId};
    return amendSession(sessionFile, {&entry, 1});
}

Result<> takeSteps(const StepArguments& a, const Output& output) {
    const auto written = openSession(a.file, a.unitId).and_then([&](const auto& session) {
        return readPaperwork(*session).and_then(
            [&](const Paperwork& paperwork) { return a.writeReports(*session, paperwork, output); });
    });
    if (!written) return written;
    noteReports(a.file, a.files, a.unitId);
    return a.handedBack ? keepMark(a.file, a.unitId, handBackMark(systemNow())) : Result<>();
}

Result<VisitSteps> readSteps(const StepArguments& a) {
    const auto opened = openSession(a.file, a.unitId);
    if (!opened) return failure(opened.error());
    SessionReader& session = **opened;
    sayWhichUnit(session);
    const auto evidence = readPaperwork(session).and_then([&](const Paperwork& paperwork) {
        return namesOf(session).and_then(
            [&](const Dictionary& names) { return gatherEvidence(session, names, paperwork); });
    });
    if (!evidence) return failure(evidence.error());
    return readWalkTest(session).and_then(
        [&](const WalkTest& walk) { return visitSteps(session, *evidence, runChecks(*evidence), walk); });
}

int showSteps(const StepArguments& a, const Output& output) {
    const auto steps =
        a.checkReports().and_then([&] { return takeSteps(a, output); }).and_then([&] { return readSteps(a); });
    if (!steps) return Output::fail(BadUsage, steps.error());
    for (const VisitStep& step : *steps) {
        output.result(JsonRecord("visit-step")
                          .text("id", step.id())
                          .text("state", step.stateName())
                          .text("title", step.title())
                          .text("text", step.text),
                      '[' + step.stateLabel() + "] " + Tr::tr("%1: %2").arg(step.title(), step.text));
    }
    Output::say(whatIsLeft(*steps));
    return Done;
}

}  // namespace

void printRemedies(SessionReader& session, const Checks& checks, const UnitArguments& given,
                   const QString& templateFile, const Output& output) {
    const std::vector<UnitInfo> units = session.units().value_or(std::vector<UnitInfo>());
    const auto unit =
        session.chosenUnit().isEmpty() ? units.begin() : std::ranges::find(units, session.chosenUnit(), &UnitInfo::id);
    if (unit == units.end() || unit->url.isEmpty()) return;
    const QHash<QString, Remedy> remedies = remediesFor(checks, binterface::findDialect(unit->dialect));
    std::map<Remedy, QStringList> mended;
    for (const Check& check : checks) {
        if (remedies.contains(check.id)) mended[remedies[check.id]] << check.id;
    }
    for (const auto& [remedy, ids] : mended) {
        QStringList words = commandOf(remedy, templateFile);
        if (words.isEmpty()) continue;
        words << optionsToReach(*unit, session.zone(), given);
        output.result(
            JsonRecord("remedy").text("id", remedyName(remedy)).texts("checks", ids).texts("arguments", words),
            Tr::tr("%1 (%2). This shows the change; add --write to send it:").arg(remedyLabel(remedy), ids.join(", ")));
        if (!output.json()) Output::line("  fsuscope-cli " + shellLine(words));
    }
}

void noteReports(const QString& sessionFile, const QStringList& reports, const QString& unitId) {
    if (reports.isEmpty()) return;
    const auto mark = SessionReader::openUnit(sessionFile, unitId).and_then([&](const auto& session) {
        return reportMark(*session, reports.first(), systemNow());
    });
    const auto kept = mark.and_then([&](const Attachment& made) { return keepMark(sessionFile, unitId, made); });
    if (!kept) Output::say(kept.error());
}

Command visitCommand() {
    const auto a = std::make_shared<StepArguments>();
    return {"visit",
            Tr::tr("Show a visit's steps, and what is left to do"),
            {{"session", &a->file, "SESSION", Tr::tr("The visit's session"), true},
             unitOption(&a->unitId),
             {"--report", &a->files, "FILE", Tr::tr("Write the report as .pdf, .html or .xlsx; may be repeated")},
             {"--handed-back", &a->handedBack, "", Tr::tr("Record that you have set the unit's SC address back")}},
            [a](const Output& output) { return showSteps(*a, output); }};
}

}  // namespace fsuscope::cli
