#include "core/analysis/incidents/detectors.h"
#include "core/analysis/incidents/wording.h"
#include "core/base/tr.h"
#include "core/store/opened_message.h"

namespace fsuscope::incidents {
namespace {

// C.5.6: the device repeats its end marker after 3 s.
constexpr qint64 kPhotoAnswerMs = 3000;
constexpr qint64 kPhotoStalledMs = 30'000;

/// The messages about one photo.
struct PhotoTransfer {
    Mark first{};
    bool announced = false;  ///< The recording has the device's request to send it.
    bool timed = true;
    bool bothWays = false;
    std::vector<Mark> ends{};
    std::vector<Mark> asks{};
    QSet<int> asked{};
    Mark lastPiece{};
};

struct PhotoFault {
    Side side;
    const char* story;
    const char* advice;
};

constexpr const char* kTellMaster = QT_TRANSLATE_NOOP(
    "Tr", "Send this to the master's vendor: it must answer each end marker with the missing pieces (C.5.7).");
constexpr PhotoFault kPhotoNotAsked{
    Side::Sc, QT_TRANSLATE_NOOP("Tr", "The device sent its end marker, but the master did not ask for them again."),
    kTellMaster};
constexpr PhotoFault kPhotoLeftOut{
    Side::Sc,
    QT_TRANSLATE_NOOP("Tr",
                      "The master answered the end marker, but did not ask for all of them. It probably "
                      "overlooked them, unless only the capture lost them."),
    kTellMaster};
constexpr PhotoFault kPhotoNotResent{
    Side::Unit,
    QT_TRANSLATE_NOOP("Tr",
                      "The master asked for them again, and they did not come. The device probably failed to "
                      "resend them."),
    QT_TRANSLATE_NOOP("Tr", "Check the device's signal. If it is good, send this to the device's vendor.")};
constexpr PhotoFault kPhotoBrokenOff{
    Side::Unknown,
    QT_TRANSLATE_NOOP("Tr",
                      "No end marker came, so the master could not ask again. The device or its link probably "
                      "went down."),
    QT_TRANSLATE_NOOP("Tr", "Check the device's battery and signal at that time, and take the photo again.")};
constexpr PhotoFault kPhotoUnseen{
    Side::Unknown, QT_TRANSLATE_NOOP("Tr", "The recording does not show whether they were asked for and sent again."),
    QT_TRANSLATE_NOOP("Tr", "Record both directions, until the transfer is over.")};

/// Null where the recording merely began or ended in the middle of the photo.
const PhotoFault* faultOfPhoto(const frames::Assembly& photo, const PhotoTransfer& transfer, Span recording) {
    const auto isPast = [&](Instant at, qint64 ms) { return !transfer.timed || recording.to - at >= ms; };
    const auto wasAsked = [&](int piece) { return transfer.asked.contains(piece); };
    const bool lacksOnlyStart = photo.missing.last() - photo.firstNumber + 1 == photo.missing.size();
    const bool atStart = !transfer.timed || transfer.first.at - recording.from < kPhotoStalledMs;
    if (!transfer.announced && lacksOnlyStart && atStart && std::ranges::none_of(photo.missing, wasAsked))
        return nullptr;
    if (transfer.ends.empty() && transfer.asks.empty())
        return isPast(photo.at, kPhotoStalledMs) ? &kPhotoBrokenOff : nullptr;
    if (transfer.asks.empty())
        return transfer.bothWays && (transfer.ends.size() > 1 || isPast(transfer.ends.front().at, kPhotoAnswerMs))
                   ? &kPhotoNotAsked
                   : &kPhotoUnseen;
    if (!std::ranges::all_of(photo.missing, wasAsked)) return &kPhotoLeftOut;
    const bool hadItsTurn = (!transfer.ends.empty() && transfer.ends.back().message > transfer.asks.front().message) ||
                            isPast(std::max(transfer.asks.front().at, transfer.lastPiece.at), kPhotoAnswerMs);
    return hadItsTurn ? &kPhotoNotResent : &kPhotoUnseen;
}

Clue clueOfMarks(const std::vector<Mark>& marks, const Words& what) {
    std::vector<qint64> messages;
    messages.reserve(marks.size());
    for (const Mark& mark : marks) messages.push_back(mark.message);
    const auto words = [what, span = Span{marks.front().at, marks.back().at}, count = marks.size()] {
        if (count == 1) return what();
        return Tr::tr("%1 This happened %2 times, until %3.").arg(what()).arg(count).arg(timeIn(span.to, span));
    };
    return {marks.front().at, words, someOf(std::move(messages))};
}

std::vector<Clue> cluesOfPhoto(const PhotoTransfer& transfer) {
    std::vector<Clue> clues{clueOfMarks({transfer.first}, sentence(QT_TRANSLATE_NOOP("Tr", "The photo began.")))};
    if (transfer.lastPiece.message != 0)
        clues.push_back(
            clueOfMarks({transfer.lastPiece}, sentence(QT_TRANSLATE_NOOP("Tr", "The last piece that came."))));
    if (!transfer.ends.empty())
        clues.push_back(
            clueOfMarks(transfer.ends, sentence(QT_TRANSLATE_NOOP("Tr", "The device sent its end marker."))));
    if (transfer.asks.empty()) return clues;
    clues.push_back(clueOfMarks(transfer.asks, [asked = frames::listNumbers(transfer.asked.values())] {
        return asked.isEmpty() ? Tr::tr("The master said that nothing was missing.")
                               : Tr::tr("The master asked again for: %1.").arg(asked);
    }));
    return clues;
}

Incident incidentOfPhoto(const frames::Assembly& photo, const PhotoTransfer& transfer, const PhotoFault& fault) {
    const auto headline = [channel = photo.channel, total = photo.total, count = photo.missing.size(),
                           missing = frames::listNumbers(photo.missing)] {
        return Tr::tr("A photo from camera %1 lacks %2 of its %3 pieces: %4.")
            .arg(channel)
            .arg(count)
            .arg(total)
            .arg(missing);
    };
    return {.unit = photo.device,
            .kind = Kind::PhotoIncomplete,
            .start = transfer.first.at,
            .end = std::max({transfer.first.at, photo.at, transfer.asks.empty() ? 0 : transfer.asks.back().at}),
            .side = fault.side,
            .story = {headline, sentence(fault.story)},
            .evidence = cluesOfPhoto(transfer),
            .advice = sentence(fault.advice),
            .subject = QString("%1.%2").arg(photo.channel).arg(photo.preset)};
}

class PhotoDetector : public Detector {
public:
    void see(const Observation& message) override {
        const MessageSummary& summary = message.summary;
        if (summary.assembly == 0 || !summary.name.startsWith(u"Image")) return;
        const Mark mark{summary.at, summary.id};
        PhotoTransfer& transfer = transfers_.try_emplace(summary.assembly, PhotoTransfer{mark}).first->second;
        transfer.timed = transfer.timed && summary.timing != Timing::None;
        transfer.bothWays = transfer.bothWays || summary.isReply || summary.place == 0 || !summary.peer.isEmpty();
        if (summary.name == u"ImageUploadRequest") transfer.announced = true;
        if (summary.name == u"ImageData") transfer.lastPiece = mark;
        if (summary.name == u"ImageEnd") transfer.ends.push_back(mark);
        if (summary.name != u"ImageComplement") return;
        transfer.asks.push_back(mark);
        const QByteArray numbers =
            decodeStored(message.message(), message.reading).values.value("ComplementPack_No").toByteArray();
        const std::string_view bytes(numbers.constData(), static_cast<size_t>(numbers.size()));
        for (size_t at = 0; at + 1 < bytes.size(); at += 2)
            transfer.asked << static_cast<int>(frames::wordAt(bytes, at, false));
    }

    void seeAssembly(const frames::Assembly& assembly) override {
        incomplete_.erase(assembly.id);
        if (assembly.kind != frames::Assembly::Kind::Photo || assembly.whole()) return;
        (incomplete_[assembly.id] = assembly).runs.clear();
    }

    void finish(const Recording& recording, std::vector<Incident>& found) override {
        for (const auto& [id, photo] : incomplete_) {
            // A copy of a part of a session may lack its messages.
            const auto transfer = transfers_.find(id);
            if (transfer == transfers_.end()) continue;
            if (const PhotoFault* fault = faultOfPhoto(photo, transfer->second, recording.span))
                found.push_back(incidentOfPhoto(photo, transfer->second, *fault));
        }
    }

private:
    std::map<qint64, PhotoTransfer> transfers_;
    std::map<qint64, frames::Assembly> incomplete_;
};

}  // namespace

std::unique_ptr<Detector> photoDetector() {
    return std::make_unique<PhotoDetector>();
}

}  // namespace fsuscope::incidents
