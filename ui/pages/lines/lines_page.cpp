#include "ui/pages/lines/lines_page.h"

#include <QCheckBox>
#include <QTabWidget>

#include "core/base/text.h"
#include "core/protocol/linemonitor/protocol.h"
#include "ui/common/containers.h"
#include "ui/instruments/instruments.h"
#include "ui/instruments/link_form.h"
#include "ui/pages/lines/gallery.h"
#include "ui/session/commands/instrument_commands.h"

namespace fsuscope::ui {
namespace {

using Kind = LinkSettings::Kind;
constexpr int kSpecifiedPort = 2000;
enum DeviceColumn { Id, EditionYear, Peer, LastContact, Volts, Charge, Clock, Remark, LastMessage };
enum ValueTableColumn { NameColumn, ComponentColumn, ValueColumn, UnitColumn, SampledAtColumn, MessageColumn };

}  // namespace

LinesPage::LinesPage(SessionHandle& session, Navigator& navigator, SessionOpener& opener, const InstrumentLinks& links,
                     CommandsTab* commands)
    : session_(session),
      opener_(opener),
      links_(links),
      deviceModel_(new ComputedModel(this,
                                     {{Text::tr("Device ID"), 175},
                                      {Text::tr("Edition"), 75},
                                      {Text::tr("Peer"), 140},
                                      {Text::tr("Last contact"), 160},
                                      {Text::tr("Battery voltage"), 90, false, true},
                                      {Text::tr("Battery charge left"), 90, false, true},
                                      {Text::tr("Ahead of our clock by"), 110, false, true},
                                      {Text::tr("Notes"), 100, true},
                                      {Text::tr("Message"), 75}},
                                     0, std::bind_front(&LinesPage::deviceCell, this))),
      valueModel_(new ComputedModel(this,
                                    {{Text::tr("Point"), 260},
                                     {Text::tr("Monitored component"), 175},
                                     {Text::tr("Value"), 150, false, true},
                                     {Text::tr("Unit"), 110},
                                     {Text::tr("Sampled at"), 170},
                                     {Text::tr("Message"), 75, true}},
                                    0, std::bind_front(&LinesPage::valueCell, this))),
      deviceTable_(new TablePanel(deviceModel_, "monitors")),
      commands_(commands) {
    deviceTable_->setEmptyText(
        Text::tr("Open the link, and point the devices at this computer. Each is listed once it has spoken."));
    deviceTable_->view()->setSelectionMode(QAbstractItemView::SingleSelection);
    deviceTable_->addTool(makeLinkBar(), TablePanel::Place::Start);
    deviceTable_->searchBox()->setFixedWidth(130);
    auto* values = new TablePanel(valueModel_, "monitorValues");
    values->setEmptyText(Text::tr("The chosen device's latest values are shown here. Chart them on the Chart page."));
    values->layout()->setContentsMargins(0, 8, 0, 0);
    connect(deviceTable_, &TablePanel::messageWanted, &navigator, &Navigator::showMessage);
    connect(values, &TablePanel::messageWanted, this, [this, &navigator](qint64 message, int row) {
        navigator.showValue(message, session_.site().points()[points_[static_cast<size_t>(row)]].key);
    });

    auto* tabs = new QTabWidget;
    tabs->setObjectName("lineTabs");
    addTab(tabs, values, Text::tr("Latest values"));
    addTab(tabs, makeGallery(session, navigator, true), Text::tr("Photos"));
    addTab(tabs, makeGallery(session, navigator, false), Text::tr("Waveforms and tracks"));
    addTab(tabs, commands_, Text::tr("Commands"));
    tabs->setCornerWidget(makeButton(Text::tr("Read as…"), "lineReadAs", this, [this] { opener_.chooseReading(); }));

    QSplitter* splitter = makeSplitter("linesSplit", Qt::Vertical, {{deviceTable_, 180}, {tabs, 460}});
    makeColumn(this, 12)->addWidget(splitter);

    connect(deviceTable_->view()->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &LinesPage::followChoice);
    connect(&session_, &SessionHandle::instrumentsChanged, this,
            [this] { take(session_.instruments().lines.devices); });
    connect(&session_, &SessionHandle::updated, this, [this] {
        if (isVisible()) take({});
    });
    take(session_.instruments().lines.devices);
}

QWidget* LinesPage::makeLinkBar() {
    const QJsonObject last = links_.remembered("lines");
    auto* form = new LinkForm(LinkSettings::fromJson(last, LineSettings().link),
                              {Kind::Udp, Kind::TcpListen, Kind::TcpConnect, Kind::Serial});
    form->hideUdpPeer();
    QCheckBox* fixed = makeCheckBox(Text::tr("Answer to port 2000"), "port2000", last["port2000"].toBool());
    bindToolTip(fixed, Text::tr("As the specification says. Behind NAT, only the sender's own port works."));
    auto* state = new Chip("lineState");
    QPushButton* open = primary(makeButton(Text::tr("Open the link"), "openLineLink", this, [=, this] {
        const LineSettings chosen{form->settings(), fixed->isChecked() ? kSpecifiedPort : 0};
        QJsonObject kept = chosen.link.toJson();
        kept["port2000"] = fixed->isChecked();
        links_.remember("lines", kept);
        links_.open(pages::kLines, [chosen](SessionHandle& session, const Opened& done) {
            command::openLineLink(session, chosen, done);
        });
    }));
    QPushButton* close =
        makeButton(Text::tr("Close the link"), "closeLineLink", this, [this] { command::closeLineLink(session_); });
    QHBoxLayout* row = makeRow({form, fixed, open, state, close});
    row->setContentsMargins(0, 0, 12, 0);
    QWidget* bar = wrap(row);
    const auto refresh = [=, this] {
        const ChannelStatus& link = session_.instruments().lines.channel;
        for (QWidget* part : std::initializer_list<QWidget*>{form, open, state, close})
            part->setVisible(link.open == (part == state || part == close));
        fixed->setVisible(!link.open && form->settings().kind == Kind::Udp);
        link.trouble ? state->set(Text::tr("Link down") + " · " + link.where(), Icon::Cross, Tone::Bad, true)
                     : state->set(Text::tr("We are the master") + " · " + link.where(), Icon::Check, Tone::Good, true);
        bindToolTip(state, Text::tr("What we acknowledge never reaches the real master."));
    };
    connect(&session_, &SessionHandle::instrumentsChanged, bar, refresh);
    connect(form, &LinkForm::kindChanged, bar, refresh);
    followAppearance(bar, refresh);
    return bar;
}

void LinesPage::showEvent(QShowEvent*) {
    take({});
    if (session_.instruments().lines.channel.open) return;
    session_.query(
        this, [](SessionReader& file) { return file.lastMessages(linemonitor::protocol().name()); },
        [this](const std::vector<MessageSummary>& last) {
            std::vector<LineDevice> stored;
            for (const MessageSummary& m : last)
                stored.push_back({m.device, m.peer, m.timing == Timing::Exact ? m.at : 0, m.id, m.dialect});
            take(stored);
        });
}

void LinesPage::take(const std::vector<LineDevice>& heard) {
    // A device keeps its row, so that the choice stays with it.
    for (const LineDevice& device : heard) {
        const auto known = std::ranges::find(devices_, device.id, &LineDevice::id);
        known == devices_.end() ? devices_.push_back(device) : void(*known = device);
    }
    deviceModel_->setRowCount(devices_.size());
    deviceModel_->allChanged();
    if (devices_.size() == 1 && deviceTable_->selectedRows().empty()) deviceTable_->view()->selectRow(0);
    followChoice();
}

void LinesPage::followChoice() {
    const std::vector<int> chosen = deviceTable_->selectedRows();
    const QString id = chosen.empty() ? QString() : devices_[static_cast<size_t>(chosen.front())].id;
    std::vector<size_t> points;
    for (size_t i = 0; !id.isEmpty() && i < session_.site().points().size(); ++i) {
        const QString& device = session_.site().points()[i].key.device;
        if (device == id || device.startsWith(id + '/')) points.push_back(i);
    }
    valueModel_->setRowCount(std::min(points.size(), points_.size()));
    points_ = std::move(points);
    valueModel_->allChanged();
    valueModel_->setRowCount(points_.size());
    const std::vector<LineDevice>& heard = session_.instruments().lines.devices;
    const auto device = std::ranges::find(heard, id, &LineDevice::id);
    device == heard.end() ? commands_->setDevice({}, {})
                          : commands_->setDevice(id, linemonitor::lineEditionNamed(device->edition));
}

TableCell LinesPage::deviceCell(size_t row, int column) const {
    const LineDevice& device = devices_[row];
    const auto latest = [&](const char* signal) -> TableCell {
        const Point* point = session_.site().point({device.id, signal, "000"});
        if (!point || !point->latest || !point->latest->value) return {};
        return {*point->latest->value,
                QString::number(*point->latest->value, 'f', 1) + ' ' + session_.site().unitOf(point->key)};
    };
    const ClockOffset ahead{device.clockAhead.value_or(0)};
    switch (column) {
        case Id: return {device.id};
        case EditionYear: return {device.edition.isEmpty() ? QString("?") : device.edition};
        case Peer: return {.value = device.peer, .color = color(Tone::Muted)};
        case LastContact: return {device.lastAt ? formatInstant(device.lastAt) : QString()};
        case Volts: return latest("Battery_Voltage");
        case Charge: return latest("Battery_Capacity");
        case Clock:
            if (!device.clockAhead) return {};
            return {.value = static_cast<double>(ahead.seconds),
                    .text = ahead.text(),
                    .icon = ahead.tooLarge() ? std::optional(Icon::Warning) : std::nullopt};
        case Remark: return {device.waitsForHeartbeat ? Tr::tr("A change waits for its heartbeat") : QString()};
        default: return messageLink(device.lastMessage);
    }
}

TableCell LinesPage::valueCell(size_t row, int column) const {
    const Site& site = session_.site();
    const Point& point = site.points()[points_[row]];
    const Reading reading = point.latest.value_or(Reading());
    switch (column) {
        case NameColumn: return {.value = site.pointName(point.key), .toolTip = point.key.signal};
        case ComponentColumn:
            return {.value = singleLine(point.key.device.section('/', 1)), .color = color(Tone::Muted)};
        case ValueColumn:
            return reading.value ? TableCell{*reading.value, site.valueText(point.key, reading)}
                                 : TableCell{qualityLabel(Quality::Invalid)};
        case UnitColumn: return {.value = site.unitOf(point.key), .color = color(Tone::Muted)};
        case SampledAtColumn:
            return {.value = reading.sampledAt ? reading.sampledAt->toString() : QString(),
                    .color = color(Tone::Muted)};
        default: return messageLink(reading.message);
    }
}

}  // namespace fsuscope::ui
