#include "app/cli/filter_argument.h"

#include "app/cli/output.h"
#include "core/base/tr.h"

namespace fsuscope::cli {

Option FilterArgument::option() {
    return {"--filter", &text, "EXPR", Tr::tr("Only the messages that match, such as \"type = SEND_ALARM 温度\"")};
}

std::optional<Filter> FilterArgument::parse() const {
    const auto filter = Filter::parse(text);
    if (filter) return *filter;
    const FilterError& error = filter.error();
    Output::say(Tr::tr("The filter is wrong at character %1. %2").arg(error.position + 1).arg(error.text));
    for (const QString& line : error.markedIn(text)) Output::say("  " + line);
    return std::nullopt;
}

}  // namespace fsuscope::cli
