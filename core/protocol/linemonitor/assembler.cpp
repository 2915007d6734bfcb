#include "core/protocol/linemonitor/assembler.h"

#include "core/base/findings/line.h"
#include "core/protocol/linemonitor/decoder.h"

namespace fsuscope::linemonitor {
namespace {

using frames::Decoded;

constexpr size_t kMostOpen = 256;
constexpr qsizetype kMostDevices = 4096;
constexpr qint64 kMostHeld = 64 * 1024 * 1024;
constexpr qint64 kPieceOverhead = 128;

bool isPhoto(int kind) {
    return kind >= UploadRequest && kind <= Complement;
}

QString keyOf(const Decoded& frame) {
    const int kind = recognised(frame).kind();
    QStringList key{frame.device, QString::number(isPhoto(kind) ? 0 : kind)};
    for (const char* field : isPhoto(kind) ? std::vector{"Channel_No", "Presetting_No"}
                                           : std::vector{"Component_ID", "Unit_No", "Time_Stamp"})
        key << frame.values.value(field).toString();
    return key.join('/');
}

std::optional<WallTime> stampOf(const Decoded& frame, const frames::Options& options) {
    const qint64 stamp = frame.values.value("Time_Stamp").toLongLong();
    return stamp == 0 || stamp == 0xFFFFFFFF ? std::nullopt : std::optional(options.timeOf(stamp));
}

}  // namespace

std::optional<int> Assembler::Open::firstNumber() const {
    if (pieces.contains(0)) return 0;
    if (pieces.contains(about.total)) return 1;
    const auto second = pieces.find(1);
    if (about.kind != Assembly::Kind::Photo || second == pieces.end()) return std::nullopt;
    return second->second.startsWith("\xFF\xD8") || second->second.startsWith("\x89PNG") ? 1 : 0;
}

QList<int> Assembler::Open::missingFrom(int first) const {
    QList<int> missing;
    for (int number = first; number < first + about.total; ++number) {
        if (!pieces.contains(number)) missing << number;
    }
    return missing;
}

std::map<int, QByteArray> Assembler::Open::takeBack(int before) {
    std::map<int, QByteArray> taken;
    for (const auto& [number, filledGap] : afterEnd) {
        if (number >= before || !pieces.contains(number)) continue;
        taken[number] = pieces[number];
        if (filledGap) pieces.erase(number);
        about.late.removeAll(number);
        about.repeated.removeAll(number);
    }
    return taken;
}

qint64 Assembler::add(Decoded& frame, qint64 message, Instant at, const frames::Options& options) {
    const int kind = recognised(frame).kind();
    const bool photo = isPhoto(kind);
    if (!frame.intact || !recognised(frame).read || !(photo || ((kind == Waveform || kind == Track) && !frame.isReply)))
        return 0;
    // Adding it all up takes a while, so it is done after each thousand frames.
    if (++frames_ % 1000 == 0) {
        while (bytesHeld() > kMostHeld) dropOldest();
    }
    const QString key = keyOf(frame);
    Open* open = open_.contains(key) ? &open_[key] : nullptr;
    if (frame.isReply) return open ? open->about.id : 0;

    if (kind == UploadRequest) {
        const int total = frame.integer("Packet_High") << 8 | frame.integer("Packet_Low");
        if (!open || !open->pieces.empty() || open->about.total != total) open = &begin(key, frame, message, total);
    } else if (kind != ImageEnd) {
        const int total = frame.integer(photo ? "Packet_No" : "SamplePack_Sum");
        const int number = frame.integer(photo ? "Subpacket_No" : "SamplePack_No");
        const QByteArray bytes = frame.values.value(photo           ? "Sample"
                                                    : kind == Track ? "Displacement"
                                                                    : "Strain_Data")
                                     .toByteArray();
        // Other bytes under a number that we have are the next transfer, whose start we missed.
        const bool next = open && open->pieces.contains(number) && open->pieces[number] != bytes;
        if (!open || open->about.total != total || next) {
            auto own = open && open->about.total == total ? open->takeBack(number) : std::map<int, QByteArray>();
            open = &begin(key, frame, message, total);
            open->pieces = std::move(own);
        }
        if (open->ended) open->afterEnd.try_emplace(number, !open->pieces.contains(number));
        addPiece(*open, frame, number, bytes);
    } else if (open) {
        open->ended = true;
        open->afterEnd.clear();
    }
    if (!open) return 0;

    open->about.at = at;
    open->about.lastMessage = message;
    if (const auto stamp = stampOf(frame, options)) open->about.takenAt = stamp;
    // A photo waits for its end marker, which has its time.
    if (std::ssize(open->pieces) >= open->about.total && (!photo || kind == ImageEnd)) handOver(*open);
    return open->about.id;
}

Assembler::Open& Assembler::begin(const QString& key, const Decoded& frame, qint64 message, int total) {
    if (open_.contains(key)) {
        handOver(open_[key]);
    } else if (open_.size() >= kMostOpen) {
        dropOldest();
    }
    const int kind = recognised(frame).kind();
    const auto what = isPhoto(kind)   ? Assembly::Kind::Photo
                      : kind == Track ? Assembly::Kind::Track
                                      : Assembly::Kind::Waveform;
    return open_[key] = {{.id = message,
                          .kind = what,
                          .device = frame.device,
                          .channel = frame.integer(isPhoto(kind) ? "Channel_No" : "Unit_No"),
                          .preset = frame.integer("Presetting_No"),
                          .total = total}};
}

void Assembler::addPiece(Open& open, Decoded& frame, int number, const QByteArray& bytes) {
    const int total = open.about.total;
    const bool bothEnds = (number == 0 && open.pieces.contains(total)) || (number == total && open.pieces.contains(0));
    if (total == 0 || number > total || bothEnds)
        return note(frame.findings, finding::kLinePieceNumber, {QString::number(number), QString::number(total)});
    if (open.pieces.contains(number)) {
        if (open.handedOver) {
            note(frame.findings, finding::kLinePiecesRepeated,
                 {QString::number(number), QString::number(total), frame.device});
        } else if (!open.about.repeated.contains(number)) {
            open.about.repeated << number;
        }
        return;
    }
    if (!open.pieces.empty() && number < open.pieces.rbegin()->first) open.about.late << number;
    open.pieces[number] = bytes;
}

void Assembler::handOver(Open& open) {
    if (open.about.total == 0 || std::exchange(open.handedOver, true)) return;
    Assembly done = open.about;
    done.firstNumber = open.firstNumber().value_or(firstNumbers_.value(done.device, 1));
    if (firstNumbers_.size() >= kMostDevices) firstNumbers_.clear();
    firstNumbers_[done.device] = done.firstNumber;
    done.missing = open.missingFrom(done.firstNumber);
    for (const auto& [number, bytes] : open.pieces) {
        if (!open.pieces.contains(number - 1)) done.runs.emplace_back();
        done.runs.back() += bytes;
    }
    finished_.push_back(std::move(done));
}

qint64 Assembler::bytesHeld() const {
    qint64 held = 0;
    for (const auto& [key, open] : open_) {
        for (const auto& [number, bytes] : open.pieces) held += bytes.size() + kPieceOverhead;
    }
    return held;
}

void Assembler::dropOldest() {
    const auto oldest = std::ranges::min_element(
        open_, {}, [](const auto& each) { return std::pair(!each.second.handedOver, each.second.about.lastMessage); });
    handOver(oldest->second);
    open_.erase(oldest);
}

void Assembler::abandon(Instant since) {
    for (auto& [key, open] : open_) {
        if (open.about.at < since) handOver(open);
    }
    std::erase_if(open_, [since](const auto& each) { return each.second.about.at < since; });
    std::ranges::sort(finished_, {}, &Assembly::id);
}

std::optional<QList<int>> Assembler::wanted(const Decoded& end) const {
    const auto found = open_.find(keyOf(end));
    if (found == open_.end()) return std::nullopt;
    const Open& open = found->second;
    if (const auto first = open.firstNumber()) return open.missingFrom(*first);
    // Piece 1 is missing too, and when it comes it will tell whether there is a piece 0 or a last one.
    QList<int> missing = open.missingFrom(1);
    if (missing.size() > 1) missing.removeAll(open.about.total);
    if (open.about.total == 1) missing.prepend(0);
    return missing;
}

Findings findingsOf(const Assembly& assembly) {
    Findings found;
    for (const auto& [id, numbers] : {std::pair<FindingId, QList<int>>(finding::kLinePiecesMissing, assembly.missing),
                                      {finding::kLinePiecesRepeated, assembly.repeated},
                                      {finding::kLinePiecesLate, assembly.late}}) {
        if (numbers.isEmpty()) continue;
        found.push_back(
            makeFinding(id, {frames::listNumbers(numbers), QString::number(assembly.total), assembly.device}));
        found.back().message = assembly.lastMessage;
    }
    return found;
}

}  // namespace fsuscope::linemonitor
