#pragma once

#include "core/commission/defects/defect.h"

namespace fsuscope::commission {

/// A check, an item of the walk test or a discharge that has a result.
struct Sighting {
    QString id{};                               ///< That of its defect.
    Defect::State state = Defect::State::Open;  ///< That which it gives its defect.
    Instant at = 0;
    QJsonObject titles{};  ///< Only of a failure.
    QJsonObject texts{};
};

/// All that one or more sessions know of one site's defects.
struct DefectLog {
    Defects defects{};
    /// The stamps of what passed, by the id that its defect would have. They close a defect that only another session
    /// knows.
    std::map<QString, Instant> passes{};
    /// What was seen from `visitBegan` on is stamped `lead` later, so that it comes after all that the visit was told
    /// of, whatever the clocks said.
    Instant visitBegan = 0;
    qint64 lead = 0;

    const Defect* find(const QString& id) const;
    /// Adds it, or replaces the one with its id.
    void put(Defect defect);
    /// Opens, closes and reopens defects. A sighting that is older than a defect's state does not change that.
    void see(const std::vector<Sighting>& sightings);
    /// Takes what another session of the site knows. The order of the sessions does not matter.
    void merge(const DefectLog& other);
    /// The same, for a visit that is known to come after those `earlier`. A closed defect's photos stay behind.
    void carry(DefectLog earlier, Instant began);

    /// Without the photos' bytes.
    QJsonObject toJson() const;
    static DefectLog fromJson(const QJsonObject& json);
    bool operator==(const DefectLog&) const = default;
};

}  // namespace fsuscope::commission
