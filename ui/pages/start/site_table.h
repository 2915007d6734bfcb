#pragma once

#include "core/commission/jobs/site_standing.h"
#include "ui/common/table_model.h"

namespace fsuscope::ui {

class OpenJob;

Icon iconOfSiteState(commission::SiteState state);

/// The open job's sites, in the order of its list.
class JobSiteModel : public TableModel {
public:
    JobSiteModel(QObject* parent, const OpenJob& job);

    TableCell cell(int row, int column) const override;

private:
    const OpenJob& job_;
};

}  // namespace fsuscope::ui
