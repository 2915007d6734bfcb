#pragma once

#include "core/commission/report/report_facts.h"
#include "core/sheet/forms/form.h"

/// What a form's placeholders may be called. Users' forms rely on these names, so none may change or go.
namespace fsuscope::commission {

struct FormName {
    QString english{};
    QString chinese{};
};

/// But for those of single checks, which are "Result:" or "Found:" and the check's id.
std::vector<FormName> formNames();
/// In the current language. A name is taken in either language, whatever its letter case and spaces.
sheet::FormValues formValuesOf(const ReportFacts& facts);

}  // namespace fsuscope::commission
