#include "ui/shell/session_banners.h"

#include "core/base/findings/b_interface.h"
#include "core/base/findings/dialects.h"
#include "core/base/findings/frames.h"
#include "core/base/tr.h"
#include "core/writes/actions.h"
#include "ui/common/dialogs.h"
#include "ui/review/review_dialog.h"

namespace fsuscope::ui {
namespace {

Notice noticeOf(const QString& key, const Finding& finding, Workspace& workspace) {
    Notice notice{key, finding.severity(), finding.text() + ' ' + finding.advice()};
    if (finding.message) {
        notice.actionLabel = Tr::tr("Show the message");
        notice.action = [&workspace, id = finding.message] { emit workspace.messageWanted(id); };
    }
    return notice;
}

Notice linkNotice(const Finding& trouble, Workspace& workspace, QWidget* parent) {
    Notice notice = noticeOf("link", trouble, workspace);
    if (trouble.id == finding::kTlsChanged) {
        notice.actionLabel = Tr::tr("The unit was replaced…");
        notice.action = [&workspace, parent, trouble] {
            confirm(parent, Tr::tr("Trust the new certificate?"), trouble.text() + "\n\n" + trouble.advice(),
                    Tr::tr("Trust it"), [&workspace] {
                        workspace.session().command([](MiniSc& sc) {
                            sc.lock().setOpen(false);
                            sc.client().trustNewCertificate();
                            sc.refresh();
                        });
                    });
        };
    } else if (trouble.id.topic() == Topic::Link) {
        notice.actionLabel = Tr::tr("Check the address");
        notice.action = [&workspace] { emit workspace.pageWanted("connect"); };
    }
    return notice;
}

/// The banner that a finding belongs in, if it is worth one.
QString bannerFor(const Finding& finding) {
    const FindingId& id = finding.id;
    if (id == finding::kSessionWriteFailed) return "storage";
    if (id == finding::kSessionDataLost || id == finding::kTlsUnusable || id == finding::kXmlMalformed)
        return id.name();
    if (id.topic() == Topic::Computer) return "computer";
    if (id == finding::kLoginSecondUnit) return {};
    if (id == finding::kLoginScipSent || id == finding::kLoginLoggedOut || id == finding::kLoginUnchecked ||
        id == finding::kLoginMoved || id == finding::kDoorOtherUnit || id == finding::kDoorIsTunnel)
        return id.name();
    const bool refusal = id.topic() == Topic::Login || id.topic() == Topic::Token;
    return (refusal && finding.severity() == Severity::Error) || id == finding::kReportUnregistered ? "refused"
                                                                                                    : QString();
}

void offerSetIp(BannerBar& bar, Workspace& workspace, const Finding& finding) {
    bar.post({"set-ip", Severity::Info, finding.text(), Tr::tr("Send SET_IP…"),
              [&bar, &workspace, address = finding.arguments.value(0)] {
                  const auto change = actions::collector(*workspace.session().dialect(), address);
                  change ? reviewAndSend(&bar, workspace, subjectLabel(Subject::Collector), {*change})
                         : workspace.fail(change.error());
              }});
}

void offerSecondUnit(BannerBar& bar, Workspace& workspace, const QString& id, const QString& address) {
    bar.post({"second-unit", Severity::Warning, makeFinding(finding::kLoginSecondUnit, {id, address}).text(),
              Tr::tr("Start a session for it"), [&workspace, id] {
                  Profile& profile = workspace.draft().profile = workspace.session().profile();
                  profile.name.clear();
                  profile.url.clear();
                  profile.devices.clear();
                  profile.unitId = id;
                  profile.port = workspace.session().status().port;
                  workspace.connectDraft();
              }});
}

}  // namespace

BannerBar* makeSessionBanners(Workspace& workspace) {
    auto* bar = new BannerBar;
    SessionHandle& session = workspace.session();
    const auto showStatus = [bar, &workspace, &session] {
        const ScStatus& status = session.status();
        status.trouble ? bar->post(linkNotice(*status.trouble, workspace, bar)) : bar->withdraw("link");
        status.unsignedRequests ? bar->post(noticeOf("no-key", makeFinding(finding::kTokenNoKey), workspace))
                                : bar->withdraw("no-key");
        if (status.storageFailing) {
            if (const Finding* cause = findFinding(session.findingKinds(), finding::kSessionWriteFailed))
                bar->post(noticeOf("storage", makeFinding(finding::kSessionWriteFailed, cause->arguments), workspace));
        } else {
            bar->withdraw("storage");
        }
        if (!session.isLive()) bar->withdraw("second-unit");
        if (!session.isLive()) bar->withdraw("set-ip");
    };
    QObject::connect(&session, &SessionHandle::statusChanged, bar, showStatus);
    QObject::connect(&session, &SessionHandle::found, bar, [bar, &workspace](const Finding& finding) {
        if (finding.id == finding::kLoginNeedsAddress) return offerSetIp(*bar, workspace, finding);
        if (const QString key = bannerFor(finding); !key.isEmpty()) bar->post(noticeOf(key, finding, workspace));
    });
    QObject::connect(&session, &SessionHandle::loginJudged, bar, [bar](bool accepted) {
        if (accepted) bar->withdraw("refused");
        if (accepted) bar->withdraw(finding::kLoginLoggedOut.id);
    });
    QObject::connect(&session, &SessionHandle::secondUnitCalled, bar,
                     [bar, &workspace](const QString& id, const QString& address) {
                         offerSecondUnit(*bar, workspace, id, address);
                     });
    QObject::connect(&session, &SessionHandle::updated, bar, [bar](const SiteUpdate& update) {
        const auto told = [](const Change& change) {
            return change.subject == Subject::Collector && change.state == ChangeState::Accepted;
        };
        const auto reported = [](const Alarm& alarm) { return alarm.source == AlarmSource::Reported; };
        if (std::ranges::any_of(update.changes, told) || std::ranges::any_of(update.alarms, reported))
            bar->withdraw("set-ip");
    });
    QObject::connect(&session, &SessionHandle::failed, bar,
                     [&workspace](const QString& cause) { workspace.fail(cause); });
    QObject::connect(&workspace, &Workspace::noticed, bar, [bar](const Notice& notice) {
        // These answer something that the user just did, so the last answer goes, even if it was the same.
        bar->withdraw("failure");
        bar->withdraw("done");
        bar->post(notice);
    });
    QObject::connect(&workspace, &Workspace::settled, bar, [bar] { bar->withdraw("failure"); });
    const auto showInstruments = [bar, &workspace, &session] {
        const Instruments& all = session.instruments();
        for (const auto& [key, trouble] : {std::pair("door-link", all.door.trouble()),
                                           {"line-link", all.lines.channel.trouble},
                                           {"upper-link", all.upper.trouble},
                                           {"tap-link", all.tap.trouble}})
            trouble ? bar->post(noticeOf(key, *trouble, workspace)) : bar->withdraw(key);
    };
    QObject::connect(&session, &SessionHandle::instrumentsChanged, bar, showInstruments);
    showInstruments();
    showStatus();
    return bar;
}

}  // namespace fsuscope::ui
