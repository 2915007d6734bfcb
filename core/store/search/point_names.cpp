#include "core/store/search/point_names.h"

#include "core/base/language.h"
#include "core/protocol/dictionaries.h"
#include "core/store/search/markup_text.h"
#include "core/store/search/vocabulary.h"

namespace fsuscope::search {

const Site& PointNames::siteOf(const QString& dialect) {
    const Dictionary* own = binterface::dictionaryOf(dialect);
    const auto [place, isNew] = sites_.try_emplace(own ? dialect : QString());
    if (isNew) {
        place->second.setImported(imported_);
        place->second.setDictionary(own ? own : binterface::dictionaryOf({}), &frames::dictionary());
    }
    return place->second;
}

QByteArray PointNames::of(const QString& dialect, const QString& signal, const QString& number) {
    constexpr qsizetype kMostRemembered = 65536;
    constexpr qsizetype kLongestId = 64;
    if (signal.size() > kLongestId || number.size() > kLongestId) return {};
    const QString key = dialect + '\n' + signal + '\n' + number;
    if (const auto found = known_.constFind(key); found != known_.constEnd()) return *found;
    if (known_.size() >= kMostRemembered) known_.clear();

    QByteArray names;
    const PointKey point{{}, signal, PointKey::normalNumber(number)};
    if (const SignalEntry* entry = siteOf(dialect).entry(point)) {
        for (const Language language : {Language::Chinese, Language::English}) {
            const LanguageScope scope(language);
            names += folded(entry->nameFor(point.number, language == Language::Chinese)) + '\n';
        }
    }
    return known_[key] = names;
}

void PointNames::configure(const QString& unit, const std::vector<Device>& devices) {
    for (const Device& device : devices) {
        for (const Setting& point : device.points) {
            if (const QString name = point.fields.text(Role::SignalName); !name.isEmpty())
                configured_[{unit, point.key.signal.toUpper()}][point.key] = folded(name);
        }
    }
}

QByteArray PointNames::configuredIn(std::string_view text, const QString& unit, const QString& signal,
                                    const QString& number) const {
    const auto points = configured_.constFind({unit, signal});
    if (points == configured_.constEnd()) return {};
    QByteArray names;
    for (const auto& [key, name] : *points) {
        const bool numbered = number.isEmpty() || key.number == PointKey::normalNumber(number);
        if (numbered && text.find(asView(folded(key.device))) != std::string_view::npos) names += name + '\n';
    }
    return names;
}

QByteArray PointNames::inMarkup(const QString& unit, const QString& dialect, std::string_view text) {
    QByteArray names;
    for (const std::string_view field : {"id", "signalid"}) {
        for (auto id = nextMention(text, field); id;) {
            const auto next = nextMention(text, field, id->at + 1);
            // Its number is in the same tag, or in an element that follows.
            const std::string_view before = text.substr(0, id->at).substr(id->at - std::min<size_t>(id->at, 256));
            const size_t from = id->at - before.size() + before.rfind('<') + 1;
            const auto number = nextMention(text.substr(0, next ? next->at : text.size()), "signalnumber", from);
            if (id->value) {
                const QString signal = asString(*id->value).toUpper();
                const QString which = asString(number ? number->value.value_or("") : "");
                names += of(dialect, signal, which) + configuredIn(text, unit, signal, which);
            }
            id = next;
        }
    }
    return names;
}

}  // namespace fsuscope::search
