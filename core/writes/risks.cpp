#include "core/writes/risks.h"

#include <algorithm>

#include "core/base/findings/dialects.h"
#include "core/base/findings/writes.h"
#include "core/base/text.h"
#include "core/store/table_rows.h"
#include "core/writes/plan.h"

namespace fsuscope {
namespace {

void checkRange(const Change& change, const Site& site, double value, Findings& risks) {
    const SignalEntry* entry = site.entry(change.key);
    if (!entry || entry->plausible(value)) return;

    const auto bound = [](const std::optional<double>& number) {
        return number ? formatNumber(*number) : QString("…");
    };
    note(risks, finding::kChangeImplausible,
         {formatNumber(value), bound(entry->lowest), (bound(entry->highest) + ' ' + entry->unit).trimmed()});
}

void checkCrossing(const Change& change, const Site& site, double after, Findings& risks) {
    const SignalEntry* entry = site.entry(change.key);
    const auto before = parseNumber(change.before.value_or(QString()));
    const bool sideKnown = isLimit(change.role) || (entry && !entry->watches.isEmpty());
    const double sign = (isLimit(change.role) ? isUpperLimit(change.role) : !sideKnown || entry->raisedAbove) ? 1 : -1;
    std::optional<double> worst;
    for (const QString& signal : sideKnown ? site.watchedBy(change.key) : QStringList{change.key.signal}) {
        const Point* watched = site.pointLike({change.key.device, signal, change.key.number});
        if (!watched || watched->alarmPoint || watched->type == PointType::DI || !watched->latest ||
            watched->latest->quality == Quality::Invalid)
            continue;
        if (const auto value = watched->latest->value; value && (!worst || sign * *value > sign * *worst))
            worst = value;
    }
    if (!worst) note(risks, finding::kChangeUnchecked);
    if (!worst || (!before && !sideKnown)) return;
    const bool stood = before && sign * *worst >= sign * *before;
    const bool stands = sign * *worst >= sign * after;
    if (stood != stands)
        note(risks,
             !sideKnown ? finding::kChangeCrosses
             : stands   ? finding::kChangeRaises
                        : finding::kChangeClears,
             {formatNumber(*worst)});
}

Findings remarksOn(const Change& change, const Site& site, const QString& ourAddress) {
    Findings risks;
    const auto value = parseNumber(change.after);
    const bool bound = change.role == Role::Threshold || isLimit(change.role);
    if (value && (bound || change.role == Role::SetValue)) checkRange(change, site, *value, risks);
    if (value && bound) checkCrossing(change, site, *value, risks);
    if (const auto threshold = change.adds() ? change.item.number(Role::Threshold) : std::nullopt;
        threshold && change.item.number(Role::Level).value_or(0) != 0) {
        checkRange(change, site, *threshold, risks);
    }
    const bool setting = change.subject == Subject::Threshold || change.subject == Subject::Signal;
    const bool wasSet = parseNumber(change.before.value_or(QString())).has_value();
    if (setting && ((change.role == Role::Threshold && wasSet && !value) ||
                    (change.role == Role::Level && wasSet && change.before != "0" && value.value_or(0) == 0) ||
                    (change.removes() && change.item.number(Role::Level).value_or(0) != 0)))
        note(risks, finding::kChangeSilences);
    if (change.subject == Subject::Collector) note(risks, finding::kChangeRedirects, {change.after});
    if (change.subject == Subject::Raw) note(risks, finding::kChangeRaw);
    if (change.subject == Subject::Login || change.subject == Subject::FileLogin)
        note(risks, finding::kChangeRealScCredentials);
    if (change.subject == Subject::AllowList && !change.after.isEmpty()) {
        if (!change.after.split(' ').contains(ourAddress)) note(risks, finding::kChangeShutsUsOut, {ourAddress});
        note(risks, finding::kChangeRealScListed);
    }
    return risks;
}

/// Against the nearest limit on each side.
void checkOrder(const Change& change, const Fields& item, Findings& risks) {
    std::optional<Role> below;
    for (const Role role : kLimitRoles) {
        if (!item.number(role)) continue;
        if (below && (role == change.role || below == change.role) && item.number(*below) > item.number(role))
            note(risks, finding::kChangeLimitsOrder,
                 {rows::columnFor(*below)->header + (' ' + item.text(*below)),
                  rows::columnFor(role)->header + (' ' + item.text(role))});
        below = role;
    }
}

bool isRisk(const Finding& finding) {
    return finding.severity() != Severity::Info;
}

}  // namespace

Findings risksOf(const Change& change, const Site& site, const QString& ourAddress) {
    Findings risks = remarksOn(change, site, ourAddress);
    std::erase_if(risks, std::not_fn(isRisk));
    return risks;
}

void noteRisks(Plan& plan, const Site& site, const QString& ourAddress) {
    const Settings after = withChanges(site.settings(), plan);
    for (Change& change : plan) {
        if (change.state != ChangeState::Planned) continue;
        Findings& risks = change.risks = remarksOn(change, site, ourAddress);
        if (const Fields* item = after.find(change.subject, change.key); item && isLimit(change.role))
            checkOrder(change, *item, risks);
        if (change.removes()) note(risks, finding::kChangeRemoves, {change.key.toString()});
        if (change.subject == Subject::AllowList && change.after.isEmpty()) note(risks, finding::kChangeAdmitsAll);
        const bool undoable = isSetting(change.subject) ? change.subject != Subject::Device || !change.adds()
                                                        : change.subject == Subject::Control && change.before;
        if (!undoable) note(risks, finding::kChangeIrreversible);
    }
}

}  // namespace fsuscope
