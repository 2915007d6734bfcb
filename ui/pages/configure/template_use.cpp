#include "ui/pages/configure/template_use.h"

#include <QFileInfo>

#include "ui/common/dialogs.h"
#include "ui/common/table_filter.h"
#include "ui/pages/configure/table_import.h"

namespace fsuscope::ui {
namespace {

constexpr char kLastTemplate[] = "lastTemplate";

}  // namespace

QString TemplateUse::lastFile() const {
    const QString file = settings_.value(kLastTemplate).toString();
    return QFileInfo(file).isFile() ? file : QString();
}

void TemplateUse::choose(QWidget* parent, const Then& then) const {
    chooseFileToOpen(parent, tablesToOpen(), [*this, parent, then](const QString& file) { take(parent, file, then); });
}

void TemplateUse::take(QWidget* parent, const QString& file, const Then& then) const {
    const auto read = std::make_shared<commission::Paperwork>();
    const auto keep = [*this, read, file, then] {
        settings_.setValue(kLastTemplate, file);
        work_.editPaperwork([&](commission::Paperwork& paperwork) {
            paperwork.templateName = read->templateName;
            paperwork.templateBytes = read->templateBytes;
        });
        if (then) then();
    };
    runLongTask(
        parent, Tr::tr("Threshold template"), [read, file](Progress&) { return read->useTemplate(file); }, keep);
}

void TemplateUse::drop() const {
    work_.editPaperwork([](commission::Paperwork& paperwork) {
        paperwork.templateName.clear();
        paperwork.templateBytes.clear();
    });
}

void TemplateUse::apply(QWidget* parent, const Then& settled) const {
    if (name().isEmpty()) return choose(parent, [*this, parent, settled] { apply(parent, settled); });
    const auto tables = std::make_shared<sheet::Tables>();
    const auto read = [tables, paperwork = work_.paperwork()](Progress&) {
        return paperwork.thresholds().map([&](std::optional<sheet::Tables> kept) { *tables = std::move(*kept); });
    };
    runLongTask(parent, Tr::tr("Threshold template"), read, [*this, parent, tables, settled] {
        importTables(parent, session_, notices_, review_, *tables, settled);
    });
}

}  // namespace fsuscope::ui
