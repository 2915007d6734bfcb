#include "ui/pages/files/text_view.h"

#include <QHeaderView>

#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/base/worker.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"

namespace fsuscope::ui {
namespace {

using TextFilePtr = std::shared_ptr<const unitfiles::TextFile>;
using Matches = std::optional<std::vector<int>>;

class LineModel : public TableModel {
public:
    LineModel(QObject* parent, TextFilePtr file)
        : TableModel(parent, {{Text::tr("Line"), 76, false, true}, {Text::tr("Text"), 400, true}}),
          text(std::move(file)) {
        keep({});
    }

    void keep(Matches lines) {
        setRowCount(0);
        matches = std::move(lines);
        setRowCount(matches ? matches->size() : static_cast<size_t>(text->lineCount()));
    }

    int lineAt(int row) const { return matches ? (*matches)[static_cast<size_t>(row)] : row; }

    TableCell cell(int row, int column) const override {
        if (column == 1) return {text->line(lineAt(row))};
        return {.value = static_cast<double>(text->numberOf(lineAt(row))),
                .text = QString::number(text->numberOf(lineAt(row))),
                .color = color(Tone::Muted)};
    }

    TextFilePtr text;
    Matches matches;
};

class TextView : public QWidget {
public:
    explicit TextView(TextFilePtr text)
        : model_(new LineModel(this, std::move(text))),
          table_(new TablePanel(model_, "lines", true)),
          whole_(makeParagraph({}, Look::Muted, "wholeLine")) {
        QTableView* view = table_->view();
        view->setSortingEnabled(false);
        useMonospaceFont(view);
        followAppearance(view,
                         [view] { view->verticalHeader()->setDefaultSectionSize(view->fontMetrics().height() + 5); });
        QLabel* hint = makeLabel(Text::tr("Double-click a line to see it in its place."), Look::Muted);
        table_->addTool(hint);
        table_->setEmptyText(Text::tr("The file is empty."));
        whole_->setMaximumHeight(90);
        QVBoxLayout* column = makeColumn(this);
        column->addWidget(table_);
        column->addWidget(whole_);
        hint->hide();
        whole_->hide();

        connect(table_->searchBox(), &QLineEdit::textChanged, this, [this, hint](const QString& wanted) {
            hint->setHidden(wanted.isEmpty());
            search(wanted);
        });
        connect(view, &QTableView::doubleClicked, this, [this, view](const QModelIndex& index) {
            const int line = model_->lineAt(index.row());
            table_->searchBox()->clear();
            view->selectRow(line);
            view->scrollTo(model_->index(line, 0), QAbstractItemView::PositionAtCenter);
        });
        connect(
            view->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this, view](const QModelIndex& index) {
                whole_->setText(index.isValid() ? singleLine(model_->text->line(model_->lineAt(index.row())))
                                                : QString());
                whole_->setVisible(view->fontMetrics().horizontalAdvance(whole_->text()) > view->columnWidth(1) - 10);
            });
        connect(table_, &TablePanel::exportWanted, this, &TextView::saveShown);
    }

    ~TextView() override { ++*searches_; }

private:
    void search(const QString& wanted) {
        const int mine = ++*searches_;
        if (wanted.isEmpty()) return model_->keep({});
        const auto stale = [searches = searches_, mine] { return *searches != mine; };
        worker_.run(
            this, [text = model_->text, wanted, stale] { return text->search(wanted, stale); },
            [this, stale](std::vector<int> lines) {
                if (!stale()) model_->keep(std::move(lines));
            });
    }

    void saveShown() {
        chooseFileToSave(this, "lines", {Tr::tr("Text") + " (*.txt)"}, [this](const QString& path) {
            runLongTask(this, Tr::tr("Export"),
                        [path, text = model_->text, matches = model_->matches, count = model_->rowCount()](Progress&) {
                            QByteArray bytes = "\xEF\xBB\xBF";
                            for (int row = 0; row < count; ++row)
                                bytes +=
                                    text->line(matches ? (*matches)[static_cast<size_t>(row)] : row).toUtf8() + "\r\n";
                            return writeWholeFile(path, bytes);
                        });
        });
    }

    LineModel* model_;
    TablePanel* table_;
    QLabel* whole_;
    std::shared_ptr<std::atomic<int>> searches_ = std::make_shared<std::atomic<int>>(0);
    Worker worker_{"search"};
};

}  // namespace

QWidget* makeTextView(TextFilePtr text) {
    return new TextView(std::move(text));
}

}  // namespace fsuscope::ui
