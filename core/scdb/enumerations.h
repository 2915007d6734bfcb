#pragma once

#include "core/protocol/frames/layout.h"

/// The enumerations of 5.1.7 that only the database uses.
namespace fsuscope::scdb {

frames::Choices siteTypes();
frames::Choices roomTypes();
frames::Choices networkTypes();
frames::Choices serviceStates();
frames::Choices modifyTypes();
frames::Choices updateTypes();
frames::Choices alarmLevels();
frames::Choices noOrYes();
frames::Choices alarmStates();

}  // namespace fsuscope::scdb
