#include "core/capture/files/interleave.h"

#include <map>
#include <numeric>

#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope::capture {
namespace {

constexpr qint64 kMostWaitingBytes = qint64{256} * 1024 * 1024;

qint64 bytesInRun(const Run& run) {
    return std::accumulate(run.begin(), run.end(), qint64{0},
                           [](qint64 sum, const Survey& each) { return sum + each.part->size; });
}

class Interleaver {
public:
    Interleaver(const std::vector<Run>& runs, const PartOpener& open, const Sink& sink)
        : runs_(runs), open_(open), sink_(sink) {}

    Result<> run() {
        while (next_ < runs_.size() && done_) {
            const Run& run = runs_[next_++];
            const bool yields = next_ < runs_.size() && runs_[next_].front().first < run.back().last &&
                                bytesInRun(runs_[next_]) > bytesInRun(run);
            visit(run, yields ? &Interleaver::hold : &Interleaver::pass);
        }
        release(std::numeric_limits<Instant>::max());
        return done_;
    }

private:
    struct Event {
        std::function<void()> pass;
        qint64 weight = 0;
    };

    /// Within a run the order stays, whatever its clock does.
    void visit(const Run& run, void (Interleaver::*take)(Instant, Event)) {
        Instant now = run.front().first;
        const auto add = [&](const Origin& origin, Event event) {
            if (origin.timing != Timing::None) now = std::max(now, origin.at);
            if (done_) (this->*take)(now, std::move(event));
        };
        const auto addPiece = [&](frames::Piece piece, const Origin& origin) {
            const qint64 weight = 512 + piece.bytes.size() + (piece.message ? piece.message->body.size() : 0);
            add(origin, {[this, piece = std::move(piece), origin] { sink_.piece(piece, origin); }, weight});
        };
        const auto addFinding = [&](Finding finding, const Origin& origin) {
            add(origin, {[this, finding = std::move(finding), origin] { sink_.finding(finding, origin); }, 512});
        };
        const Result<> read = readRun(run, std::bind_front(&Interleaver::openWhileSound, this), {addPiece, addFinding});
        if (done_) done_ = read;
    }

    Result<Input> openWhileSound(const Part& part) {
        return open_(part).map([this](Input input) {
            return Input([this, inner = std::make_shared<Input>(std::move(input))]() -> Result<QByteArray> {
                const QByteArray block = done_ ? inner->next() : QByteArray();
                if (!inner->failure().isEmpty()) return failure(inner->failure());
                return block;
            });
        });
    }

    void pass(Instant at, Event event) {
        while (next_ < runs_.size() && runs_[next_].front().first < at) visit(runs_[next_++], &Interleaver::hold);
        release(at);
        event.pass();
    }

    void hold(Instant at, Event event) {
        waitingBytes_ += event.weight;
        waiting_.emplace(at, std::move(event));
        if (waitingBytes_ <= kMostWaitingBytes) return;
        waiting_.clear();
        done_ = failure(Tr::tr("logs that overlap in time hold more than %1 of messages. Read them one at a time")
                            .arg(formatSize(kMostWaitingBytes)));
    }

    void release(Instant until) {
        for (; !waiting_.empty() && waiting_.begin()->first <= until; waiting_.erase(waiting_.begin())) {
            waitingBytes_ -= waiting_.begin()->second.weight;
            waiting_.begin()->second.pass();
        }
    }

    const std::vector<Run>& runs_;
    const PartOpener& open_;
    const Sink& sink_;
    size_t next_ = 0;
    std::multimap<Instant, Event> waiting_;
    qint64 waitingBytes_ = 0;
    Result<> done_;
};

}  // namespace

Result<> interleave(const std::vector<Run>& runs, const PartOpener& open, const Sink& sink) {
    return runs.size() == 1 ? readRun(runs.front(), open, sink) : Interleaver(runs, open, sink).run();
}

}  // namespace fsuscope::capture
