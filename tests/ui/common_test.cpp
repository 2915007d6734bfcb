#include <QFileDialog>
#include <QScrollBar>
#include <QSpinBox>
#include <QTest>

#include "core/base/json_file.h"
#include "core/base/language.h"
#include "tests/support/helpers.h"
#include "ui/common/containers.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_panel.h"

namespace fsuscope::test {
namespace {

using ui::Text;

/// Widgets on their own, with no main window.
struct Widgets : testing::Test {
    Translations translations;
    QWidget top;
    QVBoxLayout* column = ui::makeColumn(&top, 10);

    Widgets() { change(Language::English, false, 100); }

    void change(Language language, bool dark, int zoom) {
        translations.use(language);
        ui::applyTheme(dark, zoom);
        emit ui::Appearance::instance()->changed();
    }

    template <typename Widget>
    Widget* add(Widget* widget) {
        column->addWidget(widget);
        return widget;
    }
};

TEST_F(Widgets, OurWordsFollowTheLanguageAndADevicesNeverDo) {
    const QLabel* ours = add(ui::makeLabel(Text::tr("%1: %2").arg(Text::tr("Cancel"), QString("Close %1"))));
    const QLabel* theirs = add(ui::makeLabel(QString("Cancel")));
    QLabel* overwritten = add(ui::makeLabel(Text::tr("Close")));
    overwritten->setText("Cancel");
    QPushButton* button = add(ui::makeButton(Text::tr("Cancel"), "", &top, [] {}));
    button->setShortcut(Qt::Key_F5);
    QComboBox* box = add(new QComboBox);
    ui::addItems(box, {"Cancel", Text::tr("Cancel")});
    box->setCurrentIndex(1);

    change(Language::Chinese, false, 100);
    EXPECT_EQ(ours->text(), "取消：Close %1");
    EXPECT_EQ(theirs->text(), "Cancel");
    EXPECT_EQ(overwritten->text(), "Cancel");
    EXPECT_EQ(button->text(), "取消");
    EXPECT_EQ(button->shortcut(), QKeySequence(Qt::Key_F5));
    EXPECT_EQ(box->itemText(0), "Cancel");
    EXPECT_EQ(box->currentText(), "取消");
}

TEST_F(Widgets, AnIconIsDrawnInTheThemeOfTheMoment) {
    const QIcon made = ui::icon(ui::Icon::Check, Tone::Good);
    const QImage light = made.pixmap(24).toImage();
    change(Language::English, true, 100);
    EXPECT_NE(made.pixmap(24).toImage(), light);
    EXPECT_EQ(made.pixmap(24).toImage(), ui::icon(ui::Icon::Check, ui::color(Tone::Good)).pixmap(24).toImage());
}

TEST_F(Widgets, ATableKeepsItsSearchOrderSelectionAndDraggedColumn) {
    auto* model = new ui::ComputedModel(&top, {{Text::tr("Name"), 100}, {"B", 100}, {"C", 100}}, 300,
                                        [](size_t row, int) { return ui::TableCell{static_cast<double>(row)}; });
    auto* table = add(new ui::TablePanel(model, "table"));
    QTableView* view = table->view();
    top.show();
    table->searchBox()->setText("1");
    view->sortByColumn(0, Qt::DescendingOrder);
    view->selectRow(40);
    view->setColumnWidth(1, 200);
    const std::vector<int> selected = table->selectedRows();

    change(Language::Chinese, true, 140);
    EXPECT_EQ(view->model()->headerData(0, Qt::Horizontal), "名称");
    EXPECT_EQ(view->model()->index(0, 0).data(), "291");
    EXPECT_EQ(table->selectedRows(), selected);
    EXPECT_EQ(view->columnWidth(0), 140);
    EXPECT_EQ(view->columnWidth(1), 280);
    emit ui::Appearance::instance()->layoutReset();
    EXPECT_EQ(view->columnWidth(1), 140);
}

TEST_F(Widgets, TheWheelScrollsThePageAndLeavesTheBoxesThatItPassesOver) {
    auto* box = new QComboBox;
    box->addItems({"a", "b"});
    auto* number = new QSpinBox;
    number->setValue(5);
    QWidget* page = ui::wrap(ui::makeRow({box, number}));
    page->setMinimumHeight(3000);
    const QScrollArea* scroll = add(ui::makeScrollArea(page));
    top.show();
    for (QWidget* under : std::initializer_list<QWidget*>{box, number}) {
        QWheelEvent wheel({5, 5}, under->mapToGlobal(QPoint(5, 5)), {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
        QSpontaneKeyEvent::setSpontaneous(&wheel);  // Only the system's own are passed on to a parent.
        const int before = scroll->verticalScrollBar()->value();
        qApp->notify(under, &wheel);
        EXPECT_GT(scroll->verticalScrollBar()->value(), before);
    }
    EXPECT_EQ(box->currentIndex(), 0);
    EXPECT_EQ(number->value(), 5);
}

TEST_F(Widgets, FocusShowsOnAButtonsBorderAndLeavesItsFaceAlone) {
    QPushButton* plain = add(ui::makeButton("", "", &top, [] {}));
    QPushButton* primary = add(ui::primary(ui::makeButton("", "", &top, [] {})));
    QLineEdit* elsewhere = add(ui::makeEdit(""));
    top.show();
    QApplication::setActiveWindow(&top);
    top.setAttribute(Qt::WA_KeyboardFocusChange);
    for (QPushButton* button : {plain, primary}) {
        elsewhere->setFocus();
        const QImage resting = button->grab().toImage();
        button->setFocus(Qt::TabFocusReason);
        const QImage focused = button->grab().toImage();
        const QRect face = resting.rect().adjusted(5, 4, -5, -4);
        EXPECT_NE(focused, resting);
        EXPECT_EQ(focused.copy(face), resting.copy(face));
    }
}

TEST_F(Widgets, AFileDialogStartsWhereTheLastOneEndedAlsoInTheNextRun) {
    const QTemporaryDir folder;
    const QString site = folder.filePath("site");
    ASSERT_TRUE(QDir().mkpath(site) && writeWholeFile(site + "/a.csv", "1"));
    // Gives the folder that the dialog began in.
    const auto inANewRun = [&](const std::function<void(QWidget*)>& ask) {
        QSettings settings(folder.filePath("settings.ini"), QSettings::IniFormat);
        QWidget window;
        ui::rememberFolders(&window, settings);
        ask(new QWidget(&window));
        auto* dialog = window.findChild<QFileDialog*>();
        const QString began = dialog->directory().path();
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(site + "/a.csv");
        dialog->setOption(QFileDialog::DontConfirmOverwrite);
        static_cast<QDialog*>(dialog)->accept();
        QFileDialog().setDirectory(QDir::tempPath());  // Qt's own memory, which ends with the process.
        return began;
    };
    const auto ignore = [](const QString&) {};
    const auto open = [&](QWidget* page) { ui::chooseFileToOpen(page, "CSV (*.csv)", ignore); };
    const auto save = [&](QWidget* page) { ui::chooseFileToSave(page, "b", {"CSV (*.csv)"}, ignore); };
    const auto openOwn = [&](QWidget* page) { ui::chooseFileToOpen(page, "CSV (*.csv)", ignore, folder.path()); };
    EXPECT_NE(inANewRun(open), site);
    EXPECT_EQ(inANewRun(save), site);
    EXPECT_EQ(inANewRun(openOwn), folder.path());
    EXPECT_EQ(inANewRun(openOwn), site);
}

}  // namespace
}  // namespace fsuscope::test
