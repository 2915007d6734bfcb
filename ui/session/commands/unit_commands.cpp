#include "ui/session/commands/unit_commands.h"

#include "core/roles/relay/relay_server.h"
#include "ui/session/commands/dispatch.h"

namespace fsuscope::ui::command {

void pollNow(SessionHandle& session) {
    Dispatch(session).to<ScRole>(&ScRole::refresh);
}

void setUnitUrl(SessionHandle& session, const QUrl& url) {
    Dispatch(session).to<ScRole>([url](ScRole& sc) { sc.setUnitUrl(url); });
}

void trustNewCertificate(SessionHandle& session) {
    Dispatch(session).to<ScRole>(&ScRole::trustNewCertificate);
    pollNow(session);
}

void trustNewScCertificate(SessionHandle& session) {
    Dispatch(session).to<ScRole>([](ScRole& sc) {
        if (sc.relay()) sc.relay()->trustNewCertificate();
    });
}

void readSettings(SessionHandle& session, const std::vector<Subject>& subjects, const QStringList& devices,
                  Callback<Fresh> done) {
    const Dispatch there(session);
    there.to<ScRole>([=, answer = there.answer(done)](ScRole& sc) { sc.settings().read(subjects, devices, answer); });
}

void sendRaw(SessionHandle& session, const QByteArray& payload, Callback<UnitReply> done) {
    const Dispatch there(session);
    there.to<ScRole>([=, answer = there.answer(done)](ScRole& sc) { sc.client().send({.raw = payload}, &sc, answer); });
}

JobId readForComparison(SessionHandle& session, Callback<commission::FreshSite> done) {
    return session.isLive() ? Dispatch(session).start<commission::ComparisonRead>(std::move(done)) : JobId::None;
}

JobId runAcceptance(SessionHandle& session, const commission::AcceptanceOptions& options, Callback<bool> done) {
    return session.isLive() ? Dispatch(session).start<commission::Acceptance>(std::move(done), options) : JobId::None;
}

void restoreThreshold(SessionHandle& session, const commission::PendingRestore& owed, Callback<ChangeState> done) {
    const Dispatch there(session);
    there.post([=, answer = there.answer(done)](Session& open) { commission::restoreThreshold(open, owed, answer); });
}

}  // namespace fsuscope::ui::command
