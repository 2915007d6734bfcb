#include "core/roles/files/transfer.h"

#include <array>

#include "core/base/findings/files.h"
#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

using enum Transfer::State;

constexpr std::array<std::pair<const char*, const char*>, 5> kStates{{
    {"waiting", QT_TRANSLATE_NOOP("Tr", "Waiting")},
    {"running", QT_TRANSLATE_NOOP("Tr", "Transferring")},
    {"done", QT_TRANSLATE_NOOP("Tr", "Done")},
    {"failed", QT_TRANSLATE_NOOP("Tr", "Failed")},
    {"cancelled", QT_TRANSLATE_NOOP("Tr", "Cancelled")},
}};

}  // namespace

QString Transfer::stateName() const {
    return kStates.at(static_cast<size_t>(state)).first;
}

QString Transfer::stateLabel() const {
    return Tr::tr(kStates.at(static_cast<size_t>(state)).second);
}

QString Transfer::amountText() const {
    if (state == State::Running && readBackBytes > 0)
        return Tr::tr("Reading back: %1 / %2").arg(formatSize(readBackBytes), formatSize(totalBytes));
    const bool whole = state == Done || totalBytes == 0;
    const QString size = formatSize(bytes) + (whole ? QString() : " / " + formatSize(totalBytes));
    return totalFiles > 1 ? Tr::tr("%1, files %2 / %3").arg(size).arg(files).arg(totalFiles) : size;
}

TransferJob::TransferJob(Transfer transfer, Start start, bool resuming)
    : transfer_(std::move(transfer)), start_(std::move(start)) {
    transfer_.state = Running;
    shared_->resuming = resuming;
    connect(&tick_, &QTimer::timeout, this, [this] {
        measure();
        setProgress(
            {static_cast<int>(transfer_.files), static_cast<int>(transfer_.totalFiles), transfer_.amountText()});
    });
}

void TransferJob::begin() {
    since_.start();
    tick_.start(200);
    start_(shared_, std::bind_front(&TransferJob::end, this));
}

void TransferJob::measure() {
    transfer_.bytes = shared_->bytes;
    transfer_.totalBytes = std::max<qint64>(shared_->totalBytes, transfer_.bytes);
    transfer_.resumedBytes = shared_->resumedBytes;
    transfer_.readBackBytes = shared_->readBackBytes;
    transfer_.files = shared_->files;
    transfer_.totalFiles = shared_->totalFiles;
    transfer_.bytesPerSecond = 1000.0 * static_cast<double>(transfer_.bytes - transfer_.resumedBytes) /
                               static_cast<double>(since_.elapsed() + 1);
}

void TransferJob::end(const FileResult<>& outcome, const Findings& notes) {
    tick_.stop();
    measure();
    const auto error = std::ranges::find(notes, Severity::Error, &Finding::severity);
    transfer_.problem = !outcome               ? std::optional(outcome.error())
                        : error != notes.end() ? std::optional(*error)
                                               : std::nullopt;
    transfer_.notes = notes;
    transfer_.state = !transfer_.problem                                  ? Transfer::State::Done
                      : transfer_.problem->id == finding::kFilesCancelled ? Cancelled
                                                                          : Failed;
    finish(transfer_);
}

}  // namespace fsuscope
