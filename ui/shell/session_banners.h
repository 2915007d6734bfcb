#pragma once

#include <QSet>
#include <QTimer>

#include "ui/common/banner_bar.h"
#include "ui/pages/page.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Turns a session's trouble into banners, each with its next step. It belongs to the tab.
class SessionBanners : public QObject {
    Q_OBJECT

public:
    explicit SessionBanners(const PageContext& tab);

    /// Whether a link or the storage is failing now, even if the user has closed its banner.
    bool inTrouble() const { return !troubles_.isEmpty(); }

signals:
    void troubleChanged();

private:
    /// Of a reboot that the user asked for.
    enum class Restart { None, Asked, Returned };

    void showStatus();
    void showLink();
    void showRelay();
    void showSteering();
    void showInstruments();
    void showFinding(const Finding& finding);
    void follow(const SiteUpdate& update);
    void followRestart(const Change& reboot);
    void offerSetIp(const Finding& finding);
    void offerSecondUnit(const QString& id, const QString& address);
    void offerNewCertificate(const Finding& trouble, std::function<void()> trust);

    Notice noticeOf(const QString& key, const Finding& finding);
    /// With no finding, that trouble is over.
    void setTrouble(const QString& key, const std::optional<Finding>& finding);

    const PageContext& tab_;
    SessionHandle& session_;
    Notices& notices_;
    QSet<QString> troubles_;
    QStringList trustedSc_;  ///< The arguments of the change of certificate that the user has accepted.
    bool wasUnlocked_ = false;
    bool loginFailed_ = false;
    Restart restart_ = Restart::None;
    QTimer restartOverdue_{this};
};

}  // namespace fsuscope::ui
