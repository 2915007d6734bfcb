#include "core/capture/files/runs.h"

#include <QStringConverter>
#include <list>

#include "core/base/tr.h"
#include "core/capture/files/foreign_formats.h"
#include "core/capture/packets/packet_reader.h"
#include "core/protocol/unitfiles/unit_file.h"

namespace fsuscope::capture {
namespace {

constexpr Instant kHalfDayMs = Instant{12} * 3600 * 1000;

Result<> surveyPackets(Input& input, Survey& survey) {
    const Sink silent{{}, [](const Finding&, const Origin&) {}};
    const Result<NextPacket> next = openPcap(input, silent);
    // The file that a capture has just begun may not have its whole header yet.
    const Packet first = (next ? (*next)() : std::nullopt).value_or(Packet());
    survey.timing = first.origin.timing;
    survey.first = first.origin.at;
    survey.firstWithinMs = first.withinMs;
    survey.last = std::numeric_limits<Instant>::max();
    survey.hasFrames = next.has_value();
    return {};
}

Result<> surveyLog(Input& input, Survey& survey) {
    bool begun = false;
    const auto see = [&](const frames::Piece& piece, const Origin& origin) {
        if (!std::exchange(begun, true)) {
            survey.beginsWhole = piece.intact;
        } else if (survey.timing == Timing::None && origin.timing != Timing::None) {
            survey.beginsWhole = false;
        }
        survey.endsWhole = piece.intact;
        survey.hasFrames = survey.hasFrames || piece.protocol;
        if (origin.timing == Timing::None) return;
        if (survey.timing == Timing::None) survey.first = survey.last = origin.at;
        survey.timing = origin.timing;
        survey.first = std::min(survey.first, origin.at);
        survey.last = std::max(survey.last, origin.at);
    };
    return read(input, survey.preview.format, {see, [](const Finding&, const Origin&) {}});
}

bool isWideText(const QByteArray& start) {
    return QStringConverter::encodingForData(start).value_or(QStringConverter::Utf8) != QStringConverter::Utf8;
}

qsizetype byteOrderMarkIn(const QByteArray& start) {
    return isWideText(start) ? 2 : start.startsWith("\xEF\xBB\xBF") ? 3 : 0;
}

/// The first characters of a log, with all letters and digits alike.
QByteArray shapeOfStart(const QByteArray& start, qsizetype size) {
    QByteArray shape = start.mid(byteOrderMarkIn(start), size);
    std::ranges::replace_if(
        shape, [](char c) { return QChar::isLetterOrNumber(static_cast<uchar>(c)); }, 'a');
    return shape;
}

/// Whether `next` is a later file of the same log or capture.
bool continuesRun(const Run& run, const Survey& next) {
    const Survey& last = run.back();
    const Format format = run.front().preview.format;
    if (format == Format::Packets || next.preview.format == Format::Packets) return format == next.preview.format;
    if (isWideText(last.start) != isWideText(next.start)) return false;
    // One reader keeps to one layout, so logs that look different are joined only for a message that spans them.
    constexpr qsizetype kStampSize = 26;
    if (format == Format::Text && last.endsWhole && next.beginsWhole &&
        shapeOfStart(run.front().start, kStampSize) != shapeOfStart(next.start, kStampSize))
        return false;
    // The rest of one message says too little of its format.
    if (format != next.preview.format && next.hasFrames) return false;
    if (next.timing == Timing::None) return last.timing == Timing::None || !next.hasFrames;
    // A log that gives only times of day is dated by its first file.
    return next.timing == run.front().timing && next.first >= last.last &&
           (next.timing == Timing::Exact || next.first - last.last < kHalfDayMs);
}

/// The files of a log, end to end.
class JoinedLog {
public:
    JoinedLog(const Run& run, const PartOpener& open) : run_(run), open_(open) {}

    Result<QByteArray> next() {
        for (;;) {
            if (QByteArray block = input_ ? input_->next() : QByteArray(); !block.isEmpty()) {
                lineOpen_ = !block.endsWith('\n');
                return block;
            }
            if (input_ && !input_->failure().isEmpty()) return failure(input_->failure());
            if (opened_ == run_.size()) return QByteArray();
            const Survey& survey = run_[opened_++];
            input_.reset();
            Result<Input> input = open_(*survey.part);
            if (!input) return failure(input.error());
            input_.emplace(std::move(*input));
            if (opened_ == 1 || run_.front().preview.format != Format::Text) continue;
            input_->take(byteOrderMarkIn(survey.start));
            // A file that begins as the first did begins a line. Any other was cut off in the middle of one.
            if (lineOpen_ && !isWideText(survey.start) &&
                shapeOfStart(survey.start, 6) == shapeOfStart(run_.front().start, 6))
                return QByteArray("\n");
        }
    }

private:
    const Run& run_;
    const PartOpener& open_;
    std::optional<Input> input_;
    size_t opened_ = 0;
    bool lineOpen_ = false;
};

/// The packets of several captures, in order of time. A file is opened only when its time has come.
class MergedPackets {
public:
    MergedPackets(const Run& run, const PartOpener& open, const Sink& sink) : run_(run), open_(open), sink_(sink) {}

    Result<> passTo(PacketReader& reader) {
        for (qint64 place = 1;; ++place) {
            if (const Result<> opened = openThoseDue(); !opened) return opened;
            if (files_.empty()) return {};
            const auto file = earliest();
            file->packet->origin.place = place;
            reader.add(*file->packet);
            file->packet = file->next();
            if (!file->input.failure().isEmpty()) return failure(file->input.failure());
            if (!file->packet) files_.erase(file);
        }
    }

private:
    struct File {
        Input input;
        Sink sink;
        NextPacket next{};
        std::optional<Packet> packet{};

        std::pair<Instant, double> time() const { return {packet->origin.at, packet->withinMs}; }
    };

    std::list<File>::iterator earliest() { return std::ranges::min_element(files_, {}, &File::time); }

    Result<> openThoseDue() {
        for (; opened_ < run_.size(); ++opened_) {
            const Survey& survey = run_[opened_];
            if (!files_.empty() && earliest()->time() <= std::pair(survey.first, survey.firstWithinMs)) break;
            Result<Input> input = open_(*survey.part);
            if (!input) return failure(input.error());
            // These findings give a packet's number in its own file.
            const auto naming = [this, name = survey.part->name](Finding finding, const Origin& origin) {
                finding.arguments.first() += " (" + name + ')';
                sink_.finding(std::move(finding), origin);
            };
            File& file = files_.emplace_back(File{std::move(*input), {{}, naming}});
            file.next = openPcap(file.input, file.sink).value_or(NextPacket());
            if (file.next) file.packet = file.next();
            if (!file.packet) files_.pop_back();
        }
        return {};
    }

    const Run& run_;
    const PartOpener& open_;
    const Sink& sink_;
    std::list<File> files_;
    size_t opened_ = 0;
};

}  // namespace

QString aboutPart(const QString& name, const QString& cause) {
    return Tr::tr("%1: %2").arg(name, cause);
}

Result<Survey> surveyOf(const Part& part, const PartOpener& open) {
    Result<Input> input = open(part);
    if (!input) return failure(input.error());
    const QByteArray head = input->head();
    Survey survey{.part = &part, .preview = preview(head), .start = head.left(48)};
    const unitfiles::Kind kind = unitfiles::kindOf(part.name.section('/', -1), head.left(4096));
    if (kind == unitfiles::Kind::Picture ||
        (!survey.preview.decisive() && kind != unitfiles::Kind::Text && kind != unitfiles::Kind::Other))
        return Survey();
    const bool packets = survey.preview.format == Format::Packets;
    return refuseForeignFormat(head)
        .and_then([&] { return packets ? surveyPackets(*input, survey) : surveyLog(*input, survey); })
        .map([&] { return std::move(survey); })
        .map_error([&](const QString& cause) { return aboutPart(part.name, cause); });
}

std::vector<Run> runsOf(std::vector<Survey> surveys) {
    for (size_t i = 1; i < surveys.size(); ++i) {
        const Survey& before = surveys[i - 1];
        if (surveys[i].timing != Timing::None) continue;
        surveys[i].first = before.preview.format == Format::Packets ? before.first : before.last;
        surveys[i].last = std::max(surveys[i].last, surveys[i].first);
    }
    std::ranges::stable_sort(surveys, {}, [](const Survey& s) { return std::tuple(s.first, s.firstWithinMs, s.last); });
    std::vector<Run> runs;
    for (Survey& survey : surveys) {
        const auto run = std::ranges::find_if(runs, [&](const Run& each) { return continuesRun(each, survey); });
        (run == runs.end() ? runs.emplace_back() : *run).push_back(std::move(survey));
    }
    return runs;
}

Result<> readRun(const Run& run, const PartOpener& open, const Sink& sink) {
    const Survey& first = run.front();
    if (first.preview.format == Format::Packets) {
        PacketReader reader(sink);
        const Result<> passed = MergedPackets(run, open, sink).passTo(reader);
        reader.finish();
        return passed;
    }
    JoinedLog log(run, open);
    Input input([&] { return log.next(); }, first.part->written);
    return read(input, first.preview.format, sink);
}

}  // namespace fsuscope::capture
