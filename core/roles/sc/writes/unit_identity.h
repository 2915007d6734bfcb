#pragma once

#include <QHostAddress>

#include "core/roles/sc/site_reader.h"
#include "core/writes/writer.h"

namespace fsuscope {

/// Finds out which unit is at the address that we call. Many units share one address, and a cable is soon moved.
class UnitIdentity : public QObject {
public:
    UnitIdentity(UnitClient& client, const UnitTracker& tracker);

    /// The address, with the ID that its replies last carried if that is not our unit's.
    QString destination() const;
    /// Reads the status. If that carries no unit ID, repeats the last read that did, or else uses the last LOGIN.
    void check(const Writer::Identified& done);
    /// Any LOGIN, admitted or not.
    void noteLogin(const QHostAddress& from, const QString& unitId);

private:
    struct Heard {
        QUrl url{};
        QString id{};
        std::optional<UnitRequest> read{};  ///< The last read that gave the ID; a status read only if no other did.
    };

    void noteReply(const UnitRequest& request, const QString& unitId);
    const Heard* heardHere() const { return heard_.url == client_.contact().url ? &heard_ : nullptr; }
    void ask(UnitRequest request, const Writer::Identified& done, UnitClient::Done otherwise);
    void askData(const Writer::Identified& done);
    IdentityCheck judge(const QString& unitId) const;

    UnitClient& client_;
    const UnitTracker& tracker_;
    SiteReader reader_;
    Heard heard_;
    QHash<QString, QString> logins_;  ///< By address.
};

}  // namespace fsuscope
