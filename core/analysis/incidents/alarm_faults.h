#pragma once

#include "core/analysis/incidents/alarm_life.h"

/// The incidents in the lives of one unit's alarms.
namespace fsuscope::incidents {

/// Adds the storms, and gives the lives that are a part of one.
QSet<const AlarmLife*> findStorms(const History& unit, const std::vector<AlarmLife>& lives,
                                  std::vector<Incident>& found);

/// One way in which an alarm goes wrong. The texts are marked with QT_TRANSLATE_NOOP, and %1 names the alarms.
struct AlarmFault {
    Kind kind;
    Side side;
    const char* name;
    const char* story;
    const char* advice;
};

struct FaultyAlarm {
    const AlarmFault* fault = nullptr;
    const AlarmLife* life = nullptr;
    Span span{};
    bool ongoing = false;
    const AlarmLife* witness = nullptr;  ///< Another alarm, whose life shows the fault.
};

std::vector<FaultyAlarm> findFaultyAlarms(const History& unit, const std::vector<AlarmLife>& lives,
                                          const QSet<const AlarmLife*>& stormy, const Recording& recording);

}  // namespace fsuscope::incidents
