#pragma once

#include <map>

#include "core/writes/write_run.h"

namespace fsuscope {

/// The path of every write, to any kind of device: plan, risks, confirmation, the lock is open, the device is the one
/// named, journal on disk, the lock is still open, send once, read back, outcome.
class WritePipeline {
public:
    WritePipeline(Recorder& recorder, WriteLock& lock) : recorder_(recorder), lock_(lock) {}

    /// Registers the writer for plans about these subjects.
    void add(Writer& writer, std::initializer_list<Subject> subjects);

    /// Reads afresh, and gives the write with its old values and its warnings. It sends no write.
    void review(Write write, WriteDone done);
    /// Carries out what review() gave.
    void apply(Write reviewed, WriteOptions options, WriteDone done);
    /// Both, for a write that was agreed to as it stands.
    void run(Write write, WriteOptions options, WriteDone done);

private:
    Writer& writerOf(const Write& write) const { return *writers_.at(write.plan.front().subject); }
    std::optional<Finding> objectionTo(const Write& reviewed, const WriteOptions& options) const;
    void carryOut(Write write, const WriteOptions& options, const WriteDone& done);

    Recorder& recorder_;
    WriteLock& lock_;
    std::map<Subject, Writer*> writers_;
};

}  // namespace fsuscope
