#include <QDir>

#include "app/cli/event_loop.h"
#include "app/cli/link_arguments.h"
#include "app/cli/traffic_printer.h"
#include "app/cli/unit_arguments.h"
#include "app/cli/write_switches.h"
#include "core/base/findings/writes.h"
#include "core/base/tr.h"
#include "core/protocol/linemonitor/findings.h"
#include "core/roles/line/line_role.h"

namespace fsuscope::cli {
namespace {

struct LineMasterArguments : ReadingArguments, WriteSwitches {
    LinkArguments link{};
    LineSettings master{};
    double seconds = 0;
    double timeout = 10;
    QString images{};
    QString session{};
    QString device{};
    QString query{};
    QString send{};
    QStringList values{};
    QString mode{};
    bool setClock = false;

    bool commands() const { return !query.isEmpty() || !send.isEmpty(); }
};

QStringList commandNames(bool settingsOnly) {
    QStringList names;
    for (const linemonitor::LineEdition edition : linemonitor::kLineEditions) {
        for (const linemonitor::Packet* packet : LineCommand::packets(edition)) {
            if (!settingsOnly || LineCommand::isSetting(*packet)) names << packet->name;
        }
    }
    names.removeDuplicates();
    return names;
}

/// Null where the edition has no such command, or no way to ask for it.
const linemonitor::Packet* linePacketOf(const LineMasterArguments& a, linemonitor::LineEdition edition) {
    for (const linemonitor::Packet* packet : LineCommand::packets(edition)) {
        if (packet->name == a.send || (packet->name == a.query && LineCommand::isSetting(*packet))) return packet;
    }
    return nullptr;
}

/// The settings of 2010 and 2015 number the kinds of data apart from its packets. A user may give either number.
void chooseDataKind(LineCommand& command) {
    const int given = command.values.value("Request_Type").toString().toInt(nullptr, 0);
    const linemonitor::Packet* data = findPacket(given, command.packet->edition);
    if (!data || data->frameType != linemonitor::Data) return;
    for (const frames::Field& field : command.packet->request) {
        for (const frames::Choice& kind : field.choices) {
            if (field.name == std::string_view("Request_Type") && kind.label == std::string_view(data->label))
                command.values["Request_Type"] = kind.code;
        }
    }
}

Result<LineCommand> commandOf(const LineMasterArguments& a, const linemonitor::Packet& packet) {
    LineCommand command{a.device, &packet};
    for (const QString& pair : a.values) {
        if (!pair.contains('=')) return failure(Tr::tr("\"%1\" is not FIELD=VALUE.").arg(pair));
        const QString value = pair.section('=', 1);
        const auto time = pair.contains("_Time=") && value.contains(':') ? WallTime::parse(value) : std::nullopt;
        command.values[pair.section('=', 0, 0)] = time ? QString::number(a.options().secondsOf(*time)) : value;
    }
    if (packet.edition != linemonitor::LineEdition::Of2014) chooseDataKind(command);
    const bool setting = LineCommand::isSetting(*command.packet);
    if (setting) command.values["Request_Set_Flag"] = a.query.isEmpty() ? 1 : 0;
    if (command.packet->kind == linemonitor::TakePhoto || command.packet->kind == linemonitor::Camera) {
        command.values.insert(
            {{"Channel_No", command.values.value("Channel_No", 1)},
             {"Presetting_No",
              command.values.value("Presetting_No", command.packet->kind == linemonitor::Camera ? 0 : 255)}});
    }
    if (command.isWrite() && a.device.isEmpty())
        return failure(Tr::tr("Say which device is to be changed, with --device."));
    if (packet.kind == linemonitor::DeviceClock && !a.values.isEmpty())
        return failure(Tr::tr("DeviceClock takes no values: it sets this computer's time."));
    // Fields omitted from a setting are read from the device later, so only its query is checked here.
    return checkGiven(setting && command.isWrite() ? command.query() : command, a.options()).map([&] {
        return setting && !command.isWrite() ? command.query() : command;
    });
}

/// The device's edition is not known yet, so a command passes if any edition has it.
Result<> checkLineCommand(const LineMasterArguments& a) {
    if (!a.query.isEmpty() && !a.send.isEmpty()) return failure(Tr::tr("Give --query or --send, not both."));
    if (!a.commands()) return a.values.isEmpty() ? Result<>() : failure(Tr::tr("Values need --query or --send."));
    QStringList errors;
    for (const linemonitor::LineEdition edition : linemonitor::kLineEditions) {
        const linemonitor::Packet* packet = linePacketOf(a, edition);
        if (!packet) continue;
        const Result<LineCommand> command = commandOf(a, *packet);
        if (command) return {};
        errors << command.error();
    }
    return failure(errors.value(0));
}

class MasterRun : public QObject {
public:
    MasterRun(const LineMasterArguments& arguments, Session& session, Output& output, int& code, int& unmetWishes)
        : QObject(&linesOf(session)),
          a_(arguments),
          session_(session),
          master_(linesOf(session)),
          output_(output),
          code_(code),
          unmetWishes_(unmetWishes),
          printer_({.messages = true, .samples = true, .imageFolder = arguments.images, .reading = arguments.options()},
                   output) {
        connect(&master_.channel(), &FrameChannel::recorded, this, &MasterRun::print);
        // begin() is queued to run after the frame is acknowledged. wish() sets the clock and mode before that.
        connect(&master_, &LineMaster::heard, this, &MasterRun::begin, Qt::QueuedConnection);
        connect(&master_, &LineMaster::heard, this, &MasterRun::tellEdition);
        connect(&master_, &LineMaster::heard, this, &MasterRun::wish);
        connect(&master_.channel(), &FrameChannel::statusChanged, this, &MasterRun::beginUnheard, Qt::QueuedConnection);
        QTimer::singleShot(0, this, &MasterRun::beginUnheard);
    }

private:
    void print(const Entry& entry) {
        if (const Result<> printed = printer_.print(entry); !printed)
            QCoreApplication::exit(code_ = Output::fail(BadUsage, printed.error()));
        const auto ours = [this](const frames::Assembly& each) {
            return each.kind == frames::Assembly::Kind::Photo && each.device == command_.device &&
                   each.id > askedAfter_;
        };
        if (entry.message && !begun_) askedAfter_ = entry.message->summary.id;
        const bool report = entry.message && entry.message->summary.device == command_.device &&
                            entry.message->summary.name ==
                                (command_.values.value("Info_Type").toInt() == 1 ? u"Information" : u"WorkingState");
        reported_ = reported_ || (begun_ && report);
        if ((awaitsPhoto_ && std::ranges::any_of(entry.assemblies, ours)) || (awaitsReport_ && report)) endSoon();
    }

    /// Late enough for the device to hear that its photo is whole, or that its report has come.
    void endSoon() {
        QTimer::singleShot(500, this, [] { QCoreApplication::exit(); });
    }

    void tellEdition(const QString& id) {
        const QString edition = master_.commandable(id)->edition;
        if (std::exchange(editions_[id], edition) != edition)
            Output::say(Tr::tr("%1 speaks the %2 edition.").arg(id, edition));
    }

    void wish(const QString& device, bool first) {
        if (!first || (!a_.setClock && a_.mode.isEmpty()) || (!a_.device.isEmpty() && a_.device != device)) return;
        ++unmetWishes_;
        const LineMaster::Wish wanted{a_.setClock,
                                      a_.mode.isEmpty() ? std::nullopt : std::optional(a_.mode == u"debug")};
        session_.writes().run(lineWriteAtHeartbeat(device, wanted), {}, [this, device](const Write& ended) {
            const auto taken = [](const Change& c) {
                return c.state == ChangeState::Accepted || c.state == ChangeState::Verified;
            };
            if (!ended.problem && std::ranges::all_of(ended.plan, taken)) --unmetWishes_;
            // The lock closes when the run ends, so kWriteLocked means that no heartbeat came in time.
            if (ended.problem && ended.problem->id == finding::kWriteLocked)
                return Output::say(Tr::tr("%1 sent no heartbeat, so its clock and mode were not set.").arg(device));
            printChanges(ended.plan, output_);
            if (ended.problem) output_.findingAsItIs(*ended.problem);
        });
    }

    /// On a link with only one peer, a named device can be asked before it has sent anything.
    void beginUnheard() {
        const ChannelStatus& link = master_.channel().status();
        const bool called = link.settings.kind == LinkSettings::Kind::Serial || !link.settings.remote.isEmpty();
        if (!called || a_.device.isEmpty() || link.peer.isEmpty()) return;
        master_.expect(a_.device, link.peer);
        begin(a_.device);
    }

    void askEdition(const QString& device) {
        if (std::exchange(askedEdition_, true)) return;
        master_.askEdition(device, [this, device] {
            // One that has spoken will show its edition at its next heartbeat.
            if (const LineDevice* known = master_.commandable(device); known && known->lastAt == 0) end(NoAnswer);
        });
    }

    void begin(const QString& device) {
        const LineDevice* known = master_.commandable(device);
        if (!a_.commands() || !known || (!a_.device.isEmpty() && a_.device != device) || begun_) return;
        const auto edition = linemonitor::lineEditionNamed(known->edition);
        if (!edition) return askEdition(device);
        begun_ = true;
        const linemonitor::Packet* packet = linePacketOf(a_, *edition);
        const Result<LineCommand> command =
            packet ? commandOf(a_, *packet)
                   : failure(makeFinding(finding::kLineNotInEdition, {device, known->edition}).text());
        if (!command) return end(Output::fail(BadUsage, command.error()));
        command_ = *command;
        command_.device = device;
        if (command_.isWrite())
            return runWrite(session_, lineWrite(command_), a_, output_, std::bind_front(&MasterRun::answered, this));
        master_.ask(command_, [this](const LineReply& reply) {
            if (reply.problem) output_.findingAsItIs(*reply.problem);
            answered(!reply.problem ? Done : reply.answered ? Refused : NoAnswer);
        });
    }

    void answered(int code) {
        awaitsPhoto_ = code == Done && a_.seconds == 0 && command_.packet->kind == linemonitor::TakePhoto;
        awaitsReport_ = code == Done && a_.seconds == 0 && command_.packet->kind == linemonitor::InformationQuery;
        if (awaitsReport_ && reported_) endSoon();
        code_ = code;
        // The data that was asked for follows, for as long as the device likes.
        if (code != Done ||
            (a_.seconds == 0 && !awaitsPhoto_ && !awaitsReport_ && command_.packet->kind != linemonitor::History))
            end(code);
    }

    void end(int code) { QCoreApplication::exit(code_ = code); }

    const LineMasterArguments& a_;
    LineCommand command_;
    Session& session_;
    LineMaster& master_;
    Output& output_;
    int& code_;
    int& unmetWishes_;
    TrafficPrinter printer_;
    qint64 askedAfter_ = 0;
    bool begun_ = false;
    bool awaitsPhoto_ = false;
    bool awaitsReport_ = false;
    bool reported_ = false;
    bool askedEdition_ = false;
    QHash<QString, QString> editions_;
};

int run(LineMasterArguments a, Output& output) {
    const auto link = a.link.chosen();
    const Result<> command = link ? checkLineCommand(a) : failure(link.error());
    if (!command) return Output::fail(BadUsage, command.error());
    if ((a.setClock || !a.mode.isEmpty()) && !a.write)
        return Output::fail(BadUsage, Tr::tr("Setting a device's clock or mode changes it, so it needs --write."));
    if (!a.images.isEmpty() && !QDir().mkpath(a.images))
        return Output::fail(BadUsage, Tr::tr("Cannot make the folder %1.").arg(a.images));
    // A device drops the data and photos that we acknowledge.
    if (a.session.isEmpty()) a.session = journalSession("line-monitors");
    a.master.link = *link;
    a.master.timeoutMs = qRound(a.timeout * 1000);
    int code = a.commands() ? NoAnswer : Done;
    int unmetWishes = 0;
    const int ended = runInstrument(a.session, a.options(), a.seconds, Done, output, [&](Session& session) {
        return linesOf(session).open(a.master).map([&] {
            announceLink(linesOf(session).channel(), output);
            new MasterRun(a, session, output, code, unmetWishes);
            session.lock().setOpen(a.write);
        });
    });
    if (ended == Done && code == NoAnswer) Output::say(Tr::tr("The device was not heard, or did not answer."));
    if (code == Done && unmetWishes > 0) code = NoAnswer;
    return ended == Done ? code : ended;
}

}  // namespace

Command lineMasterCommand() {
    const auto a = std::make_shared<LineMasterArguments>();
    const std::vector<Option> own{
        {"values", &a->values, "FIELD=VALUE",
         Tr::tr("The command's fields, by the specification's names; a model parameter by its own")},
        {"--reply-port",
         &a->master.replyPort,
         "N",
         Tr::tr("Answer to this UDP port, such as 2000; by default, to the sender's"),
         false,
         {},
         1,
         65535},
        forOption(a->seconds),
        {"--images", &a->images, "DIR", Tr::tr("Save the photos in this folder")},
        {"--session", &a->session, "FILE", Tr::tr("Record into this session")},
        {"--device", &a->device, "ID",
         Tr::tr("The device to command; a query goes by default to the first that is heard")},
        {"--query", &a->query, "", Tr::tr("Ask for a setting"), false, commandNames(true)},
        {"--send", &a->send, "", Tr::tr("Send a command, or change the fields given of a setting"), false,
         commandNames(false)},
        {"--set-clock", &a->setClock, "", Tr::tr("Set each device's clock, at its first heartbeat")},
        {"--mode", &a->mode, "", Tr::tr("Set each device's mode, at its first heartbeat"), false, {"normal", "debug"}},
        {"--timeout", &a->timeout, "SECONDS", Tr::tr("How long to wait for a reply (10)"), false, {}, 0.05, 3600},
        {"--write", &a->write, "", Tr::tr("Allow changes to the devices")},
        a->confirmOption()};
    return {"line-master", Tr::tr("Be the master of 5AA5 line monitors"),
            a->link.options("--port") + own + a->lineOptions(), [a](Output& output) { return run(*a, output); }};
}

}  // namespace fsuscope::cli
