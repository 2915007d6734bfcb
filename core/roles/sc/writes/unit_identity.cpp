#include "core/roles/sc/writes/unit_identity.h"

#include "core/base/findings/logins.h"
#include "core/link/address.h"

namespace fsuscope {
namespace {

using binterface::Operation;

constexpr qsizetype kMostLogins = 1024;

}  // namespace

UnitIdentity::UnitIdentity(UnitClient& client, const UnitTracker& tracker)
    : client_(client), tracker_(tracker), reader_(client, tracker, Priority::User) {
    connect(&client, &UnitClient::named, this, &UnitIdentity::noteReply);
}

void UnitIdentity::noteReply(const UnitRequest& request, const QString& unitId) {
    if (!heardHere()) heard_ = {client_.contact().url};
    heard_.id = unitId;
    if (request.raw || isWrite(request.operation) || (heard_.read && request.operation == Operation::ReadStatus))
        return;
    std::vector<PointKey> one = request.content.selection;
    one.resize(std::min<size_t>(one.size(), 1));
    heard_.read = {.operation = request.operation, .content = {.selection = one}, .part = request.part};
}

void UnitIdentity::noteLogin(const QHostAddress& from, const QString& unitId) {
    if (unitId.isEmpty()) return;
    if (logins_.size() >= kMostLogins) logins_.clear();
    logins_[plainAddress(from).toString()] = unitId;
}

QString UnitIdentity::destination() const {
    const Contact& contact = client_.contact();
    return contact.url.toString() + ' ' + (heardHere() ? heard_.id : contact.signer.unitId);
}

IdentityCheck UnitIdentity::judge(const QString& unitId) const {
    const QString& wanted = client_.contact().signer.unitId;
    if (unitId.isEmpty() || unitId == wanted) return {.confirmed = !unitId.isEmpty()};
    return {makeFinding(finding::kReplyOtherUnit, {unitId, wanted})};
}

void UnitIdentity::ask(UnitRequest request, const Writer::Identified& done, UnitClient::Done otherwise) {
    request.quiet = true;  // Its findings are reported with the write, if at all.
    client_.send(std::move(request), this, [=, this, otherwise = std::move(otherwise)](const UnitReply& reply) {
        if (!reply.sent) return done({reply.problem});
        reply.unitId.isEmpty() ? otherwise(reply) : done(judge(reply.unitId));
    });
}

void UnitIdentity::check(const Writer::Identified& done) {
    ask({Operation::ReadStatus}, done, [=, this](const UnitReply&) {
        if (!heardHere() || !heard_.read) return askData(done);
        // A reply that used to carry the ID and does not now may be another unit's, whatever logged in before.
        ask(*heard_.read, done, [done](const UnitReply& again) {
            done({again.status == 0 ? again.problem : std::nullopt, false});
        });
    });
}

void UnitIdentity::askData(const Writer::Identified& done) {
    reader_.read(Operation::ReadData, tracker_.devices().mid(0, 1), [=, this](const UnitReply&) {
        done(judge(heardHere() ? heard_.id : logins_.value(client_.unitAddress())));
    });
}

}  // namespace fsuscope
