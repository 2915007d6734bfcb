#include "core/commission/delivery/delivery_order.h"

#include <algorithm>

#include "core/commission/delivery/findings.h"
#include "core/store/session_export.h"

namespace fsuscope::commission {
namespace {

struct PlannedParcel {
    Parcel parcel{};
    Change change{};
    std::pair<qint64, size_t> turn{};  ///< Its report, and its place in that.
};

Change changeFor(const OwedAlarm& owed, const Alarm& event, const DeliveryTarget& target) {
    Change change = deliveryChange(event);
    change.item.set(Role::Collector, target.sc.toString(QUrl::RemoveUserInfo));
    change.risks = owed.notes;
    if (!owed.possible) change.leaveOut(ChangeState::Skipped, owed.notes.front());
    return change;
}

Result<std::vector<PlannedParcel>> packInOrder(SessionReader& session, const Site& site,
                                               const std::vector<OwedAlarm>& picked, const DeliveryTarget& target) {
    std::vector<PlannedParcel> all;
    for (const OwedAlarm& owed : picked) {
        for (const Alarm& event : owed.events) all.push_back({{owed.episode, event}, changeFor(owed, event, target)});
    }
    std::multimap<qint64, PlannedParcel*> byReport;
    for (PlannedParcel& each : all) byReport.emplace(each.parcel.event.message, &each);
    ReportCutter cutter(session, site.unit());
    for (const auto& [message, each] : byReport) {
        auto request = cutter.reportOf(each->parcel.event);
        if (!request) return failure(request.error());
        each->turn = {message, request->place};
        if (request->format.token != binterface::TokenForm::None && !target.password)
            note(each->change.risks, finding::kDeliveryUnsigned);
        each->parcel.request = std::move(*request);
    }
    // An END that reached us before its BEGIN still goes after it.
    for (size_t i = 1; i < all.size(); ++i) {
        if (all[i].parcel.episode == all[i - 1].parcel.episode) all[i].turn = std::max(all[i].turn, all[i - 1].turn);
    }
    std::ranges::stable_sort(all, {}, &PlannedParcel::turn);
    return all;
}

Result<Write> planFrom(SessionReader& session, Write write) {
    DeliveryOrder order = std::any_cast<DeliveryOrder>(write.order);
    const auto site = loadSite(session);
    if (!site) return failure(site.error());
    auto owed = readOwedAlarms(session, *site);
    if (!owed) return failure(owed.error());
    const QSet<size_t> picked(order.episodes.begin(), order.episodes.end());
    std::erase_if(*owed, [&](const OwedAlarm& each) { return !picked.contains(each.episode); });
    auto packed = packInOrder(session, *site, *owed, order.target);
    if (!packed) return failure(packed.error());
    write.plan.clear();
    order.parcels.clear();
    for (PlannedParcel& each : *packed) {
        write.plan.push_back(std::move(each.change));
        order.parcels.push_back(std::move(each.parcel));
    }
    if (!order.parcels.empty()) {
        const auto login = loginOf(session, site->unit(), order.parcels.front().request);
        if (!login) return failure(login.error());
        order.login = *login;
    }
    write.order = std::move(order);
    return write;
}

}  // namespace

Write deliveryOf(const std::vector<OwedAlarm>& picked, const DeliveryTarget& target) {
    Write write;
    DeliveryOrder order{target};
    for (const OwedAlarm& owed : picked) {
        order.episodes.push_back(owed.episode);
        for (const Alarm& event : owed.events) write.plan.push_back(changeFor(owed, event, target));
    }
    write.order = std::move(order);
    return write;
}

Write planDelivery(const QString& sessionFile, const Write& asked) {
    auto planned = SessionReader::open(sessionFile).and_then([&](const std::shared_ptr<SessionReader>& session) {
        const ZoneScope scope(session->zone());
        return planFrom(*session, asked);
    });
    if (planned) return std::move(*planned);
    Write failed = asked;
    failed.problem = makeFinding(finding::kDeliveryUnreadable, {planned.error()});
    return failed;
}

}  // namespace fsuscope::commission
