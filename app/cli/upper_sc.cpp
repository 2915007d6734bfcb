#include "app/cli/event_loop.h"
#include "app/cli/link_arguments.h"
#include "app/cli/sc_arguments.h"
#include "app/cli/traffic_printer.h"
#include "app/cli/unit_arguments.h"
#include "app/cli/write_switches.h"
#include "core/base/findings/c_interface.h"
#include "core/base/tr.h"
#include "core/protocol/cinterface/layouts.h"
#include "core/roles/upper_sc/upper_sc_role.h"
#include "core/scdb/browse.h"

namespace fsuscope::cli {
namespace {

using namespace cinterface;

const QStringList kModes{"once", "change", "timed", "stop"};  // In the order of DataMode.
// A long answer comes in several frames, and nothing marks the last.
constexpr int kLastFrameMs = 1500;

struct UpperScArguments : WireFormatArguments, WriteSwitches {
    ScLogin login{};
    QString site{};
    QStringList selection{};
    QString mode = "timed";
    int interval = 5;
    int alarmLevel = LeastSevere;
    bool siteAlarms = false;
    bool noAck = false;
    bool messages = false;
    double seconds = 0;
    double timeout = 10;
    QString database{};
    QString session{};
    QString point{};
    QString value{};
    QString type{};
    bool changePassword = false;
    bool setClock = false;
    bool syncAlarms = false;
};

Result<std::vector<Tid>> idsOf(const UpperScArguments& a) {
    if (a.site.isEmpty() &&
        (!a.selection.isEmpty() || !a.point.isEmpty() || a.siteAlarms || !a.database.isEmpty() || a.mode != u"timed"))
        return failure(Tr::tr("Say which site, with --site."));
    std::vector<Tid> ids;
    for (const QString& typed : a.selection) {
        const Result<Tid> id = Tid::parse(typed, a.site);
        if (!id) return failure(id.error());
        ids.push_back(*id);
    }
    if (ids.empty() && !a.site.isEmpty()) ids.push_back(Tid::of(a.site));
    return ids;
}

int changesIn(const UpperScArguments& a) {
    return !a.point.isEmpty() + a.changePassword + a.setClock + a.syncAlarms;
}

Result<std::optional<Write>> writeOf(const UpperScArguments& a, const UpperSc& upper) {
    const int actions = changesIn(a);
    if (actions > 1) return failure(Tr::tr("Give one change at a time."));
    if (a.point.isEmpty() != a.value.isEmpty()) return failure(Tr::tr("--set-point and --value go together."));
    if (actions == 0) return std::nullopt;
    if (a.setClock || a.syncAlarms) return a.setClock ? lower_sc::clockSetting() : lower_sc::alarmSync();
    if (a.changePassword)
        return lower_sc::password(a.login.user, secretFrom("FSUSCOPE_NEW_PASSWORD", Tr::tr("The new password: ")));
    return Tid::parse(a.point, a.site).and_then([&](const Tid& id) {
        return lower_sc::control(
            id, a.type.isEmpty() ? std::nullopt : std::optional<int>(a.type == u"DO" ? DoNode : AoNode),
            upper.typeOf(id), a.value);
    });
}

class UpperRun : public QObject {
public:
    UpperRun(const UpperScArguments& arguments, Session& session, Output& output, int& code)
        : QObject(&session),
          a_(arguments),
          session_(session),
          client_(upperScOf(session).client()),
          output_(output),
          code_(code),
          printer_({.messages = arguments.messages, .samples = true, .alarms = true}, output) {
        connect(&client_.channel(), &FrameChannel::recorded, this, [this](const Entry& entry) {
            if (a_.messages || !entry.message || !entry.message->summary.outgoing) (void)printer_.print(entry);
        });
        connect(&client_.channel(), &FrameChannel::frameCame, this, &UpperRun::follow);
        quiet_.callOnTimeout([this] {
            if (!client_.channel().isMidFrame(client_.status().server)) end(code_);
        });
        connect(&session.recorder(), &Recorder::found, this, [this](const Finding& finding) {
            if (finding.id == finding::kCintAlarmsMissed) output_.findingAsItIs(finding);
        });
        connect(&client_, &ScClient::statusChanged, this, &UpperRun::followStatus);
        connect(&client_, &ScClient::loggedIn, this, &UpperRun::loggedIn);
        connect(&upperScOf(session), &UpperSc::answered, this, &UpperRun::answered);
    }

    Result<> begin(const QHash<PointKey, int>& types, const std::vector<Tid>& ids) {
        UpperSc& upper = upperScOf(session_);
        const auto mode = static_cast<DataMode>(kModes.indexOf(a_.mode));
        return upper.open(a_.login)
            .map([&] { upper.learnTypes(types); })
            .and_then([&] { return writeOf(a_, upper); })
            .and_then([&](const std::optional<Write>& write) {
                write_ = write;
                brief_ = write || (a_.seconds == 0 && (mode == Once || mode == Stop));
                asksValues_ = !ids.empty();
                session_.lock().setOpen(a_.write);
                return ids.empty() || write ? Result<>() : upper.request({mode, a_.interval, ids});
            })
            .and_then([&] {
                return upper.wish({a_.alarmLevel, a_.siteAlarms ? ids : std::vector<Tid>()});
            });
    }

private:
    void followStatus() {
        const ScClientStatus& status = client_.status();
        const bool down = status.trouble.has_value();
        if (std::exchange(down_, down) != down && status.open()) {
            output_.result(JsonRecord("link").text("state", down ? "offline" : "online").text("url", status.server),
                           linkStateLabel(down ? LinkState::Offline : LinkState::Online) + "  " + status.server);
            if (down) output_.findingAsItIs(*status.trouble);
        }
        if (brief_ && down && !begun_ && status.open() && !connected_) end(NoAnswer);
        connected_ = connected_ || status.state == ScClientStatus::State::LoggingIn;
        if (status.state != ScClientStatus::State::Refused) return;
        const bool refused = status.trouble->id == finding::kCintLoginRefused;
        if (refused) printLogin(false);
        output_.findingAsItIs(*status.trouble);
        end(refused ? Refused : NoAnswer);
    }

    void printLogin(bool accepted) const {
        const ScClientStatus& status = client_.status();
        output_.result(JsonRecord("login")
                           .text("server", status.server)
                           .text("user", status.user)
                           .flag("accepted", accepted)
                           .integer("right", status.right)
                           .text("crc", crcNames().at(static_cast<int>(status.format.crc))),
                       QStringList{"LOGIN", status.server, status.user, frames::labelIn(rights(), status.right),
                                   crcLabel(status.format.crc)}
                           .join("  "));
    }

    void loggedIn() {
        printLogin(true);
        if (std::exchange(begun_, true)) return;
        if (!brief_ && !asksValues_) code_ = Done;
        if (a_.login.acknowledges)
            Output::say(
                Tr::tr("We acknowledge alarms. A lower SC that sends each only once will not send these to the real "
                       "upper SC."));
        if (write_) runWrite(session_, *write_, a_, output_, std::bind_front(&UpperRun::end, this));
    }

    void answered(int request, const ScReply& reply) {
        if (reply.problem) output_.finding(*reply.problem);
        if (write_) return;
        if (reply.problem && reply.answer && reply.answer->result != 1) code_ = Refused;
        if (request != SetDataMode) return;
        if (reply.answer && code_ != Refused) code_ = Done;
        if (brief_) quiet_.start(kLastFrameMs);
    }

    void follow(const Tracked& frame) {
        const auto* received = frame.decoded.layer<Received>();
        if (write_ || !received || received->message.code != DataAck || code_ == Refused) return;
        if (!brief_ && received->intact) code_ = Done;
        if (brief_ && !received->intact) code_ = Refused;
        if (quiet_.isActive()) quiet_.start();
    }

    void end(int code) {
        quiet_.stop();
        code_ = code;
        QCoreApplication::exit();
    }

    const UpperScArguments& a_;
    Session& session_;
    ScClient& client_;
    Output& output_;
    int& code_;
    TrafficPrinter printer_;
    std::optional<Write> write_;
    QTimer quiet_;
    bool brief_ = false;  ///< The run ends after its one answer.
    bool asksValues_ = false;
    bool connected_ = false;
    bool begun_ = false;
    bool down_ = false;
};

Result<QHash<PointKey, int>> typesIn(const UpperScArguments& a) {
    if (a.database.isEmpty()) return {};
    return databaseAt(a.database)
        .and_then([](const scdb::Address& address) {
            return scdb::Connection::open(address, scdb::Connection::Access::Read);
        })
        .and_then([&](const auto& database) { return scdb::typesOf(*database, a.site); });
}

int run(UpperScArguments a, Output& output) {
    a.site = a.site.trimmed();
    const auto ids = idsOf(a);
    const auto types = ids ? typesIn(a) : failure(ids.error());
    if (!types) return Output::fail(BadUsage, types.error());
    a.login.password = secretFrom("FSUSCOPE_PASSWORD", Tr::tr("The password at the lower SC: "));
    a.login.crc = a.crc();
    a.login.charset = a.charset();
    // A run that is about one change leaves the alarms to the real upper SC.
    a.login.acknowledges = !a.noAck && changesIn(a) == 0;
    a.login.heartbeatMs = qRound(a.heartbeatSeconds * 1000);
    a.login.timeoutMs = qRound(a.timeout * 1000);
    if ((a.write || a.login.acknowledges) && a.session.isEmpty()) a.session = journalSession("lower-sc");

    int code = NoAnswer;
    const auto begin = [&](Session& session) { return (new UpperRun(a, session, output, code))->begin(*types, *ids); };
    bool wrote = false;
    const auto logOut = [&wrote](Session& session) {
        wrote = upperScOf(session).client().hasWritten();
        if (!upperScOf(session).client().status().online()) return;
        upperScOf(session).client().logOut([] { QTimer::singleShot(0, &QCoreApplication::quit); });
        runEventLoop(0, Done);
    };
    const int ended = runInstrument(a.session, {}, a.seconds, Done, output, begin, logOut);
    if (ended == Done && code == NoAnswer && !wrote)
        Output::say(Tr::tr("The lower SC was not reached, or did not answer."));
    return ended == Done ? code : ended;
}

}  // namespace

Command upperScCommand() {
    const auto a = std::make_shared<UpperScArguments>();
    const std::vector<Option> own{
        {"--server", &a->login.server, "HOST:PORT", Tr::tr("The lower SC; its port is 8110 unless given"), true},
        {"--user", &a->login.user, "NAME", Tr::tr("User name"), true},
        {"--site", &a->site, "ID", Tr::tr("Ask for this site's values")},
        {"--only", &a->selection, "DEVICE[/SIGNAL[.NUMBER]]",
         Tr::tr("Only this device or point of the site; may be repeated")},
        {"--mode", &a->mode, "", Tr::tr("When values are sent (timed)"), false, kModes},
        {"--interval", &a->interval, "SECONDS", Tr::tr("Between timed values (5)"), false, {}, 1, 86400},
        {"--alarm-level",
         &a->alarmLevel,
         "N",
         Tr::tr("The least severe level to be sent; 0 is none (4)"),
         false,
         {},
         0,
         4},
        {"--site-alarms", &a->siteAlarms, "", Tr::tr("Ask only for the alarms of what --site and --only name")},
        {"--no-ack", &a->noAck, "", Tr::tr("Do not acknowledge alarms")},
        {"--db", &a->database, "DATABASE", Tr::tr("Take the points' types from this intermediate database")},
        {"--messages", &a->messages, "", Tr::tr("Print every frame too")},
        forOption(a->seconds),
        {"--session", &a->session, "FILE", Tr::tr("Record into this session")},
        {"--set-point", &a->point, "DEVICE/SIGNAL[.NUMBER]", Tr::tr("Send one control or set value")},
        {"--value", &a->value, "VALUE", Tr::tr("Value to set")},
        {"--type", &a->type, "", Tr::tr("The point's type, where its ID does not tell"), false, {"DO", "AO"}},
        {"--change-password", &a->changePassword, "", Tr::tr("Change our password to FSUSCOPE_NEW_PASSWORD")},
        {"--set-clock", &a->setClock, "", Tr::tr("Set the lower SC's clock from this computer's")},
        {"--sync-alarms", &a->syncAlarms, "", Tr::tr("Have the lower SC rewrite its table of active alarms")},
        {"--write", &a->write, "", Tr::tr("Allow the change")},
        a->confirmOption(),
        {"--terminal", &a->login.terminal, "N", Tr::tr("Our TerminalID (1)")},
        {"--count-ids", &a->login.countsIds, "", Tr::tr("Put a count before the IDs of a request for values")},
        {"--timeout", &a->timeout, "SECONDS", Tr::tr("How long to wait for a reply (10)"), false, {}, 0.05, 3600}};
    return {"upper-sc", Tr::tr("Be the upper SC on the C interface"), own + a->scFormatOptions(),
            [a](Output& output) { return run(*a, output); }};
}

}  // namespace fsuscope::cli
