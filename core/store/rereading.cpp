#include "core/store/rereading.h"

#include <QFile>
#include <QHash>
#include <QSet>
#include <algorithm>

#include "core/protocol/devices/model.h"
#include "core/protocol/frames/findings.h"
#include "core/protocol/modbus/findings.h"
#include "core/protocol/ydt1363/model_body.h"
#include "core/site/alarm_book.h"
#include "core/site/bus_device.h"
#include "core/store/frame_tables.h"
#include "core/store/session_reader.h"
#include "core/store/session_setting.h"
#include "core/store/session_writer.h"
#include "core/store/site_tables.h"

namespace fsuscope {
namespace {

bool hasModelIn(const devices::Assignments& models, const QString& device) {
    const auto key = BusDeviceKey::parse(device);
    if (!key) return false;
    if (!key->deviceClass()) return models.at(key->family, key->addressNumber()) != nullptr;
    // Devices of other classes, a door among them, may have the same address.
    return std::ranges::any_of(models.allAt("ydt1363", key->addressNumber()), [&](const auto& model) {
        const auto* body = model->template bodyAs<ydt1363::ModelBody>();
        return body &&
               std::ranges::count(body->commands, *key->deviceClass(), &ydt1363::CommandLayout::deviceClass) > 0;
    });
}

std::vector<qint64> remodelledMessages(store::Database& copy, const devices::Assignments& models) {
    const devices::Assignments before = store::readFrameOptions(copy).models;
    QSet<QString> remodelled;
    for (const QString& device : store::readMessageKinds(copy).devices) {
        if (hasModelIn(before, device) || hasModelIn(models, device)) remodelled << device;
    }
    std::vector<qint64> ids;
    for (store::Query row = copy.query("SELECT id, device FROM messages WHERE is_reply ORDER BY id"); row.next();) {
        if (remodelled.contains(row.text(1))) ids.push_back(row.integer(0));
    }
    return ids;
}

Entry valuesReadFrom(const StoredMessage& reply, const frames::Options& options) {
    Entry entry{.at = reply.summary.at, .update = {.samples = decodeStored(reply, options).samples}};
    // The frame alone does not say which FSU or host its device is behind.
    const QString place = reply.summary.device.left(reply.summary.device.lastIndexOf('/') + 1);
    for (Sample& sample : entry.update.samples) {
        sample.key.device = place + sample.key.device.section('/', -1);
        std::tie(sample.reading.at, sample.reading.message) = std::tie(reply.summary.at, reply.summary.id);
    }
    return entry;
}

void dropHintToChooseModel(store::Database& copy, const StoredMessage& reply) {
    if (!findFinding(reply.findings, finding::kModbusNoModel)) return;
    copy.run("DELETE FROM findings WHERE message = ? AND kind = ?", reply.summary.id,
             FindingId(finding::kModbusNoModel).name());
    if (reply.findings.size() == 1) copy.run("UPDATE messages SET worst = NULL WHERE id = ?", reply.summary.id);
}

/// A Modbus RTU reply does not name its registers, so after an unanswered request it may be that one's, come late.
/// The dissector withholds such values as they arrive, but only where it has a model.
class LateReplies {
public:
    explicit LateReplies(store::Database& copy) : copy_(copy) {
        QHash<QString, qint64> unanswered;
        for (store::Query row = copy.query("SELECT id, device, is_reply FROM messages ORDER BY id"); row.next();) {
            const bool isReply = row.integer(2) != 0;
            const qint64 before = std::exchange(unanswered[row.text(1)], isReply ? 0 : row.integer(0));
            if (!isReply && before != 0) missedBefore_.insert(row.integer(0), before);
        }
    }

    /// Ask in the order of the replies.
    bool mayBeLate(const StoredMessage& reply, const frames::Options& options) {
        if (!reply.summary.device.contains("modbus:") || reply.summary.dialect == u"tcp") return false;
        answered_ << reply.requestWire;
        if (!missedBefore_.contains(reply.summary.request)) return false;
        StoredMessage late = reply;
        late.requestWire = store::readMessage(copy_, missedBefore_[reply.summary.request]).value().wire;
        const bool ignored = ++misses_[late.requestWire] > 1 && !answered_.contains(late.requestWire);
        return !ignored && late.requestWire != reply.requestWire &&
               suits(decodeStored(late, options), decodeStored(reply, options));
    }

private:
    /// Read as the answer to the other request, it has no more faults.
    static bool suits(const frames::Decoded& late, const frames::Decoded& timely) {
        return std::ranges::none_of(late.findings, [&](const Finding& each) {
            return each.severity() > Severity::Info && !findFinding(timely.findings, each.id);
        });
    }

    store::Database& copy_;
    QHash<qint64, qint64> missedBefore_;
    QSet<QByteArray> answered_;
    QHash<QByteArray, int> misses_;
};

void withhold(store::Database& copy, const StoredMessage& reply, Entry& entry) {
    if (entry.update.samples.empty()) return;
    entry.update.samples.clear();
    if (findFinding(reply.findings, finding::kBusUnclearReply)) return;
    Finding why = makeFinding(finding::kBusUnclearReply);
    why.message = reply.summary.id;
    store::writeFindings(copy, reply.summary.at, {why}, reply.summary.unit);
}

void readValuesAnew(store::Database& copy, const frames::Options& options, const std::function<bool()>& goOn) {
    const std::vector<qint64> ids = remodelledMessages(copy, options.models);
    const std::vector<UnitInfo> others = store::readOtherUnits(copy);
    store::writeFrameParts(copy, {.reading = options});
    store::SampleTable samples(copy);
    samples.dropReadingsOf(ids);
    std::vector<qint64> alarms;
    for (store::Query row = copy.query("SELECT id, message FROM alarms"); row.next();) {
        if (std::ranges::binary_search(ids, row.integer(1))) alarms.push_back(row.integer(0));
    }
    for (const qint64 alarm : alarms) copy.run("DELETE FROM alarms WHERE id = ?", alarm);
    std::map<QString, AlarmBook> books;
    LateReplies late(copy);
    for (const qint64 id : ids) {
        if (!goOn()) return;
        const StoredMessage reply = store::readMessage(copy, id).value();
        const QString& unit = reply.summary.unit;
        const QString site = std::ranges::count(others, unit, &UnitInfo::id) > 0 ? unit : QString();
        Entry entry = valuesReadFrom(reply, options);
        if (!entry.update.samples.empty()) dropHintToChooseModel(copy, reply);
        if (late.mayBeLate(reply, options) || findFinding(reply.findings, finding::kBusUnclearReply))
            withhold(copy, reply, entry);
        entry.settle(books[site]);
        store::writeSite(copy, site, entry.update);
        samples.useSite(site);
        samples.append(entry.update.samples);
    }
    samples.fold();
}

/// Each names its unit, because another may come first in the second reading.
Result<std::vector<Entry>> papersAndNamesOf(SessionReader& session) {
    const std::vector<UnitInfo> units = session.units().value_or(std::vector<UnitInfo>());
    std::vector<Entry> entries;
    const auto read = [&](store::Database& tables) {
        entries.push_back({.names = store::readNames(tables)});
        for (store::Query row = tables.query("SELECT kind, key, json, bytes, site FROM papers"); row.next();) {
            const QString site = row.text(4);
            const bool shared = site == u"*";
            const QString first = units.empty() ? QString() : units.front().id;
            entries.push_back({.attachments = {{row.text(0), row.text(1), row.json(2).toObject(), row.blob(3), shared}},
                               .unit = shared || site.isEmpty() ? first : site});
        }
    };
    return session.withTables(read).map([&] { return std::move(entries); });
}

/// Those that a unit's files have added to it.
qint64 historicSamplesIn(SessionReader& session) {
    qint64 count = 0;
    std::ignore =
        session.withTables([&](store::Database& tables) { count = tables.number("SELECT count(*) FROM history"); });
    return count;
}

}  // namespace

Result<> copyWithModels(const QString& original, const QString& target, const frames::Options& options,
                        const std::function<bool()>& goOn) {
    Result<> made = SessionReader::open(original).and_then([&](const std::shared_ptr<SessionReader>& session) {
        const ZoneScope zone(session->zone());
        const Result<> copied = session->saveCopy(target, {}, goOn, CardNumbers::Kept);
        if (!copied || !goOn()) return copied;
        return store::guarded([&] {
            store::Database copy(target, store::Database::Access::Write);
            copy.transaction([&] { readValuesAnew(copy, options, goOn); });
        });
    });
    if (!made || !goOn()) QFile::remove(target);
    return made;
}

Result<bool> carryUsersWork(const QString& first, const QString& second) {
    const auto from = SessionReader::open(first);
    auto to = SessionReader::open(second);
    if (!from || !to) return failure(from ? to.error() : from.error());
    auto entries = papersAndNamesOf(**from);
    auto notes = (*from)->notes();
    if (!entries || !notes) return failure(entries ? notes.error() : entries.error());
    const size_t homeless = std::erase_if(*notes, [&](const Note& note) {
        if (note.on.message == 0) return false;
        const auto was = (*from)->message(note.on.message);
        const auto is = (*to)->message(note.on.message);
        return !was || !is || was->wire != is->wire;
    });
    const bool whole = homeless == 0 && historicSamplesIn(**from) <= historicSamplesIn(**to);
    entries->push_back({.notes = std::move(*notes)});
    to->reset();  // A writer leaves one file only if nobody is reading it.
    return amendSession(second, *entries).map([whole] { return whole; });
}

}  // namespace fsuscope
