#include "core/commission/jobs/final_configuration.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/roles/sc/settings_reader.h"
#include "core/sheet/workbook.h"
#include "core/store/table_rows.h"

namespace fsuscope::commission {
namespace {

sheet::Page configurationPage(const Site& site, Subject subject, const QString& name) {
    sheet::Page page{name, rows::settingHeaders(site, subject)};
    const Settings& settings = site.settings();
    if (subject == Subject::Signal) {
        for (const auto& [id, device] : settings.devices) {
            for (const Setting& point : device.points)
                page.rows.push_back(rows::ofSetting(site, subject, point.key, point.fields));
        }
        return page;
    }
    for (const PointKey& key : settings.keys(subject))
        page.rows.push_back(rows::ofSetting(site, subject, key, *settings.find(subject, key)));
    return page;
}

/// Why a table may not be the unit's whole and present one. Empty where it is.
QString doubtAboutSettings(const Evidence& evidence, Subject subject) {
    const ReadCoverage read = evidence.read(readOperationOf(subject));
    if (!read.answered) return Tr::tr("Not read at this visit.");
    if (!read.missed.isEmpty()) return Tr::tr("Not read for these devices: %1.").arg(read.missed.join(", "));
    if (read.lapse) return Tr::tr("The last read failed, so this may be out of date.");
    const bool unsure = std::ranges::any_of(evidence.site.journal(), [&](const Change& change) {
        return change.subject == subject && change.state == ChangeState::Unknown;
    });
    return unsure ? Tr::tr("The result of a change is not known, so this may be out of date.") : QString();
}

}  // namespace

Result<> writeFinalConfiguration(const Evidence& evidence, const QString& siteName, const QString& path) {
    const Site& site = evidence.site;
    std::vector<sheet::Page> pages;
    sheet::Page extent{Tr::tr("What was read"), {}, {25, 75}};
    bool whole = true;
    for (const auto& [subject, name] : {std::pair(Subject::Threshold, Tr::tr("Thresholds")),
                                        {Subject::StorageRule, Tr::tr("Storage rules")},
                                        {Subject::Device, Tr::tr("Devices")},
                                        {Subject::Signal, Tr::tr("Signals")}}) {
        sheet::Page page = configurationPage(site, subject, name);
        if (page.rows.empty() && evidence.dialect && !evidence.dialect->spec(readOperationOf(subject))) {
            extent.rows.push_back({name, Tr::tr("This dialect has no message that reads them.")});
            continue;
        }
        const QString doubt = doubtAboutSettings(evidence, subject);
        whole = whole && doubt.isEmpty();
        extent.rows.push_back(
            {name, doubt.isEmpty() ? Tr::tr("Read in full. Rows: %1.").arg(page.rows.size()) : doubt});
        if (!page.rows.empty()) pages.push_back(std::move(page));
    }
    pages.push_back(std::move(extent));
    QStringList heading{
        site.unit().simulated ? Tr::tr("SIMULATED SITE") : QString(),
        whole ? Tr::tr("Final configuration") : Tr::tr("Final configuration (incomplete: see the last sheet)"),
        siteName, site.unit().id, evidence.timed ? formatInstant(evidence.span.to) : QString()};
    heading.removeAll(QString());
    return sheet::writeWorkbook(path, singleLine(heading.join(" · ")), pages);
}

}  // namespace fsuscope::commission
