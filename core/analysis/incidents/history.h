#pragma once

#include <QSet>
#include <algorithm>
#include <map>
#include <span>

#include "core/analysis/incidents/incident.h"
#include "core/conversation/vitals.h"
#include "core/site/alarm_book.h"

namespace fsuscope::incidents {

/// Why a call got no answer.
enum class Fault : quint8 {
    Refused,     ///< The connection was.
    NoContact,   ///< Nothing answered the attempt to connect.
    Reset,       ///< After the request.
    Closed,      ///< Without a reply.
    Ignored,     ///< The connection stood, and no reply came.
    HttpError,   ///< The web server answered, and the program behind it did not.
    Unanswered,  ///< The recording has no reply, and does not show why.
};

struct Failure {
    Instant at = 0;      ///< When the call began.
    qint64 request = 0;  ///< 0 where it never came to one.
    Fault fault = Fault::Unanswered;
    bool byUnit = false;  ///< The unit was calling the SC.
};

struct Login {
    enum class Answer { None, Accepted, Refused };

    Instant at = 0;
    qint64 message = 0;
    Answer answer = Answer::None;
    qint64 reply = 0;
    QString result{};       ///< The SC's number and cause.
    QString credentials{};  ///< As in MessageSummary.
};

struct LoadReading {
    Instant at = 0;
    qint64 message = 0;
    Load percent{};
};

/// What is kept of one unit: a few numbers for each exchange, and no text. Each list is in order of time.
struct History {
    QString id{};  ///< Empty for an address that was called and never named its unit.
    QString address{};
    QString dialect{};
    bool framed = true;  ///< It has sent only frames, and no message of the B interface.
    bool live = false;   ///< We were its SC, so we know of every call that failed.
    bool replied = false;
    qint64 messages = 0;
    qint64 untimedLogins = 0;
    std::optional<qint64> worstReplyMs{};
    qint64 usualGapMs = 0;  ///< Between its contacts, while nothing fails.

    std::vector<Mark> contacts{};    ///< Its replies, and those of its requests that did not fail.
    std::vector<Instant> polls{};    ///< When the SC sent each request that was answered.
    std::vector<Instant> reports{};  ///< When it sent data of its own accord.
    std::vector<Span> moves{};       ///< From the last request at one address to the first at another.
    std::vector<Instant> missed{};   ///< When the capture showed that it had lost a request from its address.
    std::vector<Failure> failures{};
    std::vector<Login> logins{};
    std::vector<Mark> reboots{};  ///< The SC's commands to restart.
    std::vector<Mark> logouts{};  ///< And the SC's changes to its registration, after which it must log in too.
    std::vector<LoadReading> loads{};
    AlarmBook alarms{};
};

/// All that was recorded, as detectors get it at the end.
struct Recording {
    Span span{};
    std::map<QString, History> units{};
    QStringList unheard{};  ///< The units that were sent requests, and of which nothing at all was recorded.
    QSet<qint64> resent{};  ///< The requests on whose connection TCP had to send something again.
};

/// The last of the unit's contacts before that instant.
std::optional<Mark> contactBefore(const History& unit, Instant at);

/// Those of a list in order of time that lie in the span.
template <typename Item>
std::span<const Item> during(const std::vector<Item>& items, Span span) {
    const auto timeOf = [](const Item& item) {
        if constexpr (std::is_same_v<Item, Instant>) {
            return item;
        } else {
            return item.at;
        }
    };
    const auto first = std::partition_point(items.begin(), items.end(), [&](auto& i) { return timeOf(i) < span.from; });
    return {first, std::partition_point(first, items.end(), [&](auto& i) { return timeOf(i) <= span.to; })};
}

}  // namespace fsuscope::incidents
