#include "ui/pages/files/files_page.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {

const Page pages::kFiles{
    .id = "files",
    .title = [] { return Text::tr("Files"); },
    .icon = Icon::Folder,
    .group = PageGroup::Diagnose,
    .guide = "diagnosing",
    .applies = [](const SessionHandle& session, const MessageKinds&) { return !session.replay() && (session.isEmpty() || session.isLive() || !session.site().unit().id.isEmpty()); },
    .make = [](const PageContext& tab) -> QWidget* { return new FilesPage(Workspace::of(tab)); },
};

}  // namespace fsuscope::ui
