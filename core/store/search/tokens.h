#pragma once

#include <QString>
#include <vector>

namespace fsuscope::search {

enum class Comparison { Equal, Unequal, Less, AtMost, Greater, AtLeast, Contains };

struct Token {
    enum class Kind { Bare, Quoted, Unclosed, Operator, Open, Close, And, Or, Not, End };

    Kind kind = Kind::End;
    qsizetype position = 0;
    qsizetype length = 0;
    QString text{};  ///< Without its quotes.
    Comparison comparison = Comparison::Equal;

    bool isText() const { return kind == Kind::Bare || kind == Kind::Quoted || kind == Kind::Unclosed; }
    qsizetype end() const { return position + length; }
};

/// Any text has tokens, so that one that is half typed can be completed. The last is always End.
std::vector<Token> tokensOf(const QString& filter);

/// As it is where it reads back as one word, and otherwise in quotes.
QString asWord(const QString& text);
QString inQuotes(QString text);

}  // namespace fsuscope::search
