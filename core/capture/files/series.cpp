#include "core/capture/files/series.h"

#include <QBuffer>
#include <QDateTime>
#include <QFileInfo>
#include <QSet>

#include "core/base/tr.h"
#include "core/capture/files/archive.h"
#include "core/capture/files/findings.h"
#include "core/capture/files/foreign_formats.h"
#include "core/capture/files/interleave.h"

namespace fsuscope::capture {
namespace {

constexpr qsizetype kLargestStream = qsizetype{1024} * 1024 * 1024;

const QByteArray& firstBytesOf(Input& input) {
    return input.head([](const QByteArray&) { return true; });
}

Result<std::shared_ptr<QIODevice>> openedDevice(std::shared_ptr<QIODevice> device) {
    if (!device->open(QIODevice::ReadOnly)) return failure(device->errorString());
    return device;
}

/// A stream cannot be read twice, so it is kept.
Result<DeviceOpener> keptStream(Input& stream) {
    QByteArray bytes;
    for (QByteArray block = stream.next(); !block.isEmpty(); block = stream.next()) {
        if (bytes.size() + block.size() > kLargestStream) return failure(Tr::tr("it is too large"));
        bytes += block;
    }
    if (!stream.failure().isEmpty()) return failure(stream.failure());
    return [bytes] {
        const auto buffer = std::make_shared<QBuffer>();
        buffer->setData(bytes);
        return openedDevice(buffer);
    };
}

}  // namespace

Preview previewOf(Input& input) {
    return preview(input.head([](const QByteArray& head) { return preview(head).decisive(); }));
}

bool Series::Progress::goOn() {
    cancelled = cancelled || (watcher && !watcher(done, total));
    return !cancelled;
}

Series::Series(Input& input) : only_(&input, [](Input*) {}) {}

Result<Series> Series::ofFiles(const QStringList& paths, Watcher watcher) {
    std::vector<Source> sources;
    for (const QString& path : paths) sources.push_back({path});
    return open(std::move(sources), std::move(watcher));
}

Result<Series> Series::open(std::vector<Source> sources, Watcher watcher) {
    Series series;
    series.progress_->watcher = std::move(watcher);
    QSet<QString> given;
    for (Source& source : sources) {
        const QFileInfo file(source.path);
        if (given.contains(file.absoluteFilePath())) continue;
        given << file.absoluteFilePath();
        if (const Result<> added = series.add(std::move(source), sources.size() == 1); !added)
            return failure(sources.size() == 1 ? added.error() : aboutPart(file.fileName(), added.error()));
    }
    return series.settleParts().map([&] { return std::move(series); });
}

Result<> Series::add(Source source, bool alone) {
    const QFileInfo file(source.path);
    if (!source.stream && !file.isFile()) {  // A pipe, or else something that this explains.
        Result<Input> input = Input::ofFile(source.path);
        if (!input) return failure(input.error());
        source.stream.emplace(std::move(*input));
    }
    if (source.stream && alone && packingOf(firstBytesOf(*source.stream)) == Packing::None) {
        only_ = std::make_shared<Input>(std::move(*source.stream));
        only_->watch([progress = progress_](qint64 read) {
            progress->done = read;
            return progress->goOn();
        });
        parts_.push_back({file.fileName()});
        return {};
    }
    const Result<DeviceOpener> device =
        source.stream ? keptStream(*source.stream)
                      : DeviceOpener([path = source.path] { return openedDevice(std::make_shared<QFile>(path)); });
    if (!device) return failure(device.error());
    const Instant written = source.stream ? systemNow() : file.lastModified().toMSecsSinceEpoch();
    return partsOf(file.fileName(), written, *device, [this] { return progress_->goOn(); })
        .map([this](std::vector<Part> parts) { std::ranges::move(parts, std::back_inserter(parts_)); });
}

/// Notes the damage, and drops what has no bytes.
Result<> Series::settleParts() {
    if (only_) return {};
    for (const Part& part : parts_) {
        progress_->total += part.size;
        if (!part.damage.isEmpty())
            findings_.push_back(makeFinding(finding::kCapturePackDamaged, {part.name, part.damage}));
    }
    if (progress_->total == 0 && !findings_.empty())
        return failure(Tr::tr("it is packed, but cut short or damaged: %1").arg(findings_.front().arguments.value(1)));
    std::erase_if(parts_, [](const Part& part) { return part.size == 0 && part.packed; });
    if (parts_.empty()) return failure(Tr::tr("nothing is packed in it"));
    if (parts_.size() > 1) return {};
    return openPart(parts_.front()).map([this](Input input) { only_ = std::make_shared<Input>(std::move(input)); });
}

Result<Input> Series::openPart(const Part& part) const {
    const auto named = [name = part.name, several = parts_.size() > 1](const QString& cause) {
        return several ? aboutPart(name, cause) : cause;
    };
    Result<Input::Reader> reader = part.open();
    if (!reader) return failure(named(reader.error()));
    Input input(
        [progress = progress_, read = std::move(*reader), named] {
            Result<QByteArray> block = read().map_error(named);
            progress->done += block ? block->size() : 0;
            return block;
        },
        part.written);
    input.watch([progress = progress_](qint64) { return progress->goOn(); });
    return input;
}

QString Series::name() const {
    return parts_.size() == 1 ? parts_.front().name.section('/', -1) : QString();
}

bool Series::packed() const {
    return std::ranges::any_of(parts_, &Part::packed);
}

void Series::cancel() {
    progress_->cancelled = true;
    if (only_) only_->cancel();
}

bool Series::cancelled() const {
    return progress_->cancelled || (only_ && only_->cancelled());
}

Result<Preview> Series::prepare() {
    if (!only_) return prepareRuns();
    Preview found = previewOf(*only_);
    format_ = found.format;
    return refuseForeignFormat(firstBytesOf(*only_)).map([&] { return std::move(found); });
}

Result<Preview> Series::prepareRuns() {
    const auto leaveOut = [this](const Part& part) {
        findings_.push_back(makeFinding(finding::kCaptureFileLeftOut, {part.name}));
    };
    Preview all{Format::Packets};
    std::vector<Survey> surveys;
    for (const Part& part : parts_) {
        Result<Survey> survey = surveyOf(part, std::bind_front(&Series::openPart, this));
        if (!survey) return failure(survey.error());
        std::vector<frames::Piece> frames = std::exchange(survey->preview.frames, {});
        if (all.frames.empty()) all.frames = std::move(frames);
        if (survey->part && part.size > 0) surveys.push_back(std::move(*survey));
        if (!survey->part) leaveOut(part);
    }
    for (Run& run : runsOf(std::move(surveys))) {
        if (run.size() == 1 && !run.front().hasFrames) {
            leaveOut(*run.front().part);
            continue;
        }
        if (run.front().preview.format != Format::Packets) all.format = run.front().preview.format;
        runs_.push_back(std::move(run));
    }
    if (runs_.empty()) all.format = Format::Text;
    progress_->done = 0;
    return all;
}

Result<> Series::read(const Sink& sink) {
    const Result<> done = only_ ? capture::read(*only_, format_, sink)
                                : interleave(runs_, std::bind_front(&Series::openPart, this), sink);
    if (done) std::ranges::for_each(findings_, [&](const Finding& each) { sink.finding(each, {}); });
    return done;
}

}  // namespace fsuscope::capture
