#include "app/cli/output.h"
#include "app/cli/stored_input.h"
#include "core/analysis/incidents/engine.h"
#include "core/base/tr.h"
#include "core/store/session_writer.h"

namespace fsuscope::cli {
namespace {

struct NoteArguments {
    QString session{};
    QString unitId{};
    int message = 0;
    QString incident{};
    QString text{};
    bool bookmark = false;
    bool remove = false;

    bool changes() const { return !text.isEmpty() || bookmark || remove; }
    bool hasTarget() const { return message != 0 || !incident.isEmpty(); }
};

Result<> checkNoteUsage(const NoteArguments& a) {
    if ((a.message != 0 && !a.incident.isEmpty()) || (a.changes() && !a.hasTarget()))
        return failure(Tr::tr("Say what the note is on, with either --message or --incident."));
    if (a.remove && (a.bookmark || !a.text.isEmpty()))
        return failure(Tr::tr("--remove does not go with --text or --bookmark."));
    return {};
}

Result<NoteTarget> noteTargetOf(const NoteArguments& a, SessionReader& session) {
    if (a.message != 0)
        return session.message(a.message).map([&](const auto&) { return NoteTarget::ofMessage(a.message); });
    return incidents::analyze(session).and_then([&](const incidents::Analysis& analysis) -> Result<NoteTarget> {
        for (const incidents::Incident& incident : analysis.incidents) {
            if (incident.key() == a.incident) return NoteTarget::ofIncident(incident.unit, a.incident);
        }
        return failure(
            Tr::tr("This session has no incident %1. \"analyze --json\" gives each one's key.").arg(a.incident));
    });
}

bool isAskedFor(const Note& note, const NoteArguments& a) {
    return !a.hasTarget() || (note.on.message == a.message && note.on.incident == a.incident);
}

/// What the options leave out stays as it was.
Result<Note> changedNote(const NoteArguments& a) {
    const auto session = openSession(a.session, a.unitId);
    const auto notes = session.and_then([](const auto& file) { return file->notes(); });
    if (!notes) return failure(notes.error());
    const auto had = std::ranges::find_if(*notes, [&](const Note& each) { return isAskedFor(each, a); });
    const Result<Note> before =
        had != notes->end() ? *had : noteTargetOf(a, **session).map([](const NoteTarget& on) { return Note{on}; });
    return before.map([&](const Note& was) {
        return a.remove ? Note{was.on}
                        : Note{was.on, a.text.isEmpty() ? was.text : a.text, a.bookmark || was.bookmark, systemNow()};
    });
}

void printNote(const Note& note, const QString& unit, const Output& output) {
    const bool onMessage = note.on.message != 0;
    QStringList parts{onMessage ? '#' + QString::number(note.on.message) : note.on.incident,
                      onMessage ? unit : QString(), note.bookmark ? Tr::tr("Bookmarked") : QString(), note.text};
    parts.removeAll(QString());
    output.result(JsonRecord("note")
                      .text("fsuid", unit)
                      .integer("message", onMessage ? std::optional(note.on.message) : std::nullopt)
                      .cell("incident", onMessage ? sheet::Cell() : sheet::Cell(note.on.incident))
                      .flag("bookmark", note.bookmark)
                      .text("text", note.text)
                      .text("time", formatInstant(note.at)),
                  parts.join("  "));
}

Result<> listNotes(const NoteArguments& a, const Output& output) {
    const auto session = openSession(a.session, a.unitId);
    const auto notes = session.and_then([](const auto& file) { return file->notes(); });
    if (!notes) return failure(notes.error());
    for (const Note& note : *notes) {
        const auto message = (*session)->summaries({note.on.message});
        if (!message) return failure(message.error());
        const QString unit = message->empty() ? note.on.unit : message->front().unit;
        if (isAskedFor(note, a) && (a.unitId.isEmpty() || unit == a.unitId)) printNote(note, unit, output);
    }
    return {};
}

int runNote(const NoteArguments& a, const Output& output) {
    const auto keep = [&](const Note& note) {
        const Entry entry{.notes = {note}};
        return amendSession(a.session, {&entry, 1});
    };
    const Result<> done =
        (a.changes() ? changedNote(a).and_then(keep) : Result<>()).and_then([&] { return listNotes(a, output); });
    return done ? Done : Output::fail(BadUsage, done.error());
}

}  // namespace

Command noteCommand() {
    const auto a = std::make_shared<NoteArguments>();
    return {"note",
            Tr::tr("List a session's notes and bookmarks, or add one"),
            {{"session", &a->session, "FILE", Tr::tr("The session"), true},
             unitOption(&a->unitId, Tr::tr("Only this unit")),
             {"--message", &a->message, "N", Tr::tr("The message that it is on"), false, {}, 1},
             {"--incident", &a->incident, "KEY", Tr::tr("The incident that it is on, by the key that analyze gives")},
             {"--text", &a->text, "TEXT", Tr::tr("The note, which replaces an earlier one")},
             {"--bookmark", &a->bookmark, "", Tr::tr("Set a bookmark")},
             {"--remove", &a->remove, "", Tr::tr("Remove the note and the bookmark")}},
            [a](const Output& output) { return runNote(*a, output); },
            [a] { return checkNoteUsage(*a); }};
}

}  // namespace fsuscope::cli
