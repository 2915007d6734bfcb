#include "ui/pages/files/file_login.h"

#include <QRegularExpression>
#include <QStyle>

#include "core/base/findings/files.h"
#include "core/base/tr.h"
#include "core/link/address.h"
#include "ui/common/containers.h"
#include "ui/common/dialogs.h"
#include "ui/pages/files/browse.h"
#include "ui/review/host_key.h"
#include "ui/session/commands/file_commands.h"

namespace fsuscope::ui {
namespace {

/// With no password typed, the unit is asked for one, where it can be.
void openFiles(SessionHandle& session, Profiles& profiles, const FileSettings& settings) {
    const QString& typed = profiles.draft().filesPassword;
    const Callback<FileResult<>> done{&session, [&profiles, settings](const FileResult<>& opened) {
                                          if (opened)
                                              profiles.amend([&](Profile& profile) { profile.files = settings; });
                                      }};
    command::openFiles(session, settings, typed.isEmpty() ? std::nullopt : std::optional(typed), done);
}

QString remedyFor(const FindingId& trouble) {
    if (trouble == finding::kFilesHostKeyNew) return Tr::tr("Accept the key, and connect");
    if (trouble == finding::kFilesHostKeyChanged) return Tr::tr("The unit was replaced…");
    return trouble == finding::kFilesOldAlgorithms ? Tr::tr("Allow old algorithms, and connect") : QString();
}

}  // namespace

FileLogin::FileLogin(SessionHandle& session, Profiles& profiles, Notices& notices, SessionOpener& opener)
    : session_(session),
      profiles_(profiles),
      notices_(notices),
      opener_(opener),
      scheme_(new QComboBox),
      host_(makeEdit("filesHost")),
      port_(new QSpinBox),
      unitId_(makeEdit("filesUnit", Text::tr("Optional: the host key is kept under it"))),
      user_(makeEdit("filesUser")),
      password_(makeEdit("filesPassword")),
      key_(makeEdit("filesKey", Text::tr("Optional: instead of a password"))),
      old_(makeCheckBox(Text::tr("Allow ssh-rsa, SHA-1 key exchange and CBC"), "oldAlgorithms")),
      active_(makeCheckBox(Text::tr("Use active FTP"), "activeFtp")),
      hint_(makeParagraph({}, Look::Muted)),
      trouble_(makeParagraph({}, Look::Plain, "filesTrouble")),
      mend_(primary(makeButton({}, "mendFiles", this, [this] { mend(); }))),
      connect_(makeButton({}, "connectFiles", this, [this] { connectNow(); })),
      form_(makeForm()) {
    QFrame* card = makeCard(Text::tr("The unit's files"));
    auto* column = static_cast<QVBoxLayout*>(card->layout());
    column->addWidget(hint_);
    column->addLayout(form_);
    for (QWidget* part : std::initializer_list<QWidget*>{trouble_, mend_, connect_}) column->addWidget(part);
    column->addStretch();
    for (QPushButton* button : {mend_, connect_}) button->setMinimumHeight(32);
    QScrollArea* scroll = makeScrollArea(card);
    makeColumn(this)->addWidget(scroll);

    connect(scheme_, &QComboBox::currentIndexChanged, this, &FileLogin::refresh);
    connect(&session_, &SessionHandle::filesChanged, this, &FileLogin::refresh);
    connect(&session_, &SessionHandle::statusChanged, this, &FileLogin::refresh);
    for (QLineEdit* edit : {host_, unitId_, user_, password_})
        connect(edit, &QLineEdit::returnPressed, this, [this] {
            if (session_.files().state == FilesStatus::State::Closed) connectNow();
        });
    load();
    onAppearanceChange(this, &FileLogin::refresh);
}

QFormLayout* FileLogin::makeForm() {
    scheme_->setObjectName("filesScheme");
    scheme_->addItem(QString(), QString(""));  // refresh() names it.
    scheme_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    scheme_->addItem("SFTP", "sftp");
    scheme_->addItem("FTP", "ftp");
    port_->setObjectName("filesPort");
    port_->setRange(0, 65535);
    bindProperty(port_, "specialValueText", Text::tr("Usual port"));
    password_->setEchoMode(QLineEdit::Password);
    auto* form = new QFormLayout;
    form->setVerticalSpacing(7);
    addRow(form, Text::tr("Protocol"), wrap(makeRow({scheme_, port_})));
    addRow(form, Text::tr("Address"), host_);
    form->addRow("FSUID", unitId_);
    addRow(form, Text::tr("User name"), user_);
    addRow(form, Text::tr("Password"), password_);
    addRow(form, Text::tr("Private key"), wrap(makeRow({key_, makeButton("…", "chooseKey", this, [this] {
                                                            chooseFileToOpen(
                                                                this, Tr::tr("Private key") + " (id_* *.pem *.key)",
                                                                [this](const QString& path) { key_->setText(path); });
                                                        })})));
    form->addRow(old_);
    form->addRow(active_);
    return form;
}

// The form is filled only when the profile has changed, so that what was typed stays.
void FileLogin::load() {
    const Profile& profile = session_.isRecording() ? session_.profile() : profiles_.draft().profile;
    const std::pair source(profile.files,
                           session_.isRecording()
                               ? session_.site().unit().id.isEmpty() ? profile.unitId : session_.site().unit().id
                               : profile.unitId);
    if (std::exchange(loaded_, source) == source) return refresh();
    const FileSettings& settings = profile.files;
    scheme_->setCurrentIndex(qMax(0, scheme_->findData(settings.scheme)));
    host_->setText(settings.host.isEmpty() && !session_.isLive() ? parseServiceUrl(profile.url).value_or(QUrl()).host()
                                                                 : settings.host);
    port_->setValue(settings.port);
    unitId_->setText(source.second);
    user_->setText(settings.user);
    password_->setText(profiles_.draft().filesPassword);
    key_->setText(settings.keyFile);
    old_->setChecked(settings.oldAlgorithms);
    active_->setChecked(settings.activeFtp);
    refresh();
}

FileSettings FileLogin::typed() const {
    return {scheme_->currentData().toString(),
            host_->text().trimmed(),
            port_->value(),
            user_->text().trimmed(),
            key_->text().trimmed(),
            old_->isChecked(),
            active_->isChecked()};
}

void FileLogin::connectNow() {
    if (session_.files().state == FilesStatus::State::Connecting) return command::closeFiles(session_);
    const auto settings = withTypedAddress(typed());
    if (!settings) return notices_.fail(settings.error());
    if (settings->host.isEmpty() && !session_.isLive())
        return notices_.fail(withAdvice(makeFinding(finding::kFilesNoAddress)));
    profiles_.draft().filesPassword = password_->text();
    const QString id = unitId_->text().trimmed();
    if (session_.isLive() || (session_.isRecording() && session_.site().unit().id == id))
        return openFiles(session_, profiles_, *settings);
    // A profile's name goes only with its own unit.
    const Profile& draft = profiles_.draft().profile;
    opener_.startFileSession(
        {.name = draft.unitId == id ? draft.name : QString(), .unitId = id, .files = *settings},
        [chosen = *settings](const Recording& started) { openFiles(started.session, started.profiles, chosen); });
}

void FileLogin::mend() {
    const Finding trouble = session_.files().trouble.value_or(Finding());
    if (trouble.id == finding::kFilesOldAlgorithms) {
        old_->setChecked(true);
        return connectNow();
    }
    const auto trust = [this] { acceptHostKey(session_, notices_, this, [this] { connectNow(); }); };
    if (trouble.id == finding::kFilesHostKeyNew) return trust();
    confirm(this, Tr::tr("Trust the new host key?"), trouble.text() + "\n\n" + trouble.advice(), Tr::tr("Trust it"),
            trust);
}

void FileLogin::refresh() {
    const bool live = session_.isLive();
    const QString chosen = scheme_->currentData().toString();
    const bool ftp = (!chosen.isEmpty()            ? chosen
                      : live && session_.dialect() ? QString(session_.dialect()->traits().fileScheme)
                                                   : QString()) == u"ftp";
    scheme_->setItemText(0, live ? Tr::tr("The edition's") : Tr::tr("SFTP (usual)"));
    bindText(
        hint_,
        live ? Text::tr("Leave these empty, and the unit is asked for them.")
             : Text::tr(
                   "Type its address and account. Once the unit is connected on the Connect page, one click will do."));
    bindPlaceholder(host_, live ? Text::tr("The unit's") : "192.168.1.10");
    for (QLineEdit* edit : {user_, password_}) bindPlaceholder(edit, live ? Text::tr("From GET_FTP") : QString());
    form_->setRowVisible(unitId_, !live);
    form_->setRowVisible(key_->parentWidget(), !ftp);
    form_->setRowVisible(old_, !ftp);
    form_->setRowVisible(active_, ftp);

    const FilesStatus& status = session_.files();
    const Finding trouble = status.trouble.value_or(Finding());
    const QString remedy = remedyFor(trouble.id);
    trouble_->setVisible(status.trouble.has_value());
    // A fingerprint needs a line to itself.
    if (status.trouble) trouble_->setText(trouble.text().replace("SHA256:", "\nSHA256:") + '\n' + trouble.advice());
    if (status.trouble) setTextColor(trouble_, toneOf(trouble.severity()));
    const QString fingerprint =
        QRegularExpression("SHA256:[A-Za-z0-9+/]+").match(status.trouble ? trouble.text() : QString()).captured();
    setMinimumWidth(trouble_->fontMetrics().horizontalAdvance(fingerprint) + zoomed(50));
    mend_->setText(remedy);
    mend_->setVisible(!remedy.isEmpty());
    const bool connecting = status.state == FilesStatus::State::Connecting;
    bindText(connect_, connecting ? Text::tr("Connecting… Click to cancel") : Text::tr("Connect"));
    connect_->setProperty("primary", remedy.isEmpty() && !connecting);
    connect_->setStyleSheet({});  // The style sheet is matched again, against the new property.
    connect_->style()->polish(connect_);
}

}  // namespace fsuscope::ui
