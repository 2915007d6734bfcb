#pragma once

#include <QWidget>

#include "ui/session/defect_keeper.h"

namespace fsuscope::ui {

void addDefect(QWidget* parent, DefectKeeper& keeper);
/// Several at once get the same owner and date.
void editDefects(QWidget* parent, DefectKeeper& keeper, const commission::Defects& defects);

}  // namespace fsuscope::ui
