#include "ui/session/commands/file_commands.h"

#include "core/roles/files/file_role.h"
#include "core/roles/files/gap_fill.h"
#include "core/roles/files/support_bundle.h"
#include "ui/session/commands/dispatch.h"

namespace fsuscope::ui::command {

void openFiles(SessionHandle& session, const FileSettings& settings, const std::optional<QString>& password,
               Callback<FileResult<>> done) {
    session.setFileSettings(settings);
    const Dispatch there(session);
    there.post([=, answer = there.answer(done)](Session& open) { filesOf(open).open(settings, password, answer); });
}

void closeFiles(SessionHandle& session) {
    Dispatch(session).post([](Session& open) { filesOf(open).close(); });
}

void trustHostKey(SessionHandle& session, Callback<Result<>> done) {
    const Dispatch there(session);
    there.post([answer = there.answer(done)](Session& open) { answer(filesOf(open).trustHostKey()); });
}

void browse(SessionHandle& session, std::function<FileResult<>(FileLink&)> read, Callback<FileResult<>> done) {
    const Dispatch there(session);
    there.post([=, answer = there.answer(done)](Session& open) { filesOf(open).workAtOnce({}, read, answer); });
}

void download(SessionHandle& session, const RemotePath& path, const QString& local, FileClient::Purpose purpose,
              Callback<Transfer> done, const OutputGuard& guard) {
    const Dispatch there(session);
    there.post([=, answer = there.answer(done)](Session& open) {
        filesOf(open).download(path, local, purpose, answer, guard);
    });
}

void upload(SessionHandle& session, const QString& local, const RemotePath& path, Callback<Transfer> done) {
    const Dispatch there(session);
    there.post([=, answer = there.answer(done)](Session& open) {
        open.role<FileRole>().writer().queue(remote::upload(local, path), Consent::First, answer);
    });
}

void fillGaps(SessionHandle& session, Span span, Callback<Transfer> done) {
    const Dispatch there(session);
    there.post([=, answer = there.answer(done)](Session& open) { fsuscope::fillGaps(open, span, answer); });
}

void saveSupportBundle(SessionHandle& session, const QString& target, Callback<Transfer> done) {
    const Dispatch there(session);
    there.post([=, answer = there.answer(done)](Session& open) { fsuscope::saveSupportBundle(open, target, answer); });
}

void cancelTransfer(SessionHandle& session, qint64 id) {
    Dispatch(session).post([id](Session& open) { filesOf(open).queue().cancel(id); });
}

void resumeTransfer(SessionHandle& session, qint64 id) {
    Dispatch(session).post([id](Session& open) { filesOf(open).queue().resume(id); });
}

void clearEndedTransfers(SessionHandle& session) {
    Dispatch(session).post([](Session& open) { filesOf(open).queue().clearEnded(); });
}

void importUnitFile(SessionHandle& session, const unitfiles::UnitFile& file, Callback<Result<Imported>> done) {
    const Dispatch there(session);
    there.post([held = std::make_shared<unitfiles::UnitFile>(file), answer = there.answer(done)](Session& open) {
        fsuscope::importUnitFile(open, std::move(*held), answer);
    });
}

void readVersion(SessionHandle& session, Callback<QString> done) {
    const Dispatch there(session);
    there.post([answer = there.answer(done)](Session& open) { fsuscope::readVersion(open, answer); });
}

void reviewUpgrade(SessionHandle& session, const QString& local, Callback<Write> done) {
    const Dispatch there(session);
    there.post([=, answer = there.answer(done)](Session& open) { fsuscope::reviewUpgrade(open, local, answer); });
}

void uploadUpgrade(SessionHandle& session, const QString& local, Consent consent, Callback<Transfer> done) {
    const Dispatch there(session);
    there.post(
        [=, answer = there.answer(done)](Session& open) { fsuscope::uploadUpgrade(open, local, consent, answer); });
}

void restartForUpgrade(SessionHandle& session, const Write& reviewed, const WriteOptions& options,
                       Callback<Restarted> done) {
    const Dispatch there(session);
    there.post([=, answer = there.answer(done)](Session& open) {
        fsuscope::restartForUpgrade(open, reviewed, options, answer);
    });
}

}  // namespace fsuscope::ui::command
