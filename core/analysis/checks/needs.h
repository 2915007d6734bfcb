#pragma once

#include "core/analysis/evidence.h"

namespace fsuscope::commission {

/// Why a check cannot pass.
struct Lack {
    QString reason{};
    bool unread = false;   ///< This kind of run should have shown it.
    bool partial = false;  ///< There is enough to show a fault, though not that there is none.
    qint64 message = 0;
    QStringList details{};
};

/// One piece of evidence that a check cannot do without. It gives what is lacking of it.
using Need = std::optional<Lack> (*)(const Evidence&);

/// One to three needs. Every check must name at least one.
struct Needs {
    constexpr Needs(Need first, Need second = nullptr, Need third = nullptr) : all{first, second, third} {}

    std::array<Need, 3> all;
};

/// The first of which there is nothing, or else the first of which there is only part.
std::optional<Lack> lackOf(const Needs& needs, const Evidence& e);

namespace need {

using binterface::Operation;

// Of the link
std::optional<Lack> traffic(const Evidence& e);
/// No read that makes long replies has failed.
std::optional<Lack> longReplies(const Evidence& e);
std::optional<Lack> timedReply(const Evidence& e);
std::optional<Lack> login(const Evidence& e);
std::optional<Lack> acceptedPassword(const Evidence& e);
std::optional<Lack> tokens(const Evidence& e);
/// We are its SC, or the capture was made at one.
std::optional<Lack> reports(const Evidence& e);
std::optional<Lack> keepAlivePeriod(const Evidence& e);
std::optional<Lack> watching(const Evidence& e);

std::optional<Lack> requestFor(const Evidence& e, Operation operation);
template <Operation operation>
std::optional<Lack> request(const Evidence& e) {
    return requestFor(e, operation);
}

// Of the unit
std::optional<Lack> clock(const Evidence& e);
std::optional<Lack> stamps(const Evidence& e);
std::optional<Lack> loadOf(const Evidence& e, Role role);
template <Role role>
std::optional<Lack> load(const Evidence& e) {
    return loadOf(e, role);
}

// Of the site. A check that looks for what a reply leaves out needs the read; any other needs what it should hold.
std::optional<Lack> dataRead(const Evidence& e);
std::optional<Lack> anyValue(const Evidence& e);
std::optional<Lack> values(const Evidence& e);
std::optional<Lack> thresholdsRead(const Evidence& e);
std::optional<Lack> thresholds(const Evidence& e);
std::optional<Lack> configuration(const Evidence& e);
std::optional<Lack> deviceList(const Evidence& e);
std::optional<Lack> thresholdTemplate(const Evidence& e);
/// The design's, and a whole read of the unit's points.
std::optional<Lack> pointList(const Evidence& e);
/// Which alarms stand.
std::optional<Lack> alarmState(const Evidence& e);
/// When alarms begin: by reports, or by reading their state.
std::optional<Lack> alarmEvents(const Evidence& e);
/// The bus and the unit, heard at the same time.
std::optional<Lack> bothSides(const Evidence& e);

// Of the real SC
/// We relay to it, or the capture has the unit's calls to it.
std::optional<Lack> realSc(const Evidence& e);
std::optional<Lack> timedScAnswer(const Evidence& e);
/// It has called the unit, or has had time enough to.
std::optional<Lack> scCallPeriod(const Evidence& e);

// Of a live run
std::optional<Lack> fileService(const Evidence& e);
std::optional<Lack> folders(const Evidence& e);
std::optional<Lack> configFile(const Evidence& e);
std::optional<Lack> writeTrial(const Evidence& e);
std::optional<Lack> provokedAlarm(const Evidence& e);

/// The same, where what there is of it may still show a fault.
template <Need whole>
std::optional<Lack> toPass(const Evidence& e) {
    std::optional<Lack> lack = whole(e);
    if (lack) lack->partial = true;
    return lack;
}

/// What kept a read from showing every device, if anything did.
std::optional<Lack> wholeRead(const Evidence& e, Operation operation);

}  // namespace need
}  // namespace fsuscope::commission
