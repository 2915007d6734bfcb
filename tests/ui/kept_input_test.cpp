#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QTabWidget>

#include "tests/ui/appearance_audit.h"
#include "tests/ui/window_fixture.h"

namespace fsuscope::test {
namespace {

struct KeptInput : Window {
    template <typename Widget>
    QList<Widget*> inSight() const {
        QList<Widget*> all = window->findChildren<Widget*>();
        all.removeIf([](const Widget* each) { return !each->isVisible() || !each->isEnabled(); });
        return all;
    }

    void useTheTables() const {
        for (QTableView* view : inSight<QTableView>()) {
            view->selectRow(view->model()->rowCount() / 2);
            view->verticalScrollBar()->setValue(3);
        }
    }

    /// With a word that is also one of ours.
    void fillTheFields() const {
        for (QLineEdit* edit : inSight<QLineEdit>()) {
            if (!edit->isReadOnly() && !edit->focusProxy()) edit->setText("Cancel");
        }
        for (QPlainTextEdit* edit : inSight<QPlainTextEdit>()) {
            if (!edit->isReadOnly()) edit->setPlainText("Cancel");
        }
    }

    /// On every tab of every page. What it gives holds widgets that are no longer in sight.
    Inputs everywhere(const std::function<void()>& use) const {
        Inputs all;
        const auto useAndNote = [&] {
            letTimePass(100);
            use();
            letTimePass(100);
            std::ranges::copy(inputsOf(window.get()), std::back_inserter(all));
        };
        for (const ui::Page* page : ui::pages::kAll) {
            navigator().show(*page);
            const QList<QTabWidget*> tabs = widget(page->id + QString("Page"))->findChildren<QTabWidget*>();
            if (tabs.isEmpty()) useAndNote();
            for (int tab = 0; !tabs.isEmpty() && tab < tabs.first()->count(); ++tab) {
                tabs.first()->setCurrentIndex(tab);
                useAndNote();
            }
        }
        return all;
    }

    void expectKept(const std::function<void()>& use) const {
        click("chooseDemo");
        await("the demo", [&] { return !session().site().settings().thresholds.empty(); });
        Inputs inputs = everywhere(use);
        // Going from page to page changes some of them, such as the list of pages itself.
        std::erase_if(inputs, [](const Input& each) { return !lostSince({each}).isEmpty(); });
        EXPECT_GT(inputs.size(), 200U);
        for (const char* action : {"zoomIn", "theme.dark", "language.zh", "language.en", "zoomReset"}) {
            trigger(action);
            letTimePass(100);
        }
        EXPECT_EQ(lostSince(inputs).join('\n').toStdString(), "");
    }
};

TEST_F(KeptInput, EveryFieldKeepsWhatWasTyped) {
    expectKept([this] { fillTheFields(); });
}

TEST_F(KeptInput, EveryTableKeepsItsSelectionAndItsPlace) {
    expectKept([this] { useTheTables(); });
}

}  // namespace
}  // namespace fsuscope::test
