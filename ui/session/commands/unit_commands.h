#pragma once

#include "core/commission/acceptance.h"
#include "core/commission/site_reading.h"
#include "ui/session/session_handle.h"

/// What a live session does over the B interface.
namespace fsuscope::ui::command {

void pollNow(SessionHandle& session);
void setUnitUrl(SessionHandle& session, const QUrl& url);
/// Also closes the lock, and polls.
void trustNewCertificate(SessionHandle& session);
void trustNewScCertificate(SessionHandle& session);
/// With no devices, reads the settings of all devices.
void readSettings(SessionHandle& session, const std::vector<Subject>& subjects, const QStringList& devices,
                  Callback<Fresh> done);
/// A read that the user wrote. The reply's bytes come as SessionHandle::rawAnswered.
void sendRaw(SessionHandle& session, const QByteArray& payload, Callback<UnitReply> done);

JobId readForComparison(SessionHandle& session, Callback<commission::FreshSite> done);
JobId runAcceptance(SessionHandle& session, const commission::AcceptanceOptions& options, Callback<bool> done);
void restoreThreshold(SessionHandle& session, const commission::PendingRestore& owed, Callback<ChangeState> done);

}  // namespace fsuscope::ui::command
