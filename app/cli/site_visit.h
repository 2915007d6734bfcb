#pragma once

#include "app/cli/output.h"
#include "app/cli/unit_arguments.h"
#include "core/analysis/conclusion.h"
#include "core/commission/report/report.h"

namespace fsuscope::cli {

/// The options of a command that may watch a unit, relay it or be its SC.
struct VisitArguments {
    int port = -1;
    double waitSeconds = 120;
    bool scReplaced = false;

    std::vector<Option> visitOptions(UnitArguments& unit);
    Result<ScOptions> visitScOptions(const UnitArguments& unit) const;
    /// Calls `then` once: at once when watching, and otherwise when the unit has logged in and answered, or never will.
    void whenThere(Session& session, const Output& output, std::function<void()> then) const;
};

struct GivenPaperwork {
    commission::Paperwork whole{};
    std::vector<Attachment> unsaved{};
};

struct ReportArguments {
    QStringList files{};
    QString engineer{};
    QString remarks{};
    commission::Letterhead letterhead{};
    QString logoFile{};
    bool noLogo = false;
    QString siteName{};
    QString siteAddress{};
    QString templateFile{};
    bool noTemplate = false;
    QString pointsFile{};
    bool noPoints = false;

    std::vector<Option> reportOptions();
    /// Those of them that say who and where, which any report has.
    std::vector<Option> namingOptions();
    Result<> checkReports() const;
    /// Replaces the names, remarks and logo that were given.
    Result<> layNamesOver(commission::Paperwork& work) const;
    /// What the session holds, if there is one yet, with these options laid over it.
    /// `visited` is the unit that is about to be recorded, which the session may not hold yet.
    Result<GivenPaperwork> paperworkFor(const QString& session, const QString& unitId = {},
                                        const QString& visited = {}) const;
    Result<> writeReports(SessionReader& session, const commission::Paperwork& paperwork, const Output& output) const;
};

struct Judgement {
    commission::Checks checks{};
    commission::Conclusion conclusion{};
};

Result<Judgement> judgeSession(SessionReader& session, const commission::Paperwork& paperwork);
void printConclusion(const commission::Conclusion& conclusion, const Output& output);

/// `kind` is the JSON record's.
void printCheck(const char* kind, const commission::Check& check, const Output& output);

}  // namespace fsuscope::cli
