#include "core/commission/defects/sightings.h"

#include "core/analysis/battery_view.h"
#include "core/analysis/checks/catalogue.h"
#include "core/base/tr.h"

namespace fsuscope::commission {
namespace {

constexpr qsizetype kDetailsOfADefect = 5;

/// A carried defect has left its evidence behind, so it takes its words along in both languages.
Sighting failureOf(const QString& id, Instant at, const std::function<std::pair<QString, QString>()>& titleAndText) {
    Sighting seen{id, Defect::State::Open, at};
    for (const Language language : {Language::English, Language::Chinese}) {
        const LanguageScope scope(language);
        const auto [title, text] = titleAndText();
        seen.titles[Defect::keyOf(language)] = title;
        seen.texts[Defect::keyOf(language)] = text;
    }
    return seen;
}

bool showsRight(const Check& check) {
    return (check.verdict == Verdict::Pass || check.verdict == Verdict::Warn) && !check.unread;
}

void addCheckSightings(const Evidence& evidence, Instant began, std::vector<Sighting>& sightings) {
    // That we did not reach a unit says nothing of the site.
    if (evidence.messages == 0) return;
    const Instant at = evidence.run ? evidence.run->at : began;
    // Only a whole run on the right unit is sure to have looked where the fault was.
    const bool whole =
        evidence.run && !evidence.run->cancelled && !evidence.run->unidentified && !isOfSomeDevices(evidence);
    for (const CheckKind& kind : allChecks()) {
        const Check check = runCheck(kind, evidence);
        const QString id = "check:" + check.id;
        if (whole && showsRight(check)) sightings.push_back({id, Defect::State::Fixed, at});
        if (check.verdict != Verdict::Fail) continue;
        sightings.push_back(failureOf(id, at, [&] {
            const Check worded = runCheck(kind, evidence);
            // A check's title says what should hold, and alone would read as the opposite of the defect.
            return std::pair(Tr::tr("Check failed: %1").arg(worded.title), worded.fullText(kDetailsOfADefect));
        }));
    }
}

void addDischargeSightings(const discharge::Survey& survey, std::vector<Sighting>& sightings) {
    for (const discharge::Discharge* each : latestDischarges(survey)) {
        const QString id = "battery:" + each->string.id();
        if (each->check.verdict == Verdict::Pass && each->endSeen)
            sightings.push_back({id, Defect::State::Fixed, each->span.from});
        if (each->check.verdict != Verdict::Fail) continue;
        sightings.push_back(failureOf(id, each->span.from, [&] {
            return std::pair(Tr::tr("Discharge test failed: %1").arg(each->string.name), headlineOf(*each));
        }));
    }
}

Instant timeOfResult(const WalkItem& item, Instant otherwise) {
    return item.judged != 0 ? item.judged : item.ended ? item.ended->at : item.began ? item.began->at : otherwise;
}

}  // namespace

std::vector<Sighting> sightingsOf(const Evidence& evidence, Instant began) {
    const ZoneScope scope(evidence.site.unit().zone());
    std::vector<Sighting> sightings;
    addCheckSightings(evidence, began, sightings);
    addDischargeSightings(evidence.batteries, sightings);
    return sightings;
}

std::vector<Sighting> sightingsOf(const WalkTest& walk, const Site& site, Instant began) {
    std::vector<Sighting> sightings;
    for (const WalkItem& item : walk.items()) {
        const QString id = "walk:" + item.key.toString();
        const Instant at = timeOfResult(item, began);
        if (item.state() == WalkState::Passed) sightings.push_back({id, Defect::State::Fixed, at});
        if (item.state() == WalkState::NotApplicable) sightings.push_back({id, Defect::State::Closed, at});
        if (item.state() != WalkState::Failed) continue;
        sightings.push_back(failureOf(id, at, [&] {
            const QString outcome = item.outcome(site);
            return std::pair(Tr::tr("Walk test failed: %1").arg(pointLabel(site, item.key)),
                             item.note.isEmpty() ? outcome : outcome + Tr::tr("; ") + item.note);
        }));
    }
    return sightings;
}

}  // namespace fsuscope::commission
