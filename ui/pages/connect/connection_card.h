#pragma once

#include "ui/common/widgets.h"
#include "ui/pages/connect/profile_form.h"
#include "ui/session/session_opener.h"

namespace fsuscope::ui {

/// The draft profile, the saved ones, and the buttons that connect and disconnect.
class ConnectionCard : public QFrame {
public:
    /// `diagnose` is given the parent for its dialog.
    ConnectionCard(const SessionHandle& session, Profiles& profiles, SessionOpener& opener,
                   const std::function<void(QWidget*)>& diagnose);

    ProfileForm* form() const { return form_; }

protected:
    /// Another tab may have saved or deleted a profile.
    void showEvent(QShowEvent*) override { listProfiles(); }

private:
    QWidget* makeProfileRow();
    void listProfiles();
    void deleteProfile();
    void showState();

    const SessionHandle& session_;
    Profiles& profiles_;
    ProfileForm* form_;
    QComboBox* names_ = new QComboBox;
    QWidget* profileRow_;
    QPushButton* connect_;
};

}  // namespace fsuscope::ui
