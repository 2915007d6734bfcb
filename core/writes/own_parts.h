#pragma once

#include "core/site/change.h"
#include "core/site/unit_info.h"

/// Changes to what a field's text alone cannot say: a part that we do not know, damaged bytes, and a secret.
/// Such a change has in its `item` the entries that it goes from and to, so that a revert has them too.
namespace fsuscope {

/// The field's text, or an unknown part as XML. Where the change brings a password and the field holds another, its
/// mask is longer, so that the two differ.
QString presentValue(const Fields& fields, const Change& change);
/// Whether two values differ in more than the length of their masks.
bool differsBeyondMasks(const QString& a, const QString& b);
/// Whether it put a password in place of another, which no session holds.
bool replacedSecret(const Change& change);

/// A mask in the new value stands for the secret that the field holds now. Where it holds none, the entry lacks it.
void applyTo(Fields& fields, const Change& change);

/// Moves a password that the user typed into a value to `secret`.
void hideSecret(Change& change);
/// Adds the entry of `fields` that the change is about to its item, where its text would not bring it back.
void rememberEntry(Change& change, const Fields& fields);

/// Puts back the unknown parts that are gone or differ. It removes none: an older snapshot may not hold them all.
Plan restoreUnknown(Subject subject, const PointKey& key, const Fields* present, const Fields& wanted);

/// A unit drops a signal's threshold and storage rule with it, so the journal holds their unknown parts in the signal.
void carryUnknown(Fields& signal, Subject subject, const Fields* item);
Fields carriedIn(const Fields& signal, Subject subject);
Fields withoutCarried(const Fields& signal);

/// Refuses each change that would send a mask, or a character that the unit's encoding lacks. Gives the first cause.
std::optional<Finding> refuseUnsendable(Plan& plan, const Settings& fresh, TextEncoding encoding);

/// The first unknown part that was sent, and has since lost an element, an attribute or a value. What is only
/// different does not count: a vendor's own field may well change by itself.
const Fields::Entry* lostUnknown(const Fields& sent, const Fields& now);

}  // namespace fsuscope
