#include <algorithm>

#include "core/base/text.h"
#include "core/station/write_run.h"
#include "core/writes/plan.h"

namespace fsuscope {
namespace {

using binterface::Operation;

// A unit passes a set value on to its device, and shows it only after it has read the device again.
constexpr int kReadsOfASetValue = 4;
constexpr int kSettleMs = 700;

void readBack(const RunPtr& run, size_t index, const UnitReply& reply, int readsLeft, const Next& next) {
    run->reader.readPoints({run->plan[index].key.device}, [=](const UnitReply& back) {
        Change& change = run->plan[index];
        const auto sample = std::ranges::find(back.content.samples, change.key, &Sample::key);
        std::optional<QString> now;
        if (sample != back.content.samples.end() && sample->reading.value) now = formatNumber(*sample->reading.value);
        // A control's own point says nothing of whether the device obeyed.
        const bool readable = change.before.has_value();
        if (!reply.answered) {
            run->conclude(index, ChangeState::Unknown, reply.problem);
            if (now) note(change.notes, "change.reads", {*now});
        } else if (!readable && !reply.content.verdict && reply.content.succeeded.empty()) {
            run->conclude(index, ChangeState::Unknown, makeFinding("field.missing", {"Result", "Info"}));
        } else if (!readable) {
            run->conclude(index, ChangeState::Accepted);
        } else if (now && sameValue(change.role, *now, change.after)) {
            run->conclude(index, ChangeState::Verified);
        } else if (readsLeft > 1 && back.answered) {
            return QTimer::singleShot(kSettleMs, run->context,
                                      [=] { readBack(run, index, reply, readsLeft - 1, next); });
        } else {
            run->conclude(index, now ? ChangeState::Mismatch : ChangeState::Unknown,
                          now ? makeFinding("change.reads", {*now}) : makeFinding("change.not-read-back"));
        }
        next();
    });
}

}  // namespace

void writeControl(const RunPtr& run, size_t index, Next next) {
    const Change& change = run->plan[index];
    Fields fields = change.item;
    fields.set(Role::SetValue, change.after);
    fields.set(Role::Status, "0");
    fields.set(Role::Time, formatInstant(run->recorder.now()));
    run->send({index},
              {.operation = Operation::SetPoints,
               .content = {.controls = {{change.key, PointType::Unknown, fields}}},
               .part = run->client.contact().manner.dialect->typeOfSignal(change.key.signal)},
              [=](const UnitReply& reply) {
                  if (!reply.sent) return next();
                  if (!refuses(reply, run->plan[index].key))
                      return readBack(run, index, reply, kReadsOfASetValue, next);
                  run->conclude(index, ChangeState::Refused, refusalOf(reply));
                  next();
              });
}

}  // namespace fsuscope
