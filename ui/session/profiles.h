#pragma once

#include "core/scdb/address.h"
#include "ui/session/notices.h"
#include "ui/session/services.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// What has been typed before there is a session for it. A new tab starts with that of the tab it was opened from.
struct Draft {
    Profile profile{};
    QString password{};
    QString filesPassword{};
    std::optional<scdb::Address> database{};  ///< The intermediate database that is open.
    QString pastedText{};
};

/// A tab's draft, and the saved profiles with their passwords. Failures are shown as notices.
class Profiles : public QObject {
    Q_OBJECT

public:
    Profiles(const Services& services, const SessionHandle& session, Notices& notices, Draft draft);

    Draft& draft() { return draft_; }
    Result<std::vector<Profile>> saved() const { return store().load(); }

    /// Makes the profile the draft, and fetches its password from the keychain.
    void use(const Profile& profile);
    void saveDraft();
    void remove(const Profile& profile);

    /// Changes the draft, and the saved profile, that the session was started from.
    void amend(const std::function<void(Profile&)>& change);
    /// The same for the credentials. The password goes to the keychain only if the saved profile keeps it there.
    void amendLogin(const QString& user, const QString& password);

signals:
    /// The draft or the saved profiles have been changed, other than by typing.
    void changed();

private:
    ProfileStore store() const { return ProfileStore(services_.dataFolder + "/profiles.json"); }
    std::optional<Profile> find(const QString& name) const;
    void keepHabits();

    const Services& services_;
    const SessionHandle& session_;
    Notices& notices_;
    Draft draft_;
    Learnt kept_;
};

}  // namespace fsuscope::ui
