#include "ui/pages/acceptance/walk_dialogs.h"

#include "core/analysis/conventions.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/sheet/table_reader.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"

#include <QFormLayout>
#include <QListWidget>
#include <QPlainTextEdit>
#include "core/protocol/dictionaries.h"

namespace fsuscope::ui {
namespace {

using namespace commission;

std::optional<double> numberIn(const QLineEdit* edit) {
    return parseNumber(sheet::halfWidth(edit->text()).trimmed());
}

}  // namespace

void askForReading(QWidget* parent, Workspace& workspace, const PointKey& key) {
    const Site& site = workspace.session().site();
    auto* dialog = new ActionDialog(parent, "reading", pointLabel(site, key), Tr::tr("Record"));
    QLineEdit* meter = makeEdit("meter");
    QLineEdit* tolerance = makeEdit("tolerance");
    QLabel* outcome = makeParagraph({}, Look::Heading, "error");
    outcome->setMinimumHeight(3 * outcome->fontMetrics().height());
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("The meter reads"), makeRow({meter, makeLabel(site.unitOf(key))}));
    form->addRow(Tr::tr("Tolerance ±"), makeRow({tolerance, makeLabel(site.unitOf(key))}));
    dialog->body()->addLayout(form);
    dialog->body()->addWidget(outcome);

    const auto record = [=, &site](WalkTest& walk) -> Result<> {
        const auto value = numberIn(meter);
        if (!value || (!tolerance->text().isEmpty() && numberIn(tolerance).value_or(-1) < 0))
            return failure(Tr::tr("Type the number that the meter shows."));
        tolerance->setPlaceholderText(formatNumber(usualTolerance(site.unitOf(key), *value)));
        return walk.measure(site, key, *value, numberIn(tolerance));
    };
    const auto preview = [=, &site] {
        WalkTest trial;
        trial.addPoint(site, key);
        const Result<> measured = record(trial);
        const WalkItem* item = measured ? trial.find(key) : nullptr;
        outcome->setText(item ? Tr::tr("%1: %2").arg(walkStateLabel(item->state()), item->outcome(site))
                              : measured.error());
        setTextColor(outcome, color(item ? toneOf(item->state()) : Tone::Muted));
        dialog->actionButton()->setEnabled(item != nullptr);
    };
    for (const QLineEdit* edit : {meter, tolerance}) QObject::connect(edit, &QLineEdit::textChanged, dialog, preview);
    QObject::connect(&workspace.session(), &SessionHandle::updated, dialog, preview);
    preview();
    dialog->ask([&workspace, record] {
        workspace.commissioning().editWalk([&](WalkTest& walk) {
            if (const auto recorded = record(walk); !recorded) workspace.fail(recorded.error());
        });
    });
    meter->setFocus();
}

void editNoteAndPhotos(QWidget* parent, Workspace& workspace, const PointKey& key) {
    const WalkItem& item = *workspace.commissioning().walk().find(key);
    auto* dialog = new ActionDialog(parent, "note", pointLabel(workspace.session().site(), key), Tr::tr("Save"));
    auto* note = new QPlainTextEdit(item.note);
    note->setObjectName("text");
    note->setPlaceholderText(Tr::tr("Remarks"));
    note->setMaximumHeight(zoomed(90));
    auto* photos = new QListWidget;
    photos->setObjectName("photos");
    photos->setAccessibleName(Tr::tr("Photos"));
    photos->setViewMode(QListView::IconMode);
    photos->setMovement(QListView::Static);
    photos->setIconSize({160, 120});
    photos->setMinimumSize(520, 150);
    QLabel* problem = makeParagraph({}, Look::Plain, "problem");
    setTextColor(problem, color(Tone::Bad));
    const auto list = [photos](const QByteArray& jpeg) {
        (new QListWidgetItem(QPixmap::fromImage(QImage::fromData(jpeg)), {}, photos))->setData(Qt::UserRole, jpeg);
    };
    for (const QByteArray& photo : item.photos) list(photo);
    for (QWidget* part :
         std::initializer_list<QWidget*>{note, makeLabel(Tr::tr("Photos"), Look::Muted), photos, problem})
        dialog->body()->addWidget(part);
    dialog->buttons()->insertWidget(0, makeButton(Tr::tr("Remove the photo"), "removePhoto", dialog,
                                                  [photos] { qDeleteAll(photos->selectedItems()); }));
    dialog->buttons()->insertWidget(0, makeButton(Tr::tr("Add a photo…"), "addPhoto", dialog, [=] {
                                        chooseFileToOpen(dialog, Tr::tr("Pictures (*.jpg *.jpeg *.png *.bmp)"),
                                                         [=](const QString& file) {
                                                             const auto added = readPhoto(file).map(list);
                                                             problem->setText(added ? QString() : added.error());
                                                         });
                                    }));
    dialog->ask([=, &workspace] {
        workspace.commissioning().editWalk([&](WalkTest& walk) {
            walk.setNote(key, note->toPlainText().trimmed());
            walk.removePhotos(key);
            for (int row = 0; row < photos->count(); ++row)
                walk.addPhoto(key, photos->item(row)->data(Qt::UserRole).toByteArray());
        });
    });
    note->setFocus();
}

void choosePointToWalk(QWidget* parent, Workspace& workspace) {
    const Site& site = workspace.session().site();
    std::vector<PointKey> keys;
    for (const Point& point : site.points()) {
        if (isUnitPoint(point.key) && point.type != PointType::DO && point.type != PointType::AO &&
            !workspace.commissioning().walk().find(point.key))
            keys.push_back(point.key);
    }
    auto* dialog = new ActionDialog(parent, "addPoints", Tr::tr("Add points"), Tr::tr("Add"));
    auto* table = new TablePanel(
        new ComputedModel(dialog, {{Tr::tr("Point"), 300, true}, {Tr::tr("ID"), 240}}, keys.size(),
                          [keys, &site](size_t row, int column) {
                              return TableCell{column == 0 ? pointLabel(site, keys[row]) : keys[row].toString()};
                          }),
        "otherPoints");
    table->setMinimumSize(680, 400);
    dialog->body()->addWidget(table);
    dialog->ask([=, &workspace, &site] {
        workspace.commissioning().editWalk([&](WalkTest& walk) {
            for (const int row : table->selectedRows()) walk.addPoint(site, keys[static_cast<size_t>(row)]);
        });
    });
}

}  // namespace fsuscope::ui
