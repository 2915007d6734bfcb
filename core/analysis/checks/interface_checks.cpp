#include "core/analysis/checks/catalogue.h"
#include "core/base/findings/b_interface.h"
#include "core/base/findings/dialects.h"
#include "core/base/findings/http.h"
#include "core/base/findings/logins.h"
#include "core/base/findings/xml.h"
#include "core/base/text.h"
#include "core/protocol/binterface/findings.h"

#include <algorithm>

namespace fsuscope::commission {
namespace {

using enum Verdict;
using binterface::Operation;

constexpr qint64 kKeepAliveGraceMs = 30'000;
constexpr int kManyLogins = 3;

/// A unit that has taken the answer to its LOGIN has no reason to send another.
std::optional<Judgement> repeatedLogins(const Evidence& e) {
    const Logins& logins = e.logins;
    if (logins.unproductive >= kManyLogins) {
        return Judgement{Fail,
                         Tr::tr("The unit logged in %1 times in a row and reported nothing: it does not accept the "
                                "answer to its LOGIN.")
                             .arg(logins.unproductive),
                         logins.last->id};
    }
    if (logins.inARow < kManyLogins) return std::nullopt;
    return Judgement{Warn, Tr::tr("The unit logged in %1 times.").arg(logins.inARow), logins.last->id};
}

Judgement login(const Evidence& e) {
    const qint64 message = e.logins.last->id;
    for (const Finding& finding : e.logins.findings) {
        const bool ofCredentials = finding.severity() == Severity::Error &&
                                   (finding.id.topic() == Topic::Login || finding.id.topic() == Topic::Token);
        const bool ofAnswer = finding.message != message;
        if (ofCredentials || ofAnswer) return {Fail, finding.text(), finding.message};
    }
    return repeatedLogins(e).value_or(Judgement{Pass, Tr::tr("The unit logged in with the right password."), message});
}

Judgement loginHash(const Evidence& e) {
    const qint64 message = e.logins.last->id;
    const binterface::Dialect* dialect = binterface::findDialect(e.logins.last->dialect);
    // Edition 4.0 is read with 4.5's fields, but has only MD5.
    const bool onlyMd5 = e.logins.last->dialect == "cmcc-4.0";
    if (!dialect || onlyMd5 || !dialect->field(Operation::Login, false, Role::HashAlgorithm)) {
        const Finding* plain = findFinding(e.logins.findings, finding::kSecretPlain);
        return {Skipped, Tr::tr("This dialect has no choice of hash."), message,
                plain ? QStringList(plain->text()) : QStringList()};
    }
    for (const FindingId& id :
         std::initializer_list<FindingId>{finding::kLoginUnknownAlgorithm, finding::kLoginWeakHash}) {
        if (const Finding* weak = findFinding(e.logins.findings, id)) return {Warn, weak->text(), message};
    }
    return {Pass, Tr::tr("The password is hashed with SHA-256 or SM3."), message};
}

/// The worst of the findings that `verdictOf` does not pass.
template <typename Judge>
Judgement byFindings(const Evidence& e, Judge verdictOf, const QString& right) {
    Judgement result{Pass, right, e.lastMessage};
    for (const Finding& finding : e.findings) {
        const Verdict verdict = verdictOf(finding);
        if (verdict == Pass) continue;
        const QString line = finding.text();
        if (verdict <= result.verdict) {
            result.details << line;
            continue;
        }
        if (result.verdict != Pass) result.details.prepend(result.text);
        result = {verdict, line, finding.message, result.details};
    }
    return result;
}

Verdict bySeverity(const Finding& finding) {
    return finding.severity() == Severity::Error ? Fail : finding.severity() == Severity::Warning ? Warn : Pass;
}

Judgement token(const Evidence& e) {
    Judgement result = byFindings(
        e,
        [](const Finding& f) {
            if (f.id == finding::kTokenReplyWrong) return Fail;
            if (f.id == finding::kTokenReplyUnsigned || f.id == finding::kTokenHexForm) return Warn;
            return f.id.topic() == Topic::Token && f.id != finding::kTokenNoKey ? bySeverity(f) : Pass;
        },
        Tr::tr("%1 tokens were right.").arg(e.verifiedTokens));
    if (result.verdict == Pass) result.message = e.tokenMessage;
    return result;
}

template <Operation operation>
Judgement read(const Evidence& e) {
    Exchanges all;
    QStringList names;
    for (const auto* spec : e.dialect->specs(operation)) {
        const Exchanges each = e.requests.value(spec->fullName(false));
        if (each.answered + each.failed > 0) names << spec->fullName(false);
        all = {all.answered + each.answered, all.failed + each.failed, std::max(all.lastReply, each.lastReply),
               all.problem ? all.problem : each.problem};
    }
    const QString text =
        Tr::tr("%1: %2 of %3 answered.").arg(names.join(", ")).arg(all.answered).arg(all.answered + all.failed);
    if (!all.problem) return {Pass, text, all.lastReply};
    return {all.answered == 0 ? Fail : Warn, text + ' ' + all.problem->text(), all.problem->message};
}

/// Whether it says that a message was built wrongly. An error status or a refusal is well formed.
bool isAboutForm(const FindingId& id) {
    using namespace finding;
    switch (id.topic()) {
        case Topic::Http:
        case Topic::Xml:
        case Topic::Soap:
        case Topic::Field:
        case Topic::Item: return !id.isAnyOf({kHttpStatus, kHttpRefused, kSoapFault});
        default:
            return id.isAnyOf({kMessageNotBInterface, kMessageOtherDialect, kMessageUnknown, kMessageUnexpected,
                               kMessageWrongReply, kMessageNameSpelling, kMessageNameCode, kMessageRequestAsReply,
                               kResultVendorNumbering, kResultAmbiguous, kResultNotInEdition, kResultFailureWithData,
                               kReplyOtherUnit});
    }
}

Judgement wellFormed(const Evidence& e) {
    return byFindings(
        e, [](const Finding& f) { return isAboutForm(f.id) ? bySeverity(f) : Pass; },
        Tr::tr("%1 messages were as specified.").arg(e.messages));
}

Judgement encoding(const Evidence& e) {
    return byFindings(
        e,
        [](const Finding& f) { return f.id.topic() == Topic::Text && f.id != finding::kTextUnwritable ? Fail : Pass; },
        Tr::tr("All text was UTF-8."));
}

Judgement replyTime(const Evidence& e) {
    if (const Finding* lost = findFinding(e.findings, finding::kLinkTimeout))
        return {Fail, lost->text(), lost->message};
    if (!e.slowest) return {};
    const qint64 ms = *e.slowest->roundTripMs;
    return {ms > binterface::Dialect::kAnswerMs ? Fail : Pass,
            Tr::tr("The slowest reply, %1, took %2 ms.").arg(e.slowest->name).arg(ms), e.slowest->id};
}

Judgement size(const Evidence& e) {
    for (const FindingId& id :
         std::initializer_list<FindingId>{finding::kMessageTooLarge, finding::kHttpBodyTooLarge}) {
        if (const Finding* large = findFinding(e.findings, id)) return {Fail, large->text(), large->message};
    }
    if (!e.largest) return {};
    return {Pass, Tr::tr("The largest message, %1, had %2.").arg(e.largest->name, formatSize(e.largest->size)),
            e.largest->id};
}

Judgement items(const Evidence& e) {
    return byFindings(
        e, [](const Finding& f) { return f.id == finding::kMessageTooManyItems ? Fail : Pass; },
        Tr::tr("No message had more than 1,000 items."));
}

Judgement keepAlive(const Evidence& e) {
    // Each LOGIN starts the wait afresh, so a unit that keeps logging in is never quiet for long.
    const qint64 quietMs = e.dataReports == 0 ? std::max(e.longestQuietMs, e.listenedMs) : e.longestQuietMs;
    const bool late = quietMs > keepAliveLimitMs(e) || (e.dataReports == 0 && quietMs == keepAliveLimitMs(e));
    return {late ? Fail : Pass,
            Tr::tr("The longest time without a data report was %1.").arg(formatDuration(quietMs / 1000)),
            e.quietMessage};
}

Judgement linkStable(const Evidence& e) {
    for (const Finding& finding : e.findings) {
        if (finding.id.topic() == Topic::Link && finding.id != finding::kLinkNoUnit)
            return {Fail, finding.text(), finding.message};
    }
    if (const auto repeated = repeatedLogins(e)) return *repeated;
    if (e.logins.sinceRun >= kManyLogins)
        return {Warn, Tr::tr("The unit logged in %1 times.").arg(e.logins.sinceRun), e.logins.last->id};
    return {Pass, Tr::tr("No connection failed."), e.lastMessage};
}

constexpr char kReadBasis[] = QT_TRANSLATE_NOOP("Tr", "The SC relies on every read that the specification defines.");
constexpr char kReadAdvice[] = QT_TRANSLATE_NOOP(
    "Tr", "Open the message for the unit's reason. If the firmware lacks the request, ask its maker for an update.");
constexpr char kSizeAdvice[] = QT_TRANSLATE_NOOP(
    "Tr", "Ask the unit's maker to split long messages, or have the SC ask for one device at a time.");

constexpr CheckKind kInterfaceChecks[] = {
    {"login", Needs(need::login, need::acceptedPassword), login, QT_TRANSLATE_NOOP("Tr", "Login"),
     QT_TRANSLATE_NOOP("Tr", "An SC takes nothing from a unit that has not logged in."),
     QT_TRANSLATE_NOOP("Tr",
                       "Give the unit the user name and password that the SC expects. If it keeps logging in, its log "
                       "says what it refuses in the answer."),
     "4.5 §5.5.1; 4.0 §5.6.1"},
    {"login-hash", Needs(need::login), loginHash, QT_TRANSLATE_NOOP("Tr", "Password hash"),
     QT_TRANSLATE_NOOP("Tr", "A weak hash gives the password away."),
     QT_TRANSLATE_NOOP("Tr", "Set the unit to SHA-256 or SM3, if its firmware has them."), "4.5 §5.5.1"},
    {"token", Needs(need::tokens), token, QT_TRANSLATE_NOOP("Tr", "Message tokens"),
     QT_TRANSLATE_NOOP("Tr", "Where the dialect has a token, it proves who sent a message."),
     QT_TRANSLATE_NOOP("Tr", "Check the password in the unit. If it is right, show the message to the unit's maker.")},
    {"read-data", Needs(need::request<Operation::ReadData>, need::toPass<need::anyValue>), read<Operation::ReadData>,
     QT_TRANSLATE_NOOP("Tr", "Reading live values"), kReadBasis, kReadAdvice},
    {"read-controls", Needs(need::request<Operation::ReadControls>), read<Operation::ReadControls>,
     QT_TRANSLATE_NOOP("Tr", "Reading controls and set values"), kReadBasis, kReadAdvice},
    {"read-thresholds", Needs(need::request<Operation::ReadThresholds>), read<Operation::ReadThresholds>,
     QT_TRANSLATE_NOOP("Tr", "Reading thresholds"), kReadBasis, kReadAdvice},
    {"read-storage-rules", Needs(need::request<Operation::ReadStorageRules>), read<Operation::ReadStorageRules>,
     QT_TRANSLATE_NOOP("Tr", "Reading storage rules"), kReadBasis, kReadAdvice},
    {"read-devices", Needs(need::request<Operation::ReadDevices>, need::toPass<need::configuration>),
     read<Operation::ReadDevices>, QT_TRANSLATE_NOOP("Tr", "Reading the device configuration"), kReadBasis,
     kReadAdvice},
    {"read-status", Needs(need::request<Operation::ReadStatus>), read<Operation::ReadStatus>,
     QT_TRANSLATE_NOOP("Tr", "Reading the unit's status"), kReadBasis, kReadAdvice},
    {"read-login-info", Needs(need::request<Operation::ReadLoginInfo>), read<Operation::ReadLoginInfo>,
     QT_TRANSLATE_NOOP("Tr", "Reading the registration"), kReadBasis, kReadAdvice},
    {"read-file-account", Needs(need::request<Operation::ReadFileAccount>), read<Operation::ReadFileAccount>,
     QT_TRANSLATE_NOOP("Tr", "Reading the file account"), kReadBasis, kReadAdvice},
    {"read-alarms", Needs(need::request<Operation::ReadAlarms>), read<Operation::ReadAlarms>,
     QT_TRANSLATE_NOOP("Tr", "Reading active alarms"), kReadBasis, kReadAdvice},
    {"read-history", Needs(need::request<Operation::ReadHistory>), read<Operation::ReadHistory>,
     QT_TRANSLATE_NOOP("Tr", "Reading history"), kReadBasis, kReadAdvice},
    {"well-formed", Needs(need::traffic), wellFormed, QT_TRANSLATE_NOOP("Tr", "Messages well-formed"),
     QT_TRANSLATE_NOOP("Tr", "An SC may refuse what departs from the specification."),
     QT_TRANSLATE_NOOP("Tr", "Show the message and its findings to the unit's maker.")},
    {"text-encoding", Needs(need::traffic), encoding, QT_TRANSLATE_NOOP("Tr", "Text encoding"),
     QT_TRANSLATE_NOOP("Tr", "The SC reads messages as UTF-8."),
     QT_TRANSLATE_NOOP("Tr", "Set the unit to UTF-8, or its names will be garbled at the SC."), "4.5 §5.1"},
    {"reply-time", Needs(need::timedReply, need::traffic), replyTime, QT_TRANSLATE_NOOP("Tr", "Replies within 10 s"),
     QT_TRANSLATE_NOOP("Tr", "An SC gives up on a slow reply. The limit is the usual one."),
     QT_TRANSLATE_NOOP("Tr", "Check the link and the unit's load."), "4.5 §5.1"},
    {"message-size", Needs(need::traffic, need::longReplies), size, QT_TRANSLATE_NOOP("Tr", "Messages within 1 MB"),
     QT_TRANSLATE_NOOP("Tr", "An SC may refuse a larger message. The limit is the usual one."), kSizeAdvice,
     "4.5 §5.1"},
    {"message-items", Needs(need::traffic, need::longReplies), items,
     QT_TRANSLATE_NOOP("Tr", "Messages within 1,000 items"),
     QT_TRANSLATE_NOOP("Tr", "An SC may refuse a larger message. The limit is the usual one."), kSizeAdvice,
     "4.5 §5.1"},
    {"keep-alive", Needs(need::reports, need::keepAlivePeriod), keepAlive,
     QT_TRANSLATE_NOOP("Tr", "Keep-alive reports"), QT_TRANSLATE_NOOP("Tr", "An SC takes a silent unit to be offline."),
     QT_TRANSLATE_NOOP("Tr", "Turn on the unit's data reports, or the SC will take it to be offline."), "4.5 §5.5.4"},
    {"link-stable", Needs(need::traffic), linkStable, QT_TRANSLATE_NOOP("Tr", "A steady link"),
     QT_TRANSLATE_NOOP("Tr", "Alarms are late or lost while the link is down."),
     QT_TRANSLATE_NOOP("Tr", "Check the cable, the radio signal and the unit's power.")},
};

}  // namespace

qint64 keepAliveLimitMs(const Evidence& e) {
    return e.dialect->traits().keepAliveSeconds * 1000LL + kKeepAliveGraceMs;
}

std::span<const CheckKind> interfaceChecks() {
    return kInterfaceChecks;
}

}  // namespace fsuscope::commission
