#include <algorithm>

#include "core/base/findings/writes.h"
#include "core/base/text.h"
#include "core/roles/sc/writes/unit_run.h"
#include "core/writes/plan.h"

namespace fsuscope {
namespace {

using binterface::Operation;

// A unit passes a set value on to its device, and shows it only after it has read the device again.
constexpr int kReadsOfASetValue = 4;
constexpr int kSettleMs = 700;

/// A reply that lists only other points is a late or repeated answer to an earlier control.
Answer answerToControl(const UnitReply& reply, const PointKey& key) {
    std::vector<PointKey> listed = reply.content.succeeded;
    listed.insert(listed.end(), reply.content.failed.begin(), reply.content.failed.end());
    const auto another = [&](const PointKey& k) {
        return k.device != key.device || (!k.signal.isEmpty() && k.signal != key.signal);
    };
    if (!listed.empty() && std::ranges::all_of(listed, another))
        return {Answer::Unclear, makeFinding(finding::kChangeOtherPoint, {listed.front().toString()})};
    return answerIn(reply, key);
}

ReadBack readBackOf(const Change& change, const Answer& answer, const UnitReply& back) {
    const auto sample = std::ranges::find(back.content.samples, change.key, &Sample::key);
    std::optional<QString> now;
    if (sample != back.content.samples.end() && sample->reading.value) now = formatNumber(*sample->reading.value);
    // After an unclear answer, a matching value proves nothing: it may be old, or set by somebody else.
    if (answer.kind == Answer::Unclear)
        return {ReadBack::Failed, now ? std::optional(makeFinding(finding::kChangeReads, {*now})) : std::nullopt};
    // A control's own point says nothing of whether the device obeyed.
    if (!change.before) return {};
    const ReadBack read = ReadBack::of(change, now, std::bind_front(sameValue, change.role));
    const auto limits = std::ranges::find(back.content.thresholds, change.key, &Setting::key);
    if (read.kind != ReadBack::AsWritten || limits == back.content.thresholds.end()) return read;
    Fields sent = change.item;
    sent.set(Role::SetValue, change.after);
    const auto effect = sideEffect(Subject::Threshold, change.key, sent, &limits->fields);
    return effect ? ReadBack{ReadBack::Otherwise, effect} : read;
}

void readBack(const UnitRun& run, size_t index, const Answer& answer, int readsLeft, const Next& next) {
    run.reader.readPoints({run->plan[index].key.device}, [=](const UnitReply& back) {
        const ReadBack read = readBackOf(run->plan[index], answer, back);
        const bool settled = read.kind == ReadBack::AsWritten || read.kind == ReadBack::Impossible;
        if (!settled && answer.kind == Answer::Taken && readsLeft > 1 && back.answered)
            return QTimer::singleShot(kSettleMs, &run.client,
                                      [=] { readBack(run, index, answer, readsLeft - 1, next); });
        run->judge(index, answer, read);
        next();
    });
}

}  // namespace

void sendControl(const UnitRun& run, size_t index, Next next) {
    const Change& change = run->plan[index];
    Fields fields = change.item;
    fields.set(Role::SetValue, change.after);
    fields.set(Role::Status, "0");
    fields.set(Role::Time, formatInstant(run->now()));
    const auto replied = [=](const UnitReply& reply) {
        const Answer answer = answerToControl(reply, run->plan[index].key);
        if (answer.kind != Answer::Refused) return readBack(run, index, answer, kReadsOfASetValue, next);
        run->judge(index, answer);
        next();
    };
    run.send({index},
             {.operation = Operation::SetPoints,
              .content = {.controls = {{change.key, PointType::Unknown, fields}}},
              .part = run.dialect().typeOfSignal(change.key.signal)},
             replied, next);
}

}  // namespace fsuscope
