#pragma once

#include <QWidget>

#include "core/sheet/table_reader.h"
#include "ui/session/workspace.h"

namespace fsuscope::ui {

void chooseTableToImport(QWidget* parent, Workspace& workspace);
/// Holds the tables against a fresh read. It lists the bad rows, or else stages the changes and opens their review.
void importTables(QWidget* parent, Workspace& workspace, const sheet::Tables& tables);

/// Opens the review of what is staged, unless some of it is not valid. `skipped` is shown with it.
void reviewStaged(QWidget* parent, Workspace& workspace, const Plan& skipped = {}, const QString& remark = {});

/// Reads these subjects afresh, with progress, and goes on only if the unit gave something.
void readAfresh(QWidget* parent, Workspace& workspace, const std::vector<Subject>& subjects,
                std::function<void(const Settings&)> then);

}  // namespace fsuscope::ui
