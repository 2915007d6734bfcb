#include <QFile>

#include "app/cli/event_loop.h"
#include "app/cli/link_arguments.h"
#include "app/cli/records.h"
#include "app/cli/traffic_printer.h"
#include "app/cli/unit_arguments.h"
#include "app/cli/write_switches.h"
#include "core/base/findings/door.h"
#include "core/base/findings/frames.h"
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/roles/door/door_role.h"
#include "core/roles/door/read_job.h"

namespace fsuscope::cli {
namespace {

const QStringList kReads{"status", "clock", "users", "records", "scan", "watch"};
const QStringList kSubTypes{"serial", "usb", "network"};
const QStringList kWrites{"permit", "open", "set-clock", "frame", "raw"};

struct DoorArguments : ReadingArguments, WriteSwitches {
    QString action{};
    QStringList words{};
    LinkArguments link{};
    DoorSettings door{};
    bool bare = false;
    int address = 1;
    int lastAddress = 16;
    QString deviceClass = "80";
    QString version = "10";
    int count = 100;
    double timeout = 2;
    double wait = 0;
    double seconds = 0;
    QString out{};
    QString session{};
    QString subType{};
};

Result<int> byteOf(const QString& hex) {
    bool ok = false;
    const int byte = hex.toInt(&ok, 16);
    if (!ok || byte < 0 || byte > 0xFF) return failure(Tr::tr("\"%1\" is not one byte of hex.").arg(hex));
    return byte;
}

/// All that can be checked before the link is opened.
struct Prepared {
    int deviceClass = 0;
    std::optional<Write> permit{};
    std::optional<Write> request{};
};

Result<Prepared> prepare(const DoorArguments& a) {
    const bool takesWords = a.action == u"set-clock" || a.action == u"frame" || a.action == u"raw";
    if (!takesWords && !a.words.isEmpty()) return failure(Tr::tr("\"%1\" takes no more arguments.").arg(a.action));
    const Result<int> deviceClass = byteOf(a.deviceClass);
    const Result<int> version = byteOf(a.version);
    const Result<int> code = a.action == u"frame" ? byteOf(a.words.value(0)) : 0;
    for (const auto& byte : {deviceClass, version, code}) {
        if (!byte) return failure(byte.error());
    }
    Prepared prepared{*deviceClass};
    if (a.action == u"set-clock") {
        const auto time = WallTime::parse(a.words.join(' '));
        if (!time && !a.words.isEmpty()) return failure(Tr::tr("\"%1\" is not a time.").arg(a.words.join(' ')));
        prepared.request = door::clockSetting(a.address, time);
    }
    if (a.action == u"open" || a.action == u"frame" || a.action == u"raw") {
        const auto request = a.action == u"open" ? door::opening(a.address)
                             : a.action == u"frame"
                                 ? door::builtFrame(*version, a.address, *deviceClass, *code, a.words.mid(1).join(' '))
                                 : door::rawBytes(a.words.join(' '));
        if (!request) return failure(request.error());
        prepared.request = *request;
    }
    QString password = a.write ? qEnvironmentVariable("FSUSCOPE_DOOR_PASSWORD") : QString();
    if (a.action == u"permit" && a.write && password.isEmpty())
        password = platform::askSecret(Tr::tr("The door controller's password: ")).value_or(QString());
    if (password.isEmpty() && a.action == u"permit" && a.write)
        return failure(Tr::tr("Give the controller's password in FSUSCOPE_DOOR_PASSWORD."));
    if (password.isEmpty()) return prepared;
    return door::permission(a.address, password).map([&](const Write& permit) {
        prepared.permit = permit;
        return prepared;
    });
}

class DoorRun : public QObject {
public:
    DoorRun(const DoorArguments& arguments, Prepared prepared, Session& session, Output& output)
        : QObject(&doorOf(session)),
          a_(arguments),
          prepared_(std::move(prepared)),
          session_(session),
          console_(doorOf(session)),
          output_(output) {
        connect(&session.role<DoorRole>().writer(), &DoorWriter::answered, this,
                [this](const DoorReply& reply) { answer_ = reply; });
        const double wait = a_.wait > 0 ? a_.wait : console_.channel().status().port ? 130 : 15;
        patience_.setSingleShot(true);
        connect(&patience_, &QTimer::timeout, this,
                [this] { end(NoAnswer, console_.status().trouble().value_or(makeFinding(finding::kPortNoPeer))); });
        connect(&console_, &DoorConsole::statusChanged, this, &DoorRun::beginIfReady);
        patience_.start(qRound(wait * 1000));
        if (console_.status().tunnel && console_.status().unitId.isEmpty())
            Output::say(
                Tr::tr("Waiting for the FSU's heartbeat, which may take two minutes. With --id, there is no need to."));
        QTimer::singleShot(0, this, &DoorRun::beginIfReady);
    }

private:
    void end(int code, const std::optional<Finding>& problem) {
        if (problem) output_.findingAsItIs(*problem);
        QCoreApplication::exit(code);
    }

    void beginIfReady() {
        if (!console_.status().ready || !patience_.isActive()) return;
        patience_.stop();
        if (!prepared_.permit) return act();
        runWrite(session_, *prepared_.permit, a_, output_,
                 [this](int code) { code != Done || a_.action == u"permit" ? QCoreApplication::exit(code) : act(); });
    }

    void act() {
        using Kind = DoorTable::Kind;
        using What = door::Read::What;
        const auto as = [this](Kind kind, const char* record) {
            return std::bind_front(&DoorRun::printTable, this, kind, record);
        };
        answer_.reset();
        if (prepared_.request)
            return runWrite(session_, *prepared_.request, a_, output_, QCoreApplication::exit,
                            [this] { printAnswer(); });
        if (a_.action == u"status") return read(What::Status, as(Kind::Status, "door-status"));
        if (a_.action == u"clock") return read(What::Clock, as(Kind::Status, "door-status"));
        if (a_.action == u"users") return read(What::Users, as(Kind::Users, "door-user"));
        if (a_.action == u"records") return read(What::Records, as(Kind::Records, "door-record"));
        read(What::Scan, std::bind_front(&DoorRun::printAddresses, this));
    }

    void read(door::Read::What what, std::function<void(const door::Outcome&)> done) {
        const door::Read wanted{what, a_.address, a_.count, std::max(a_.address, a_.lastAddress),
                                prepared_.deviceClass};
        session_.start(std::make_unique<door::ReadJob>(session_, wanted)).whenFinished(this, std::move(done));
    }

    void printAddresses(const door::Outcome& found) {
        for (const DoorReading& each : found.readings) {
            output_.result(JsonRecord("door-address")
                               .integer("address", each.values["ADR"].toInt())
                               .text("device", each.message.device)
                               .text("text", each.message.result),
                           each.values["ADR"].toString() + "  " + each.message.device + "  " + each.message.result);
        }
        const bool none = found.readings.empty();
        end(none || found.problem ? NoAnswer : Done,
            none && !found.problem ? makeFinding(finding::kDoorNoReply) : found.problem);
    }

    void printAnswer() const {
        if (!answer_ || (a_.action != u"frame" && a_.action != u"raw")) return;
        const QByteArray& bytes = answer_->bytes;
        output_.result(
            JsonRecord("door-reply")
                .text("type", answer_->message.name)
                .text("summary", answer_->message.result)
                .text("raw", QString::fromLatin1(bytes.toHex())),
            answer_->message.result + "  " +
                (passthrough::holdsOneFrame(bytes) ? QString::fromLatin1(bytes.trimmed()) : frames::spacedHex(bytes)));
    }

    void printTable(DoorTable::Kind kind, const char* name, const door::Outcome& outcome) {
        const DoorTable table = DoorTable::of(kind, outcome.readings, a_.options().vendor);
        // A partial table is worth saving, but must not overwrite an existing file.
        const bool spares = outcome.problem && QFile::exists(a_.out) && !output_.guard().replace;
        if (spares) Output::say(Tr::tr("Not everything could be read, so %1 was not written.").arg(a_.out));
        if (!a_.out.isEmpty() && !spares && (!outcome.problem || !table.rows.empty())) {
            const Result<> saved = sheet::writeTable(a_.out, table.headers(), table.rows, output_.guard());
            if (!saved) return QCoreApplication::exit(Output::fail(BadUsage, saved.error()));
            Output::say(Tr::tr("Saved %1").arg(a_.out));
        } else if (output_.json()) {
            for (const sheet::Row& row : table.rows) {
                JsonRecord record(name);
                for (size_t i = 0; i < row.size(); ++i) record.cell(table.columns[i].key, row[i]);
                Output::line(record);
            }
        } else if (!outcome.problem || !table.rows.empty()) {
            Output::table(table.headers(), table.rows);
        }
        end(!outcome.problem ? Done : outcome.answered ? Refused : NoAnswer, outcome.problem);
    }

    const DoorArguments& a_;
    Prepared prepared_;
    Session& session_;
    DoorConsole& console_;
    Output& output_;
    QTimer patience_;
    std::optional<DoorReply> answer_;
};

int run(DoorArguments a, Output& output) {
    const auto link = a.link.chosen();
    const Result<Prepared> prepared = link ? prepare(a) : failure(link.error());
    if (!prepared) return Output::fail(BadUsage, prepared.error());
    if (kWrites.contains(a.action) && !a.write) {
        if (prepared->request) printChanges(prepared->request->plan, output);
        return refuseWithoutWrite();
    }
    if (a.write && a.session.isEmpty()) a.session = journalSession("door");
    a.door.link = *link;
    a.door.tunnel = !a.bare && link->kind != LinkSettings::Kind::Serial;
    a.door.subType = static_cast<int>(kSubTypes.indexOf(a.subType)) + 1;
    a.door.timeoutMs = qRound(a.timeout * 1000);
    const bool watches = a.action == u"watch";
    TrafficPrinter printer({.messages = true, .reading = a.options()}, output);
    return runInstrument(a.session, a.options(), a.seconds, watches ? Done : NoAnswer, output, [&](Session& session) {
        return doorOf(session).open(a.door).map([&] {
            FrameChannel& channel = doorOf(session).channel();
            if (watches || channel.status().port) announceLink(channel, output);
            if (watches)
                QObject::connect(&channel, &FrameChannel::recorded,
                                 [&](const Entry& entry) { std::ignore = printer.print(entry); });
            if (!watches) new DoorRun(a, *prepared, session, output);
            session.lock().setOpen(a.write);
        });
    });
}

}  // namespace

Command doorCommand() {
    const auto a = std::make_shared<DoorArguments>();
    const std::vector<Option> own{
        {"action", &a->action, "", Tr::tr("What to do"), true, kReads + kWrites},
        {"arguments", &a->words, "…",
         Tr::tr("For set-clock a time; for frame CID2 and INFO in hex; for raw the bytes in hex")},
        {"--bare", &a->bare, "", Tr::tr("The network link has no tunnel, as with a serial server")},
        {"--id", &a->door.unitId, "FSUID", Tr::tr("Whose tunnel; by default, the first FSU that speaks")},
        {"--sub-address",
         &a->door.subAddress,
         "N",
         Tr::tr("The tunnel's P_subDev_addr; by default, as the FSU sends it"),
         false,
         {},
         0,
         255},
        {"--sub-type", &a->subType, "", Tr::tr("The tunnel's P_subDevType; by default, as the FSU sends it"), false,
         kSubTypes},
        {"--address",
         &a->address,
         "N",
         Tr::tr("The controller's bus address, or where a scan starts (1)"),
         false,
         {},
         0,
         255},
        {"--last-address", &a->lastAddress, "N", Tr::tr("Where a scan ends (16)"), false, {}, 0, 255},
        {"--class", &a->deviceClass, "CID1", Tr::tr("For scan and frame, the device class in hex (80)")},
        {"--ver", &a->version, "VER", Tr::tr("For frame, the protocol version in hex (10)")},
        {"--count", &a->count, "N", Tr::tr("How many of the newest records to read (100)"), false, {}, 1, 65535},
        {"--timeout", &a->timeout, "SECONDS", Tr::tr("How long to wait for a reply (2)"), false, {}, 0.05, 600},
        {"--wait",
         &a->wait,
         "SECONDS",
         Tr::tr("How long to wait for the other end (15, or 130 when we listen)"),
         false,
         {},
         0.05,
         86400},
        forOption(a->seconds),
        {"--out", &a->out, "FILE", Tr::tr("Save the table as .csv or .xlsx")},
        {"--session", &a->session, "FILE", Tr::tr("Record into this session")},
        {"--write", &a->write, "", Tr::tr("Allow changes. With FSUSCOPE_DOOR_PASSWORD, permission is got first")},
        a->confirmOption(),
        a->vendorOption()};
    return {"door", Tr::tr("Read or command a door controller, through an FSU's tunnel or directly"),
            own + a->link.options("--udp"), [a](Output& output) { return run(*a, output); }};
}

}  // namespace fsuscope::cli
