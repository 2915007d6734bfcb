#pragma once

#include <QString>

#include "core/base/time.h"

namespace fsuscope {

/// What a note is on: a message, or else an incident.
struct NoteTarget {
    qint64 message = 0;
    QString unit{};      ///< The incident's FSUID, if it has one. The note goes with a copy of that unit alone.
    QString incident{};  ///< Its key.

    static NoteTarget ofMessage(qint64 id) { return {.message = id}; }
    static NoteTarget ofIncident(const QString& unit, const QString& key) { return {.unit = unit, .incident = key}; }
    bool operator==(const NoteTarget&) const = default;
};

/// A user's words on a message or an incident, a bookmark, or both. It replaces the one on the same target.
struct Note {
    NoteTarget on{};
    QString text{};
    bool bookmark = false;
    Instant at = 0;  ///< When it was last changed.

    /// Keeping such a one removes what was there.
    bool isEmpty() const { return text.isEmpty() && !bookmark; }
    bool operator==(const Note&) const = default;
};

}  // namespace fsuscope
