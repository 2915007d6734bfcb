#include "ui/pages/files/file_login.h"
#include "ui/pages/files/file_viewer.h"
#include "ui/pages/files/files_page.h"
#include "ui/pages/files/unit_file_view.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {
namespace {

QWidget* makeFilesPage(const PageContext& tab) {
    const auto makeView = [tab](unitfiles::UnitFile file) {
        return makeUnitFileView(tab.session, tab.services, tab.notices, tab.navigator, tab.opener, std::move(file));
    };
    return new FilesPage(tab.session, tab.services.settings, tab.notices, tab.opener,
                         new FileLogin(tab.session, tab.profiles, tab.notices, tab.opener),
                         new FileViewer(tab.session, tab.services, tab.shownFile, makeView));
}

}  // namespace

const Page pages::kFiles{
    .id = "files",
    .title = [] { return Text::tr("Files"); },
    .icon = Icon::Folder,
    .group = PageGroup::Diagnose,
    .guide = "diagnosing",
    .applies =
        [](const SessionHandle& session, const MessageKinds&) {
            return !session.replay() && (session.isEmpty() || session.isLive() || !session.site().unit().id.isEmpty());
        },
    .make = makeFilesPage,
};

}  // namespace fsuscope::ui
