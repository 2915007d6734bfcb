#include "core/commission/report/report.h"

#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/sheet/cover_sheet.h"

#include <QDir>
#include <QFileInfo>
#include <QImage>

#include <algorithm>
#include <span>

namespace fsuscope::commission {
namespace {

sheet::Cover coverOf(const Report& report) {
    sheet::Cover cover{.name = Tr::tr("Conclusion"),
                       .title = report.title,
                       .logo = report.logo,
                       .verdict = report.verdict,
                       .verdictColor = Colors().of(report.tone).rgb() & RGB_MASK,
                       .reasons = report.conclusion};
    for (const Section& section : std::span(report.sections).first(report.firstPage))
        cover.tables.push_back({section, section.lead, section.signatures});
    return cover;
}

Result<> writeSheets(const Report& report, const QString& path) {
    std::vector<sheet::Page> pages;
    std::optional<sheet::Cover> cover;
    QString major;
    int minors = 0;
    for (const Section& section : std::span(report.sections).subspan(report.firstPage)) {
        sheet::Page& page = pages.emplace_back(section);
        if (section.minor) {
            // Its own name holds a device's, and a time, which a sheet's cannot.
            page.rows.insert(page.rows.begin(), {QString(), page.name});
            page.name = major + ' ' + QString::number(++minors);
        } else {
            major = section.name;
            minors = 0;
        }
        if (page.rows.empty() && !section.lead.isEmpty())
            page = {page.name, {}, {100}, {{section.lead}}};
        else if (section.dense)
            page.note = section.lead;
    }
    if (const LanguageScope scope(report.language); report.firstPage > 0)
        cover = coverOf(report);
    else
        pages.front().rows.insert(pages.front().rows.begin(), {Tr::tr("Conclusion"), report.conclusion});
    return sheet::writeWorkbook(path, report.heading, pages, cover ? &*cover : nullptr);
}

QString formatOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

}  // namespace

const Section* Report::find(const QString& key) const {
    const auto found = std::ranges::find(sections.rbegin(), sections.rend(), key, &Section::key);
    return found == sections.rend() ? nullptr : &*found;
}

void Report::abridge(size_t mostRows) {
    const LanguageScope scope(language);
    for (Section& section : sections) {
        if (!section.fewerRows.empty()) section.rows = std::exchange(section.fewerRows, {});
        if (!section.dense || section.rows.size() <= mostRows) continue;
        const QString cut = Tr::tr("These are the first %1 rows of %2. The report in XLSX or HTML has them all.")
                                .arg(mostRows)
                                .arg(section.rows.size());
        section.lead = section.lead.isEmpty() ? cut : joinSentences({section.lead, cut});
        section.rows.resize(mostRows);
    }
}

Report reportOn(const Site& site, const QString& title, const Paperwork& paperwork) {
    Report report{.title = title, .pageOf = Tr::tr("Page %1 of %2"), .language = currentLanguage()};
    QStringList heading{site.unit().simulated ? Tr::tr("SIMULATED SITE") : QString(), report.title,
                        paperwork.nameOf(site), site.unit().id};
    heading.removeAll(QString());
    heading.removeDuplicates();
    report.heading = singleLine(heading.join(" · "));
    if (const QImage logo = QImage::fromData(paperwork.letterhead.logo, "PNG"); !logo.isNull())
        report.logo = {{}, paperwork.letterhead.logo, logo.size()};
    return report;
}

Result<> checkReportName(const QString& path) {
    if (!QStringList{"pdf", "html", "htm", "xlsx"}.contains(formatOf(path)))
        return failure(Tr::tr("A report's name ends in .pdf, .html or .xlsx, and %1 does not.")
                           .arg(QDir::toNativeSeparators(path)));
    return {};
}

Result<> saveReport(const Report& report, const QString& path) {
    if (formatOf(path) == u"pdf")
        return reportPdf(report).and_then([&](const QByteArray& bytes) { return writeWholeFile(path, bytes); });
    return formatOf(path) == u"xlsx" ? writeSheets(report, path)
                                     : writeWholeFile(path, reportHtml(report, false).toUtf8());
}

Result<> writeReport(SessionReader& session, const ReportOptions& options, const QString& path) {
    return checkReportName(path)
        .and_then([&] { return buildReport(session, options); })
        .and_then([&](const Report& report) { return saveReport(report, path); });
}

}  // namespace fsuscope::commission
