#pragma once

#include "core/roles/files/upgrade.h"
#include "core/roles/import/unit_file_import.h"
#include "ui/session/session_handle.h"

/// What a session does with the unit's file service.
namespace fsuscope::ui::command {

/// With no password, the unit is asked for the account.
void openFiles(SessionHandle& session, const FileSettings& settings, const std::optional<QString>& password,
               Callback<FileResult<>> done);
void closeFiles(SessionHandle& session);
/// Pins the host key that was just refused. That closes the lock.
void trustHostKey(SessionHandle& session, Callback<Result<>> done);

/// Runs `read` on the browsing connection's own thread.
void browse(SessionHandle& session, std::function<FileResult<>(FileLink&)> read, Callback<FileResult<>> done);
/// The same, for a read that gives a value.
template <typename Value, typename Then>
void browse(SessionHandle& session, QObject* context, std::function<FileResult<Value>(FileLink&)> read, Then then) {
    const auto value = std::make_shared<Value>();
    browse(session, [=](FileLink& link) { return read(link).map([&](Value got) { *value = std::move(got); }); },
           {context, [=](const FileResult<>& outcome) { then(outcome.map([&] { return std::move(*value); })); }});
}

void download(SessionHandle& session, const RemotePath& path, const QString& local, FileClient::Purpose purpose,
              Callback<Transfer> done, const OutputGuard& guard = {});
void upload(SessionHandle& session, const QString& local, const RemotePath& path, Callback<Transfer> done);
void fillGaps(SessionHandle& session, Span span, Callback<Transfer> done);
void saveSupportBundle(SessionHandle& session, const QString& target, Callback<Transfer> done);
void cancelTransfer(SessionHandle& session, qint64 id);
void resumeTransfer(SessionHandle& session, qint64 id);
void clearEndedTransfers(SessionHandle& session);

void importUnitFile(SessionHandle& session, const unitfiles::UnitFile& file, Callback<Result<Imported>> done);

void readVersion(SessionHandle& session, Callback<QString> done);
void reviewUpgrade(SessionHandle& session, const QString& local, Callback<Write> done);
void uploadUpgrade(SessionHandle& session, const QString& local, Consent consent, Callback<Transfer> done);
void restartForUpgrade(SessionHandle& session, const Write& reviewed, const WriteOptions& options,
                       Callback<Restarted> done);

}  // namespace fsuscope::ui::command
