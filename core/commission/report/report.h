#pragma once

#include "core/analysis/chart.h"
#include "core/analysis/check.h"
#include "core/analysis/conclusion.h"
#include "core/analysis/evidence.h"
#include "core/base/language.h"
#include "core/sheet/workbook.h"

namespace fsuscope::commission {

struct ReportOptions {
    Language language = Language::Chinese;
    Paperwork paperwork{};
    QString dataFolder{};  ///< For the imported names, where the session is too old to hold its own.
    DrawChart draw{};      ///< Required.
    /// The result and reasons of all the site's sessions together. They replace a better conclusion of this one.
    std::optional<Conclusion> atBest{};
};

struct Section : sheet::Page {
    std::vector<Tone> tones{};  ///< Of each row's first cell, where that is a verdict.
    QString lead{};             ///< A line above the table.
    bool signatures = false;
    bool minor = false;                   ///< It is a part of the last section that is not.
    bool dense = false;                   ///< A list that may be long, and is set in smaller type.
    std::vector<sheet::Row> fewerRows{};  ///< If any, they say the same in less paper.
    /// The same in every language. Operators' forms rely on it.
    QString key{};
    /// Of each column, likewise; or of each row, in a section of facts, which has no headers.
    QStringList fields{};
};

/// The hand-over report, independent of output format.
struct Report {
    QString title{};
    QString heading{};  ///< For every page. It says if the site is simulated.
    QString conclusion{};
    Tone tone = Tone::Good;
    QString pageOf{};  ///< "Page %1 of %2".
    Language language = Language::Chinese;
    std::vector<Section> sections{};
    size_t firstPage = 0;  ///< So many of the sections are on a page of their own, to be signed.
    QString verdict{};     ///< The conclusion in a word or two, for that page.
    sheet::Picture logo{};
    bool landscape = false;

    /// Where the first page has a section in brief, this is the full one.
    const Section* find(const QString& key) const;
    /// For printing: takes the fewer rows, and cuts the dense lists, saying so above each.
    void abridge(size_t mostRows);
};

Result<sheet::Picture> chartPicture(const DrawChart& draw, const Chart& chart, const QString& caption,
                                    QSize size = {900, 240});

// What the acceptance report and the discharge's own have in common, in the current language.
/// With no conclusion or sections yet.
Report reportOn(const Site& site, const QString& title, const Paperwork& paperwork = {});
Section siteSection(const Site& site, const Paperwork& paperwork, Span tested);
Section signaturesSection(const QString& engineer);
/// PDF, HTML or XLSX, by the name's ending.
Result<> saveReport(const Report& report, const QString& path);

Result<Report> buildReport(SessionReader& session, const ReportOptions& options);

/// Whether a report can be written under this name.
Result<> checkReportName(const QString& path);
/// PDF, HTML or XLSX, by the name's ending. It needs a QGuiApplication, and may run on any thread.
Result<> writeReport(SessionReader& session, const ReportOptions& options, const QString& path);

enum class ReportPart { Whole, FirstPage, Rest };

QString reportHtml(const Report& report, bool forPrint, ReportPart part = ReportPart::Whole);
Result<QByteArray> reportPdf(Report report);

}  // namespace fsuscope::commission
