#pragma once

#include <QString>

#include "core/base/time.h"

namespace fsuscope::commission {

/// Whether a relayed unit still reports to us, as far as that can be seen.
struct Whereabouts {
    enum class State {
        Unknown,  ///< We have not had an answer to our own question yet, or have no address at which to ask.
        Here,     ///< It has called us since the hand-back began.
        Quiet,    ///< It is alive and has not called, as is true of any unit that has nothing to report.
        Dead,     ///< It does not answer.
        NamesSc,  ///< This and the rest show that it has left.
        ScCallsElsewhere,
        AlarmWentElsewhere,
        LoggedOut,
    };

    State state = State::Unknown;
    Instant since = 0;  ///< The time that the words name.
    QString detail{};   ///< An address, or an alarm's text.

    bool left() const { return state >= State::NamesSc; }
    /// Scripts and sessions rely on it.
    QString name() const;
    static State stateNamed(const QString& name);
    /// What was seen.
    QString text() const;
    bool operator==(const Whereabouts&) const = default;
};

/// What has been seen of a relayed unit and its SC. A time of 0 means never.
struct Sightings {
    qint64 heartbeatMs = 0;
    Instant handBackBegan = 0;
    Instant unitCalled = 0;
    bool loggedOut = false;  ///< Its last request was a LOGOUT.

    Instant asked = 0;       ///< When the last question that has ended was sent.
    Instant aliveSince = 0;  ///< It has answered every question from then on. 0 if it failed the last.
    Instant namedUs = 0;     ///< When it last gave our address as its SC's.
    QString namedSc{};       ///< The real SC's address, if that is what it gave in its last answer.

    Instant scCalled = 0;
    qint64 longestScPauseMs = 0;
    Instant scReached = 0;  ///< When the last connection that the SC accepted from us was begun.

    Instant unreportedAt = 0;  ///< When our poll found an alarm that we have not been sent, on a point that used to be.
    QString unreported{};

    /// When the SC's silence will have lasted too long for a pause. 0 where it never called.
    Instant scOverdue() const;
    /// Silence alone is never taken for leaving: each sign needs a unit that answers after it.
    Whereabouts judge() const;
};

}  // namespace fsuscope::commission
