#include "ui/instruments/link_form.h"

#include <QAbstractItemView>
#include <QIntValidator>

#include "core/link/bytes/serial_link.h"
#include "ui/common/widgets.h"

namespace fsuscope::ui {
namespace {

using Kind = LinkSettings::Kind;
const QString kBeforeDescription = " · ";

/// It looks at the ports each time that it drops down, since adapters come and go.
class PortBox : public QComboBox {
public:
    void relist() {
        const QString typed = currentText();
        clear();
        for (const SerialAdapter& each : serialAdapters())
            addItem(each.port + (each.description.isEmpty() ? QString() : kBeforeDescription + each.description));
        if (!typed.isEmpty()) setCurrentText(typed);
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 24);
    }

    void showPopup() override {
        relist();
        QComboBox::showPopup();
    }

protected:
    void showEvent(QShowEvent* event) override {
        if (currentText().isEmpty()) relist();
        QComboBox::showEvent(event);
    }
};

QComboBox* editable(QComboBox* box, const char* name, const QString& hint, const QStringList& items,
                    const QString& current, int width) {
    box->setObjectName(name);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->addItems(items);
    box->setCurrentText(current);
    box->setToolTip(hint);
    box->lineEdit()->setPlaceholderText(hint);
    box->setFixedWidth(width);
    return box;
}

}  // namespace

LinkForm::LinkForm(const LinkSettings& shown, const std::vector<Kind>& kinds)
    : listenOnly_(shown.listenOnly),
      kind_(new QComboBox),
      port_(new QSpinBox),
      bind_(makeEdit("linkBind", Tr::tr("On every address"))),
      remote_(makeEdit("linkRemote")),
      serialPort_(editable(new PortBox, "serialPort", Tr::tr("Serial port"), {}, shown.serialPort, 260)),
      baud_(editable(new QComboBox, "baud", Tr::tr("Baud rate"),
                     {"1200", "2400", "4800", "9600", "19200", "38400", "57600", "115200"}, QString::number(shown.baud),
                     90)),
      framing_(editable(new QComboBox, "framing", Tr::tr("Its data bits, parity and stop bits"),
                        {"8N1", "8E1", "8O1", "8N2", "7E1", "7O1"}, shown.framing, 70)) {
    const QStringList labels{Tr::tr("TCP, we listen"), Tr::tr("TCP, we connect"), "UDP",
                             Tr::tr("Serial port")};  // Indexed by Kind.
    kind_->setObjectName("linkKind");
    for (const Kind kind : kinds) kind_->addItem(labels[static_cast<int>(kind)], static_cast<int>(kind));
    kind_->setCurrentIndex(std::max(0, kind_->findData(static_cast<int>(shown.kind))));
    port_->setObjectName("linkPort");
    port_->setRange(0, 65535);
    port_->setPrefix(Tr::tr("Port") + ' ');
    port_->setValue(shown.port);
    bind_->setText(shown.bind);
    bind_->setToolTip(Tr::tr("Listen on this address only"));
    bind_->setFixedWidth(130);
    remote_->setText(shown.remote);
    remote_->setFixedWidth(190);
    baud_->setValidator(new QIntValidator(50, 4'000'000, this));
    setLayout(makeRow({kind_, port_, bind_, remote_, serialPort_, baud_, framing_}));
    kind_->setVisible(kinds.size() > 1);
    connect(kind_, &QComboBox::currentIndexChanged, this, &LinkForm::showFields);
    showFields();
}

void LinkForm::hideUdpPeer() {
    udpPeer_ = false;
    showFields();
}

void LinkForm::showFields() {
    const Kind kind = settings().kind;
    for (QWidget* ours : std::initializer_list<QWidget*>{port_, bind_})
        ours->setVisible(kind == Kind::TcpListen || kind == Kind::Udp);
    for (QWidget* serial : {serialPort_, baud_, framing_}) serial->setVisible(kind == Kind::Serial);
    remote_->setVisible(kind == Kind::TcpConnect || (kind == Kind::Udp && udpPeer_));
    remote_->setPlaceholderText(kind == Kind::Udp ? Tr::tr("Its address:port, if any") : Tr::tr("Its address:port"));
    emit kindChanged();
}

LinkSettings LinkForm::settings() const {
    const auto kind = static_cast<Kind>(kind_->currentData().toInt());
    return {kind,
            bind_->text().trimmed(),
            port_->value(),
            kind == Kind::Udp && !udpPeer_ ? QString() : remote_->text().trimmed(),
            serialPort_->currentText().section(kBeforeDescription, 0, 0).trimmed(),
            baud_->currentText().toInt(),
            framing_->currentText(),
            listenOnly_};
}

}  // namespace fsuscope::ui
