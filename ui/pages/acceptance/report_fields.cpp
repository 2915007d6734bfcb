#include "ui/pages/acceptance/report_fields.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>

#include "core/base/tr.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/pages/acceptance/acceptance_page.h"
#include "ui/session/last_letterhead.h"

namespace fsuscope::ui {

using commission::Paperwork;

ReportFields::ReportFields(SessionHandle& session, Commissioning& work, QSettings& settings, Notices& notices)
    : work_(work),
      settings_(settings),
      notices_(notices),
      form_(new QFormLayout(this)),
      remarks_(new QPlainTextEdit),
      dropLogo_(makeButton(Text::tr("Remove"), "dropLogo", this, [this] { useLogo({}); })) {
    form_->setContentsMargins({});
    addLine(Text::tr("Project"), "project", [](Paperwork& p) -> QString& { return p.letterhead.project; });
    QLineEdit* site = addLine(Text::tr("Site"), "siteName", &Paperwork::siteName);
    addLine(Text::tr("Site address"), "siteAddress", &Paperwork::siteAddress);
    addLine(Text::tr("Contractor"), "contractor", [](Paperwork& p) -> QString& { return p.letterhead.contractor; });
    addLine(Text::tr("Network operator"), "operator",
            [](Paperwork& p) -> QString& { return p.letterhead.operatorName; });
    connect(addLine(Text::tr("Engineer"), "engineer", &Paperwork::engineer), &QLineEdit::textChanged, this,
            [this](const QString& name) {
                if (!name.trimmed().isEmpty()) settings_.setValue("engineer", name);
            });
    QPushButton* chooseLogo = makeButton(Text::tr("Choose…"), "chooseLogo", this, [this] {
        chooseFileToOpen(this, Tr::tr("Pictures (*.jpg *.jpeg *.png *.bmp)"),
                         [this](const QString& file) { useLogo(file); });
    });
    addRow(form_, Text::tr("Logo"), makeRow({chooseLogo, dropLogo_}));
    remarks_->setObjectName("remarks");
    remarks_->setTabChangesFocus(true);
    followAppearance(remarks_, [this] { remarks_->setFixedHeight(zoomed(72)); });
    addRow(form_, Text::tr("Remarks"), remarks_);
    connect(remarks_, &QPlainTextEdit::textChanged, this,
            [this] { edit([&](Paperwork& p) { p.remarks = remarks_->toPlainText().trimmed(); }); });

    const auto showOwnName = [site, &session] {
        const QString own = session.site().siteName();
        site->setPlaceholderText(own.isEmpty() ? Tr::tr("Type the site's name") : own);
    };
    followAppearance(site, showOwnName);
    connect(&session, &SessionHandle::unitChanged, site, showOwnName);
    connect(&session, &SessionHandle::updated, site, [showOwnName](const SiteUpdate& update) {
        if (update.unit || !update.devices.empty()) showOwnName();
    });
    connect(&work_, &Commissioning::paperworkChanged, this, &ReportFields::showPaperwork);
    showPaperwork();
}

QLineEdit* ReportFields::addLine(const Text& label, const char* name, const Field& field) {
    QLineEdit* line = makeEdit(name);
    addRow(form_, label, line);
    lines_.emplace_back(line, field);
    connect(line, &QLineEdit::textChanged, this,
            [this, field](const QString& text) { edit([&](Paperwork& p) { field(p) = text.trimmed(); }); });
    return line;
}

void ReportFields::edit(const std::function<void(Paperwork&)>& change) {
    const commission::Letterhead before = work_.paperwork().letterhead;
    work_.editPaperwork(change);
    if (work_.paperwork().letterhead != before) keepLetterhead(settings_, work_.paperwork().letterhead);
}

void ReportFields::useLogo(const QString& file) {
    edit([&](Paperwork& p) {
        if (const auto used = p.letterhead.useLogo(file); !used) notices_.fail(used.error());
    });
}

void ReportFields::showPaperwork() {
    Paperwork shown = work_.paperwork();
    for (const auto& [line, field] : lines_) {
        if (line->text().trimmed() == field(shown)) continue;
        const QSignalBlocker quiet(line);
        line->setText(field(shown));
        line->setCursorPosition(0);
    }
    const QSignalBlocker quiet(remarks_);
    if (remarks_->toPlainText().trimmed() != shown.remarks) remarks_->setPlainText(shown.remarks);
    dropLogo_->setEnabled(!shown.letterhead.logo.isEmpty());
}

}  // namespace fsuscope::ui
