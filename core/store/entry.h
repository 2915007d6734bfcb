#pragma once

#include "core/base/finding.h"
#include "core/site/site.h"

namespace fsuscope {

/// A message as lists show it.
struct MessageSummary {
    qint64 id = 0;
    Instant at = 0;
    QString protocol{};
    QString dialect{};
    QString name{};
    bool outgoing = false;
    QString peer{};
    qint64 request = 0;  ///< For a reply, the message that it answers.
    std::optional<qint64> roundTripMs{};
    QString result{};  ///< The Result number and FailureCause.
    /// The verdict on its secrets, reached before they were masked: "verified", "wrong", "unchecked" or empty.
    QString credentials{};
    bool unregistered = false;  ///< It is not from this session's unit, and nothing in it was used.
    qint64 size = 0;
    std::optional<Severity> worst{};
};

struct StoredMessage {
    MessageSummary summary{};
    QByteArray wire{};
    std::vector<ByteRange> masked{};
    Findings findings{};
};

/// What is saved in one step.
struct Entry {
    Instant at = 0;
    std::optional<StoredMessage> message{};
    Findings findings{};  ///< Those that belong to no message.
    SiteUpdate update{};
    bool durable = false;  ///< It must survive a power cut before we go on.
    bool quiet = false;    ///< Its findings are expected, so they are stored but not announced.
};

}  // namespace fsuscope
