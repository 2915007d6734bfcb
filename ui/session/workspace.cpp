#include "ui/session/workspace.h"

#include "ui/review/review_dialog.h"

namespace fsuscope::ui {

Workspace::Workspace(const PageContext& context) : QObject(&context.notices), tab(context) {
    connect(this, &Workspace::pageWanted, [this](const QString& name) {
        for (const Page* page : pages::kAll) {
            if (name == page->id) tab.navigator.show(*page);
        }
    });
    connect(this, &Workspace::messageWanted, &tab.navigator, &Navigator::showMessage);
    connect(&tab.profiles, &Profiles::changed, this, &Workspace::draftChanged);
    connect(&tab.shownFile, &ShownFile::changed, this, &Workspace::shownFileChanged);
    connect(this, &Workspace::settled, &tab.notices, &Notices::clearFailure);
    connect(this, &Workspace::noticed, &tab.notices, &Notices::answer);
}

Workspace& Workspace::of(const PageContext& tab) {
    auto* made = tab.notices.findChild<Workspace*>();
    return made ? *made : *new Workspace(tab);
}

const Page& Workspace::pageNamed(const QString& id) {
    return **std::ranges::find_if(pages::kAll, [&](const Page* page) { return id == page->id; });
}

Workspace& Workspace::of(const Recording& recording) {
    return *recording.notices.findChild<Workspace*>();
}

void reviewAndSend(QWidget* parent, Workspace& workspace, const QString& title, const Plan& plan,
                   const QString& remark) {
    workspace.tab.review.offer(parent, title, plan, remark);
}

}  // namespace fsuscope::ui
