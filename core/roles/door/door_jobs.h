#pragma once

#include "core/roles/door/door_console.h"
#include "core/roles/door/door_replies.h"

/// What can be asked of a door controller, in as many requests as it takes.
namespace fsuscope::door {

/// What was read, even if the rest could not be.
struct Outcome {
    std::vector<DoorReading> readings{};
    std::optional<Finding> problem{};
    bool answered = true;  ///< False where the problem is silence.
};
using Done = std::function<void(const Outcome&)>;

/// A door command's frame, by the command's name.
Result<QByteArray> requestOf(QStringView command, int address, const QVariantMap& values = {{"Filler", 0}});

void readStatus(DoorConsole& console, int address, const Done& done);
void readClock(DoorConsole& console, int address, const Done& done);
void readUsers(DoorConsole& console, int address, const Done& done);
/// The newest, each by its position, so that the real SC's read pointer stays where it is.
void readRecords(DoorConsole& console, int address, int most, const Done& done);
/// A reading for each address that answers, even with a refusal. Other classes than doors are asked their version.
void scan(DoorConsole& console, int deviceClass, int from, int to, const Done& done);

}  // namespace fsuscope::door
