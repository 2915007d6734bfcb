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

QComboBox* editable(QComboBox* box, const char* name, const Text& hint, const QStringList& items,
                    const QString& current, int width) {
    box->setObjectName(name);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->addItems(items);
    box->setCurrentText(current);
    bindToolTip(box, hint);
    bindPlaceholder(box->lineEdit(), hint);
    setZoomedWidth(box, width);
    return box;
}

}  // namespace

LinkForm::LinkForm(const LinkSettings& shown, const std::vector<Kind>& kinds)
    : listenOnly_(shown.listenOnly),
      kind_(new QComboBox),
      port_(new QSpinBox),
      bind_(makeEdit("linkBind", Text::tr("On every address"))),
      remote_(makeEdit("linkRemote")),
      serialPort_(editable(new PortBox, "serialPort", Text::tr("Serial port"), {}, shown.serialPort, 260)),
      baud_(editable(new QComboBox, "baud", Text::tr("Baud rate"),
                     {"1200", "2400", "4800", "9600", "19200", "38400", "57600", "115200"}, QString::number(shown.baud),
                     90)),
      framing_(editable(new QComboBox, "framing", Text::tr("Its data bits, parity and stop bits"),
                        {"8N1", "8E1", "8O1", "8N2", "7E1", "7O1"}, shown.framing, 70)) {
    const QList<Text> labels{Text::tr("TCP, we listen"), Text::tr("TCP, we connect"), "UDP",
                             Text::tr("Serial port")};  // Indexed by Kind.
    kind_->setObjectName("linkKind");
    for (const Kind kind : kinds) addItem(kind_, labels[static_cast<int>(kind)], static_cast<int>(kind));
    kind_->setCurrentIndex(std::max(0, kind_->findData(static_cast<int>(shown.kind))));
    port_->setObjectName("linkPort");
    port_->setRange(0, 65535);
    bindProperty(port_, "prefix", Text::tr("Port") + ' ');
    port_->setValue(shown.port);
    bind_->setText(shown.bind);
    bindToolTip(bind_, Text::tr("Listen on this address only"));
    setZoomedWidth(bind_, 130);
    remote_->setText(shown.remote);
    setZoomedWidth(remote_, 190);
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
    bindPlaceholder(remote_, kind == Kind::Udp ? Text::tr("Its address:port, if any") : Text::tr("Its address:port"));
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
