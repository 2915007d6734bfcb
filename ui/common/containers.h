#pragma once

#include <QHeaderView>
#include <QScrollArea>
#include <QSplitter>
#include <QStackedWidget>
#include <functional>
#include <vector>

namespace fsuscope::ui {

/// Each part comes with its initial size. If one is `growing`, the others keep their size as the window changes. The
/// sizes that the user chooses are saved under `name`.
QSplitter* makeSplitter(const char* name, Qt::Orientation orientation,
                        const std::vector<std::pair<QWidget*, int>>& parts, const QWidget* growing = nullptr);

/// Gives each column the width that `widthOf` gives, now and after each change of appearance. A column that the user
/// has resized only scales with the zoom.
void keepColumnWidths(QHeaderView* header, std::function<int(int column)> widthOf);
/// For a header whose widths are kept so. The width is ours and not the user's, so a change of appearance takes it
/// back.
void widenColumn(QHeaderView* header, int column, int width);

/// A scroll area with no frame and no background of its own.
QScrollArea* makeScrollArea(QWidget* content);

/// For a page that fills its room: it scrolls only where even its smallest size does not fit.
void addScrollingPage(QStackedWidget* stack, QWidget* page);

}  // namespace fsuscope::ui
