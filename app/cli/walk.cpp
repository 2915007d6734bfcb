#include "app/cli/defects.h"
#include "app/cli/event_loop.h"
#include "app/cli/records.h"
#include "app/cli/relay_guard.h"
#include "app/cli/site_visit.h"
#include "app/cli/stored_input.h"
#include "app/cli/visit.h"
#include "core/analysis/conventions.h"
#include "core/analysis/design/missing_sensors.h"
#include "core/base/platform.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/commission/designed_points.h"
#include "core/commission/walk_run.h"
#include "core/commission/walk_store.h"
#include "core/roles/sc/sc_role.h"

#include <QFile>
#include <QRegularExpression>

namespace fsuscope::cli {
namespace {

using namespace commission;

struct WalkArguments : UnitArguments, VisitArguments, ReportArguments {
    double seconds = 0;
    double handBackSeconds = -1;
    bool afresh = false;
    QString expected{};
    QStringList passed{};
    QStringList failed{};
    QStringList notApplicable{};
    QStringList again{};
    QStringList readings{};
    QStringList notes{};
    QStringList photos{};
};

void print(const WalkItem& item, const Site& site, const Output& output) {
    const auto delay = [](const std::optional<Tick>& tick) { return tick ? tick->delaySeconds : std::nullopt; };
    const QString outcome = item.outcome(site);
    output.result(JsonRecord("walk")
                      .text("device", item.key.device)
                      .text("signal", item.key.signal)
                      .text("number", item.key.number)
                      .text("name", pointLabel(site, item.key))
                      .text("kind", item.measured ? "measured" : "sensor")
                      .text("state", walkStateName(item.state()))
                      .flag("missing", !item.designedAs.isEmpty())
                      .flag("reported", item.began && item.began->reported)
                      .integer("delay", delay(item.began))
                      .cell("sc_begin", scCell(item.began ? item.began->sc : ScAnswer()))
                      .cell("sc_end", scCell(item.ended ? item.ended->sc : ScAnswer()))
                      .number("meter", item.meter)
                      .text("text", outcome)
                      .text("note", item.note)
                      .integer("photos", std::ssize(item.photos)),
                  singleLine(QStringList{'[' + walkStateLabel(item.state()) + ']', pointLabel(site, item.key),
                                         item.key.toString(), outcome, item.note}
                                 .join("  "))
                      .trimmed());
}

/// Carries out what the options say about single items.
class Editor {
public:
    Editor(WalkTest& test, const Site& site) : test_(test), site_(site) {}

    /// DEVICE/SIGNAL, with or without its number. A point that is not on the checklist is added.
    Result<PointKey> point(const QString& typed) {
        const QStringList parts = typed.trimmed().split(QRegularExpression("[/.]"));
        const Point* found =
            parts.size() < 2 ? nullptr : site_.point({parts[0], parts[1], PointKey::normalNumber(parts.value(2))});
        if (!found && parts.size() > 1)
            found = site_.pointLike({parts[0], parts[1], PointKey::normalNumber(parts.value(2, "0"))});
        const PointKey named{parts.value(0), parts.value(1), PointKey::normalNumber(parts.value(2))};
        if (const WalkItem* missing = found ? nullptr : test_.find(named)) return missing->key;
        if (!found) return failure(Tr::tr("The unit has no point %1. Name it as DEVICE/SIGNAL.").arg(typed));
        test_.addPoint(site_, found->key);
        return found->key;
    }

    Result<> each(const QStringList& options, const std::function<Result<>(const PointKey&, const QString&)>& act) {
        for (const QString& option : options) {
            if (auto done = point(option.section('=', 0, 0)).and_then([&](const PointKey& key) {
                    return act(key, option.section('=', 1));
                });
                !done)
                return done;
        }
        return {};
    }

    Result<> mark(const QStringList& options, WalkState state) {
        return each(options, [&](const PointKey& key, const QString&) { return test_.mark(key, state), Result<>(); });
    }

    Result<> measure(const PointKey& key, const QString& typed) {
        const auto value = parseNumber(typed.section(':', 0, 0));
        const auto tolerance = parseNumber(typed.section(':', 1));
        if (!value || (typed.contains(':') && tolerance.value_or(-1) < 0))
            return failure(Tr::tr("\"%1\" is not a reading. Give VALUE or VALUE:TOLERANCE.").arg(typed));
        return test_.measure(site_, key, *value, tolerance);
    }

    Result<> apply(const WalkArguments& a) {
        return mark(a.again, WalkState::Waiting)
            .and_then([&] { return each(a.readings, std::bind_front(&Editor::measure, this)); })
            .and_then([&] { return mark(a.passed, WalkState::Passed); })
            .and_then([&] { return mark(a.failed, WalkState::Failed); })
            .and_then([&] { return mark(a.notApplicable, WalkState::NotApplicable); })
            .and_then([&] {
                return each(a.notes, [&](const PointKey& key, const QString& note) {
                    return test_.setNote(key, note), Result<>();
                });
            })
            .and_then([&] {
                return each(a.photos, [&](const PointKey& key, const QString& file) {
                    return readPhoto(file).map([&](const QByteArray& jpeg) { test_.addPhoto(key, jpeg); });
                });
            })
            .and_then([&] {
                return a.expected.isEmpty() ? Result<>()
                                            : point(a.expected).map([&](const PointKey& key) { test_.expect(key); });
            });
    }

private:
    WalkTest& test_;
    const Site& site_;
};

class Walker : public QObject {
public:
    Walker(Session& session, const WalkArguments& a, const Paperwork& paperwork, WalkTest own, Output& output)
        : session_(session),
          a_(a),
          paperwork_(paperwork),
          output_(output),
          site_(session.site()),
          walk_({session.dataFolder(), session.file(),
                 [&session](std::vector<Attachment> changed) {
                     session.recorder().record({.attachments = std::move(changed)});
                 }}),
          reader_(scOf(session).client(), session.tracker(), Priority::User) {
        walk_.test() = std::move(own);
        printFindings(session, output);
        a.whenThere(session, output, [this] {
            if (scOf(session_).client().contact().url.isEmpty())
                return QCoreApplication::exit(Output::fail(NoAnswer, Tr::tr("The unit never answered.")));
            scOf(session_).reach(Priority::User, [this](const std::optional<UnitReply>& failed) {
                failed ? begin(*failed) : askForDesignedPoints(session_, this, [this] { readPoints(); });
            });
        });
    }

    const WalkTest& test() const { return walk_.test(); }

private:
    void readPoints() {
        using enum binterface::Operation;
        reader_.read(ReadData, a_.profile.devices, [this](const UnitReply& data) {
            if (!paperwork_.points.isGiven() || !data.answered) return begin(data);
            // The comparison with the design goes by the file.
            const auto onceSaved = [this, data](const UnitReply&) {
                session_.recorder().record({}, this, [this, data](bool) { begin(data); });
            };
            dialectOf(session_)->spec(ReadDevices) ? reader_.read(ReadDevices, a_.profile.devices, onceSaved)
                                                   : onceSaved(data);
        });
    }

    void addMissingSensors() {
        const auto compared = SessionReader::open(session_.file()).and_then([this](const auto& file) {
            return compareWithDesign(*file, paperwork_, session_.dataFolder());
        });
        if (!compared) return Output::say(compared.error());
        if (!compared->isWhole()) Output::say(Tr::tr("%1: %2").arg(paperwork_.points.name, compared->summary()));
        listMissingSensors(walk_.test(), site_, *compared);
    }

    void begin(const UnitReply& reply) {
        if (reply.problem && site_.points().empty()) {
            output_.finding(*reply.problem);
            return QCoreApplication::exit(exitCodeOf(reply));
        }
        if (test().items().empty() && !a_.afresh) {
            const auto earlier = earlierWalkTest(session_.dataFolder(), site_.unit().id);
            earlier ? walk_.setEarlier(*earlier) : Output::say(earlier.error());
            if (!walk_.resumable().items().empty())
                Output::say(Tr::tr("Going on with this unit's last walk test. To start again, add --afresh."));
        }
        walk_.begin(site_, session_.recorder().now(), a_.port >= 0, a_.afresh);
        if (paperwork_.points.isGiven()) addMissingSensors();
        const Result<> edited = Editor(walk_.test(), site_).apply(a_);
        if (!edited) return QCoreApplication::exit(Output::fail(BadUsage, edited.error()));
        walk_.save();
        if (const Result<> noted = walk_.remember(site_); !noted) Output::say(noted.error());

        if (scOf(session_).profile().mode != Mode::BeSc)
            Output::say(Tr::tr("The real centre gets every alarm that you raise. Warn it before you begin."));
        for (const WalkItem& item : test().items()) print(item, site_, output_);
        connect(&session_.recorder(), &Recorder::updated, this, &Walker::see, Qt::QueuedConnection);
        if (a_.seconds > 0) QTimer::singleShot(qRound(a_.seconds * 1000), this, [] { QCoreApplication::exit(Done); });
    }

    void see(const SiteUpdate& update) {
        for (const PointKey& key : walk_.see(site_, update)) print(*test().find(key), site_, output_);
    }

    Session& session_;
    const WalkArguments& a_;
    const Paperwork& paperwork_;
    Output& output_;
    const Site& site_;
    WalkRun walk_;
    SiteReader reader_;
};

int run(const WalkArguments& a, Output& output) {
    auto options = a.checkReports().and_then([&] { return a.visitScOptions(a); });
    if (!options) return Output::fail(BadUsage, options.error());
    const auto own = QFile::exists(a.session)
                         ? SessionReader::open(a.session).and_then([](const auto& file) { return readWalkTest(*file); })
                         : WalkTest();
    if (!own) return Output::fail(BadUsage, own.error());
    if (a.session.isEmpty()) options->session.file = journalSession(options->profile.unitId);
    const auto paperwork = a.paperworkFor(options->session.file, {}, options->profile.unitId);
    if (!paperwork) return Output::fail(BadUsage, paperwork.error());
    options->session.attachments = paperwork->unsaved;
    const Instant began = systemNow();
    const auto opened = openAsSc(*options, a.unitReplaced);
    if (!opened) return Output::fail(BadUsage, opened.error());
    Session& session = **opened;
    const Walker walker(session, a, paperwork->whole, *own, output);
    RelayGuard guard(session, output, a.seconds);
    const int code = runEventLoop(0, Done);
    guard.handBack(a.handBackSeconds);
    const auto stopped = session.close();
    session.recorder().disconnect();
    printHandBack(session);
    if (!stopped || code != Done) return stopped ? code : Output::fail(Refused, stopped.error());
    settleVisitDefects(options->session.file, session.unit().id, began, output);
    Output::say(walker.test().summary());
    const auto written = SessionReader::open(options->session.file).and_then([&](const auto& file) {
        return judgeSession(*file, paperwork->whole).and_then([&](const Judgement& judged) {
            printConclusion(judged.conclusion, output);
            return a.writeReports(*file, paperwork->whole, output);
        });
    });
    if (!written) return Output::fail(BadUsage, written.error());
    noteReports(options->session.file, a.files);
    return walker.test().count(WalkState::Failed) > 0 ? Refused : Done;
}

}  // namespace

Command walkCommand() {
    const auto a = std::make_shared<WalkArguments>();
    const std::vector<Option> own{
        {"--expect", &a->expected, "POINT", Tr::tr("The sensor that is about to be tripped, as DEVICE/SIGNAL")},
        {"--reading", &a->readings, "POINT=VALUE[:TOLERANCE]", Tr::tr("The multimeter's reading")},
        {"--pass", &a->passed, "POINT", Tr::tr("Pass it by hand")},
        {"--fail", &a->failed, "POINT", Tr::tr("Fail it by hand")},
        {"--not-applicable", &a->notApplicable, "POINT", Tr::tr("The site does not have it")},
        {"--again", &a->again, "POINT", Tr::tr("Forget its result, to test it again")},
        {"--note", &a->notes, "POINT=TEXT", Tr::tr("Attach a note")},
        {"--photo", &a->photos, "POINT=FILE", Tr::tr("Attach a photo")},
        {"--afresh", &a->afresh, "", Tr::tr("Do not go on with the last walk test")},
        forOption(a->seconds),
        handBackOption(a->handBackSeconds),
        a->pollOption()};
    return {"walk", Tr::tr("The walk test: tick off each sensor as it is tripped"),
            own + a->reportOptions() + a->visitOptions(*a) + a->options(),
            [a](Output& output) { return run(*a, output); }};
}

}  // namespace fsuscope::cli
