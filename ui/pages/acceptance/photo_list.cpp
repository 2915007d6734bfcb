#include "ui/pages/acceptance/photo_list.h"

#include "core/analysis/walk_test.h"

namespace fsuscope::ui {

PhotoList::PhotoList(ActionDialog& dialog) {
    setObjectName("photos");
    bindAccessibleName(this, Text::tr("Photos"));
    setViewMode(QListView::IconMode);
    setMovement(QListView::Static);
    setIconSize({160, 120});
    setMinimumSize(520, 150);
    QLabel* problem = makeParagraph({}, Look::Plain, "problem");
    setTextColor(problem, Tone::Bad);
    for (QWidget* part : std::initializer_list<QWidget*>{makeLabel(Text::tr("Photos"), Look::Muted), this, problem})
        dialog.body()->addWidget(part);

    const auto take = [this, problem](const QString& file) {
        const auto added = commission::readPhoto(file).map(std::bind_front(&PhotoList::add, this));
        problem->setText(added ? QString() : added.error());
    };
    const auto choose = [&dialog, take] {
        chooseFileToOpen(&dialog, Tr::tr("Pictures (*.jpg *.jpeg *.png *.bmp)"), take);
    };
    dialog.buttons()->insertWidget(
        0, makeButton(Text::tr("Remove the photo"), "removePhoto", this, [this] { qDeleteAll(selectedItems()); }));
    dialog.buttons()->insertWidget(0, makeButton(Text::tr("Add a photo…"), "addPhoto", this, choose));
}

void PhotoList::add(const QByteArray& jpeg) {
    (new QListWidgetItem(QPixmap::fromImage(QImage::fromData(jpeg)), {}, this))->setData(Qt::UserRole, jpeg);
}

std::vector<QByteArray> PhotoList::photos() const {
    std::vector<QByteArray> all;
    for (int row = 0; row < count(); ++row) all.push_back(item(row)->data(Qt::UserRole).toByteArray());
    return all;
}

}  // namespace fsuscope::ui
