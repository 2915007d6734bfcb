#include "core/store/unit_copy.h"

#include <QSet>
#include <algorithm>

#include "core/base/findings/captures.h"
#include "core/base/secrets.h"
#include "core/protocol/binterface/protocol.h"
#include "core/protocol/passthrough/protocol.h"
#include "core/store/message_tables.h"
#include "core/store/note_table.h"
#include "core/store/sample_table.h"
#include "core/store/site_tables.h"

namespace fsuscope::store {
namespace {

template <typename... Values>
QStringList textsOf(Database& copy, const std::string& sql, const Values&... values) {
    QStringList texts;
    for (Query row = copy.query(sql, values...); row.next();) texts << row.text(0);
    return texts;
}

/// Every other FSUID that a B-interface message or a tunnel names.
QStringList otherUnitsIn(Database& copy, const QString& id) {
    QStringList ids =
        textsOf(copy, "SELECT DISTINCT device FROM kinds WHERE protocol = ?", binterface::protocol().name());
    for (const QString& device :
         textsOf(copy, "SELECT DISTINCT device FROM kinds WHERE protocol = ?", passthrough::protocol().name()))
        ids << device.section('/', 0, 0);
    ids.removeDuplicates();
    ids.removeIf([&](const QString& each) { return each.isEmpty() || each == id; });
    return ids;
}

/// The addresses, without their ports, at which other units were heard.
QSet<QString> hostsOfOthers(Database& tables, const QString& id) {
    QSet<QString> hosts;
    for (const QString& host :
         textsOf(tables,
                 "SELECT DISTINCT rtrim(peer, '0123456789') FROM messages WHERE protocol = ? AND device NOT IN ('', ?)",
                 binterface::protocol().name(), id))
        hosts << host.chopped(host.isEmpty() ? 0 : 1);
    return hosts;
}

/// Tells what is surely one unit's from what may be another's.
class OtherUnits {
public:
    OtherUnits(Database& tables, const QString& id)
        : tables_(tables),
          id_(id),
          // A capture of format 1 kept only its first unit, and has just this finding to show the others.
          alone_(tables.number("SELECT EXISTS (SELECT 1 FROM units) OR EXISTS (SELECT 1 FROM findings WHERE kind = ?)",
                               FindingId(finding::kCaptureSeveralUnits).name()) == 0),
          ids_(otherUnitsIn(tables, id)),
          hosts_(hostsOfOthers(tables, id)) {}

    const QStringList& ids() const { return ids_; }
    /// The session is this unit's, though strangers may have called.
    bool alone() const { return alone_; }

    bool areNamedIn(QString text) const {
        text.remove(id_);
        return std::ranges::any_of(ids_, [&](const QString& other) { return text.contains(other); });
    }

    /// A message that does not name its unit was given to it by its request or its address, which may be shared.
    bool mayOwn(qint64 id) const {
        const std::optional<StoredMessage> message = readMessage(tables_, id);
        if (!message) return false;
        const MessageSummary& summary = message->summary;
        if (summary.isFrame() && !summary.isSkipped()) return ids_.contains(summary.device.section('/', 0, 0));
        if (summary.unregistered && summary.device != id_) return true;
        if (message->wire.contains(id_.toUtf8())) return false;
        if (areNamedIn(QString::fromUtf8(message->wire))) return true;
        if (alone_) return false;
        if (summary.request == 0) return hosts_.contains(summary.peer.section(':', 0, -2));
        const std::optional<MessageSummary> request = readSummary(tables_, summary.request);
        return !request || request->request != 0 || mayOwn(request->id);
    }

private:
    Database& tables_;
    QString id_;
    bool alone_;
    QStringList ids_;
    QSet<QString> hosts_;
};

/// The one unit that these messages are given to, or empty.
QString soleUnitOf(Database& tables, const std::vector<qint64>& ids) {
    QSet<QString> units;
    for (size_t i = 0; i < ids.size() && units.size() < 2; ++i) {
        // A reply from the wrong unit is of two, and so does not count.
        if (const auto summary = readSummary(tables, ids[i]); summary && !summary->unregistered)
            units << summary->device.section('/', 0, 0);
    }
    return units.size() == 1 ? *units.begin() : QString();
}

class UnitCopy {
public:
    UnitCopy(Database& copy, const QString& id)
        : copy_(copy), id_(id), site_(readUnit(copy, id) ? id : QString()), others_(copy, id) {}

    void run() {
        std::vector<qint64> dropped = readMessageIds(copy_, {}, 0);
        dropMessages();
        const std::vector<qint64> kept = readMessageIds(copy_, {}, 0);
        std::erase_if(dropped, [&](qint64 id) { return std::ranges::binary_search(kept, id); });
        dropFindings();
        keepNotes();
        keepSite();
        dropWhatCameOf(dropped);
    }

private:
    /// Only plain names, since they go into statements and the file may come from anywhere.
    QStringList tablesWith(const QString& column) {
        return textsOf(copy_,
                       "SELECT t.name FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table' AND "
                       "c.name = ? AND t.name NOT GLOB '*[^a-z_]*'",
                       column);
    }

    void dropMessages() {
        // A tunnel names its unit in the frame's device, even where it was not known to be one when it was stored.
        copy_.run(
            "DELETE FROM messages WHERE (unregistered AND device <> ?1) OR NOT (unit = ?1 OR (?2 AND unit = '') "
            "OR (protocol <> ?3 AND instr(device || '/', ?1 || '/') = 1))",
            id_, others_.alone(), binterface::protocol().name());
        for (const qint64 id : others_.ids().isEmpty() ? std::vector<qint64>() : readMessageIds(copy_, {}, 0)) {
            if (others_.mayOwn(id)) copy_.run("DELETE FROM messages WHERE id = ?", id);
        }
        copy_.script(
            "DELETE FROM wires WHERE message NOT IN (SELECT id FROM messages);"
            "DELETE FROM assemblies WHERE id NOT IN (SELECT assembly FROM messages);"
            "DELETE FROM kinds; INSERT INTO kinds SELECT DISTINCT device, name, protocol FROM messages");
    }

    void dropFindings() {
        copy_.run(
            "DELETE FROM findings WHERE CASE message WHEN 0 THEN NOT (?2 OR unit = ?1) ELSE message NOT IN (SELECT id "
            "FROM messages) END",
            id_, others_.alone());
        std::vector<qint64> quoting;
        for (Query row = copy_.query("SELECT id, arguments FROM findings WHERE message = 0"); row.next();) {
            if (others_.areNamedIn(row.text(1))) quoting.push_back(row.integer(0));
        }
        for (const qint64 id : quoting) copy_.run("DELETE FROM findings WHERE id = ?", id);
    }

    void keepNotes() {
        copy_.run(
            "DELETE FROM notes WHERE CASE message WHEN 0 THEN NOT (unit = ?1 OR (?2 AND unit = '')) ELSE message NOT "
            "IN (SELECT id FROM messages) END",
            id_, others_.alone());
        std::vector<Note> notes = readNotes(copy_);
        for (Note& each : notes) {
            each.text = maskText(each.text);
            for (const QString& other : others_.ids()) {
                if (!id_.contains(other)) each.text.replace(other, QString(other.size(), '*'));
            }
        }
        writeNotes(copy_, notes);
    }

    /// The unit becomes the session's first.
    void keepSite() {
        for (const QString& table : tablesWith("site")) {
            copy_.run("DELETE FROM " + table.toStdString() + " WHERE site NOT IN (?, '*')", site_);
            copy_.run("UPDATE " + table.toStdString() + " SET site = '' WHERE site = ?", site_);
        }
        if (!site_.isEmpty()) {
            writeSite(copy_, {}, {.unit = readUnit(copy_, site_)});
            copy_.script("DELETE FROM changes; DELETE FROM snapshots");
        }
        copy_.script(
            "DELETE FROM units; DELETE FROM blocks WHERE point NOT IN (SELECT id FROM points);"
            "DELETE FROM history WHERE point NOT IN (SELECT id FROM points)");
    }

    /// The first unit's site also has the values and alarms of frames that are no unit's.
    void dropWhatCameOf(const std::vector<qint64>& messages) {
        std::vector<qint64> alarms;
        for (Query row = copy_.query("SELECT id, message, source FROM alarms"); row.next();) {
            const bool relayed = static_cast<AlarmSource>(row.integer(2)) == AlarmSource::Relayed;
            if ((relayed && !others_.alone()) || std::ranges::binary_search(messages, row.integer(1)))
                alarms.push_back(row.integer(0));
        }
        for (const qint64 id : alarms) copy_.run("DELETE FROM alarms WHERE id = ?", id);
        SampleTable(copy_).dropReadingsOf(messages);
    }

    Database& copy_;
    QString id_;
    QString site_;
    OtherUnits others_;
};

}  // namespace

void keepOneUnit(Database& copy, const QString& id) {
    copy.transaction([&] { UnitCopy(copy, id).run(); });
}

std::vector<qint64> withoutOtherUnits(Database& tables, std::vector<qint64> ids, const QString& named) {
    const QString unit =
        named.isEmpty()
            ? soleUnitOf(tables, ids)
            : textsOf(tables, "SELECT device FROM kinds WHERE device = ? COLLATE NOCASE", named).value(0, named);
    if (unit.isEmpty()) return ids;
    const OtherUnits others(tables, unit);
    if (others.ids().isEmpty()) return ids;
    std::vector<qint64> sure;
    std::ranges::remove_copy_if(ids, std::back_inserter(sure), [&](qint64 id) { return others.mayOwn(id); });
    // With no unit named and none left, they were chosen for their own sake.
    return sure.empty() && named.isEmpty() ? ids : sure;
}

}  // namespace fsuscope::store
