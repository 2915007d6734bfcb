#pragma once

#include "ui/shell/session_tabs.h"

namespace fsuscope::ui {

/// Imports a table of point names. Every tab shows them, and the current tab's session keeps them.
void chooseDictionaryToImport(SessionTabs& tabs);

/// Gives the tab's session the names that have been imported so far, for display.
void showImportedNames(const PageContext& tab);

}  // namespace fsuscope::ui
