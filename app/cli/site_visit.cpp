#include "app/cli/site_visit.h"

#include "app/cli/call_back_options.h"
#include "app/cli/drawing.h"
#include "core/analysis/checks.h"
#include "core/base/tr.h"
#include "core/commission/walk_store.h"
#include "core/roles/relay/relay_server.h"
#include "core/roles/sc/sc_role.h"
#include "core/store/session_export.h"

#include <QDir>
#include <QFileInfo>
#include <algorithm>

namespace fsuscope::cli {
namespace {

/// The units of one session share its point list.
bool holdsNoOtherUnit(const QString& session, const QString& unitId) {
    if (QFileInfo(session).size() == 0) return true;
    const auto units = SessionReader::open(session).and_then([](const auto& file) { return file->units(); });
    return units && std::ranges::all_of(*units, [&](const UnitInfo& each) { return each.id == unitId; });
}

constexpr qsizetype kMostDetails = 10;

}  // namespace

std::vector<Option> VisitArguments::visitOptions(UnitArguments& unit) {
    return {{"--port",
             &port,
             "N",
             Tr::tr("Be the unit's SC on this port, instead of only watching; 0 picks one"),
             false,
             {},
             0,
             65535},
            {"--sc", &unit.profile.scUrl, "URL",
             Tr::tr("With --port, relay to this real SC instead of standing in for it")},
            {"--sc-replaced", &scReplaced, "", Tr::tr("The real SC has a new certificate: pin it")},
            scCallPortOption(unit.profile),
            rewriteSteeringOption(unit.profile),
            {"--bind", &unit.profile.bind, "ADDR", Tr::tr("With --port, listen on this address only")},
            {"--wait",
             &waitSeconds,
             "SECONDS",
             Tr::tr("With --port, how long to wait for the unit (120)"),
             false,
             {},
             0.05,
             86400}};
}

Result<ScOptions> VisitArguments::visitScOptions(const UnitArguments& unit) const {
    if (port < 0 && !unit.profile.scUrl.isEmpty())
        return failure(Tr::tr("With --sc, give --port too: the port at which the unit is pointed."));
    const auto chosen = unit.chosenProfile();
    if (!chosen) return failure(chosen.error());
    const bool relays = !unit.profile.scUrl.isEmpty() || chosen->mode == Mode::Relay;
    return unit.scOptions(port < 0 ? Mode::Watch
                          : relays ? Mode::Relay
                                   : Mode::BeSc)
        .map([this](ScOptions options) {
            if (port >= 0) options.profile.port = port;
            return options;
        });
}

void VisitArguments::whenThere(Session& session, const Output& output, std::function<void()> then) const {
    auto* wait = new QTimer(&session);
    wait->setSingleShot(true);
    QObject::connect(wait, &QTimer::timeout, &session, std::move(then));
    wait->start(port < 0 ? 0 : qRound(waitSeconds * 1000));
    if (port < 0) return;
    if (RelayServer* relay = scOf(session).relay(); relay && scReplaced) relay->trustNewCertificate();
    if (const QString notice = scOf(session).profile().redirectNotice(); !notice.isEmpty()) Output::say(notice);
    output.result(JsonRecord("listening").integer("port", scOf(session).status().port),
                  Tr::tr("We are listening on port %1.").arg(scOf(session).status().port));
    QObject::connect(&scOf(session), &ScRole::statusChanged, wait, [wait](const ScStatus& status) {
        if (wait->isActive() && status.loggedIn && (status.link == LinkState::Online || status.trouble)) wait->start(0);
    });
}

std::vector<Option> ReportArguments::namingOptions() {
    return {{"--engineer", &engineer, "NAME", Tr::tr("The engineer's name, for the report")},
            {"--remarks", &remarks, "TEXT", Tr::tr("Remarks, for the report")},
            {"--project", &letterhead.project, "NAME", Tr::tr("The project's name, for the report")},
            {"--site-name", &siteName, "NAME", Tr::tr("The site's name, for the report, in place of the unit's own")},
            {"--site-address", &siteAddress, "TEXT", Tr::tr("The site's street address, for the report")},
            {"--contractor", &letterhead.contractor, "NAME", Tr::tr("The contractor, for the report")},
            {"--operator", &letterhead.operatorName, "NAME", Tr::tr("The network operator, for the report")},
            {"--logo", &logoFile, "FILE", Tr::tr("A picture for the top of the report")},
            {"--no-logo", &noLogo, "", Tr::tr("Drop the logo that the session holds")}};
}

Result<> ReportArguments::layNamesOver(commission::Paperwork& work) const {
    for (const auto& [kept, given] : {std::pair(&work.engineer, engineer),
                                      {&work.remarks, remarks},
                                      {&work.siteName, siteName},
                                      {&work.siteAddress, siteAddress},
                                      {&work.letterhead.project, letterhead.project},
                                      {&work.letterhead.contractor, letterhead.contractor},
                                      {&work.letterhead.operatorName, letterhead.operatorName}}) {
        if (!given.isEmpty()) *kept = given.trimmed();
    }
    if (noLogo && !logoFile.isEmpty()) return failure(Tr::tr("Give --logo or --no-logo, not both."));
    return noLogo || !logoFile.isEmpty() ? work.letterhead.useLogo(logoFile) : Result<>();
}

std::vector<Option> ReportArguments::reportOptions() {
    return namingOptions() +
           std::vector<Option>{
               {"--report", &files, "FILE", Tr::tr("Write the report as .pdf, .html or .xlsx; may be repeated")},
               {"--template", &templateFile, "TABLE", Tr::tr("The operator's thresholds, to compare with")},
               {"--no-template", &noTemplate, "", Tr::tr("Drop the template that the session holds")},
               {"--points", &pointsFile, "TABLE", Tr::tr("The design's point list, to compare with")},
               {"--no-points", &noPoints, "", Tr::tr("Drop the point list that the session holds")}};
}

Result<> ReportArguments::checkReports() const {
    for (const QString& file : files) {
        if (auto named = commission::checkReportName(file); !named) return named;
    }
    commission::Paperwork trial;
    if (auto named = layNamesOver(trial); !named) return named;
    if (noPoints && !pointsFile.isEmpty()) return failure(Tr::tr("Give --points or --no-points, not both."));
    if (noTemplate && !templateFile.isEmpty()) return failure(Tr::tr("Give --template or --no-template, not both."));
    return commission::Paperwork().useTemplate(templateFile);
}

Result<GivenPaperwork> ReportArguments::paperworkFor(const QString& session, const QString& unitId,
                                                     const QString& visited) const {
    const auto read = [](const auto& file) { return commission::readPaperwork(*file); };
    const auto kept = QFileInfo(session).size() > 0 ? SessionReader::openUnit(session, unitId).and_then(read)
                                                    : commission::Paperwork();
    if (!kept) return failure(kept.error());
    commission::Paperwork work = *kept;
    if (noPoints || !pointsFile.isEmpty()) {
        if (const Result<> used = work.usePoints(pointsFile); !used) return failure(used.error());
        const QString& own = unitId.isEmpty() ? visited : unitId;
        if (!own.isEmpty() && holdsNoOtherUnit(session, own)) work.points.dropOtherUnits(own);
    }
    if (const auto named = layNamesOver(work); !named) return failure(named.error());
    return (noTemplate || !templateFile.isEmpty() ? work.useTemplate(templateFile) : Result<>()).map([&] {
        return GivenPaperwork{work, work.attachmentsSince(*kept)};
    });
}

Result<> ReportArguments::writeReports(SessionReader& session, const commission::Paperwork& paperwork,
                                       const Output& output) const {
    const commission::ReportOptions options{currentLanguage(), paperwork, platform::dataFolder(), drawChart};
    for (const QString& file : files) {
        if (auto written = commission::writeReport(session, options, file); !written) return written;
        const QString shown = QDir::toNativeSeparators(file);
        output.result(JsonRecord("report").text("file", shown), Tr::tr("The report is in %1").arg(shown));
    }
    return {};
}

Result<Judgement> judgeSession(SessionReader& session, const commission::Paperwork& paperwork) {
    const auto evidence =
        namesOf(session).and_then([&](const Dictionary& names) { return gatherEvidence(session, names, paperwork); });
    if (!evidence) return failure(evidence.error());
    return commission::readWalkTest(session).map([&](const commission::WalkTest& walk) {
        const commission::Checks checks = runChecks(*evidence);
        return Judgement{checks, conclude(*evidence, checks, walk)};
    });
}

void printConclusion(const commission::Conclusion& conclusion, const Output& output) {
    output.result(JsonRecord("conclusion")
                      .text("verdict", conclusion.name())
                      .text("text", conclusion.text)
                      .integer("failed", conclusion.failed)
                      .integer("attention", conclusion.attention)
                      .integer("unread", conclusion.unread)
                      .integer("untested", conclusion.untested)
                      .integer("not_covered", conclusion.notCovered),
                  conclusion.text);
}

void printCheck(const char* kind, const commission::Check& check, const Output& output) {
    const JsonRecord record = JsonRecord(kind)
                                  .text("id", check.id)
                                  .text("verdict", verdictName(check.verdict))
                                  .text("text", check.text)
                                  .text("title", check.title)
                                  .text("basis", check.basis)
                                  .text("advice", check.advice)
                                  .integer("message", check.message != 0 ? std::optional(check.message) : std::nullopt)
                                  .texts("details", check.details)
                                  .flag("unread", check.unread);
    QString text = '[' + check.label() + "] " +
                   Tr::tr("%1: %2").arg(check.title + " (" + check.id + ')', check.fullText(kMostDetails));
    if (!check.advice.isEmpty())
        text += '\n' + Tr::tr("What to do: %1").arg(check.advice) +
                (check.basis.isEmpty() ? QString() : " (" + check.basis + ')');
    output.result(record, text.replace('\n', "\n    "));
}

}  // namespace fsuscope::cli
