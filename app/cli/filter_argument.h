#pragma once

#include "app/cli/command.h"
#include "core/store/search/filter.h"

namespace fsuscope::cli {

struct FilterArgument {
    QString text{};

    Option option();
    /// Nothing where it is bad. It has then said why, and marked the place.
    std::optional<Filter> parse() const;
};

}  // namespace fsuscope::cli
