#include "ui/common/containers.h"

#include <QVBoxLayout>

#include "ui/common/appearance.h"
#include "ui/common/theme.h"

namespace fsuscope::ui {
namespace {

/// With wrapped text inside, a scroll area would otherwise hold the page at its preferred height.
class ShrinkingLayout : public QVBoxLayout {
public:
    using QVBoxLayout::QVBoxLayout;
    bool hasHeightForWidth() const override { return false; }
};

class ColumnWidths : public QObject {
public:
    static constexpr char kName[] = "columnWidths";

    ColumnWidths(QHeaderView* header, std::function<int(int)> widthOf)
        : QObject(header), header_(header), widthOf_(std::move(widthOf)) {
        setObjectName(kName);
        connect(Appearance::instance(), &Appearance::layoutReset, this, [this] {
            given_.clear();
            apply();
        });
        followAppearance(this, &ColumnWidths::apply);
    }

    void widen(int column, int width) {
        const int now = header_->sectionSize(column);
        if (width <= now) return;
        if (given_.value(column) == now) given_[column] = width;
        header_->resizeSection(column, width);
    }

private:
    void apply() {
        const int zoomBefore = std::exchange(zoom_, zoomed(100));
        for (int column = 0; column < header_->count(); ++column) {
            const int now = header_->sectionSize(column);
            const bool resized = given_.value(column, now) != now;
            given_[column] = std::max(widthOf_(column), header_->minimumSectionSize());
            if (header_->sectionResizeMode(column) == QHeaderView::Interactive && !header_->isSectionHidden(column))
                header_->resizeSection(column, resized ? now * zoom_ / zoomBefore : given_[column]);
        }
    }

    QHeaderView* header_;
    std::function<int(int)> widthOf_;
    QHash<int, int> given_;
    int zoom_ = 100;
};

}  // namespace

QSplitter* makeSplitter(const char* name, Qt::Orientation orientation,
                        const std::vector<std::pair<QWidget*, int>>& parts, const QWidget* growing) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    splitter->setHandleWidth(10);
    splitter->setChildrenCollapsible(false);
    QList<int> sizes;
    for (const auto& [part, size] : parts) {
        splitter->addWidget(part);
        if (part == growing) splitter->setStretchFactor(splitter->count() - 1, 1);
        sizes << size;
    }
    splitter->setSizes(sizes);
    QObject::connect(Appearance::instance(), &Appearance::layoutReset, splitter,
                     [splitter, sizes] { splitter->setSizes(sizes); });
    return splitter;
}

void keepColumnWidths(QHeaderView* header, std::function<int(int)> widthOf) {
    new ColumnWidths(header, std::move(widthOf));
}

void widenColumn(QHeaderView* header, int column, int width) {
    static_cast<ColumnWidths*>(header->findChild<QObject*>(ColumnWidths::kName))->widen(column, width);
}

QScrollArea* makeScrollArea(QWidget* content) {
    auto* scroll = new QScrollArea;
    scroll->setWidget(content);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->viewport()->setAutoFillBackground(false);
    content->setAutoFillBackground(false);
    return scroll;
}

void addScrollingPage(QStackedWidget* stack, QWidget* page) {
    auto* holder = new QWidget;
    auto* layout = new ShrinkingLayout(holder);
    layout->setContentsMargins({});
    QScrollArea* scroll = makeScrollArea(holder);
    scroll->setObjectName("pageScroll");
    stack->addWidget(scroll);
    layout->addWidget(page);
}

}  // namespace fsuscope::ui
