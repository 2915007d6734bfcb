#include "app/cli/live_run.h"

#include <algorithm>

#include "app/cli/event_loop.h"
#include "app/cli/records.h"
#include "app/cli/relay_guard.h"
#include "app/cli/unit_arguments.h"
#include "core/base/findings/logins.h"
#include "core/base/tr.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope::cli {
namespace {

class LivePrinter : public QObject {
public:
    LivePrinter(Session& session, Output& output, const LiveRun& run)
        : output_(output), run_(run), site_(session.site()) {
        printFindings(session, output);
        connect(&session.recorder(), &Recorder::updated, this, &LivePrinter::print);
        connect(&scOf(session), &ScRole::statusChanged, this, [this](const ScStatus& status) {
            everOnline_ = everOnline_ || status.link == LinkState::Online;
            if (!status.reachedAt.isEmpty() && status.format.dialect->spec(binterface::Operation::SetCollector) &&
                run_.offersSetIp && !std::exchange(offered_, true))
                Output::say(Tr::tr("If the unit reports nothing, listen with --set-ip --write, or run set-ip %1.")
                                .arg(status.reachedAt));
            if (status.unsignedRequests && !status.relay.active()) output_.finding(makeFinding(finding::kTokenNoKey));
            printSc(status.relay);
            if (status.formatWorks && std::exchange(habits_, status.format) != status.format)
                output_.result(JsonRecord("habits").join(habitsRecord(status.format, site_.unit().url)),
                               Tr::tr("The unit's habits: %1").arg(status.format.describe().join(" · ")));
            if (std::exchange(link_, status.link) == status.link) return;
            const QString url = site_.unit().url;
            output_.result(JsonRecord("link").text("state", linkStateName(status.link)).text("url", url),
                           linkStateLabel(status.link) + "  " + url);
        });
        connect(&scOf(session), &ScRole::loginJudged, this,
                [this](const QString& unit, const QString& dialect, bool accepted, const QString& cause) {
                    output_.result(JsonRecord("login")
                                       .text("unit", unit)
                                       .text("dialect", dialect)
                                       .flag("accepted", accepted)
                                       .text("cause", cause),
                                   accepted ? Tr::tr("Unit %1 logged in (%2).").arg(unit, dialect)
                                            : Tr::tr("The LOGIN of unit %1 was not accepted: %2.").arg(unit, cause));
                });
    }

    bool everOnline() const { return everOnline_; }

private:
    void printSc(const RelayStatus& relay) {
        if (!relay.trouble && relay.scAnsweredAt == 0) return;
        const bool answers = !relay.trouble;
        if (std::exchange(scAnswers_, answers) == answers) return;
        const QString cause = answers ? QString() : relay.trouble->text();
        output_.result(JsonRecord("sc")
                           .text("state", answers ? "answering" : "not-answering")
                           .text("url", relay.sc)
                           .text("cause", cause),
                       answers ? Tr::tr("The real SC answers.") : cause);
    }

    void print(const SiteUpdate& update) {
        if (update.unit && update.unit->clock && std::exchange(clock_, update.unit->clock) != update.unit->clock) {
            output_.result(JsonRecord("clock").integer("offset", clock_->seconds).text("source", clock_->sourceName()),
                           Tr::tr("Clock offset: %1 (from %2)").arg(clock_->text(), clock_->sourceLabel()));
        }
        for (const Sample& sample : update.samples) {
            if (output_.json() || worthALine(sample)) output_.sample(site_, sample);
        }
        for (const Sample& sample : update.history) {
            if (output_.json() || run_.only.empty()) output_.sample(site_, sample);
        }
        output_.alarms(site_, update);
    }

    bool worthALine(const Sample& sample) {
        if (!run_.only.empty()) return std::ranges::find(run_.only, sample.key) != run_.only.end();
        const qsizetype before = printed_.size();
        printed_.insert(sample.key);
        return printed_.size() > before || site_.point(sample.key)->changedAt == sample.reading.at;
    }

    Output& output_;
    const LiveRun& run_;
    const Site& site_;
    QSet<PointKey> printed_;
    LinkState link_ = LinkState::Waiting;
    binterface::WireFormat habits_;
    std::optional<ClockOffset> clock_;
    std::optional<bool> scAnswers_;
    bool everOnline_ = false;
    bool offered_ = false;
};

}  // namespace

int runLive(Session& session, Output& output, const LiveRun& run) {
    const LivePrinter printer(session, output, run);
    const bool listens = scOf(session).status().port != 0;
    RelayGuard guard(session, output, run.seconds);
    runEventLoop(run.seconds, Done);
    guard.handBack(run.handBackSeconds);
    const auto stopped = session.close();
    session.recorder().disconnect();
    if (run.handBack) printHandBack(session);
    if (!stopped) return Output::fail(Refused, stopped.error());
    if (listens) return Done;
    if (!printer.everOnline()) return Output::fail(NoAnswer, Tr::tr("The unit never answered."));
    return session.tracker().sampledCount() == 0 && scOf(session).status().trouble ? Refused : Done;
}

}  // namespace fsuscope::cli
