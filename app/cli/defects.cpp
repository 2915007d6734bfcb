#include "app/cli/defects.h"

#include "app/cli/stored_input.h"
#include "core/analysis/walk_test.h"
#include "core/base/platform.h"
#include "core/commission/defects/defect_memory.h"
#include "core/commission/defects/defect_store.h"
#include "core/store/session_writer.h"

namespace fsuscope::cli {
namespace {

using commission::Defect;
using commission::DefectLog;

/// A text that was not given is null, and an empty one clears its field.
struct DefectArguments {
    QString session{};
    QString unitId{};
    bool all = false;
    QString added{};
    QString defect{};
    QString owner{};
    QString due{};
    QString note{};
    QStringList photos{};
    int removedPhoto = 0;
    bool close = false;
    bool reopen = false;
    QStringList others{};

    bool edits() const {
        return !added.isNull() || !owner.isNull() || !due.isNull() || !note.isNull() || !photos.isEmpty() ||
               removedPhoto != 0 || close || reopen;
    }
    QDate dueDate() const { return QDate::fromString(QString(due).replace('/', '-'), "yyyy-M-d"); }
};

Result<> checkDefectUsage(const DefectArguments& a) {
    if (a.edits() && a.added.isNull() == a.defect.isEmpty())
        return failure(Tr::tr("Say which defect, with either --add or --defect."));
    if (!a.added.isNull() && a.added.trimmed().isEmpty()) return failure(Tr::tr("Say what is wrong."));
    if (a.close && a.reopen) return failure(Tr::tr("Give --close or --reopen, not both."));
    if (!a.due.isEmpty() && !a.dueDate().isValid())
        return failure(Tr::tr("\"%1\" is not a date. Write it like 2027-01-31.").arg(a.due));
    return {};
}

QString defectLine(const Defect& defect) {
    QStringList parts{QString("[%1] %2 (%3)").arg(defect.stateLabel(), defect.title(), defect.id)};
    if (!defect.text().isEmpty()) parts << defect.text();
    for (const auto& [label, value] :
         {std::pair(Tr::tr("Found on"), defect.foundText()),
          {Tr::tr("Owner"), defect.owner.value},
          {Tr::tr("Due by"), defect.dueText()},
          {Tr::tr("Remarks"), defect.note.value},
          {Tr::tr("Photos"), defect.photos.empty() ? QString() : QString::number(defect.photos.size())}}) {
        if (!value.isEmpty()) parts << Tr::tr("%1: %2").arg(label, value);
    }
    return parts.join("  ");
}

void printDefect(const Defect& defect, const QString& unit, const Output& output) {
    const auto date = [](const QString& text) { return text.isEmpty() ? sheet::Cell() : sheet::Cell(text); };
    output.result(JsonRecord("defect")
                      .text("unit", unit)
                      .text("id", defect.id)
                      .text("state", defect.stateName())
                      .text("title", defect.title())
                      .text("text", defect.text())
                      .cell("found", date(defect.foundText()))
                      .text("owner", defect.owner.value)
                      .cell("due", date(defect.dueText()))
                      .text("note", defect.note.value)
                      .integer("photos", std::ssize(defect.photos)),
                  defectLine(defect));
}

Result<> editPhotos(const DefectArguments& a, Defect& defect, Instant now) {
    if (a.removedPhoto > std::ssize(defect.photos))
        return failure(Tr::tr("The defect has no photo %1.").arg(a.removedPhoto));
    if (a.removedPhoto > 0) defect.removePhoto(QString(std::next(defect.photos.begin(), a.removedPhoto - 1)->first));
    for (const QString& file : a.photos) {
        const auto jpeg = commission::readPhoto(file);
        if (!jpeg) return failure(jpeg.error());
        defect.addPhoto(*jpeg, now);
    }
    return {};
}

/// The one that the options name, as they leave it.
Result<Defect> editedDefect(const DefectArguments& a, const DefectLog& log) {
    const Instant now = systemNow();
    const Defect* known = log.find(a.defect);
    if (a.added.isNull() && !known)
        return failure(Tr::tr("This session has no defect %1. \"defects --all\" gives each one's ID.").arg(a.defect));
    Defect defect = a.added.isNull() ? *known : Defect::byHand(a.added.trimmed(), now);
    if (!a.owner.isNull()) defect.owner.set(a.owner.trimmed(), now);
    if (!a.due.isNull()) defect.due.set(a.dueDate(), now);
    if (!a.note.isNull()) defect.note.set(a.note.trimmed(), now);
    if (a.close || a.reopen) defect.mark(a.reopen, now);
    return editPhotos(a, defect, now).map([&] { return std::move(defect); });
}

struct UnitDefects {
    QString unit{};
    DefectLog kept{};
    DefectLog log{};
};

Result<UnitDefects> readUnitDefects(const DefectArguments& a) {
    const auto session = openSession(a.session, a.unitId);
    if (!session) return failure(session.error());
    sayWhichUnit(**session);
    const auto units = (*session)->units();
    if (!units) return failure(units.error());
    UnitDefects read{a.unitId.isEmpty() && !units->empty() ? units->front().id : a.unitId};
    return commission::readKeptDefects(**session)
        .and_then([&](DefectLog kept) {
            read.kept = std::move(kept);
            return commission::readDefects(**session);
        })
        .map([&](DefectLog log) {
            read.log = std::move(log);
            return std::move(read);
        });
}

Result<> takeOthersDefects(const QStringList& files, UnitDefects& ours) {
    if (!files.isEmpty() && ours.unit.isEmpty())
        return failure(Tr::tr("This session has no FSUID, so no other can be told to be of the same unit."));
    for (const QString& file : files) {
        const auto theirs = SessionReader::openUnit(file, ours.unit).and_then([](const auto& session) {
            return commission::readDefects(*session);
        });
        if (!theirs) return failure(theirs.error());
        ours.log.merge(*theirs);
    }
    return {};
}

Result<> keepDefects(const DefectArguments& a, const UnitDefects& ours) {
    const Entry entry{.attachments = defectAttachments(ours.log, ours.kept), .unit = a.unitId};
    return amendSession(a.session, {&entry, 1}).map([&] {
        if (const auto noted = rememberDefects(platform::dataFolder(), ours.unit, ours.log); !noted)
            Output::say(noted.error());
    });
}

Result<> workOnDefects(const DefectArguments& a, UnitDefects& ours, const Output& output) {
    if (auto taken = takeOthersDefects(a.others, ours); !taken) return taken;
    commission::Defects shown = a.all ? ours.log.defects : openDefects(ours.log.defects);
    if (a.edits() || !a.defect.isEmpty()) {
        const auto edited = editedDefect(a, ours.log);
        if (!edited) return failure(edited.error());
        ours.log.put(*edited);
        shown = {*edited};
    }
    if (auto kept = a.edits() || !a.others.isEmpty() ? keepDefects(a, ours) : Result<>(); !kept) return kept;
    for (const Defect& defect : shown) printDefect(defect, ours.unit, output);
    Output::say(Tr::tr("Open defects: %1").arg(openDefects(ours.log.defects).size()));
    return {};
}

int runDefects(const DefectArguments& a, const Output& output) {
    auto ours = readUnitDefects(a);
    const Result<> done = ours.and_then([&](UnitDefects& read) { return workOnDefects(a, read, output); });
    return done ? Done : Output::fail(BadUsage, done.error());
}

}  // namespace

void settleVisitDefects(const QString& sessionFile, const QString& unitId, Instant visitBegan, const Output& output) {
    const auto remembered = commission::recallDefects(platform::dataFolder(), unitId);
    if (!remembered) Output::say(remembered.error());
    const DefectLog earlier = remembered.value_or(DefectLog());
    const auto settled = settleDefects(sessionFile, earlier, visitBegan).and_then([&](const DefectLog& log) {
        for (const Defect& defect : openDefects(log.defects)) {
            if (earlier.find(defect.id) || defect.found < visitBegan) printDefect(defect, unitId, output);
        }
        return remembered ? rememberDefects(platform::dataFolder(), unitId, log) : Result<>();
    });
    if (!settled) Output::say(settled.error());
}

Command defectsCommand() {
    const auto a = std::make_shared<DefectArguments>();
    return {"defects",
            Tr::tr("List what is left to put right at a site, or add, assign or close a defect"),
            {{"session", &a->session, "FILE", Tr::tr("The session"), true},
             unitOption(&a->unitId),
             {"--all", &a->all, "", Tr::tr("List the closed ones too")},
             {"--add", &a->added, "TEXT", Tr::tr("Add a defect: say what is wrong")},
             {"--defect", &a->defect, "ID", Tr::tr("The defect to show or change, by the ID in the list")},
             {"--owner", &a->owner, "NAME", Tr::tr("Who is to put it right")},
             {"--due", &a->due, "DATE", Tr::tr("By when, such as 2027-01-31")},
             {"--note", &a->note, "TEXT", Tr::tr("The note, which replaces an earlier one")},
             {"--photo", &a->photos, "FILE", Tr::tr("Attach a photo")},
             {"--remove-photo", &a->removedPhoto, "N", Tr::tr("Remove a photo; the first is 1"), false, {}, 1},
             {"--close", &a->close, "", Tr::tr("Close it by hand")},
             {"--reopen", &a->reopen, "", Tr::tr("Open it again")},
             {"--from", &a->others, "SESSION", Tr::tr("Take in the defects of another session of the same unit")}},
            [a](const Output& output) { return runDefects(*a, output); },
            [a] { return checkDefectUsage(*a); }};
}

}  // namespace fsuscope::cli
