#pragma once

#include "core/base/tr.h"

namespace fsuscope::ui {

/// For a dialog that opens a table. A file is read by its content, so the endings only choose what is listed.
inline QString tablesToOpen() {
    return Tr::tr("Tables") + " (*.xlsx *.xlsm *.xls *.ods *.fods *.xml *.csv *.tsv *.txt)";
}

}  // namespace fsuscope::ui
