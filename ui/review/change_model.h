#pragma once

#include "core/site/site.h"
#include "ui/common/table_model.h"

namespace fsuscope::ui {

/// Changes as old → new, with the outcome of each. For the journal it also shows the plan, time and message.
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
