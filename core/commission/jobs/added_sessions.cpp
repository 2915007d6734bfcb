#include "core/commission/jobs/added_sessions.h"

#include <QCryptographicHash>
#include <QDirIterator>
#include <QJsonDocument>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/schema.h"

namespace fsuscope::commission {
namespace {

/// The same for a session and for its masked copy, and different once anything has been added to either.
Result<QByteArray> fingerprintOf(SessionReader& session) {
    QStringList kinds;
    const auto listed = session.withTables([&](store::Database& tables) {
        for (store::Query row = tables.query("SELECT DISTINCT kind FROM papers ORDER BY kind"); row.next();)
            kinds << row.text(0);
    });
    const auto ids = listed.and_then([&] { return session.unitMessageIds(); });
    if (!ids) return failure(ids.error());
    const auto ends = ids->empty() ? std::vector<MessageSummary>() : session.summaries({ids->front(), ids->back()});
    if (!ends) return failure(ends.error());
    QCryptographicHash hash(QCryptographicHash::Sha256);
    hash.addData(QByteArray::number(std::ssize(*ids)));
    for (const MessageSummary& message : *ends) hash.addData(' ' + QByteArray::number(message.at));
    for (const QString& kind : kinds) {
        auto attachments = session.attachments(kind);
        if (!attachments) return failure(attachments.error());
        std::ranges::sort(*attachments, {}, &Attachment::key);
        for (const Attachment& each : *attachments)
            hash.addData((kind + each.key).toUtf8() + QJsonDocument(each.json).toJson() + each.bytes);
    }
    return session.notes().map([&](const std::vector<Note>& notes) {
        for (const Note& note : notes) {
            if (std::ranges::binary_search(*ids, note.on.message) || note.on.unit == session.chosenUnit())
                hash.addData(QByteArray::number(note.at));
        }
        return hash.result();
    });
}

class SessionAdder {
public:
    explicit SessionAdder(const JobFolder& job) : job_(job) {}

    void refuse(const QString& source, const QString& cause) { added.push_back({.source = source, .text = cause}); }

    void addFile(const QString& source) {
        const auto session = SessionReader::open(source);
        const auto units = session.and_then([](const auto& reader) { return reader->units(); });
        if (!units) return refuse(source, units.error());
        const QString shown = QDir::toNativeSeparators(source);
        if (units->empty())
            added.push_back({source, {}, AddedSession::Outcome::NotListed, {}, Tr::tr("%1 holds no unit.").arg(shown)});
        for (const UnitInfo& unit : *units) {
            AddedSession& one = added.emplace_back(AddedSession{source, unit.id});
            if (const auto done = addUnit(**session, one); !done) one.text = done.error();
            if (one.outcome != AddedSession::Outcome::Failed) one.text = Tr::tr("%1: %2").arg(shown, one.text);
        }
    }

    std::vector<AddedSession> added;

private:
    Result<> addUnit(SessionReader& session, AddedSession& one) {
        using enum AddedSession::Outcome;
        const auto site = job_.site(one.unitId);
        one.outcome = site ? Failed : NotListed;
        if (!site) return failure(site.error());
        const auto print = session.chooseUnit(one.unitId).and_then([&] { return fingerprintOf(session); });
        if (!print) return failure(print.error());
        QString& copy = knownOf(one.unitId)[*print];
        const bool isNew = copy.isEmpty();
        if (isNew) {
            const auto path = job_.newSession(one.unitId);
            if (auto saved = path.and_then([&](const QString& to) { return session.saveCopy(to); }); !saved)
                return saved;
            copy = *path;
        }
        one.session = copy;
        one.outcome = isNew ? Added : AlreadyThere;
        one.text = (isNew ? Tr::tr("Added to %1.") : Tr::tr("%1 has it already.")).arg(site->name);
        return {};
    }

    /// One that cannot be read is no twin of anything, so a sound copy of it can be added.
    QHash<QByteArray, QString>& knownOf(const QString& unitId) {
        if (known_.contains(unitId)) return known_[unitId];
        for (const QString& path : job_.sessionsOf(unitId) + job_.sessionsOf({})) {
            const auto print =
                SessionReader::openUnit(path, unitId).and_then([](const auto& own) { return fingerprintOf(*own); });
            if (print) known_[unitId][*print] = path;
        }
        return known_[unitId];
    }

    const JobFolder& job_;
    QHash<QString, QHash<QByteArray, QString>> known_;
};

QStringList sessionsUnder(const QString& folder) {
    QStringList files;
    QDirIterator each(folder, {QString("*") + store::kSessionSuffix}, QDir::Files, QDirIterator::Subdirectories);
    while (each.hasNext()) files << each.next();
    files.sort();
    return files;
}

}  // namespace

QString AddedSession::outcomeName() const {
    return QStringList{"added", "already-there", "not-listed", "failed"}.at(static_cast<int>(outcome));
}

std::vector<AddedSession> addSessions(const JobFolder& job, const QStringList& paths,
                                      const std::function<bool(int, int)>& goOn) {
    SessionAdder adder(job);
    QStringList files;
    for (const QString& path : paths) {
        const QStringList found = QFileInfo(path).isDir() ? sessionsUnder(path) : QStringList{path};
        if (found.isEmpty())
            adder.refuse(path, Tr::tr("There is no session in %1.").arg(QDir::toNativeSeparators(path)));
        files << found;
    }
    const int all = static_cast<int>(files.size());
    for (int done = 0; done < all && (!goOn || goOn(done, all)); ++done) adder.addFile(files[done]);
    return adder.added;
}

}  // namespace fsuscope::commission
