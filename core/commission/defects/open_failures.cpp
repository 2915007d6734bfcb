#include "core/commission/defects/open_failures.h"

#include <algorithm>

#include "core/base/tr.h"

namespace fsuscope::commission {

void heedOpenFailures(Conclusion& conclusion, const Defects& defects) {
    const auto failed = std::ranges::count_if(
        defects, [](const Defect& defect) { return defect.isOpen() && defect.source() != Defect::Source::Hand; });
    if (failed == 0 || conclusion.result == Conclusion::Result::Failed) return;
    conclusion.result = Conclusion::Result::Failed;
    conclusion.failed = failed;
    conclusion.reasons =
        joinSentences({Tr::tr("Items that failed earlier and are still open: %1.").arg(failed), conclusion.reasons});
    conclusion.text = joinSentences({Tr::tr("Not passed."), conclusion.reasons});
}

}  // namespace fsuscope::commission
