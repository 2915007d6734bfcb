#include "core/roles/import/traffic_import.h"

#include <QFile>

#include "core/base/findings/captures.h"
#include "core/base/json_file.h"
#include "core/base/tr.h"
#include "core/conversation/answer_wait.h"
#include "core/conversation/b_conversation.h"
#include "core/conversation/call_book.h"
#include "core/conversation/frame_tracker.h"
#include "core/protocol/unitfiles/unit_file.h"
#include "core/store/session_reader.h"
#include "core/store/session_writer.h"

namespace fsuscope {
namespace {

constexpr qint64 kBatchBytes = 2 * 1024 * 1024;

class Import {
public:
    Import(capture::Series& input, const ImportOptions& options, const ImportWatcher& watcher, SessionWriter* writer,
           UnitInfo unit)
        : input_(input),
          options_(options),
          watcher_(watcher),
          writer_(writer),
          lastId_(writer ? writer->lastMessageId() : 0),
          tracker_(std::move(unit), UnitTracker::kShortestGapMs),
          conversation_(tracker_, options.password),
          frames_(options.reading, [this] { return ++lastId_; }) {
        tracker_.listNothing();
        if (!writer) return;
        for (const Alarm& alarm : writer->earlier().alarms) alarms_[{}].add(alarm);
        batch_.push_back({.reading = options.reading, .attachments = options.attachments, .names = options.names});
        if (options.simulated || !options.unitId.isEmpty()) batch_.back().update.unit = tracker_.unit();
    }

    Result<ImportSummary> run() {
        if (const Result<> resumed = resumeOthers(); !resumed) return failure(resumed.error());
        const Result<capture::Preview> prepared = input_.prepare();
        if (!prepared) return failure(prepared.error());
        const capture::Preview& preview = *prepared;
        for (const frames::Piece& piece : preview.frames) frames_.preview(piece);
        summary_.recognised = preview.format == capture::Format::Packets;
        answers_.emplace(preview.format == capture::Format::Packets, std::bind_front(&Import::keep, this));
        const Result<> read =
            input_.read({std::bind_front(&Import::addPiece, this), std::bind_front(&Import::addFinding, this)});
        for (CallBook::Tied& late : calls_.finish()) addTied(std::move(late));
        answers_->finish();
        if (!read) return failure(read.error());

        for (Tracked& tracked : frames_.finish()) addFrame(std::move(tracked.entry));
        summary_.units = conversation_.overheardUnits().ids();
        summary_.unitId = tracker_.unit().id;
        if (!options_.unitId.isEmpty() && !summary_.units.contains(options_.unitId) && !input_.cancelled())
            return failure(unitIsMissing(options_.unitId, summary_.units));
        QStringList others = summary_.units;
        others.removeAll(summary_.unitId);
        if (!others.isEmpty())
            addFinding(makeFinding(finding::kCaptureSeveralUnits, {summary_.unitId, listOfUnits(others)}), {});
        if (summary_.recognised && summary_.messages == 0) addFinding(makeFinding(finding::kCaptureNothing), {});
        if (summary_.recognised || options_.keepEmpty) save();
        if (!unsaved_.isEmpty()) return failure(unsaved_);
        return summary_;
    }

private:
    Result<> resumeOthers() {
        if (!writer_) return {};
        return writer_->earlierOthers().map([this](const std::vector<SiteUpdate>& others) {
            for (const SiteUpdate& other : others) {
                conversation_.overheardUnits().resume(*other.unit);
                for (const Alarm& alarm : other.alarms) alarms_[other.unit->id].add(alarm);
            }
        });
    }

    /// What has no time of its own is stored at the time of what came before.
    capture::Origin placed(capture::Origin origin) const {
        if (origin.timing == Timing::None) origin.at = lastAt_;
        return origin;
    }

    void addPiece(const frames::Piece& piece, const capture::Origin& origin) {
        if (piece.message) {
            Entry entry = conversation_.overheard(*piece.message, placed(origin), ++lastId_);
            calls_.see(entry.message->summary, origin);
            return add(std::move(entry));
        }
        for (Tracked& tracked : frames_.add(piece, placed(origin))) addFrame(std::move(tracked.entry));
    }

    /// A frame is a unit's where it passed through that unit's tunnel, which its device then begins with. What other
    /// frames say is kept with the first unit's site.
    void addFrame(Entry entry) {
        HeardUnits& units = conversation_.overheardUnits();
        const QString named = entry.message ? entry.message->summary.device.section('/', 0, 0) : QString();
        UnitTracker* tracker = named.isEmpty() ? nullptr : units.trackerOf(named);
        if (tracker) entry.unit = entry.message->summary.unit = named;
        if (!entry.update.samples.empty()) (tracker ? *tracker : tracker_).cover(entry.update, entry.at);
        add(std::move(entry));
    }

    void addTied(CallBook::Tied tied) {
        answers_->add({.at = tied.at, .findings = {std::move(tied.finding)}, .unit = tied.unit});
    }

    void addFinding(Finding finding, const capture::Origin& origin) {
        if (CallBook::isAboutCall(finding)) {
            if (auto tied = calls_.add(std::move(finding), origin)) addTied(std::move(*tied));
            return;
        }
        if (finding.id == finding::kCaptureGap) {
            conversation_.noteGap(origin);
            answers_->noteGap(origin.to);
        }
        add({.at = placed(origin).at, .findings = {std::move(finding)}});
    }

    void add(Entry entry) {
        lastAt_ = entry.at;
        answers_->add(std::move(entry));
    }

    void keep(Entry entry) {
        if (input_.cancelled()) return;
        entry.settle(alarms_[entry.unit == tracker_.unit().id ? QString() : entry.unit]);
        entry.durable = false;
        if (entry.message) count(*entry.message);
        summary_.hasPoints = summary_.hasPoints || !entry.update.samples.empty() || !entry.update.history.empty();
        if (watcher_ && !watcher_(entry)) input_.cancel();
        if (!writer_) return;
        batchBytes_ += 1024 + (entry.message ? entry.message->wire.size() : 0);
        batch_.push_back(std::move(entry));
        if (batchBytes_ > kBatchBytes && summary_.recognised) save();
    }

    void count(const StoredMessage& message) {
        if (message.summary.isSkipped()) {
            summary_.skippedBytes += message.summary.size;
            summary_.lookalike = summary_.lookalike || findFinding(message.findings, finding::kCaptureLookalike);
            return;
        }
        summary_.recognised = true;
        ++summary_.messages;
        summary_.bad += message.summary.worst == Severity::Error;
    }

    void save() {
        const Result<> written = writer_ && unsaved_.isEmpty() ? writer_->write(batch_) : Result<>();
        if (!written) unsaved_ = cannotWrite(options_.sessionFile, written.error());
        if (!written) input_.cancel();
        batch_.clear();
        batchBytes_ = 0;
    }

    capture::Series& input_;
    const ImportOptions& options_;
    const ImportWatcher& watcher_;
    SessionWriter* writer_;
    qint64 lastId_;
    UnitTracker tracker_;
    BConversation conversation_;
    CallBook calls_;
    FrameTracker frames_;
    std::optional<AnswerWait> answers_;
    std::map<QString, AlarmBook> alarms_;  ///< By FSUID, but the first unit's has none.
    ImportSummary summary_;
    Instant lastAt_ = systemNow();
    std::vector<Entry> batch_;
    qint64 batchBytes_ = 0;
    QString unsaved_;
};

}  // namespace

Result<ImportSummary> importTraffic(capture::Series& input, const ImportOptions& options,
                                    const ImportWatcher& watcher) {
    const bool fresh = !options.sessionFile.isEmpty() && !QFile::exists(options.sessionFile);
    Result<std::unique_ptr<SessionWriter>> writer =
        options.sessionFile.isEmpty() ? nullptr : SessionWriter::open(options.sessionFile, {options.zone});
    if (!writer) return failure(writer.error());
    UnitInfo unit = *writer ? (*writer)->earlier().unit.value_or(UnitInfo()) : UnitInfo();
    if (!unit.id.isEmpty() && !options.unitId.isEmpty() && unit.id != options.unitId)
        return failure(
            Tr::tr("That session belongs to unit %1, not %2. Choose another file.").arg(unit.id, options.unitId));
    if (unit.id.isEmpty()) unit.id = options.unitId;
    unit.simulated = unit.simulated || options.simulated;
    unit.keptZone = *writer ? (*writer)->zone() : options.zone.value_or(Zone::ofChina());
    const ZoneScope scope(unit.zone());

    Result<ImportSummary> summary = Import(input, options, watcher, writer->get(), std::move(unit)).run();
    writer->reset();
    if (fresh && (!summary || input.cancelled() || !(summary->recognised || options.keepEmpty)))
        QFile::remove(options.sessionFile);
    return summary;
}

Result<ImportSummary> importTraffic(capture::Input& input, const ImportOptions& options, const ImportWatcher& watcher) {
    capture::Series series(input);
    return importTraffic(series, options, watcher);
}

bool isUnitFile(const capture::Series& series) {
    capture::Input* input = series.only();
    if (!input) return false;
    const bool traffic = capture::previewOf(*input).decisive();
    const unitfiles::Kind kind =
        unitfiles::kindOf(series.name(), input->head([](const QByteArray&) { return true; }).left(4096));
    return kind == unitfiles::Kind::Picture ||
           (!traffic && kind != unitfiles::Kind::Text && kind != unitfiles::Kind::Other);
}

}  // namespace fsuscope
