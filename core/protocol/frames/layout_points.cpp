#include "core/protocol/frames/layout.h"
#include "core/site/dictionary.h"

namespace fsuscope::frames {
namespace {

void addMeasuredFields(Layout layout, const char* owner, bool numbered, Dictionary& dictionary) {
    const auto translatable = [](const char* label) { return Bilingual{.source = label}; };
    for (const Field& field : layout) {
        numbered = numbered || field.name == std::string_view("Unit_No");
        addMeasuredFields(field.members(), owner, true, dictionary);
        if (!field.measured) continue;
        SignalEntry entry{.name = translatable(field.label),
                          .unit = QString::fromUtf8(field.unit),
                          .numbered = numbered,
                          .owner = translatable(owner)};
        for (const Choice& state : field.choices) entry.states[state.code] = translatable(state.label);
        dictionary.addSignal(field.name, entry);
    }
}

}  // namespace

void addPointsOf(Layout layout, const char* owner, Dictionary& dictionary) {
    addMeasuredFields(layout, owner, false, dictionary);
}

}  // namespace fsuscope::frames
