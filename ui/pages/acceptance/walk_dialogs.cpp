#include "ui/pages/acceptance/walk_dialogs.h"

#include "core/analysis/conventions.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/sheet/table_reader.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/pages/acceptance/photo_list.h"

#include <QFormLayout>
#include <QPlainTextEdit>
#include "core/protocol/dictionaries.h"

namespace fsuscope::ui {
namespace {

using namespace commission;

std::optional<double> numberIn(const QLineEdit* edit) {
    return parseNumber(sheet::halfWidth(edit->text()).trimmed());
}

}  // namespace

void askForReading(QWidget* parent, SessionHandle& session, Commissioning& work, Notices& notices, const PointKey& key,
                   const std::function<void()>& moveOn) {
    const Site& site = session.site();
    auto* dialog = new ActionDialog(parent, "reading", pointLabel(site, key), Text::tr("Record"));
    QLineEdit* meter = makeEdit("meter");
    QLineEdit* tolerance = makeEdit("tolerance");
    QLabel* outcome = makeParagraph({}, Look::Heading, "error");
    outcome->setMinimumHeight(3 * outcome->fontMetrics().height());
    auto* form = new QFormLayout;
    addRow(form, Text::tr("The meter reads"), makeRow({meter, makeLabel(site.unitOf(key))}));
    addRow(form, Text::tr("Tolerance ±"), makeRow({tolerance, makeLabel(site.unitOf(key))}));
    dialog->body()->addLayout(form);
    dialog->body()->addWidget(outcome);
    dialog->body()->addWidget(
        makeLabel(Text::tr("Enter records it, and goes on to the next measurement."), Look::Muted));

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
        bindText(outcome,
                 item ? Text::tr("%1: %2").arg(walkStateLabel(item->state()), item->outcome(site)) : measured.error());
        setTextColor(outcome, item ? toneOf(item->state()) : Tone::Muted);
        dialog->actionButton()->setEnabled(item != nullptr);
    };
    for (const QLineEdit* edit : {meter, tolerance}) QObject::connect(edit, &QLineEdit::textChanged, dialog, preview);
    const auto recordAndMoveOn = [=] {
        if (!dialog->actionButton()->isEnabled() || !dialog->isVisible()) return;
        dialog->accept();
        QTimer::singleShot(0, parent, moveOn);
    };
    for (const QLineEdit* edit : {meter, tolerance})
        QObject::connect(edit, &QLineEdit::returnPressed, dialog, recordAndMoveOn);
    QObject::connect(&session, &SessionHandle::updated, dialog, preview);
    preview();
    dialog->ask([&work, &notices, record] {
        work.editWalk([&](WalkTest& walk) {
            if (const auto recorded = record(walk); !recorded) notices.fail(recorded.error());
        });
    });
    meter->setFocus();
}

void editNoteAndPhotos(QWidget* parent, SessionHandle& session, Commissioning& work, const PointKey& key) {
    const WalkItem& item = *work.walk().find(key);
    auto* dialog = new ActionDialog(parent, "note", pointLabel(session.site(), key), Text::tr("Save"));
    auto* note = new QPlainTextEdit(item.note);
    note->setObjectName("text");
    bindPlaceholder(note, Text::tr("Remarks"));
    note->setMaximumHeight(zoomed(90));
    dialog->body()->addWidget(note);
    auto* photos = new PhotoList(*dialog);
    for (const QByteArray& photo : item.photos) photos->add(photo);
    dialog->ask([=, &work] {
        work.editWalk([&](WalkTest& walk) {
            walk.setNote(key, note->toPlainText().trimmed());
            walk.removePhotos(key);
            for (const QByteArray& photo : photos->photos()) walk.addPhoto(key, photo);
        });
    });
    note->setFocus();
}

void choosePointToWalk(QWidget* parent, SessionHandle& session, Commissioning& work) {
    const Site& site = session.site();
    std::vector<PointKey> keys;
    for (const Point& point : site.points()) {
        if (isUnitPoint(point.key) && point.type != PointType::DO && point.type != PointType::AO &&
            !work.walk().find(point.key))
            keys.push_back(point.key);
    }
    auto* dialog = new ActionDialog(parent, "addPoints", Text::tr("Add points"), Text::tr("Add"));
    auto* table = new TablePanel(
        new ComputedModel(dialog, {{Text::tr("Point"), 300, true}, {Text::tr("ID"), 240}}, keys.size(),
                          [keys, &site](size_t row, int column) {
                              return TableCell{column == 0 ? pointLabel(site, keys[row]) : keys[row].toString()};
                          }),
        "otherPoints");
    table->setMinimumSize(680, 400);
    dialog->body()->addWidget(table);
    dialog->ask([=, &work, &site] {
        work.editWalk([&](WalkTest& walk) {
            for (const int row : table->selectedRows()) walk.addPoint(site, keys[static_cast<size_t>(row)]);
        });
    });
}

}  // namespace fsuscope::ui
