#pragma once

#include <map>

#include "core/conversation/unit_tracker.h"

namespace fsuscope {

/// The units of a capture or a log. Each has a tracker of its own, and is known by its FSUID and its address.
class HeardUnits {
public:
    static constexpr qsizetype kMostUnits = 4096;

    /// `first` tracks the session's first unit. If it has no FSUID, it takes the first that is heard.
    explicit HeardUnits(UnitTracker& first) : first_(first), simulated_(first.unit().simulated) {}

    /// For a unit that the session holds already.
    void resume(UnitInfo unit);
    /// Notes that a message named it, at that peer if one is known.
    void hear(const QString& id, const QString& peer);

    /// The FSUID that was last heard at the peer's address, or empty.
    QString lastAt(const QString& peer) const { return byHost_.value(hostOf(peer)); }
    /// Null for one that has not been heard, or that came beyond the limit. With no FSUID it is the first unit's,
    /// for as long as there is no other that could be meant.
    UnitTracker* trackerOf(const QString& id);
    /// In the order in which they were heard.
    const QStringList& ids() const { return ids_; }

private:
    static QString hostOf(const QString& peer) { return peer.section(':', 0, -2); }

    UnitTracker& first_;
    bool simulated_;
    std::map<QString, UnitTracker> others_;
    QStringList ids_;
    QSet<QString> heard_;
    QHash<QString, QString> byHost_;
};

}  // namespace fsuscope
