#include "core/store/search/filter_writing.h"

#include "core/store/search/filter.h"
#include "core/store/search/tokens.h"
#include "core/store/search/vocabulary.h"

namespace fsuscope {
namespace {

using search::Token;

QStringList knownValues(const QString& name, const MessageKinds& kinds) {
    const auto builtIn = search::builtInNamed(name);
    if (builtIn == search::BuiltIn::Unit) return kinds.devices;
    QStringList values = builtIn == search::BuiltIn::Type ? kinds.names
                         : builtIn                        ? search::valuesOf(*builtIn)
                                                          : QStringList();
    if (const search::FieldName* field = search::builtInNames().contains(name) ? nullptr : search::fieldNamed(name)) {
        for (const auto& code : field->codes) values << code.text;
    }
    values.removeDuplicates();
    return values;
}

QStringList holding(const QStringList& choices, const QString& typed) {
    QStringList found = choices.filter(typed, Qt::CaseInsensitive);
    std::stable_partition(found.begin(), found.end(),
                          [&](const QString& choice) { return choice.startsWith(typed, Qt::CaseInsensitive); });
    return found;
}

/// In quotes, a name is a field's, whether or not a specification has it.
QString asFieldName(const QString& name) {
    const search::FieldName* known = search::fieldNamed(search::withoutListNumber(name));
    const bool clashes = search::builtInNames().contains(name) ||
                         (search::builtInNamed(name) && known && !known->written.contains(name));
    return known && !clashes ? search::asWord(name) : search::inQuotes(name);
}

QString asOneTerm(const QString& filter) {
    const std::vector<Token> tokens = search::tokensOf(filter);
    int depth = 0;
    for (const Token& token : tokens) {
        depth += (token.kind == Token::Kind::Open) - (token.kind == Token::Kind::Close);
        if (depth == 0 && token.kind == Token::Kind::Or) return '(' + filter + ')';
    }
    return filter;
}

}  // namespace

FilterCompletion completeFilter(const QString& text, qsizetype cursor, const MessageKinds& kinds) {
    cursor = std::clamp<qsizetype>(cursor, 0, text.size());
    if (text.size() > Filter::kLongest) return {cursor};
    const std::vector<Token> tokens = search::tokensOf(text);
    const auto isWord = [](const Token& token) { return token.isText() || token.text.front().isLetter(); };
    const auto current = std::find_if(tokens.begin(), tokens.end() - 1, [&](const Token& token) {
        return token.end() > cursor || (token.end() == cursor && isWord(token));
    });
    const bool typing = current->position < cursor && isWord(*current);
    const QString typed = typing ? current->text.left(cursor - current->position) : QString();
    FilterCompletion completion{typing ? current->position : cursor, typing ? current->length : 0};

    const auto before = current - tokens.begin();
    if (before > 0 && current[-1].kind == Token::Kind::Operator) {
        for (const QString& value : holding(before > 1 ? knownValues(current[-2].text, kinds) : QStringList(), typed))
            completion.choices << search::asWord(value);
    } else if (!typing || current->kind == Token::Kind::Bare || !current->isText()) {
        const bool afterTerm = before > 0 && (current[-1].isText() || current[-1].kind == Token::Kind::Close);
        const QStringList joiners = afterTerm ? QStringList{"and", "or", "not"} : QStringList{"not"};
        completion.choices = holding(joiners + search::allNames(), typed);
    }
    return completion;
}

QString conditionFor(const QString& name, const QString& value, const QString& comparison) {
    return (search::builtInNames().contains(name) ? name : asFieldName(name)) + ' ' + comparison + ' ' +
           search::asWord(value);
}

QString conditionFor(const FieldNode& field) {
    constexpr qsizetype kLongestValue = 200;
    if (!field.value.isValid() && !field.children.empty()) return search::asWord(field.name);
    const bool inHex = field.shown.startsWith("0x");
    const QString value = !field.value.isValid()                      ? "NULL"
                          : field.value.typeId() != QMetaType::Double ? field.value.toString()
                          : inHex                                     ? field.shown
                                                                      : formatNumber(field.value.toDouble());
    // A long text, or one of several lines, is known by its start.
    const auto control = std::ranges::find_if(value, [](QChar c) { return c < u' ' || c.isSurrogate(); });
    const QString start = value.left(std::min<qsizetype>(control - value.begin(), kLongestValue));
    return asFieldName(field.name) + (start == value ? " = " : " ~ ") + search::asWord(start);
}

QString conditionFor(Span time) {
    const auto written = [](Instant at) { return at % 1000 ? formatInstantExactly(at) : formatInstant(at); };
    return conditionFor("time", written(time.from), ">=") + " and " +
           conditionFor("time", formatInstantExactly(time.to), "<=");
}

QString bothFilters(const QString& first, const QString& second) {
    const QString one = first.trimmed();
    const QString other = second.trimmed();
    return one.isEmpty() || other.isEmpty() ? one + other : asOneTerm(one) + " and " + asOneTerm(other);
}

}  // namespace fsuscope
