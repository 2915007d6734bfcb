#include "ui/session/session_analysis.h"

#include "core/analysis/incidents/engine.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {
namespace {

constexpr qint64 kShortestRestMs = 2000;
/// Each analysis reads the whole session, so a long one is read less often.
constexpr qint64 kRestPerWork = 10;

}  // namespace

SessionAnalysis::SessionAnalysis(SessionHandle& session) : session_(session) {
    rest_.setSingleShot(true);
    connect(&rest_, &QTimer::timeout, this, &SessionAnalysis::catchUp);
    connect(&session, &SessionHandle::saved, this, &SessionAnalysis::outdate);
    connect(&session, &SessionHandle::reopened, this, &SessionAnalysis::outdate);
    connect(&session, &SessionHandle::frameOptionsChanged, this, &SessionAnalysis::outdate);
}

SessionAnalysis::~SessionAnalysis() {
    if (running_) running_->cancelled = true;
}

int SessionAnalysis::percentDone() const {
    return running_ && running_->total > 0 ? static_cast<int>(100 * running_->rows / running_->total) : 0;
}

QStringList SessionAnalysis::sources() const {
    return sources_.isEmpty() ? QStringList{session_.path()} : sources_;
}

void SessionAnalysis::adopt(Shared analysis, const QStringList& sources) {
    sources_ = sources;
    result_ = std::move(analysis);
    outdated_ = !result_;
    emit changed();
}

void SessionAnalysis::setWanted(bool wanted) {
    wanted_ = wanted;
    if (wanted) return catchUp();
    if (!running_) return;
    cancel();
    outdated_ = true;
}

void SessionAnalysis::outdate() {
    outdated_ = true;
    catchUp();
}

void SessionAnalysis::catchUp() {
    if (wanted_ && outdated_ && !rest_.isActive()) start();
}

void SessionAnalysis::start() {
    if (running_ || session_.isEmpty()) return;
    outdated_ = false;
    running_ = std::make_shared<Progress>();
    took_.start();
    const auto job = [progress = running_](SessionReader& file) {
        const auto goOn = [&](qint64 done, qint64 total) {
            progress->total = total;
            progress->rows = done;
            return !progress->cancelled;
        };
        return incidents::analyze(file, goOn).map([](incidents::Analysis found) {
            return std::make_shared<const incidents::Analysis>(std::move(found));
        });
    };
    session_.attempt(
        this, job, [this](const Result<Shared>& found) { finish(found, std::exchange(running_, nullptr)->cancelled); });
    emit changed();
}

void SessionAnalysis::cancel() {
    if (running_) running_->cancelled = true;
}

void SessionAnalysis::finish(const Result<Shared>& found, bool cancelled) {
    if (found || !cancelled) {
        result_ = found.value_or(nullptr);
        failure_ = found ? QString() : found.error();
        rest_.start(std::chrono::milliseconds(std::max(kShortestRestMs, kRestPerWork * took_.elapsed())));
    }
    catchUp();
    emit changed();
}

}  // namespace fsuscope::ui
