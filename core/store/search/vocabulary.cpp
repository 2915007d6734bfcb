#include "core/store/search/vocabulary.h"

#include <map>
#include <numeric>

#include "core/protocol/binterface/dialect.h"
#include "core/protocol/frames/registry.h"

namespace fsuscope::search {
namespace {

using FieldNames = std::map<QByteArray, FieldName>;

FieldName& addName(FieldNames& names, const QString& name) {
    FieldName& known = names[folded(name)];
    if (!known.written.contains(name)) known.written << name;
    if (known.spellings.isEmpty()) known.spellings << folded(name);
    return known;
}

void addTable(FieldNames& names, std::span<const binterface::Field> fields) {
    for (const binterface::Field& field : fields) {
        QStringList spellings{asString(field.name)};
        if (field.count == 0) spellings << asString(field.alias) << asString(field.slip);
        spellings.removeAll(QString(""));
        for (const QString& spelling : spellings) {
            FieldName& known = addName(names, spelling);
            for (const QString& other : spellings) {
                if (!known.spellings.contains(folded(other))) known.spellings << folded(other);
            }
            for (const binterface::Choice& choice : field.datum.choices)
                known.codes.push_back({asString(choice.code), choice.label});
        }
        addTable(names, field.children());
    }
}

FieldNames collectNames() {
    FieldNames names;
    for (const binterface::Dialect* dialect : binterface::allDialects()) {
        for (const binterface::MessageSpec& spec : dialect->messages()) {
            addTable(names, spec.request);
            addTable(names, spec.reply);
        }
    }
    for (const frames::FrameProtocol* protocol : frames::protocols()) {
        for (const QString& name : protocol->fieldNames()) addName(names, name);
    }
    addName(names, "Code");
    // A message's name may be PK_Type's own text.
    for (const char* name : {"Name", "PK_Type"}) addName(names, name).spellings = {"name", "pk_type"};
    return names;
}

const FieldNames& knownFields() {
    static const FieldNames names = collectNames();
    return names;
}

qsizetype editDistance(const QString& from, const QString& to) {
    std::vector<qsizetype> row(static_cast<size_t>(to.size()) + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : from) {
        qsizetype diagonal = row[0]++;
        for (size_t i = 1; i < row.size(); ++i) {
            const qsizetype replaced = diagonal + (letter != to[static_cast<qsizetype>(i) - 1]);
            diagonal = std::exchange(row[i], std::min({replaced, row[i] + 1, row[i - 1] + 1}));
        }
    }
    return row.back();
}

}  // namespace

const QStringList& builtInNames() {
    static const QStringList names{"unit", "type", "protocol", "direction", "time", "reply_ms", "finding"};
    return names;
}

std::optional<BuiltIn> builtInNamed(const QString& name) {
    const qsizetype index = builtInNames().indexOf(name.toLower());
    return index < 0 ? std::nullopt : std::optional(static_cast<BuiltIn>(index));
}

QStringList valuesOf(BuiltIn name) {
    QStringList values;
    if (name == BuiltIn::Direction) values = {"received", "sent"};
    if (name == BuiltIn::Protocol) {
        for (const frames::FrameProtocol* protocol : frames::protocols()) values << protocol->name();
        values << frames::unknownProtocol().name();
    }
    if (name == BuiltIn::Finding) {
        for (const FindingKind* kind : allFindingKinds()) values << kind->id;
        values.sort();
        for (const Severity each : {Severity::Info, Severity::Warning, Severity::Error})
            values.prepend(severityName(each));
    }
    return values;
}

QStringList FieldName::synonymsOf(const QString& code) const {
    // A number may mean one thing in one dialect, and another in the next.
    const auto isWord = [](const Code& each) { return !parseNumber(each.text); };
    const auto given = std::ranges::find(codes, folded(code), [](const Code& each) { return folded(each.text); });
    QStringList words;
    for (const Code& each : codes) {
        if (given != codes.end() && isWord(*given) && isWord(each) && each.label == given->label) words << each.text;
    }
    words.removeDuplicates();
    return words;
}

const FieldName* fieldNamed(const QString& name) {
    const auto found = knownFields().find(folded(name));
    return found == knownFields().end() ? nullptr : &found->second;
}

QString withoutListNumber(const QString& name) {
    for (QString stem = name; !stem.isEmpty(); stem.chop(1)) {
        if (fieldNamed(stem)) return stem;
        if (!stem.back().isDigit() && stem.back() != u'_') break;
    }
    return name;
}

const QStringList& allNames() {
    static const QStringList names = [] {
        QStringList all = builtInNames();
        for (const auto& [key, field] : knownFields()) all << field.written.front();
        return all;
    }();
    return names;
}

QString nearestTo(const QString& text, const QStringList& choices) {
    const QString typed = text.left(64).toLower();
    return std::ranges::min(choices, {}, [&](const QString& choice) {
        const QString lower = choice.toLower();
        // The start of a long name is nearer to it than to a short name that it only resembles.
        return std::pair(typed.size() < 3 || !lower.startsWith(typed), editDistance(typed, lower));
    });
}

}  // namespace fsuscope::search
