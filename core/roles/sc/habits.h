#pragma once

#include "core/conversation/unit_tracker.h"
#include "core/roles/sc/contact.h"
#include "core/roles/sc/profile.h"
#include "core/roles/sc/sc_server.h"

/// From what a profile remembers and a unit shows, to the formats in which we try it.
namespace fsuscope {

/// Where to call back a unit that called us, and how. `known` is the format that it was last called in, if any.
/// `fixedUrl` is the user's address for it, if there is one.
Contact callBackContact(const Visit& visit, const Profile& profile, const QUrl& fixedUrl,
                        const binterface::WireFormat& known);

/// Tells the tracker what an earlier session learnt, until the unit's own messages say otherwise.
void recallHabits(UnitTracker& tracker, const binterface::WireFormat& known, bool withRequestForms);

/// The habits in a contact that works which had to be found by trying, on this visit or an earlier one.
/// `tokenKnown` is whether the user or the unit's LOGIN gave the token's form.
Findings departuresOf(const Contact& working, bool tokenKnown);

}  // namespace fsuscope
