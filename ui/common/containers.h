#pragma once

#include <QScrollArea>
#include <QSplitter>
#include <QStackedWidget>
#include <vector>

namespace fsuscope::ui {

/// Each part comes with its size at first. Where one is `growing`, the others keep their size as the window changes.
/// Under its name, the sizes that the user chooses are remembered.
QSplitter* makeSplitter(const char* name, Qt::Orientation orientation,
                        const std::vector<std::pair<QWidget*, int>>& parts, const QWidget* growing = nullptr);

/// It has no frame and no ground of its own.
QScrollArea* makeScrollArea(QWidget* content);

/// For a page that fills its room: it scrolls only where even its smallest size does not fit.
void addScrollingPage(QStackedWidget* stack, QWidget* page);

}  // namespace fsuscope::ui
