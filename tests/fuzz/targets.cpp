#include "tests/fuzz/targets.h"

#include <stdexcept>

namespace fsuscope::test {

std::vector<FuzzTarget> fuzzTargets() {
    std::vector<FuzzTarget> all = messageTargets();
    std::ranges::move(frameTargets(), std::back_inserter(all));
    std::ranges::move(fileTargets(), std::back_inserter(all));
    std::ranges::move(workbookTargets(), std::back_inserter(all));
    std::ranges::move(filterTargets(), std::back_inserter(all));
    std::ranges::move(modelTargets(), std::back_inserter(all));
    std::ranges::move(jobTargets(), std::back_inserter(all));
    std::ranges::move(callBackTargets(), std::back_inserter(all));
    return all;
}

void require(bool holds, const char* rule) {
    if (!holds) throw std::logic_error(rule);
}

}  // namespace fsuscope::test
