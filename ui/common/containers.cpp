#include "ui/common/containers.h"

#include <QVBoxLayout>

namespace fsuscope::ui {
namespace {

/// With wrapped text inside, a scroll area would otherwise hold the page at its preferred height.
class ShrinkingLayout : public QVBoxLayout {
public:
    using QVBoxLayout::QVBoxLayout;
    bool hasHeightForWidth() const override { return false; }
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
    return splitter;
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
