#include "ui/pages/files/file_actions.h"

#include <QDir>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QStandardPaths>

#include "core/base/findings/files.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/roles/files/file_writer.h"
#include "core/roles/files/support_bundle.h"
#include "ui/common/widgets.h"
#include "ui/pages/files/browse.h"
#include "ui/review/write_gate.h"
#include "ui/session/commands/file_commands.h"
#include "ui/session/commands/write_commands.h"

namespace fsuscope::ui {
namespace {

/// A banner for a failure, and for a success where `success` has words for it.
Callback<Transfer> announce(SessionHandle& session, Notices& notices,
                            std::function<Text(const Transfer&)> success = {}) {
    return {&session, [&notices, success = std::move(success)](const Transfer& transfer) {
                if (transfer.state == Transfer::State::Failed && transfer.problem)
                    notices.fail(withAdvice(*transfer.problem));
                if (transfer.state == Transfer::State::Done && success) notices.report(success(transfer));
            }};
}

void runChange(SessionHandle& session, Notices& notices, const Write& write) {
    const Callback<Write> done{&session, [&notices](const Write& ended) {
                                   if (ended.problem) notices.fail(withAdvice(*ended.problem));
                               }};
    command::runWrite(session, write, done);
}

ActionDialog* makeWriteDialog(QWidget* parent, SessionHandle& session, const char* name, const QString& title,
                              const QString& action, const QStringList& lines) {
    auto* dialog = new ActionDialog(parent, name, title, action);
    dialog->setMinimumWidth(620);
    dialog->body()->addWidget(makeParagraph(Text::tr("To be sent to %1.").arg(session.unitName()), Look::Muted));
    if (lines.isEmpty()) return dialog;
    auto* list = new QPlainTextEdit;
    list->setObjectName("items");
    list->setReadOnly(true);
    list->setPlainText(lines.join('\n'));
    list->setFixedHeight(list->fontMetrics().lineSpacing() * std::clamp(static_cast<int>(lines.size()) + 1, 3, 12) +
                         14);
    dialog->body()->addWidget(list);
    return dialog;
}

void askToUpload(QWidget* parent, SessionHandle& session, Notices& notices, const QStringList& local,
                 const RemotePath& folder, const std::vector<RemoteEntry>& there) {
    std::vector<std::pair<QString, RemotePath>> uploads;
    QStringList lines;
    for (const QString& path : local) {
        const QFileInfo file(path);
        // The unit's own spelling, where it has this name in GBK.
        const auto same = std::ranges::find(there, file.fileName(), &RemoteEntry::shownName);
        uploads.emplace_back(path, same == there.end() ? joinPath(folder, file.fileName().toUtf8()) : same->path);
        lines << singleLine(file.fileName()) + "  " + formatSize(file.size()) +
                     (same == there.end()
                          ? QString()
                          : "  ⚠ " + Tr::tr("replaces the unit's own, of %1").arg(formatSize(same->size)));
    }
    ActionDialog* dialog = makeWriteDialog(
        parent, session, "upload", Tr::tr("Upload to %1?").arg(singleLine(shownPath(folder))), Tr::tr("Upload"), lines);
    obeyLock(dialog, session);
    dialog->ask([&session, &notices, uploads] {
        for (const auto& upload : uploads)
            command::upload(session, upload.first, upload.second, announce(session, notices));
    });
}

}  // namespace

QString downloadFolder(QSettings& settings) {
    const QString last = settings.value("downloadFolder").toString();
    if (!last.isEmpty() && QFileInfo(last).isDir()) return last;
    const QString own = QStandardPaths::writableLocation(QStandardPaths::DownloadLocation);
    return QFileInfo(own).isDir() ? own : QDir::homePath();
}

void chooseDownload(QWidget* parent, SessionHandle& session, QSettings& settings, Notices& notices,
                    const std::vector<RemoteEntry>& entries) {
    chooseFolder(parent, Tr::tr("Download into"), downloadFolder(settings),
                 [=, &session, &settings, &notices](const QString& folder) {
                     settings.setValue("downloadFolder", folder);
                     downloadInto(parent, session, notices, entries, folder);
                 });
}

void downloadInto(QWidget* parent, SessionHandle& session, Notices& notices, const std::vector<RemoteEntry>& entries,
                  const QString& folder) {
    std::vector<std::pair<RemotePath, QString>> copies;
    QSet<QString> taken;
    QStringList present;
    for (const RemoteEntry& entry : entries) {
        // Each day's alarm log has the same name.
        const QString name = unusedLocalName(entry.shownName(), taken);
        copies.emplace_back(entry.path, QDir(folder).filePath(name));
        if (QFileInfo::exists(copies.back().second)) present << name;
    }
    const auto start = [&session, &notices, copies, present] {
        for (const auto& copy : copies) {
            // Only what the question named: another transfer may yet bring a file of the same name.
            const OutputGuard guard{.replace = present.contains(QFileInfo(copy.second).fileName())};
            command::download(session, copy.first, copy.second, FileClient::Purpose::Keep, announce(session, notices),
                              guard);
        }
    };
    if (present.isEmpty()) return start();
    confirm(parent, Tr::tr("Replace what is in %1?").arg(QDir::toNativeSeparators(folder)),
            present.mid(0, 10).join('\n') + (present.size() > 10 ? "\n…" : ""), Tr::tr("Replace"), start);
}

void confirmUpload(QWidget* parent, SessionHandle& session, Notices& notices, const QStringList& local,
                   const RemotePath& folder) {
    for (const QString& path : local) {
        if (!QFileInfo(path).isFile())
            return notices.fail(Text::tr("\"%1\" is not a file to upload.").arg(QDir::toNativeSeparators(path)));
    }
    browse<std::vector<RemoteEntry>>(
        session, parent, [folder](FileLink& link) { return link.list(folder); },
        [=, &session, &notices](const FileResult<std::vector<RemoteEntry>>& there) {
            there ? askToUpload(parent, session, notices, local, folder, *there)
                  : notices.fail(withAdvice(there.error()));
        });
}

void confirmRename(QWidget* parent, SessionHandle& session, Notices& notices, const RemoteEntry& entry) {
    ActionDialog* dialog = makeWriteDialog(
        parent, session, "rename", Tr::tr("Rename %1?").arg(singleLine(shownPath(entry.path))), Tr::tr("Rename"), {});
    QLineEdit* name = makeEdit("newName");
    name->setText(entry.shownName());
    dialog->body()->addWidget(name);
    const auto refresh = [gate = obeyLock(dialog, session), name, entry] {
        gate->setReady(isPlainName(name->text().trimmed()) && name->text().trimmed() != entry.shownName());
    };
    refresh();
    QObject::connect(name, &QLineEdit::textChanged, dialog, refresh);
    dialog->ask([&session, &notices, name, entry] {
        runChange(session, notices,
                  remote::rename(entry.path, joinPath(parentOf(entry.path), name->text().trimmed().toUtf8())));
    });
    name->setFocus();
}

void confirmDelete(QWidget* parent, SessionHandle& session, Notices& notices, const std::vector<RemoteEntry>& entries) {
    QStringList lines;
    for (const RemoteEntry& entry : entries)
        lines << singleLine(shownPath(entry.path)) + (entry.directory ? "/"
                                                      : entry.sized   ? "  " + formatSize(entry.size)
                                                                      : QString());
    ActionDialog* dialog = makeWriteDialog(
        parent, session, "delete", Tr::tr("Delete these from the unit? It cannot be undone."), Tr::tr("Delete"), lines);
    obeyLock(dialog, session);
    dialog->ask([&session, &notices, entries] {
        for (const RemoteEntry& entry : entries) runChange(session, notices, remote::removal(entry.path));
    });
}

void askToFillGaps(QWidget* parent, SessionHandle& session, Notices& notices) {
    auto* dialog = new ActionDialog(parent, "gaps", Text::tr("Fill gaps"), Text::tr("Fetch"));
    QDateTimeEdit* from = makeTimeEdit("from", systemNow() - 86'400'000);
    QDateTimeEdit* to = makeTimeEdit("to", systemNow());
    QObject::connect(from, &QDateTimeEdit::dateTimeChanged, to, &QDateTimeEdit::setMinimumDateTime);
    to->setMinimumDateTime(from->dateTime());
    auto* form = new QFormLayout;
    addRow(form, Text::tr("From"), from);
    addRow(form, Text::tr("To"), to);
    dialog->body()->addWidget(makeParagraph(Text::tr("The unit's stored values for this time are fetched, and the "
                                                     "samples that the session lacks are added to it."),
                                            Look::Muted));
    dialog->body()->addLayout(form);
    dialog->ask([=, &session, &notices] {
        const Span span{timeIn(*from).asLocalInstant(), timeIn(*to).asLocalInstant() + 999};
        command::fillGaps(session, span, announce(session, notices, [](const Transfer& filled) {
                              return withAdvice(filled.notes.back());
                          }));
    });
}

void chooseBundle(QWidget* parent, SessionHandle& session, Notices& notices) {
    chooseFileToSave(parent, QFileInfo(session.path()).completeBaseName() + "_support", {"Zip (*.zip)"},
                     [&session, &notices](const QString& target) {
                         const auto saved = [](const Transfer& bundle) {
                             const Finding* lack = findFinding(bundle.notes, finding::kFilesBundleLacks);
                             return Text::tr("Saved %1").arg(QDir::toNativeSeparators(bundle.local)) +
                                    (lack ? "  " + Text::of(&Finding::text, *lack) : Text());
                         };
                         command::saveSupportBundle(session, target, announce(session, notices, saved));
                     });
}

}  // namespace fsuscope::ui
