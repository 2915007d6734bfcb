#include "ui/pages/live/control_dialog.h"

#include "core/base/text.h"
#include "core/writes/actions.h"
#include "ui/common/dialogs.h"

namespace fsuscope::ui {

void offerControl(QWidget* parent, const SessionHandle& session, WriteReview& review, const Point& point) {
    const Site& site = session.site();
    const binterface::Dialect& dialect = *session.dialect();
    const PointKey key = point.key;
    const QString name = singleLine(site.deviceName(key.device) + " · " + site.pointName(key));
    const QString unit = site.unitOf(key);
    if (!actions::takesValue(dialect, key))
        return review.offer(parent, Tr::tr("Control: %1").arg(name), {*actions::control(dialect, key, {})});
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
    dialog->body()->addLayout(makeRow({makeLabel(Text::tr("Value to set")), value, makeLabel(unit)}));
    dialog->body()->addWidget(hint);
    value->setFocus();
    dialog->ask([=, &review, &site] {
        const QString shown = (site.valueText(key, {.value = parseNumber(change()->after)}) + ' ' + unit).trimmed();
        review.offer(parent, Tr::tr("Control: %1 → %2").arg(name, shown), {*change()});
    });
}

}  // namespace fsuscope::ui
