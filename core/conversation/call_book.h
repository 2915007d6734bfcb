#pragma once

#include <QCache>
#include <QSet>
#include <deque>

#include "core/capture/stream.h"
#include "core/conversation/entry.h"

namespace fsuscope {

/// In a finding, in place of a unit that never named itself.
inline constexpr char kUnnamedUnit[] = "?";

/// Remembers who called whom in a packet capture, and ties what TCP shows to its request and its unit. A failed
/// connection has no bytes to say whose it is, so it waits until its addresses are known. Those of others are dropped.
class CallBook {
public:
    struct Tied {
        Instant at = 0;
        QString unit{};
        Finding finding{};
    };

    /// Whether this is one of the findings to pass to add().
    static bool isAboutCall(const Finding& finding);

    /// Each B-interface message.
    void see(const MessageSummary& message, const capture::Origin& origin);
    std::optional<Tied> add(Finding finding, const capture::Origin& origin);
    /// Those that had to wait.
    std::vector<Tied> finish();

private:
    struct Call {
        qint64 request = 0;
        QString unit{};
        bool toSc = false;
    };
    struct Attempt {
        Instant at = 0;
        FindingId id{};
        QString caller{};  ///< Without its port.
        QString called{};
    };

    static Tied tie(Instant at, Finding finding, const Call& call);
    static Tied tie(const Attempt& attempt, const Call& call);
    void takeOver(const QString& host, const QString& unit);
    std::optional<Call> knownCall(const Attempt& attempt) const;
    std::optional<Call> likelyCall(const Attempt& attempt) const;

    QCache<qint64, Call> calls_{16384};  ///< The last on each connection.
    QHash<QString, QString> unitsByAddress_;
    QHash<QString, QString> lastCalledAt_;  ///< By unit.
    QHash<QString, QString> unitsByHost_;   ///< Empty where several share one.
    QSet<QString> scAddresses_;
    QSet<QString> scHosts_;
    QSet<QString> unitPorts_{"8080"};
    std::deque<Attempt> waiting_;
};

/// An address without its port.
inline QString hostOf(const QString& address) {
    const qsizetype colon = address.lastIndexOf(':');
    const bool hasPort = colon > 0 && (address.indexOf(':') == colon || address[colon - 1] == u']');
    return hasPort ? address.left(colon) : address;
}

}  // namespace fsuscope
