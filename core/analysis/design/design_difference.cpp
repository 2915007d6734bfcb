#include "core/analysis/check.h"
#include "core/analysis/design/design_comparison.h"
#include "core/base/tr.h"

#include <algorithm>
#include <array>

namespace fsuscope::commission {
namespace {

struct DifferenceWords {
    const char* name;
    Tone tone;
    const char* label;
    const char* count;
};

constexpr std::array<DifferenceWords, 6> kDifferenceWords{
    {{"missing", Tone::Bad, QT_TRANSLATE_NOOP("Tr", "Missing from the unit"),
      QT_TRANSLATE_NOOP("Tr", "Missing from the unit: %1.")},
     {"type", Tone::Bad, QT_TRANSLATE_NOOP("Tr", "Another type"), QT_TRANSLATE_NOOP("Tr", "Of another type: %1.")},
     {"unread", Tone::Warning, QT_TRANSLATE_NOOP("Tr", "Not compared"), QT_TRANSLATE_NOOP("Tr", "Not compared: %1.")},
     {"name", Tone::Warning, QT_TRANSLATE_NOOP("Tr", "Another name"), QT_TRANSLATE_NOOP("Tr", "Of another name: %1.")},
     {"extra", Tone::Warning, QT_TRANSLATE_NOOP("Tr", "Extra in the unit"),
      QT_TRANSLATE_NOOP("Tr", "Extra in the unit: %1.")},
     {"untold", Tone::Warning, QT_TRANSLATE_NOOP("Tr", "To check by hand"),
      QT_TRANSLATE_NOOP("Tr", "To check by hand: %1.")}}};

const DifferenceWords& wordsOf(DesignDifference::Kind kind) {
    return kDifferenceWords.at(static_cast<size_t>(kind));
}

QString joinedParts(QStringList parts, const QString& between) {
    parts.removeAll(QString());
    parts.removeDuplicates();
    return parts.join(between);
}

}  // namespace

QString DesignDifference::kindName() const {
    return wordsOf(kind).name;
}

QString DesignDifference::kindLabel() const {
    return Tr::tr(wordsOf(kind).label);
}

Tone DesignDifference::tone() const {
    return wordsOf(kind).tone;
}

QString DesignDifference::line() const {
    const QString signal = key.signal.isEmpty() ? QString() : joinedParts({key.signal, key.number}, ".");
    const QString what =
        joinedParts({joinedParts({device, point}, " · "), joinedParts({key.device, signal}, "/")}, " ");
    const QString both = kind == Kind::OtherType || kind == Kind::OtherName
                             ? Tr::tr("the design has %1, the unit %2").arg(designed, found)
                             : found;
    return joinedParts({Tr::tr("%1: %2").arg(kindLabel(), what), both}, Tr::tr("; "));
}

QStringList DesignDifference::headers() {
    return {Tr::tr("Difference"),  Tr::tr("Device"),   Tr::tr("Point"), Tr::tr("In the design"),
            Tr::tr("In the unit"), Tr::tr("DeviceID"), Tr::tr("ID"),    Tr::tr("SignalNumber"),
            Tr::tr("Cell")};
}

sheet::Row DesignDifference::row() const {
    return {kindLabel(), device, point, designed, found, key.device, key.signal, key.number, place};
}

qsizetype DesignComparison::count(DesignDifference::Kind kind) const {
    return std::ranges::count(differences, kind, &DesignDifference::kind);
}

QString DesignComparison::summary() const {
    if (!unusable.isEmpty()) return unusable;
    if (differences.empty()) return Tr::tr("All %1 points are as in the design.").arg(matched);
    QStringList parts;
    for (size_t kind = 0; kind < kDifferenceWords.size(); ++kind) {
        if (const qsizetype number = count(static_cast<DesignDifference::Kind>(kind)); number > 0)
            parts << Tr::tr(kDifferenceWords.at(kind).count).arg(number);
    }
    return joinSentences(parts);
}

}  // namespace fsuscope::commission
