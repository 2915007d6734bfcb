#include "core/roles/sc/sc_status.h"

#include <array>

#include "core/base/tr.h"

namespace fsuscope {
namespace {

struct Words {
    const char* name;
    const char* label;
};

constexpr std::array<Words, 5> kLinkStates{{
    {"waiting", QT_TRANSLATE_NOOP("Tr", "Waiting for login")},
    {"connecting", QT_TRANSLATE_NOOP("Tr", "Connecting")},
    {"online", QT_TRANSLATE_NOOP("Tr", "Online")},
    {"not-answering", QT_TRANSLATE_NOOP("Tr", "Not answering")},
    {"offline", QT_TRANSLATE_NOOP("Tr", "Offline")},
}};

}  // namespace

QString linkStateName(LinkState state) {
    return kLinkStates.at(static_cast<size_t>(state)).name;
}

QString linkStateLabel(LinkState state) {
    return Tr::tr(kLinkStates.at(static_cast<size_t>(state)).label);
}

}  // namespace fsuscope
