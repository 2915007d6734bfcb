#include "ui/pages/door/door_link_bar.h"

#include <QCheckBox>
#include <QComboBox>

#include "ui/instruments/instruments.h"
#include "ui/instruments/link_form.h"
#include "ui/session/commands/instrument_commands.h"

namespace fsuscope::ui {
namespace {

using Kind = LinkSettings::Kind;

void showState(Chip* chip, const DoorStatus& door) {
    const QString where = door.channel.where();
    if (door.trouble())
        return chip->set((door.lost ? Text::tr("Tunnel lost") : Text::tr("Link down")) + " · " + where, Icon::Cross,
                         Tone::Bad, true);
    if (!door.ready)
        return chip->set(
            (door.tunnel ? Text::tr("Waiting for the FSU") : Text::tr("Waiting for the other end")) + " · " + where,
            Icon::Waiting, Tone::Accent, true);
    QStringList parts{door.tunnel ? Tr::tr("Through FSU %1").arg(door.port.within(door.unitId)) : Tr::tr("Direct"),
                      where};
    if (door.tunnel)
        parts << (door.lastHeartbeat ? Tr::tr("last heartbeat at %1").arg(formatInstant(door.lastHeartbeat).right(8))
                                     : Tr::tr("no heartbeat yet"));
    chip->set(parts.join(" · "), Icon::Check, Tone::Good, true);
}

}  // namespace

QWidget* makeDoorLinkBar(SessionHandle& session, const InstrumentLinks& links) {
    const QJsonObject last = links.remembered("door");
    auto* form = new LinkForm(LinkSettings::fromJson(last, DoorSettings().link),
                              {Kind::TcpListen, Kind::TcpConnect, Kind::Udp, Kind::Serial});
    QCheckBox* tunnel = makeCheckBox(Text::tr("Through the FSU's tunnel"), "tunnel", last["tunnel"].toBool(true));
    QLineEdit* unit = makeEdit("tunnelUnit", Text::tr("FSUID, if known"));
    unit->setText(session.site().unit().id);
    setZoomedWidth(unit, 140);
    auto* subAddress = new QSpinBox;
    subAddress->setRange(-1, 255);
    bindProperty(subAddress, "specialValueText", Text::tr("Its own port"));
    subAddress->setValue(last["subAddress"].toInt(-1));
    bindToolTip(subAddress, Text::tr("The tunnel's P_subDev_addr; by default, as the FSU sends it"));
    auto* subType = new QComboBox;
    subType->setObjectName("subType");
    addItems(subType,
             {Text::tr("Its own type"), Text::tr("Serial device"), Text::tr("USB device"), Text::tr("Network device")});
    subType->setCurrentIndex(last["subType"].toInt());
    bindToolTip(subType, Text::tr("The tunnel's P_subDevType; by default, as the FSU sends it"));
    QHBoxLayout* fields = makeRow({form, tunnel, unit, subAddress, subType});
    QWidget* settings = wrap(fields);
    const auto showFields = [=] {
        const bool network = form->settings().kind != Kind::Serial;
        tunnel->setVisible(network);
        for (QWidget* part : std::initializer_list<QWidget*>{unit, subAddress, subType})
            part->setVisible(network && tunnel->isChecked());
    };
    QObject::connect(form, &LinkForm::kindChanged, settings, showFields);
    QObject::connect(tunnel, &QCheckBox::toggled, settings, showFields);
    showFields();

    auto* state = new Chip("doorState");
    QPushButton* open = primary(makeButton(Text::tr("Open the link"), "openDoorLink", settings, [=] {
        const DoorSettings chosen{form->settings(), tunnel->isVisible() && tunnel->isChecked(), unit->text(),
                                  subAddress->value(), subType->currentIndex()};
        QJsonObject kept = chosen.link.toJson();
        kept["tunnel"] = tunnel->isChecked();
        kept["subAddress"] = chosen.subAddress;
        kept["subType"] = chosen.subType;
        links.remember("door", kept);
        links.open(pages::kDoor, [chosen](SessionHandle& session, const Opened& done) {
            command::openDoorLink(session, chosen, done);
        });
    }));
    QPushButton* close = makeButton(Text::tr("Close the link"), "closeDoorLink", settings,
                                    [&session] { command::closeDoorLink(session); });
    QHBoxLayout* row = makeRow({settings, state, nullptr, open, close});
    QWidget* bar = wrap(row);
    const auto refresh = [=, &session] {
        const DoorStatus& door = session.instruments().door;
        for (QWidget* part : std::initializer_list<QWidget*>{settings, open, state, close})
            part->setVisible(door.channel.open == (part == state || part == close));
        showState(state, door);
    };
    QObject::connect(&session, &SessionHandle::instrumentsChanged, bar, refresh);
    followAppearance(bar, refresh);
    return bar;
}

}  // namespace fsuscope::ui
