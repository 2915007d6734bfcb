#include "ui/pages/lines/commands_tab.h"

#include "core/roles/line/line_writer.h"
#include "ui/instruments/instruments.h"
#include "ui/session/commands/instrument_commands.h"

namespace fsuscope::ui {

CommandsTab::CommandsTab(SessionHandle& session, Notices& notices, const InstrumentWrites& writes)
    : session_(session),
      notices_(notices),
      writes_(writes),
      list_(new QListWidget),
      right_(makeColumn(nullptr)),
      query_(makeButton(Text::tr("Query"), "query", this, [this] { ask(command().query()); })),
      send_(primary(makeButton({}, "sendCommand", this, [this] { send(); }))),
      status_(makeParagraph({}, Look::Muted, "commandStatus")) {
    list_->setObjectName("commands");
    setZoomedWidth(list_, 200);
    list_->setSpacing(1);
    listCommands();
    QHBoxLayout* buttons = makeRow({query_, send_, status_});
    buttons->setStretch(2, 1);
    right_->addLayout(buttons);
    QHBoxLayout* row = makeRow({list_});
    row->addLayout(right_, 1);
    row->setSpacing(16);
    row->setContentsMargins(0, 8, 0, 0);
    setLayout(row);
    connect(list_, &QListWidget::currentRowChanged, this, &CommandsTab::buildForm);
    connect(&session_, &SessionHandle::frameOptionsChanged, this, &CommandsTab::buildForm);
    buildForm();
}

void CommandsTab::listCommands() {
    const QSignalBlocker quiet(list_);
    list_->clear();
    for (const linemonitor::Packet* each : LineCommand::packets(edition_))
        addItem(list_, frames::hexOf(each->code, 1) + "  " + Text::tr(each->label));
    if (edition_ == linemonitor::LineEdition::Of2014) addItem(list_, "C1  " + Text::tr("Clock and mode"));
    list_->setCurrentRow(0);
}

const linemonitor::Packet* CommandsTab::packet() const {
    const auto all = LineCommand::packets(edition_);
    return list_->currentRow() < std::ssize(all) ? all[static_cast<size_t>(list_->currentRow())] : nullptr;
}

LineCommand CommandsTab::command() const {
    return {device_, packet(), form_->values()};
}

void CommandsTab::setDevice(const QString& device, std::optional<linemonitor::LineEdition> edition) {
    const QString ready = edition ? device : QString();
    const bool awaits = !edition && !device.isEmpty();
    const bool otherEdition = edition && edition != edition_;
    if (ready == device_ && awaits == awaitsEdition_ && !otherEdition) return;
    device_ = ready;
    awaitsEdition_ = awaits;
    edition_ = edition.value_or(edition_);
    if (otherEdition) listCommands();
    buildForm();  // One device's values must not be sent to another.
}

void CommandsTab::buildForm() {
    delete body_;
    form_ = packet() ? new CommandForm(*packet(), session_.frameOptions()) : nullptr;
    right_->insertWidget(0, body_ = form_ ? form_ : makeHeartbeatForm(), 1);
    const bool setting = packet() && LineCommand::isSetting(*packet());
    query_->setVisible(setting);
    send_->setVisible(packet());
    bindText(send_, setting                           ? Text::tr("Review and send…")
                    : packet() && command().isWrite() ? Text::tr("Send…")
                                                      : Text::tr("Send"));
    setBusy({});
    if (device_.isEmpty()) bindText(status_, Text::tr("Open the link, and choose a device once it has been heard."));
    if (!device_.isEmpty() && setting)
        bindText(status_, Text::tr("A field that is left empty stays as the device has it."));
    if (awaitsEdition_) bindText(status_, Text::tr("Its edition is not known yet. Its next heartbeat will show it."));
    if (device_.isEmpty() || !packet()) return;
    if (packet()->kind == linemonitor::DeviceClock)
        bindText(status_, Text::tr("Sending sets its clock to this computer's."));
    if (packet()->reply.empty() && packet()->kind != linemonitor::TakePhoto)
        bindText(status_, Text::tr("In the 2010 edition, this is not answered and cannot be read back."));
}

QWidget* CommandsTab::makeHeartbeatForm() {
    QVBoxLayout* column = makeColumn(nullptr);
    column->addWidget(makeParagraph(
        Text::tr("These go in the reply to the device's next heartbeat, if writes are still unlocked then."),
        Look::Muted));
    column->addLayout(makeRow(
        {makeButton(Text::tr("Set the clock…"), "setLineClock", this,
                    [this] { setAtHeartbeat(true, {}, Tr::tr("Set its clock to this computer's?")); }),
         makeButton(Text::tr("Debug mode…"), "debugMode", this,
                    [this] { setAtHeartbeat(false, true, Tr::tr("Keep it awake in debug mode, for ten minutes?")); }),
         makeButton(Text::tr("Normal mode…"), "normalMode", this,
                    [this] { setAtHeartbeat(false, false, Tr::tr("Return it to normal mode?")); }),
         nullptr}));
    column->addStretch();
    return wrap(column);
}

void CommandsTab::setBusy(const Text& words) {
    busy_ = !words.isEmpty();
    bindText(status_, words);
    for (QWidget* part : std::initializer_list<QWidget*>{query_, send_, body_})
        part->setEnabled(!busy_ && !device_.isEmpty());
}

void CommandsTab::ask(const LineCommand& asked) {
    if (const Result<> given = checkGiven(asked, session_.frameOptions()); !given) return notices_.fail(given.error());
    // The form is the context, so a reply that comes after another command was chosen is dropped.
    const Callback<LineReply> done{
        form_, [this](const LineReply& reply) {
            setBusy({});
            if (reply.problem) return writes_.reportProblem(*reply.problem);
            notices_.clearFailure();
            if (LineCommand::isSetting(*packet())) form_->setValues(reply.values);
            bindText(status_, Text::tr("The device answered at %1.").arg(formatInstant(systemNow()).right(8)));
            if (packet()->kind == linemonitor::DeviceClock) bindText(status_, reply.summary);
        }};
    setBusy(Text::tr("Waiting for the answer…"));
    command::askLineMonitor(session_, asked, done);
}

void CommandsTab::send() {
    const LineCommand chosen = command();
    if (!chosen.isWrite()) return ask(chosen);
    if (chosen.packet->kind == linemonitor::DeviceClock)
        return setAtHeartbeat(true, {}, Tr::tr("Set its clock to this computer's?"));
    const auto lines = [](const Write& reviewed) {
        const auto order = std::any_cast<LineOrder>(reviewed.order);
        return QStringList{Tr::tr("To be sent to %1.").arg(order.asked.device), {}} + order.lines;
    };
    const auto busy = [this](bool waiting) { setBusy(waiting ? Text::tr("Waiting for the answer…") : QString()); };
    writes_.offer(this, {Tr::tr(chosen.packet->label), lineWrite(chosen), lines, busy});
}

void CommandsTab::setAtHeartbeat(bool clock, std::optional<bool> debug, const QString& what) {
    const auto lines = [to = Tr::tr("To be sent to %1.").arg(device_)](const Write&) { return QStringList{to}; };
    writes_.offer(this, {what, lineWriteAtHeartbeat(device_, {clock, debug}), lines});
}

}  // namespace fsuscope::ui
