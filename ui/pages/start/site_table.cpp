#include "ui/pages/start/site_table.h"

#include "ui/common/throttle.h"
#include "ui/job/open_job.h"

namespace fsuscope::ui {
namespace {

using commission::SiteState;

enum class JobSiteColumn { Name, Unit, Address, State, LastVisit, Defects, Why };

TableCell siteStateCell(const SiteRow& row, bool checking) {
    if (checking || !row.state) {
        return {.value = checking ? Tr::tr("Checking…") : Tr::tr("Reading…"),
                .order = -1,
                .color = color(checking ? Tone::Accent : Tone::Muted),
                .icon = Icon::Clock};
    }
    return {.value = siteStateLabel(*row.state),
            .order = static_cast<int>(*row.state),
            .color = color(toneOf(*row.state)),
            .icon = iconOfSiteState(*row.state),
            .toolTip = row.text};
}

TableCell siteDefectsCell(const SiteRow& row) {
    if (row.lastVisit == 0 && row.openDefects.isEmpty()) return {.order = -1};
    return {.value = static_cast<double>(row.openDefects.size()),
            .color = color(row.openDefects.isEmpty() ? Tone::Muted : Tone::Bad),
            .bold = !row.openDefects.isEmpty(),
            .toolTip = row.openDefects.join('\n')};
}

}  // namespace

Icon iconOfSiteState(SiteState state) {
    switch (state) {
        case SiteState::NotVisited: return Icon::Waiting;
        case SiteState::Unreachable: return Icon::Plug;
        case SiteState::Incomplete: return Icon::Warning;
        case SiteState::Failed: return Icon::Cross;
        case SiteState::Passed: break;
    }
    return Icon::Check;
}

JobSiteModel::JobSiteModel(QObject* parent, const OpenJob& job)
    : TableModel(parent, {{Text::tr("Site name"), 220},
                          {"FSUID", 140},
                          {Text::tr("Unit's address"), 145},
                          {Text::tr("State"), 170},
                          {Text::tr("Last visit"), 135},
                          {Text::tr("Open defects"), 80, false, true},
                          {Text::tr("Details"), 200, true}}),
      job_(job) {
    const auto follow = [this] {
        setRowCount(job_.rows().size());
        allChanged();
    };
    connect(&job, &OpenJob::changed, this, follow);
    connect(&job, &OpenJob::progressed, this, throttled(this, 200, follow));
    follow();
}

TableCell JobSiteModel::cell(int row, int column) const {
    if (row >= std::ssize(job_.rows())) return {};  // It is being removed.
    const SiteRow& shown = job_.rows()[static_cast<size_t>(row)];
    const commission::JobSite& site = shown.site;
    switch (static_cast<JobSiteColumn>(column)) {
        case JobSiteColumn::Name: return {.value = site.name};
        case JobSiteColumn::Unit: return {.value = site.unitId};
        case JobSiteColumn::Address:
            return {.value = site.url, .text = site.url.section("://", -1).section('/', 0, 0), .toolTip = site.url};
        case JobSiteColumn::State: return siteStateCell(shown, job_.isChecking(site.unitId));
        case JobSiteColumn::LastVisit: return {.value = shown.lastVisitText, .order = shown.lastVisit};
        case JobSiteColumn::Defects: return siteDefectsCell(shown);
        case JobSiteColumn::Why: break;
    }
    const QString cause = job_.whyNotChecked(site.unitId);
    if (!cause.isEmpty()) return {.value = cause};
    return {.value = shown.openDefects.isEmpty() ? shown.text : shown.openDefects.join(" · ")};
}

}  // namespace fsuscope::ui
