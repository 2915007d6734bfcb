#include "core/base/tr.h"
#include "core/commission/report/report.h"
#include "core/link/files/remote_entry.h"
#include "ui/chart/draw_chart.h"
#include "ui/common/containers.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/pages/acceptance/acceptance_page.h"
#include "ui/pages/acceptance/report_fields.h"

#include <QComboBox>
#include <QDesktopServices>
#include <QDir>
#include <QFormLayout>
#include <QScrollBar>
#include <QTextBrowser>
#include "core/commission/forms/site_form.h"
#include "ui/pages/acceptance/form_button.h"
#include "ui/session/session_widgets.h"

namespace fsuscope::ui {
namespace {

using namespace commission;

/// Of each long list. The preview is laid out on the window's thread.
constexpr size_t kMostPreviewedRows = 100;

class ReportTab : public QWidget {
public:
    ReportTab(SessionHandle& session, Commissioning& work, const OpenJob& job, const Services& services,
              Notices& notices)
        : session_(session), work_(work), services_(services), notices_(notices) {
        language_->setObjectName("reportLanguage");
        language_->addItems({"English", "简体中文"});  // In the order of Language.
        // The report is in the window's language until the user chooses one for it.
        connect(language_, &QComboBox::activated, this, [this] { languageChosen_ = true; });
        followAppearance(this, [this] {
            if (!languageChosen_) language_->setCurrentIndex(static_cast<int>(currentLanguage()));
        });
        preview_->setObjectName("preview");
        preview_->setStyleSheet("QTextBrowser { background: white; color: black; }");
        preview_->document()->setDocumentMargin(20);
        // Rounding makes a full-width table reach a little into the margin, where there is nothing to scroll to.
        connect(
            preview_->horizontalScrollBar(), &QScrollBar::rangeChanged, this,
            [this](int, int beyond) {
                const bool hidesText = beyond > preview_->document()->documentMargin();
                preview_->setHorizontalScrollBarPolicy(hidesText ? Qt::ScrollBarAsNeeded : Qt::ScrollBarAlwaysOff);
            },
            Qt::QueuedConnection);
        bindPlaceholder(preview_, emptyText(session, {}));

        auto* fields = new ReportFields(session, work, services.settings, notices);
        addRow(fields->form(), Text::tr("Language"), language_);
        QFrame* card = makeCard(Text::tr("Report"));
        setZoomedWidth(card, 340);
        card->setEnabled(!session_.isEmpty());
        card->layout()->addWidget(makeScrollArea(fields));
        card->layout()->addWidget(makeParagraph(
            Text::tr("It has the last run of the checks, the walk test, and the points that are ticked for the chart."),
            Look::Muted));
        card->layout()->addWidget(wrap(makeRow({primary(saver("PDF", "savePdf")), formFiller(job)})));
        card->layout()->addWidget(wrap(makeRow({saver("HTML", "saveHtml"), saver("XLSX", "saveXlsx")})));
        QHBoxLayout* row = makeRow({card, preview_});
        row->setSpacing(12);
        makeColumn(this)->addLayout(row);

        redraw_.setSingleShot(true);
        connect(&redraw_, &QTimer::timeout, this, &ReportTab::preview);
        connect(language_, &QComboBox::currentIndexChanged, this, [this] { redraw_.start(500); });
        connect(&work_, &Commissioning::paperworkChanged, this, [this] { redraw_.start(500); });
        connect(&work_, &Commissioning::runEnded, this, &ReportTab::preview);
    }

protected:
    void showEvent(QShowEvent*) override { preview(); }

private:
    ReportOptions options() const {
        Paperwork work = work_.paperwork();
        work.charted = session_.charted();
        return {static_cast<Language>(language_->currentIndex()), work, services_.dataFolder, drawChart};
    }

    void preview() {
        if (!isVisible()) return;
        session_.whenSaved(this, [this] {
            const auto job = [wanted = options()](SessionReader& file) {
                return buildReport(file, wanted).map([](Report report) {
                    report.abridge(kMostPreviewedRows);
                    return reportHtml(report, true);
                });
            };
            session_.query(this, job, [this](const QString& html) {
                const int scrolled = preview_->verticalScrollBar()->value();
                preview_->setHtml(html);
                preview_->verticalScrollBar()->setValue(scrolled);
            });
        });
    }

    QString siteName() const {
        const QString name = work_.paperwork().nameOf(session_.site());
        return name.isEmpty() ? session_.site().unit().id : name;
    }

    QPushButton* saver(const QString& format, const char* name) {
        return makeButton(Text::tr("Save as %1…").arg(format), name, this, [this, format] {
            const QString stem = safeLocalName(siteName() + ' ' + Tr::tr("FSU acceptance report"));
            chooseFileToSave(this, stem.trimmed() + '.' + format.toLower(), {format + " (*." + format.toLower() + ')'},
                             [this](const QString& path) { save(path, writeReport); });
        });
    }

    QPushButton* formFiller(const OpenJob& job) {
        const auto fill = [this](const QString& form, const QString& path) {
            save(path, [form](SessionReader& file, const ReportOptions& wanted, const QString& out) {
                return writeForm(file, wanted, form, out);
            });
        };
        return makeFormButton(
            this, job, [this] { return siteName(); }, fill,
            [this](const QString& path) { offerToOpen(Text::tr("Saved %1"), path); });
    }

    using Writer = std::function<Result<>(SessionReader&, const ReportOptions&, const QString& path)>;

    void save(const QString& path, const Writer& write) {
        work_.keepCharted();
        session_.whenSaved(this, [this, path, write] {
            const auto job = [=, wanted = options(), stored = session_.path(),
                              unit = session_.chosenUnit()](Progress&) {
                return SessionReader::openUnit(stored, unit).and_then([&](const auto& file) {
                    return write(*file, wanted, path);
                });
            };
            runLongTask(this, Tr::tr("Report"), job, [this, path] {
                work_.noteReport(path);
                offerToOpen(Text::tr("The report is in %1"), path);
            });
        });
    }

    void offerToOpen(const Text& text, const QString& path) {
        notices_.answer({"done", Severity::Info, text.arg(QDir::toNativeSeparators(path)), Text::tr("Open"),
                         [path] { QDesktopServices::openUrl(QUrl::fromLocalFile(path)); }});
    }

    SessionHandle& session_;
    Commissioning& work_;
    const Services& services_;
    Notices& notices_;
    QComboBox* language_ = new QComboBox;
    QTextBrowser* preview_ = new QTextBrowser;
    bool languageChosen_ = false;
    QTimer redraw_{this};
};

}  // namespace

QWidget* makeReportTab(SessionHandle& session, Commissioning& work, const OpenJob& job, const Services& services,
                       Notices& notices) {
    return new ReportTab(session, work, job, services, notices);
}

}  // namespace fsuscope::ui
