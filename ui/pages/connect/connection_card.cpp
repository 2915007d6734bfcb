#include "ui/pages/connect/connection_card.h"

#include "ui/common/containers.h"
#include "ui/common/dialogs.h"

namespace fsuscope::ui {

ConnectionCard::ConnectionCard(const SessionHandle& session, Profiles& profiles, SessionOpener& opener,
                               const std::function<void(QWidget*)>& diagnose)
    : session_(session),
      profiles_(profiles),
      form_(new ProfileForm(profiles.draft())),
      profileRow_(makeProfileRow()),
      connect_(primary(makeButton({}, "connect", this, [this, &opener] {
          session_.isLive() ? opener.leave(SessionOpener::Ask::First, {}) : opener.connectDraft();
      }))) {
    setProperty("card", true);
    QPushButton* why =
        makeButton(Text::tr("Why is it not connecting?"), "diagnose", this, [this, diagnose] { diagnose(this); });
    for (QPushButton* button : {connect_, why}) button->setMinimumHeight(34);
    QVBoxLayout* column = makeColumn(this, 14);
    column->addWidget(makeLabel(Text::tr("Connection"), Look::Heading));
    column->addWidget(profileRow_);
    column->addWidget(makeScrollArea(form_));
    column->addLayout(makeRow({connect_, why}));

    connect(&profiles, &Profiles::changed, this, [this] {
        form_->reload();
        listProfiles();
    });
    connect(&session, &SessionHandle::statusChanged, this, &ConnectionCard::showState);
    listProfiles();
    followAppearance(this, &ConnectionCard::showState);
}

QWidget* ConnectionCard::makeProfileRow() {
    names_->setObjectName("profiles");
    names_->setEditable(true);
    names_->setInsertPolicy(QComboBox::NoInsert);
    names_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    bindPlaceholder(names_->lineEdit(), Text::tr("Profile name"));
    connect(names_, &QComboBox::activated, this,
            [this](int index) { profiles_.use(Profile::fromJson(names_->itemData(index).toJsonObject())); });
    connect(names_, &QComboBox::editTextChanged, this,
            [this](const QString& name) { profiles_.draft().profile.name = name.trimmed(); });
    return wrap(makeRow({names_, makeButton(Text::tr("Save"), "saveProfile", this, [this] { profiles_.saveDraft(); }),
                         makeButton(Text::tr("Delete"), "deleteProfile", this, [this] { deleteProfile(); })}));
}

void ConnectionCard::listProfiles() {
    const QSignalBlocker keepsTheName(names_);
    names_->clear();
    for (const Profile& profile : profiles_.saved().value_or(std::vector<Profile>()))
        names_->addItem(profile.name, profile.toJson());
    names_->setEditText(profiles_.draft().profile.name);
}

void ConnectionCard::deleteProfile() {
    const int known = names_->findText(names_->currentText().trimmed());
    if (known < 0) return;
    const Profile profile = Profile::fromJson(names_->itemData(known).toJsonObject());
    confirm(this, Tr::tr("Delete this profile?"), profile.name, Tr::tr("Delete"),
            [this, profile] { profiles_.remove(profile); });
}

void ConnectionCard::showState() {
    const bool live = session_.isLive();
    form_->setEnabled(!live);
    profileRow_->setEnabled(!live);
    connect_->setText(!live ? Tr::tr("Connect") : session_.isDemo() ? Tr::tr("Stop the demo") : Tr::tr("Disconnect"));
}

}  // namespace fsuscope::ui
