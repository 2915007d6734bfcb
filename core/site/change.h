#pragma once

#include "core/base/finding.h"
#include "core/site/settings.h"

namespace fsuscope {

/// Sessions store the number: add to the end only.
enum class ChangeState {
    Planned,
    Skipped,   ///< There was nothing to do it to, or nothing to do.
    Verified,  ///< It reads back as written.
    Accepted,  ///< The unit took it, and it cannot be read back.
    Refused,   ///< By the unit, or by us before it was sent.
    Mismatch,  ///< The unit took it, and it reads back differently.
    Unknown,   ///< It may or may not have been done.
};

QString stateName(ChangeState state);
QString stateLabel(ChangeState state);
QString subjectName(Subject subject);
QString subjectLabel(Subject subject);

/// One field going from one value to another. To add or remove an item, its ID goes from or to nothing.
struct Change {
    Subject subject = Subject::Threshold;
    PointKey key{};
    Role role = Role::Unknown;
    std::optional<QString> before{};  ///< Nothing where it cannot be read.
    QString after{};
    Fields item{};  ///< The whole of an item that is added or removed. Otherwise, the field as the unit wrote it.
    ChangeState state = ChangeState::Planned;
    Findings notes{};  ///< What has been learnt about it, or has happened to it. A new review keeps them.
    Findings risks{};  ///< What sending it may do. Each review works them out afresh.

    qint64 id = 0;  ///< `id` and `plan` are its numbers in the journal.
    qint64 plan = 0;
    Instant at = 0;
    qint64 message = 0;
    /// A password, or the text of a raw request, which may hold one. It is never stored.
    QString secret{};
    /// How many signals its device had when last read, where the whole device is sent. It is not stored.
    std::optional<size_t> deviceSignals{};

    bool addsOrRemoves() const { return isSetting(subject) && (role == Role::SignalId || role == Role::DeviceId); }
    bool adds() const { return addsOrRemoves() && !after.isEmpty(); }
    bool removes() const { return addsOrRemoves() && after.isEmpty(); }
    bool sameField(const Change& other) const {
        return subject == other.subject && role == other.role && key == other.key && part() == other.part();
    }
    /// Which of the item's unknown parts it changes, if any.
    QString part() const {
        return isSetting(subject) && role == Role::Unknown && !item.entries().empty() ? item.entries().front().spelling
                                                                                      : QString();
    }
    /// Its notes and then its risks, as they are shown and journalled.
    Findings allNotes() const;
    QString notesText() const;
    /// It is not going to be sent, so only the reason is left to say.
    void leaveOut(ChangeState ending, const Finding& why);
};

using Plan = std::vector<Change>;

}  // namespace fsuscope
