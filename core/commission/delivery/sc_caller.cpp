#include "core/commission/delivery/sc_caller.h"

#include <QRegularExpression>

#include "core/base/tr.h"
#include "core/commission/delivery/findings.h"
#include "core/conversation/b_conversation.h"
#include "core/link/address.h"
#include "core/link/http_call.h"
#include "core/protocol/binterface/encoder.h"
#include "core/session/session.h"

namespace fsuscope::commission {
namespace {

/// Only the SC's own word counts either way. A gateway's error page may follow a report that did arrive.
Answer scAnswerIn(const BReply& reply, int status) {
    const auto& verdict = reply.decoded.content.verdict;
    const QString words = "Result " + reply.entry.message->summary.result;
    if (reply.answersRequest && verdict) {
        if (verdict->outcome != binterface::Outcome::Success)
            return {Answer::Refused, makeFinding(finding::kDeliveryRefused, {words})};
        if (status < 300) return {Answer::Taken};
    }
    const QString http = QString("HTTP %1").arg(status);
    if (status >= 300 && status < 500) return {Answer::Refused, makeFinding(finding::kDeliveryRefused, {http})};
    return {Answer::Unclear, makeFinding(finding::kDeliveryUnclear, {http + ", " + reply.decoded.name})};
}

/// No Result stands for a bad token, so only the SC's words can tell.
bool namesToken(const QString& words, int status) {
    static const QRegularExpression token("token|auth|signature|令牌|鉴权|认证|签名",
                                          QRegularExpression::CaseInsensitiveOption);
    return status == 401 || status == 403 || words.contains(token);
}

/// The link's own findings speak of a unit.
Finding notSentBecause(const HttpOutcome& outcome, const QString& peer) {
    const bool unreachable = !outcome.problem || outcome.problem->id.topic() == Topic::Link;
    return unreachable ? makeFinding(finding::kDeliveryUnreachable, {peer}) : *outcome.problem;
}

}  // namespace

ScCaller::ScCaller(Session& session, DeliveryTarget target)
    : session_(session), target_(std::move(target)), pin_(session.pins(), target_.sc, session.recorder()) {
    if (target_.scReplaced) pin_.trustNew();
}

void ScCaller::send(const OwnRequest& request, LastWord lastWord, std::function<void(ScOutcome)> done) {
    Recorder& recorder = session_.recorder();
    QUrl url = target_.sc;
    if (url.path().size() <= 1) url.setPath(request.format.dialect->scPath(request.format.envelope));
    const binterface::Signer signer{target_.user.isEmpty() ? request.user : target_.user, target_.password,
                                    request.unitId};
    const QByteArray wire = encodeRequest(request.format, signer, url, true, request.payload, recorder.now());
    const QString peer = authorityOf(url.host(), url.port(url.scheme() == "https" ? 443 : 80));
    auto [entry, asked] = BConversation(session_.tracker())
                              .ourRequest(wire, request.format.dialect,
                                          {.id = recorder.nextMessageId(), .at = recorder.now(), .peer = peer});
    // It is recorded only once it leaves, so that Traffic shows nothing that the SC never got.
    const auto leaving = [&recorder, lastWord = std::move(lastWord), entry = std::move(entry)] {
        auto why = lastWord();
        if (!why) recorder.record(entry);
        return why;
    };
    const HttpCall call{url,     wire,          session_.timeoutMs(), std::bind_front(&ScPin::check, &pin_),
                        leaving, target_.oldTls};
    startHttpCall(this, call, [this, asked = asked, peer, done = std::move(done)](const HttpOutcome& outcome) {
        if (!outcome.sent) return done({{Answer::NotSent, notSentBecause(outcome, peer)}});
        done(hear(outcome, asked));
    });
}

ScOutcome ScCaller::hear(const HttpOutcome& outcome, const BRequest& asked) {
    Recorder& recorder = session_.recorder();
    const QString silence = Tr::tr("the connection closed, or the time ran out");
    ScOutcome result{{Answer::Unclear, makeFinding(finding::kDeliveryUnclear, {silence})}};
    result.request = asked.summary.id;
    if (!outcome.reply) return result;
    result.reply = recorder.nextMessageId();
    BReply reply =
        BConversation(session_.tracker())
            .unitsReply(*outcome.reply, asked, {result.reply, recorder.now(), 0, outcome.problem.has_value()});
    const auto& verdict = reply.decoded.content.verdict;
    if (!outcome.problem) result.answer = scAnswerIn(reply, outcome.reply->status);
    result.wantsLogin =
        result.answer.kind == Answer::Refused && verdict && verdict->outcome == binterface::Outcome::NotLoggedIn;
    result.blamesToken =
        result.answer.kind == Answer::Refused && namesToken(reply.entry.message->summary.result, outcome.reply->status);
    result.delayMs = reply.entry.message->summary.roundTripMs;
    // Findings on a message count against the unit, which had no part in this one.
    reply.entry.message->findings.clear();
    reply.entry.update = {};
    recorder.record(std::move(reply.entry));
    return result;
}

}  // namespace fsuscope::commission
