#include "core/analysis/incidents/incident.h"

#include <algorithm>
#include <array>

#include "core/base/tr.h"

namespace fsuscope::incidents {
namespace {

struct Naming {
    const char* name;
    const char* label;
};

constexpr std::array<Naming, 14> kKindNames{{
    {"outage", QT_TRANSLATE_NOOP("Tr", "Outage")},
    {"restart", QT_TRANSLATE_NOOP("Tr", "Unit restarted")},
    {"login-loop", QT_TRANSLATE_NOOP("Tr", "Login loop")},
    {"slow", QT_TRANSLATE_NOOP("Tr", "Slow replies")},
    {"resource", QT_TRANSLATE_NOOP("Tr", "Short of resources")},
    {"clock", QT_TRANSLATE_NOOP("Tr", "Wrong clock")},
    {"alarm-undelivered", QT_TRANSLATE_NOOP("Tr", "Alarm undelivered")},
    {"alarm-unpaired", QT_TRANSLATE_NOOP("Tr", "Alarm unpaired")},
    {"alarm-stuck", QT_TRANSLATE_NOOP("Tr", "Alarm stuck")},
    {"alarm-storm", QT_TRANSLATE_NOOP("Tr", "Alarm storm")},
    {"photo-incomplete", QT_TRANSLATE_NOOP("Tr", "Photo incomplete")},
    {"door-refused", QT_TRANSLATE_NOOP("Tr", "Door command failed")},
    {"bus-silent", QT_TRANSLATE_NOOP("Tr", "Bus device silent")},
    {"bus-noise", QT_TRANSLATE_NOOP("Tr", "Noise on the bus")},
}};

constexpr std::array<Naming, 4> kSideNames{{
    {"unit", QT_TRANSLATE_NOOP("Tr", "The unit's side")},
    {"sc", QT_TRANSLATE_NOOP("Tr", "The SC's side")},
    {"network", QT_TRANSLATE_NOOP("Tr", "The network")},
    {"unknown", QT_TRANSLATE_NOOP("Tr", "Side unknown")},
}};

}  // namespace

QString kindName(Kind kind) {
    return kKindNames.at(static_cast<size_t>(kind)).name;
}

QString kindLabel(Kind kind) {
    return Tr::tr(kKindNames.at(static_cast<size_t>(kind)).label);
}

QString sideName(Side side) {
    return kSideNames.at(static_cast<size_t>(side)).name;
}

QString sideLabel(Side side) {
    return Tr::tr(kSideNames.at(static_cast<size_t>(side)).label);
}

QString Incident::key() const {
    return QStringList{unit, kindName(kind), QString::number(start), subject}.join('/');
}

QString Incident::text() const {
    QString all;
    for (const Words& sentence : story) all += (all.isEmpty() || all.endsWith(u'。') ? "" : " ") + sentence();
    return all;
}

std::vector<qint64> Incident::messages() const {
    std::vector<qint64> ids;
    for (const Clue& clue : evidence) ids.insert(ids.end(), clue.messages.begin(), clue.messages.end());
    std::erase(ids, 0);
    std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    return ids;
}

}  // namespace fsuscope::incidents
