#include "ui/pages/connect/address_card.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <algorithm>

#include "core/link/address.h"

namespace fsuscope::ui {
namespace {

enum AddressColumn { WhoseColumn, AddressText };

/// The edition, and its envelope where that decides the path.
QString editionOf(const binterface::WireFormat& format) {
    using binterface::Envelope;
    const binterface::Dialect& dialect = *format.dialect;
    if (dialect.scPath(Envelope::Bare) == dialect.scPath(Envelope::Soap)) return dialect.label();
    return dialect.label() + " · " + (format.envelope == Envelope::Soap ? "SOAP" : Tr::tr("Bare XML"));
}

}  // namespace

AddressCard::AddressCard(const SessionHandle& session, const Draft& draft) : session_(session), draft_(draft) {
    setProperty("card", true);
    host_->setObjectName("ourAddress");
    host_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    list_->setObjectName("addresses");
    list_->setColumnCount(2);
    list_->setRootIsDecorated(false);
    list_->setStyleSheet("QTreeView::item { padding: 2px 3px; }");
    list_->setTextElideMode(Qt::ElideMiddle);
    list_->header()->setSectionResizeMode(WhoseColumn, QHeaderView::ResizeToContents);
    list_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    QPushButton* copy = makeButton(Text::tr("Copy"), "copyAddress", this, [this] {
        if (const QTreeWidgetItem* item = list_->currentItem())
            QApplication::clipboard()->setText(item->text(AddressText));
    });
    QHBoxLayout* top = makeRow({makeLabel(Text::tr("This computer"), Look::Heading), nullptr, hostLabel_, host_, copy});
    top->setStretchFactor(host_, 3);
    QVBoxLayout* column = makeColumn(this, 14);
    column->addLayout(top);
    column->addWidget(hint_);
    column->addWidget(list_, 1);
    connect(host_, &QComboBox::activated, this, &AddressCard::list);
    connect(&session, &SessionHandle::statusChanged, this, [this] {
        if (!session_.isLive() && isVisible()) refresh();
    });
    onAppearanceChange(this, &AddressCard::refresh);
}

void AddressCard::refresh() {
    const bool listens = profile().listens();
    const QString hint =
        listens ? Tr::tr(
                      "Choose our address on the unit's network, and give the unit the URL for its edition. The same "
                      "port takes https:// too.")
                : Tr::tr("One of these must be on the unit's network, and on its white list if it has one.");
    hint_->setText((hint + '\n' + profile().redirectNotice()).trimmed());
    hostLabel_->setVisible(listens);
    host_->setVisible(listens);
    offerHosts();
    list();
}

void AddressCard::offerHosts() {
    const QVariant chosen = host_->currentData();
    host_->clear();
    for (const LocalAddress& local : localAddresses()) {
        if (profile().bind.isEmpty() || local.address == QHostAddress(profile().bind))
            host_->addItem(local.address.toString() + "  " + local.adapter, local.address.toString());
    }
    host_->setCurrentIndex(std::max(0, host_->findData(chosen)));
}

void AddressCard::list() {
    const int chosen = std::max(0, list_->currentIndex().row());
    list_->clear();
    if (profile().listens()) {
        list_->setHeaderLabels({Tr::tr("Edition"), Tr::tr("SC address to type into the unit")});
        addUrls();
    } else {
        list_->setHeaderLabels({Tr::tr("Network adapter"), Tr::tr("Our address")});
        for (const LocalAddress& local : localAddresses())
            new QTreeWidgetItem(list_, {local.adapter, local.address.toString()});
    }
    // With less room than this, the column that holds the card scrolls.
    constexpr int kRowsAlwaysShown = 5;
    const int rows = std::min(list_->topLevelItemCount(), kRowsAlwaysShown);
    list_->setMinimumHeight(list_->header()->sizeHint().height() + rows * list_->sizeHintForRow(0) + 4);
    list_->setCurrentItem(list_->topLevelItem(std::min(chosen, list_->topLevelItemCount() - 1)));
}

void AddressCard::addUrls() {
    if (host_->count() == 0) return;
    const int port = session_.isLive() ? session_.status().port : profile().port;
    const QString server = "http://" + authorityOf(host_->currentData().toString(), port);
    std::vector<binterface::WireFormat> formats = profile().formats();
    std::ranges::stable_sort(formats, {}, [](const binterface::WireFormat& format) {
        return std::ranges::find(binterface::allDialects(), format.dialect) - binterface::allDialects().begin();
    });
    for (const binterface::WireFormat& format : formats) {
        const QString edition = editionOf(format);
        if (!list_->findItems(edition, Qt::MatchExactly, WhoseColumn).isEmpty()) continue;
        const QString url = server + format.dialect->scPath(format.envelope);
        (new QTreeWidgetItem(list_, {edition, url}))->setToolTip(AddressText, plainToolTip(url));
    }
}

}  // namespace fsuscope::ui
