#include "core/commission/jobs/shared_faults.h"

#include <algorithm>
#include <map>

namespace fsuscope::commission {
namespace {

using FaultsByKey = std::map<QString, SharedFault>;

/// Each once, although a failed check is a defect too.
FaultsByKey faultsOfSite(const SiteStanding& standing) {
    FaultsByKey faults;
    const auto add = [&](const Check& check) {
        faults.try_emplace("check:" + check.id, SharedFault{check.verdict, check.title, check.id, check.advice});
    };
    std::ranges::for_each(standing.failed, add);
    for (const Defect& defect : standing.defects) {
        if (!defect.isOpen()) continue;
        if (defect.source() == Defect::Source::Check) {
            faults.try_emplace(defect.id, SharedFault{Verdict::Fail, defect.title(), defect.subject()});
        } else {
            // Device IDs differ from site to site, so these go by what people call them.
            faults.try_emplace("title:" + defect.title().simplified().toCaseFolded(),
                               SharedFault{Verdict::Fail, defect.title()});
        }
    }
    const auto visit = std::ranges::find(standing.visits, standing.session, &SiteVisit::session);
    if (visit != standing.visits.end()) {
        for (const Check& check : visit->checks) {
            if (check.verdict == Verdict::Warn) add(check);
        }
    }
    return faults;
}

}  // namespace

std::vector<SharedFault> sharedFaults(const std::vector<SiteStanding>& standings) {
    std::map<std::pair<QString, Verdict>, SharedFault> all;
    for (const SiteStanding& standing : standings) {
        for (const auto& [key, fault] : faultsOfSite(standing)) {
            SharedFault& known = all.try_emplace({key, fault.verdict}, fault).first->second;
            if (known.advice.isEmpty()) known.advice = fault.advice;
            known.sites.push_back(standing.site);
        }
    }
    std::vector<SharedFault> shared;
    for (auto& [key, fault] : all) {
        if (fault.sites.size() > 1) shared.push_back(std::move(fault));
    }
    std::ranges::stable_sort(shared, std::greater(),
                             [](const SharedFault& fault) { return std::pair(fault.verdict, fault.sites.size()); });
    return shared;
}

}  // namespace fsuscope::commission
