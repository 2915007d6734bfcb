#include "core/commission/jobs/final_configuration.h"

#include <algorithm>

#include "core/analysis/evidence.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/roles/sc/settings_reader.h"
#include "core/sheet/workbook.h"
#include "core/store/session_export.h"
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

/// The visit to take one kind of settings from.
struct FinalSource {
    const SiteVisit* visit = nullptr;
    bool overtaken = false;  ///< A later one saw other values, but did not read them all.
};

FinalSource finalSourceOf(const SiteStanding& standing, const SiteVisit& reported, Subject subject) {
    FinalSource source{&reported};
    for (const SiteVisit& visit : standing.visits) {
        if (&visit <= &reported) continue;
        const TableSeen had = source.visit->settings.of(subject);
        const TableSeen now = visit.settings.of(subject);
        const bool differs = now.contradicts(had);
        const bool covers = std::all_of(had.values.keyBegin(), had.values.keyEnd(),
                                        [&](size_t key) { return now.values.contains(key); });
        if (now.whole ? differs || !had.whole || source.overtaken : differs && covers) {
            source = {&visit};
        } else if (differs) {
            source.overtaken = true;
        }
    }
    return source;
}

Result<Evidence> evidenceOfVisit(const SiteVisit& visit, const QString& dataFolder) {
    return SessionReader::openUnit(visit.session, visit.unitId).and_then([&](const auto& session) {
        return namesOf(*session, dataFolder).and_then([&](const Dictionary& names) {
            return gatherEvidence(*session, names);
        });
    });
}

/// The pages of the workbook, and what its last says of them.
struct FinalPages {
    std::vector<sheet::Page> pages{};
    sheet::Page extent{Tr::tr("What was read"), {}, {25, 75}};
    bool whole = true;

    void add(const Evidence& evidence, Subject subject, const QString& name, bool overtaken) {
        sheet::Page page = configurationPage(evidence.site, subject, name);
        if (page.rows.empty() && evidence.dialect && !evidence.dialect->spec(readOperationOf(subject))) {
            extent.rows.push_back({name, Tr::tr("This dialect has no message that reads them.")});
            return;
        }
        const QString doubt = overtaken ? Tr::tr("A later visit saw other values, and did not read them all.")
                                        : doubtAboutSettings(evidence, subject);
        whole = whole && doubt.isEmpty();
        extent.rows.push_back(
            {name, doubt.isEmpty() ? Tr::tr("Read in full. Rows: %1.").arg(page.rows.size()) : doubt});
        if (!page.rows.empty()) pages.push_back(std::move(page));
    }
};

}  // namespace

Result<> writeFinalConfiguration(const SiteStanding& standing, const QString& dataFolder, const QString& path) {
    const auto reported = std::ranges::find(standing.visits, standing.session, &SiteVisit::session);
    if (reported == standing.visits.end()) return failure(Tr::tr("%1 has no session.").arg(standing.site.name));
    std::map<const SiteVisit*, Evidence> read;
    FinalPages book;
    for (const auto& [subject, name] : {std::pair(Subject::Threshold, Tr::tr("Thresholds")),
                                        {Subject::StorageRule, Tr::tr("Storage rules")},
                                        {Subject::Device, Tr::tr("Devices")},
                                        {Subject::Signal, Tr::tr("Signals")}}) {
        const FinalSource source = finalSourceOf(standing, *reported, subject);
        if (!read.contains(source.visit)) {
            auto evidence = evidenceOfVisit(*source.visit, dataFolder);
            if (!evidence) return failure(evidence.error());
            read.emplace(source.visit, std::move(*evidence));
        }
        book.add(read.at(source.visit), subject, name, source.overtaken);
    }
    book.pages.push_back(std::move(book.extent));
    const Evidence& last = read.rbegin()->second;
    QStringList heading{
        last.site.unit().simulated ? Tr::tr("SIMULATED SITE") : QString(),
        book.whole ? Tr::tr("Final configuration") : Tr::tr("Final configuration (incomplete: see the last sheet)"),
        standing.site.name, last.site.unit().id, last.timed ? formatInstant(last.span.to) : QString()};
    heading.removeAll(QString());
    return sheet::writeWorkbook(path, singleLine(heading.join(" · ")), book.pages);
}

}  // namespace fsuscope::commission
