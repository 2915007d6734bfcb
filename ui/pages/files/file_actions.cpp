#include "ui/pages/files/file_actions.h"

#include <QDir>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QStandardPaths>

#include "core/base/findings/files.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/roles/files/file_import.h"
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
Callback<Transfer> announce(Workspace& workspace, std::function<Text(const Transfer&)> success = {}) {
    return {&workspace.session(), [&workspace, success = std::move(success)](const Transfer& transfer) {
                if (transfer.state == Transfer::State::Failed && transfer.problem)
                    workspace.fail(withAdvice(*transfer.problem));
                if (transfer.state == Transfer::State::Done && success) workspace.report(success(transfer));
            }};
}

void runChange(Workspace& workspace, const Write& write) {
    const Callback<Write> done{&workspace.session(), [&workspace](const Write& ended) {
                                   if (ended.problem) workspace.fail(withAdvice(*ended.problem));
                               }};
    command::runWrite(workspace.session(), write, done);
}

ActionDialog* makeWriteDialog(QWidget* parent, SessionHandle& session, const char* name, const QString& title,
                              const QString& action, const QStringList& lines) {
    auto* dialog = new ActionDialog(parent, name, title, action);
    dialog->setMinimumWidth(620);
    dialog->body()->addWidget(makeParagraph(Tr::tr("To be sent to %1.").arg(session.unitName()), Look::Muted));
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

void askToUpload(QWidget* parent, Workspace& workspace, const QStringList& local, const RemotePath& folder,
                 const std::vector<RemoteEntry>& there) {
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
    ActionDialog* dialog =
        makeWriteDialog(parent, workspace.session(), "upload",
                        Tr::tr("Upload to %1?").arg(singleLine(shownPath(folder))), Tr::tr("Upload"), lines);
    obeyLock(dialog, workspace.session());
    dialog->ask([&workspace, uploads] {
        for (const auto& upload : uploads)
            command::upload(workspace.session(), upload.first, upload.second, announce(workspace));
    });
}

}  // namespace

QString downloadFolder(const Workspace& workspace) {
    const QString last = workspace.services().settings.value("downloadFolder").toString();
    if (!last.isEmpty() && QFileInfo(last).isDir()) return last;
    const QString own = QStandardPaths::writableLocation(QStandardPaths::DownloadLocation);
    return QFileInfo(own).isDir() ? own : QDir::homePath();
}

void chooseDownload(QWidget* parent, Workspace& workspace, const std::vector<RemoteEntry>& entries) {
    chooseFolder(parent, Tr::tr("Download into"), downloadFolder(workspace), [=, &workspace](const QString& folder) {
        workspace.services().settings.setValue("downloadFolder", folder);
        downloadInto(parent, workspace, entries, folder);
    });
}

void downloadInto(QWidget* parent, Workspace& workspace, const std::vector<RemoteEntry>& entries,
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
    const auto start = [&workspace, copies, present] {
        for (const auto& copy : copies) {
            // Only what the question named: another transfer may yet bring a file of the same name.
            const OutputGuard guard{.replace = present.contains(QFileInfo(copy.second).fileName())};
            command::download(workspace.session(), copy.first, copy.second, FileClient::Purpose::Keep,
                              announce(workspace), guard);
        }
    };
    if (present.isEmpty()) return start();
    confirm(parent, Tr::tr("Replace what is in %1?").arg(QDir::toNativeSeparators(folder)),
            present.mid(0, 10).join('\n') + (present.size() > 10 ? "\n…" : ""), Tr::tr("Replace"), start);
}

void confirmUpload(QWidget* parent, Workspace& workspace, const QStringList& local, const RemotePath& folder) {
    for (const QString& path : local) {
        if (!QFileInfo(path).isFile())
            return workspace.fail(Tr::tr("\"%1\" is not a file to upload.").arg(QDir::toNativeSeparators(path)));
    }
    browse<std::vector<RemoteEntry>>(
        workspace.session(), parent, [folder](FileLink& link) { return link.list(folder); },
        [=, &workspace](const FileResult<std::vector<RemoteEntry>>& there) {
            there ? askToUpload(parent, workspace, local, folder, *there) : workspace.fail(withAdvice(there.error()));
        });
}

void confirmRename(QWidget* parent, Workspace& workspace, const RemoteEntry& entry) {
    ActionDialog* dialog =
        makeWriteDialog(parent, workspace.session(), "rename",
                        Tr::tr("Rename %1?").arg(singleLine(shownPath(entry.path))), Tr::tr("Rename"), {});
    QLineEdit* name = makeEdit("newName");
    name->setText(entry.shownName());
    dialog->body()->addWidget(name);
    const auto refresh = [gate = obeyLock(dialog, workspace.session()), name, entry] {
        gate->setReady(isPlainName(name->text().trimmed()) && name->text().trimmed() != entry.shownName());
    };
    refresh();
    QObject::connect(name, &QLineEdit::textChanged, dialog, refresh);
    dialog->ask([&workspace, name, entry] {
        runChange(workspace,
                  remote::rename(entry.path, joinPath(parentOf(entry.path), name->text().trimmed().toUtf8())));
    });
    name->setFocus();
}

void confirmDelete(QWidget* parent, Workspace& workspace, const std::vector<RemoteEntry>& entries) {
    QStringList lines;
    for (const RemoteEntry& entry : entries)
        lines << singleLine(shownPath(entry.path)) + (entry.directory ? "/" : "  " + formatSize(entry.size));
    ActionDialog* dialog =
        makeWriteDialog(parent, workspace.session(), "delete",
                        Tr::tr("Delete these from the unit? It cannot be undone."), Tr::tr("Delete"), lines);
    obeyLock(dialog, workspace.session());
    dialog->ask([&workspace, entries] {
        for (const RemoteEntry& entry : entries) runChange(workspace, remote::removal(entry.path));
    });
}

void askToFillGaps(QWidget* parent, Workspace& workspace) {
    auto* dialog = new ActionDialog(parent, "gaps", Tr::tr("Fill gaps"), Tr::tr("Fetch"));
    QDateTimeEdit* from = makeTimeEdit("from", systemNow() - 86'400'000);
    QDateTimeEdit* to = makeTimeEdit("to", systemNow());
    QObject::connect(from, &QDateTimeEdit::dateTimeChanged, to, &QDateTimeEdit::setMinimumDateTime);
    to->setMinimumDateTime(from->dateTime());
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("From"), from);
    form->addRow(Tr::tr("To"), to);
    dialog->body()->addWidget(makeParagraph(Tr::tr("The unit's stored values for this time are fetched, and the "
                                                   "samples that the session lacks are added to it."),
                                            Look::Muted));
    dialog->body()->addLayout(form);
    dialog->ask([=, &workspace] {
        const Span span{timeIn(*from).asLocalInstant(), timeIn(*to).asLocalInstant() + 999};
        command::fillGaps(workspace.session(), span,
                          announce(workspace, [](const Transfer& filled) { return withAdvice(filled.notes.back()); }));
    });
}

void chooseBundle(QWidget* parent, Workspace& workspace) {
    chooseFileToSave(parent, QFileInfo(workspace.session().path()).completeBaseName() + "_support", {"Zip (*.zip)"},
                     [&workspace](const QString& target) {
                         const auto saved = [](const Transfer& bundle) {
                             const Finding* lack = findFinding(bundle.notes, finding::kFilesBundleLacks);
                             return Tr::tr("Saved %1").arg(QDir::toNativeSeparators(bundle.local)) +
                                    (lack ? "  " + lack->text() : QString());
                         };
                         command::saveSupportBundle(workspace.session(), target, announce(workspace, saved));
                     });
}

}  // namespace fsuscope::ui
