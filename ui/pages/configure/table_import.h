#pragma once

#include <QWidget>

#include "core/sheet/table_reader.h"
#include "ui/review/review_dialog.h"

namespace fsuscope::ui {

/// `applied` gets the file, once the unit has what it asks for.
void chooseTableToImport(QWidget* parent, SessionHandle& session, Notices& notices, WriteReview& review,
                         const std::function<void(const QString&)>& applied);
/// Compares the tables with a fresh read of the unit. It lists the bad rows, or else stages the changes and opens their
/// review, to which it passes `settled`.
void importTables(QWidget* parent, SessionHandle& session, Notices& notices, WriteReview& review,
                  const sheet::Tables& tables, const std::function<void()>& settled = {});

/// Opens the review of what is staged, unless some of it is not valid. `skipped` is shown with it.
void reviewStaged(QWidget* parent, const SessionHandle& session, WriteReview& review, const Plan& skipped = {},
                  const QString& remark = {}, const std::function<void()>& settled = {});

/// Reads these subjects afresh, with progress, and goes on only if the unit gave something.
void readAfresh(QWidget* parent, SessionHandle& session, Notices& notices, const std::vector<Subject>& subjects,
                std::function<void(const Settings&)> then);

}  // namespace fsuscope::ui
