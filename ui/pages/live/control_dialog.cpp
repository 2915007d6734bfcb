#include "ui/pages/live/control_dialog.h"

#include "core/base/text.h"
#include "core/writes/actions.h"
#include "ui/common/dialogs.h"
#include "ui/review/review_dialog.h"

namespace fsuscope::ui {

void offerControl(QWidget* parent, Workspace& workspace, const Point& point) {
    const Site& site = workspace.session().site();
    const binterface::Dialect& dialect = *workspace.session().dialect();
    const PointKey key = point.key;
    const QString name = singleLine(site.deviceName(key.device) + " · " + site.pointName(key));
    const QString unit = site.unitOf(key);
    if (!actions::takesValue(dialect, key))
        return reviewAndSend(parent, workspace, Tr::tr("Control: %1").arg(name), {*actions::control(dialect, key, {})});
    auto* dialog = new ActionDialog(parent, "controlDialog", name, Tr::tr("Review…"));
    QLineEdit* value = makeEdit("value");
    QLabel* hint = makeParagraph({}, Look::Muted, "hint");
    const QString states = site.statesOf(key);
    const auto change = [&dialect, key, unit, value] { return actions::control(dialect, key, {value->text(), unit}); };
    QObject::connect(value, &QLineEdit::textChanged, dialog, [=] {
        const auto checked = change();
        hint->setText(checked ? states : checked.error());
        dialog->actionButton()->setEnabled(checked.has_value());
    });
    dialog->actionButton()->setEnabled(false);
    value->setText(point.type == PointType::DO           ? "1"
                   : point.latest && point.latest->value ? formatNumber(*point.latest->value)
                                                         : QString());
    value->selectAll();
    dialog->body()->addLayout(makeRow({makeLabel(Tr::tr("Value to set")), value, makeLabel(unit)}));
    dialog->body()->addWidget(hint);
    value->setFocus();
    dialog->ask([=, &workspace, &site] {
        const QString shown = (site.valueText(key, {.value = parseNumber(change()->after)}) + ' ' + unit).trimmed();
        reviewAndSend(parent, workspace, Tr::tr("Control: %1 → %2").arg(name, shown), {*change()});
    });
}

}  // namespace fsuscope::ui
