#include "core/site/dictionary.h"

#include "core/base/json_file.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

enum Column { Kind, Code, Chinese, English, Unit, Lowest, Highest, Detail };

SignalEntry entryFrom(const QStringList& cells) {
    SignalEntry entry{{cells.value(Chinese), cells.value(English)},
                      cells.value(Unit),
                      parseNumber(cells.value(Lowest)),
                      parseNumber(cells.value(Highest))};
    const QString detail = cells.value(Detail);
    if (detail.startsWith('>') || detail.startsWith('<')) {
        entry.raisedAbove = detail.startsWith('>');
        entry.watches = detail.mid(1).split(',');
    } else {
        for (const QString& state : detail.split(',', Qt::SkipEmptyParts)) {
            entry.states[state.section('=', 0, 0).toInt()] = {state.section('=', 1, 1), state.section('=', 2, 2)};
        }
    }
    return entry;
}

}  // namespace

QString Bilingual::text() const {
    if (source) return Tr::tr(source);
    return (currentLanguage() == Language::Chinese && !chinese.isEmpty()) || english.isEmpty() ? chinese : english;
}

QString SignalEntry::nameFor(const QString& number, bool chinese) const {
    if (name.source) return name.text();
    QString text = (chinese && !name.chinese.isEmpty()) || name.english.isEmpty() ? name.chinese : name.english;
    return text.replace('#', QString::number(qMax(1, number.toInt())).rightJustified(2, '0'));
}

Dictionary Dictionary::builtIn(const QString& name) {
    Dictionary dictionary;
    const QString table = QString::fromUtf8(readWholeFile(":/dictionary/" + name + ".tsv").value_or(QByteArray()));
    for (const QString& line : table.split('\n', Qt::SkipEmptyParts)) {
        const QStringList cells = line.split('\t');
        if (cells[Kind] == "device")
            dictionary.devices_[cells.value(Code)] = {cells.value(Chinese), cells.value(English)};
        if (cells[Kind] == "signal") dictionary.signals_[cells.value(Code)] = entryFrom(cells);
    }
    return dictionary;
}

void Dictionary::overlay(const Dictionary& other) {
    const auto take = [](Bilingual& ours, const Bilingual& theirs) {
        if (!theirs.chinese.isEmpty()) ours.chinese = theirs.chinese;
        if (!theirs.english.isEmpty()) ours.english = theirs.english;
    };
    for (auto device = other.devices_.begin(); device != other.devices_.end(); ++device)
        take(devices_[device.key()], *device);
    for (auto theirs = other.signals_.begin(); theirs != other.signals_.end(); ++theirs) {
        SignalEntry& ours = signals_[theirs.key()];
        take(ours.name, theirs->name);
        if (!theirs->unit.isEmpty()) ours.unit = theirs->unit;
        if (theirs->lowest) ours.lowest = theirs->lowest;
        if (theirs->highest) ours.highest = theirs->highest;
        for (auto state = theirs->states.begin(); state != theirs->states.end(); ++state)
            take(ours.states[state.key()], *state);
    }
}

const SignalEntry* Dictionary::signal(const QString& id) const {
    const auto found = signals_.constFind(id);
    return found == signals_.constEnd() ? nullptr : &*found;
}

const Bilingual* Dictionary::deviceKind(const QString& deviceId) const {
    for (qsizetype length = qMin<qsizetype>(deviceId.size(), 6); length > 0; --length) {
        if (const auto found = devices_.constFind(deviceId.left(length)); found != devices_.constEnd()) return &*found;
    }
    return nullptr;
}

}  // namespace fsuscope
