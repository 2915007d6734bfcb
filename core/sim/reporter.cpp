#include "core/sim/reporter.h"

#include "core/base/tr.h"
#include "core/link/http_call.h"
#include "core/protocol/binterface/decoder.h"

namespace fsuscope::sim {
namespace {

using namespace binterface;

constexpr int kLoginRetries = 3;  // 4.5 §5.5.1
constexpr int kReportTries = 3;   // 4.5 §5.5.2
constexpr size_t kLongestQueue = 1000;

}  // namespace

Reporter::Reporter(WireFormat format, QUrl sc, Timings timings, Hooks hooks)
    : format_(format), sc_(std::move(sc)), timings_(timings), hooks_(std::move(hooks)) {
    if (sc_.path().size() <= 1) sc_.setPath(format_.dialect->scPath(format_.envelope));
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &Reporter::next);
    for (const auto& [timer, operation] :
         {std::pair(&alarmsQuiet_, Operation::ReportAlarms), std::pair(&dataQuiet_, Operation::ReportData)}) {
        connect(timer, &QTimer::timeout, this, [this, kind = operation] {
            if (loggedIn_ && queue_.size() < 2) report(kind, {});
        });
        if (format_.dialect->traits().keepAliveSeconds > 0) timer->start(timings_.keepAliveMs);
    }
    pause_.start(0);
}

void Reporter::report(Operation operation, const Content& content) {
    if (queue_.size() >= kLongestQueue) return;
    if (operation == Operation::ReportAlarms && alarmsQuiet_.isActive()) alarmsQuiet_.start();
    if (operation == Operation::ReportData && dataQuiet_.isActive()) dataQuiet_.start();
    for (const MessageSpec* spec : format_.dialect->specs(operation)) {
        const auto carried = [&](const Sample& sample) { return spec->carries(sample.type); };
        if (spec->part == PointType::Unknown || std::ranges::any_of(content.samples, carried) ||
            std::ranges::any_of(content.history, carried))
            queue_.push_back({spec, content});
    }
    next();
}

void Reporter::hold(bool held) {
    held_ = held;
    next();
}

void Reporter::next() {
    if (calling_ || pause_.isActive() || failedLogins_ > kLoginRetries) return;
    if (!loggedIn_) return logIn();
    if (!queue_.empty() && !held_) sendFirst();
}

void Reporter::logIn() {
    call(*format_.dialect->spec(Operation::Login), hooks_.login(), [this](const Content& answer, bool reached) {
        if (!reached) return pause_.start(timings_.reconnectMs);
        loggedIn_ = answer.verdict && answer.verdict->healthy();
        failedLogins_ = loggedIn_ ? 0 : failedLogins_ + 1;
        if (loggedIn_) return hooks_.loggedIn(answer.header);
        if (failedLogins_ > kLoginRetries) hooks_.log(Tr::tr("The LOGIN failed four times, so the unit gives up."));
        pause_.start(timings_.loginRetryMs);
    });
}

void Reporter::sendFirst() {
    call(*queue_.front().spec, queue_.front().content, [this](const Content& answer, bool reached) {
        const auto& verdict = answer.verdict;

        // After a break in the link the unit must log in again, and then sends what it could not.
        if (!reached || (verdict && verdict->outcome == Outcome::NotLoggedIn)) loggedIn_ = false;
        if (reached && ((verdict && verdict->healthy()) || ++queue_.front().tries == kReportTries)) {
            queue_.pop_front();
        } else if (!reached || loggedIn_) {
            // Only 4.5 has UNLOGIN, so elsewhere any refusal may mean that.
            if (verdict && !format_.dialect->signs()) loggedIn_ = false;
            pause_.start(timings_.reconnectMs);
        }
    });
}

void Reporter::call(const MessageSpec& spec, const Content& content, Done done) {
    const Signer signer = hooks_.signer();

    calling_ = true;
    const QByteArray wire = encodeRequest(format_, signer, sc_, true, hooks_.payload(spec, content), hooks_.now());
    startHttpCall(this, {sc_, wire, timings_.replyTimeoutMs},
                  [this, name = spec.fullName(false), done = std::move(done)](const HttpOutcome& outcome) {
                      const Decoded reply = outcome.reply ? decode(*outcome.reply, {format_.dialect}) : Decoded();
                      const auto& verdict = reply.content.verdict;
                      const auto& problem = outcome.problem ? outcome.problem : reply.problem;
                      hooks_.log("→ " + name + "  " +
                                 (verdict   ? "Result " + verdict->code + ' ' + verdict->cause
                                  : problem ? problem->text()
                                            : QString()));
                      done(reply.content, outcome.sent);
                      calling_ = false;
                      next();
                  });
}

}  // namespace fsuscope::sim
