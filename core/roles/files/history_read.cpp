#include "core/roles/files/history_read.h"

#include <deque>

#include "core/base/findings/dialects.h"
#include "core/base/findings/files.h"
#include "core/roles/files/file_role.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope {
namespace {

using binterface::Operation;

constexpr qint64 kDaySeconds = 86'400;

struct Run {
    TransferProgressPtr progress;
    TransferJob::Finish finish;
    std::deque<binterface::Content> requests{};
    qsizetype devices = 0;
    size_t samples = 0;
    std::optional<Finding> refusal{};
};

void askNext(Session& session, const std::shared_ptr<Run>& run) {
    if (run->progress->cancelled) return run->finish(fileFault(finding::kFilesCancelled), {});
    if (run->requests.empty()) {
        if (run->refusal && run->samples == 0) return run->finish(tl::unexpected(*run->refusal), {});
        return run->finish(
            {}, {makeFinding(finding::kHistoryFilled, {QString::number(run->samples), QString::number(run->devices)})});
    }
    scOf(session).client().send({Operation::ReadHistory, run->requests.front(), Priority::Background}, &session,
                                [&session, run](const UnitReply& reply) {
                                    if (!reply.answered) return run->finish(tl::unexpected(*reply.problem), {});
                                    // A device with nothing stored may be refused.
                                    if (reply.problem) run->refusal = reply.problem;
                                    run->requests.pop_front();
                                    run->samples += reply.content.history.size();
                                    askNext(session, run);
                                });
}

void plan(Session& session, Span span, const std::shared_ptr<Run>& run) {
    const QStringList devices =
        scOf(session).profile().devices.isEmpty() ? session.tracker().devices() : scOf(session).profile().devices;
    const qint64 ahead = session.unit().clock ? session.unit().clock->seconds : 0;
    const qint64 last = WallTime::local(span.to).seconds + ahead;
    run->devices = devices.size();
    for (qint64 from = WallTime::local(span.from).seconds + ahead; from <= last; from += kDaySeconds) {
        const Fields period{{Role::From, WallTime{from}.toString()},
                            {Role::To, WallTime{std::min(last, from + kDaySeconds - 1)}.toString()}};
        for (const QString& device : devices) run->requests.push_back({.header = period, .selection = {{device}}});
    }
    devices.isEmpty() ? run->finish(fileFault(finding::kRequestNoDevice,
                                              {dialectOf(session)->spec(Operation::ReadHistory)->fullName(false)}),
                                    {})
                      : askNext(session, run);
}

}  // namespace

void readHistory(Session& session, Span span, TransferQueue::Done done) {
    const auto start = [&session, span](const TransferProgressPtr& progress, const TransferJob::Finish& finish) {
        const binterface::Dialect& dialect = *dialectOf(session);
        if (!dialect.spec(Operation::ReadHistory))
            return finish(fileFault(finding::kHistoryNone, {dialect.label()}), {});
        const auto run = std::make_shared<Run>(Run{progress, finish});
        if (!scOf(session).profile().devices.isEmpty() || session.tracker().devicesListed())
            return plan(session, span, run);
        scOf(session).client().send(
            {Operation::ReadLoginInfo}, &session, [&session, span, run](const UnitReply& reply) {
                reply.answered ? plan(session, span, run) : run->finish(tl::unexpected(*reply.problem), {});
            });
    };
    filesOf(session).queue().add({Transfer::Kind::Gaps, formatInstant(span.from) + " – " + formatInstant(span.to)},
                                 start, std::move(done));
}

}  // namespace fsuscope
