#include "ui/shell/dictionary_file.h"

#include "core/site/dictionary_import.h"
#include "core/store/session_export.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_filter.h"

namespace fsuscope::ui {
namespace {

void importDictionaryInto(SessionTabs& tabs, SessionView& view, const QString& path) {
    const auto added = std::make_shared<Result<DictionaryImport>>();
    const QString folder = tabs.services().dataFolder;
    runLongTask(
        &view, Tr::tr("Import a dictionary"),
        [path, added, folder](Progress&) {
            *added = importDictionary(path, importedDictionaryFile(folder));
            return Result<>();
        },
        [&tabs, &view, added, folder] {
            if (!*added) return listLines(&view, "badRows", Tr::tr("Nothing was imported"), added->error().split('\n'));
            view.context().notices.report(Text::of(&DictionaryImport::text, **added));
            view.session().keepNames(namesToKeep(folder));
            for (const SessionView* each : tabs.views()) showImportedNames(each->context());
        });
}

}  // namespace

void chooseDictionaryToImport(SessionTabs& tabs) {
    SessionView& view = tabs.current();
    chooseFileToOpen(&view, tablesToOpen(),
                     [&tabs, &view](const QString& path) { importDictionaryInto(tabs, view, path); });
}

void showImportedNames(const PageContext& tab) {
    const ZoneScope zone(tab.session.zone());
    const auto imported = loadImportedDictionary(importedDictionaryFile(tab.services.dataFolder));
    imported ? tab.session.setImportedDictionary(*imported) : tab.notices.fail(imported.error());
}

}  // namespace fsuscope::ui
