#include "ui/shell/session_banners.h"

#include "core/base/findings/b_interface.h"
#include "core/base/findings/captures.h"
#include "core/base/findings/dialects.h"
#include "core/base/findings/door.h"
#include "core/base/findings/http.h"
#include "core/base/findings/logins.h"
#include "core/base/findings/sessions.h"
#include "core/base/findings/writes.h"
#include "core/base/findings/xml.h"
#include "core/base/text.h"
#include "core/protocol/binterface/findings.h"
#include "core/protocol/http/findings.h"
#include "core/roles/relay/call_back_findings.h"
#include "core/roles/relay/relay_findings.h"
#include "core/writes/actions.h"
#include "ui/common/dialogs.h"
#include "ui/job/job_visit.h"
#include "ui/review/review_dialog.h"
#include "ui/session/commands/unit_commands.h"
#include "ui/session/navigator.h"
#include "ui/session/session_opener.h"
#include "ui/shell/credentials_dialog.h"

namespace fsuscope::ui {
namespace {

/// Each of these has a banner of its own, under its ID.
bool standsAlone(const Finding& found) {
    using namespace finding;
    return found.id.isAnyOf({kSessionDataLost, kTlsUnusable, kXmlMalformed, kLoginScipSent, kLoginLoggedOut,
                             kLoginUnchecked, kLoginMoved, kDoorOtherUnit, kDoorIsTunnel, kRelayBeforeLogin,
                             kRelayRedirected, kRelayScWrite, kRelayNoCallBackPort, kRelayNotRewritten,
                             kRelayCallNotPassed});
}

bool isRefusal(const Finding& found) {
    const bool credentials = found.id.topic() == Topic::Login || found.id.topic() == Topic::Token;
    return (credentials && found.severity() == Severity::Error) || found.id == finding::kReportUnregistered;
}

bool callsForPassword(const Finding& found, const Site& site) {
    using namespace finding;
    if (found.id.isAnyOf({kHttpStatus, kHttpRefused})) return found.arguments.value(0).startsWith("401");
    // A unit does not say why it refuses a poll. If it has never answered one, the token is the likeliest cause.
    if (found.id == kResultRefused) return site.points().empty();
    return found.id.isAnyOf(
        {kLoginWrongUser, kLoginWrongPassword, kTokenWrong, kTokenNoKey, kLoginMismatch, kTokenMismatch});
}

}  // namespace

SessionBanners::SessionBanners(const PageContext& tab)
    : QObject(&tab.view), tab_(tab), session_(tab.session), notices_(tab.notices) {
    connect(&session_, &SessionHandle::statusChanged, this, &SessionBanners::showStatus);
    connect(&session_, &SessionHandle::instrumentsChanged, this, &SessionBanners::showInstruments);
    connect(&session_, &SessionHandle::found, this, &SessionBanners::showFinding);
    connect(&session_, &SessionHandle::updated, this, &SessionBanners::follow);
    connect(&session_, &SessionHandle::secondUnitCalled, this, &SessionBanners::offerSecondUnit);
    connect(&session_, &SessionHandle::failed, this, [this](const QString& cause) { notices_.fail(cause); });
    connect(&session_, &SessionHandle::loginJudged, this, [this](bool accepted) {
        loginFailed_ = !accepted;
        if (!accepted) return;
        setTrouble("refused", {});
        notices_.withdraw(finding::kLoginLoggedOut.id);
    });
    restartOverdue_.setSingleShot(true);
    connect(&restartOverdue_, &QTimer::timeout, this, [this] {
        restart_ = Restart::None;
        showLink();
    });
    showInstruments();
    showStatus();
}

Notice SessionBanners::noticeOf(const QString& key, const Finding& found) {
    Notice notice{key, found.severity(), withAdvice(found)};
    const auto offer = [&notice](const Text& label, std::function<void()> action) {
        notice.actionLabel = label;
        notice.action = std::move(action);
    };
    if (callsForPassword(found, session_.site()) && session_.isLive() && !session_.isDemo()) {
        offer(Text::tr("Correct the password…"), [this, found] { correctCredentials(tab_, found); });
    } else if (key == u"link" && found.id == finding::kTlsChanged) {
        offer(Text::tr("The unit was replaced…"),
              [this, found] { offerNewCertificate(found, [this] { command::trustNewCertificate(session_); }); });
    } else if (found.id == finding::kScCertificateChanged) {
        offer(Text::tr("Its certificate was renewed…"), [this, found] {
            offerNewCertificate(found, [this, found] {
                command::trustNewScCertificate(session_);
                trustedSc_ = found.arguments;
                showRelay();
            });
        });
    } else if (found.id == finding::kLinkOldTls && session_.isLive()) {
        offer(Text::tr("Allow old TLS"), [this] { reconnectWithOldTls(tab_); });
    } else if (key == u"link" && found.id.topic() == Topic::Link) {
        offer(Text::tr("Check the address"), [this] { tab_.navigator.show(pages::kConnect); });
    } else if (found.message) {
        offer(Text::tr("Show the message"), [this, id = found.message] { tab_.navigator.showMessage(id); });
    }
    return notice;
}

void SessionBanners::setTrouble(const QString& key, const std::optional<Finding>& finding) {
    finding ? notices_.post(noticeOf(key, *finding)) : notices_.withdraw(key);
    if (troubles_.contains(key) == finding.has_value()) return;
    finding ? void(troubles_.insert(key)) : void(troubles_.remove(key));
    emit troubleChanged();
}

void SessionBanners::showStatus() {
    const ScStatus& status = session_.status();
    showLink();
    showRelay();
    showSteering();
    if (!std::exchange(wasUnlocked_, session_.isUnlocked()) && wasUnlocked_) notices_.withdraw("relocked");
    // A relay needs no password, and the strip says what it then does not do.
    status.unsignedRequests && !status.relay.active()
        ? notices_.post(noticeOf("no-key", makeFinding(finding::kTokenNoKey)))
        : notices_.withdraw("no-key");
    if (!session_.isStorageFailing()) {
        setTrouble("storage", {});
    } else if (const Finding* cause = findFinding(session_.findingKinds(), finding::kSessionWriteFailed)) {
        setTrouble("storage", makeFinding(finding::kSessionWriteFailed, cause->arguments));
    }
    if (session_.isLive()) return;
    setTrouble("refused", {});
    notices_.withdraw("relay-password");
    notices_.withdraw("second-unit");
    notices_.withdraw("set-ip");
}

void SessionBanners::showLink() {
    const ScStatus& status = session_.status();
    const bool answers = status.link == LinkState::Online;
    if (!session_.isLive() || (restart_ == Restart::Returned && answers)) restart_ = Restart::None;
    // Silence is what a restart looks like. A unit that answers and refuses is in trouble all the same.
    const bool calm = restart_ != Restart::None && !(answers && status.trouble);
    setTrouble("link", calm ? std::nullopt : status.trouble);
    if (!calm) return notices_.withdraw("restarting");
    notices_.post({"restarting", Severity::Info,
                   Text::tr("The unit is restarting, as you asked. Its values will come again once it is back.")});
}

void SessionBanners::showRelay() {
    const ScStatus& status = session_.status();
    const bool live = session_.isLive();
    const std::optional<Finding> trouble = live ? status.relay.trouble : std::nullopt;
    // The trouble stands until the unit next sends something, which may take minutes.
    const bool trusted = trouble && trouble->id == finding::kScCertificateChanged && trouble->arguments == trustedSc_;
    setTrouble("real-sc", trusted ? std::nullopt : trouble);
    if (trusted) {
        notices_.post({"sc-trusted", Severity::Info,
                       Text::tr("The SC's new certificate is trusted. The unit's next message will be passed on.")});
    } else {
        trustedSc_.clear();
        notices_.withdraw("sc-trusted");
    }
    // An SC that does not answer has refused nothing.
    const bool refused =
        live && loginFailed_ && !status.loggedIn && !status.relay.trouble && status.relay.scAnsweredAt != 0;
    if (!refused) return notices_.withdraw("sc-login");
    notices_.post({"sc-login", Severity::Error,
                   Text::tr("The real SC has not accepted the unit's LOGIN. Read its answer, and ask its operators "
                            "whether the unit's FSUID, account and address are entered there."),
                   Text::tr("Traffic"), [this] { tab_.navigator.show(pages::kTraffic); }});
}

void SessionBanners::showSteering() {
    const QString& address = session_.status().callBack.steeredTo;
    if (address.isEmpty() || !session_.isLive()) return notices_.withdraw("steered");
    if (session_.profile().rewritesSteering) {
        return notices_.post(
            {"steered", Severity::Warning,
             Text::tr("The unit was told to report to %1, past us. Make it log in again, so that we can rewrite that.")
                 .arg(singleLine(address))});
    }
    notices_.post({"steered", Severity::Warning,
                   Text::tr("The real SC has told the unit to report to %1, so its alarms will go past us. To test "
                            "them, SCIP and SET_IP must be rewritten.")
                       .arg(singleLine(address)),
                   Text::tr("Rewrite them…"), [this] { offerRewriting(tab_); }});
}

void SessionBanners::followRestart(const Change& reboot) {
    const bool gaveUp =
        findFinding(reboot.notes, finding::kChangeNotReturned) || findFinding(reboot.notes, finding::kChangeNeverLeft);
    if (reboot.state == ChangeState::Verified) {
        if (restart_ == Restart::Asked) restart_ = Restart::Returned;
    } else if (gaveUp || (reboot.state != ChangeState::Accepted && reboot.state != ChangeState::Unknown)) {
        restart_ = Restart::None;
    } else if (std::exchange(restart_, Restart::Asked) != Restart::Asked) {
        restartOverdue_.start(WriteOptions().rebootWaitMs);
    }
    showLink();
}

void SessionBanners::showInstruments() {
    const Instruments& all = session_.instruments();
    setTrouble("door-link", all.door.trouble());
    setTrouble("line-link", all.lines.channel.trouble);
    setTrouble("upper-link", all.upper.trouble);
    setTrouble("bus-link", all.bus.channel.trouble);
    setTrouble("tap-link", all.tap.trouble);
}

void SessionBanners::showFinding(const Finding& found) {
    if (found.id == finding::kLoginNeedsAddress) return offerSetIp(found);
    if (found.id == finding::kSessionWriteFailed) return setTrouble("storage", found);
    if (found.id.isAnyOf({finding::kLoginMismatch, finding::kTokenMismatch}))
        return notices_.post(noticeOf("relay-password", found));
    if (standsAlone(found)) return notices_.post(noticeOf(found.id.name(), found));
    if (found.id.topic() == Topic::Computer) return notices_.post(noticeOf("computer", found));
    // Once we call the unit, the link's own banner tells of it.
    const bool shutOut = found.id == finding::kLinkOldTls && session_.status().link == LinkState::Waiting;
    if (isRefusal(found) || shutOut) setTrouble("refused", found);
}

void SessionBanners::follow(const SiteUpdate& update) {
    const auto told = [](const Change& change) {
        return change.subject == Subject::Collector && change.state == ChangeState::Accepted;
    };
    const auto reported = [](const Alarm& alarm) { return alarm.source == AlarmSource::Reported; };
    if (std::ranges::any_of(update.changes, told) || std::ranges::any_of(update.alarms, reported))
        notices_.withdraw("set-ip");
    const auto refused = [](const Alarm& alarm) { return alarm.sc.receipt == Receipt::Refused; };
    if (session_.isLive() && std::ranges::any_of(update.answered, refused)) {
        notices_.post({"sc-refused", Severity::Warning,
                       Text::tr("The real SC has refused an alarm, so its operators may not know of it."),
                       Text::tr("Alarms"), [this] { tab_.navigator.show(pages::kAlarms); }});
    }
    for (const Change& change : update.changes) {
        if (change.subject == Subject::Reboot) followRestart(change);
    }
}

void SessionBanners::offerSetIp(const Finding& finding) {
    const auto send = [this, address = finding.arguments.value(0)] {
        const auto change = actions::collector(*session_.dialect(), address);
        change ? tab_.review.offer(&tab_.view, subjectLabel(Subject::Collector), {*change})
               : notices_.fail(change.error());
    };
    notices_.post({"set-ip", Severity::Info, Text::of(&Finding::text, finding), Text::tr("Send SET_IP…"), send});
}

void SessionBanners::offerSecondUnit(const QString& id, const QString& address) {
    const auto start = [this, id] { listenForUnit(tab_, session_.profile(), id, SessionOpener::Ask::First); };
    notices_.post({"second-unit", Severity::Warning,
                   Text::of(&Finding::text, makeFinding(finding::kLoginSecondUnit, {id, address})),
                   Text::tr("Start a session for it"), start});
}

void SessionBanners::offerNewCertificate(const Finding& trouble, std::function<void()> trust) {
    confirm(&tab_.view, Tr::tr("Trust the new certificate?"), trouble.text() + "\n\n" + trouble.advice(),
            Tr::tr("Trust it"), std::move(trust));
}

}  // namespace fsuscope::ui
