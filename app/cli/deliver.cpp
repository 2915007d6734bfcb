#include <algorithm>

#include "app/cli/records.h"
#include "app/cli/stored_input.h"
#include "app/cli/unit_arguments.h"
#include "app/cli/write_switches.h"
#include "core/base/platform.h"
#include "core/commission/delivery/delivery.h"
#include "core/commission/delivery/findings.h"
#include "core/link/address.h"
#include "core/store/session_export.h"
#include "core/writes/plan.h"

namespace fsuscope::cli {
namespace {

using commission::OwedAlarm;

struct DeliverArguments : WriteSwitches {
    QString session{};
    QString sc{};
    QStringList serials{};
    double timeoutSeconds = 15;
    commission::DeliveryTarget target{};

    bool picks(const OwedAlarm& owed) const {
        const auto named = [&](const QString& serial) { return owed.hasSerial(serial); };
        return serials.isEmpty() ? owed.usual : owed.possible && std::ranges::any_of(serials, named);
    }
};

QString notesOn(const OwedAlarm& owed) {
    return Change{.notes = owed.notes}.notesText();
}

void listOwed(const std::vector<OwedAlarm>& all, const Site& site, const DeliverArguments& arguments,
              const Output& output) {
    std::vector<sheet::Row> table;
    for (const OwedAlarm& owed : all) {
        const bool picked = arguments.picks(owed);
        const QString state = picked          ? Tr::tr("To send")
                              : owed.possible ? Tr::tr("Not picked")
                                              : Tr::tr("Cannot be sent");
        std::vector<JsonRecord> notes;
        for (const Finding& each : owed.notes)
            notes.emplace_back().text("id", each.id.name()).text("text", each.text());
        for (const Alarm& event : owed.events) {
            if (output.json())
                Output::line(alarmRecord(site, event)
                                 .flag("picked", picked)
                                 .flag("possible", owed.possible)
                                 .list("notes", notes));
            table.push_back({state, event.serial, QString(event.flag == AlarmFlag::Begin ? "BEGIN" : "END"),
                             event.shownTime().toString(), site.deviceName(event.key.device), site.textOf(event),
                             notesOn(owed)});
        }
    }
    if (!output.json() && !table.empty())
        Output::table({Tr::tr("State"), Tr::tr("Serial"), Tr::tr("Flag"), Tr::tr("Time"), Tr::tr("Device"),
                       Tr::tr("Alarm"), Tr::tr("Notes")},
                      table);
}

/// A serial that the SC has already is no mistake: the same command may be run again.
Result<> checkSerials(const QStringList& serials, const std::vector<OwedAlarm>& all, const Site& site) {
    const std::vector<Alarm> events = alarmEvents(site);
    for (const QString& serial : serials) {
        if (std::ranges::none_of(events,
                                 [&](const Alarm& each) { return normalSerial(each.serial) == normalSerial(serial); }))
            return failure(Tr::tr("The session has no alarm with serial %1.").arg(serial));
        const auto named = [&](const OwedAlarm& owed) { return owed.hasSerial(serial); };
        const auto first = std::ranges::find_if(all, named);
        if (first == all.end()) {
            Output::say(Tr::tr("Nothing of alarm %1 is left to deliver.").arg(serial));
        } else if (std::ranges::none_of(all, [&](const OwedAlarm& owed) { return named(owed) && owed.possible; })) {
            return failure(Tr::tr("Alarm %1 cannot be sent.").arg(serial) + ' ' + notesOn(*first));
        }
    }
    return {};
}

int concludeDelivery(const Write& ended, const Site& site, Output& output) {
    for (const Change& change : ended.plan) {
        const QString text = change.item.text(Role::Description);
        output.result(
            changeRecord(site, change)
                .text("serial", change.item.text(Role::Serial))
                .text("flag", change.item.text(Role::Flag).toLower()),
            QStringList{stateLabel(change.state), change.after, text, change.notesText()}.join("  ").trimmed());
    }
    if (!ended.hasPlanned()) Output::say(summaryOf(ended.plan));
    const int code = concludeWrite(ended, output);
    return ended.problem && ended.problem->id == finding::kDeliveryUnreachable ? NoAnswer : code;
}

int sendOwed(const DeliverArguments& arguments, const std::vector<OwedAlarm>& picked, const Site& site,
             Output& output) {
    commission::DeliveryTarget target = arguments.target;
    target.logInFirst = target.logInFirst || !target.user.isEmpty();
    const binterface::Dialect* dialect = binterface::findDialect(site.unit().dialect);
    if (target.logInFirst || (dialect && dialect->signs())) target.password = passwordFromUser();
    const SessionOptions options{.file = arguments.session,
                                 .dataFolder = platform::dataFolder(),
                                 .timeoutMs = qRound(arguments.timeoutSeconds * 1000),
                                 .offSite = true};
    Output::outlastFailure();
    return runWithoutUnit(options, output, [&](Session& session) {
        commission::enableDelivery(session);
        session.lock().setOpen(true);
        session.writes().run(commission::deliveryOf(picked, target), {arguments.consent()}, [&](const Write& ended) {
            QCoreApplication::exit(concludeDelivery(ended, site, output));
        });
    });
}

int deliver(DeliverArguments arguments, Output& output) {
    const auto url = parseServiceUrl(arguments.sc);
    if (!url) return Output::fail(BadUsage, url.error());
    arguments.target.sc = *url;
    auto file = openSession(arguments.session);
    const auto site = file.and_then([](const std::shared_ptr<SessionReader>& each) { return loadSite(*each); });
    if (!site) return Output::fail(BadUsage, site.error());
    const auto all = commission::readOwedAlarms(**file, *site);
    file->reset();
    if (!all) return Output::fail(BadUsage, all.error());
    if (const auto known = checkSerials(arguments.serials, *all, *site); !known)
        return Output::fail(BadUsage, known.error());
    if (all->empty()) return Output::fail(Done, Tr::tr("The session holds no alarm that only we received."));

    std::vector<OwedAlarm> picked;
    std::ranges::copy_if(*all, std::back_inserter(picked),
                         [&](const OwedAlarm& owed) { return arguments.picks(owed); });
    if (!arguments.write) listOwed(*all, *site, arguments, output);
    if (picked.size() < all->size())
        Output::say(Tr::tr("Alarms left out: %1. Without --write they are listed, and --serial picks one.")
                        .arg(all->size() - picked.size()));
    if (picked.empty()) return Output::fail(Done, Tr::tr("Nothing was sent."));
    if (!arguments.write)
        return Output::fail(
            Done, Tr::tr("Nothing was sent. Each alarm may raise a work order at the SC. To send them, add --write."));
    return sendOwed(arguments, picked, *site, output);
}

}  // namespace

Command deliverCommand() {
    const auto a = std::make_shared<DeliverArguments>();
    return {"deliver",
            Tr::tr("Send the real SC alarms that only we received"),
            {{"session", &a->session, "SESSION", Tr::tr("The session"), true},
             {"--sc", &a->sc, "URL", Tr::tr("The real SC's address"), true},
             {"--serial", &a->serials, "N", Tr::tr("Only this alarm, with its END; may be repeated")},
             {"--user", &a->target.user, "NAME", Tr::tr("Log in first, with this user name")},
             {"--login", &a->target.logInFirst, "", Tr::tr("Log in first, with the unit's own user name")},
             {"--write", &a->write, "", Tr::tr("Send them. Without it, they are listed")},
             a->confirmOption(),
             replyTimeoutOption(&a->timeoutSeconds),
             {"--old-algorithms", &a->target.oldTls, "", Tr::tr("Allow TLS 1.0 and 1.1")},
             {"--sc-replaced", &a->target.scReplaced, "", Tr::tr("The SC was replaced: pin its new certificate")}},
            [a](Output& output) { return deliver(*a, output); }};
}

}  // namespace fsuscope::cli
