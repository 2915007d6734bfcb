#include "ui/pages/connect/connect_page.h"

#include "ui/common/containers.h"

namespace fsuscope::ui {

ConnectPage::ConnectPage(ConnectionCard* connection, UnitCard* unit, AddressCard* addresses) {
    QVBoxLayout* right = makeColumn(nullptr);
    right->setSpacing(12);
    right->addWidget(unit);
    right->addWidget(addresses, 1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 12, 12, 12);
    row->setSpacing(12);
    row->addWidget(connection, 1);
    row->addWidget(makeScrollArea(wrap(right)), 1);
    connect(connection->form(), &ProfileForm::edited, addresses, &AddressCard::refresh);
}

}  // namespace fsuscope::ui
