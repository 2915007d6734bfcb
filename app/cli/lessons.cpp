#include "app/cli/event_loop.h"
#include "app/cli/output.h"
#include "app/cli/stored_input.h"

#include "core/analysis/present_site.h"
#include "core/base/platform.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/lessons/explanation.h"
#include "core/lessons/workings.h"
#include "core/roles/replay/replay_role.h"
#include "core/sim/scenario.h"
#include "core/store/session_export.h"

#include <QDir>

namespace fsuscope::cli {
namespace {

struct LessonsArguments {
    QString file{};
    QString unitId{};
    QString out{};
    int message = 0;
    int from = 0;
    int to = 0;
    double speed = 1;
    bool step = false;
};

void printArrow(const MessageSummary& message, const Output& output) {
    const QString party = lessons::partyOf(message);
    const QString name = (' ' + singleLine(message.name) + ' ').leftJustified(30, QChar(u'─'));
    output.result(JsonRecord("arrow")
                      .integer("message", message.id)
                      .text("time", formatAsKnown(message.at, message.timing))
                      .text("type", message.name)
                      .flag("outgoing", message.outgoing)
                      .flag("relayed", message.relayed)
                      .text("party", party)
                      .text("purpose", lessons::purposeOf(message)),
                  QString("%1  %2  %3 %4 %5")
                      .arg(message.id, 5)
                      .arg(formatAsKnown(message.at, message.timing), message.relayed ? Tr::tr("Real SC") : "SC",
                           message.outgoing ? "──" + name + "─▶" : "◀─" + name + "──", party));
}

void printFields(const std::vector<FieldNode>& fields, const QString& indent) {
    for (const FieldNode& field : fields) {
        Output::line((indent + singleLine(field.name) + "  " + field.valueText() + "  " + singleLine(field.meaning)));
        printFields(field.children, indent + "  ");
    }
}

int explainOne(SessionReader& session, qint64 id, const Output& output) {
    const auto message = session.openMessage(id);
    if (!message) return Output::fail(BadUsage, message.error());
    printArrow(message->stored.summary, output);
    if (!output.json()) {
        Output::line(lessons::purposeOf(message->stored.summary));
        printFields(message->fields, "  ");
    }
    lessons::TokenKey key;
    if (qEnvironmentVariableIsSet("FSUSCOPE_PASSWORD")) key.password = qEnvironmentVariable("FSUSCOPE_PASSWORD");
    for (const lessons::Working& working : lessons::workingsOf(*message, key)) {
        output.result(JsonRecord("working")
                          .text("title", working.title)
                          .text("rule", working.rule)
                          .text("result", working.result)
                          .texts("steps", working.steps),
                      '\n' + (QStringList{working.title, working.rule} + working.steps).join("\n  "));
    }
    return Done;
}

int explain(const LessonsArguments& a, const Output& output) {
    Scratch scratch;
    const auto session = scratch.open(a.file, a.unitId);
    const auto ids = session.and_then([&](const auto& opened) {
        const int after = std::max(0, a.from - 1);
        return a.unitId.isEmpty() ? opened->messageIds({}, after) : opened->unitMessageIds({}, after);
    });
    if (!ids) return Output::fail(BadUsage, ids.error());
    if (a.message != 0 || (ids->size() == 1 && a.from == 0))
        return explainOne(**session, a.message != 0 ? a.message : ids->front(), output);
    for (const qint64 id : *ids) {
        if ((a.to != 0 && id > a.to) || Output::broken()) break;
        const auto summaries = (*session)->summaries({id});
        if (!summaries) return Output::fail(BadUsage, summaries.error());
        for (const MessageSummary& summary : *summaries) printArrow(summary, output);
    }
    return Done;
}

int replay(const LessonsArguments& a, Output& output) {
    Scratch scratch;
    const auto stored = scratch.open(a.file, a.unitId);
    if (!stored) return Output::fail(BadUsage, stored.error());
    sayWhichUnit(**stored);
    const auto opened = Session::open({.zone = (*stored)->zone().name()}, [&](Session& session) {
        session.setImportedNames(namesOf(**stored).value_or(Dictionary()));
        return ReplayRole::attachTo(session, (*stored)->path(), a.unitId);
    });
    if (!opened) return Output::fail(BadUsage, opened.error());
    QObject::connect(&(*opened)->recorder(), &Recorder::updated,
                     [&output, &site = (*opened)->site()](const SiteUpdate& update) {
                         for (const Sample& sample : update.samples) {
                             if (output.json() || site.point(sample.key)->changedAt == sample.reading.at)
                                 output.sample(site, sample);
                         }
                         output.alarms(site, update);
                     });
    Replay& player = (*opened)->find<ReplayRole>()->replay();
    QObject::connect(&player, &Replay::played, [&](const MessageSummary& message) { printArrow(message, output); });
    if (a.step) {
        for (QByteArray typed = "\n"; !typed.isEmpty() && !player.status().ended();) {
            if (typed == "\n") player.step();
            Output::flush();
            typed = player.status().ended() ? QByteArray() : platform::readStandardInput(1).value_or(QByteArray());
        }
    } else {
        QObject::connect(&player, &Replay::changed, [](const ReplayStatus& status) {
            if (status.ended()) QCoreApplication::exit(Done);
        });
        QTimer::singleShot(0, &player, [&] { player.play(a.speed); });
        runEventLoop(0, Done);
    }
    return player.status().problem.isEmpty() ? Done : Output::fail(BadUsage, player.status().problem);
}

int makeScenario(const LessonsArguments& a, const Output& output) {
    Scratch scratch;
    const auto saved = scratch.open(a.file, a.unitId)
                           .and_then([](const auto& session) {
                               sayWhichUnit(*session);
                               return commission::siteOf(*session, importedNames());
                           })
                           .and_then([&](const Site& site) { return sim::Scenario::saveFrom(site, a.out); });
    if (!saved) return Output::fail(BadUsage, saved.error());
    output.result(JsonRecord("scenario").text("file", a.out),
                  Tr::tr("Run it with: simulate --scenario %1").arg(QDir::toNativeSeparators(a.out)));
    return Done;
}

}  // namespace

std::vector<Command> lessonCommands() {
    const auto a = std::make_shared<LessonsArguments>();
    const Option file{"file", &a->file, "FILE", Tr::tr("A session, a capture or a log"), true};
    return {
        {"explain",
         Tr::tr("Draw traffic as a sequence, or explain one message and its checksums"),
         {file,
          unitOption(&a->unitId, Tr::tr("Only this unit")),
          {"--message", &a->message, "N", Tr::tr("Explain this message"), false, {}, 1},
          {"--from", &a->from, "N", Tr::tr("The first message to draw"), false, {}, 1},
          {"--to", &a->to, "N", Tr::tr("The last message to draw"), false, {}, 1}},
         [a](Output& output) { return explain(*a, output); }},
        {"replay",
         Tr::tr("Play a session again, with its values and alarms"),
         {file,
          unitOption(&a->unitId),
          {"--speed", &a->speed, "FACTOR", Tr::tr("How much faster than it was (1)"), false, {}, 0.1, 10000},
          {"--step", &a->step, "", Tr::tr("One message for each press of Enter")}},
         [a](Output& output) { return replay(*a, output); }},
        {"make-scenario",
         Tr::tr("Make a scenario that simulates the site in a session"),
         {file, unitOption(&a->unitId), {"--out", &a->out, "FILE", Tr::tr("The scenario to write, as .json"), true}},
         [a](Output& output) { return makeScenario(*a, output); }}};
}

}  // namespace fsuscope::cli
