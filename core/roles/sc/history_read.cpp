#include "core/roles/sc/history_read.h"

#include <deque>

#include "core/base/findings/dialects.h"
#include "core/base/findings/files.h"

namespace fsuscope {
namespace {

using binterface::Operation;

constexpr qint64 kDaySeconds = 86'400;

struct Run {
    TransferProgressPtr progress;
    TransferQueue::Finish finish;
    std::deque<binterface::Content> requests{};
    qsizetype devices = 0;
    size_t samples = 0;
    std::optional<Finding> refusal{};
};

void askNext(MiniSc& sc, const std::shared_ptr<Run>& run) {
    if (run->progress->cancelled) return run->finish(fileFault(finding::kFilesCancelled), {});
    if (run->requests.empty()) {
        if (run->refusal && run->samples == 0) return run->finish(tl::unexpected(*run->refusal), {});
        return run->finish(
            {}, {makeFinding(finding::kHistoryFilled, {QString::number(run->samples), QString::number(run->devices)})});
    }
    sc.client().send({Operation::ReadHistory, run->requests.front(), Priority::Background}, &sc,
                     [&sc, run](const UnitReply& reply) {
                         if (!reply.answered) return run->finish(tl::unexpected(*reply.problem), {});
                         // A device with nothing stored may be refused.
                         if (reply.problem) run->refusal = reply.problem;
                         run->requests.pop_front();
                         run->samples += reply.content.history.size();
                         askNext(sc, run);
                     });
}

void plan(MiniSc& sc, Span span, const std::shared_ptr<Run>& run) {
    const QStringList devices = sc.profile().devices.isEmpty() ? sc.tracker().devices() : sc.profile().devices;
    const qint64 ahead = sc.unit().clock ? sc.unit().clock->seconds : 0;
    const qint64 last = WallTime::local(span.to).seconds + ahead;
    run->devices = devices.size();
    for (qint64 from = WallTime::local(span.from).seconds + ahead; from <= last; from += kDaySeconds) {
        const Fields period{{Role::From, WallTime{from}.toString()},
                            {Role::To, WallTime{std::min(last, from + kDaySeconds - 1)}.toString()}};
        for (const QString& device : devices) run->requests.push_back({.header = period, .selection = {{device}}});
    }
    devices.isEmpty()
        ? run->finish(fileFault(finding::kRequestNoDevice,
                                {sc.status().format.dialect->spec(Operation::ReadHistory)->fullName(false)}),
                      {})
        : askNext(sc, run);
}

}  // namespace

void readHistory(MiniSc& sc, Span span, TransferQueue::Done done) {
    const auto start = [&sc, span](const TransferProgressPtr& progress, const TransferQueue::Finish& finish) {
        const binterface::Dialect& dialect = *sc.status().format.dialect;
        if (!dialect.spec(Operation::ReadHistory))
            return finish(fileFault(finding::kHistoryNone, {dialect.label()}), {});
        const auto run = std::make_shared<Run>(Run{progress, finish});
        if (!sc.profile().devices.isEmpty() || sc.tracker().devicesListed()) return plan(sc, span, run);
        sc.client().send({Operation::ReadLoginInfo}, &sc, [&sc, span, run](const UnitReply& reply) {
            reply.answered ? plan(sc, span, run) : run->finish(tl::unexpected(*reply.problem), {});
        });
    };
    sc.files().queue().add({Transfer::Kind::Gaps, formatInstant(span.from) + " – " + formatInstant(span.to)}, start,
                           std::move(done));
}

}  // namespace fsuscope
