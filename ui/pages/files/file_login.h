#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

#include "ui/common/widgets.h"
#include "ui/session/notices.h"
#include "ui/session/profiles.h"
#include "ui/session/session_handle.h"
#include "ui/session/session_opener.h"

namespace fsuscope::ui {

/// How to reach the unit's file service, and where that failed, why and what would mend it.
class FileLogin : public QWidget {
public:
    explicit FileLogin(SessionHandle& session, Profiles& profiles, Notices& notices, SessionOpener& opener);

protected:
    void showEvent(QShowEvent*) override { load(); }

private:
    QFormLayout* makeForm();
    void load();
    FileSettings typed() const;
    void connectNow();
    void mend();
    void refresh();

    SessionHandle& session_;
    Profiles& profiles_;
    Notices& notices_;
    SessionOpener& opener_;
    QComboBox* scheme_;
    QLineEdit* host_;
    QSpinBox* port_;
    QLineEdit* unitId_;
    QLineEdit* user_;
    QLineEdit* password_;
    QLineEdit* key_;
    QCheckBox* old_;
    QCheckBox* active_;
    QLabel* hint_;
    QLabel* trouble_;
    QPushButton* mend_;
    QPushButton* connect_;
    QFormLayout* form_;
    std::optional<std::pair<FileSettings, QString>> loaded_;
};

}  // namespace fsuscope::ui
