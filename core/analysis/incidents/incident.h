#pragma once

#include <QStringList>
#include <functional>

#include "core/base/finding.h"
#include "core/site/model.h"

/// What went wrong in a capture or a session, and with which unit.
namespace fsuscope::incidents {

enum class Kind {
    Outage,
    Restart,
    LoginLoop,
    Slow,
    Resource,
    Clock,
    AlarmUndelivered,
    AlarmUnpaired,
    AlarmStuck,
    AlarmStorm,
    PhotoIncomplete,
    DoorRefused,
    BusSilent,
    BusNoise,
};

/// Where the cause lies.
enum class Side { Unit, Sc, Network, Unknown };

/// Scripts and stored notes rely on the names.
QString kindName(Kind kind);
QString kindLabel(Kind kind);
QString sideName(Side side);
QString sideLabel(Side side);

/// Sentences that are put together when they are shown, in the language and the zone then in force. It captures values.
using Words = std::function<QString()>;

/// One thing that was seen.
struct Clue {
    Instant at = 0;
    Words text{};
    std::vector<qint64> messages{};  ///< Those that show it. A refused connection has none.
};

struct Incident {
    QString unit{};  ///< Empty where it befell several units together, or an address that never named its unit.
    Kind kind = Kind::Outage;
    Instant start = 0;
    Instant end = 0;
    Side side = Side::Unknown;
    std::vector<Words> story{};
    std::vector<Clue> evidence{};  ///< The engine puts it in order of time.
    Words advice{};
    QString subject{};     ///< Tells apart those of one unit, kind and start, such as "memory". Never translated.
    bool ongoing = false;  ///< It had not ended when the recording did.
    int count = 1;         ///< How many alarms, logins or replies it is about.
    QStringList units{};   ///< Those that it befell together.
    QString partOf{};      ///< The key of the incident whose story includes this one.

    /// The same in any language, and when the session has grown. Notes are kept under it.
    QString key() const;
    QString text() const;
    /// Those of its evidence, each once and in order.
    std::vector<qint64> messages() const;
};

/// A message, and when it passed.
struct Mark {
    Instant at = 0;
    qint64 message = 0;
};

/// An alarm on a timeline. One that still stands lasts to the end of the recording.
struct AlarmSpan {
    Span span{};
    int level = 0;
    bool standing = false;
    qint64 message = 0;
    QString text{};
};

/// A row of the table of units, and its lane of the timeline.
struct UnitSummary {
    QString unit{};
    QString address{};    ///< Without a port.
    QString dialect{};    ///< For a device that speaks in frames, its protocol.
    bool framed = false;  ///< It is such a device. Its unanswered requests are not counted.
    qint64 messages = 0;
    qint64 loginCount = 0;  ///< Also those with no time, which a timeline lacks.
    qint64 unanswered = 0;  ///< The SC's requests and connections that it did not answer.
    std::optional<qint64> worstReplyMs{};
    std::optional<qint64> longestSilenceMs{};
    int standingAlarms = 0;
    int incidents = 0;  ///< Its own, as are the next two.
    qint64 offlineMs = 0;
    int undeliveredAlarms = 0;

    Span heard{};                 ///< From its first message to its last.
    std::vector<Span> outages{};  ///< Also those that it shared with others.
    std::vector<Mark> logins{};
    std::vector<AlarmSpan> alarms{};
};

struct Analysis {
    Span span{};                        ///< Of the recording.
    std::vector<UnitSummary> units{};   ///< Worst first: by time offline, alarms undelivered, then incidents.
    std::vector<Incident> incidents{};  ///< In order of their start.
    qint64 untimed = 0;                 ///< Messages with no time, which cannot show an outage or a delay.
    Findings blindSpots{};              ///< What could not be read of the capture: one of each kind, with their number.
};

}  // namespace fsuscope::incidents
