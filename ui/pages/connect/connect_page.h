#pragma once

#include <QListWidget>

#include "ui/common/widgets.h"
#include "ui/pages/connect/profile_form.h"

namespace fsuscope::ui {

/// The profile to connect with, the unit once it is there, and the addresses at which it can call us.
class ConnectPage : public QWidget {
public:
    explicit ConnectPage(Workspace& workspace);

protected:
    void showEvent(QShowEvent*) override { listAddresses(); }

private:
    QWidget* makeProfileCard();
    QWidget* makeAddressCard();
    void listProfiles();
    void useProfile(const Profile& profile);
    void saveProfile();
    void deleteProfile();
    void listAddresses();
    void showState();

    Workspace& workspace_;

    ProfileForm* form_;
    QComboBox* profiles_;
    QWidget* profileRow_ = nullptr;
    QPushButton* connect_ = nullptr;
    QLabel* addressHint_;
    QListWidget* addresses_;
};

}  // namespace fsuscope::ui
