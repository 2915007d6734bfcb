#pragma once

#include <QDate>
#include <QJsonObject>
#include <map>
#include <set>

#include "core/analysis/colors.h"
#include "core/base/language.h"
#include "core/base/time.h"

namespace fsuscope::commission {

/// A value that several engineers may change, each in a session of their own. The one with the higher stamp holds.
template <typename T>
struct Stamped {
    T value{};
    /// When it was set, but always after the value that it replaced, so that a slow clock loses no change.
    Instant stamp = 0;

    void set(T newValue, Instant now) {
        value = std::move(newValue);
        stamp = std::max(now, stamp + 1);
    }
    bool operator==(const Stamped&) const = default;
};

/// Something that is left to put right at a site (遗留问题).
struct Defect {
    enum class Source { Check, Walk, Battery, Hand };
    /// Sessions store the number. `Fixed` is by evidence, and `Closed` by a person's mark.
    enum class State { Fixed, Closed, Open };

    /// The same at every visit: "check:ID", "walk:POINT", "battery:STRING" or "hand:" and some random digits.
    QString id{};
    Instant found = 0;  ///< When it was first seen, or 0 where the evidence has no date.
    Stamped<State> state{State::Open};
    Stamped<QJsonObject> titles{};  ///< By language. The key "" holds for all.
    Stamped<QJsonObject> texts{};
    Stamped<QString> owner{};  ///< Who is to put it right …
    Stamped<QDate> due{};      ///< … and by when. It may be null.
    Stamped<QString> note{};
    std::map<QString, QByteArray> photos{};  ///< JPEG, by ids that sort by age. Empty bytes where they were not read.
    std::set<QString> removedPhotos{};

    static Defect byHand(const QString& title, Instant now);
    void retitle(const QString& title, Instant now) { titles.set({{"", title}}, now); }
    /// A person's mark. It holds until there is newer evidence.
    void mark(bool open, Instant now);
    void addPhoto(const QByteArray& jpeg, Instant now);
    void removePhoto(const QString& photo);
    /// Takes what another session knows of the same defect.
    void merge(const Defect& other);

    bool isOpen() const { return state.value == State::Open; }
    Source source() const;
    /// The id without its prefix, such as a check's id.
    QString subject() const { return id.section(':', 1); }

    static QString keyOf(Language language);
    /// What is wrong, and what was last seen of that, in the current language.
    QString title() const;
    QString text() const;
    QString sourceLabel() const;
    /// "open", "fixed" or "closed". Scripts rely on it.
    QString stateName() const;
    QString stateLabel() const;
    Tone tone() const;
    /// Such as 2027-01-31, or empty. The day on which it was found goes by the zone in force.
    QString foundText() const;
    QString dueText() const { return due.value.toString(Qt::ISODate); }

    /// Without the photos' bytes.
    QJsonObject toJson() const;
    static Defect fromJson(const QJsonObject& json);
    bool operator==(const Defect&) const = default;
};

/// Of one site: the open ones first, and then by age.
using Defects = std::vector<Defect>;

Defects openDefects(Defects defects);

/// Within the years that can be shown, and far from overflowing.
Instant instantFromJson(const QJsonValue& json);

}  // namespace fsuscope::commission
