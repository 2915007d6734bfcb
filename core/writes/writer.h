#pragma once

#include "core/writes/write.h"

namespace fsuscope {

class WriteRun;
using RunPtr = std::shared_ptr<WriteRun>;
using Next = std::function<void()>;

/// What a device says when it is asked who it is.
struct IdentityCheck {
    std::optional<Finding> problem{};  ///< It is another one, or it cannot be reached.
    bool confirmed = true;             ///< False where it answers, and nothing shows which one it is.
};

/// A protocol's part in a write: the reading, the sending and the meaning of a reply.
class Writer {
public:
    using Identified = std::function<void(IdentityCheck)>;

    virtual ~Writer() = default;

    /// The link, address or key by which the device is reached at present. It changes when one of them does.
    virtual QString destination() const = 0;
    /// How many writes that bear on this plan we have seen others send to the device. One more voids its review.
    virtual int othersWrites(const Plan&) const { return 0; }
    /// Where the protocol has a way to ask.
    virtual void identify(const Write&, const Identified& done) { done({}); }
    /// Reads afresh, and gives the plan its old values and its warnings. It sends no write.
    virtual void inspect(Write write, WriteDone done) = 0;
    /// Before the first part is sent. A protocol that sends back fields that it has read inspects them again.
    virtual void prepare(Write write, const WriteOptions&, WriteDone done) { done(std::move(write)); }
    /// Sends the planned changes through the run, and judges each.
    virtual void carryOut(const RunPtr& run, Next done) = 0;
};

}  // namespace fsuscope
