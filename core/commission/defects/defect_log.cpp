#include "core/commission/defects/defect_log.h"

#include <QJsonArray>
#include <algorithm>

namespace fsuscope::commission {
namespace {

using DefectsById = std::map<QString, Defect>;

DefectsById byId(Defects defects) {
    DefectsById all;
    for (Defect& defect : defects) {
        const QString id = defect.id;
        all[id] = std::move(defect);
    }
    return all;
}

Defects inOrder(DefectsById all) {
    Defects defects;
    for (auto& each : all) defects.push_back(std::move(each.second));
    std::ranges::stable_sort(defects, {}, [](const Defect& each) { return std::pair(!each.isOpen(), each.found); });
    return defects;
}

/// The same stamp means the same run, whose verdict may change as more is read.
void takeResult(Defect& defect, Defect::State state, Instant stamp) {
    if (stamp >= defect.state.stamp) defect.state = {state, stamp};
}

void takeFailure(Defect& defect, const Sighting& seen, Instant stamp) {
    takeResult(defect, Defect::State::Open, stamp);
    if (stamp < defect.texts.stamp) return;
    defect.titles = {seen.titles, stamp};
    defect.texts = {seen.texts, stamp};
}

Instant latestStamp(const DefectLog& log) {
    Instant latest = 0;
    for (const Defect& defect : log.defects) latest = std::max(latest, defect.state.stamp);
    for (const auto& pass : log.passes) latest = std::max(latest, pass.second);
    return latest;
}

}  // namespace

const Defect* DefectLog::find(const QString& id) const {
    const auto found = std::ranges::find(defects, id, &Defect::id);
    return found == defects.end() ? nullptr : &*found;
}

void DefectLog::put(Defect defect) {
    defects.push_back(std::move(defect));
    defects = inOrder(byId(std::move(defects)));
}

void DefectLog::see(const std::vector<Sighting>& sightings) {
    DefectsById all = byId(std::move(defects));
    for (const Sighting& seen : sightings) {
        const Instant stamp = seen.at >= visitBegan ? seen.at + lead : seen.at;
        if (seen.state == Defect::State::Open) {
            takeFailure(all.try_emplace(seen.id, Defect{.id = seen.id, .found = seen.at}).first->second, seen, stamp);
            continue;
        }
        if (seen.state == Defect::State::Fixed) passes[seen.id] = std::max(passes[seen.id], stamp);
        if (const auto known = all.find(seen.id); known != all.end()) takeResult(known->second, seen.state, stamp);
    }
    defects = inOrder(std::move(all));
}

void DefectLog::merge(const DefectLog& other) {
    DefectsById all = byId(std::move(defects));
    for (const Defect& theirs : other.defects) all.try_emplace(theirs.id, theirs).first->second.merge(theirs);
    for (const auto& [id, stamp] : other.passes) passes[id] = std::max(passes[id], stamp);
    for (auto& [id, defect] : all) {
        const auto pass = passes.find(id);
        if (pass != passes.end() && pass->second > defect.state.stamp)
            takeResult(defect, Defect::State::Fixed, pass->second);
    }
    defects = inOrder(std::move(all));
}

void DefectLog::carry(DefectLog earlier, Instant began) {
    // Once the visit has results of its own, they are no reason to move its clock on again.
    const Instant after = std::max(latestStamp(earlier), began == visitBegan ? 0 : latestStamp(*this));
    lead = std::max(began == visitBegan ? lead : 0, after + 1 - began);
    visitBegan = began;
    for (Defect& defect : earlier.defects) {
        if (!defect.isOpen()) defect.photos.clear();
    }
    merge(earlier);
}

QJsonObject DefectLog::toJson() const {
    QJsonArray list;
    QJsonObject passed;
    for (const Defect& defect : defects) list.append(defect.toJson());
    for (const auto& [id, stamp] : passes) passed[id] = stamp;
    return {{"defects", list}, {"passes", passed}, {"visitBegan", visitBegan}, {"lead", lead}};
}

DefectLog DefectLog::fromJson(const QJsonObject& json) {
    DefectLog log{.visitBegan = instantFromJson(json["visitBegan"]), .lead = instantFromJson(json["lead"])};
    for (const QJsonValue defect : json["defects"].toArray())
        log.defects.push_back(Defect::fromJson(defect.toObject()));
    log.defects = inOrder(byId(std::move(log.defects)));
    const QJsonObject passed = json["passes"].toObject();
    for (auto each = passed.begin(); each != passed.end(); ++each) log.passes[each.key()] = instantFromJson(*each);
    return log;
}

}  // namespace fsuscope::commission
