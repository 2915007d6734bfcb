#pragma once

#include "core/site/site.h"
#include "ui/common/table_model.h"

namespace fsuscope::ui {

/// Changes as old → new, with what came of each. The journal's has the plan, the time and the message too.
class ChangeModel : public TableModel {
public:
    ChangeModel(const Site& site, bool journal, QObject* parent);

    const Plan& plan() const { return plan_; }
    void setPlan(Plan plan);
    TableCell cell(int row, int column) const override;

private:
    const Site& site_;
    bool journal_;
    Plan plan_;
};

}  // namespace fsuscope::ui
