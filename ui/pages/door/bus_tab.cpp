#include "ui/pages/door/bus_tab.h"

#include <QComboBox>
#include <QListWidget>

#include "core/protocol/ydt1363/decoder.h"
#include "core/roles/door/door_writer.h"
#include "core/roles/door/read_job.h"
#include "ui/instruments/instruments.h"
#include "ui/session/commands/instrument_commands.h"

namespace fsuscope::ui {
namespace {

class HexBox : public QSpinBox {
public:
    HexBox(const char* name, int value) {
        setObjectName(name);
        setRange(0, 0xFF);
        setDisplayIntegerBase(16);
        setValue(value);
    }

protected:
    QString textFromValue(int value) const override { return frames::hexOf(value, 1); }
};

QString shownBytes(const QByteArray& bytes) {
    return passthrough::holdsOneFrame(bytes) ? QString::fromLatin1(bytes.trimmed())
                                             : frames::spacedHex(bytes.left(300));
}

/// Keeps the button enabled only while there is somebody to send to and `ready` agrees. Call what it gives to look
/// again.
std::function<void()> enableWhileReady(QPushButton* button, SessionHandle& session, std::function<bool()> ready) {
    const auto refresh = [button, &session, ready = std::move(ready)] {
        button->setEnabled(session.instruments().door.ready && ready());
    };
    QObject::connect(&session, &SessionHandle::instrumentsChanged, button, refresh);
    refresh();
    return refresh;
}

QWidget* makeScanCard(SessionHandle& session, QSpinBox* address) {
    QFrame* card = makeCard(Text::tr("Scan the bus"));
    auto* kind = new QComboBox;
    for (const int deviceClass : {0x80, 0x40, 0x41, 0x42, 0x46, 0x4A, 0x60, 0x2A})
        addItem(kind, frames::hexOf(deviceClass, 1) + ' ' + Text::of(ydt1363::classLabel, deviceClass), deviceClass);
    auto* from = new QSpinBox;
    auto* to = new QSpinBox;
    for (QSpinBox* end : {from, to}) end->setRange(0, 255);
    to->setObjectName("scanTo");
    from->setValue(1);
    to->setValue(16);
    auto* found = new QListWidget;
    found->setObjectName("scanned");
    found->setWordWrap(true);
    QObject::connect(found, &QListWidget::itemClicked, address,
                     [address](const QListWidgetItem* item) { address->setValue(item->data(Qt::UserRole).toInt()); });
    QLabel* verdict = makeParagraph(Text::tr("It only reads, so writes may stay locked."), Look::Muted, "scanVerdict");
    QPushButton* stop = makeButton(Text::tr("Cancel"), "stopScan", card, [&session] { command::stopDoor(session); });
    stop->hide();
    QPushButton* scan = makeButton(Text::tr("Scan"), "scan", card, [] {});
    const auto refresh = enableWhileReady(scan, session, [stop] { return stop->isHidden(); });
    QObject::connect(scan, &QPushButton::clicked, card, [=, &session] {
        const Callback<door::Outcome> done{
            card, [=](const door::Outcome& outcome) {
                for (const DoorReading& each : outcome.readings)
                    addItem(found, Text::tr("Address %1").arg(each.values["ADR"].toInt()) + " · " + each.message.result)
                        ->setData(Qt::UserRole, each.values["ADR"]);
                bindText(verdict, Text::tr("Addresses that answered: %1.").arg(found->count()) +
                                      (outcome.problem ? " " + Text::of(&Finding::text, *outcome.problem) : Text()));
                stop->hide();
                refresh();
            }};
        found->clear();
        bindText(verdict, Text::tr("Scanning, at up to a second for each address…"));
        stop->show();
        refresh();
        const auto [first, last] = std::minmax({from->value(), to->value()});
        command::readDoor(session,
                          {.what = door::Read::What::Scan,
                           .address = first,
                           .lastAddress = last,
                           .deviceClass = kind->currentData().toInt()},
                          done);
    });
    auto* column = static_cast<QVBoxLayout*>(card->layout());
    column->addLayout(makeRow({kind, from, makeLabel("–"), to, nullptr, scan, stop}));
    column->addWidget(verdict);
    column->addWidget(found, 1);
    return card;
}

/// What will be sent, a button that reviews and sends it, and the answer. Call what it gives when the request changes.
std::function<void()> addSender(QFrame* card, SessionHandle& session, const InstrumentWrites& writes, const char* name,
                                const std::function<Result<Write>()>& request) {
    QLabel* preview = makeParagraph({}, Look::Muted, "preview");
    QLabel* answer = makeParagraph({}, Look::Plain, "answer");
    const auto describe = [&session](const Write& built) {
        const QByteArray bytes = std::any_cast<DoorOrder>(built.order).bytes;
        QStringList lines{built.plan.front().after.left(600)};
        if (passthrough::holdsOneFrame(bytes)) lines << ydt1363::decode(bytes, {session.frameOptions()}).summary;
        lines.removeAll(QString());
        return lines;
    };
    // It is connected only while this card's write is under way.
    const auto busy = [=, &session, watch = std::make_shared<QMetaObject::Connection>()](bool waiting) {
        QObject::disconnect(*watch);
        if (waiting) {
            *watch = QObject::connect(&session, &SessionHandle::doorAnswered, answer, [answer](const DoorReply& reply) {
                answer->setText("← " + shownBytes(reply.bytes) + '\n' + reply.message.result);
            });
        }
        const Text waitingText = Text::tr("Waiting for the answer…");
        if (waiting || answer->text() == waitingText.toString()) bindText(answer, waiting ? waitingText : Text());
    };
    QPushButton* send = makeButton(Text::tr("Send…"), "send", card, [=] {
        writes.offer(card, {Tr::tr("Send these bytes?"), request().value(), describe, busy});
    });
    card->setObjectName(name);
    QHBoxLayout* row = makeRow({preview, send});
    row->setStretch(0, 1);
    auto* column = static_cast<QVBoxLayout*>(card->layout());
    column->addLayout(row);
    column->addWidget(answer);
    column->addStretch();
    return [=, enable = enableWhileReady(send, session, [request] { return request().has_value(); })] {
        const Result<Write> built = request();
        preview->setText(built ? "→ " + describe(*built).join('\n') : built.error());
        enable();
    };
}

QWidget* makeBuilderCard(SessionHandle& session, const InstrumentWrites& writes, QSpinBox* address) {
    QFrame* card = makeCard(Text::tr("Build a YD/T 1363.3 frame"));
    auto* version = new HexBox("ver", 0x10);
    auto* deviceClass = new HexBox("cid1", 0x80);
    auto* code = new HexBox("cid2", 0x4A);
    QLineEdit* info = makeEdit("info", Text::tr("INFO, in hex"));
    info->setText("F2 E0 00");
    static_cast<QVBoxLayout*>(card->layout())
        ->addLayout(makeRow({makeLabel("VER"), version, makeLabel("CID1"), deviceClass, makeLabel("CID2"), code,
                             makeLabel("INFO"), info}));
    const auto refresh = addSender(card, session, writes, "builder", [=] {
        return door::builtFrame(version->value(), address->value(), deviceClass->value(), code->value(), info->text());
    });
    for (QSpinBox* box : std::initializer_list<QSpinBox*>{version, address, deviceClass, code})
        QObject::connect(box, &QSpinBox::valueChanged, card, refresh);
    QObject::connect(info, &QLineEdit::textChanged, card, refresh);
    followAppearance(card, refresh);
    return card;
}

QWidget* makeRawCard(SessionHandle& session, const InstrumentWrites& writes) {
    QFrame* card = makeCard(Text::tr("Send raw bytes"));
    QLineEdit* hex = makeEdit("rawHex", Text::tr("Hex, or a frame from its ~ on"));
    card->layout()->addWidget(hex);
    const auto refresh = addSender(card, session, writes, "rawSender", [hex] { return door::rawBytes(hex->text()); });
    QObject::connect(hex, &QLineEdit::textChanged, card, refresh);
    followAppearance(card, refresh);
    return card;
}

}  // namespace

QWidget* makeBusTab(SessionHandle& session, const InstrumentWrites& writes, QSpinBox* address) {
    QVBoxLayout* senders = makeColumn(nullptr);
    senders->addWidget(makeBuilderCard(session, writes, address), 1);
    senders->addWidget(makeRawCard(session, writes), 1);
    QHBoxLayout* row = makeRow({makeScanCard(session, address)});
    row->addLayout(senders, 3);
    row->setStretch(0, 2);
    row->setContentsMargins(0, 8, 0, 0);
    return wrap(row);
}

}  // namespace fsuscope::ui
