#include "ui/pages/connect/connect_page.h"

#include <QApplication>
#include <QClipboard>

#include "core/link/address.h"
#include "ui/common/containers.h"
#include "ui/common/dialogs.h"
#include "ui/pages/connect/diagnosis_dialog.h"
#include "ui/pages/connect/unit_card.h"

namespace fsuscope::ui {

ConnectPage::ConnectPage(Workspace& workspace)
    : workspace_(workspace),
      form_(new ProfileForm(workspace.draft())),
      profiles_(new QComboBox),
      addressHint_(makeParagraph({}, Look::Muted)),
      addresses_(new QListWidget) {
    QVBoxLayout* right = makeColumn(nullptr);
    right->setSpacing(12);
    right->addWidget(new UnitCard(workspace));
    right->addWidget(makeAddressCard(), 1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 12, 12, 12);
    row->setSpacing(12);
    row->addWidget(makeProfileCard(), 1);
    row->addLayout(right, 1);

    connect(form_, &ProfileForm::edited, this, &ConnectPage::listAddresses);
    connect(&workspace, &Workspace::draftChanged, this, [this] {
        form_->reload();
        listProfiles();
    });
    connect(&workspace.session(), &SessionHandle::statusChanged, this, &ConnectPage::showState);
    listProfiles();
    showState();
}

QWidget* ConnectPage::makeProfileCard() {
    profiles_->setObjectName("profiles");
    profiles_->setEditable(true);
    profiles_->setInsertPolicy(QComboBox::NoInsert);
    profiles_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    profiles_->lineEdit()->setPlaceholderText(Tr::tr("Profile name"));
    connect(profiles_, &QComboBox::activated, this,
            [this](int index) { useProfile(Profile::fromJson(profiles_->itemData(index).toJsonObject())); });
    connect(profiles_, &QComboBox::editTextChanged, this,
            [this](const QString& name) { workspace_.draft().profile.name = name.trimmed(); });
    profileRow_ = wrap(makeRow({profiles_, makeButton(Tr::tr("Save"), "saveProfile", this, [this] { saveProfile(); }),
                                makeButton(Tr::tr("Delete"), "deleteProfile", this, [this] { deleteProfile(); })}));
    QScrollArea* scroll = makeScrollArea(form_);
    connect_ = primary(makeButton({}, "connect", this, [this] {
        workspace_.session().isLive() ? workspace_.leave({}) : workspace_.connectDraft();
    }));
    QPushButton* diagnose =
        makeButton(Tr::tr("Why is it not connecting?"), "diagnose", this, [this] { showDiagnosis(this, workspace_); });
    for (QPushButton* button : {connect_, diagnose}) button->setMinimumHeight(34);
    QFrame* card = makeCard(Tr::tr("Connection"));
    for (QWidget* part : std::initializer_list<QWidget*>{profileRow_, scroll, wrap(makeRow({connect_, diagnose}))})
        card->layout()->addWidget(part);
    return card;
}

QWidget* ConnectPage::makeAddressCard() {
    addresses_->setObjectName("addresses");
    addresses_->setStyleSheet("QListWidget::item { padding: 3px; }");
    addresses_->setMinimumHeight(60);
    addresses_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);  // The unit's card comes first.
    QFrame* card = makeCard(Tr::tr("This computer"));
    card->layout()->addWidget(addressHint_);
    card->layout()->addWidget(addresses_);
    card->layout()->addWidget(wrap(makeRow({nullptr, makeButton(Tr::tr("Copy"), "copyAddress", this, [this] {
                                                if (const QListWidgetItem* item = addresses_->currentItem())
                                                    QApplication::clipboard()->setText(
                                                        item->data(Qt::UserRole).toString());
                                            })})));
    return card;
}

void ConnectPage::listProfiles() {
    const QSignalBlocker keepsTheName(profiles_);
    profiles_->clear();
    for (const Profile& profile : workspace_.profiles().load().value_or(std::vector<Profile>()))
        profiles_->addItem(profile.name, profile.toJson());
    profiles_->setEditText(workspace_.draft().profile.name);
}

void ConnectPage::useProfile(const Profile& profile) {
    workspace_.draft() = {profile};
    profiles_->setEditText(profile.name);
    form_->reload();
    if (!profile.savePassword) return;
    workspace_.services().vault.read(profile.name, this,
                                     [this, name = profile.name](const std::optional<QString>& password) {
                                         Draft& draft = workspace_.draft();
                                         if (!password || draft.profile.name != name || !draft.password.isEmpty())
                                             return;
                                         draft.password = *password;
                                         form_->reload();
                                     });
}

void ConnectPage::saveProfile() {
    Draft& draft = workspace_.draft();
    const QString name = draft.profile.name;
    if (name.isEmpty()) return workspace_.fail(Tr::tr("Type a name for the profile."));
    const int known = profiles_->findText(name);
    const bool hadPassword = known >= 0 && profiles_->itemData(known).toJsonObject()["savePassword"].toBool();
    if (const auto saved = workspace_.profiles().save(draft.profile); !saved) return workspace_.fail(saved.error());
    listProfiles();
    workspace_.report(Tr::tr("Saved %1").arg(name));
    PasswordVault& vault = workspace_.services().vault;
    if (!draft.profile.savePassword && hadPassword) vault.forget(name);
    if (!draft.profile.savePassword || draft.password.isEmpty()) return;
    vault.write(name, draft.password, this, [this](bool kept) {
        if (!kept)
            workspace_.fail(Tr::tr("This computer has no keychain, so the password was not saved. Type it each time."));
    });
}

void ConnectPage::deleteProfile() {
    const int known = profiles_->findText(profiles_->currentText().trimmed());
    if (known < 0) return;
    const Profile profile = Profile::fromJson(profiles_->itemData(known).toJsonObject());
    confirm(this, Tr::tr("Delete this profile?"), profile.name, Tr::tr("Delete"), [this, profile] {
        if (const auto removed = workspace_.profiles().remove(profile.name); !removed)
            return workspace_.fail(removed.error());
        if (profile.savePassword) workspace_.services().vault.forget(profile.name);
        workspace_.draft().profile.name.clear();
        listProfiles();
    });
}

void ConnectPage::listAddresses() {
    const SessionHandle& session = workspace_.session();
    const Profile& profile = session.isLive() ? session.profile() : workspace_.draft().profile;
    const int port = session.isLive() ? session.status().port : profile.port;
    const bool asSc = profile.mode == Mode::BeSc;
    addressHint_->setText(
        asSc ? Tr::tr("Type the one on the unit's network into the unit as its SC address. The same port takes "
                      "https:// too.")
             : Tr::tr("One of these must be on the unit's network, and on its white list if it has one."));
    if (const QString notice = profile.redirectNotice(); !notice.isEmpty())
        addressHint_->setText(addressHint_->text() + '\n' + notice);
    QStringList paths;
    for (const binterface::WireFormat& format : profile.formats()) {
        const QString path = format.dialect->scPath(format.envelope);
        if (!paths.contains(path)) paths << path;
    }
    const int chosen = qMax(0, addresses_->currentRow());
    addresses_->clear();
    for (const LocalAddress& local : localAddresses()) {
        const QString host = local.address.toString();
        if (asSc && !profile.bind.isEmpty() && local.address != QHostAddress(profile.bind)) continue;
        for (const QString& path : asSc ? paths : QStringList{QString()}) {
            const QString text = asSc ? "http://" + authorityOf(host, port) + path : host;
            (new QListWidgetItem(text + "    " + local.adapter, addresses_))->setData(Qt::UserRole, text);
        }
    }
    addresses_->setCurrentRow(qMin(chosen, addresses_->count() - 1));
}

void ConnectPage::showState() {
    const bool live = workspace_.session().isLive();
    form_->setEnabled(!live);
    profileRow_->setEnabled(!live);
    connect_->setText(!live                           ? Tr::tr("Connect")
                      : workspace_.session().isDemo() ? Tr::tr("Stop the demo")
                                                      : Tr::tr("Disconnect"));
    if (!live && isVisible()) listAddresses();
}

}  // namespace fsuscope::ui
