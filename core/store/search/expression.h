#pragma once

#include <algorithm>

#include "core/store/search/operand.h"
#include "core/store/search/vocabulary.h"

namespace fsuscope::search {

/// A parsed filter, or a part of one.
struct Expression {
    enum class Kind { Word, Condition, Not, All, Any };

    Kind kind = Kind::Word;
    Operand operand{};  ///< A word is its text.
    /// A condition is on a built-in name, on a field, or on both where its name could mean either.
    std::optional<BuiltIn> builtIn{};
    QByteArrayList spellings{};
    std::vector<Expression> parts{};  ///< The quickest to test comes first.

    /// Whether this, or any part of it, passes the test.
    template <typename Test>
    bool has(const Test& test) const {
        return test(*this) || std::ranges::any_of(parts, [&](const Expression& part) { return part.has(test); });
    }
};

}  // namespace fsuscope::search
