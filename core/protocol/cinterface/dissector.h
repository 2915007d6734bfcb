#pragma once

#include <QSet>
#include <deque>

#include "core/protocol/cinterface/reader.h"
#include "core/protocol/frames/dissector.h"

namespace fsuscope::cinterface {

/// Pairs the C interface's replies with their requests, and tells which end sent a heartbeat.
class ScDissector : public frames::Dissector {
public:
    using Dissector::Dissector;

    /// Values do not show their types, so whoever knows them says.
    void setTypes(TypeLookup types) { types_ = std::move(types); }

    void dissect(const QByteArray& wire, const frames::Origin& origin, frames::Dissection& out) override;
    std::vector<ByteRange> findSecretsInSkipped(const QByteArray& bytes, const frames::Origin& origin) override;

private:
    struct Waiting {
        frames::Request request{};
        int code = 0;
        quint32 serial = 0;
    };

    /// `usually` is what the message's code says, and for a heartbeat only a guess.
    bool isFromLower(const Message& message, const frames::Origin& origin, bool usually);
    std::optional<frames::Request> takeRequestOf(const Message& reply, const frames::Origin& origin);

    TypeLookup types_;
    std::deque<Waiting> waiting_;
    QSet<QString> lowerEnds_;
    /// The conversation whose last frame was a damaged login. The rest of its password may follow as skipped bytes.
    std::optional<qint64> brokenLogin_;
};

}  // namespace fsuscope::cinterface
