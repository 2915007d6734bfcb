#pragma once

#include "core/store/recorder.h"
#include "core/writes/outcome.h"
#include "core/writes/write_lock.h"
#include "core/writes/write_permit.h"
#include "core/writes/writer.h"

namespace fsuscope {

/// One confirmed write on its way. Its writer sends each part through it.
class WriteRun : public Write, public std::enable_shared_from_this<WriteRun> {
public:
    using Indexes = std::vector<size_t>;
    /// The protocol calls it with what its link says: why nothing left, or else the stored message that did.
    using Left = std::function<void(const std::optional<Finding>& notSent, qint64 message)>;
    using Transmit = std::function<void(const PermitPtr&, const Left&)>;

    WriteRun(Write write, WriteOptions options, Writer& writer, Recorder& recorder, WriteLock& lock);

    const WriteOptions& options() const { return options_; }
    Instant now() const { return recorder_.now(); }
    Indexes all() const;

    /// Checks the lock and the device's identity, journals the changes as unknown, which is what a crash must leave,
    /// and only then calls `transmit`. Where nothing leaves, they are put back as they were, `problem` says why, and
    /// `notSent` is called.
    void send(const Indexes& indexes, Transmit transmit, Next notSent);
    void judge(size_t index, const Answer& answer, const ReadBack& back = {});
    /// Records these changes as they now stand.
    void journal(const Indexes& indexes);
    /// For a change that its writer does not send.
    void leaveOut(size_t index, ChangeState state, const Finding& why);
    /// What was never sent is refused, and no secret is kept.
    void finish();

private:
    std::optional<Finding> obstacle();
    std::optional<Finding> objectionTo(const IdentityCheck& identity) const;
    void commit(const Indexes& indexes, const Transmit& transmit, const Next& notSent);
    void record(const Indexes& indexes, std::function<void(bool)> saved);
    void conclude(size_t index, ChangeState state);

    WriteOptions options_;
    Writer& writer_;
    Recorder& recorder_;
    WriteLock& lock_;
    bool mayBeUnidentified_;
    std::vector<int> timesSent_;
};

}  // namespace fsuscope
