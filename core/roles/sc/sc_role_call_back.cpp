#include <set>

#include "core/roles/relay/call_back.h"
#include "core/roles/sc/sc_role.h"

// The part of ScRole that follows the real SC's calls to the unit.
namespace fsuscope {

void ScRole::openCallBack() {
    callBack_ =
        std::make_unique<CallBack>(*relay_, client_, tracker_, recorder_,
                                   CallBack::Options{options_.profile, status_.port, options_.password,
                                                     std::bind_front(&ScOptions::identity, options_), options_.limits});
    connect(callBack_.get(), &CallBack::statusChanged, this, [this] {
        status_.callBack = callBack_->status();
        emit statusChanged(status_);
    });
    connect(callBack_.get(), &CallBack::writing, this,
            [this](const Change& change) { writer_.noteScWrite(change.subject); });
    connect(callBack_.get(), &CallBack::wrote, this, &ScRole::followSc);
    // Nobody follows the session's findings until it is open, so these are announced again then.
    const auto again = connect(&recorder_, &Recorder::found, this, [this](const Finding& early) {
        QTimer::singleShot(0, this, [this, early] { emit recorder_.found(early); });
    });
    callBack_->listen();
    disconnect(again);
}

void ScRole::rewriteSteering() {
    if (!callBack_) return;
    options_.profile.rewritesSteering = true;
    callBack_->rewriteSteering();
}

void ScRole::correctRelayCredentials(const QString& user, const QString& password) {
    if (!callBack_) return;
    options_.profile.user = user;
    options_.password = password;
    options_.poll = true;
    callBack_->setPassword(password);
    gatekeeper_.changeCredentials(user, password);
    Contact contact = client_.contact();
    if (contact.url.isEmpty()) return;
    if (!user.isEmpty()) contact.signer.user = user;
    contact.signer.password = password;
    // With a wrong password, we could not tell what the unit's own tokens are computed over.
    for (const binterface::TokenForm form : {binterface::TokenForm::Raw, binterface::TokenForm::Hex}) {
        if (contact.format.token == binterface::TokenForm::None || contact.format.token == form) continue;
        contact.untried.push_back(contact.format);
        contact.untried.back().token = form;
    }
    use(contact);
    refresh();
}

/// Where we poll, we take up a new heartbeat or password, and read again the settings that were written.
void ScRole::followSc(const Plan& written) {
    if (!options_.poll) return;
    std::set<Subject> subjects;
    QStringList devices;
    for (const Change& change : written) {
        const bool usable = change.subject != Subject::Heartbeat || change.after.toInt() > 0;
        if (change.state == ChangeState::Accepted && usable) follow(change);
        if (change.state == ChangeState::Refused || !isSetting(change.subject)) continue;
        subjects.insert(change.subject);
        devices << change.key.device;
    }
    devices.removeDuplicates();
    if (!subjects.empty())
        settings().read(settings().offered({subjects.begin(), subjects.end()}), devices, [](const Fresh&) {});
}

}  // namespace fsuscope
