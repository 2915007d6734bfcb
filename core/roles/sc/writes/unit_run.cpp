#include "core/roles/sc/writes/unit_run.h"

#include <algorithm>
#include <cmath>

#include "core/base/findings/b_interface.h"
#include "core/base/findings/writes.h"
#include "core/base/text.h"
#include "core/store/table_rows.h"
#include "core/writes/own_parts.h"
#include "core/writes/plan.h"

namespace fsuscope {
namespace {

bool lists(const std::vector<PointKey>& keys, const PointKey& key) {
    return std::ranges::any_of(keys, [&](const PointKey& k) {
        return k.device == key.device && (k.signal.isEmpty() || k.signal == key.signal) &&
               (k.number.isEmpty() || k.number == key.number);
    });
}

}  // namespace

void UnitRun::send(const WriteRun::Indexes& indexes, UnitRequest request, UnitClient::Done replied,
                   Next notSent) const {
    const auto transmit = [&client = client, request = std::move(request), replied = std::move(replied)](
                              const PermitPtr& permit, const WriteRun::Left& left) mutable {
        request.permit = permit;
        client.send(std::move(request), &client, [=](const UnitReply& reply) {
            left(reply.sent ? std::nullopt : reply.problem, reply.request);
            if (reply.sent) replied(reply);
        });
    };
    run->send(indexes, transmit, std::move(notSent));
}

Answer answerIn(const UnitReply& reply, const PointKey& key) {
    const binterface::Content& content = reply.content;
    if (!reply.answered) return {Answer::Unclear, reply.problem};
    if (lists(content.failed, key))
        return {Answer::Refused, reply.problem.value_or(makeFinding(finding::kChangeListedFailed))};
    if (lists(content.succeeded, key)) return {Answer::Taken};
    if (reply.problem) return {Answer::Refused, reply.problem};
    if (!content.verdict) return {Answer::Unclear, makeFinding(finding::kFieldMissing, {"Result", "Info"})};
    return {Answer::Taken};
}

std::optional<Finding> sideEffect(Subject subject, const PointKey& key, const Fields& sent, const Fields* now) {
    std::vector<std::pair<Role, QString>> roles;
    for (const rows::Column& column : rows::columnsOf(subject)) roles.emplace_back(column.role, column.header);
    if (sent.number(Role::SetValue)) roles.emplace_back(Role::SetValue, "SetValue");
    for (const auto& [role, name] : roles) {
        const QString read = now ? now->text(role) : QString();
        if (!sent.text(role).isEmpty() && !(now && sameField(role, sent, *now)))
            return makeFinding(finding::kChangeSideEffect, {key.toString() + ' ' + name, read, sent.text(role)});
    }
    const Fields::Entry* lost = now ? lostUnknown(sent, *now) : nullptr;
    return lost ? std::optional(makeFinding(finding::kChangePartLost, {key.toString(), lost->spelling})) : std::nullopt;
}

bool mayBeCut(const UnitTracker& tracker, std::optional<double> setValue) {
    return tracker.unit().facts.find(Role::Edition) && setValue && *setValue != std::trunc(*setValue);
}

bool carriesSetValue(const binterface::Dialect& dialect) {
    const binterface::MessageSpec* spec = dialect.spec(binterface::Operation::SetThresholds);
    return spec && spec->serves(binterface::Operation::SetPoints);
}

}  // namespace fsuscope
