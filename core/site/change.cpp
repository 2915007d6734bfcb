#include "core/site/change.h"

#include <array>

#include "core/base/tr.h"

namespace fsuscope {
namespace {

using Words = std::pair<const char*, const char*>;

// Indexed by the enumerations: the name that scripts see, and the label.
constexpr std::array<Words, 7> kStates{{
    {"planned", QT_TRANSLATE_NOOP("Tr", "Planned")},
    {"skipped", QT_TRANSLATE_NOOP("Tr", "Skipped")},
    {"verified", QT_TRANSLATE_NOOP("Tr", "Verified")},
    {"accepted", QT_TRANSLATE_NOOP("Tr", "Accepted")},
    {"refused", QT_TRANSLATE_NOOP("Tr", "Refused")},
    {"mismatch", QT_TRANSLATE_NOOP("Tr", "Mismatch")},
    {"unknown", QT_TRANSLATE_NOOP("Tr", "Outcome unknown")},
}};
constexpr std::array<Words, 28> kSubjects{{
    {"threshold", QT_TRANSLATE_NOOP("Tr", "Threshold")},
    {"storage-rule", QT_TRANSLATE_NOOP("Tr", "Storage rule")},
    {"device", QT_TRANSLATE_NOOP("Tr", "Device")},
    {"signal", QT_TRANSLATE_NOOP("Tr", "Signal")},
    {"control", QT_TRANSLATE_NOOP("Tr", "Control")},
    {"clock", QT_TRANSLATE_NOOP("Tr", "Clock")},
    {"heartbeat", QT_TRANSLATE_NOOP("Tr", "Heartbeat interval (s)")},
    {"login", QT_TRANSLATE_NOOP("Tr", "Login credentials")},
    {"files-login", QT_TRANSLATE_NOOP("Tr", "SFTP/FTP credentials")},
    {"white-list", QT_TRANSLATE_NOOP("Tr", "IP white list")},
    {"reboot", QT_TRANSLATE_NOOP("Tr", "Reboot")},
    {"raw", QT_TRANSLATE_NOOP("Tr", "Raw request")},
    {"upload", QT_TRANSLATE_NOOP("Tr", "Upload a file")},
    {"rename", QT_TRANSLATE_NOOP("Tr", "Rename a file")},
    {"delete", QT_TRANSLATE_NOOP("Tr", "Delete a file")},
    {"door-permission", QT_TRANSLATE_NOOP("Tr", "Get permission")},
    {"door-opening", QT_TRANSLATE_NOOP("Tr", "Open the door")},
    {"door-clock", QT_TRANSLATE_NOOP("Tr", "Door controller's clock")},
    {"door-frame", QT_TRANSLATE_NOOP("Tr", "Frame to a serial device")},
    {"line-setting", QT_TRANSLATE_NOOP("Tr", "Line monitor's setting")},
    {"line-action", QT_TRANSLATE_NOOP("Tr", "Command to a line monitor")},
    {"sc-address", QT_TRANSLATE_NOOP("Tr", "Address to report to")},
    {"sc-control", QT_TRANSLATE_NOOP("Tr", "Control through the lower SC")},
    {"sc-password", QT_TRANSLATE_NOOP("Tr", "Password at the lower SC")},
    {"sc-clock", QT_TRANSLATE_NOOP("Tr", "Lower SC's clock")},
    {"sc-alarm-sync", QT_TRANSLATE_NOOP("Tr", "Alarm sync")},
    {"bus-write", QT_TRANSLATE_NOOP("Tr", "Write to a bus device")},
    {"delivery", QT_TRANSLATE_NOOP("Tr", "Alarm for the real SC")},
}};

template <size_t N, typename Enum>
Words wordsFor(const std::array<Words, N>& table, Enum value) {
    return static_cast<size_t>(value) < N ? table[static_cast<size_t>(value)] : Words("unknown", "Unknown");
}

}  // namespace

QString stateName(ChangeState state) {
    return wordsFor(kStates, state).first;
}

QString stateLabel(ChangeState state) {
    return Tr::tr(wordsFor(kStates, state).second);
}

QString subjectName(Subject subject) {
    return wordsFor(kSubjects, subject).first;
}

QString subjectLabel(Subject subject) {
    return Tr::tr(wordsFor(kSubjects, subject).second);
}

Findings Change::allNotes() const {
    Findings all = notes;
    all.insert(all.end(), risks.begin(), risks.end());
    return all;
}

void Change::leaveOut(ChangeState ending, const Finding& why) {
    state = ending;
    notes = {why};
    risks.clear();
}

QString Change::notesText() const {
    QStringList texts;
    for (const Finding& finding : allNotes()) texts << finding.text();
    return texts.join(' ');
}

}  // namespace fsuscope
