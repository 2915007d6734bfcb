#pragma once

#include "core/capture/stream.h"
#include "core/conversation/unit_tracker.h"

namespace fsuscope {

/// Follows B-interface traffic that others exchanged. One unit's messages fill the site, as if we had been its SC.
class CapturedUnits {
public:
    /// With no ID in `tracker`, the unit is the first that appears.
    CapturedUnits(UnitTracker& tracker, std::optional<QString> password)
        : tracker_(tracker), password_(std::move(password)) {}

    Entry add(const http::Message& message, capture::Origin origin, qint64 id);
    /// In the order in which they appeared.
    const QStringList& units() const { return units_; }

private:
    struct Asked {
        MessageSummary summary{};
        const binterface::Dialect* dialect = nullptr;
        bool fromUnit = false;
        QByteArrayList secrets{};  ///< An error in the reply may quote them.
    };

    std::optional<Asked> takeRequest(const binterface::Decoded& reply, qint64 conversation);
    QString unitOf(const binterface::Decoded& decoded, const std::optional<Asked>& asked, const QString& peer);
    QString checkCredentials(const http::Message& message, binterface::Decoded& decoded) const;
    void absorb(Entry& entry, const http::Message& message, const binterface::Decoded& decoded, Instant askedAt);

    UnitTracker& tracker_;
    std::optional<QString> password_;
    QStringList units_;
    QHash<QString, QString> unitsByHost_;
    QHash<qint64, std::vector<Asked>> asked_;
    bool announced_ = false;
};

}  // namespace fsuscope
