#include "ui/session/profiles.h"

namespace fsuscope::ui {

Profiles::Profiles(const Services& services, const SessionHandle& session, Notices& notices, Draft draft)
    : services_(services), session_(session), notices_(notices), draft_(std::move(draft)) {
    connect(&session, &SessionHandle::statusChanged, this, &Profiles::keepHabits);
}

void Profiles::keepHabits() {
    const ScStatus& status = session_.status();
    const Learnt now{status.unitId, status.format};
    if (!session_.isLive() || !status.formatWorks || std::exchange(kept_, now) == now) return;
    amend([&](Profile& profile) { profile.learn(now); });
}

std::optional<Profile> Profiles::find(const QString& name) const {
    for (const Profile& profile : saved().value_or(std::vector<Profile>())) {
        if (profile.name == name) return profile;
    }
    return std::nullopt;
}

void Profiles::use(const Profile& profile) {
    draft_ = {.profile = profile, .pastedText = draft_.pastedText};
    emit changed();
    if (!profile.savePassword) return;
    services_.vault.read(profile.name, this, [this, name = profile.name](const std::optional<QString>& password) {
        if (!password || draft_.profile.name != name || !draft_.password.isEmpty()) return;
        draft_.password = *password;
        emit changed();
    });
}

void Profiles::saveDraft() {
    const QString name = draft_.profile.name;
    if (name.isEmpty()) return notices_.fail(Text::tr("Type a name for the profile."));
    const bool hadPassword = find(name).value_or(Profile()).savePassword;
    if (const auto written = store().save(draft_.profile); !written) return notices_.fail(written.error());
    emit changed();
    notices_.report(Text::tr("Saved %1").arg(name));
    if (!draft_.profile.savePassword && hadPassword) services_.vault.forget(name);
    if (!draft_.profile.savePassword || draft_.password.isEmpty()) return;
    services_.vault.write(name, draft_.password, this, [this](bool kept) {
        if (!kept)
            notices_.fail(Text::tr("This computer has no keychain, so the password was not saved. Type it each time."));
    });
}

void Profiles::remove(const Profile& profile) {
    if (const auto removed = store().remove(profile.name); !removed) return notices_.fail(removed.error());
    if (profile.savePassword) services_.vault.forget(profile.name);
    draft_.profile.name.clear();
    emit changed();
}

void Profiles::amend(const std::function<void(Profile&)>& change) {
    if (session_.isDemo()) return;
    const QString& name = session_.profile().name;
    if (draft_.profile.name == name) change(draft_.profile);
    if (std::optional<Profile> kept = find(name)) {
        change(*kept);
        if (const auto written = store().save(*kept); !written) notices_.fail(written.error());
    }
    emit changed();
}

void Profiles::amendLogin(const QString& user, const QString& password) {
    if (session_.isDemo()) return;
    const QString& name = session_.profile().name;
    if (draft_.profile.name == name) draft_.password = password;
    amend([&](Profile& profile) { profile.user = user; });
    if (find(name).value_or(Profile()).savePassword) services_.vault.write(name, password, this, [](bool) {});
}

}  // namespace fsuscope::ui
