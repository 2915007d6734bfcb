#include "ui/shell/unit_chooser.h"

#include "core/base/text.h"
#include "ui/common/widgets.h"

namespace fsuscope::ui {

QComboBox* makeUnitChooser(SessionHandle& session) {
    auto* box = new QComboBox;
    box->setObjectName("unitChooser");
    bindAccessibleName(box, Text::tr("Unit on show"));
    box->setMaxVisibleItems(20);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const UnitInfo& unit : session.units())
        box->addItem(singleLine(unit.id.left(30) + "  " + unit.facts.text(Role::SiteName).left(12)).trimmed(), unit.id);
    const auto follow = [box, &session] {
        box->setCurrentIndex(box->findData(session.site().unit().id));
        box->setHidden(!session.hasSeveralUnits());
    };
    QObject::connect(box, &QComboBox::activated, box,
                     [box, &session] { session.chooseUnit(box->currentData().toString()); });
    QObject::connect(&session, &SessionHandle::statusChanged, box, follow);
    QObject::connect(&session, &SessionHandle::failed, box, follow);
    if (!session.hasSeveralUnits()) box->hide();
    return box;
}

}  // namespace fsuscope::ui
